"""Times the first answer of each kind of page in the workbench."""

import html
import re
import subprocess
import sys
import time
from pathlib import Path
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener


def time_pages(home: Path) -> None:
    command = [sys.executable, "-m", "fincrime", "serve", "--role", "COMPLIANCE_OFFICER", "--port", "0"]
    opener, seconds = build_opener(ProxyHandler({}), HTTPCookieProcessor()), {}
    with subprocess.Popen([*command, "--home", home], stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout
        origin, _, key = server.stdout.readline().strip().partition("/?")
        waiting = ["/search?text=smith", f"/?{key}"]
        try:
            while waiting:
                path = waiting.pop()
                if (kind := path.partition("?")[0]) not in seconds:
                    started = time.perf_counter()
                    page = opener.open(origin + path).read().decode()
                    seconds[kind] = time.perf_counter() - started
                    waiting += map(html.unescape, re.findall('href="(/.*?)"', page))
        finally:
            server.terminate()
    slowest = sorted(seconds.items(), key=lambda page: -page[1])
    print(f"{len(seconds)} kinds of page (target 1 s): " + ", ".join(f"{kind} {s:.2f} s" for kind, s in slowest))
