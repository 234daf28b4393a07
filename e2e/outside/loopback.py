"""Serving a stand-in on a free loopback port, which is its first line of output."""

import socket

from aiohttp import web


def serve(app: web.Application) -> None:
    listener = socket.create_server(("127.0.0.1", 0))
    print(listener.getsockname()[1], flush=True)
    web.run_app(app, sock=listener, print=None, shutdown_timeout=0)
