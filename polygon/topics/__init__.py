"""The kinds of problem. Each is one folder and one line here, and is loaded only when a case needs it."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from polygon.topics.topic import Topic

KINDS = {
    "balance": "Balancing of rotating masses",
    "linkage": "Analysis of a mechanism",
    "forces": "Forces on a body",
    "reciprocating": "Balancing of reciprocating masses",
    "engine": "Forces in an engine",
    "flywheel": "Turning moment and flywheel",
    "governor": "A centrifugal governor",
    "gyroscope": "Gyroscopic effects",
    "gear": "Forces on a gear tooth",
    "vibration": "Vibration of a mass on springs",
    "shaft": "Vibration and whirling of a shaft",
    "torsion": "Torsional vibration",
    "cam": "A cam and its follower",
    "belt": "A belt drive",
    "train": "A gear train",
    "friction": "Friction",
}


def topic_for(kind: str) -> Topic[Any]:
    topic: Topic[Any] = import_module(f"polygon.topics.{kind}.solve").TOPIC
    return topic
