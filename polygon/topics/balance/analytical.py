"""Balancing by the equations  Σ m r e^{iθ} = 0  and  Σ m r l e^{iθ} = 0.

Where the data over-determine the answer, one polygon is closed as nearly as it can be, and then the other.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.basics.plane import direction, heading
from polygon.topics.balance.problem import MISCLOSURE, UNBALANCE, Rotor
from polygon.topics.roots import distinct, newton, undetermined

Floats = NDArray[np.float64]
Complexes = NDArray[np.complex128]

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
        rotor = self.rotor
        linear = not (self.angles.any() or self.planes.any())
        polygons = [slice(rotor.couples_first, 4, 2), slice(not rotor.couples_first, 4, 2)]
        x, settled = newton(self.residuals, self.angles.any(1), linear, polygons if rotor.overdetermined else ())
        gaps = self.gaps(x)
        good = (gaps < 1e-11) | (rotor.overdetermined & settled & (gaps <= MISCLOSURE))
        good &= np.abs(x).max(1) < 1e6
        return np.asarray(x[good][np.argsort(gaps[good], kind="stable")])

    def gaps(self, x: Floats) -> Floats:
        """How far the worse polygon stays open, as a share of its longest side."""
        vectors, _, planes = self.state(x)
        polygons = [vectors]
        if self.rotor.balances_couples:
            polygons.append(vectors * (planes - planes[:, [self.reference]]))
        shares = [np.abs(p.sum(1)) / np.maximum(np.abs(p).max(1), 1e-3) for p in polygons]
        return np.asarray(np.max(shares, axis=0))


def solve_equations(rotor: Rotor, gravity: float) -> list[dict[str, float]]:
    """Every balanced rotor that fits the data, with all of its values."""
    equations = _Equations(rotor)
    roots = equations.roots() if rotor.unknowns else np.zeros((1, 0))
    vectors, ways, planes = equations.state(roots)
    signs = np.array([mass.sign for mass in rotor.masses])
    free = (equations.sizes == 1j).any(0)
    sizes = np.where(free, signs * np.abs(vectors), (vectors / ways).real)
    ways = np.where(free, signs * np.exp(1j * np.angle(vectors)), ways)
    valid = np.flatnonzero((sizes * signs > -_NIL).all(1))
    kept = valid[distinct(np.concatenate([vectors, planes], 1)[valid])]
    if (spread := undetermined(equations.residuals, roots[kept])) is not None:
        names = [f"{name}.{what}" for (name, what), varies in zip(rotor.unknowns, spread, strict=True) if varies]
        raise CaseError(
            f"the data do not fix {listing(names)}: endlessly many values balance the rotor; "
            "give one of them, or check for masses that share a plane or a direction",
            "masses",
        )
    return [
        _values(rotor, gravity, sizes[k] * equations.size, ways[k], planes[k] * equations.span + equations.origin)
        for k in kept
    ]


def _values(rotor: Rotor, gravity: float, sizes: Floats, ways: Complexes, planes: Floats) -> dict[str, float]:
    values: dict[str, float] = {}
    for mass, size, way, plane in zip(rotor.masses, sizes, ways, planes, strict=True):
        values |= {f"{mass.name}.mr": size, f"{mass.name}.angle": direction(way), f"{mass.name}.plane": plane}
        if mass.radius:
            values[f"{mass.name}.mass"] = size / mass.radius
            values[f"{mass.name}.weight"] = gravity * size / mass.radius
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
