import pytest

from pvcviz.player.link import Link


def queue(link, *numbers, sender="tab"):
    return {"session": link.session, "sender": sender, "events": [[n, n] for n in numbers]}


def test_each_event_is_applied_once_however_messages_overlap():
    link, applied = Link(), []
    for numbers in ([1], [1, 2, 3], [1, 2], [3, 4]):
        link.deliver(queue(link, *numbers), applied.append)
    link.deliver(queue(link, 1, sender="a new player"), applied.append)
    assert applied == [1, 2, 3, 4, 1]


def test_a_run_that_is_cut_short_loses_no_event():
    link, applied = Link(), []

    def interrupted(event):
        if event == 2:
            raise InterruptedError
        applied.append(event)

    with pytest.raises(InterruptedError):
        link.deliver(queue(link, 1, 2, 3), interrupted)
    link.deliver(queue(link, 1, 2, 3), applied.append)
    assert applied == [1, 2, 3]


def test_a_restarted_server_does_not_replay_old_events():
    applied = []
    Link().deliver(queue(Link(), 1), applied.append)
    assert applied == []


def test_a_jump_to_the_same_step_is_a_new_jump_and_outdates_earlier_reports():
    link = Link()
    link.go(-1, steps=10)
    report = {"jump": link.jump, "step": 4}
    link.note(report, steps=10)
    assert (link.target, link.step) == (9, 4)
    link.go(9, steps=10)
    link.note(report, steps=10)
    assert link.step == 9
