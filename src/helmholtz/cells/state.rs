//! The properties in cells once the density is found, and what `assemble.rs` would take away from them.

use std::cell::RefCell;

use super::Equation;
use crate::calculation::{Calculation, Names, Operand, note_step};
use crate::helmholtz::Helmholtz;
use crate::quantity::Property;
use crate::state::Note;

/// Those that are shown, and those that a formula of μ or λ or a rule of uncertainty may ask for.
#[rustfmt::skip]
const PROPERTIES: [&str; 12] = [
    "p", "h", "s", "cv", "cp", "w", "dp_dT", "dp_drho", "drho_dp", "s_ideal", "h_by_density", "s_by_density",
];
/// What a formula of a fluid file knows before its own steps.
#[rustfmt::skip]
const SHARED: [&str; 13] = [
    "T", "rho", "p", "cv", "cp", "w", "drho_dp", "dp_dT", "M", "R", "Tc", "pc", "rhoc",
];

/// `miss` is the share by which the density would have to change to meet the pressure. Beside the critical
/// point an isotherm is so flat that rounding alone makes it larger. Between the saturated densities the
/// equation has false roots, so the root must also be on its own side of them.
const TEST: &str = "
miss = (p - p_asked) / (rho * dp_drho)
most_miss = if(rho * dp_drho < 0.001 * p, 1e-7, 1e-9)
is_on_its_side = if(is(phase, 1), delta >= 0.9999 * delta_l, is(phase, 2), delta <= 1.0001 * delta_v, known(phase))
is_solved = if(known(rho_given), 1, all(abs(miss) <= most_miss, is_on_its_side, dp_drho > 0, cv > 0, known(h + s + w)))
";

impl Helmholtz {
    pub(super) fn add_state(&self, calculation: &mut Calculation, equation: &Equation<'_>) {
        calculation.on_sheet("properties");
        calculation.under("properties", Some("is_asked"));
        calculation.rename("p", "p_asked");
        equation.reduce(calculation, &["delta", "tau", "ln_tau", "ln_T"]);
        equation.add(calculation, "delta", &PROPERTIES, "");
        let known = |name: &str| (name.to_owned(), calculation.names[name].clone());
        let mut shared: Names = SHARED.map(known).into();

        calculation.under("residual_test", Some("is_asked"));
        calculation.steps(TEST);
        calculation.steps("p = first(p_asked, p)");
        add_melting(calculation, equation, &mut shared);
        add_surface_tension(calculation, equation, &mut shared);
        calculation.steps("has_values = all(is_solved, not(is_solid))");
        self.add_transport(calculation, equation, &mut shared);
    }

    fn add_transport(
        &self,
        calculation: &mut Calculation,
        equation: &Equation<'_>,
        shared: &mut Names,
    ) {
        calculation.on_sheet("transport");
        // μ and λ often ask for the same property at the same temperature.
        let found = RefCell::new(Vec::<(String, Operand, Operand)>::new());
        let elsewhere = |calculation: &mut Calculation, property: &str, t: Operand| {
            let mut found = found.borrow_mut();
            let is_same =
                |(own, at, _): &&(String, Operand, _)| own == property && at.expr == t.expr;
            found
                .iter()
                .find(is_same)
                .map(|(.., value)| value.clone())
                .unwrap_or_else(|| {
                    let value = equation.elsewhere(calculation, property, t.clone());
                    found.push((property.to_owned(), t, value.clone()));
                    value
                })
        };
        let sections = [
            ("viscosity", Property::Viscosity),
            ("conductivity", Property::ThermalConductivity),
        ];
        for ((section, property), range) in sections.into_iter().zip(&self.transport_ranges) {
            let name = property.name();
            calculation.under(section, Some("has_values"));
            let (Some(formula), Some(range)) = (equation.formula(section), range) else {
                calculation.steps(&format!("{name}_holds = 0 \n {name}_shown = none"));
                continue;
            };
            calculation.of_file(formula, shared, &elsewhere);
            let value = shared[&format!("{section}.{name}")].clone();
            shared.insert(name.to_owned(), value.clone());
            calculation.names.insert(name.to_owned(), value);
            calculation.all_of(&format!("{name}_holds"), &range.conditions());
            calculation.steps(&format!(
                "{name}_shown = if(all(any({name}_holds, is_bare), {name} > 0), {name}, none)"
            ));
        }
        calculation.rename("mu_shown", "mu");
        calculation.rename("lambda_shown", "lambda");
        self.add_transport_notes(calculation);
    }

    fn add_transport_notes(&self, calculation: &mut Calculation) {
        calculation.under("notes", Some("has_values"));
        let mut notes = vec![
            (Note::NoTransport, "not(all(mu_holds, lambda_holds))"),
            (
                Note::InvalidTransport,
                "any(all(mu_holds, not(known(mu))), all(lambda_holds, not(known(lambda))))",
            ),
        ];
        if self.file.has_substitute_transport() {
            notes.push((Note::SubstituteTransport, "any(known(mu), known(lambda))"));
        }
        for (note, condition) in notes {
            calculation.steps(&format!("{} = {condition}", note_step(note)));
        }
    }
}

/// As `engine/terms.rs`: a melting line that misses the triple point a little must not freeze the gas.
fn add_melting(calculation: &mut Calculation, equation: &Equation<'_>, shared: &mut Names) {
    let mut reasons = vec!["0"];
    if let Some(formula) = equation.formula("melting") {
        calculation.under("melting", Some("is_asked"));
        calculation.of_file(formula, shared, &|_, _, t| t);
        shared.insert("p_melt".to_owned(), shared["melting.p_melt"].clone());
        calculation.names.extend(
            shared
                .clone()
                .into_iter()
                .filter(|(name, _)| name.starts_with("melting.")),
        );
        reasons = vec!["first(all(not(is(phase, 2)), melting.p_melt < p), 0)"];
        if ["melting.p_sublimation", "melting.p_thaw"]
            .iter()
            .all(|name| shared.contains_key(*name))
        {
            reasons.push("first(all(melting.p_sublimation < p, p < melting.p_thaw), 0)");
        }
    }
    calculation.steps(&format!(
        "is_solid = all(is(side, 0), not(is_bare), any({}))",
        reasons.join(", ")
    ));
}

/// The workbook does not show it, so it is added only where μ or λ uses what it defines.
fn add_surface_tension(calculation: &mut Calculation, equation: &Equation<'_>, shared: &mut Names) {
    let is_used = ["viscosity", "conductivity"]
        .into_iter()
        .filter_map(|name| equation.formula(name))
        .any(|formula| formula.uses_section("surface_tension", "sigma"));
    if let Some(formula) = equation.formula("surface_tension").filter(|_| is_used) {
        calculation.of_file(formula, shared, &|_, _, t| t);
        shared.insert("sigma".to_owned(), shared["surface_tension.sigma"].clone());
    }
}
