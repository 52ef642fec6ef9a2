"""The window, the audio devices, the simulator link and the command line."""

__version__ = "0.1.0"
