"""Slips that can be named in any problem, from the ratio of an answer to its right value."""

import math

from probgen.bank.problem import Step

_DECADES = range(-15, 16)


def slip_in(answer: float, right: float, step: Step) -> str:
    """The reason code of the slip that turns `right` into `answer`, or ""."""
    if not answer or not right or step.choices:
        return ""
    ratio = answer / right
    if not 0 < abs(ratio) < math.inf:
        return ""
    decades = round(math.log10(abs(ratio)))
    slips = [("sign", -1.0)]
    if decades and decades in _DECADES:
        slips.append(("power-of-ten", 10.0**decades))
    slips += [("two-pi", math.tau), ("two-pi", 1 / math.tau)]
    if step.unit.text in ("deg", "rad"):
        slips.append(("unit", math.radians(1) if step.unit.text == "deg" else math.degrees(1)))
    found = next((reason for reason, by in slips if is_near(answer / by, right, step)), "")
    # Under a tolerance that takes in zero, any small answer would pass for a slip.
    return "" if found and is_near(0.0, right, step) else found


def is_near(answer: float, due: float, step: Step) -> bool:
    """Within the step's tolerance. Most answers are so far off that no exact limit is needed."""
    tolerance = step.tolerance
    margin = (tolerance.relative + 1e-9) * abs(due) + tolerance.absolute
    if not tolerance.digits and abs(answer - due) > 2 * margin:
        return False
    return tolerance.accepts(due, answer)
