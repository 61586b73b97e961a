//! The stated uncertainties as steps of a workbook. Each scheme has its own beside the code that they mirror.
//!
//! A scheme defines `u_p`, `u_rho` and so on in percent, for those properties that it has any figure for.

use super::{Figures, Scheme, StatedUncertainty, slot};
use crate::calculation::{Calculation, Topic, note_step};
use crate::quantity::Property;
use crate::state::Note;

/// Those that a workbook shows, and for which a scheme may state a figure.
pub(super) fn rated_properties() -> impl Iterator<Item = Property> {
    [Property::Pressure].into_iter().chain(Property::STANDARD)
}

/// Each of those that these rows have any figure for, with its figure in each row.
pub(super) fn columns(rows: &[Figures]) -> Vec<(&'static str, Vec<f64>)> {
    let column = |property: Property| {
        let figures: Vec<f64> = rows.iter().map(|row| row[slot(property)]).collect();
        let has_any = figures.iter().any(|figure| *figure > 0.0);
        has_any.then_some((property.name(), figures))
    };
    rated_properties().filter_map(column).collect()
}

/// Adds [`columns`] as a table, and returns their names. A figure that is not stated is zero in it.
pub(super) fn add_table(
    calculation: &mut Calculation,
    name: &str,
    rows: &[Figures],
) -> Vec<&'static str> {
    let columns = columns(rows);
    let names = columns.iter().map(|(name, _)| *name).collect();
    calculation.table(Topic::new(name), columns);
    names
}

/// The figure in a row of such a table, or none.
pub(super) fn stated(column: &str, row: &str) -> String {
    format!("if(at({column}, {row}) > 0, at({column}, {row}), none)")
}

impl StatedUncertainty {
    /// [`apply`](Self::apply) as steps.
    pub(crate) fn add_steps(&self, calculation: &mut Calculation) {
        calculation.under("region", Some("has_values"));
        self.add_critical_region(calculation);
        if !matches!(self.scheme, Scheme::Fields(_)) {
            calculation.steps(&format!(
                "{} = is(is_critical, 1)",
                note_step(Note::CriticalRegion)
            ));
        }
        calculation.under("uncertainty", Some("has_values"));
        let is_enthalpy_absolute = match &self.scheme {
            Scheme::None => return,
            Scheme::Regions(regions) => regions.add_steps(calculation),
            Scheme::Ordered(rules) => {
                rules.add_steps(calculation);
                false
            }
            Scheme::Fields(fields) => {
                fields.add_steps(calculation);
                false
            }
        };
        if calculation.names.contains_key("u_h") && !is_enthalpy_absolute {
            calculation.steps("u_h = 0.01 * u_h * abs(h)");
        }
        if calculation.names.contains_key("u_p") {
            calculation.under("line_uncertainty", Some("has_values"));
            calculation.steps(
                "u_p = if(side > 0, u_p, none)
                u_T = if(by_pressure, 0.01 * u_p * T / slope, none)",
            );
        }
    }

    fn add_critical_region(&self, calculation: &mut Calculation) {
        let mut conditions = vec!["0"];
        if let Some([low, high, warmest]) = self.critical_region {
            let bounds = [("rho_low", low), ("rho_high", high), ("T_high", warmest)];
            calculation.constants(&Topic::new("region"), &bounds);
            conditions = vec!["all(rho >= rho_low, rho <= rho_high, T <= T_high)"];
        }
        if !self.follows_a_standard() {
            calculation.steps("softness = p * drho_dp / rho");
            conditions.push(self.soft_region.as_condition(calculation));
        }
        calculation.steps(&format!("is_critical = any({})", conditions.join(", ")));
    }
}
