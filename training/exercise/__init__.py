"""Training the person: drills, exercises with live traffic, and their results."""

from training.exercise.drill import Drill, Situation
from training.exercise.files.catalogue import copy_exercise, list_exercises, load_exercise
from training.exercise.plan import Exercise, Level, Sector, Task
from training.exercise.records import Event, Picture, Strip, Target, Transmission
from training.exercise.session import Session

__all__ = [
    "Drill",
    "Event",
    "Exercise",
    "Level",
    "Picture",
    "Sector",
    "Session",
    "Situation",
    "Strip",
    "Target",
    "Task",
    "Transmission",
    "copy_exercise",
    "list_exercises",
    "load_exercise",
]
