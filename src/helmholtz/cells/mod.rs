//! The solver as steps of a [`Calculation`], which a workbook can follow with no loop and no macro.
//!
//! The equations are those of `Model::formulas`. Tables start Newton's method so near the root that a few
//! columns finish it, and each row then tests its own residual.

mod density;
mod equation;
mod saturation;
mod state;
mod tables;

use super::Helmholtz;
use crate::calculation::{Calculation, Topic};
use crate::model::Model;
use equation::Equation;
pub(super) use saturation::NEWTON as SATURATION_STEPS;
use tables::Line;

impl Helmholtz {
    /// As [`Model::add_steps`].
    pub(super) fn add_cells(&self, calculation: &mut Calculation, hottest: f64) {
        let (engine, formulas) = (&self.engine, self.formulas());
        calculation.constants(&Topic::new("fluid"), &self.file.formula_constants());
        let critical = [
            ("T_c", engine.critical_temperature()),
            ("p_c", engine.critical_pressure()),
        ];
        calculation.constants(&Topic::new("critical"), &critical);

        let equation = Equation::new(calculation, &formulas);
        let line = Line::new(self, hottest);
        saturation::add(calculation, &equation, &line);
        density::add(calculation, &equation, &line);
        self.add_state(calculation, &equation);

        calculation.on_sheet("uncertainty");
        calculation.under("notes", Some("has_values"));
        self.doubts.add_steps(calculation);
        self.uncertainty.add_steps(calculation);
    }
}
