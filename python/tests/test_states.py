import math
import pickle

import numpy as np
import pandas as pd
import pytest

import thermotab
from thermotab import Fluid, OutOfRangeError, TwoStatesError, _native


def test_a_control_state_has_the_standards_values_in_si(ethanol):
    # GOST R 8.991-2020, Table В.1.
    state = ethanol.state(T=300, p=1e5)
    assert (round(state.rho, 2), round(state.h / 1e3, 1), round(state.s / 1e3, 4)) == (783.54, 527.2, 3.4733)
    assert state.uncertainty("rho") == pytest.approx(0.002 * state.rho)
    assert state.uncertainty("mu") == pytest.approx(0.05 * state.mu)
    assert (state.phase, state.notes) == ("liquid", ())
    assert type(state.rho) is float


def test_every_property_is_an_attribute_with_the_same_bits_for_a_number_and_an_array(ethanol):
    one, many = ethanol.saturation(T=350).vapour, ethanol.saturation(T=[300, 350]).vapour
    for name in _native.PROPERTIES:
        np.testing.assert_equal(getattr(many, name)[1], getattr(one, name))
        np.testing.assert_equal(many.uncertainty(name)[1], one.uncertainty(name))
    assert one.lambda_ == one.value("теплопроводность")


def test_derived_properties_are_in_coherent_units(ethanol):
    state = ethanol.state(T=300, p=1e5)
    assert state.u == pytest.approx(state.h - state.p / state.rho)
    assert state.nu == pytest.approx(state.mu / state.rho)
    assert state.a == pytest.approx(state.lambda_ / state.rho / state.cp)
    assert state.mu_jt == pytest.approx((state.T * state.alpha_p - 1) / state.rho / state.cp)


@pytest.mark.parametrize("pair", ["T p", "T rho", "p rho", "p h", "p s"])
def test_every_pair_returns_to_its_states(ethanol, pair):
    known = ethanol.state(T=[250, 450, 600], p=[1e6, 1e5, 2e7])
    found = ethanol.state(**{name: known.value(name) for name in pair.split()})
    np.testing.assert_allclose([found.T, found.p, found.rho], [known.T, known.p, known.rho], rtol=1e-7)
    assert list(found.phase) == ["liquid", "gas", "supercritical"]


def test_wet_vapour_follows_the_lever_rule(ethanol):
    boiling = ethanol.saturation(p=1e5)
    for wet in (ethanol.state(p=1e5, x=0.25), ethanol.state(T=boiling.liquid.T, x=0.25)):
        assert wet.h == pytest.approx(boiling.liquid.h + 0.25 * boiling.liquid.dh_vap)
        assert (wet.phase, math.isnan(wet.cp)) == ("two-phase", True)


def test_saturated_phases_are_in_equilibrium(ethanol):
    both = ethanol.saturation(T=np.linspace(200, 500, 6000).reshape(2, -1))
    assert both.liquid.shape == both.vapour.rho.shape == (2, 3000)
    np.testing.assert_allclose(both.liquid.g, both.vapour.g, rtol=1e-9)
    assert set(both.liquid.phase.flat) == {"saturated-liquid"}
    assert np.all(both.liquid.rho > both.vapour.rho)


def test_arrays_broadcast_whatever_their_layout(ethanol):
    temperatures, pressures = np.linspace(250, 600, 200)[::-2], np.geomspace(1e4, 1e8, 50, dtype=np.float32)
    states = ethanol.state(T=temperatures[:, None], p=pressures)
    assert states.shape == states.rho.shape == states.phase.shape == states.notes.shape == (100, 50)
    for row, column in [(0, 0), (41, 7), (99, 49)]:
        assert states.rho[row, column] == ethanol.state(T=temperatures[row], p=pressures[column]).rho
    assert ethanol.state(T=pd.Series([300, 310]), p=100_000).rho.shape == (2,)
    assert ethanol.state(T=[], p=1e5).to_pandas().shape == (0, 20)
    with pytest.raises(ValueError, match=r"T is \(2,\), p is \(3,\)"):
        ethanol.state(T=[300, 310], p=[1e5, 2e5, 3e5])


def test_a_later_change_of_the_inputs_changes_no_result(ethanol):
    temperatures = np.array([300.0, 310.0])
    states = ethanol.state(T=temperatures, p=1e5, properties="rho")
    temperatures += 20
    assert states.cp[0] == ethanol.state(T=300, p=1e5).cp
    for array in (states.T, states.rho):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 0


def test_a_series_keeps_its_index(ethanol):
    temperatures = pd.Series([300.0, 350, 320]).sort_values()
    frame = ethanol.state(T=temperatures, p=1e5).to_pandas()
    assert frame["T [K]"].to_dict() == temperatures.to_dict()
    assert list(ethanol.saturation(T=temperatures).to_pandas().index) == [0, 0, 2, 2, 1, 1]
    with pytest.raises(ValueError, match="different indexes"):
        ethanol.state(T=temperatures, p=pd.Series([1e5, 2e5, 3e5]))


