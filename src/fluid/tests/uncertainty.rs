//! The rules for uncertainties and notes, against figures worked by hand from the standards' tables.

use super::*;
use crate::quantity::Phase;
use crate::quantity::Property::*;
use crate::state::Note;

/// δρ, δc_p, δw, δλ and δμ of n-undecane.
#[track_caller]
fn assert_undecane(t: f64, p: f64, expected: [f64; 5], note: Option<Note>) {
    let state = STANDARDS[1].at_pressure(t, p);
    for (property, expected) in [
        Density,
        IsobaricHeatCapacity,
        SpeedOfSound,
        ThermalConductivity,
        Viscosity,
    ]
    .into_iter()
    .zip(expected)
    {
        match state.uncertainty_percent(property) {
            Some(ours) => assert_close(ours, expected, 1e-13),
            None => assert!(expected.is_nan(), "{property:?}"),
        }
    }
    assert_eq!(
        state.notes().collect::<Vec<_>>(),
        note.into_iter()
            .chain([Note::SubstituteTransport])
            .collect::<Vec<_>>()
    );
}

#[test]
fn fields_are_bilinear() {
    assert_undecane(575.0, 4.0, [0.2375, 0.70, 1.325, 1.95, 2.3], None);
}

#[test]
fn a_state_ignores_corners_across_the_saturation_line() {
    assert_undecane(540.0, 0.5, [0.10, 0.50, 0.6, 1.8, 2.1], None);
    assert_undecane(549.0, 0.5, [1.00, 0.80, 1.5, 2.0, 1.5], None);
    assert_undecane(590.0, 1.0, [0.36, 1.32, 0.94, 2.14, 2.2], None);
}

#[test]
fn excluded_states_have_no_uncertainty() {
    assert_undecane(275.0, 30.0, [f64::NAN; 5], Some(Note::OutsideField));
    assert_undecane(249.0, 1.0, [f64::NAN; 5], Some(Note::OutsideField));
    assert_undecane(645.0, 2.2, [f64::NAN; 5], Some(Note::CriticalRegion));
    let [liquid, _] = STANDARDS[1].saturated_at(Temperature, 636.0);
    assert!(
        liquid.uncertainty_percent(Density).is_none() && liquid.notes.contains(Note::OutsideField)
    );
}

#[test]
fn low_pressures_are_estimated() {
    assert_undecane(
        325.0,
        0.1,
        [0.10, 0.40, 0.5, 1.7, 2.0],
        Some(Note::Estimated),
    );
    assert_undecane(
        600.0,
        0.1,
        [0.8, 0.80, 1.5, 2.0, 1.5],
        Some(Note::Estimated),
    );
    assert_undecane(525.0, 0.1, [2.0, 2.5, 2.0, 2.1, 2.5], Some(Note::Estimated));
}

#[test]
fn table_1_bounds_what_has_no_field() {
    let undecane = &STANDARDS[1];
    let cv = |t, p| {
        undecane
            .at_pressure(t, p)
            .uncertainty_percent(IsochoricHeatCapacity)
    };
    assert_eq!(
        [cv(300.0, 1.0), cv(600.0, 0.5), cv(700.0, 50.0)],
        [Some(2.0), Some(3.0), Some(3.0)]
    );
    assert_eq!(
        undecane.at_pressure(300.0, 1.0).uncertainty_si(Enthalpy),
        None
    );
    let [liquid, vapour] = undecane.saturated_at(Temperature, 400.0);
    assert_eq!(
        [liquid, vapour].map(|side| side.uncertainty_percent(SpeedOfSound)),
        [Some(1.0), Some(2.0)]
    );
    assert_eq!(vapour.uncertainty_percent(Entropy), None);
}

#[test]
fn ethanol_has_no_values_where_the_standard_has_none() {
    let ethanol = &STANDARDS[0];
    let solid = ethanol.at_pressure(160.0, 13.0);
    assert_eq!((solid.phase, solid.value_si(Density)), (Phase::Solid, None));
    assert_eq!(ethanol.at_pressure(160.0, 11.0).phase, Phase::Liquid);
    let hot = ethanol.at_pressure(600.1, 5.0);
    assert_eq!(
        (
            hot.value_si(Viscosity),
            hot.uncertainty_percent(Viscosity),
            hot.value_si(PrandtlNumber)
        ),
        (None, None, None)
    );
    assert_eq!(hot.notes().collect::<Vec<_>>(), [Note::NoTransport]);
}
