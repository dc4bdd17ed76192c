import os
import re
import shutil
import subprocess

import pytest

# Runs in the page's own copy, to say what a browser makes of it.
PROBE = """<iframe src="report.html" style="width: {width}px" onload="
    const page = this.contentDocument.documentElement;
    document.title = JSON.stringify([page.scrollWidth - page.clientWidth,
        [...page.querySelectorAll('svg')].filter(chart => chart.getBoundingClientRect().height > 50).length,
        this.contentWindow.performance.getEntriesByType('resource').length]);
"></iframe>"""


def test_the_page_puts_deadlines_first_and_keeps_text_as_text(before, tmp_path):
    before.cli("report", "--out", tmp_path / "page.html", "--as-of", "2026-03-17")
    page = (tmp_path / "page.html").read_text()
    assert [heading.split()[0] for heading in re.findall("<h2>(.*?)</h2>", page)] == [
        "Due",
        "Coverage,",
        "Quarantine",
        "Volumes",
        "Top",
    ]
    assert "Overdue" in page
    assert "&lt;i&gt;Test&lt;/i&gt; Bank" in page
    assert not re.search(r"zebra|suspic|\bsmr\b|<script|(src|href)=\"http", page, re.IGNORECASE)


@pytest.mark.parametrize("width", [360, 1280])
def test_the_demos_page_draws_in_chromium(demo, tmp_path, width):
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Chromium")
    shutil.copy(demo.home / "report.html", tmp_path)
    (tmp_path / "probe.html").write_text(PROBE.format(width=width))
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    flags += "--disable-component-update --disable-sync --allow-file-access-from-files --dump-dom"
    sandbox = ["--no-sandbox"] if os.geteuid() == 0 else []
    command = [
        chromium,
        *flags.split(),
        *sandbox,
        f"--user-data-dir={tmp_path / 'profile'}",
        (tmp_path / "probe.html").as_uri(),
    ]
    dom = subprocess.run(command, capture_output=True, text=True, timeout=120, check=True).stdout
    # No sideways scrolling, two volume charts and a timeline for each alert but the name match, and no request.
    assert "<title>[0,7,0]</title>" in dom
