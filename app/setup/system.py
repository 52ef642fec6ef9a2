"""What the program needs of the operating system. Standard library only: `launch` uses it."""

import os
import shutil
import subprocess
import sys

# Debian's packages, by what they are for.
PACKAGES = {
    "the window": (
        "fonts-dejavu-core libdbus-1-3 libegl1 libfontconfig1 libgl1 libglib2.0-0 libxcb-cursor0 "
        "libxcb-icccm4 libxcb-keysyms1 libxcb-shape0 libxkbcommon-x11-0 libxkbcommon0 "
        "libwayland-cursor0"
    ),
    "sound": "libgssapi-krb5-2 libpulse0 libva-drm2 libva2 libxrandr2",
}


def has_display() -> bool:
    if sys.platform in ("win32", "darwin"):
        return True
    return any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))


def missing_packages(wanted: dict[str, str]) -> dict[str, list[str]]:
    """Those of `wanted` that are not installed. Nothing, on a system that is not like Debian."""
    if not (shutil.which("dpkg-query") and shutil.which("apt-get")):
        return {}
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status} ${Package} ${Provides}\n"]
    lines = subprocess.run(query, capture_output=True, text=True, check=False).stdout.splitlines()
    # Provides counts, because later releases have renamed some packages.
    present = {
        name
        for line in lines
        if line.startswith("installed ")
        for name in line.replace(",", " ").split()
    }
    missing = {
        purpose: [name for name in names.split() if name not in present]
        for purpose, names in wanted.items()
    }
    return {purpose: names for purpose, names in missing.items() if names}
