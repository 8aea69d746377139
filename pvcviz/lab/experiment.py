"""A sweep of one parameter over a generator, with a row of measurements for each instance."""

import time
from dataclasses import dataclass, replace
from random import Random
from typing import Any, Self

from pvccore import Cover, min_cover, reoptimize, repair
from pvccore.errors import InputError, LimitError
from pvccore.explore import ratio_to_bound
from pvcviz.export.spreadsheet import table_csv
from pvcviz.lab.resumable import check_whole
from pvcviz.scenario import Problem, Scenario, edits
from pvcviz.scenario.generators import GENERATORS, generate

PARAMETERS = {"n": "n", "k": "k", "c": "c", "degree": "Δ"}
MAX_ROWS = 2_000


@dataclass(frozen=True)
class Recipe:
    """All that decides an instance: the generator draws G_N, and c of its vertices are inserted."""

    generator: str = "regular"
    n: int = 20
    k: int = 3
    c: int = 2
    degree: int = 3
    weights: str = "random"
    seed: int = 0
    approx: str = "auto"
    as_printed: bool = False
    max_members: int = Scenario.max_members
    time_limit: float = Scenario.time_limit

    def scenario(self, *, layout: bool = True) -> Scenario:
        graph = generate(
            self.generator,
            self.n,
            degree=self.degree,
            weights=self.weights,
            seed=self.seed,
            k=self.k,
            layout=layout,
        )
        if not 1 <= self.c <= len(graph.vertices):
            raise InputError(f"cannot insert {self.c} of {len(graph.vertices)} vertices")
        order = [v.id for v in graph.vertices]
        Random(f"inserted {self.seed}").shuffle(order)
        return replace(
            edits.mark_inserted(graph, order[: self.c]),
            title=f"{graph.title}, seed {self.seed}",
            approx=self.approx,
            as_printed=self.as_printed,
            max_members=self.max_members,
            time_limit=self.time_limit,
        )


@dataclass(frozen=True)
class Trial:
    """Construct-Sol on a whole family. `s1` and `s2` are the weights of the lightest S¹ and S²."""

    members: int
    s1: int
    s2: int
    seconds: float

    @property
    def weight(self) -> int:
        return min(self.s1, self.s2)

    @property
    def winner(self) -> str:
        return "tie" if self.s1 == self.s2 else "S¹" if self.s1 < self.s2 else "S²"


@dataclass(frozen=True)
class Measurement:
    """Both methods from one old cover, in processor time. `trial` is None past a limit."""

    old_cover: tuple[str, ...]
    trial: Trial | None
    repair_weight: int
    repair_seconds: float
    lower_bound: int
    proven: bool

    @property
    def ratio(self) -> float | None:
        return self._ratio(self.trial.weight) if self.trial else None

    @property
    def repair_ratio(self) -> float | None:
        return self._ratio(self.repair_weight)

    def _ratio(self, weight: int) -> float | None:
        ratio = ratio_to_bound(weight, self.lower_bound)
        return None if ratio is None else float(ratio)


@dataclass(frozen=True)
class Row:
    """One instance. Where it could not be built, or Construct-Sol gave up, `refusal` says why."""

    recipe: Recipe
    measured: Measurement | None = None
    refusal: str = ""

    def scenario(self) -> Scenario:
        old_cover = self.measured.old_cover if self.measured else None
        return replace(self.recipe.scenario(), old_cover=old_cover)


