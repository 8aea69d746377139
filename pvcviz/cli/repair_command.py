"""`pvcviz repair`: the local repair, after any change."""

from pvccore import Cover, repair
from pvccore.explore import Deadline
from pvcviz.cli.graph_pair import Insertion
from pvcviz.cli.output import SetPrinter, print_facts, print_json
from pvcviz.cli.progress import progress
from pvcviz.cli.solve_command import standing
from pvcviz.cli.stored_cover import proven_for, read_old_cover


def report(change: Insertion, cover_file: str | None, time_limit: float, as_json: bool) -> None:
    old, new, k = change.old, change.new, change.settings.k
    old_cover: Cover | list[str] | None
    with progress(f"Repairing, for at most {time_limit:g} s"):
        deadline, notes = Deadline(time_limit), list[str]()
        if cover_file is None:
            old_cover = change.measure_stored_cover(deadline.share(1 / 2), weighted=True)
        else:
            old_cover, notes = read_old_cover(cover_file, old, k)
        result = repair(old, new, k, old_cover, time_limit=deadline.time_limit)
    notes += change.notes
    names, old_names = SetPrinter(new), SetPrinter(old)
    if as_json:
        print_json(
            {
                "k": k,
                "weight": result.weight,
                "lower_bound": result.lower_bound,
                "optimal": result.optimal,
                "guarantee": result.guarantee,
                "proven_for": proven_for(new, k),
                "cover": names.ids(result.cover),
                "added": names.ids(result.added),
                "removed": old_names.ids(result.removed),
                "notes": notes,
                "doubts": change.doubts,
            }
        )
        return
    facts = {
        "method": f"the local repair (beyond the paper), k = {k}",
        "added": names.text(result.added),
        "removed": old_names.text(result.removed),
        "weight": standing(result),
        "cover": names.text(result.cover),
    }
    print_facts(facts, notes)
