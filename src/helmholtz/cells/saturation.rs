//! The saturation line in cells, and from it the phase: GOST R 8.991, eqs. (6) and (7).

use super::{Equation, Line};
use crate::calculation::{Calculation, Topic};
use crate::helmholtz::CRITICAL_MARGIN;

/// Lagrange's cubic through the four nodes nearest to `place`, of so many as `last`.
const WEIGHTS: &str = "
node = min(max(floor(place) - 1, 1), last - 3)
z = place - node
w0 = (1 - z) * (z - 2) * (z - 3) / 6
w1 = z * (z - 2) * (z - 3) / 2
w2 = z * (1 - z) * (z - 3) / 2
w3 = z * (z - 1) * (z - 2) / 6
";

/// As `engine/saturation.rs` does it, in δ′ and ln δ″. P is p/(ρ_r·R·T), and `slope` is d ln p_s/d ln T.
pub(in crate::helmholtz) const NEWTON: &str = "
P_l = delta_l * (1 + a0_l)
P_v = delta_v * (1 + a0_v)
gibbs_gap = (f_l + a0_l) - (f_v + a0_v) + ln(delta_l / delta_v)
rise = (gibbs_gap * delta_l + P_v - P_l) / (delta_l - delta_v)
P_s = P_v + rise * delta_v
step_l = (P_s - P_l) / (1 + a1_l)
step_v = rise / (1 + a1_v)
delta_l = delta_l + step_l
delta_v = delta_v * exp(step_v)
p_s = 0.001 * rho_r * R * T * P_s
slope = (a3_v - a3_l) / (P_s * (1 / delta_v - 1 / delta_l))
";

/// The error that is left is of the order of the last step squared.
const TEST: &str = "
is_settled = all(abs(step_l) + abs(step_v) <= 3e-6 * (delta_l - delta_v),
    if(by_pressure, abs(ln(p_s / p_given)), 0) <= 1e-10)
";

/// The codes of the phases are those of `calculation::PHASES`.
const PHASE: &str = "
is_found = if(goes_on, is_settled, second.is_settled)
T = if(by_pressure, first(T, second.T), T_given)
p_line = if(not(is_near), p_table, is_found, first(p_s, second.p_s), none)
delta_l = if(not(is_near), table_l, is_found, first(delta_l, second.delta_l), none)
delta_v = if(not(is_near), table_v, is_found, first(delta_v, second.delta_v), none)
slope = first(slope, second.slope)
p = if(all(side > 0, not(by_pressure)), p_line, p_given)
is_dense = p >= p_line
phase = if(side > 0, 3 + side, T >= T_c, 3, p >= p_line, 1, 2)
";

fn cubic(column: &str) -> String {
    format!(
        "(w0 * at({column}, node) + w1 * at({column}, node + 1) \
         + w2 * at({column}, node + 2) + w3 * at({column}, node + 3))"
    )
}

/// The table starts so near that the second round only measures what the first has left. Where that is
/// more than nothing, as it may be near the critical point, a third follows.
pub(super) fn add(calculation: &mut Calculation, equation: &Equation<'_>, line: &Line<'_>) {
    calculation.on_sheet("saturation");
    start_by_pressure(calculation, line);
    start_by_temperature(calculation, line);
    add_round(calculation, equation, 1, "is_near");
    add_round(calculation, equation, 2, "is_near");
    calculation.steps(
        "goes_on = any(not(is_settled), abs(step_l) + abs(step_v) > 1e-9 * (delta_l - delta_v))",
    );
    for name in ["is_settled", "T", "p_s", "delta_l", "delta_v", "slope"] {
        calculation.rename(name, &format!("second.{name}"));
    }
    add_round(calculation, equation, 3, "goes_on");
    calculation.under("phase", Some("is_asked"));
    calculation.steps(PHASE);
}

fn add_round(
    calculation: &mut Calculation,
    equation: &Equation<'_>,
    round: usize,
    condition: &str,
) {
    calculation.in_round("saturation", round, condition);
    if round > 1 {
        calculation.steps("T = if(by_pressure, T * (p_given / p_s)^(1 / slope), T)");
    }
    equation.reduce(calculation, &["tau", "ln_tau"]);
    for (delta, suffix) in [("delta_l", "_l"), ("delta_v", "_v")] {
        equation.add(calculation, delta, &["f", "a0", "a1", "a3"], suffix);
    }
    calculation.steps(NEWTON);
    if round > 1 {
        calculation.steps(TEST);
    }
}

fn start_by_pressure(calculation: &mut Calculation, line: &Line<'_>) {
    line.add_by_pressure(calculation);
    calculation.under("boiling", Some("is_asked"));
    calculation.steps("by_pressure = not(known(T_given))");
    calculation.under("boiling", Some("by_pressure"));
    calculation
        .steps("fall = ln(p_c / p_given) \n place = 1 + (fall^0.25 - first_fall) / fall_step");
    calculation.steps(&WEIGHTS.replace("last", "falls"));
    calculation.steps(&format!(
        "T = T_c * exp(-fall * {})",
        cubic("boiling_ratio")
    ));
}

/// Far from the line the table alone tells the phase. Near it, and on it, the equations do.
fn start_by_temperature(calculation: &mut Calculation, line: &Line<'_>) {
    line.add_by_temperature(calculation);
    let margins = [("T_margin", CRITICAL_MARGIN), ("p_margin", 1e-3)];
    calculation.constants(&Topic::of_starts("line"), &margins);
    calculation.under("line", Some("is_asked"));
    calculation.steps(
        "T = first(T_given, T)
        place = critical_node + sign(T - T_c) * abs(ln(T / T_c))^0.25 / root_step",
    );
    calculation.steps(&WEIGHTS.replace("last", "nodes"));
    calculation.steps(&format!(
        "table_l = {} \n table_v = exp({}) \n p_table = exp({})
        is_near = if(side > 0, 1, all(T < T_c * (1 - T_margin), abs(ln(p_given / p_table)) < p_margin))",
        cubic("line_delta_l"),
        cubic("line_ln_delta_v"),
        cubic("line_ln_p"),
    ));
    calculation.rename("table_l", "delta_l");
    calculation.rename("table_v", "delta_v");
}
