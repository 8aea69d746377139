import pytest

from pvcviz.player.channel import Channel


def queue(channel, *numbers, sender="tab"):
    return {"session": channel.session, "sender": sender, "events": [[n, n] for n in numbers]}


def test_each_event_is_applied_once_however_messages_overlap():
    channel, applied = Channel(), []
    for numbers in ([1], [1, 2, 3], [1, 2], [3, 4]):
        channel.deliver(queue(channel, *numbers), applied.append)
    channel.deliver(queue(channel, 1, sender="a new player"), applied.append)
    assert applied == [1, 2, 3, 4, 1]


def test_a_run_that_is_cut_short_loses_no_event():
    channel, applied = Channel(), []

    def interrupted(event):
        if event == 2:
            raise InterruptedError
        applied.append(event)

    with pytest.raises(InterruptedError):
        channel.deliver(queue(channel, 1, 2, 3), interrupted)
    channel.deliver(queue(channel, 1, 2, 3), applied.append)
    assert applied == [1, 2, 3]


def test_a_restarted_server_does_not_replay_old_events():
    applied = []
    Channel().deliver(queue(Channel(), 1), applied.append)
    assert applied == []


def test_a_jump_to_the_same_step_is_a_new_jump_and_outdates_earlier_reports():
    channel = Channel()
    channel.go(-1, steps=10)
    report = {"jump": channel.jump, "step": 4}
    channel.note(report, steps=10)
    assert (channel.target, channel.step) == (9, 4)
    channel.go(9, steps=10)
    channel.note(report, steps=10)
    assert channel.step == 9
