"""The benchmark's four-bar chain in three other packages: python tests/rivals.py NAME OUTPUT"""

import math
import statistics
import sys
import time


def mechanism(output):
    import matplotlib
    import numpy as np

    matplotlib.use("Agg")
    from mechanism import Mechanism, Vector, get_joints

    a, b, c, d = get_joints("A B C D")
    crank, coupler, rocker = Vector((a, b), r=0.4), Vector((b, c), r=1.0), Vector((d, c), r=0.75)
    frame = Vector((a, d), r=0.5, theta=0, style="ground")
    chain = Mechanism(
        vectors=(crank, coupler, rocker, frame),
        origin=a,
        loops=lambda x, given: crank(given) + coupler(x[0]) - rocker(x[1]) - frame(),
        pos=math.radians(120),
        vel=10,
        acc=0,
        guess=(np.radians([20, 70]), np.ones(2), np.ones(2)),
    )
    chain.calculate()
    chain.plot(velocity=True, acceleration=True)[0].savefig(output)


def pylinkage(output):
    from pylinkage.actuators import Crank
    from pylinkage.components import Ground
    from pylinkage.dyads import RRRDyad
    from pylinkage.simulation import Linkage
    from pylinkage.visualizer import save_linkage_svg

    a, d = Ground(0, 0, name="A"), Ground(0.5, 0, name="D")
    crank = Crank(anchor=a, radius=0.4, angular_velocity=1e-9, initial_angle=math.radians(120), name="B")
    joint = RRRDyad(anchor1=crank.output, anchor2=d, distance1=1.0, distance2=0.75, name="C")
    chain = Linkage([a, d, crank, joint])
    save_linkage_svg(chain, output, loci=list(chain.step(iterations=1)))


def kinepy(output):
    """Writes the median time of a 3,600-position sweep with inertia forces, without start-up."""
    import numpy as np
    from kinepy import System

    def sweep():
        start, system = time.perf_counter(), System()
        bars = [
            system.add_solid("", m, m * (size / 1000) ** 2 / 12, (size / 2, 0))
            for m, size in ((2, 200), (6, 600), (4.5, 450))
        ]
        crank = system.add_revolute(0, bars[0])
        system.add_revolute(bars[0], bars[1], (200, 0))
        system.add_revolute(bars[1], bars[2], (600, 0), (450, 0))
        system.add_revolute(0, bars[2], (500, 0))
        system.pilot(crank)
        system.block(crank)
        system.solve_dynamics(np.linspace(0, math.tau, 3600), math.tau / 20)
        return time.perf_counter() - start

    with open(output, "w") as file:
        file.write(str(statistics.median(sweep() for _ in range(11))))


if __name__ == "__main__":
    globals()[sys.argv[1]](sys.argv[2])
