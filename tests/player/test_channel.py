import pytest

from pvcviz.player.channel import Channel, Receipts


def queue(receipts, *numbers, sender="tab"):
    return {"session": receipts.session, "sender": sender, "events": [[n, n] for n in numbers]}


def test_each_event_is_applied_once_however_messages_overlap():
    receipts, applied = Receipts(), []
    for numbers in ([1], [1, 2, 3], [1, 2], [3, 4]):
        receipts.deliver(queue(receipts, *numbers), applied.append)
    receipts.deliver(queue(receipts, 1, sender="a new player"), applied.append)
    assert applied == [1, 2, 3, 4, 1]


def test_a_run_that_is_cut_short_loses_no_event():
    receipts, applied = Receipts(), []

    def interrupted(event):
        if event == 2:
            raise InterruptedError
        applied.append(event)

    with pytest.raises(InterruptedError):
        receipts.deliver(queue(receipts, 1, 2, 3), interrupted)
    receipts.deliver(queue(receipts, 1, 2, 3), applied.append)
    assert applied == [1, 2, 3]


def test_a_session_that_did_not_get_the_work_back_applies_no_event():
    applied = []
    Receipts().deliver(queue(Receipts(), 1), applied.append)
    assert applied == []


def test_a_restarted_server_applies_just_the_events_that_the_stored_work_lacks():
    former, restarted, applied = Receipts(), Receipts(), []
    former.deliver(queue(former, 1, 2), applied.append)
    assert not restarted.resume({"session": 5, "applied": []})
    assert restarted.resume(former.data())
    restarted.deliver(queue(former, 1, 2, 3), applied.append)
    assert applied == [1, 2, 3]


def test_a_jump_to_the_same_step_is_a_new_jump_and_outdates_earlier_reports():
    channel = Channel()
    channel.go(-1, steps=10)
    report = {"jump": channel.jump, "step": 4}
    channel.note(report, steps=10)
    assert (channel.target, channel.step) == (9, 4)
    channel.go(9, steps=10)
    channel.note(report, steps=10)
    assert channel.step == 9
