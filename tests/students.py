"""Simulated students, who draw with their own instruments and share no code with the product.

Their errors are unlike the product's model: uniform rather than normal, with every reading rounded to
the half millimetre or half degree. `python tests/students.py` prints the figures that the manual quotes.
"""

import cmath
import math
import random
from collections import Counter

from printed import polar

import polygon
from polygon.marking.marker import Marker


class Pencil:
    """Works on one diagram, whose scale is in its own units to the millimetre."""

    def __init__(self, chance, scale):
        self.chance, self.scale = chance, scale

    def _off(self):
        return self.chance.uniform(-0.45, 0.45)

    def way(self, vector):
        return vector / abs(vector) * polar(1, self._off())

    def lay(self, vector):
        return self.way(vector) * (abs(vector) + self._off() * self.scale) if vector else 0

    def meet(self, p, u, q, v):
        u, v = self.way(u), self.way(v)
        return p + u * ((q - p) / v).imag / (u / v).imag + complex(self._off(), self._off()) * self.scale * 0.7

    def length(self, vector):
        return round(2 * (abs(vector) / self.scale + self._off())) / 2 * self.scale

    def angle(self, vector):
        return round(2 * (math.degrees(cmath.phase(vector)) + self._off())) / 2


class TwoPlanes:
    mistakes = {
        "resultant": "resultant was taken",
        "clockwise": "clockwise for anticlockwise",
        "gaps": "gaps between",
        "sign": "sign of a distance",
        "omit": "vector of C was left out",
        "reverse": "vector of B was drawn reversed",
        "radius": "not divided by the radius",
        "distance": "not divided by the distance",
        "scale": "wrong scale or unit",
    }

    def __init__(self, chance):
        self.mr = [chance.randint(10, 30) for _ in range(4)]
        self.gaps = [0, *(chance.randint(7, 24) * 5 for _ in range(3))]
        self.arms, self.radius, self.span = [-chance.randint(2, 4) / 10, 0.2, 0.3, 0.7], 0.16, 0.5
        masses = {
            name: {"mr": f"{mr} kg m", "angle": f"{before} + {gap}" if before else 0, "plane": f"{arm} m"}
            for name, before, mr, gap, arm in zip("ABCD", ["", *"ABC"], self.mr, self.gaps, self.arms, strict=True)
        }
        for name, plane in (("X", 0), ("Y", self.span)):
            masses[name] = {"mass": "?", "radius": f"{self.radius} m", "angle": "?", "plane": f"{plane} m"}
        self.case = {"kind": "balance", "reference": "X", "masses": masses}

    def draw(self, pencil, mistake):
        angles = self.gaps if mistake == "gaps" else [sum(self.gaps[: k + 1]) for k in range(4)]
        vectors = [
            polar(mr, -angle if mistake == "clockwise" else angle) for mr, angle in zip(self.mr, angles, strict=True)
        ]
        vectors[2] *= mistake != "omit"
        vectors[1] *= -1 if mistake == "reverse" else 1
        arms = [abs(arm) if mistake == "sign" else arm for arm in self.arms]
        couples, forces = pencil("couple-polygon"), pencil("force-polygon")
        closing = -sum(couples.lay(vector * arm) for vector, arm in zip(vectors, arms, strict=True))
        y = polar(couples.length(closing) / (1 if mistake == "distance" else self.span), couples.angle(closing))
        closing = -sum(forces.lay(vector) for vector in (*vectors, y))
        found, readings = {"Y": y, "X": polar(forces.length(closing), forces.angle(closing))}, {}
        for name, vector in found.items():
            mass = abs(vector) / (1 if mistake == "radius" else self.radius) * (10 if mistake == "scale" else 1)
            angle = math.degrees(cmath.phase(vector)) + 180 * (mistake == "resultant")
            readings |= {f"{name}.mass": f"{mass} kg", f"{name}.angle": angle}
        return readings