def test_results_and_their_errors_can_go_to_another_process(ethanol):
    for result in (ethanol.saturation(T=300), ethanol.saturation(T=[300, 600])):
        copy = pickle.loads(pickle.dumps(result))
        assert repr(copy) == repr(result)
        np.testing.assert_equal(copy.vapour.Pr, result.vapour.Pr)
    with pytest.raises(TwoStatesError) as raised:
        Fluid("water").state(p=101_325, rho=999.9)
    assert pickle.loads(pickle.dumps(raised.value)).states[1].T == raised.value.states[1].T


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"T": 700, "p": 1e5}, "700 K is outside the range of ethanol.*160 K to 650 K"),
        ({"T": 25, "p": 1e5}, "add 273.15"),
        ({"T": 300, "p": 2e8}, "up to 100000000 Pa"),
        ({"p": 1e5, "h": 1e8}, "at this pressure give .* J/kg to .* J/kg"),
        ({"T": 600, "x": 0.5}, "coexist from 160 K to 514.7"),
        ({"T": 300, "x": 2}, "a quality of 2 is outside"),
        ({"T": math.nan, "p": 1e5}, "160 K to 650 K"),
        ({"T": 300, "p": math.inf}, "up to"),
    ],
)
def test_out_of_range_one_state_names_the_range_and_an_array_has_nan_with_a_note(ethanol, inputs, words):
    with pytest.raises(OutOfRangeError, match=f"(?s){words}"):
        ethanol.state(**inputs)
    states = ethanol.state(**{name: [value] for name, value in inputs.items()})
    for name in set(_native.PROPERTIES) - set(inputs):
        assert np.isnan([states.value(name), states.uncertainty(name)]).all(), name
    assert (states.phase[0], states.notes[0]) == ("", ("outside-range",))


def test_a_state_out_of_range_spoils_no_other(ethanol):
    states = ethanol.state(T=np.ma.array([300, 700, 310], mask=[False, False, True]), p=1e5)
    assert states.rho[0] == ethanol.state(T=300, p=1e5).rho
    assert list(states.has_note("outside-range")) == [False, True, True]
    with pytest.raises(ValueError, match="is no note"):
        states.has_note("out-of-range")


def test_saturation_out_of_range_is_treated_alike(ethanol):
    with pytest.raises(OutOfRangeError, match="coexist"):
        ethanol.saturation(T=600)
    assert list(ethanol.saturation(T=[300, 600]).vapour.has_note("outside-range")) == [False, True]


def test_a_solid_has_a_phase_and_no_values(ethanol):
    state = ethanol.state(T=160, p=9e7)
    assert (state.phase, state.notes, math.isnan(state.rho)) == ("solid", ("solid",), True)


def test_neither_of_two_states_is_picked_in_silence():
    # Water is densest at 3.98 °C, so this density is met on either side of that.
    water, inputs = Fluid("water"), {"p": 101_325, "rho": 999.9}
    with pytest.raises(TwoStatesError, match="branch=") as raised:
        water.state(**inputs)
    lower, upper = raised.value.states
    assert lower.T < 277.13 < upper.T
    assert water.state(**inputs, branch="upper").T == upper.T

    states = water.state(p=101_325, rho=[999.9, 990])
    assert (math.isnan(states.T[0]), states.phase[0], states.notes[0]) == (True, "", ("two-states",))
    assert "neither is given" in states.explain()[0]
    chosen = water.state(p=101_325, rho=[999.9, 990], branch="lower")
    assert list(chosen.T) == [lower.T, states.T[1]]
    assert list(chosen.has_note("two-states")) == [True, False]
    with pytest.raises(ValueError, match="'lower' or 'upper'"):
        water.state(**inputs, branch="cold")


def test_a_composition_is_a_fraction():
    spirit = Fluid("water-ethanol")
    # OIML R 22: the densities of water and of ethanol at 20 °C.
    assert list(spirit.state(T=293.15, strength=[0, 1]).rho.round(2)) == [998.20, 789.24]
    assert spirit.state(T=293.15, rho=spirit.state(T=293.15, strength=0.4).rho).strength == pytest.approx(0.4)
    assert math.isnan(spirit.state(T=293.15, strength=0.4).h)
    with pytest.raises(OutOfRangeError, match="40 % is 0.4"):
        spirit.state(T=293.15, strength=40)
    assert np.isnan(spirit.state(T=293.15, p=[math.nan], strength=0.4).rho).all()
    dry, wet = Fluid("moist-air").state(T=293.15, p=101_325, humidity=[0, 1]).rho
    assert dry > wet


