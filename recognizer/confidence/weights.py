"""Written by `python -m benchmarks.fitting.verdict`, from synthetic speech alone.

For each kind of voice and each test: a constant, and a weight for each of its SIGNS.
"""

# fmt: off
WEIGHTS: dict[str, dict[str, list[float]]] = (
    {'neural': {'worst_word': [-4.4, 1.82, 0.0, 6.85, 0.22, 1.82, 0.12, 17.83, 0.87, 3.81, 1.47,
                               5.61, 0.58, 1.02],
                'margin': [0.25, 0.13, 0.89, 0.39, 0.0, 2.09, 1.76],
                'free_loop': [-5.51, 1.94],
                'unexplained_speech': [-4.94, 0.72, 0.0, 0.57, 3.03],
                'whole_recording': [-4.09, 0.48, 0.24, 1.26, 0.61]},
     'guest': {'worst_word': [-6.4, 3.6, 0.0, 2.88, 0.0, 3.17, 1.44, 31.84, 2.49, 4.31, 1.71, 4.65,
                              0.87, 0.19],
               'margin': [0.12, 0.0, 0.86, 0.0, 0.27, 1.6, 0.0],
               'free_loop': [-6.2, 2.45],
               'unexplained_speech': [-4.13, 0.4, 0.04, 0.85, 2.14],
               'whole_recording': [-3.83, 0.6, 0.2, 1.43, 0.83]},
     'mel': {'worst_word': [-4.42, 1.3, 0.49, 6.16, 1.51, 5.0, 0.67, 30.81, 0.82, 2.8, 2.57, 4.01,
                            1.85, 0.81],
             'margin': [0.46, 0.29, 0.81, 0.56, 0.0, 0.58, 1.4],
             'free_loop': [-5.41, 1.73],
             'unexplained_speech': [-4.95, 0.92, 0.0, 0.89, 1.83],
             'whole_recording': [-4.49, 0.44, 0.27, 1.47, 0.73]}}
)
