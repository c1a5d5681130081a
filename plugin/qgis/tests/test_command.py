"""Starting and stopping the child process, with small scripts standing in for Java."""
import os
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import installed
from allot import command, java


class CommandTest(unittest.TestCase):
    def run_script(self, script, cancel_after_progress=False):
        self.progress = []
        listener = command.Listener(self.progress.append, lambda: cancel_after_progress and bool(self.progress))
        return command.run([sys.executable, "-c", "import os, signal, sys, time\n" + script], listener)

    def test_cancel_ends_a_silent_child_even_if_it_ignores_the_request(self):
        script = "signal.signal(signal.SIGTERM, signal.SIG_IGN); print('progress', os.getpid(), file=sys.stderr)\n"
        with mock.patch.object(command, "CLEAN_UP_SECONDS", 0.2), self.assertRaisesRegex(command.Failure, "Cancelled"):
            self.run_script(script + "time.sleep(600)", cancel_after_progress=True)
        self.assertFalse(Path("/proc", str(int(self.progress[0]))).exists())

    def test_a_summary_larger_than_a_pipe_arrives(self):
        self.assertEqual(len(self.run_script("print('{\"text\": \"' + 'x' * 500_000 + '\"}')")["text"]), 500_000)

    def test_a_child_that_dies_silently_is_reported(self):
        with self.assertRaisesRegex(command.Failure, "status 137"):
            self.run_script("sys.exit(137)")


class JavaTest(unittest.TestCase):
    def install(self, name, version):
        program = self.folder / name / "bin" / "java"
        program.parent.mkdir(parents=True)
        program.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\" 2024-01-16' >&2\n")
        program.chmod(0o755)
        return str(program)

    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(dir=installed.HOME))
        self.install("old", "1.8.0_402")
        self.enterContext(mock.patch.dict(os.environ, PATH="", JAVA_HOME=str(self.folder / "old")))
        self.enterContext(mock.patch.object(java, "INSTALL_FOLDERS", [str(self.folder / "jdk*")]))

    def test_an_old_java_is_passed_over_for_one_in_an_installer_s_folder(self):
        new = self.install("jdk-21", "21")
        self.assertEqual(java.find_java("", "the settings"), new)

    def test_an_old_java_alone_is_named(self):
        with self.assertRaisesRegex(command.Failure, "java is Java 8. Install"):
            java.find_java("", "the settings")

    def test_the_setting_is_a_folder_or_a_program_and_is_never_passed_over(self):
        chosen = self.install("mine", "17.0.15")
        self.install("jdk-21", "21")
        self.assertEqual(java.find_java(chosen, "the settings"), chosen)
        self.assertEqual(java.find_java(str(self.folder / "mine"), "the settings"), chosen)
        with self.assertRaisesRegex(command.Failure, "is Java 8. Correct or empty"):
            java.find_java(str(self.folder / "old"), "the settings")
