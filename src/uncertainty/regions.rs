//! Uncertainty by region, with that of h and s propagated from the density: GOST R 8.991, section 4.

use super::steps::{add_table, stated};
use super::{Figures, Sensitivity, figures, or};
use super::{place_of, slot};
use crate::calculation::{Calculation, Topic};
use crate::fluid_file as file;
use crate::quantity::{Phase, Property};
use crate::state::State;

/// Eqs. (41) and (42), for a calculator and for a reader.
pub(super) const PROPAGATION_STEPS: &str = "
u_h = least_h + h_by_density * u_rho * 0.01
u_s = (share_of_s * abs(s_ideal) + s_by_density * u_rho) / abs(s)
";

pub(super) struct Regions {
    /// By [`place_of`].
    by_phase: [Figures; 5],
    critical: Figures,
    per_density: Figures,
    propagated: Option<file::Propagated>,
}

impl Regions {
    pub(super) fn new(file: &file::Regions) -> Self {
        let read = |region| figures(region, |figure: &f64| *figure);
        Self {
            by_phase: [
                &file.liquid,
                &file.gas,
                &file.supercritical,
                &file.saturated_liquid,
                &file.saturated_vapour,
            ]
            .map(read),
            critical: read(&file.critical),
            per_density: or(&read(&file.per_density), &[0.0; _]),
            propagated: file.propagated,
        }
    }

    #[inline(always)]
    pub(super) fn at(&self, phase: Phase, rho: f64, is_critical: bool) -> Figures {
        let region = &self.by_phase[place_of(phase)];
        let ordinary = std::array::from_fn(|i| region[i] + self.per_density[i] * rho);
        if is_critical {
            or(&self.critical, &ordinary)
        } else {
            ordinary
        }
    }

    #[inline(always)]
    pub(super) fn propagate(&self, state: &mut State, by: Sensitivity) {
        let Some(constants) = self.propagated else {
            return;
        };
        let density = state.percent_uncertainty(Property::Density);
        let h = constants.h + by.h_by_density * density * 0.01; // (41)
        let s = (constants.s * by.ideal_entropy.abs() + by.s_by_density * density)
            / state.get(Property::Entropy).abs(); // (42)
        state.uncertainties[slot(Property::Enthalpy)] = h;
        state.uncertainties[slot(Property::Entropy)] = s;
    }

    /// [`at`](Self::at) and [`propagate`](Self::propagate) as steps. Returns whether `u_h` is in kJ/kg.
    pub(super) fn add_steps(&self, calculation: &mut Calculation) -> bool {
        let rows = [&self.by_phase[..], &[self.critical, self.per_density]].concat();
        for name in add_table(calculation, "regions", &rows) {
            let column = format!("regions_{name}");
            let (critical, ordinary) = (stated(&column, "6"), stated(&column, "phase"));
            calculation.steps(&format!(
                "u_{name} = first(if(is_critical, {critical}, none), {ordinary} + at({column}, 7) * rho)"
            ));
        }
        let Some(constants) = self.propagated else {
            return false;
        };
        if !calculation.names.contains_key("u_rho") {
            calculation.steps("u_rho = none");
        }
        let numbers = [("least_h", constants.h), ("share_of_s", constants.s)];
        calculation.constants(&Topic::new("uncertainty"), &numbers);
        calculation.steps(PROPAGATION_STEPS);
        true
    }

    pub(super) fn coverage(&self, side: Option<Phase>) -> Figures {
        let [liquid, gas, supercritical, ..] = &self.by_phase;
        let mut covered = side.map_or_else(
            || or(liquid, &or(gas, supercritical)),
            |side| self.by_phase[place_of(side)],
        );
        if self.propagated.is_some() {
            covered[slot(Property::Enthalpy)] = covered[slot(Property::Density)];
            covered[slot(Property::Entropy)] = covered[slot(Property::Density)];
        }
        covered
    }
}