@pytest.mark.parametrize(
    ("name", "inputs", "flags"),
    [
        ("ethanol", {"T": 300, "p": 1e5}, "-T 300 -p 0.1"),
        ("undecane", {"T": 400, "rho": 700}, "-T 400 --density 700"),
        ("ethanol", {"p": 1e6, "h": 9e5, "reference": "nbp"}, "-p 1 --enthalpy 900 --reference nbp"),
        ("water", {"p": 1e6, "x": 0.5}, "-p 1 --quality 0.5"),
        (
            "ethanol",
            {"T": 300, "p": 1e6, "properties": ["nu", "g"], "propagate": True, "uncertainties": {"T": 2, "p": 1e4}},
            "-T 300 -p 1 --properties nu,g --propagate --u-temperature 2 --u-pressure 0.01",
        ),
        ("water-ethanol", {"T": 290, "strength": 0.07}, "-T 290 --strength 7"),
        (
            "water-ethanol",
            {"T": 290, "rho": 900, "uncertainties": {"rho": 0.1}},
            "-T 290 --density 900 --u-density 0.1",
        ),
        (
            "moist-air",
            {"T": 293, "p": 1e5, "humidity": 0.5, "uncertainties": {"humidity": 0.02}},
            "-T 293 -p 0.1 --humidity 50 --u-humidity 2",
        ),
        ("ethanol", {"T": 400}, "-T 400"),
        ("water", {"p": 1e6}, "-p 1"),
    ],
)
def test_to_pandas_has_the_heads_and_digits_of_the_command(json_of, name, inputs, flags):
    table = json_of("point", name, *flags.split())["tables"][0]
    find = Fluid(name).saturation if len(inputs) == 1 else Fluid(name).state
    first = next(iter(inputs))
    for result in (find(**inputs), find(**{**inputs, first: [inputs[first]]})):
        frame = result.to_pandas()
        assert list(frame.columns) == table["columns"]
        assert frame.astype(object).where(frame.notna(), None).to_dict("records") == table["rows"]


def test_one_saturated_phase_has_only_its_own_rows(ethanol):
    assert list(ethanol.saturation(T=[300, 310]).vapour.to_pandas()["phase"]) == ["saturated-vapour"] * 2
    assert list(ethanol.saturation(T=300).liquid.to_pandas()["phase"]) == ["saturated-liquid"]


def test_another_origin_holds_for_inputs_and_values_alike(ethanol):
    assert ethanol.saturation(p=101_325, reference="nbp").liquid.h == 0
    iir = ethanol.state(T=273.15, x=0, reference="273.15 K; 200 kJ/kg; 1 kJ/(kg K)", properties="dh_vap")
    assert (iir.h, iir.s) == pytest.approx((2e5, 1e3))
    state = ethanol.state(T=300, p=1e5, reference="nbp")
    assert ethanol.state(p=1e5, s=state.s, reference="nbp").g == pytest.approx(state.h - 300 * state.s)


def test_a_substitution_and_a_missing_uncertainty_are_explained():
    state = Fluid("undecane").state(T=300, p=1e6)
    assert "substitute-transport" in repr(state)
    assert "Assael" in " ".join(state.explain())
    state = Fluid("water").state(T=300, p=1e5)
    assert math.isnan(state.uncertainty("h"))
    assert "no uncertainty for h" in " ".join(state.explain())


def test_repr_shows_values_with_their_units_and_stays_short(ethanol):
    assert "rho = 783.5393 ± 1.57 kg/m3" in repr(ethanol.state(T=300, p=1e5))
    text = repr(ethanol.state(T=np.linspace(601, 700, 100), p=1e7))
    assert "shape (100,): 50 with no state, 50 supercritical" in text
    assert "outside-range (50)" in text
    assert len(text) < 1000


class Quantity(float):
    units = "degC"


@pytest.mark.parametrize(
    ("inputs", "error", "words"),
    [
        ({"T": 300}, thermotab.InputError, "takes two inputs"),
        ({"T": 300, "h": 5e5}, thermotab.InputError, "cannot be found from T and h"),
        ({"T": 300, "p": 1e5, "strength": 0.4}, thermotab.InputError, "water-ethanol"),
        ({"T": 300, "P": 1e5}, TypeError, "'P' is not an argument"),
        ({"T": "300", "p": 1e5}, TypeError, "must be a number"),
        ({"T": [300 + 1j], "p": 1e5}, TypeError, "must be a number"),
        ({"T": Quantity(300), "p": 1e5}, TypeError, "magnitude"),
        ({"T": 300, "p": 1e5, "properties": "sigma"}, thermotab.InputError, "Fluid.saturation"),
        ({"T": 300, "p": 1e5, "reference": "273.15; 200000; 1000"}, ValueError, "with units"),
        ({"T": 300, "p": 1e5, "uncertainties": {"T": [0.1]}}, TypeError, "one number for each input"),
        ({"T": 300, "p": 1e5, "properties": "rh0"}, thermotab.InputError, "unknown property"),
        ({"T": 300, "p": 1e5, "uncertainties": {"rho": 1}}, thermotab.InputError, "no uncertainty of rho"),
        ({"T": 300, "p": 1e5, "uncertainties": {"T": -1}}, thermotab.InputError, "-1 K"),
    ],
)
def test_what_cannot_be_used_is_refused_with_the_reason(ethanol, inputs, error, words):
    with pytest.raises(error, match=words):
        ethanol.state(**inputs)
