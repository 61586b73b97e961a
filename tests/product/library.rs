//! What a binding takes from the library: numbers in, numbers out, and no command-line text.

use thermotab::Property::{Density, Enthalpy, Entropy, KinematicViscosity};
use thermotab::check::{Check, Options};
use thermotab::point::{Answer, Query};
use thermotab::{
    Fluid, Inputs, Phase, Pressure, Propagation, Property, Reference, State, Temperature,
};

use crate::outputs::assert_close;

/// IAPWS R6-95, eqs. (1) and (2), and the triple point of ITS-90.
#[test]
fn a_clone_on_another_thread_has_the_constants() {
    let water = Fluid::built_in("water").unwrap();
    assert_eq!(size_of::<Fluid>(), size_of::<usize>());
    let copy = water.clone();
    let critical = std::thread::spawn(move || copy.critical_point().unwrap())
        .join()
        .unwrap();
    assert_eq!(critical.temperature.kelvins(), 647.096);
    assert_close(critical.density.kilograms_per_cubic_metre(), 322.0, 1e-12);
    assert_close(critical.pressure.pascals(), 22.064e6, 1e-15);
    assert_eq!(water.triple_point().unwrap().temperature.kelvins(), 273.16);
    assert_close(
        water.molar_mass().kilograms_per_mole(),
        0.018_015_268,
        1e-15,
    );
}

#[test]
fn every_pair_in_si_finds_the_state_again() {
    use Property::{Pressure, Quality, Temperature};
    let ethanol = Fluid::built_in("ethanol").unwrap();
    let wet = ethanol
        .states_at(Inputs::from_si((Quality, 0.3), (Temperature, 400.0)).unwrap())
        .unwrap()[0];
    let own = |property| (property, wet.value_si(property).unwrap());
    for pair in [
        [Temperature, Density],
        [Density, Pressure],
        [Pressure, Enthalpy],
        [Entropy, Pressure],
        [Pressure, Quality],
    ] {
        let found = ethanol
            .states_at(Inputs::from_si(own(pair[0]), own(pair[1])).unwrap())
            .unwrap()[0];
        assert_close(found.value_si(Quality).unwrap(), 0.3, 1e-9);
    }
    assert!(Inputs::from_si(own(Enthalpy), own(Entropy)).is_err());
}

#[test]
fn propagation_adds_the_share_of_the_thermometer() {
    let ethanol = Fluid::built_in("ethanol").unwrap();
    let inputs = Inputs::from((
        Temperature::from_kelvins(300.0),
        Pressure::from_pascals(1e5),
    ));
    let exact = Pressure::from_pascals(0.0);
    let propagation = Propagation::default()
        .to_derived_properties()
        .of_arguments(1.0, exact)
        .unwrap();
    let state: State = ethanol.map_states_with(propagation, &[inputs], |states| states[0])[0];
    // The standard's 0.2 %, and in squares with it α_p·1 K.
    let by_t = 100.0 * state.value_si(Property::IsobaricExpansivity).unwrap();
    assert_close(
        state.uncertainty_percent(Density).unwrap(),
        by_t.hypot(0.2),
        1e-6,
    );
    let answer = Answer::new(
        &ethanol,
        &Query::at(inputs)
            .with_properties(&[Density])
            .with_propagation(propagation),
    )
    .unwrap();
    let of_nu = |state: &State| state.uncertainty_percent(KinematicViscosity).unwrap();
    assert_eq!(of_nu(&answer.states()[0]), of_nu(&state));
    for kelvins in [-1.0, f64::NAN, 1e9] {
        assert!(Propagation::default().of_arguments(kelvins, exact).is_err());
    }
}

#[test]
fn a_reference_is_where_an_enthalpy_counts_from() {
    let ethanol = Fluid::built_in("ethanol").unwrap();
    let (h, s) = (
        thermotab::Enthalpy::from_joules_per_kilogram,
        thermotab::Entropy::from_joules_per_kilogram_kelvin,
    );
    let own = Reference::SaturatedLiquid(Temperature::from_kelvins(300.0), h(-5e4), s(1e-3));
    for (reference, kelvins, enthalpy) in [
        (Reference::Iir, 273.15, 2e5),
        (Reference::Ashrae, 233.15, 0.0),
        (Reference::NormalBoilingPoint, 351.57, 0.0),
        (own, 300.0, -5e4),
    ] {
        let query =
            Query::at((Pressure::from_pascals(101_325.0), h(enthalpy))).with_reference(reference);
        let found = Answer::new(&ethanol, &query).unwrap().states()[0];
        // Compression from p_s to 1 atm is worth less than 0.1 K.
        assert_close(
            found.value_si(Property::Temperature).unwrap(),
            kelvins,
            0.1 / kelvins,
        );
    }
}

/// Table В.1 of GOST R 8.991 has 783.54 kg/m³ at 300 K and 0.1 MPa.
#[test]
fn typed_options_read_and_judge_a_table() {
    let ethanol = Fluid::built_in("ethanol").unwrap();
    let options = Options::default()
        .with_temperature(Temperature::from_celsius(26.85))
        .with_pressure(Pressure::from_pascals(1e5))
        .with_phase(Phase::Liquid)
        .with_reference(Reference::Standard)
        .with_filter("Sample", "A")
        .with_column(Some("Result"), Density, "g/cm3");
    let table = "Sample;Result\nA;0.78354\nA;0.78400\nB;0.50000\n";
    let disagreeing = |options: Options| {
        let check = Check::from_bytes(&ethanol, "journal.csv", table, &options).unwrap();
        assert_eq!(check.ledger().judged, 2);
        check.disagreeing()
    };
    assert_eq!(disagreeing(options.clone()), 0);
    let limited = options.clone().with_limit(Density, 0.1, "kg/m3");
    assert_eq!(disagreeing(limited), 1);
    assert_eq!(disagreeing(options.with_tolerance(Some(Density), 0.01)), 1);
}
