//! The density at T and p in cells: GOST R 8.991, eq. (5).

use super::{Equation, Line};
use crate::calculation::Calculation;

/// Three or four nearly always do, and a row leaves the rest empty.
const MOST_STEPS: usize = 7;

/// Bilinear in the table of `Line::add_densities`, and straight on beyond its edges.
const START: &str = "
distance = ln(max(if(is_dense, (p - p_line) / p_c, (p_line - p) / p), 1e-30))
down = 1 + (place - 1) / nodes_in_row
across = 1 + (distance - first_distance) / distance_step
i = min(max(floor(down), 1), isotherms - 1)
j = min(max(floor(across), 1), distances - 1)
row = if(is_dense, i, i + isotherms)
y0 = at(start_y, row, j) * (j + 1 - across) + at(start_y, row, j + 1) * (across - j)
y1 = at(start_y, row + 1, j) * (j + 1 - across) + at(start_y, row + 1, j + 1) * (across - j)
offset = exp(y0 + (y1 - y0) * (down - i))
delta_0 = if(is_dense, delta_l + offset, delta_v / (1 + offset))
target = p / (0.001 * rho_r * R * T)
";

pub(super) fn add(calculation: &mut Calculation, equation: &Equation<'_>, line: &Line<'_>) {
    line.add_densities(calculation);
    calculation.on_sheet("density");
    calculation.under("start", Some("is_asked"));
    calculation.steps("goes_on = all(is(side, 0), known(p))");
    calculation.under("start", Some("goes_on"));
    calculation.steps(START);
    equation.reduce(calculation, &["tau", "ln_tau"]);

    let mut latest_first = vec!["delta_0".to_owned()];
    for step in 1..=MOST_STEPS {
        let (last, next) = (&latest_first[0], format!("delta_{step}"));
        calculation.in_round("density", step, "goes_on");
        equation.add(calculation, last, &["a0", "a1"], "");
        calculation.steps(&format!(
            "{next} = {last} - ({last} * (1 + a0) - target) / (1 + a1)"
        ));
        if step < MOST_STEPS {
            calculation.steps(&format!("goes_on = abs({next} - {last}) > 1e-8 * {last}"));
        }
        latest_first.insert(0, next);
    }
    calculation.under("root", Some("is_asked"));
    calculation.steps(&format!(
        "rho = first(rho_given, rho_r * if(is(side, 1), delta_l, is(side, 2), delta_v, first({})))",
        latest_first.join(", ")
    ));
}
