"""A job of the Lab as text, for a browser to keep.

The text holds what cannot be had again at once: a search's position, and a sweep's measurements.
What a hunt has found is solved afresh from its graph.
"""

import json
from dataclasses import asdict, is_dataclass, replace
from functools import cache
from types import UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

from pvccore.errors import InputError
from pvcviz.lab.experiment import Measurement, Row, Sweep
from pvcviz.lab.hunting import Failure, HuntState
from pvcviz.lab.origin import Origin
from pvcviz.lab.sketch import Sketch
from pvcviz.lab.worst import RatioSearch, Spot
from pvcviz.scenario.generators import WEIGHTS
from pvcviz.scenario.share_link import pack, unpack

Job = HuntState | RatioSearch | Sweep
T = TypeVar("T")

VERSION = 1
_SOURCE = "the run stored in this browser"
_MOST_VERTICES = 40  # no search makes a larger graph


def as_text(job: Job) -> str:
    found: object = None
    if isinstance(job, HuntState):
        if failure := job.failure:
            found = [asdict(failure.sketch), failure.first_order, failure.passed]
        job = replace(job, failure=None)
    elif isinstance(job, RatioSearch):
        spots = [spot and asdict(spot.sketch) for spot in (job.here, job.summit)]
        found = [*spots, [[pack(find.scenario), find.step] for find in job.finds]]
        job = replace(job, here=None, summit=None, finds=())
    else:
        found = [[row.measured and asdict(row.measured), row.refusal] for row in job.rows]
        job = replace(job, rows=())
    stored = {"version": VERSION, "job": asdict(job), "found": found}
    return json.dumps(stored, separators=(",", ":"), default=sorted)


def from_text(kind: type[T], text: str) -> T:
    """The inverse of `as_text`. Any other text raises InputError."""
    try:
        stored = json.loads(text)
        if stored["version"] != VERSION:
            raise ValueError(stored["version"])
        job = _typed(kind, stored["job"])
        if isinstance(job, HuntState):
            found = stored["found"]
            job = replace(job, failure=None if found is None else _failure(job, *found))
        elif isinstance(job, RatioSearch):
            job = _with_finds(job, *stored["found"])
        else:
            job = _with_rows(job, stored["found"])
        if not 0 <= job.progress <= 1:
            raise ValueError(job.progress)
    except (ArithmeticError, LookupError, RecursionError, TypeError, ValueError):
        raise InputError(f"{_SOURCE} is damaged, or from a newer pvcviz") from None
    restored: T = job
    return restored


def beginning(job: Job) -> Job:
    """The job before its first step: its settings alone."""
    if isinstance(job, HuntState):
        return HuntState(job.k, job.as_printed, job.seed, job.trials, origin=job.origin)
    if isinstance(job, RatioSearch):
        return RatioSearch(job.k, job.approx, job.seed, job.steps, origin=job.origin)
    return replace(job, rows=())


def _failure(hunt: HuntState, stored: object, first_order: object, passed: object) -> Failure:
    sketch = _sketch(stored, hunt.origin)
    if (fault := hunt.fault_of(sketch)) is None:
        raise ValueError("it is no counterexample")
    return Failure(sketch, fault, _typed(int, first_order), _typed(int, passed))


def _with_finds(search: RatioSearch, here: object, summit: object, finds: object) -> RatioSearch:
    def spot(stored: object) -> Spot | None:
        return None if stored is None else search.spot_at(_sketch(stored, search.origin))

    records = []
    for packed, step in _typed(list, finds):
        scenario = unpack(_typed(str, packed), _SOURCE)
        _check_order(len(scenario.vertices))
        find = search.measured(scenario, _typed(int, step))
        if not find.optimum:
            raise ValueError("it has no ratio")
        records.append(find)
    return replace(search, here=spot(here), summit=spot(summit), finds=tuple(records))


def _with_rows(sweep: Sweep, stored: object) -> Sweep:
    if sweep.base.weights not in WEIGHTS:
        raise ValueError(sweep.base.weights)
    rows = (
        Row(sweep.recipe_of(place), _typed(Measurement | None, measured), _typed(str, refusal))
        for place, (measured, refusal) in enumerate(_typed(list, stored))
    )
    return replace(sweep, rows=tuple(rows))


def _sketch(stored: object, origin: Origin | None) -> Sketch:
    sketch: Sketch = _typed(Sketch, stored)
    _check_order(sketch.order)
    named = sketch.inserted.union(*sketch.edges)
    if origin is None:
        fits = len(sketch.inserted) <= 3
    else:
        fits = (sketch.order, sketch.inserted) == (origin.sketch.order, origin.sketch.inserted)
    if not fits or not named <= set(range(sketch.order)):
        raise ValueError("it is no sketch")
    return sketch


def _check_order(order: int) -> None:
    if order > _MOST_VERTICES:
        raise ValueError(order)


def _typed(kind: Any, value: Any) -> Any:
    """The JSON `value` as a `kind`. Only dataclasses that `kind` names are built."""
    if get_origin(kind) in (Union, UnionType):  # each is "something | None"
        return None if value is None else _typed(get_args(kind)[0], value)
    if get_origin(kind) in (tuple, frozenset):
        return get_origin(kind)(_typed(get_args(kind)[0], item) for item in _typed(list, value))
    if isinstance(kind, type) and is_dataclass(kind):
        kinds = _field_kinds(kind)
        return kind(**{name: _typed(kinds[name], v) for name, v in _typed(dict, value).items()})
    if type(value) is not kind and (kind, type(value)) != (float, int):
        raise TypeError(kind)
    return value


_field_kinds = cache(get_type_hints)
