"""Whether a scheme or a plan, drawn across a page, leaves its points far enough apart to tell."""

import math
from itertools import combinations

from probgen.mechanics.linkages.chain import Mechanism
from probgen.mechanics.linkages.equations import Spot
from probgen.mechanics.linkages.plan_figure import PlanFigure, extent
from probgen.mechanics.linkages.positions import Pose
from probgen.mechanics.linkages.topology import FRAME
from probgen.mechanics.linkages.vectors import distance_to_segment, dot, unit

# Shares of the drawing's longer side, which is 85 to 150 mm on paper.
_POINTS_APART = 0.045
_CORNERS_APART = 0.015  # the end of a normal or a Coriolis part, from anything else
_JOINT_CLEARANCE = 0.045
_SAME = 1e-9
_NARROWEST = math.cos(math.radians(12))  # between two links at a hinge


def plan_is_legible(figure: PlanFigure) -> bool:
    """Points that move as one share a place and a label; any others must stand apart."""
    if not (size := figure.extent):
        return False
    places = [(0j, True), *((at / size, isinstance(n, Spot)) for n, at in figure.nodes.items())]
    for (one, main), (other, also) in combinations(places, 2):
        if _SAME < abs(one - other) < (_POINTS_APART if main and also else _CORNERS_APART):
            return False
    return True


def scheme_is_legible(mechanism: Mechanism, pose: Pose) -> bool:
    """No point lies on or beside a link that it does not belong to, and no two links fold up."""
    points = {name: pose.points[name] for name in mechanism.shown_points}
    room = _JOINT_CLEARANCE * extent(points.values())
    # A block belongs on the link that guides it.
    guided = {(carrier, mechanism.points_of[link][0]) for link, carrier in mechanism.slides}
    leaving: dict[str, list[tuple[int, complex]]] = {name: [] for name in points}
    if any(abs(one - other) < room for one, other in combinations(points.values(), 2)):
        return False
    for link, names in mechanism.points_of.items():
        strangers = [at for n, at in points.items() if n not in names and (link, n) not in guided]
        for first, second in combinations(names if link != FRAME else (), 2):
            start, end = points[first], points[second]
            if any(distance_to_segment(at, start, end) < room for at in strangers):
                return False
            leaving[first].append((link, unit(end - start)))
            leaving[second].append((link, unit(start - end)))
    return not any(
        link != other_link and dot(way, other) > _NARROWEST
        for ways in leaving.values()
        for (link, way), (other_link, other) in combinations(ways, 2)
    )
