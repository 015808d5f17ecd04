"""A mechanism: its chain, with its pins and its loads."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from polygon.basics.errors import CaseError
from polygon.topics.linkage.chain import Arm, Body, Chain, Meet, Slider

LOCKED = (
    "friction locks the chain in this position, so no finite force moves it; use less friction, or another position"
)
_FURTHER_MOTION = (
    *("velocity.x", "velocity.y", "acceleration.x", "acceleration.y", "velocity_ratio", "displacement"),
    *("_angle", "swing", "_transmission", "_time", "_speed", "grashof"),
)


@dataclass(frozen=True)
class Pin:
    size: float  # its diameter, unless the case states its radius
    friction: float = 0.0
    is_radius: bool = False


@dataclass(frozen=True)
class Load:
    """A force at a point of a body, or a couple if there is no point. `size` is None when it is sought."""

    name: str
    body: Body
    size: float | None
    point: str | None = None
    angle: float = 0.0
    datum: Body | None = None  # the link from which the angle is measured, if it is not from +x


@dataclass(frozen=True)
class Mechanism:
    chain: Chain
    pins: Mapping[str, Pin] = field(default_factory=dict)
    loads: tuple[Load, ...] = ()
    torque: float | None = None
    gravity: float = 0.0
    efficiency: float | None = None  # as stated, in place of any friction
    superposition: bool = True
    show: frozenset[str] = frozenset()
    warnings: tuple[str, ...] = ()
    asked: frozenset[str] = frozenset()  # in lower case: some lines are drawn only for a case that asks for them

    def asks(self, *endings: str) -> bool:
        return any(name.endswith(endings) for name in self.asked)

    @property
    def has_further_motion(self) -> bool:
        """A sheet about forces is spared the working of the less usual results of motion, unless it asks one."""
        return not self.is_loaded or self.asks(*_FURTHER_MOTION)

    @property
    def has_ratios(self) -> bool:
        """Velocity ratios need no speed, but without one they are found only if they are asked."""
        speed = self.chain.driver.speed
        return self.asks(".velocity_ratio") if speed is None else bool(speed) and self.has_further_motion

    @property
    def has_friction(self) -> bool:
        return any(pin.friction for pin in self.pins.values()) or any(s.friction for s in self.chain.sliders)

    @property
    def rough_pins(self) -> list[str]:
        return [point for point, pin in self.pins.items() if pin.friction]

    @property
    def has_inertia(self) -> bool:
        driver = self.chain.driver
        return bool(driver.speed or driver.acceleration) and any(body.mass for body in self.chain.bodies)

    @property
    def rods(self) -> list[Body]:
        """The links that two masses can stand for."""
        floating = [link for link in self.chain.links if link.mass and not self.chain.pivot_of(link)]
        with_inertia = [link for link in floating if 0 not in (link.gyration, link.inertia)]
        return [link for link in with_inertia if not link.centre.imag and 0 < link.centre.real < link.length]

    @property
    def sought(self) -> Load | None:
        return next((load for load in self.loads if load.size is None), None)

    @property
    def sought_name(self) -> str:
        return f"{self.sought.name}.{'force' if self.sought.point else 'couple'}" if self.sought else ""

    @property
    def is_loaded(self) -> bool:
        return bool(self.loads or self.gravity or self.has_inertia)


def engine_of(chain: Chain, place: str) -> tuple[Arm, Slider]:
    """The connecting rod and the piston that the crank drives."""
    for dyad in chain.dyads:
        if isinstance(dyad, Meet) and not chain.driver.slider:
            rod, slider = dyad.loci
            on_crank = isinstance(rod, Arm) and chain.carriers[rod.pivot][0] is chain.driver.body
            if on_crank and isinstance(rod, Arm) and isinstance(slider, Slider) and slider.fixed:
                return rod, slider
    raise CaseError("this needs a crank, a connecting rod and a slider on the frame; remove it", place)
