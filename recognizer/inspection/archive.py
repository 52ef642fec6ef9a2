"""A trace as plain arrays, for `numpy.savez`. docs/inspector.md describes them."""

import numpy as np

from recognizer.arrays import FRAME_SECONDS
from recognizer.inspection.inspection import OUTCOMES, Inspection

FORMAT = 1


def trace_arrays(inspection: Inspection) -> dict[str, np.ndarray]:
    trace, distances, recognition = inspection.trace, inspection.distances, inspection.recognition
    layout, origins, paths = (
        distances.layout,
        inspection.analysis.origins,
        inspection.analysis.paths,
    )
    arrays = {
        "format": FORMAT,
        "method": recognition.method,
        "status": recognition.status,
        "seconds": inspection.sound.frames * FRAME_SECONDS,
        "cost": distances.cost,
        "pause": distances.pause,
        "input_features": distances.inputs,
        "template_features": distances.spectra,
        "template_word": np.array(layout.words)[layout.word_of],
        "template_start": layout.first_frame,
        "template_recorded": [origin.source is not None for origin in origins],
        "template_phones": np.array([" ".join(origin.phones) for origin in origins], str),
        "rows": trace.rows,
        "totals": trace.values,
        "limits": trace.limits,
        "group_parent": trace.groups["parent"],
        "group_word": np.array([*inspection.graph.words, ""])[inspection.word_ids],
        "group_born": trace.groups["born"],
        "group_last": trace.groups["last"],
        "group_outcome": np.array(OUTCOMES)[inspection.outcomes],
        "phrases": np.array([" ".join(each.words) for each in recognition.alternatives], str),
        "phrase_costs": [each.cost for each in recognition.alternatives],
        "phrase_search_costs": [path.cost for path in paths],
        "phrase_penalties": [path.penalty for path in paths],
        "phrase_groups": np.array([path.group for path in paths], int),
        "path": np.zeros((0, 2), int),
    }
    if paths:
        best = inspection.matrix(inspection.leaves[0])
        arrays["path"] = np.column_stack([best.path.frames, best.columns[best.path.heights]])
    return {name: np.asarray(value) for name, value in arrays.items()}
