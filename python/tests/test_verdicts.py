import datetime
import math
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from thermotab import Fluid, InputError, attest, blank, build, check, verify

# GOST R 8.991-2020, Table В.1.
RIGHT = pd.DataFrame({"T, K": [300, 300], "p, MPa": [0.1, 5], "rho, kg/m3": [783.54, 787.94]})
WRONG = RIGHT.assign(**{"rho, kg/m3": [783.54, 797.94]})
DENSITIES = 'fluid = "ethanol"\n[[table]]\nkind = "isobars"\npressures = 0.1\ntemperatures = 300\nproperties = "rho"\n'


def changed(function, **changes):
    """The function, with each of these values put through its change."""

    def program(**inputs):
        state = function(**inputs)
        names = ["p", "rho", "h", "s", "cv", "cp", "w", "mu", "lambda_", "phase"]
        return {name: changes.get(name, lambda value: value)(getattr(state, name)) for name in names}

    return program


def test_check_takes_a_frame_a_text_bytes_and_a_path(json_of):
    text = WRONG.to_csv(index=False)
    Path("table.csv").write_text(text)
    for table in (WRONG, WRONG.set_index("T, K"), text, text.encode("utf-16"), "table.csv", Path("table.csv")):
        verdict = check(table, "ethanol")
        assert not verdict
        assert [(own["cell"], own["given"]) for own in verdict.disagreements] == [("C3", 797.94)]
    assert verdict.data == json_of("check", "table.csv", "--fluid", "ethanol")
    assert list(verdict.to_pandas()["given"]) == [797.94]
    assert check(RIGHT, "ethanol", digits=True)


@pytest.mark.parametrize(
    "table",
    [
        RIGHT.assign(**{"T, K": [300, math.nan]}),
        RIGHT.assign(**{"T, K": ["300,0", None]}),
        RIGHT.rename_axis(columns="water"),
        RIGHT.assign(unknown=[5.3, 7.1]),
        RIGHT.assign(**{"T, K": [300, 900]}),
        RIGHT.assign(**{"p, MPa": [1e5, 5e6]}),
        RIGHT.set_axis(pd.Index(["ethanol", "water"], name="Fluid")),
    ],
)
def test_an_incomplete_check_does_not_pass(table):
    verdict = check(table, "ethanol")
    assert (verdict.passes, verdict.data["complete"], verdict.data["disagreeing"]) == (False, False, 0)
    assert "incomplete" in repr(verdict)


def test_check_takes_numbers_in_si_and_bounds_with_their_units():
    table = pd.DataFrame({"a": [783.6]})
    meant = {"T": 300, "p": 1e5, "columns": {1: "rho:kg/m3"}}
    assert check(table, "ethanol", **meant, limit="0.1 kg/m3")
    assert not check(table, "ethanol", **meant, limit={"rho": "0.005 %"})
    assert check(WRONG, "ethanol", tolerance="2 %")
    assert check(WRONG, "ethanol", uncertainties={"T": 15})
    assert check("t, C;rho, kg/m3\n20;789,24\n", "water-ethanol", strength=1.0, digits=True)
    for bare in (0.05, "0.05", {"rho": 0.05}, [1e-5]):
        with pytest.raises(ValueError, match="has no unit"):
            check(RIGHT, "ethanol", limit=bare)
    with pytest.raises(TypeError, match="'limits' is not an argument"):
        check(RIGHT, "ethanol", limits="0.05 %")


def test_a_frame_is_read_as_pandas_means_it(ethanol):
    assert check(RIGHT.set_axis(range(3), axis=1), ethanol, columns={1: "T:K", 2: "p:MPa", 3: "rho:kg/m3"})
    assert check(RIGHT.rename_axis(columns="quantity"), ethanol)
    assert check(ethanol.saturation(p=[1e5, 1e6]).to_pandas(), ethanol)
    with pytest.raises(InputError, match="infinity"):
        check(RIGHT.assign(**{"rho, kg/m3": [783.54, math.inf]}), ethanol)
    with pytest.raises(InputError, match="no T or no p"):
        build(RIGHT.iloc[:, :2].assign(**{"T, K": [300, math.nan]}), fluid=ethanol)
    with pytest.raises(TypeError, match="in SI units"):
        check(WRONG, ethanol, uncertainties={"p": "5"})


def test_advice_is_an_argument_that_works():
    table = RIGHT.rename(columns={"p, MPa": "p"}).assign(p=[1e5, 5e6])
    verdict = check(table, "ethanol")
    assert "pass columns='2=p:Pa'" in verdict.text
    assert "--" not in verdict.text
    assert check(table, "ethanol", columns="2=p:Pa")


def test_a_record_is_that_of_the_command(command):
    WRONG.to_csv("table.csv", index=False)
    check(
        "table.csv", "ethanol", report="ours.pdf", date=datetime.date(2026, 12, 1), number="7", fields={"serial": "1"}
    )
    flags = "--fluid ethanol --report its.pdf --date 01.12.2026 --number 7 --field serial=1"
    command("check", "table.csv", *flags.split())
    assert Path("ours.pdf").read_bytes() == Path("its.pdf").read_bytes()


def test_a_record_replaces_no_input():
    (workbook,) = build("ethanol-control", ".", formats="xlsx", template="plain").files
    for judge in (
        lambda **files: check(workbook, "ethanol", **files),
        lambda **files: attest("ethanol", workbook, **files),
    ):
        with pytest.raises(InputError, match="would replace an input"):
            judge(report=workbook)


