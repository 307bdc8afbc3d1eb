"""The direct stiffness method, in natural deformations.

A member has up to three: its stretch, and the turn of each unhinged end from its chord. A restraint
has one. With `strain = B @ movement`, the stiffness matrix is `B.T @ k @ B`. What is rigid is
imposed as a constraint instead of as a large number, so that bending-only results are exact.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from probgen.mechanics.frames.frame import RIGID, Frame, Mechanism, Member, Triple
from probgen.mechanics.frames.polynomial import Polynomial
from probgen.mechanics.frames.response import RESIDUE, Curve, Field, Response

Array = NDArray[np.float64]

_SINGULAR = 1e-9


@dataclass(frozen=True, slots=True)
class _Span:
    """A member under its own load, as a simple beam held lengthwise at its start."""

    member: Member
    length: float
    cos: float
    sin: float
    axial: Polynomial
    moment: Polynomial


@dataclass(frozen=True, slots=True)
class _System:
    """Three rows for each member and one for each restraint; three columns for each node."""

    strain: Array  # B
    flexibility: Array  # of each row, were its stiffness 1
    initial: Array  # the strain from a member's own load, were its stiffness 1
    stiffness: Array
    loads: Array


def solve(frame: Frame) -> Response:
    """Raises `Mechanism`."""
    spans = [_span(frame, member) for member in frame.members]
    size = max(span.length for span in spans)
    system = _assemble(frame, spans)
    rows = np.array(
        [kept for m in frame.members for kept in (True, not m.hinged[0], not m.hinged[1])]
        + [True] * len(frame.restraints)
    )
    # A joint with nothing but hinges has no rotation of its own, unless a couple tries to turn it.
    columns = system.strain[rows].any(axis=0) | (system.loads != 0)
    columns[0::3] = columns[1::3] = True
    # Rotations are scaled to lengths, so that the rank tests do not depend on the units.
    row_scale = np.array(
        [1.0, size, size] * len(spans) + [size if r.direction[2] else 1.0 for r in frame.restraints]
    )[rows]
    column_scale = np.tile([1.0, 1.0, size], len(frame.nodes))[columns]
    scaled = _System(
        system.strain[np.ix_(rows, columns)] * row_scale[:, None] / column_scale,
        system.flexibility[np.ix_(rows, rows)] * np.outer(row_scale, row_scale),
        system.initial[rows] * row_scale,
        system.stiffness[rows],
        system.loads[columns] / column_scale,
    )
    _refuse_mechanism(scaled.strain, np.repeat(list(frame.nodes), 3)[columns].tolist())
    movement, force = _movements_and_forces(scaled, int(rows[: 3 * len(spans)].sum()))
    movements, forces = np.zeros(len(columns)), np.zeros(len(rows))
    movements[columns] = _without_residue(movement, movement) / column_scale
    forces[rows] = _without_residue(force, np.append(force, scaled.loads)) * row_scale
    residue = RESIDUE * float(np.abs(np.append(force, scaled.loads)).max())
    return _response(frame, spans, movements, forces, residue, len(force) - len(movement))


def _span(frame: Frame, member: Member) -> _Span:
    length, (cos, sin) = frame.length(member), frame.axis(member)
    along = [cos * qx + sin * qy for qx, qy in member.load]
    across = [cos * qy - sin * qx for qx, qy in member.load]
    pull = Polynomial.line(along[0], along[1], length).integral()
    moment = Polynomial.line(across[0], across[1], length).integral().integral()
    axial = Polynomial((pull(length),)) + pull * -1
    return _Span(member, length, cos, sin, axial, moment.between(0, 0, length))


def _assemble(frame: Frame, spans: list[_Span]) -> _System:
    first = {name: 3 * number for number, name in enumerate(frame.nodes)}
    count, freedoms = 3 * len(spans) + len(frame.restraints), 3 * len(first)
    strain, flexibility = np.zeros((count, freedoms)), np.eye(count)
    initial, stiffness, loads = np.zeros(count), np.zeros(count), np.zeros(freedoms)
    for number, span in enumerate(spans):
        member, length, c, s = span.member, span.length, span.cos, span.sin
        rows = slice(3 * number, 3 * number + 3)
        ends = [first[node] + offset for node in (member.start, member.end) for offset in range(3)]
        a, b = s / length, c / length
        strain[rows, ends] = [[-c, -s, 0, c, s, 0], [a, -b, -1, -a, b, 0], [-a, b, 0, a, -b, 1]]
        flexibility[rows, rows] = np.array([[6, 0, 0], [0, 2, 1], [0, 1, 2]]) * length / 6
        slope = span.moment.integral().integral().between(0, 0, length).derivative()
        initial[rows] = span.axial.integral()(length), -slope(0), slope(length)
        stiffness[rows] = member.axial_stiffness, member.bending_stiffness, member.bending_stiffness
        shear = span.moment.derivative()
        pull, near, far = span.axial(0), shear(0), shear(length)
        loads[ends] += c * pull + s * near, s * pull - c * near, 0, -s * far, c * far, 0
    for row, restraint in enumerate(frame.restraints, 3 * len(spans)):
        strain[row, first[restraint.node] : first[restraint.node] + 3] = restraint.direction
        stiffness[row] = restraint.stiffness
    for load in frame.loads:
        loads[first[load.node] : first[load.node] + 3] += load.components
    return _System(strain, flexibility, initial, stiffness, loads)


def _refuse_mechanism(strain: Array, node_of: list[str]) -> None:
    _, sizes, modes = np.linalg.svd(strain)
    free = modes[int((sizes > _SINGULAR).sum()) :]
    if len(free):
        moves = np.abs(free).max(axis=0) > math.sqrt(_SINGULAR)
        raise Mechanism(tuple(dict.fromkeys(n for n, m in zip(node_of, moves, strict=True) if m)))


def _movements_and_forces(system: _System, member_rows: int) -> tuple[Array, Array]:
    rigid = system.stiffness == RIGID
    elastic = ~rigid
    left, sizes, right = np.linalg.svd(system.strain[rigid])
    rank = int((sizes > _SINGULAR).sum())
    allowed = right[rank:].T  # the movements that strain nothing rigid

    k = np.linalg.inv(system.flexibility[np.ix_(elastic, elastic)])
    k *= system.stiffness[elastic][:, None]
    fixed_end = -k @ (system.initial[elastic] / system.stiffness[elastic])
    strain = system.strain[elastic] @ allowed
    amounts = np.linalg.solve(
        strain.T @ k @ strain, allowed.T @ system.loads - strain.T @ fixed_end
    )
    forces = np.zeros(len(rigid))
    forces[elastic] = k @ strain @ amounts + fixed_end

    unbalanced = system.loads - system.strain.T @ forces
    carried = left[:, :rank] @ (right[:rank] @ unbalanced / sizes[:rank])
    if (self_stress := left[:, rank:]).size:
        # Rigid members share what statics leaves open as if they were all equally stiff.
        yields = (np.arange(len(rigid)) < member_rows)[rigid]
        flexibility = system.flexibility[np.ix_(rigid, rigid)] * yields
        gap = self_stress.T @ (flexibility @ carried + system.initial[rigid])
        carried -= (
            self_stress @ np.linalg.lstsq(self_stress.T @ flexibility @ self_stress, gap, None)[0]
        )
    forces[rigid] = carried
    return allowed @ amounts, forces


def _without_residue(values: Array, kind: Array) -> Array:
    return np.where(np.abs(values) > RESIDUE * np.abs(kind).max(), values, 0.0)


def _response(
    frame: Frame, spans: list[_Span], moved: Array, forces: Array, residue: float, redundancy: int
) -> Response:
    size = max(span.length for span in spans)
    # With everything else rigid, the movement that a residue of force would cause is residue too.
    slack = residue * 1e-3 * min(_compliances(frame, spans), default=0.0)
    movements: dict[str, Triple] = {
        name: (
            x * (abs(x) > slack) + 0.0,
            y * (abs(y) > slack) + 0.0,
            t * (abs(t) * size > slack) + 0.0,
        )
        for name, (x, y, t) in zip(frame.nodes, moved.reshape(-1, 3).tolist(), strict=True)
    }
    reach = max(
        slack, RESIDUE * max(max(abs(x), abs(y), abs(t) * size) for x, y, t in movements.values())
    )
    residues: dict[Field, float] = {
        "N": residue,
        "Q": residue,
        "M": residue * size,
        "u": reach,
        "v": reach,
    }
    ends = forces[: 3 * len(spans)].reshape(-1, 3).tolist()
    along = [_along(span, movements, *end) for span, end in zip(spans, ends, strict=True)]
    curves = {
        field: tuple(
            Curve(span.length, fields[field].without_residue(span.length, small), small)
            for span, fields in zip(spans, along, strict=True)
        )
        for field, small in residues.items()
    }
    reactions = tuple((0.0 - forces[3 * len(spans) :]).tolist())
    return Response(frame, reactions, movements, curves, redundancy)


def _compliances(frame: Frame, spans: list[_Span]) -> list[float]:
    found = [1 / restraint.stiffness for restraint in frame.restraints]
    for span in spans:
        found += (
            span.length / span.member.axial_stiffness,
            span.length**3 / span.member.bending_stiffness,
        )
    return [compliance for compliance in found if compliance]


def _along(
    span: _Span, movements: dict[str, Triple], pull: float, near: float, far: float
) -> dict[Field, Polynomial]:
    member, length, c, s = span.member, span.length, span.cos, span.sin
    axial = span.axial + Polynomial((pull,))
    moment = span.moment.between(near, far, length)
    (x0, y0, _), (x1, y1, _) = movements[member.start], movements[member.end]
    stretch = axial.integral() * (1 / member.axial_stiffness)
    sag = moment.integral().integral() * (1 / member.bending_stiffness)
    return {
        "N": axial,
        "Q": moment.derivative(),
        "M": moment,
        "u": stretch.between(c * x0 + s * y0, c * x1 + s * y1, length),
        "v": sag.between(c * y0 - s * x0, c * y1 - s * x1, length),
    }
