"""Drives the gisela prompt on a terminal: editing, history, reload, stepping and Ctrl-C."""
import os
import pty
import select
import sys
import tempfile
import termios
import time
from pathlib import Path

UP, LEFT, CTRL_C, CTRL_D = "\x1b[A", "\x1b[D", "\x03", "\x04"
PATIENCE_SECONDS = 60


class Shell:
    def __init__(self, *arguments):
        self.pid, self.terminal = pty.fork()
        if self.pid == 0:
            os.execv(sys.argv[1], [sys.argv[1], *arguments])
        self.unread = ""

    def expect(self, text):
        while text not in self.unread:
            assert select.select([self.terminal], [], [], PATIENCE_SECONDS)[0], f"no {text!r} in {self.unread!r}"
            self.unread += os.read(self.terminal, 4096).decode(errors="replace")
        self.unread = self.unread.split(text, 1)[1]

    def wait_for_editing(self, is_editing):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while bool(termios.tcgetattr(self.terminal)[3] & termios.ICANON) == is_editing:
            assert time.monotonic() < deadline, "the terminal never changed its mode"
            time.sleep(0.01)

    def type(self, keys, at="gisela> "):
        self.expect(at)
        self.wait_for_editing(True)
        os.write(self.terminal, keys.encode())

    def leave(self):
        self.type(CTRL_D)
        assert os.waitpid(self.pid, 0)[1] == 0


with tempfile.TemporaryDirectory() as folder:
    os.environ.update(XDG_STATE_HOME=folder, TERM="xterm")
    program = Path(folder, "p.dxt")
    program.write_text("definition p. spin = spin. word(one).")
    shell = Shell(str(program))

    shell.type("logic(p){true = word(X}" + LEFT + ")\n")
    shell.expect("X = one")
    shell.type(";\n", at="? ")
    shell.expect("no")

    shell.type("logic(p){true = spin}.\n")
    shell.wait_for_editing(False)
    os.write(shell.terminal, CTRL_C.encode())
    shell.expect("stopped on request")

    program.write_text("definition p. word('två').", encoding="utf-8")
    shell.type("reload.\n")
    shell.expect("Loaded")
    shell.type("step.\n")
    shell.type("logic(p){true = word('två')}.\n")
    shell.expect("1  logic")
    shell.type("c\n", at="stop)> ")
    shell.expect("yes")
    shell.type("\n", at="? ")
    shell.leave()

    again = Shell(str(program))
    again.type(UP + "\n")
    again.expect("yes")
    again.type("\n", at="? ")
    again.leave()