def test_a_right_function_passes_all_of_the_standards_values(ethanol):
    assert attest("ethanol", changed(ethanol.state)).data["outcomes"]["conforms"] == 305
    verdict = attest(ethanol, ethanol.state, uncertainties=True)
    assert (verdict.passes, verdict.data["judged"]) == (True, 610)


@pytest.mark.parametrize(
    ("name", "fluid", "uncertainties"),
    [
        ("ethanol-full", "ethanol", True),
        ("undecane-full", "undecane", True),
        ("alcoholometry", "water-ethanol", False),
        ("water-ethanol", "water-ethanol", False),
        ("moist-air", "moist-air", False),
    ],
)
def test_a_function_gets_si_whatever_the_units_of_the_set(name, fluid, uncertainties):
    attest(name, Fluid(fluid).state, uncertainties=uncertainties).assert_passes()


def test_a_failure_lists_what_differs(ethanol):
    program = changed(ethanol.state, rho=lambda rho: rho + 0.02 if round(rho, 2) == 783.54 else rho)
    with pytest.raises(AssertionError, match=r"300 +0.1 .* 783.54 +783.559.* DOES NOT CONFORM"):
        attest("ethanol", program).assert_passes()


@pytest.mark.parametrize(
    ("changes", "outcome"),
    [
        ({"w": lambda _: None}, "missing"),
        ({"w": lambda _: math.nan}, "not-a-number"),
        ({"w": lambda _: math.inf}, "not-a-number"),
        ({"w": lambda w: np.complex128(w + 1j)}, "not-a-number"),
        ({"w": lambda _: "n/a"}, "not-a-number"),
        ({"cp": lambda cp: cp / 1e3}, "differs"),
    ],
)
def test_a_function_cannot_pass_without_a_value(ethanol, changes, outcome):
    verdict = attest("ethanol", changed(ethanol.state, **changes))
    assert (verdict.passes, verdict.data["outcomes"][outcome]) == (False, 38)


def test_a_named_phase_must_be_right(ethanol):
    for right in ("two-phase", None):
        rename = changed(ethanol.state, phase=lambda own, right=right: right if "saturated" in own else own)
        assert attest("ethanol", rename)
    for wrong in ("liquid", "saturated-vapour", 'a "phase",\nof its own'):
        assert not attest("ethanol", changed(ethanol.state, phase=lambda _, wrong=wrong: wrong))


@pytest.mark.parametrize("name", [str, lambda own: own.replace("saturated-", ""), lambda _: None])
def test_a_function_with_the_saturated_phases_reversed_fails(ethanol, name):
    def reversed_state(T, p=None, x=None):
        return ethanol.state(T=T, p=p, x=None if x is None else 1 - x)

    assert attest("ethanol", changed(ethanol.state, phase=name))
    assert not attest("ethanol", changed(reversed_state, phase=name))


def test_an_exception_fails_its_state_and_is_quoted(ethanol):
    def single_phase(T, p):
        return ethanol.state(T=T, p=p)

    verdict = attest("ethanol", single_phase)
    assert not verdict
    assert "single_phase(T=200.0, x=0.0): TypeError" in verdict.text
    with pytest.raises(ZeroDivisionError):
        attest("ethanol", lambda **_: 1 / 0)
    with pytest.raises(TypeError, match="gave none of the values"):
        attest("ethanol", lambda **_: 783.54)


def test_a_bare_number_answers_a_set_of_one_property():
    assert attest(DENSITIES, lambda T, p: 783.54)
    assert not attest(DENSITIES, lambda T, p: 783.56)
    assert attest(DENSITIES, lambda T, p: 783.56, tolerance="0.05 kg/m3")
    assert attest(DENSITIES, lambda T, p: {"rho": 783.54, "u_rho": 1.567}, uncertainties=True)
    assert not attest(DENSITIES, lambda T, p: {"rho": 783.54, "u_rho": 0.2}, uncertainties=True)


def test_a_filled_blank_or_several_frames_answer_too():
    form = blank(DENSITIES)
    assert not attest(DENSITIES, form)
    assert attest(DENSITIES, form.assign(**{"rho [kg/m3]": 783.54}))
    tables = build("ethanol-control")
    assert attest("ethanol", tables.to_pandas(0), tables.to_pandas(1))
    assert not attest("ethanol", tables.to_pandas(1))
    # pandas reads an empty phase or note as NaN.
    assert attest("ethanol", *map(pd.read_csv, build("ethanol-control", ".", formats="csv").files))


def test_an_attestation_writes_its_record_and_its_tests(ethanol):
    attest("ethanol", ethanol.state, program="MyProps 2.1", program_file=__file__, report="r.docx", junit="r.xml")
    assert "MyProps 2.1" in zipfile.ZipFile("r.docx").read("word/document.xml").decode()
    assert Path("r.xml").read_text(encoding="utf-8").count("<testcase") == 305


def test_verify_gives_the_commands_data_and_fails_a_changed_file(command, json_of):
    verdict = verify("ethanol")
    assert (verdict.passes, verdict.data) == (True, json_of("verify", "ethanol"))
    command("init", "water")
    # IAPWS-95, Table 7: the speed of sound at 300 K and 996.556 kg/m3.
    verdict = verify(Path("water.toml").read_text(encoding="utf-8").replace("1501.51914", "1501.61914"))
    assert not verdict
    assert [(own["fluid"], own["property"]) for own in verdict.disagreements] == [("water", "w")]
    with pytest.raises(TypeError, match="check or attest"):
        verify(RIGHT)
