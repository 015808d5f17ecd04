"""Virtual work: without friction, the powers of the loads and the driver add up to nothing."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import plain, symbol
from polygon.drafting.marks import Label, Stroke
from polygon.reading.units import VELOCITY
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import work
from polygon.topics.linkage.forces.graphical.loading import KnownCouple, KnownForce, Part, Share
from polygon.topics.linkage.motion.graphical.images import Velocities
from polygon.topics.linkage.motion.graphical.readings import read
from polygon.working.quantities import Quantity


class VirtualWork:
    def __init__(self, velocities: Velocities) -> None:
        self.velocities, self.board = velocities, velocities.board

    def speed_along(self, share: Share, part: Part) -> Quantity:
        """How fast a load's point moves in its direction, or how fast a couple's link turns."""
        v, d = self.velocities, self.velocities.diagram
        if isinstance(part, KnownCouple):
            return self.board.quantities[v.of_link(share.body).name]
        speed = Quantity(f"speed along {part.name}", symbol("u", part.name), f"Velocity along {part.label}", VELOCITY)
        speed = speed.but(size=abs(v.rate) * v.chain.size)
        if speed in self.board:
            return speed
        place = share.point or f"the centre of mass of {share.body.name}"
        d.step(f"Project the velocity of {place} on to the direction of {part.label}.", serves=[speed])
        image = v.points[share.point] if share.point else v.image(share.body, share.body.centre)
        line = d.line(v.pole, part.angle, "none")
        foot = d.foot(image, line)
        d.ink(Stroke((v.pole.at, foot.at, image.at), "dashed"))
        if abs(foot.at - v.pole.at) > 1e-6 * abs(image.at - v.pole.at):
            d.ink(Label(foot.at, speed.symbol, toward=foot.at - v.pole.at, small=True))
        read(d, speed, d.along(v.pole, foot, line))
        return speed

    def powers(self, shares: Sequence[Share]) -> list[Quantity]:
        pairs = [(share, part) for share in shares for part in share.parts]
        speeds = [self.speed_along(share, part) for share, part in pairs]
        self.board.step("Find the power of each load. Anticlockwise is positive.")
        return [self._power(part, speed) for (_, part), speed in zip(pairs, speeds, strict=True)]

    def _power(self, part: Part, speed: Quantity) -> Quantity:
        if isinstance(part, KnownForce):
            size = part.quantity or r.FORCE.but(name=f"value of {part.name}", symbol=part.label)
            if not part.quantity:
                self.board.report(size, part.size)
            return self._find_power(part.name, part.label, size, speed)
        return self.power_of_couple(part.quantity, speed)

    def power_of_couple(self, couple: Quantity, speed: Quantity) -> Quantity:
        return self._find_power(plain(couple.symbol), couple.symbol, couple, speed)

    def _find_power(self, name: str, label: str, load: Quantity, speed: Quantity) -> Quantity:
        power = r.POWER.but(name=f"power of {name}", symbol=symbol("p", name), words=f"Power of {label}")
        if power in self.board:
            return power
        if speed.dimension is VELOCITY:
            return work(self.board, r.POWER, r.POWER_OF_FORCE, {r.POWER: power, r.FORCE: load, r.VELOCITY: speed})
        return work(self.board, r.POWER, r.POWER_OF_COUPLE, {r.POWER: power, r.MOMENT: load, r.OMEGA: speed})

    def balance(self, wanted: Quantity, speed: Quantity, powers: Sequence[Quantity]) -> None:
        """The force or couple whose power, at this speed, cancels the others."""
        self.board.step("By virtual work, without friction all the powers add up to nothing.")
        members = [{r.POWER: power} for power in powers]
        if speed.dimension is VELOCITY:
            work(self.board, r.FORCE, r.FORCE_BY_POWER.over(members), {r.FORCE: wanted, r.VELOCITY: speed})
        else:
            work(self.board, r.TORQUE, r.TORQUE_BY_POWER.over(members), {r.TORQUE: wanted, r.OMEGA: speed})
