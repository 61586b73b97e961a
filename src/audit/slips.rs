//! The slips that a user's file is likely to hold, and with which it still loads.

use super::sample_states;
use crate::error::Problem;
use crate::fluid_file::{FluidFile, messages};
use crate::helmholtz::Helmholtz;
use crate::input::Node;
use crate::quantity::{Property, decimal};
use crate::state::Note;

/// In kg/kmol: a little less than hydrogen's.
const LIGHTEST: f64 = 1.0;
/// With θτ past this at the highest temperature, a Planck term is nothing throughout.
const FROZEN_MODE: f64 = 100.0;

/// Each is at its place under `root`.
pub(crate) fn warnings(fluid: &Helmholtz, root: Node<'_>) -> Vec<Problem> {
    let (file, mut found) = (&fluid.file, Vec::new());
    let mut warn =
        |path: &str, problem: Problem| found.push(problem.at(root.nearest(path).place()));
    if file.molar_mass < LIGHTEST {
        warn(
            "molar_mass",
            messages::light_molecule(file.molar_mass, decimal::tidy(1e3 * file.molar_mass)),
        );
    }
    for (index, theta) in file
        .ideal_gas
        .planck
        .iter()
        .enumerate()
        .filter_map(|(index, term)| Some((index, term.theta?)))
    {
        if theta * file.reducing_point().0 / file.range.temperature[1] > FROZEN_MODE {
            warn(
                &format!("ideal_gas.planck.{index}.theta"),
                messages::theta_in_kelvins(theta),
            );
        }
    }
    if super::critical_point(fluid)
        .iter()
        .any(|finding| !finding.is_met())
    {
        let t = decimal::round(fluid.engine.critical_temperature(), 1);
        let p = decimal::round_significant(fluid.engine.critical_pressure(), 4);
        warn(
            "critical.temperature",
            messages::other_critical_point(t, p, file.critical.temperature, file.critical.pressure),
        );
    }
    for (path, count) in loose_declarations(file) {
        warn(&path, messages::loose_declaration(count));
    }
    let states = sample_states(fluid, 12, 6);
    for (section, property) in [
        ("viscosity", Property::Viscosity),
        ("conductivity", Property::ThermalConductivity),
    ] {
        if let Some(state) = states.iter().find(|state| {
            state.notes.contains(Note::InvalidTransport)
                && fluid.has_transport(property, state)
                && state.get(property).is_nan()
        }) {
            let [t, p] = [state.t(), state.p()].map(|value| decimal::round_significant(value, 4));
            warn(section, messages::invalid_transport(property, t, p));
        }
    }
    found
}

/// The path of each declared difference that names no states and fits several, with their count.
fn loose_declarations(file: &FluidFile) -> Vec<(String, usize)> {
    let mut loose = Vec::new();
    for (set, control) in file.control.iter().enumerate() {
        for (index, declared) in control.declared.iter().enumerate() {
            let count = control
                .states
                .iter()
                .filter(|state| state.values.contains_key(&declared.property))
                .filter(|state| {
                    state
                        .inputs()
                        .and_then(|at| declared.tolerance_at(at))
                        .is_some()
                })
                .count();
            if declared.states.is_empty() && count > 1 {
                loose.push((format!("control.{set}.declared.{index}.property"), count));
            }
        }
    }
    loose
}
