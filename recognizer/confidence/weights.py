"""Written by `python -m benchmarks.fitting.verdict`, from synthetic speech alone.

For each kind of voice and each test: a constant, and a weight for each of its SIGNS.
"""

WEIGHTS: dict[str, dict[str, list[float]]] = {
    "neural": {
        "worst_word": [-5.51, 4.87, 0.0, 4.97, 1.24, 0.21, 1.26, 0.0, 0.39, 50.18, 0.0, 3.0, 0.0,
            0.0, 0.0],
        "margin": [0.62, 0.32, 0.77, 0.1, 0.35],
        "free_loop": [-16.22, 0.0],
        "unexplained_speech": [-15.3, 0.0, 0.0, 0.0],
        "whole_recording": [-4.52, 0.09, 1.17, 1.5, 2.5],
    },
    "guest": {
        "worst_word": [-4.48, 3.72, 0.0, 0.89, 1.11, 0.0, 1.01, 0.0, 0.04, 0.0, 0.0, 3.0, 0.0, 0.0,
            0.0],
        "margin": [0.48, 0.32, 0.6, 0.0, 0.0],
        "free_loop": [-13.59, 0.0],
        "unexplained_speech": [-5.6, 0.03, 0.83, 0.0],
        "whole_recording": [-6.42, 1.17, 1.77, 1.5, 2.5],
    },
    "mel": {
        "worst_word": [-3.07, 1.28, 5.51, 1.6, 5.34, 0.0, 0.7, 0.0, 0.0, 0.0, 0.0, 3.0, 0.0, 4.63,
            0.0],
        "margin": [0.72, 0.2, 0.72, 0.37, 0.0],
        "free_loop": [-10.73, 0.0],
        "unexplained_speech": [-7.09, 0.79, 0.6, 0.0],
        "whole_recording": [-4.57, 0.0, 1.53, 1.5, 2.5],
    },
}  # fmt: skip
