"""Made-up files in the formats of other programs, with the faults that real ones have."""

import pytest

SCT = """\
; Zürich wrote this
#define COAST 9076039
[INFO]
Test sector
ZZAA_APP
ZZAA
N052.00.00.000
E004.00.00.000
60
38
-2
1
[VOR]\t\t
ABC 113.600 N052.10.00.000 E004.10.00.000 ; on the hill
[NDB]
AB . N051.50.00.000 E003.50.00.000
[FIXES]
TANGO N052.05.00.000 E004.40.00.000
SALT.LAKE N051.55.00.000 E003.20.60.000
BROKEN N052.xx.00.000 E004.40.00.000
TANGO N040.00.00.000 E004.40.00.000
[AIRPORT]
ZZAA 118.500 N052.00.00.000 E004.00.00.000 D
ZZBB . N052.30.00.000 E005.00.00.000 D
ZZCC 000.000 N053.00.00.000 E005.00.00.000 D
[RUNWAY]
9 27 088 268 N052.00.00.000 E004.01.00.000 N052.00.00.000 E003.59.00.000
18L 36R 178 358 N052.30.30.000 E005.00.00.000 N052.29.30.000 E005.00.00.000 ZZBB Other field
[GEO]
North shore  N052.20.00.000 E003.00.00.000 N052.20.00.000 E004.00.00.000 COAST
             N052.20.00.000 E004.00.00.000 N052.25.00.000 E005.00.00.000 COAST
[SID]
A diagram    S999.00.00.000 E999.00.00.000 S999.00.00.000 E999.00.00.000
             ABC ABC TANGO TANGO
             ABC ABC NOSUCH NOSUCH
[REGIONS]
REGIONNAME Apron
Grey N052.00.01.000 E004.00.00.000
     N052.00.02.000 E004.00.00.000
     N052.00.02.000 E004.00.02.000
[LABELS]
OFFSET:0.1:0
"<b>Pier</b>" N052.00.00.000 E004.00.00.000 White
""".replace("\n", "\r\n")

ESE = """\
[POSITIONS]
ZZAA_TWR:Alder Tower:118.500:AT::ZZAA:TWR:::0000:0000
ZZAA_GND:Alder Ground:.:AG::ZZAA:GND:::0000:0000
ZZAA_APP:Alder Radar:120.625:AR::ZZAA:APP:::0000:0000
ZZBB_TWR:Birch Tower:119.000:BT::ZZBB:TWR:::0000:0000
FAR_CTR:Far Control:133.000:FC::FAR:CTR:::0000:0000
OVER_CTR:Over Control:128.000:OC::OVER:CTR:::0000:0000
[SIDSSTARS]
SID:ZZAA:27:ABC1A:AB GONE ABC
STAR:ZZAA:27:TANGOB:TANGO ABC
STAR:ZZAA:09:TANGOB:TANGO ABC
STAR:ZZBB:18L:ABC2X:ABC
[AIRSPACE]
SECTORLINE:north
COORD:N052.00.00.000:E003.10.00.000
COORD:N052.30.00.000:E004.00.00.000
COORD:N052.00.00.000:E004.50.00.000
SECTORLINE:south
COORD:N052.00.00.000:E003.10.00.000
COORD:N051.30.00.000:E004.00.00.000
COORD:N052.00.00.000:E004.50.00.000
CIRCLE_SECTORLINE:wide:ZZAA:70
SECTOR:Terminal:0:10000
OWNER:AR:OC
BORDER:north:south
SECTOR:Upper:10000:24500
OWNER:OC
BORDER:wide
MSAW:Hill:3200
COORD:N052.12.00.000:E004.00.00.000
COORD:N052.20.00.000:E004.00.00.000
COORD:N052.20.00.000:E004.10.00.000
"""

OPENSCOPE = {
    "icao": "KZZA",
    "radio": {"twr": "Alder Tower", "app": "Bay Approach"},
    "magnetic_north": -12.5,
    "position": ["N40d00m00", "W100d00.0", "5400ft"],
    "arrivalRunway": "9",
    "airspace": [
        {"poly": [[40.6, -100.8], [40.6, -100], [39.4, -100], [39.4, -100.8]]},
        {"poly": [[40.6, -100], [40.6, -99.2], [39.4, -99.2], [39.4, -100]]},
    ],
    "fixes": {
        "_TURN.5": [40.0, -99.9],
        "ANGEL": ["N40.2", "W100.4"],
        "WESTY": ["N40.3", "W101.2"],
        "NORTY": ["N41.0", "W100.5"],
        "EASTY": ["N40d10m00", "W99d20m00"],
        "BROKE": ["N40.2"],
    },
    "runways": [{"name": ["9", "27"], "end": [[40, -100.02, "5390ft"], [40, -99.98, "5410ft"]]}],
    "sids": {
        "EASTY": {
            "suffix": {"9": "1A"},
            "rwy": {"KZZA9": ["#090", ["^_TURN.5", "S210-"]]},
            "exitPoints": {"EASTY": []},
        }
    },
    "stars": {
        "ANGEL4": {
            "entryPoints": {"WESTY": [["WESTY", "A190+|A240-"]], "NORTY": ["NORTY", "ANGEL"]},
            "body": [["@ANGEL", "A110|S250"]],
            "rwy": {"KZZA9": [], "KZZA27": []},
            "holds": {"ANGEL": "290|left|1.5min"},
        }
    },
    "maps": [{"name": "Lake", "lines": [[40, -100, 40.1, -100], [40.1, -100, 40.1, -100.1]]}],
}


def place(airspace, fix):
    return pytest.approx(airspace.grid.lat_lon(airspace.fixes[fix]), abs=1e-5)
