"""Which addresses the server prints, which hosts it lets in, and which links fit a QR code."""

from socket import AF_INET, AF_INET6
from types import SimpleNamespace

import psutil
import pytest
import streamlit as st
from streamlit import net_util
from streamlit.testing.v1 import AppTest

from pvccore.errors import InputError
from pvcviz import samples
from pvcviz.scenario.share_link import share_link
from pvcviz.views.serving import addresses, startup
from pvcviz.views.shell.launch import server_flags
from pvcviz.views.shell.link_panel import QR_CAPACITY, qr_code


@pytest.fixture
def laptop(monkeypatch):
    """A made-up machine that serves a class. Gives its settings and interfaces, to change."""
    interfaces = {
        "lo": ["127.0.0.1", "::1"],
        "docker0": ["172.17.0.1"],
        "eth0": ["10.0.0.7"],
        "eth1": ["169.254.3.4"],
        "wlan0": ["fe80::1%wlan0", "fd00::20", "192.168.1.20"],
    }
    settings = {"server.address": "0.0.0.0", "server.allowedHosts": ["*"], "server.port": 8501}

    def entry(address):
        return SimpleNamespace(family=AF_INET6 if ":" in address else AF_INET, address=address)

    real = st.get_option
    monkeypatch.setattr(st, "get_option", lambda key: settings.get(key) or real(key))
    monkeypatch.setattr(psutil, "net_if_stats", lambda: {"eth0": SimpleNamespace(isup=False)})
    monkeypatch.setattr(
        psutil, "net_if_addrs", lambda: {k: list(map(entry, v)) for k, v in interfaces.items()}
    )
    for name in ("get_external_ip", "get_internal_ip"):
        monkeypatch.setattr(net_util, name, lambda: pytest.fail("an address was looked up"))
    return SimpleNamespace(settings=settings, interfaces=interfaces)


def test_students_get_the_real_networks_address_first(laptop):
    assert startup.welcome().splitlines()[1:] == [
        "  On this computer:   http://localhost:8501",
        "  Students type:      http://192.168.1.20:8501  (wlan0)",
        "  or:                 http://172.17.0.1:8501  (docker0)",
    ]
    laptop.settings["server.address"] = "::"
    assert list(addresses.class_urls())[1] == "http://[fd00::20]:8501"


def test_a_machine_on_no_network_says_so(laptop):
    del laptop.interfaces["wlan0"], laptop.interfaces["docker0"]
    assert "on no network" in startup.welcome()


@pytest.mark.parametrize("host", ["localhost", "127.0.0.1", "::1"])
def test_a_server_on_loopback_offers_students_nothing(laptop, host):
    laptop.settings["server.address"] = host
    assert "Students" not in startup.welcome()


def test_a_link_at_localhost_is_offered_at_the_students_address(laptop):
    app = AppTest.from_string(
        "from pvcviz.views.shell import link_panel\n"
        "link_panel.draw('http://localhost:8501/bfs?s=abc')",
        default_timeout=120,
    ).run()
    assert "http://192.168.1.20:8501/bfs?s=abc" in app.get("bidi_component")[0].proto.json


@pytest.mark.parametrize(
    ("host", "given", "name"),
    [
        (None, "Course.Example.edu:8443", "course.example.edu"),
        ("0.0.0.0", "bücher.test", "xn--bcher-kva.test"),
        ("::1", "[fd00::1]", "fd00::1"),
    ],
)
def test_the_proxys_name_is_allowed_beside_loopback_only(host, given, name):
    flags = server_flags(None, host, True, given)
    allowed = [flag.split("=")[1] for flag in flags if "allowedHosts" in flag]
    assert allowed == [name, "localhost", "127.0.0.1", "::1"]


@pytest.mark.parametrize("given", ["", ".", "*", "*.test", "https://a.test/x", "a.test,b", "a..b"])
def test_a_proxy_host_that_is_no_name_is_refused(given):
    with pytest.raises(InputError, match="--proxy-host takes one host name"):
        server_flags(None, None, True, given)


def test_all_samples_but_one_fit_a_qr_code_and_the_limit_is_exact():
    def link(name):
        return share_link("https://course.example.edu/pvcviz/compare", samples.load(name), 0, {})

    assert [name for name in samples.names() if len(link(name)) > QR_CAPACITY] == ["les-miserables"]
    assert qr_code("x" * QR_CAPACITY).startswith("data:image/png")
    assert qr_code("x" * (QR_CAPACITY + 1)) is None
