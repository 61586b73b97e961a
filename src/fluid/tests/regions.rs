//! What holds of every built-in fluid near its critical point, near freezing, and at the ends of its rules.

use super::equation;
use crate::fluid::{Fluid, helmholtz_files};
use crate::fluid_file::Region;
use crate::quantity::Phase;
use crate::quantity::Property::*;
use crate::state::Note;

fn every_fluid() -> impl Iterator<Item = Fluid> {
    helmholtz_files()
        .into_iter()
        .map(|file| Fluid::built_in(file.name).unwrap())
}

#[test]
fn every_fluid_is_marked_near_its_critical_point_and_not_far_from_it() {
    for fluid in every_fluid().filter(|fluid| !fluid.sources().uncertainty.follows_a_standard) {
        let (t, p) = (
            equation(&fluid).engine.critical_temperature(),
            equation(&fluid).engine.critical_pressure(),
        );
        let is_marked = |state: &crate::State| state.notes.contains(Note::CriticalRegion);
        let near = fluid.at_pressure(1.001 * t, 1.005 * p);
        assert!(is_marked(&near), "{fluid:?}");
        for property in [IsobaricHeatCapacity, ThermalConductivity] {
            assert!(near.percent_uncertainty(property).is_nan(), "{fluid:?}");
        }
        assert!(
            fluid
                .saturated_at(Temperature, 0.98 * t)
                .iter()
                .all(is_marked),
            "{fluid:?}"
        );
        assert!(
            !fluid
                .saturated_at(Temperature, 0.85 * t)
                .iter()
                .any(is_marked),
            "{fluid:?}"
        );
        assert!(!is_marked(&fluid.at_pressure(t, 0.1 * p)), "{fluid:?}");
    }
}

#[test]
fn every_rule_that_can_reach_a_high_pressure_has_a_bound() {
    for fluid in every_fluid() {
        let rules = equation(&fluid)
            .file
            .uncertainty
            .iter()
            .flat_map(|stated| &stated.rules)
            .flatten();
        for rule in rules {
            let is_dense =
                |region: &Region| matches!(region, Region::Liquid | Region::Supercritical);
            let can_reach = rule.phases.is_empty() || rule.phases.iter().any(is_dense);
            assert!(!can_reach || rule.pressure.is_some(), "{fluid:?}");
        }
    }
}

#[test]
fn a_melting_line_begins_at_the_triple_point() {
    for fluid in every_fluid().filter(|fluid| equation(fluid).file.melting.is_some()) {
        let Some(triple) = &equation(&fluid).file.triple_point else {
            continue;
        };
        // Ice melts under pressure.
        let is_water = equation(&fluid).file.range.temperature[0] < triple.temperature;
        let t = fluid.range(Temperature).clamp(triple.temperature);
        let p = if fluid.sources().uncertainty.follows_a_standard {
            20.0
        } else {
            1.0
        };
        assert_eq!(
            fluid.at_pressure(t, p).phase == Phase::Solid,
            !is_water,
            "{fluid:?}"
        );
    }
}

/// The rule for a fluid with no melting line, tried on those that have one.
#[test]
fn without_its_melting_line_every_solid_state_says_that_it_may_be_solid() {
    let mut solids = 0;
    for fluid in every_fluid().filter(|fluid| equation(fluid).file.melting.is_some()) {
        let [coldest, hottest] = equation(&fluid).file.range.temperature;
        let Some(triple) = equation(&fluid)
            .file
            .triple_point
            .as_ref()
            .filter(|point| point.temperature == coldest)
        else {
            continue;
        };
        let mut file: toml::Table = toml::from_str(&fluid.sources().toml.text).unwrap();
        file.remove("melting");
        let highest = equation(&fluid).file.range.max_pressure.min(100.0);
        file["range"]["max_pressure"] = highest.into();
        let Ok(bare) = Fluid::from_toml(&file.to_string()) else {
            continue;
        };
        for step in 0..40 {
            let t = (triple.temperature * 1.002_f64.powi(step * step / 2)).min(hottest);
            for p in [2.0, 10.0, 30.0, highest] {
                let state = bare.at_pressure(t, p);
                if fluid.at_pressure(t, p).phase == Phase::Solid && !state.get(Enthalpy).is_nan() {
                    solids += 1;
                    assert!(
                        state.notes.contains(Note::MayBeSolid),
                        "{fluid:?} at {t} K, {p} MPa"
                    );
                }
            }
        }
    }
    assert!(solids > 300, "{solids}");
}

#[test]
fn every_declared_difference_names_its_states() {
    for fluid in every_fluid() {
        let mut declared = equation(&fluid)
            .file
            .control
            .iter()
            .flat_map(|set| &set.declared);
        assert!(declared.all(|known| !known.states.is_empty()), "{fluid:?}");
    }
}
