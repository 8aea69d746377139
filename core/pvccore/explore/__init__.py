"""All that the explorer takes from the solver, beyond the public names, the errors and the events.

None of it is public. It takes networkx graphs, so the explorer never meets a numbered vertex.
"""

from pvccore.approx.methods import CHOICES, resolve_method, rho_of, works_for
from pvccore.audit import audit_against, member_optimum
from pvccore.deadline import Deadline
from pvccore.explore.family_part import reoptimize_part
from pvccore.explore.given_members import try_members
from pvccore.explore.single_runs import (
    check_family_size,
    cover_in_time,
    missed_in_time,
    search_by_colour,
)
from pvccore.explore.witnesses import MissedPaths, missed_by_members, missed_paths, own_paths
from pvccore.family import is_faulty
from pvccore.family.bounds import lemma_2_applies, level_bound
from pvccore.family.members import MAX_MEMBERS
from pvccore.family.size_forecast import Forecast, Size, Sizes, forecast_family, measure_families
from pvccore.graphs import exact_weight
from pvccore.graphs.indexed import plain_name
from pvccore.hardness.gadget import Reduction, TailVertex, reduce_vertex_cover, tail, tail_length
from pvccore.hardness.growth import NOTHING, Growth, Stage, grow
from pvccore.paths.color_coding import AIM, colourful_chance, miss_chance, trials_needed
from pvccore.recording import Event, event_of
from pvccore.reopt.comparisons import on_progress
from pvccore.reopt.guarantee import earned_ratio, ratio_to_bound
from pvccore.rounding import ExactFloat, as_bound, as_number, as_ratio, exact, exact_numbers
