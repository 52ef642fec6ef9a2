"""How often a speaker will be understood with a phrasebook, from their takes alone."""

from training.forecast.report import LONGEST_LENGTH, Caution, Forecast, WeakWord, forecast

__all__ = ["LONGEST_LENGTH", "Caution", "Forecast", "WeakWord", "forecast"]
