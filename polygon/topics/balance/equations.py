"""Every root of the equations of balance,  Σ m r e^{iθ} = 0  and  Σ m r l e^{iθ} = 0.

Where the data over-determine the answer, one polygon is closed as nearly as it can be, and then the other.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.basics.plane import direction, heading
from polygon.topics.balance.naming import product_of
from polygon.topics.balance.problem import MISCLOSURE, Mass, Rotor
from polygon.topics.roots import distinct, newton, undetermined

Floats = NDArray[np.float64]
Complexes = NDArray[np.complex128]

_NIL = 1e-9
_FORCES, _COUPLES = slice(0, 4, 2), slice(1, 4, 2)  # their rows among the residuals


@dataclass(frozen=True)
class Setting:
    """One mass of a balanced rotor."""

    mr: float
    angle: float
    plane: float


Root = Mapping[str, Setting]


class _Equations:
    """The unknowns as the columns of x, scaled so that the given sizes and distances are about one."""

    def __init__(self, rotor: Rotor) -> None:
        self.rotor = rotor
        masses = rotor.masses
        products = np.array([product_of(mass) for mass in masses])
        self.size = float(np.abs(products).max()) or 1.0
        self.given = (products / self.size).astype(complex)
        self.origin = next(mass.plane.offset for mass in masses if mass.plane.base is None)
        offsets = np.array([self._from_origin(mass) for mass in masses])
        self.span = float(np.abs(offsets).max()) or 1.0
        self.offsets = offsets / self.span
        self.ways = np.array([heading(mass.angle.offset) for mass in masses])
        self.reference = masses.index(rotor.reference_planes[0])
        self.weights = np.array([1.0, float(rotor.balances_couples)])  # of the forces and the couples

        # How each unknown enters the size, the angle and the plane of each mass.
        shape = len(rotor.unknowns), len(masses)
        self.sizes, self.angles, self.planes = np.zeros(shape, complex), np.zeros(shape), np.zeros(shape)
        for k, (name, what) in enumerate(rotor.unknowns):
            own = masses.index(rotor[name])
            turning = [mass.angle.base == name for mass in masses]
            if what == "plane":
                self.planes[k] = [mass.plane.base == name for mass in masses]
            elif what != "angle":
                self.sizes[k, own] = 1
            elif not rotor[name].is_sized and turning.count(True) == 1:
                self.sizes[k, own] = 1j  # a free vector is linear in its components
            else:
                self.angles[k] = turning

    def _from_origin(self, mass: Mass) -> float:
        if mass.plane.base is None:
            return mass.plane.offset - self.origin
        return mass.plane.offset

    def state(self, x: Floats) -> tuple[Complexes, Complexes, Floats]:
        """For each mass: its m·r vector, the direction it is measured along, and its plane."""
        ways = self.ways * np.exp(1j * (x @ self.angles))
        return (self.given + x @ self.sizes) * ways, ways, self.offsets + x @ self.planes

    def residuals(self, x: Floats) -> tuple[Floats, Floats]:
        vectors, ways, planes = self.state(x)
        arms = planes - planes[:, [self.reference]]
        changes = self.sizes * ways[:, None] + 1j * self.angles * vectors[:, None]
        shifts = self.planes - self.planes[:, [self.reference]]
        sums = np.stack([vectors.sum(1), (vectors * arms).sum(1)], 1) * self.weights
        slopes = np.stack([changes.sum(2), (changes * arms[:, None] + shifts * vectors[:, None]).sum(2)], 1)
        slopes = slopes * self.weights[:, None]
        return np.concatenate([sums.real, sums.imag], 1), np.concatenate([slopes.real, slopes.imag], 1)

    def roots(self) -> Floats:
        rotor = self.rotor
        linear = not (self.angles.any() or self.planes.any())
        polygons = [_COUPLES, _FORCES] if rotor.couples_first else [_FORCES, _COUPLES]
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


def roots_of(rotor: Rotor) -> list[Root]:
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
    sizes, planes = sizes * equations.size, planes * equations.span + equations.origin
    return [_root(rotor, sizes[k], ways[k], planes[k]) for k in kept]


def _root(rotor: Rotor, sizes: Floats, ways: Complexes, planes: Floats) -> Root:
    return {
        mass.name: Setting(float(size), direction(way), float(plane))
        for mass, size, way, plane in zip(rotor.masses, sizes, ways, planes, strict=True)
    }
