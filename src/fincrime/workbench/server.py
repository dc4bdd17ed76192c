"""Puts the application together, and serves it on loopback."""

import getpass
import logging
import signal
import socket
from contextlib import suppress
from pathlib import Path

import duckdb
from flask import Flask
from werkzeug.exceptions import HTTPException
from werkzeug.serving import make_server

from fincrime.console import say
from fincrime.errors import FincrimeError, RefusedError
from fincrime.warehouse.reader import open_warehouse
from fincrime.workbench import alerts, lists, subjects, suspicions, today
from fincrime.workbench.desk import ANALYST, OFFICER, Desk, close_view
from fincrime.workbench.guard import Guard
from fincrime.workbench.pages import error_page
from fincrime.workspace import Workspace

_LOOPBACK = "127.0.0.1"
_LARGEST_FORM_BYTES = 2**20


def serve_workbench(workspace: Workspace, role: str, port: int, user: str | None = None) -> None:
    if role not in (ANALYST, OFFICER):
        raise RefusedError(f"the workbench is for people. Give {role} its masked copy with `fincrime publish`.")
    with open_warehouse(workspace) as warehouse:
        warehouse.require_whole_build()
        warehouse.require_this_release()
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        raise RefusedError(f"port {port} cannot be used ({error.strerror}). Try --port 0.") from None
    desk, guard = Desk(workspace, role, (user or "").strip() or getpass.getuser()), Guard(listener.getsockname()[1])
    # A log of requests would hold the secret, and show which pages were opened.
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    server = make_server(_LOOPBACK, guard.port, application(desk, guard), threaded=True, fd=listener.fileno())
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    print(f"http://{_LOOPBACK}:{guard.port}/?key={guard.secret}", flush=True)
    say(f"Open that link. Actions are recorded as {desk.user}. Stop with Ctrl-C.")
    if workspace.waiting_files():
        desk.builder.catch_up()
    with listener, suppress(KeyboardInterrupt):
        server.serve_forever()
    desk.builder.finish()


def application(desk: Desk, guard: Guard) -> Flask:
    app = Flask(__name__, static_folder=Path(__file__).parent / "static")
    app.config.update(DESK=desk, FORM_TOKEN=guard.form_token)
    app.config.update(MAX_CONTENT_LENGTH=_LARGEST_FORM_BYTES, MAX_FORM_MEMORY_SIZE=_LARGEST_FORM_BYTES)
    app.before_request(guard.check)
    app.after_request(guard.protect)
    app.teardown_request(close_view)
    for kind in (HTTPException, FincrimeError, duckdb.Error, OSError):
        app.register_error_handler(kind, error_page)
    # For any other role, the pages about suspicions do not exist.
    for part in (today, alerts, subjects, lists, *[suspicions] * desk.is_officer):
        app.register_blueprint(part.pages)
    return app
