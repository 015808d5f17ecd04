"""Other ways in which a book states a gear's teeth."""

from __future__ import annotations

from polygon.topics.forms import Form
from polygon.topics.gear import relations as r

_MODULE = {"module": r.MODULE}
_LEAD_ANGLE = {"lead_angle": r.LEAD}
_HELIX = {"helix_angle": r.HELIX}
_WORM = {"teeth": r.TEETH, "diameter": r.DIAMETER}

_NORMAL_MODULE = r.MODULE_BY_DIAMETRAL_PITCH.where({r.MODULE: r.NORMAL_MODULE, r.DIAMETRAL_PITCH: r.NORMAL_PITCH})
_AXIAL_PITCH = r.PITCH_OF_MODULE.where({r.MODULE: r.AXIAL_MODULE, r.CIRCULAR_PITCH: r.AXIAL_PITCH})

FORMS = (
    Form("", {"diametral_pitch": r.DIAMETRAL_PITCH}, _MODULE, [r.MODULE_BY_DIAMETRAL_PITCH]),
    Form("", {"circular_pitch": r.CIRCULAR_PITCH}, _MODULE, [r.PITCH_OF_MODULE]),
    Form("", {"normal_module": r.NORMAL_MODULE, **_HELIX}, _MODULE, [r.MODULE_IN_NORMAL_PLANE], keeps=[*_HELIX]),
    Form(
        "",
        {"normal_diametral_pitch": r.NORMAL_PITCH, **_HELIX},
        _MODULE,
        [_NORMAL_MODULE, r.MODULE_IN_NORMAL_PLANE],
        keeps=[*_HELIX],
    ),
    Form(
        "",
        {"transverse_pressure_angle": r.TRANSVERSE_ANGLE, **_HELIX},
        {"pressure_angle": r.NORMAL_PRESSURE_ANGLE},
        [r.ANGLE_IN_NORMAL_PLANE],
        keeps=[*_HELIX],
    ),
    Form("", {"lead": r.ADVANCE, "diameter": r.DIAMETER}, _LEAD_ANGLE, [r.SLOPE_OF_THREAD], keeps=["diameter"]),
    Form(
        "", {"axial_pitch": r.AXIAL_PITCH, **_WORM}, _LEAD_ANGLE, [r.LEAD_OF_STARTS, r.SLOPE_OF_THREAD], keeps=[*_WORM]
    ),
    Form(
        "",
        {"axial_module": r.AXIAL_MODULE, **_WORM},
        _LEAD_ANGLE,
        [_AXIAL_PITCH, r.LEAD_OF_STARTS, r.SLOPE_OF_THREAD],
        keeps=[*_WORM],
    ),
)
