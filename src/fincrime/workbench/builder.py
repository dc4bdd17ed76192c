"""Runs `fincrime build` behind the workbench."""

import subprocess
import sys
import threading
import time

from fincrime.workspace import Workspace

# One build then serves several quick actions.
_PAUSE_SECONDS = 3


class Builder:
    def __init__(self, workspace: Workspace) -> None:
        self.log = workspace.state / "workbench.log"
        self.has_failed = False
        self._home = workspace.home
        self._is_wanted = threading.Event()
        threading.Thread(target=self._keep_up, daemon=True).start()

    def catch_up(self) -> None:
        self._is_wanted.set()

    def finish(self) -> None:
        """The last actions are built even though the workbench has stopped."""
        if self._is_wanted.is_set():
            self._is_wanted.clear()
            self._start()

    def _keep_up(self) -> None:
        while self._is_wanted.wait():
            time.sleep(_PAUSE_SECONDS)
            self._is_wanted.clear()
            self.has_failed = self._start().wait() != 0

    def _start(self) -> subprocess.Popen[bytes]:
        command = [sys.executable, "-P", "-m", "fincrime", "build", "--home", str(self._home)]
        with self.log.open("w") as log:
            return subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True)
