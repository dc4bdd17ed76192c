"""Runs the workbench, and visits it as a browser would."""

import html
import http.cookiejar
import re
import subprocess
import time
import urllib.error
import urllib.request
from contextlib import contextmanager
from urllib.parse import urlencode

from support import FINCRIME


@contextmanager
def workbench(bank, *options):
    command = [*FINCRIME, "serve", "--port", "0", "--user", "tester", "--home", bank.home, *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield Visitor(process.stdout.readline().strip())
        finally:
            process.terminate()


class Visitor:
    def __init__(self, link):
        self.link, self.origin = link, link.partition("/?")[0]
        cookies = urllib.request.HTTPCookieProcessor(http.cookiejar.CookieJar())
        self._opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), cookies)

    def enter(self):
        assert self.visit(self.link.removeprefix(self.origin))[0] == 200
        return self

    def visit(self, path, form=None, **headers):
        request = urllib.request.Request(self.origin + path, form and urlencode(form).encode(), headers)
        try:
            with self._opener.open(request) as response:
                return response.status, response.read().decode()
        except urllib.error.HTTPError as error:
            return error.code, error.read().decode()

    def first_form(self, path):
        form = self.visit(path)[1].split('method="post"')[1]
        return {name: html.unescape(value) for name, value in re.findall('"hidden" name="(.*?)" value="(.*?)"', form)}

    def crawl(self, most_of_a_kind):
        pages, waiting, kinds = {}, ["/"], []
        while waiting:
            path = waiting.pop()
            kind = path.partition("?")[0]
            if path not in pages and kinds.count(kind) < most_of_a_kind:
                kinds.append(kind)
                pages[path] = self.visit(path)
                waiting += map(html.unescape, re.findall('(?:href|src)="(/.*?)"', pages[path][1]))
        return pages


def wait_until(is_done, seconds=600):
    deadline = time.monotonic() + seconds
    while not is_done():
        assert time.monotonic() < deadline
        time.sleep(0.5)
