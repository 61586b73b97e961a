"""Every Python example of the manual runs.

A block fenced as `pycon` must print what it shows. One fenced with a name, as `python test_my.py` or `toml my.toml`,
is a file; and the files of tests must pass.
"""

import doctest
import re
import subprocess
import sys
from pathlib import Path

import pytest

import thermotab

PROJECT = Path(__file__).parents[2]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def assert_prints(examples, names):
    test = doctest.DocTestParser().get_doctest(examples, names, "the manual", None, 0)
    result = doctest.DocTestRunner(optionflags=FLAGS).run(test)
    assert (result.failed, result.attempted > 0) == (0, True)


@pytest.mark.parametrize("page", ["docs/python.md", "README.md", "README.ru.md"])
def test_the_examples_of_a_page_work(page):
    blocks = re.findall(r"^```(\w+) ?(\S*)\n(.*?)^```", (PROJECT / page).read_text(encoding="utf-8"), re.M | re.S)
    for _, name, text in blocks:
        if name:
            Path(name).write_text(text, encoding="utf-8")
    assert_prints("\n".join(text for language, _, text in blocks if language == "pycon"), {})
    for path in Path().glob("test_*.py"):
        subprocess.run([sys.executable, "-m", "pytest", "--quiet", path], check=True)


def test_the_example_of_the_docstring_works():
    assert_prints(thermotab.__doc__, vars(thermotab).copy())
