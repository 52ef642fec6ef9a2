"""`python -m app.launch [ARGS]`: set up whatever is missing, then run `atc-trainer ARGS`.

This runs before any dependency is installed, so it uses the standard library only.
"""

from __future__ import annotations

import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from app.setup.system import PACKAGES, has_display, missing_packages

ROOT = Path(__file__).resolve().parent.parent
PINS = ROOT / "app" / "pins.txt"
OLDEST_PYTHON = (3, 11)


def say(message: str) -> None:
    # Standard output belongs to the program: a script may be reading its JSON.
    print(message, file=sys.stderr, flush=True)


def succeeds(*command: object) -> bool:
    return subprocess.call([str(part) for part in command], stdout=sys.stderr) == 0


def program_in(environment: Path, name: str) -> Path:
    if os.name == "nt":
        return environment / "Scripts" / f"{name}.exe"
    return environment / "bin" / name


def set_up(extras: Sequence[str] = (), packages: dict[str, str] = PACKAGES) -> Path:
    """Bring the system's libraries and our environment up to date; returns the environment."""
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("ATC Trainer needs Python {}.{} or later.".format(*OLDEST_PYTHON))
    environment = Path(os.environ.get("ATC_TRAINER_ENV") or ROOT / ".venv").absolute()
    try:
        environment.mkdir(parents=True, exist_ok=True)
        if importlib.util.find_spec("ensurepip") is None:
            packages = {**packages, "Python's environments": "python3-venv"}
        install_packages(packages, environment / "system-packages-failed.txt")
        install_dependencies(environment, extras)
    except OSError as error:
        sys.exit(f"Cannot set up {environment}: {error}. ATC_TRAINER_ENV can name another folder.")
    return environment


def install_packages(packages: dict[str, str], failed: Path) -> None:
    """A failure is no reason to stop, since the command line needs none of these."""
    missing = missing_packages(packages)
    names = [name for group in missing.values() for name in group]
    if not names:
        return
    advice = f"Some system packages are missing. To install: sudo apt-get install {' '.join(names)}"
    is_root = os.geteuid() == 0
    asked_before = failed.exists() and failed.read_text() == advice
    if not is_root and (asked_before or not shutil.which("sudo")):
        say(advice)
        return
    for purpose, group in missing.items():
        say(f"Installing Debian packages for {purpose}: {' '.join(group)}")
    sudo = [] if is_root else ["sudo"] if sys.stdin.isatty() else ["sudo", "--non-interactive"]
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    install = [*apt, "install", "--yes", "--no-install-recommends", *names]
    allowed = is_root or succeeds(*sudo, "true")
    if allowed:
        succeeds(*apt, "update")  # one unreachable source fails this, yet the others may do
    if not (allowed and succeeds(*install)):
        failed.write_text(advice)
        say(advice)


def install_dependencies(environment: Path, extras: Sequence[str]) -> None:
    """The stamp is written last, so a set-up that was cut short is taken up again."""
    stamp = environment / "installed.txt"
    python = program_in(environment, "python")
    recipe = (ROOT / "pyproject.toml").read_bytes() + PINS.read_bytes() + os.fsencode(ROOT)
    digest = hashlib.sha256(recipe).hexdigest()
    wanted = {digest, *extras}
    installed = set(stamp.read_text().split()) if stamp.exists() and python.exists() else set()
    if wanted <= installed:
        return
    if not installed:
        say(f"Creating a Python environment in {environment}")
        if not succeeds(sys.executable, "-m", "venv", environment):
            sys.exit("The environment could not be created; the cause is above.")
    say(f"Installing the Python packages pinned in {PINS}. This takes a minute or two, once.")
    project = f"{ROOT}[{','.join(extras)}]" if extras else ROOT
    pip = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if not succeeds(*pip, "--constraint", PINS, "--editable", project):
        sys.exit("The packages could not be installed; the cause is above. Is the network up?")
    stamp.write_text("\n".join(sorted(wanted | installed if digest in installed else wanted)))


def main(arguments: list[str]) -> None:
    python = str(program_in(set_up(), "python"))
    if not arguments and not has_display():
        say("There is no display to open the window on, so here is the demo without one.")
        arguments = ["demo", "--headless"]
    command = [python, "-m", "app", *arguments]
    if os.name == "nt":  # exec would return to the prompt at once there
        sys.exit(subprocess.call(command))
    os.execv(python, command)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
