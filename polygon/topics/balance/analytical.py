"""Balancing by the equations  Σ m r e^{iθ} = 0  and  Σ m r l e^{iθ} = 0.

Newton's method runs from many seeded starts at once, which finds every root of these small systems
whatever the mix of unknowns. Where the data over-determine the answer, one polygon is closed as
nearly as it can be, and then the other.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from polygon.errors import CaseError
from polygon.notation import listing
from polygon.plane import direction, heading
from polygon.topics.balance.problem import MISCLOSURE, UNBALANCE, Rotor

Floats = NDArray[np.float64]
Complexes = NDArray[np.complex128]

_STARTS, _ITERATIONS = 160, 70
_SAME = 2e-5  # a double root is found only to about the square root of rounding
_MOST_ROOTS = 12  # more than this is a continuum
_NIL = 1e-9


class _Equations:
    """The unknowns as the columns of x, scaled so that the given sizes and distances are about one."""

    def __init__(self, rotor: Rotor) -> None:
        self.rotor = rotor
        masses = rotor.masses
        self.size = max(abs(mass.mr or 0) for mass in masses) or 1.0
        fixed = [mass.plane.offset for mass in masses if mass.plane.base is None]
        self.origin = fixed[0]
        offsets = np.array([m.plane.offset - (self.origin if m.plane.base is None else 0) for m in masses])
        self.span = float(np.abs(offsets).max()) or 1.0
        self.offsets = offsets / self.span
        self.ways = np.array([heading(mass.angle.offset) for mass in masses])
        self.given = np.array([(mass.mr or 0) / self.size for mass in masses], complex)
        self.reference = masses.index(rotor.reference_planes[0])
        sizes, angles, planes = (np.zeros((len(rotor.unknowns), len(masses)), kind) for kind in (complex, float, float))
        for k, (name, what) in enumerate(rotor.unknowns):
            own = masses.index(rotor[name])
            turning = [mass.angle.base == name for mass in masses]
            if what == "plane":
                planes[k] = [mass.plane.base == name for mass in masses]
            elif what != "angle":
                sizes[k, own] = 1
            elif rotor[name].mr is None and sum(turning) == 1:
                sizes[k, own] = 1j  # a free vector is linear in its components
            else:
                angles[k] = turning
        self.sizes, self.angles, self.planes = sizes, angles, planes

    def state(self, x: Floats) -> tuple[Complexes, Complexes, Floats]:
        """For each mass: its m·r vector, the direction it is measured along, and its plane."""
        ways = self.ways * np.exp(1j * (x @ self.angles))
        return (self.given + x @ self.sizes) * ways, ways, self.offsets + x @ self.planes

    def residuals(self, x: Floats) -> tuple[Floats, Floats]:
        weights = np.array([1.0, float(self.rotor.balances_couples)])
        vectors, ways, planes = self.state(x)
        arms = planes - planes[:, [self.reference]]
        changes = self.sizes * ways[:, None] + 1j * self.angles * vectors[:, None]
        shifts = self.planes - self.planes[:, [self.reference]]
        sums = np.stack([vectors.sum(1), (vectors * arms).sum(1)], 1) * weights
        slopes = np.stack([changes.sum(2), (changes * arms[:, None] + shifts * vectors[:, None]).sum(2)], 1)
        slopes = slopes * weights[:, None]
        return np.concatenate([sums.real, sums.imag], 1), np.concatenate([slopes.real, slopes.imag], 1)

    def roots(self) -> Floats:
        rotor, random = self.rotor, np.random.default_rng(0)
        turning = self.angles.any(1)
        linear = not (turning.any() or self.planes.any())
        x = random.standard_normal((_MOST_ROOTS + 4 if linear else _STARTS, len(self.angles)))
        x *= np.where(turning, 3, np.exp(1.5 * random.standard_normal(x.shape)))
        settled = np.zeros(len(x), bool)
        for _ in range(_ITERATIONS):
            moving = np.flatnonzero(~settled)
            if not len(moving):
                break
            sums, slopes = self.residuals(x[moving])
            step = _in_turn(sums, slopes, rotor.couples_first) if rotor.overdetermined else _newton(sums, slopes)
            step /= np.maximum(np.abs(step[:, turning]).max(1, initial=0), 1)[:, None]
            x[moving] = np.clip(x[moving] - step, -1e8, 1e8)
            x[:, turning] %= 2 * np.pi
            settled[moving] = (np.abs(step) <= 1e-11 * (1 + np.abs(x[moving]))).all(1)
        gaps = self.gaps(x)
        good = (gaps < 1e-11) | (rotor.overdetermined & settled & (gaps <= MISCLOSURE))
        good &= np.abs(x).max(1) < 1e6
        return x[good][np.argsort(gaps[good], kind="stable")]

    def gaps(self, x: Floats) -> Floats:
        """How far the worse polygon stays open, as a share of its longest side."""
        vectors, _, planes = self.state(x)
        polygons = [vectors]
        if self.rotor.balances_couples:
            polygons.append(vectors * (planes - planes[:, [self.reference]]))
        shares = [np.abs(p.sum(1)) / np.maximum(np.abs(p).max(1), 1e-3) for p in polygons]
        return np.asarray(np.max(shares, axis=0))


def _newton(sums: Floats, slopes: Floats) -> Floats:
    return np.asarray((np.linalg.pinv(slopes, 1e-14) @ sums[..., None])[..., 0], float)


def _in_turn(sums: Floats, slopes: Floats, couples_first: bool) -> Floats:
    """The step that best closes one polygon, and with whatever freedom is left, the other."""
    step, freedom = np.zeros((len(sums), slopes.shape[2], 1)), np.eye(slopes.shape[2])
    for rows in (slice(couples_first, 4, 2), slice(not couples_first, 4, 2)):
        usable = slopes[:, rows] @ freedom
        left, singular, right = np.linalg.svd(usable, full_matrices=False)
        reciprocal = (singular > 1e-9) / np.maximum(singular, 1e-9)
        inverse = (right.transpose(0, 2, 1) * reciprocal[:, None]) @ left.transpose(0, 2, 1)
        step = step + inverse @ (sums[:, rows, None] - slopes[:, rows] @ step)
        freedom = freedom - inverse @ usable
    return step[..., 0]


def solve_equations(rotor: Rotor) -> list[dict[str, float]]:
    """Every balanced rotor that fits the data, with all of its values."""
    equations = _Equations(rotor)
    roots = equations.roots() if rotor.unknowns else np.zeros((1, 0))
    vectors, ways, planes = equations.state(roots)
    signs = np.array([mass.sign for mass in rotor.masses])
    free = (equations.sizes == 1j).any(0)
    sizes = np.where(free, signs * np.abs(vectors), (vectors / ways).real)
    ways = np.where(free, signs * np.exp(1j * np.angle(vectors)), ways)
    kept: list[int] = []
    shapes = np.concatenate([vectors, planes], 1)
    for k in np.flatnonzero((sizes * signs > -_NIL).all(1)):
        if all((np.abs(shapes[k] - shapes[j]) > _SAME * (1 + np.abs(shapes[j]))).any() for j in kept):
            kept.append(int(k))
        if len(kept) > _MOST_ROOTS:
            break
    if len(kept) > 1 and _continuum(equations, roots[kept]):
        spread = np.ptp(roots[kept], axis=0) > _SAME
        names = [f"{name}.{what}" for (name, what), varies in zip(rotor.unknowns, spread, strict=True) if varies]
        raise CaseError(
            f"the data do not fix {listing(names)}: endlessly many values balance the rotor; "
            "give one of them, or check for masses that share a plane or a direction",
            "masses",
        )
    return [
        _values(rotor, sizes[k] * equations.size, ways[k], planes[k] * equations.span + equations.origin) for k in kept
    ]


def _continuum(equations: _Equations, roots: Floats) -> bool:
    """Whether the roots are samples of a family: there are many, or the equations do not change along one."""
    singular = np.linalg.svd(equations.residuals(roots)[1], compute_uv=False)
    return len(roots) > _MOST_ROOTS or bool((singular[:, -1] < 1e-13 * singular[:, 0]).all())


def _values(rotor: Rotor, sizes: Floats, ways: Complexes, planes: Floats) -> dict[str, float]:
    values: dict[str, float] = {}
    for mass, size, way, plane in zip(rotor.masses, sizes, ways, planes, strict=True):
        values |= {f"{mass.name}.mr": size, f"{mass.name}.angle": direction(way), f"{mass.name}.plane": plane}
        if mass.radius:
            values[f"{mass.name}.mass"] = size / mass.radius
        if mass.mass:
            values[f"{mass.name}.radius"] = size / mass.mass
    vectors, spin = sizes * ways, (rotor.speed or 0) ** 2
    force = vectors.sum()
    origin = rotor.bearings[0][1] if rotor.bearings else values[f"{rotor.reference_planes[0].name}.plane"]
    couple = (vectors * (planes - origin)).sum()
    residual = {"mr": abs(force), "force": abs(force) * spin, "angle": direction(force)}
    residual |= {"mrl": abs(couple), "couple": abs(couple) * spin, "couple.angle": direction(couple)}
    values |= {f"{UNBALANCE}.{what}": value for what, value in residual.items()}
    for (name, here), (_, other) in zip(rotor.bearings, reversed(rotor.bearings), strict=True):
        load = spin * (vectors * (planes - other)).sum() / (here - other)
        values |= {f"{name}.force": abs(load), f"{name}.force.angle": direction(load)}
    return {name: float(value) for name, value in values.items()}