@dataclass(frozen=True)
class Sweep:
    """Each of `values` meets the same `repeats` seeds, counted up from the base's."""

    base: Recipe
    parameter: str
    values: tuple[int, ...]
    repeats: int = 10
    rows: tuple[Row, ...] = ()

    def __post_init__(self) -> None:
        check_whole("the number of instances for each value", self.repeats, least=1)
        if self.parameter not in PARAMETERS:
            raise InputError(f"cannot sweep {self.parameter!r}; try {', '.join(PARAMETERS)}")
        if not self.values:
            raise InputError("the sweep has no values: its end lies before its start")
        if self.total > MAX_ROWS:
            raise LimitError(f"a sweep takes at most {MAX_ROWS:,} instances, not {self.total:,}")
        if self.base.generator not in generators_for(self.parameter):
            sign = PARAMETERS[self.parameter]
            raise InputError(f"the {self.base.generator} generator has no {sign} to sweep")

    @property
    def total(self) -> int:
        return len(self.values) * self.repeats

    @property
    def done(self) -> bool:
        return len(self.rows) >= self.total

    @property
    def progress(self) -> float:
        return len(self.rows) / self.total

    def recipe_of(self, row: int) -> Recipe:
        # Seed by seed, so that a sweep that is stopped early still spans every value.
        repeat, position = divmod(row, len(self.values))
        changes: dict[str, Any] = {self.parameter: self.values[position]}
        return replace(self.base, seed=self.base.seed + repeat, **changes)

    def step(self) -> Self:
        recipe = self.recipe_of(len(self.rows))
        try:
            row = Row(recipe, *measure(recipe.scenario(layout=False)))
        except InputError as error:
            row = Row(recipe, refusal=str(error))
        return replace(self, rows=(*self.rows, row))

    def value_of(self, row: Row) -> int:
        value: int = getattr(row.recipe, self.parameter)
        return value

    def sign(self, parameter: str) -> str:
        """What `parameter` is called. Some generators set the mean degree, which is not Δ."""
        is_mean = parameter == "degree" and "Mean" in (GENERATORS[self.base.generator].degree or "")
        return "mean degree" if is_mean else PARAMETERS[parameter]

    def describe(self, row: Row) -> str:
        text = f"{self.sign(self.parameter)} = {self.value_of(row)}, seed {row.recipe.seed}"
        if row.measured is None:
            return text
        relation = "" if row.measured.proven else "at least "
        trial, local = row.measured.trial, f"local repair {row.measured.repair_weight}"
        results = f"Construct-Sol {trial.weight}, {local}" if trial else local
        return f"{text}: {results}, optimum {relation}{row.measured.lower_bound}"

    def csv(self) -> bytes:
        rows = sorted(self.rows, key=self.value_of)
        return table_csv((*_SETTINGS, *_FIGURES, "refused", *_REPAIR), map(_cells, rows))


def generators_for(parameter: str) -> list[str]:
    """The generators that heed `parameter`."""
    return [
        kind
        for kind, generator in GENERATORS.items()
        if (generator.sized or parameter != "n") and (generator.degree or parameter != "degree")
    ]


def measure(scenario: Scenario) -> tuple[Measurement, str]:
    """The figures, and why Construct-Sol has none, if so."""
    problem = scenario.problem
    old, new, k, limit = problem.old_graph(), problem.new_graph(), problem.k, problem.time_limit
    old_cover = min_cover(old, k, time_limit=limit)
    started = time.process_time()
    local = repair(old, new, k, old_cover, time_limit=limit)
    seconds = time.process_time() - started
    try:
        (trial, bound), refusal = _trial(problem, old_cover), ""
    except LimitError as error:
        trial, bound, refusal = None, 0, str(error)
    optimum = min_cover(new, k, time_limit=limit)
    lower_bound = max(optimum.lower_bound, local.lower_bound, bound)
    measured = Measurement(
        old_cover=tuple(v for v in old if v in old_cover.vertices),
        trial=trial,
        repair_weight=int(local.weight),  # generators give whole weights
        repair_seconds=round(seconds, 6),
        lower_bound=int(lower_bound),
        proven=min(optimum.weight, local.weight, (trial or local).weight) <= lower_bound,
    )
    return measured, refusal


def _trial(problem: Problem, old_cover: Cover) -> tuple[Trial, float]:
    """Construct-Sol's figures, and the lower bound that it proved."""
    graphs, started = problem.graphs(), time.process_time()
    result = reoptimize(*graphs, old_cover, **problem.settings)
    seconds = time.process_time() - started
    if not result.complete:  # its size, time and winner would be those of a part of the family
        raise LimitError("time ran out before every member was tried. Raise the time limit")
    s1, s2 = map(min, zip(*result.weights, strict=True))
    return Trial(len(result.family), int(s1), int(s2), round(seconds, 6)), result.lower_bound


_SETTINGS = ("generator", "n", "k", "c", "degree", "weights", "seed", "approx", "as_printed")
_FIGURES = ("members", "s1", "s2", "winner", "weight", "lower_bound", "proven", "ratio", "seconds")
_REPAIR = ("repair_weight", "repair_ratio", "repair_seconds")


def _cells(row: Row) -> list[object]:
    settings = {name: getattr(row.recipe, name) for name in _SETTINGS}
    generator = GENERATORS[row.recipe.generator]
    if not generator.degree:
        settings["degree"] = None
    if not generator.sized:
        settings["n"] = None
    trial = row.measured and row.measured.trial
    figures = (getattr(trial, name, getattr(row.measured, name, None)) for name in _FIGURES)
    local = (getattr(row.measured, name, None) for name in _REPAIR)
    return [*settings.values(), *figures, row.refusal, *local]
