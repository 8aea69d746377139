"""k-path vertex covers, and their repair after an insertion."""

from pvccore.approx import approximate_cover
from pvccore.audit import Audit, audit_family
from pvccore.cover import Cover
from pvccore.exact import min_cover
from pvccore.family import good_family
from pvccore.graphs.levels import bfs_levels
from pvccore.local import Repair, repair
from pvccore.paths import find_path, is_cover
from pvccore.reopt.result import Candidate, Reoptimization
from pvccore.reopt.weighted import reoptimize
from pvccore.steps import Recorder, Step
from pvccore.unweighted import UnweightedReoptimization, reoptimize_unweighted

__all__ = [
    "Audit",
    "Candidate",
    "Cover",
    "Recorder",
    "Reoptimization",
    "Repair",
    "Step",
    "UnweightedReoptimization",
    "approximate_cover",
    "audit_family",
    "bfs_levels",
    "find_path",
    "good_family",
    "is_cover",
    "min_cover",
    "reoptimize",
    "reoptimize_unweighted",
    "repair",
]
