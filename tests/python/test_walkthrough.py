import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from support import EXAMPLES, ROOT

PAGE = (ROOT / "docs/walkthrough.md").read_text()


@pytest.mark.slow
def test_each_command_prints_what_the_page_shows(tmp_path):
    (tmp_path / "examples").symlink_to(EXAMPLES)
    steps = re.findall(r"```sh\n(.*?)```(?:\s*```text\n(.*?)```)?", PAGE, re.DOTALL)
    result = subprocess.run(
        ["bash", "-ec", "echo ====\n".join(commands for commands, _ in steps)],
        cwd=tmp_path,
        env=os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"},
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stderr
    for (_, shown), printed in zip(steps, result.stdout.split("====\n"), strict=True):
        assert [line for line in shown.splitlines() if line not in printed] == [], printed
    assert len(steps) >= 8


def test_the_page_shows_the_mapping_that_it_uses():
    assert (EXAMPLES / "walkthrough/mapping.yml").read_text() in PAGE
