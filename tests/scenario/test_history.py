from pvcviz.scenario import Scenario, Vertex, history
from pvcviz.scenario.history import History

A, B, C, D = (Scenario((Vertex(name),)) for name in "abcd")


def test_undo_and_redo_walk_the_edits_and_stop_at_the_ends():
    latest = History(A).edited(B).edited(C)
    assert latest.undone().present == B
    assert latest.undone().undone().undone().present == A
    assert latest.undone().undone().redone().redone().redone() == latest


def test_an_edit_after_undo_ends_the_redo():
    assert History(A).edited(B).undone().edited(C) == History(C, (A,))


def test_an_edit_that_changes_nothing_is_not_a_step():
    assert History(A).edited(B).edited(Scenario((Vertex("b"),))).past == (A,)


def test_the_oldest_edits_are_forgotten_but_never_the_last(monkeypatch):
    monkeypatch.setattr(history, "MAX_EDITS", 2)
    assert History(A).edited(B).edited(C).edited(D).past == (B, C)
    monkeypatch.setattr(history, "MAX_ITEMS", 0)
    assert History(A).edited(B).edited(C).past == (B,)
