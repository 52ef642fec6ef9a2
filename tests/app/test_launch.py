import re
import subprocess
import sys
import tomllib

import pytest

from app import launch


@pytest.fixture
def commands(monkeypatch, tmp_path):
    """What the set-up would run; here it only leaves the environment's Python behind."""
    ran = []

    def pretend(*command):
        ran.append(" ".join(map(str, command)))
        python = launch.program_in(tmp_path, "python")
        python.parent.mkdir(exist_ok=True)
        python.touch()
        return True

    monkeypatch.setenv("ATC_TRAINER_ENV", str(tmp_path))
    monkeypatch.setattr(launch, "succeeds", pretend)
    monkeypatch.setattr(launch, "missing_packages", lambda _: {})
    return ran


def test_the_two_commands_start_with_the_standard_library_alone():
    subprocess.run([sys.executable, "-S", "-m", "tests.run", "--help"], cwd=launch.ROOT, check=True)


def test_setting_up_is_done_once_and_again_for_new_extras_or_pins(commands, tmp_path, monkeypatch):
    def installs(*extras):
        commands.clear()
        launch.set_up(extras)
        return sum("pip install" in command for command in commands)

    assert [installs(), installs(), installs("dev"), installs(), installs("dev")] == [1, 0, 1, 0, 0]
    monkeypatch.setattr(launch, "PINS", tmp_path / "pins.txt")
    launch.PINS.write_text("click==9")
    assert [installs(), installs("dev")] == [1, 1]


def test_a_failed_install_is_tried_again(commands, monkeypatch):
    with monkeypatch.context() as patch:
        pretend = launch.succeeds
        patch.setattr(launch, "succeeds", lambda *words: pretend(*words) and "pip" not in words)
        with pytest.raises(SystemExit, match="could not be installed"):
            launch.set_up()
    commands.clear()
    launch.set_up()
    assert "pip install" in commands[-1]


def test_system_packages_are_named_before_they_are_installed(commands, monkeypatch, capsys):
    monkeypatch.setattr(launch, "missing_packages", lambda _: {"sound": ["libva2"]})
    monkeypatch.setattr("os.geteuid", lambda: 0, raising=False)
    launch.set_up()
    assert any(re.search("apt-get .*install .*libva2", command) for command in commands)
    printed = capsys.readouterr()
    assert "for sound: libva2" in printed.err
    assert printed.out == ""


def test_a_user_who_may_not_install_packages_is_asked_once(commands, monkeypatch, tmp_path, capsys):
    monkeypatch.setattr(launch, "missing_packages", lambda _: {"sound": ["libva2"]})
    monkeypatch.setattr(launch, "succeeds", lambda *words: commands.append(words[0]))
    monkeypatch.setattr("os.geteuid", lambda: 1000, raising=False)
    monkeypatch.setattr("shutil.which", lambda name: name)
    for _ in range(2):
        launch.install_packages({}, tmp_path / "failed")
        assert "sudo apt-get install libva2" in capsys.readouterr().err
        assert commands == ["sudo"]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can be without a display")
def test_with_no_display_the_demo_runs_without_one(commands, monkeypatch, capsys):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr("os.execv", lambda _, command: commands.append(command))
    launch.main([])
    assert commands[-1][-2:] == ["demo", "--headless"]
    assert "no display" in capsys.readouterr().err


def test_every_dependency_is_pinned():
    project = tomllib.loads((launch.ROOT / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    wanted = [*project["dependencies"], *extras["dev"], *extras["bluesky"]]
    pinned = re.findall(r"^([\w-]+)==", launch.PINS.read_text(), re.MULTILINE)
    assert {re.match(r"[\w-]+", name)[0].lower() for name in wanted} <= set(pinned)
