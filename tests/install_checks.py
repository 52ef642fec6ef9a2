"""Install the program as a user would, from its wheel and from a git URL, and use it there.

The git URL installs the last commit; the wheel is built from the work tree.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from app.launch import PINS, ROOT, program_in
from tests.recordings import WORDS, write_book, write_list

PACKAGES = ("app", "phrasebooks", "recognizer", "resources", "training")


def run(*command, **options):
    arguments = [str(part) for part in command]
    return subprocess.run(arguments, check=True, stdout=subprocess.PIPE, **options).stdout.decode()


def project_files():
    listed = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    return [Path(name) for name in listed.split("\0") if (ROOT / name).is_file()]


def build_wheel(scratch):
    """From a copy, so that no stale build folder gets into the wheel or stays in the checkout."""
    source = scratch / "source"
    for file in project_files():
        (source / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / file, source / file)
    run(sys.executable, "-m", "build", "--wheel", "--outdir", scratch / "dist", source)
    return next((scratch / "dist").glob("*.whl"))


def check_every_file_is_installed(site, source):
    wanted = [path for package in PACKAGES for path in (source / package).rglob("*")]
    absent = [path for path in wanted if not (site / path.relative_to(source)).exists()]
    assert not absent, f"not in the wheel: {absent}"


def forbid_caches_in(site):
    """As in a read-only install, and also for root: a file takes the cache folders' name."""
    for folder in {path.parent for name in PACKAGES for path in (site / name).rglob("*.py")}:
        shutil.rmtree(folder / "__pycache__", ignore_errors=True)
        (folder / "__pycache__").touch()


def enroll_and_recognize(environment, work):
    """Returns the folder that stood for the user's own caches."""
    work.mkdir()
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    variables |= {"ATC_TRAINER_HOME": str(work / "home"), "XDG_CACHE_HOME": str(work / "cache")}

    def atc_trainer(*arguments):
        return run(program_in(environment, "atc-trainer"), *arguments, cwd=work, env=variables)

    book = ["--phrasebook", write_book(work)]
    atc_trainer("enroll", "Ann", *book, "--from", write_list(work, WORDS * 2))
    write_list(work / "test", ["turn left"], seed=50)
    heard = atc_trainer("recognize", "--speaker", "Ann", *book, "--json", "test/000.wav")
    assert json.loads(heard)["words"] == ["turn", "left"], heard
    assert "approach-en" in atc_trainer("phrasebook", "list")
    return work / "cache"


def main():
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        environment = scratch / "environment"
        run(sys.executable, "-m", "venv", environment)
        python = program_in(environment, "python")
        install = [python, "-m", "pip", "install", "--no-compile", "--constraint", PINS]

        run(*install, build_wheel(scratch))
        site = Path(run(python, "-c", "import site; print(site.getsitepackages()[-1])").strip())
        check_every_file_is_installed(site, scratch / "source")
        run(python, "-c", "import app.shell.desktop", cwd=environment)
        enroll_and_recognize(environment, scratch / "wheel")

        run(python, "-m", "pip", "uninstall", "--yes", "atc-trainer")
        for package in PACKAGES:
            shutil.rmtree(site / package, ignore_errors=True)
        run(*install, f"git+{ROOT.as_uri()}")
        forbid_caches_in(site)
        cache = enroll_and_recognize(environment, scratch / "git")
        if sys.platform == "linux":
            assert list(cache.rglob("*.nbi")), "a read-only install did not cache its kernels"


if __name__ == "__main__":
    main()
