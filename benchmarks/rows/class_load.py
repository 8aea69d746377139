"""Thirty visitors on one server, each on their own scenario, while a hard solve runs."""

import random
import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from benchmarks import visitors
from benchmarks.harness import Result, agree, duration
from benchmarks.stepping import step_through, timed_page
from pvcviz import samples
from pvcviz.scenario import Scenario, edits
from pvcviz.scenario.generators import generate
from pvcviz.scenario.share_link import pack
from pvcviz.solving.analysis import analyse

CLASS = 30
VIEWS = ("insert", "bfs", "family", "compare", "") * 2
PAUSE_SECONDS = (2, 6)


def run() -> list[Result]:
    with timed_page() as page, visitors.server() as (port, process):
        _visit(port, CLASS, pause=False)  # loads the views' modules
        alone = _visit(port, 0, pause=False)
        page.goto(f"http://localhost:{port}/family")
        step_alone, marks_alone = step_through(page)
        memory_alone = visitors.megabytes(process)

        hard = replace(generate("regular", 300, degree=5, seed=1), time_limit=600)
        solver = visitors.arrive(port)
        visitors.ask(solver, "", f"s={pack(hard)}")
        with ThreadPoolExecutor(CLASS) as pool:
            classmates = [pool.submit(_visit, port, seat) for seat in range(2, CLASS)]
            time.sleep(PAUSE_SECONDS[1])  # until everyone is at work
            step_together, marks = step_through(page)
            agree(marks, marks_alone, "the marked vertices")
            together = [seconds for classmate in classmates for seconds in classmate.result()]
        memory_together = visitors.megabytes(process)
        solver.ping()  # fails if the hard solve's visitor was dropped, which would end the solve
        solver.close()

    slowest = statistics.quantiles(together, n=20)[-1]
    one, many = statistics.median(alone), statistics.median(together)
    crowd = f"{CLASS} visitors, one on a hard solve"
    return [
        Result(
            "view change",
            crowd,
            f"{duration(many)}; 95% within {duration(slowest)}",
            f"1 visitor: {duration(one)}",
            f"{many / one:.1f}× the time, no error",
        ),
        Result(
            "key press to drawn step",
            crowd,
            duration(step_together),
            f"1 visitor: {duration(step_alone)}",
            f"{step_together / step_alone:.1f}× the time",
        ),
        Result(
            "server memory",
            crowd,
            f"{memory_together:.0f} MB",
            f"1 visitor: {memory_alone:.0f} MB",
            f"{memory_together / memory_alone:.1f}× the memory",
        ),
    ]


def _scenario(seat: int) -> Scenario:
    """The default sample with weights that give each seat a result of its own."""
    sample = samples.load(samples.DEFAULT)
    return edits.set_weights(sample, {v.id: v.weight * (seat + 1) for v in sample.vertices})


def _visit(port: int, seat: int, pause: bool = True) -> list[float]:
    """The time of each change of view. Every page must show this visitor's own result."""
    scenario, chance = _scenario(seat), random.Random(seat)
    expected = analyse(scenario.problem).result.weight
    times = []
    with visitors.arrive(port) as visitor:
        visitors.ask(visitor, "", f"s={pack(scenario)}")
        agree(visitors.result_shown(visitor), expected, f"the result at seat {seat}")
        for view in VIEWS:
            time.sleep(chance.uniform(*PAUSE_SECONDS) if pause else 0)
            start = time.perf_counter()
            visitors.ask(visitor, view)
            agree(visitors.result_shown(visitor), expected, f"the result at seat {seat}")
            times.append(time.perf_counter() - start)
    return times
