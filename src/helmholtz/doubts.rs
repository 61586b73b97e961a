//! States that have values, but which the equation may not describe: beyond its data, or perhaps frozen.

use super::Helmholtz;
use crate::calculation::{Calculation, Topic, note_step};
use crate::fluid_file::Zone;
use crate::model::Model;
use crate::quantity::Property;
use crate::state::{Note, State};

/// In K/MPa. No melting line of a built-in fluid rises so fast: SF₆'s begins at 0.64.
const STEEPEST_MELTING: f64 = 0.7;

#[derive(Default)]
pub(super) struct Doubts {
    /// Where the equation is not extrapolated; empty for everywhere.
    covered: Vec<Zone>,
    /// Whether the fluid was measured throughout that region, and so is not solid in it.
    is_measured: bool,
    /// T, p and ρ of the coldest saturated liquid, for a fluid that has no melting line.
    triple_liquid: Option<[f64; 3]>,
}

impl Doubts {
    pub(super) fn of(fluid: &Helmholtz) -> Self {
        let file = &fluid.file;
        // The uncertainty fields of GOST R 8.947 have a note of their own on freezing.
        let lacks_line =
            file.melting.is_none() && !file.has_uncertainty_tables() && file.has_saturation();
        let coldest = fluid.saturation_temperatures[0];
        Self {
            covered: file.range.covered.clone(),
            is_measured: file.fitted.is_some() && !file.range.covered.is_empty(),
            triple_liquid: lacks_line
                .then(|| fluid.saturated_at(Property::Temperature, coldest)[0].place()),
        }
    }

    #[inline(always)]
    pub(super) fn apply(&self, state: &mut State) {
        let place = state.place();
        if !self.covered.is_empty() && !self.covered.iter().any(|zone| zone.holds(place)) {
            state.notes.insert(Note::Extrapolated);
        } else if self.is_measured {
            return;
        }
        // Along a melting line the liquid only grows denser, so a thinner one cannot have frozen.
        if let Some([triple_t, triple_p, triple_rho]) = self.triple_liquid {
            let [t, p, rho] = place;
            let is_cold = t < triple_t + STEEPEST_MELTING * (p - triple_p);
            if is_cold && rho > triple_rho && !state.phase.is_saturated() {
                state.notes.insert(Note::MayBeSolid);
            }
        }
    }

    /// [`apply`](Self::apply) as steps of a workbook.
    pub(super) fn add_steps(&self, calculation: &mut Calculation) {
        let extrapolated = note_step(Note::Extrapolated);
        if !self.covered.is_empty() {
            let is_outside = |zone: &Zone| format!("not({})", zone.as_condition());
            let conditions: Vec<String> = self.covered.iter().map(is_outside).collect();
            calculation.all_of(&extrapolated, &conditions);
        }
        if let Some([t, p, rho]) = self.triple_liquid {
            let numbers = [
                ("T_t", t),
                ("p_t", p),
                ("rho_t", rho),
                ("steepest", STEEPEST_MELTING),
            ];
            calculation.constants(&Topic::new("freezing"), &numbers);
            calculation.steps(&format!(
                "{} = all(T < T_t + steepest * (p - p_t), rho > rho_t, is(side, 0), {})",
                note_step(Note::MayBeSolid),
                if self.is_measured { &extrapolated } else { "1" },
            ));
        }
    }
}
