import socket

import pytest

from pvcviz.views.shell.launch import _read, launch, server_flags


def test_by_default_the_settings_file_alone_decides_where_the_app_listens():
    assert server_flags(None, None, browser=True) == []


@pytest.mark.parametrize(
    ("host", "allowed"), [("127.0.0.1", []), ("0.0.0.0", ["*"]), ("lab.test", ["lab.test"])]
)
def test_other_host_names_are_accepted_only_when_serving_others(host, allowed):
    flags = server_flags(None, host, browser=True)
    assert flags == [f"--server.address={host}", *(f"--server.allowedHosts={h}" for h in allowed)]


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(ValueError, match=f"cannot listen on localhost:{port}"):
            launch(None, port, None, browser=False)


def test_a_missing_file_is_named_before_the_server_starts(tmp_path):
    with pytest.raises(ValueError, match=r"nothing\.csv: .*No such file"):
        launch(tmp_path / "nothing.csv", None, None, browser=False)


def test_a_name_that_the_locale_cannot_decode_reaches_the_page_as_text(tmp_path):
    path = tmp_path / "граф.txt".encode().decode("ascii", "surrogateescape")
    path.write_text("1 2 3\n2 3 1\n3 1 2\n")  # doubted, so the page names the file and asks
    assert _read(path, None).name == "граф.txt"
