"""Every published figure: `python -m benchmarks SPEECH_FOLDER`. See docs/benchmarks.md."""
