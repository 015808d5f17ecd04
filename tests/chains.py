"""Random chains made by scattering their joints first, so that the true positions are known."""

import cmath
import math
import random
from dataclasses import dataclass

from printed import polar


@dataclass
class Scattered:
    case: dict
    points: dict


def _sine(a, b):
    return abs((a / b).imag) / abs(a / b)


def _degrees(vector):
    return math.degrees(cmath.phase(vector))


def _word(chosen, other):
    gap = chosen - other
    if abs(gap.imag) > abs(gap.real):
        return "upper" if gap.imag > 0 else "lower"
    return "right" if gap.real > 0 else "left"


def scattered(seed, dyads=None):
    """A crank and up to three pairs of links, of every sort."""
    chance, letters = random.Random(seed), iter("BCDEFGHJKLMNPQRSTUVWXYZ")
    points = {"O": 0j, "A": polar(chance.uniform(0.1, 0.3), chance.uniform(0, 360))}
    case = {
        "kind": "linkage",
        "units": {
            "length": "m",
            "force": "N",
            "couple": "N m",
            "mass": "kg",
            "speed": "rad/s",
            "acceleration": "rad/s2",
        },
        "frame": {"O": [0, 0]},
        "links": {"OA": abs(points["A"])},
        "points": {},
        "sliders": {},
        "assembly": {},
        "driver": {
            "link": "OA",
            "angle": _degrees(points["A"]),
            "speed": chance.choice([-1, 1]) * chance.uniform(2, 20),
            "acceleration": chance.uniform(-50, 50),
        },
    }
    moving = ["A"]

    def new(near):
        points[name := next(letters)] = near + polar(chance.uniform(0.3, 0.7), chance.uniform(0, 360))
        return name

    def fixed(near, unlike):
        name = new(near)
        while _sine(points[name] - near, unlike) < 0.4:
            points[name] = near + polar(chance.uniform(0.3, 0.7), chance.uniform(0, 360))
        case["frame"][name] = [points[name].real, points[name].imag]
        return name

    def link(first, second):
        case["links"][first + second] = abs(points[first] - points[second])
        if chance.random() < 0.5:
            carried = new((points[first] + points[second]) / 2)
            local = (points[carried] - points[first]) / polar(1, _degrees(points[second] - points[first]))
            case["points"][carried] = {"on": first + second, "at": local.real, "offset": local.imag}
            moving.append(carried)
        return first + second

    def guide(joint, way):
        through = points[joint] - 0.2 * way
        return {"through": [through.real, through.imag], "angle": _degrees(way)}

    def slanted(way, least, most):
        return way / abs(way) * polar(1, chance.choice([-1, 1]) * chance.uniform(least, most))

    for _ in range(dyads or chance.randint(1, 3)):
        start, sort = (
            chance.choice(moving),
            chance.choice(["pins", "pins", "piston", "lever", "cylinder", "ram", "yoke"]),
        )
        at, first, second = points[start], *chance.choice([(n[0], n[1]) for n in case["links"]])
        if sort in ("lever", "yoke") and start in case["sliders"]:
            sort = "pins"
        if sort == "pins":
            joint = new(at)
            pivot = fixed(points[joint], points[joint] - at)
            link(start, joint), link(*chance.sample([pivot, joint], 2))
            mirrored = at + ((points[joint] - at) / (points[pivot] - at)).conjugate() * (points[pivot] - at)
            case["assembly"][joint] = _word(points[joint], mirrored)
        elif sort == "piston":
            joint = new(at)
            way = slanted(points[joint] - at, 0, 55)
            link(start, joint)
            case["sliders"][joint] = guide(joint, way)
            case["assembly"][joint] = _word(way, -way)
        elif sort == "lever":
            pivot, joint, offset = fixed(at, 1), next(letters), chance.choice([0, chance.uniform(-0.1, 0.1)])
            points[joint] = points[pivot] + polar(
                0.9, _degrees(at - points[pivot]) - math.degrees(math.asin(offset / abs(at - points[pivot])))
            )
            case["sliders"][start] = {"on": link(pivot, joint), "offset": offset}
        elif sort == "yoke":
            joint, way = next(letters), polar(1, chance.uniform(0, 360))
            slot = slanted(way, 40, 90)
            points[joint] = at + 0.2 * slot
            case["sliders"] |= {joint: guide(joint, way) | {"slot": _degrees(slot)}, start: {"on": joint}}
        else:
            joint, along = next(letters), points[second] - points[first]
            points[joint] = points[first] + chance.uniform(0.3, 0.8) * along
            case["sliders"][joint] = {"on": first + second}
            if sort == "ram":
                case["sliders"][joint] |= guide(joint, slanted(along, 40, 90))
            else:
                pivot = fixed(points[joint], 1j * along)
                link(pivot, joint)
                forward = along * ((points[joint] - points[pivot]) / along).real
                case["assembly"][joint] = _word(forward, -forward)
        moving.append(joint)
    return Scattered(case, points)
