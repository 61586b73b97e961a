import json
import subprocess
import sysconfig
from pathlib import Path

import pytest

import thermotab


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for variable in ("THERMOTAB_LANG", "SOURCE_DATE_EPOCH"):
        monkeypatch.delenv(variable, raising=False)


@pytest.fixture(scope="session")
def ethanol():
    return thermotab.Fluid("ethanol")


@pytest.fixture(scope="session")
def program():
    """The command that the wheel has installed."""
    return str(Path(sysconfig.get_path("scripts")) / "thermotab")


@pytest.fixture
def command(program):
    def run(*arguments):
        return subprocess.run([program, *arguments], capture_output=True, encoding="utf-8")

    return run


@pytest.fixture
def json_of(command):
    return lambda *arguments: json.loads(command(*arguments, "--json").stdout)
