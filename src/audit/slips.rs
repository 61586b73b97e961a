//! The slips that a user's file is likely to hold, and with which it still loads.

use super::{Finding, sample_states};
use crate::error::Problem;
use crate::fluid_file::{FluidFile, messages};
use crate::helmholtz::Helmholtz;
use crate::input::{Node, suggest};
use crate::message::Message;
use crate::model::Model;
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
        // It was most likely typed in kg/mol.
        let meant = decimal::tidy(1e3 * file.molar_mass);
        let problem = messages::light_molecule(file.molar_mass, meant);
        warn("molar_mass", problem);
    }
    let is_frozen =
        |theta: &f64| theta * file.reducing_point().0 / file.range.temperature[1] > FROZEN_MODE;
    for (index, term) in file.ideal_gas.planck.iter().enumerate() {
        if let Some(theta) = term.theta.filter(is_frozen) {
            let path = format!("ideal_gas.planck.{index}.theta");
            warn(&path, messages::theta_in_kelvins(theta));
        }
    }
    if file.has_saturation() && !super::critical_point(fluid).iter().all(Finding::is_met) {
        let t = decimal::round(fluid.engine.critical_temperature(), 1);
        let p = decimal::round_significant(fluid.engine.critical_pressure(), 4);
        let stated = &file.critical;
        let problem = messages::other_critical_point(t, p, stated.temperature, stated.pressure);
        warn("critical.temperature", problem);
    }
    for (path, count) in loose_declarations(file) {
        warn(&path, messages::loose_declaration(count));
    }
    for (section, step) in file.numbering.strays(&fluid.formulas()) {
        let path = format!("numbering.{section}.{step}");
        warn(&path, messages::stray_number(step, section));
    }
    for (section, name, choices) in stray_names(fluid) {
        warn(section, messages::stray_name(name, choices));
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
            let states = control.states.iter();
            let fitting = states
                .filter(|state| state.values.contains_key(&declared.property))
                .filter_map(|state| declared.tolerance_at(state.inputs()?));
            let count = fitting.count();
            if declared.states.is_empty() && count > 1 {
                loose.push((format!("control.{set}.declared.{index}.property"), count));
            }
        }
    }
    loose
}

/// The keys of `[notation]` and `[corrections]` that name nothing, each with its section and the likely names.
fn stray_names(fluid: &Helmholtz) -> Vec<(&'static str, &str, Message)> {
    let file = &fluid.file;
    if file.notation.is_empty() && file.corrections.is_empty() {
        return Vec::new();
    }
    let method = fluid.method();
    let (names, correctable) = (method.names(), method.correctable_names());
    let correctable = correctable.iter().map(String::as_str).collect();
    let sections = [
        ("notation", &file.notation, names),
        ("corrections", &file.corrections, correctable),
    ];
    let mut strays = Vec::new();
    for (section, entries, known) in sections {
        for name in entries.keys().filter(|name| !known.contains(name.as_str())) {
            let nearest = crate::input::close_to(name, known.iter().copied());
            let offered = nearest.map_or_else(|| known.iter().copied().collect(), |own| vec![own]);
            strays.push((section, name.as_str(), suggest(name, offered)));
        }
    }
    strays
}