class FourBar:
    mistakes = {"assembly": "other assembly", "rpm": "rpm was used as rad/s", "sense": "clockwise for anticlockwise"}

    def __init__(self, chance):
        self.d, self.ab, self.bc, self.dc = (chance.randint(*r) / 100 for r in ((50, 60), (18, 25), (50, 60), (35, 45)))
        self.angle, self.rpm = chance.randint(10, 24) * 5, chance.randint(6, 20) * 10
        self.case = {
            "kind": "linkage",
            "units": {"length": "m"},
            "frame": {"A": [0, 0], "D": [self.d, 0]},
            "links": {"AB": self.ab, "BC": self.bc, "DC": self.dc},
            "driver": {"link": "AB", "angle": self.angle, "speed": f"{self.rpm} rpm ccw"},
            "assembly": {"C": "upper"},
        }

    def draw(self, pencil, mistake):
        omega = self.rpm * (1 if mistake == "rpm" else math.pi / 30) * (-1 if mistake == "sense" else 1)
        space, v, a = (
            pencil("space"),
            *(pencil(n, 9.5**k if mistake == "rpm" else 1) for k, n in enumerate(("velocity", "acceleration"), 1)),
        )
        b, d = space.lay(polar(self.ab, self.angle)), space.lay(self.d)
        r, s, gap = abs(space.lay(self.bc)), abs(space.lay(self.dc)), abs(d - b)
        c = b + (d - b) / gap * cmath.rect(
            r, math.acos((r * r + gap * gap - s * s) / (2 * r * gap)) * (-1 if mistake == "assembly" else 1)
        )
        vb = v.lay(1j * omega * self.ab * b / abs(b))
        vc = v.meet(vb, 1j * (c - b), 0, 1j * (c - d))
        w3, w4 = v.length(vc - vb) / self.bc, math.copysign(v.length(vc), (vc / (c - d)).imag) / self.dc
        ab = a.lay(-(omega**2) * self.ab * b / abs(b))
        ac = a.meet(ab + a.lay(w3**2 * (b - c)), 1j * (c - b), a.lay(w4**2 * (d - c)), 1j * (c - d))
        return {
            "C.velocity": f"{v.length(vc)} m/s",
            "DC.omega": f"{w4:+} rad/s",
            "C.acceleration": f"{a.length(ac)} m/s2",
        }


class SlottedLever:
    mistakes = {"none": "Coriolis acceleration was left out", "reversed": "Coriolis acceleration was reversed"}

    def __init__(self, chance):
        self.centres, self.crank, self.angle = (
            chance.randint(50, 80) / 100,
            chance.randint(20, 30) / 100,
            chance.randint(-12, 10) * 5,
        )
        self.case = {
            "kind": "linkage",
            "units": {"length": "m"},
            "frame": {"O": [0, 0], "C": [0, self.centres]},
            "links": {"CB": self.crank, "OR": 1.2},
            "sliders": {"B": {"on": "OR"}},
            "driver": {"link": "CB", "angle": self.angle, "speed": "5 rad/s"},
        }

    def draw(self, pencil, mistake):
        space, v, a = pencil("space"), pencil("velocity"), pencil("acceleration")
        crank = space.lay(polar(self.crank, self.angle))
        b = space.lay(1j * self.centres) + crank
        way, reach = b / abs(b), space.length(b)
        vb = v.lay(5j * self.crank * crank / abs(crank))
        under = v.meet(0, 1j * way, vb, way)
        omega = math.copysign(v.length(under), (under / way).imag) / reach
        sliding = math.copysign(v.length(vb - under), ((vb - under) / way).real)
        coriolis = 2j * omega * sliding * way * {"none": 0, "reversed": -1}.get(mistake, 1)
        radial = a.lay(-(omega**2) * reach * way)
        across = a.meet(radial, 1j * way, a.lay(-25 * self.crank * crank / abs(crank)) - a.lay(coriolis), way) - radial
        alpha = math.copysign(a.length(across), (across / way).imag) / reach
        return {"OR.omega": f"{omega:+} rad/s", "OR.alpha": f"{alpha:+} rad/s2"}


def examine(problems, careful_each, mistaken_each):
    """Counts of careful readings by verdict, and of planted mistakes that made an answer wrong, named or not."""
    chance, counts = random.Random(2), Counter()
    for sort in (TwoPlanes, FourBar, SlottedLever):
        for _ in range(problems):
            problem = sort(chance)
            solution = polygon.solve(problem.case)
            marker = Marker(solution.case, solution.answers)

            def pencil(name, larger=1, scales=solution.answers[0].scales):
                return Pencil(chance, scales[name] * larger)

            for _ in range(careful_each):
                counts.update(reading.verdict for reading in marker.judge(problem.draw(pencil, None)))
            for mistake, words in list(problem.mistakes.items()) * mistaken_each:
                wrong = [r for r in marker.judge(problem.draw(pencil, mistake)) if r.verdict == "wrong"]
                if wrong:
                    named = all(r.follows_through or words in (r.diagnosis or "") for r in wrong)
                    counts["named" if named and any(words in (r.diagnosis or "") for r in wrong) else "missed"] += 1
    return counts


if __name__ == "__main__":
    print(dict(examine(100, 20, 3)))
