"""Other ways in which books give the data of a friction problem."""

from __future__ import annotations

from polygon.topics.forms import Form
from polygon.topics.friction import form_relations as f
from polygon.topics.friction import relations as r

_SPRING = {"spring_compression": r.COMPRESSION, "spring_stiffness": r.STIFFNESS}

FORMS = (
    Form("", {"mass": f.MASS}, {"load": r.LOAD}, [f.WEIGHT]),
    Form("", {"friction_angle": r.FRICTION_ANGLE.but(low=0, high=63)}, {"friction": r.FRICTION}, [r.ANGLE_OF_FRICTION]),
    Form("", {"gradient": f.GRADIENT}, {"angle": r.SLOPE}, [f.RISE_OVER_RUN]),
    *(
        Form("", {key: size, "pitch": r.PITCH}, {"diameter": r.DIAMETER}, [relation], keeps=["pitch"])
        for key, size, relation in (("major_diameter", f.MAJOR, f.BELOW_CREST), ("core_diameter", f.CORE, f.ABOVE_ROOT))
    ),
    Form(
        "",
        {"collar_outer_diameter": f.COLLAR_OUTER, "collar_inner_diameter": f.COLLAR_INNER},
        {"collar_diameter": r.COLLAR},
        [f.MIDDLE_OF_COLLAR],
    ),
    Form("", {"semi_angle": f.SEMI_ANGLE}, {"cone_angle": r.CONE}, [f.WHOLE_ANGLE]),
    Form("", {"driving_plates": f.DRIVING, "driven_plates": f.DRIVEN}, {"surfaces": r.SURFACES}, [f.FACES_BETWEEN]),
    Form("", _SPRING | {"springs": r.SPRINGS}, {"load": r.LOAD}, [r.SPRING_FORCE]),
    Form("", _SPRING, {"load": r.LOAD}, [r.SPRING_FORCE.where({r.SPRINGS: 1})]),
    Form("", {"driven_mass": f.MASS, "radius_of_gyration": f.GYRATION}, {"inertia": r.INERTIA}, [f.MASS_AT_RADIUS]),
)
