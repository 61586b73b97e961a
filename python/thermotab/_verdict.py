"""What `check`, `attest` and `verify` return."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ._sources import import_pandas

if TYPE_CHECKING:
    import pandas

    from ._native import Findings

#: The arguments whose names are not those of their flags.
ARGUMENTS = {"--column": "columns"}


class Verdict:
    """The result of judging values. It is true only if it passes, so `assert` may be applied to it.

    Attributes:
        passes: whether values were judged, all of them agree, and nothing was left unjudged that may be a value.
        text: the first values that disagree, the summary and the result, as the command prints them.
        data: what the command prints with `--json`, as dictionaries and lists.
        remarks: which columns and units were taken.
    """

    def __init__(self, findings: Findings, afterword: Iterable[str] = ()) -> None:
        self.passes: bool = findings["passes"]
        self.data: dict[str, Any] = json.loads(findings["json"])
        self.remarks: list[str] = findings["remarks"]
        self.text: str = "\n".join([findings["text"].strip(), *self._settings(), *afterword])

    @property
    def disagreements(self) -> list[dict[str, Any]]:
        """The values that disagree, up to 1000 of each quantity, each with its own unit. `data` counts them all."""
        if "fluids" not in self.data:
            return list(self.data["disagreements"])
        return [{"fluid": fluid["name"], **own} for fluid in self.data["fluids"] for own in fluid["disagreements"]]

    def to_pandas(self) -> pandas.DataFrame:
        """The `disagreements`, a row for each."""
        frame: pandas.DataFrame = import_pandas().json_normalize(self.disagreements)
        return frame

    def assert_passes(self) -> None:
        """Unless it passes, raises an `AssertionError` that lists what differs."""
        __tracebackhide__ = True  # pytest then shows the test's own line.
        if not self.passes:
            raise AssertionError(f"thermotab does not pass these values\n\n{self.text}")

    def _settings(self) -> list[str]:
        """For each likely cause that a setting would settle, the argument that does so."""
        caveats = [caveat for file in self.data.get("answers", [self.data]) for caveat in file.get("caveats", [])]
        lines = []
        for caveat in caveats:
            if caveat["setting"]:
                flag, value = caveat["setting"]
                cause, argument = caveat["text"], ARGUMENTS.get(flag, flag.lstrip("-"))
                lines.append(f"{cause[:1].upper()}{cause[1:]}; if so, pass {argument}={value!r}.")
        return lines

    def __bool__(self) -> bool:
        return self.passes

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        judged, disagreeing = self.data["judged"], self.data["disagreeing"]
        gap = "" if self.data["complete"] else ", incomplete"
        return f"<Verdict: {'passes' if self.passes else 'FAILS'}; {disagreeing} of {judged} values disagree{gap}>"
