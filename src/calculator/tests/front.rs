use super::*;
use crate::fluid::Propagation;

#[test]
fn the_first_sheet_converts_to_the_chosen_units() {
    let mut desk = Desk::of("ethanol", 1);
    desk.state("one", 0, at(26.85, 100.0));
    for (property, unit) in [
        ("T", "°C"),
        ("p", "kPa"),
        ("rho", "g/cm³"),
        ("cp", "J/(mol·K)"),
    ] {
        desk.text(&format!("one_unit_{property}"), 0, unit);
    }
    desk.calculate();
    // GOST R 8.991, Table В.1, at 300 K and 0.1 MPa.
    assert_eq!(format!("{:.5}", desk.figure("one_rho", 0)), "0.78354");
    assert_eq!(format!("{:.5}", desk.figure("one_u_rho", 0)), "0.00157");
    let molar = Fluid::built_in("ethanol")
        .unwrap()
        .at_pressure(300.0, 0.1)
        .get(Property::IsobaricHeatCapacity)
        * 46.06844;
    assert_close(
        desk.figure("one_cp", 0),
        molar,
        Property::IsobaricHeatCapacity,
        1e-10,
        "cp",
    );
}

#[test]
fn the_uncertainties_of_t_and_p_have_the_shares_that_the_program_gives_them() {
    let boiling = |argument, value| Inputs::saturated(argument, value, Phase::SaturatedVapour);
    let cases = [
        ("ethanol", at(294.52, 0.1), [0.05, 0.001]),
        ("ethanol", at(351.0, 0.1), [0.5, 0.0]),
        ("ethanol", at(599.9, 10.0), [0.5, 0.1]),
        ("ethanol", at(160.0, 0.1), [2.0, 0.2]),
        ("ethanol", at(514.0, 7.0), [2.0, 0.0]),
        ("ethanol", boiling(Property::Temperature, 400.0), [0.1, 0.1]),
        ("ethanol", boiling(Property::Pressure, 0.1), [0.1, 0.001]),
        ("undecane", at(300.0, 0.1), [0.0, 0.01]),
        ("water", at(277.13, 0.1), [1.0, 0.0]),
        ("water", at(273.2, 0.1), [0.2, 0.0]),
        ("decane", at(250.0, 5.0), [5.0, 4.0]),
    ];
    for (name, inputs, [temperature, pressure]) in cases {
        let (fluid, context) = (
            Fluid::built_in(name).unwrap(),
            format!("{name} at {:?}", inputs.values),
        );
        let propagation = Propagation {
            propagates: false,
            temperature,
            pressure,
            ..Propagation::default()
        };
        let state = *fluid
            .evaluator()
            .with_propagation(propagation)
            .one(inputs)
            .outcome()
            .first();
        let mut desk = Desk::new(&fluid, 1);
        desk.state("one", 0, inputs);
        desk.number("one_u_T", 0, temperature);
        desk.number("one_u_p", 0, pressure);
        desk.calculate();
        for (property, name) in names_shown(&state) {
            let found = desk.figure(&format!("one_u_{name}"), 0);
            assert_close(
                found,
                state.absolute_uncertainty(property),
                property,
                1e-6,
                &format!("{context}: {name}"),
            );
        }
        let notes = desk.words("one_notes", 0);
        for (note, words) in [
            (Note::MayChangePhase, "in another phase"),
            (Note::MayLeaveRange, "give no value"),
        ] {
            assert_eq!(
                notes.contains(words),
                state.notes.contains(note),
                "{context}: {notes}"
            );
        }
        assert_eq!(
            notes.contains("is not counted"),
            state.phase.is_saturated(),
            "{context}"
        );
    }
}

#[test]
fn an_uncertainty_that_cannot_be_read_is_not_taken_for_none() {
    let mut desk = Desk::of("ethanol", 1);
    for wrong in ["0,1", "-0.1"] {
        match wrong.parse() {
            Ok(number) => desk.number("one_u_T", 0, number),
            Err(_) => desk.text("one_u_T", 0, wrong),
        }
        desk.calculate();
        assert!(
            desk.words("one_phase", 0)
                .starts_with("An uncertainty must be a number")
        );
        assert!(desk.figure("one_rho", 0).is_nan());
    }
}
