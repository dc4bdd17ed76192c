"""Mends how dbt-spark connects.

It accepts any certificate, sends a password with or without one, and names settings in a way that the server ignores.
"""

import os
import socket
import ssl
from importlib.util import find_spec
from typing import Any

_LOOPBACK = ("localhost", "127.0.0.1", "::1")


def heeded(settings: dict[str, str]) -> dict[str, str]:
    """As a Thrift server needs them named. dbt-spark's own wish to turn ANSI mode off is left unheeded."""
    return {
        f"set:hiveconf:{name}" if name.startswith("spark.sql.") and name != "spark.sql.ansi.enabled" else name: value
        for name, value in settings.items()
    }


def guard_connections() -> None:
    if not (find_spec("dbt.adapters.spark") and find_spec("pyhive")):
        return
    from dbt.adapters.exceptions.connection import FailedToConnectError
    from dbt.adapters.spark import connections
    from thrift.transport.TSocket import TSocket

    def verified_socket(host: str, port: int, **_: object) -> Any:
        """It connects at once, since Thrift would hide why a handshake failed."""
        context = ssl.create_default_context(cafile=os.environ.get("FINCRIME_SPARK_CA_FILE") or None)
        transport = TSocket(host, port)
        transport.setHandle(context.wrap_socket(socket.create_connection((host, port)), server_hostname=host))
        return transport

    open_unguarded = connections.SparkConnectionManager.open

    def open_guarded(_: object, connection: Any) -> Any:
        profile = connection.credentials
        if profile.method == "thrift":
            profile.server_side_parameters = heeded(profile.server_side_parameters)
        if profile.auth not in ("LDAP", "CUSTOM"):
            profile.password = None
        elif not profile.use_ssl and profile.host not in _LOOPBACK:
            raise FailedToConnectError(f"the password would go to {profile.host} unencrypted. Set FINCRIME_SPARK_SSL.")
        try:
            return open_unguarded(connection)
        except FailedToConnectError as error:
            cause = error.__cause__
            if not isinstance(cause, ssl.SSLCertVerificationError):
                raise
            raise FailedToConnectError(
                f"the certificate of {profile.host} cannot be verified ({cause.verify_message}), so nothing was sent. "
                "Name its authority in FINCRIME_SPARK_CA_FILE."
            ) from None

    connections.TSSLSocket = verified_socket
    connections.SparkConnectionManager.open = classmethod(open_guarded)
    # The profile withholds the password until it sees this.
    os.environ["FINCRIME_GUARDS_PASSWORD"] = "yes"
