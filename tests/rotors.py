"""Rotors that are balanced by construction, with some of their values hidden."""

import cmath
import math
import random

from printed import polar


def balanced(seed, count, spatial=True):
    """name -> {mass, radius, angle, plane} in SI. The last masses are chosen to cancel the rest."""
    chance = random.Random(seed)
    planes = [k / 20 for k in chance.sample(range(max(30, count)), count)]
    vectors = [polar(chance.uniform(0.3, 3), chance.uniform(0, 360)) for _ in range(count - 1 - spatial)]
    if spatial:
        vectors.append(
            -sum(v * (z - planes[-1]) for v, z in zip(vectors, planes, strict=False)) / (planes[-2] - planes[-1])
        )
    vectors.append(-sum(vectors))
    masses = []
    for vector, plane in zip(vectors, planes, strict=True):
        radius = chance.randint(5, 30) / 100
        mass = {
            "mass": abs(vector) / radius,
            "radius": radius,
            "angle": math.degrees(cmath.phase(vector)) % 360,
        }
        masses.append(mass | ({"plane": plane} if spatial else {}))
    chance.shuffle(masses)
    return dict(zip([*"ABCDEFGHJKLMNPQRSTUVWXYZ", *(f"m{k}" for k in range(count))], masses, strict=False))


def as_case(masses, hidden=(), **more):
    written = {
        name: {key: "?" if f"{name}.{key}" in hidden else value for key, value in mass.items()}
        for name, mass in masses.items()
    }
    return {"kind": "balance", "units": {"length": "m", "mass": "kg"}, "masses": written} | more


def puzzle(seed):
    """A case, and the values that were hidden in it."""
    chance = random.Random(f"hide {seed}")
    spatial = chance.random() < 0.8
    masses = balanced(seed, chance.randint(4, 7), spatial)
    names = list(masses)
    chance.shuffle(names)
    # The first mass keeps its size and angle, and two keep their planes: or nothing would set the scale.
    sizes = [f"{name}.{chance.choice(['mass', 'mass', 'radius'])}" for name in names[1:4]]
    pool = sizes + [f"{name}.angle" for name in names[1:4]]
    planes = chance.sample([f"{name}.plane" for name in names[2:4]], chance.choice([0, 0, 1, 2])) if spatial else []
    hidden = planes + chance.sample(pool, (4 if spatial else 2) - len(planes))
    case = as_case(masses, hidden)
    tied = chance.choice(hidden)
    name, key = tied.split(".")
    follower = names[-1]
    if key in ("angle", "plane") and len(names) > 4 and chance.random() < 0.4:
        case["masses"][follower][key] = f"{name} + {masses[follower][key] - masses[name][key]:.15f}"
    return case, {item: masses[item[0]][item[2:]] for item in hidden}
