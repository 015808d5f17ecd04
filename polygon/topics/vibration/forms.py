"""Other ways in which a book gives the data of a vibration."""

from __future__ import annotations

from polygon.topics.forms import Form
from polygon.topics.vibration import form_relations as f
from polygon.topics.vibration import relations as r

_STIFFNESS, _UNBALANCE = {"stiffness": r.STIFFNESS}, {"unbalance": r.UNBALANCE}
_COILED = {"wire_diameter": f.WIRE, "coil_diameter": f.COIL, "coils": f.COILS, "modulus": f.RIGIDITY}
_DASHPOT = {"damping_force": f.RESISTANCE, "damping_velocity": f.DASHPOT_VELOCITY}
_RUBBING = {"friction_coefficient": f.COEFFICIENT, "mass": r.MASS}
_OF_FORCING = {r.NATURAL: r.FORCING, f.NATURAL_PERIOD: f.FORCING_PERIOD}
_ROAD = {"wavelength": f.WAVELENGTH, "road_speed": f.ROAD_SPEED}

FORMS = (
    Form("", {"oscillations": f.OSCILLATIONS, "duration": f.DURATION}, {"period": r.PERIOD}, [f.COUNTED]),
    Form("", {"natural_period": f.NATURAL_PERIOD}, {"natural_frequency": r.NATURAL}, [f.ONE_TURN_OF_PHASE]),
    Form("forcing", {"period": f.FORCING_PERIOD}, {"frequency": r.FORCING}, [f.ONE_TURN_OF_PHASE.where(_OF_FORCING)]),
    Form("", {"extension": f.EXTENSION, "load": f.LOAD}, _STIFFNESS, [f.HOOKES_LAW]),
    Form("", _COILED, _STIFFNESS, [f.HELICAL_SPRING]),
    Form("", _DASHPOT, {"damping": r.DAMPING}, [f.VISCOUS]),
    Form("", _RUBBING, {"friction": r.FRICTION}, [f.ON_A_LEVEL], keeps=["mass"]),
    Form("forcing", {"rotating_mass": f.ROTATING, "eccentricity": f.ECCENTRICITY}, _UNBALANCE, [f.OFF_THE_AXIS]),
    Form("forcing", {"reciprocating_mass": f.RECIPROCATING, "stroke": f.STROKE}, _UNBALANCE, [f.AT_THE_CRANK]),
    Form("forcing", _ROAD, {"frequency": r.FORCING}, [f.OVER_WAVES]),
)
