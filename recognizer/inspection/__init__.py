"""Why a transmission was recognized as it was, read from the trace of the real search."""

from recognizer.inspection.inspection import Inspection, inspect
from recognizer.inspection.matrix import Matrix
from recognizer.inspection.why_not import WhyNot, why_not

__all__ = ["Inspection", "Matrix", "WhyNot", "inspect", "why_not"]
