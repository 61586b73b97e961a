import math
import pickle
from pathlib import Path

import pytest

import thermotab
from thermotab import Fluid


def test_the_constants_and_the_range_are_the_standards(ethanol):
    # GOST R 8.991-2020, section 1 and Table А.1.
    assert ethanol.range["T"] == (160, 650)
    assert ethanol.range["p"][1] == 100e6
    assert ethanol.molar_mass == pytest.approx(0.04606844)
    assert ethanol.gas_constant * ethanol.molar_mass == pytest.approx(8.3145, abs=1e-4)
    assert ethanol.critical_point[:2] == (514.71, 6.268e6)
    assert ethanol.triple_point.T == 159
    assert ethanol.saturation_range["T"] == pytest.approx((160, 514.71), abs=0.01)
    assert "GOST R 8.991-2020" in repr(ethanol)


def test_a_solution_has_a_range_of_composition_and_no_constants():
    spirit = Fluid("water-ethanol")
    assert spirit.range["strength"] == (0, 1)
    assert math.isnan(spirit.molar_mass)
    assert (spirit.critical_point, spirit.triple_point, spirit.saturation_range) == (None, None, None)


@pytest.mark.parametrize("name", thermotab.fluids())
def test_every_built_in_fluid_gives_a_state(name):
    fluid = Fluid(name)
    composition = {measure: 0.5 for measure in list(fluid.range)[2:3]}
    assert fluid.state(T=295, p=1e5, **composition).rho > 0


def test_a_fluid_opens_by_path_by_text_and_in_another_process(command, ethanol):
    command("init", "ethanol")
    path = Path("ethanol.toml").rename("мой этанол.toml")
    by_text = Fluid(path.read_text(encoding="utf-8"))
    fluids = [ethanol, Fluid(path), Fluid(str(path)), by_text]
    # A fluid that is open no longer depends on its file.
    path.write_text("spoilt")
    for fluid in [*fluids, *pickle.loads(pickle.dumps(fluids))]:
        assert fluid.state(T=300, p=1e5).rho == ethanol.state(T=300, p=1e5).rho
        assert thermotab.attest(fluid, fluid.state)


def test_a_fault_in_a_file_says_where_it_is():
    Path("bad.toml").write_text("name = 'x'\nmolar_mass = = 3\n")
    with pytest.raises(thermotab.InputError) as raised:
        Fluid("bad.toml")
    problem = pickle.loads(pickle.dumps(raised.value)).problems[0]
    assert (problem.file, problem.line) == ("bad.toml", 2)


def test_a_misspelt_name_gets_the_right_one():
    with pytest.raises(ValueError, match="did you mean `ethanol`"):
        Fluid("ethanl")


def test_a_name_that_may_mean_a_solution_is_warned_of():
    with pytest.warns(thermotab.InputWarning, match="water-ethanol") as warned:
        Fluid("этиловый спирт")
    assert warned[0].filename == __file__


def test_messages_are_in_russian_on_request(monkeypatch, ethanol):
    monkeypatch.setenv("THERMOTAB_LANG", "ru")
    with pytest.raises(thermotab.OutOfRangeError, match="от 160 К до 650 К"):
        ethanol.state(T=700, p=1e5)
