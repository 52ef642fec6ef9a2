"""The window, the audio devices, the simulator link and the command line."""
