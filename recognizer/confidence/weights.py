WEIGHTS = {
    k: {
        "worst_word": [-4.0] + [0.0] * 12,
        "margin": [-3.0, 1, 0, 0, 0],
        "free_loop": [-9.0, 0],
        "unexplained_speech": [-9.0, 0, 0, 0],
        "whole_recording": [-9.0, 0, 0],
    }
    for k in ("mel", "neural", "guest")
}
