"""`pvcviz info`: what a file holds, and how it was read."""

from pvccore.explore import as_number, exact_weight
from pvcviz.cli.output import print_facts, print_json
from pvcviz.cli.sources import Source
from pvcviz.formats import FORMATS
from pvcviz.story.language import number


def report(source: Source, as_json: bool) -> None:
    reading, scenario = source.reading, source.scenario
    graph = reading.graph
    exact = sum(exact_weight(vertex, weight) for vertex, weight in graph.nodes(data="weight"))
    total = as_number(exact)
    inserted = sum(marked for _, marked in graph.nodes(data="inserted", default=False))
    degree = max((degree for _, degree in graph.degree), default=0)
    if as_json:
        print_json(
            {
                "format": reading.format,
                "vertices": len(graph),
                "edges": graph.number_of_edges(),
                "total_weight": total,
                "weight_source": reading.weight_source,
                "weight_choices": reading.weight_choices,
                "max_degree": degree,
                "inserted": inserted,
                "k": scenario.k if scenario else None,
                "notes": reading.notes,
                "doubts": source.doubts,
            }
        )
        return
    facts = {
        "format": FORMATS[reading.format],
        "vertices": f"{len(graph):,}" + (f", {inserted:,} of them inserted" if inserted else ""),
        "edges": f"{graph.number_of_edges():,}",
        "largest degree": f"{degree:,}",
        "total weight": f"{number(total)}; {reading.weight_account}",
    }
    if others := [name for name in reading.weight_choices if name != reading.weight_source]:
        facts["--weight can be"] = ", ".join(others)
    if scenario:
        facts |= {"k": str(scenario.k)} | ({"title": scenario.title} if scenario.title else {})
    print_facts(facts, reading.notes)
