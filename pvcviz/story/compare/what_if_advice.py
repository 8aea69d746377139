"""What to say, and what to try next, when no weight changes the winner."""

from pvccore.explore import exact
from pvcviz.solving.what_if import Baseline, Curve, Lead
from pvcviz.story.language import SIDES, Rich, count, rich

# How many of the heaviest vertex S² must trail by, before a search is not worth the wait.
_FAR = 5


def far_behind(baseline: Baseline) -> Rich:
    """Why one weight is unlikely to make S² win, or nothing. It is so on most large networks."""
    gap = exact(baseline.s2) - exact(baseline.s1)
    heaviest = max(exact(weight) for _, weight in baseline.problem.weights)
    if gap <= _FAR * heaviest:
        return ()
    return rich(
        "S² weighs {gap} more than S¹, and no vertex weighs more than {heaviest}. One weight is "
        "unlikely to close that gap, so no other vertex was searched.",
        gap=gap,
        heaviest=heaviest,
    )


def no_win(baseline: Baseline, curve: Curve, name: Rich, lead: Lead | None, other: Rich) -> Rich:
    """Nothing, if the side that is behind wins somewhere on `curve`. `other` names the lead."""
    rival, samples = baseline.rival, curve.samples
    if len(samples) < 2 or any(sample.winner == rival for sample in samples):
        return ()
    gap = min(abs(exact(sample.s1) - exact(sample.s2)) for sample in samples)
    return rich(
        "**{side} wins at none of the {weights} tried** for {v}, from {first} to {last}. "
        "At best it "
        + ("loses by {gap}. " if gap else "ties. ")
        + _what_to_try(baseline, curve, lead),
        v=name,
        side=SIDES[rival],
        weights=count(samples, "weight"),
        first=samples[0].weight,
        last=samples[-1].weight,
        gap=gap,
        other=other,
    )


def _what_to_try(baseline: Baseline, curve: Curve, lead: Lead | None) -> str:
    is_exact = baseline.problem.approx == "exact"
    if lead is not None and lead.sample.winner == baseline.rival:
        return "Choose vertex {other} instead."
    if baseline.rival == 1 and is_exact:
        return "With the exact solver as A_ρ, S² never loses. Choose another A_ρ under Settings."
    if baseline.rival == 2 and all(s.s1 <= curve.optimum(s)[1] for s in curve.samples):
        other = "Attach" if far_behind(baseline) else "Try another vertex, or attach"
        return (
            f"S¹ is optimal at each of them, so nothing can beat it. {other} the insertion "
            "elsewhere."
        )
    if baseline.rival == 2 and not is_exact:
        return "Choose “exact” as A_ρ under Settings: S² then never loses."
    return "Try another vertex, or keep one weight and then change a second."
