"""The engine's space diagram, drawn as a linkage, and the readings that are taken from it."""

from __future__ import annotations

from dataclasses import replace

from polygon.basics.plane import heading
from polygon.drafting.board import Board
from polygon.drafting.diagram import Line
from polygon.drafting.marks import Figure
from polygon.reading.quantities import Units
from polygon.topics.crank_relations import CRANK, ROD
from polygon.topics.engine import figures
from polygon.topics.engine import relations as r
from polygon.topics.engine.problem import Engine
from polygon.topics.linkage.chain import FRAME, Body, Chain, DeadCentre, Driver, Slider, find_dyads
from polygon.topics.linkage.motion import relations as motion
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.working.quantities import Quantity


class Layout:
    """The crank OC turns clockwise, with the piston P to its left or above it."""

    def __init__(self, board: Board, engine: Engine, units: Units) -> None:
        self.board = board
        self.space = Space(_chain(board, engine), units, board)
        self.diagram = d = self.space.diagram
        d.figure.scale = replace(d.scale, least_mm=75)
        d.figure.always = True
        self.space.construct()
        figures.draw_engine(self.space, engine.is_loaded)
        self.shaft, self.pin, self.piston = (self.space.points[letter] for letter in "OCP")
        self.inward = d.parallel(self.piston, self.space.guides[self.space.chain.sliders[0]], "none", 180.0)
        self.rod: Line = self.space.line("P", "C")
        self.crank: Line = self.space.line("C", "O")

    def picture(self) -> Figure:
        """The engine alone, with no reading marked on it."""
        figure, last = self.diagram.figure, max(self.space.steps.values())
        return replace(figure, marks=[(step, mark) for step, mark in figure.marks if step <= last])

    def mark_travel(self) -> None:
        d, board = self.diagram, self.board
        d.step(f"Mark the piston's place at dead centre, {CRANK.symbol} + {ROD.symbol} from O.", serves=[r.TRAVEL])
        dead_centre = d.step_along(self.shaft, self.inward, -(board[CRANK] + board[ROD]))
        d.ink(*figures.travel(dead_centre.at, self.piston.at))
        if r.TRAVEL in board:
            board.remark(f"The piston has come the distance {r.TRAVEL.symbol} from there.")
        else:
            d.measured(r.TRAVEL, d.along(dead_centre, self.piston, self.inward))

    def measure_obliquity(self) -> None:
        d = self.diagram
        words = f"Mark the obliquity {r.OBLIQUITY.symbol}, between the rod and the line of stroke."
        d.step(words, serves=[r.OBLIQUITY, r.ROD_THRUST, r.WALL_THRUST])
        lean = d.between(self.inward, self.rod)
        d.ink(*figures.obliquity(self.piston.at, self.inward.way, float(lean), float(self.board[ROD])))
        d.measured(r.OBLIQUITY, abs(lean))

    def measure_piston_arm(self) -> None:
        d = self.diagram
        d.step(
            "Let the line of the rod cut the line through O square to the stroke at M. "
            "A force on the piston turns the crank as if its arm were OM.",
            serves=[r.PISTON_ARM],
        )
        square = d.perpendicular(self.shaft, self.inward)
        cut = d.cross(square, self.rod)
        d.ink(*figures.arm(self.pin.at, cut.at, "M"))
        d.measured(r.PISTON_ARM, d.along(self.shaft, cut, square))
        self._explain_sign(r.PISTON_ARM, "on the return stroke")

    def measure_pin_arms(self) -> None:
        d = self.diagram
        d.step("Draw CN square to the line of stroke.", serves=[r.PIN_ALONG, r.PIN_ACROSS, r.ROD_ALONG])
        foot = d.foot(self.pin, self.inward)
        d.ink(*figures.arm(self.pin.at, foot.at, "N"), *figures.stroke_produced(self.shaft.at, foot.at))
        d.measured(r.PIN_ALONG, d.along(foot, self.shaft, self.inward))
        d.measured(r.ROD_ALONG, d.along(self.piston, foot, self.inward))
        d.measured(r.PIN_ACROSS, d.offset(self.pin, self.inward))
        self._explain_sign(r.PIN_ALONG, "when N is beyond O")
        self._explain_sign(r.PIN_ACROSS, "on the return stroke")

    def _explain_sign(self, length: Quantity, when: str) -> None:
        if float(self.board[length]) < -1e-9 * float(self.board[CRANK]):
            self.board.remark(f"{length.symbol} counts as negative {when}.", about=length)


def _chain(board: Board, engine: Engine) -> Chain:
    """The linkage, with its data on the board under the names by which a linkage knows them."""
    outward = 90.0 if engine.is_vertical else 180.0
    frame, block = Body(FRAME, {"O": 0j}), Body("slider P", {"P": 0j})
    crank = Body("OC", {"O": 0j, "C": complex(float(board[CRANK]))}, is_link=True)
    rod = Body("CP", {"C": 0j, "P": complex(float(board[ROD]))}, is_link=True)
    board.report(motion.length(crank).but(symbol=CRANK.symbol), board[CRANK])
    board.report(motion.length(rod).but(symbol=ROD.symbol), board[ROD])
    position = board.report(motion.angle(crank), outward - board[r.ANGLE])
    speed = -1.0  # of an engine at rest, only the sense is used
    if engine.is_running:
        speed = float(board.report(motion.omega(crank).but(symbol=r.SPEED.symbol), -board[r.SPEED]))
        board.given(motion.alpha(crank), 0.0, listed=False)

    slider = Slider("P", "P", block=block, guide=frame, origin=0j, way=heading(outward))
    dead_centre = DeadCentre("top" if engine.is_vertical else "inner", float(board[r.ANGLE]))
    driver = Driver(crank, float(position), speed, datum=outward, dead_centre=dead_centre)
    dyads = find_dyads(frame, (crank, rod), (slider,), crank)
    return Chain(frame, (crank, rod), (slider,), driver, dyads, {"P": "upper" if engine.is_vertical else "left"})
