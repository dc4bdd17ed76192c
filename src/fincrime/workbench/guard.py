"""Admits only the person who has the link, and only from the workbench's own pages."""

import secrets

from flask import Response, request

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'self'; form-action 'self'; "
        "frame-ancestors 'none'; base-uri 'none'"
    ),
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, port: int) -> None:
        self.port = port
        self.secret = secrets.token_urlsafe(32)
        # A browser sends a cookie to every port of a host, so a form carries a second secret.
        self.form_token = secrets.token_urlsafe(32)
        self._cookie = f"fincrime_{port}"

    def check(self) -> Response | None:
        host = request.headers.get("Host", "")
        if host not in (f"127.0.0.1:{self.port}", f"localhost:{self.port}"):
            return _refusal(403, "The workbench answers only at its own address.")
        if not self._has_key() and not _is_same(request.cookies.get(self._cookie), self.secret):
            return _refusal(401, "Open the link that `fincrime serve` printed. It changes at each start.")
        if request.method not in ("GET", "HEAD") and not (
            request.headers.get("Origin", f"http://{host}") == f"http://{host}"
            and request.headers.get("Sec-Fetch-Site", "none") in ("same-origin", "none")
            and _is_same(request.form.get("token"), self.form_token)
        ):
            return _refusal(403, "That form did not come from this workbench. Load its page again.")
        return None

    def protect(self, response: Response) -> Response:
        response.headers.update(_HEADERS)
        if self._has_key() and response.status_code != 403:
            response.set_cookie(self._cookie, self.secret, httponly=True, samesite="Strict")
        return response

    def _has_key(self) -> bool:
        return _is_same(request.args.get("key"), self.secret)


def _is_same(given: str | None, secret: str) -> bool:
    return secrets.compare_digest((given or "").encode(errors="replace"), secret.encode())


def _refusal(status: int, why: str) -> Response:
    return Response(why + "\n", status, mimetype="text/plain")
