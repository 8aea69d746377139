"""k-path vertex covers, and their repair after an insertion."""

from pvccore.audit import Audit, audit_family
from pvccore.cover import Cover
from pvccore.exact import min_cover

__all__ = [
    "Audit",
    "Cover",
    "audit_family",
    "min_cover",
]
