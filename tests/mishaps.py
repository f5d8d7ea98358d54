"""What can befall a run while it writes: a kill, a file that is held open, a full disk."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from eia_plugin.gis.outputs.workspaces import Workspace

_CHANGES = ("replace", "rename", "link", "unlink", "rmdir")


def contents(folder):
    """Everything in a folder by name, with the bytes of each file."""
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


class Killed(BaseException):
    """The process has died."""


@contextmanager
def killed_at(is_fatal):
    """As after a kill, no file is renamed or deleted from the first fatal call on.

    ``is_fatal`` is given the call's name and its paths. The block gives a list, which holds that
    call if it has come.
    """
    fatal, workspaces, make = [], [], Workspace.__init__

    def recorded(workspace, *arguments):
        workspaces.append(workspace)
        make(workspace, *arguments)

    def mortal(name, call):
        def attempt(*paths, **options):
            if not fatal and is_fatal(name, *map(Path, paths)):
                fatal.append((name, *paths))
            if fatal:
                raise Killed
            return call(*paths, **options)

        return attempt

    with pytest.MonkeyPatch.context() as patch, suppress(Killed):
        patch.setattr(Workspace, "__init__", recorded)
        for name in _CHANGES:
            patch.setattr(os, name, mortal(name, getattr(os, name)))
        yield fatal
    # A dead process holds no lock.
    for workspace in workspaces:
        workspace.release()


@contextmanager
def held_open(held):
    """Another program has a file open, so that Windows lets nobody delete or rename it."""
    if sys.platform == "win32":
        with held.open("rb"):
            yield
        return

    def guarded(call):
        def attempt(*paths, **options):
            if held in map(Path, paths):
                raise PermissionError(13, "The file is being used by another process")
            return call(*paths, **options)

        return attempt

    with pytest.MonkeyPatch.context() as patch:
        for name in ("rename", "replace", "unlink", "remove"):
            patch.setattr(os, name, guarded(getattr(os, name)))
        yield


@contextmanager
def small_disk(folder, megabytes):
    """A folder that is a disk of its own."""
    folder.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", f"size={megabytes}m", "tmpfs", folder]
    if not shutil.which("mount") or subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("only root on Linux can mount a small disk")
    try:
        yield folder
    finally:
        subprocess.run(["umount", "--lazy", folder], check=True)


def leave_free(disk, size):
    """Fill a small disk, all but so many bytes."""
    ballast = disk / "ballast"
    ballast.unlink(missing_ok=True)
    ballast.write_bytes(bytes(max(shutil.disk_usage(disk).free - size, 0)))
