"""The names and addresses under which the server answers. Finding them sends no packet."""

import socket
from fnmatch import fnmatchcase
from ipaddress import ip_address

import streamlit as st

EVERY_INTERFACE = ("0.0.0.0", "::")
LOOPBACK = ("localhost", "127.0.0.1", "::1")
# How the names of containers', virtual machines' and tunnels' interfaces start.
_VIRTUAL = ("docker", "br-", "bridge", "veth", "virbr", "vbox", "virtualbox", "vm", "tun", "utun")


def answers_to(name: str) -> bool:
    """Whether Streamlit lets a page at this host name connect."""
    allowed = st.get_option("server.allowedHosts") or ["*"]
    return any(fnmatchcase(name.lower().rstrip("."), pattern.lower()) for pattern in allowed)


def is_own_machine(name: str) -> bool:
    """Whether this host name takes every browser to the machine that it runs on."""
    try:
        address = ip_address(name)
    except ValueError:
        return name.rstrip(".").rpartition(".")[2] == "localhost"
    return address.is_loopback or address.is_unspecified


def listening_on() -> str:
    return st.get_option("server.address") or "0.0.0.0"


def own_url() -> str:
    """For a browser on the server's machine."""
    return _url("localhost" if listening_on() in EVERY_INTERFACE else listening_on())


def class_urls() -> dict[str, str]:
    """For browsers on other machines, the likeliest first. Each has its interface's name."""
    host = listening_on()
    names = _interfaces(with_ipv6=host == "::") if host in EVERY_INTERFACE else {host: ""}
    return {
        _url(name): interface
        for name, interface in names.items()
        if answers_to(name) and not is_own_machine(name)
    }


def _interfaces(with_ipv6: bool) -> dict[str, str]:
    import psutil

    down = {name for name, state in psutil.net_if_stats().items() if not state.isup}
    found = [
        (name.lower().startswith(_VIRTUAL), entry.family != socket.AF_INET, name, entry.address)
        for name, entries in psutil.net_if_addrs().items()
        if name not in down
        for entry in entries
        if entry.family == socket.AF_INET or (with_ipv6 and entry.family == socket.AF_INET6)
        if not ip_address(entry.address).is_link_local
    ]
    return {address: name for *_, name, address in sorted(found)}


def _url(name: str) -> str:
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    host = f"[{name}]" if ":" in name else name
    return f"{scheme}://{host}:{st.get_option('server.port')}{base_path()}"


def base_path() -> str:
    return f"/{st.get_option('server.baseUrlPath').strip('/')}".rstrip("/")
