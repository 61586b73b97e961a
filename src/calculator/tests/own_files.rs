use super::states::seeded_states;
use super::*;
use crate::input::Source;

/// Undecane's equation of state alone, with these sections after it.
fn with_sections(sections: &str) -> Fluid {
    let text = include_str!("../../../fluids/undecane.toml");
    let equation = text.split("[viscosity]").next().unwrap();
    Fluid::load(Source::from_text(
        "own.toml",
        &format!("{equation}{sections}"),
    ))
    .unwrap()
}

fn with_viscosity(formula: &str, constants: &str) -> Fluid {
    with_sections(&format!(
        "[viscosity]\nsource = 'made up'\nformula = '''{formula}'''\nconstants = {{ {constants} }}"
    ))
}

#[test]
fn every_part_of_the_language_means_in_a_cell_what_it_means_to_the_program() {
    let terms =
        "terms = [{ n = 1.5, k = 0 }, { n = -0.5, k = 2 }], a = [1, 2, 3], none_at_all = [], A = 2";
    for formula in [
        "x = T / Tc \n mu = 20 + -x^2 + 2^x^2 / 10 + x^-2 - (x - 1) - -x",
        "zero = T - T \n mu = 5 + sum(terms, n * zero^k) + poly(a, zero) + zero^0",
        "mu = 5 + (400 - T)^(1/3)",
        "gap = sqrt(400 - T) \n mu = if(gap < 5, 1, 2) + max(gap, 1) + min(gap, 3)",
        "gap = sqrt(400 - T) \n mu = if(T < 350 and gap < 9, 1, T > 500 or gap > 1, 2, 3)",
        "mu = if(rho > 100, none, A) + sum(none_at_all, 1) + poly(none_at_all, T) + sum(terms, 2)",
        "mu = 9 + sum(terms, n * max(T / 400, k)) + sum(terms, poly(a, n) + sum(terms, n * k))",
        "x = T / 900 \n mu = 9 + acos(x) + tan(x) + tanh(x) + sinh(x) * cosh(x) + sin(x) * cos(pi * x) + log10(x)",
        "mu = w / 100 + cp(900) + cv(900) + dp_dT + abs(p(900)) + abs(drho_dp(800)) + w(900) * M * R / rhoc / pc",
        "Γ = 2 \n γ = 3 \n Gamma = 4 \n gamma = 5 \n mu = Γ + γ * Gamma + gamma + A * poly(a, 1)",
    ] {
        let fluid = with_viscosity(formula, terms);
        assert_agrees(
            &fluid,
            formula,
            &[
                at(300.0, 1.0),
                at(390.0, 1.0),
                at(450.0, 1.0),
                at(600.0, 0.1),
            ],
        );
    }
}

/// As one formula for all the terms, each power would hold its exponent four times.
#[test]
fn a_tower_of_powers_in_a_sum_goes_term_by_term() {
    let formula = format!("mu = sum(terms, T * {}t)", "t^".repeat(18));
    let fluid = with_viscosity(&formula, "terms = [{ t = 1.1 }, { t = 1.2 }]");
    assert_agrees(&fluid, &formula, &[at(300.0, 1.0)]);
}

#[test]
fn a_power_that_underflows_in_the_thinnest_gas_is_zero() {
    let constants = "k = 30, terms = [{ d = 0 }, { d = -0.1 }, { d = 0.25 }, { d = 40 }]";
    for power in [
        "x^(4 * 5.6 - 2/3)",
        "x^k",
        "(-x)^21",
        "sum(terms, x^d)",
        "sum(terms, x^(2 * d))",
        "x^(T / 20)",
    ] {
        let formula = format!("x = rho / 700 \n mu = 5 + {power}");
        let states = [at(600.0, 1e-15), at(600.0, 0.1), at(300.0, 1.0)];
        assert_agrees(&with_viscosity(&formula, constants), &formula, &states);
    }
}

#[test]
fn a_formula_past_the_limits_of_a_cell_is_divided_among_columns() {
    let long = format!("mu = 1{}", " + T / Tc".repeat(900));
    let branches: String = (0..150)
        .map(|step| format!("T < {}, {}, ", 250 + 3 * step, step + 1))
        .collect();
    let conditions = " and T > 200".repeat(200);
    for formula in [
        long,
        format!("mu = if({branches}1)"),
        format!("mu = if(T < 400{conditions}, 1, 2)"),
    ] {
        assert_agrees(
            &with_viscosity(&formula, ""),
            "long",
            &[at(300.0, 1.0), at(600.0, 0.1)],
        );
    }
}

#[test]
fn transport_may_use_the_sections_before_it() {
    let fluid = with_sections(
        "[melting]\nsource = 'made up'\nformula = 'p_melt = if(T < 280, 4 * (T - 247), none)'\n\
         [surface_tension]\nsource = 'made up'\nformula = 'sigma = k * (1 - T / Tc)'\nconstants = { k = 50 }\n\
         [viscosity]\nsource = 'made up'\nformula = 'mu = sigma + surface_tension.k'\n\
         [conductivity]\nsource = 'made up'\nformula = 'lambda = mu + p_melt'",
    );
    assert_agrees(
        &fluid,
        "sections",
        &[at(250.0, 1.0), at(250.0, 50.0), at(300.0, 50.0)],
    );
}

#[test]
fn a_file_with_no_control_values_is_not_called_verified() {
    let fluid = with_sections("");
    let desk = assert_agrees(&fluid, "bare", &seeded_states(&fluid, 2));
    assert!(
        desk.words("self_test", 0)
            .starts_with("The calculation is not verified")
    );
}

#[test]
fn an_imported_fluid_and_one_whose_range_ends_below_its_critical_point_have_calculators() {
    let methanol = include_str!("../../../tests/data/methanol.toml");
    let fluid = Fluid::load(Source::from_text("methanol.toml", methanol)).unwrap();
    assert_agrees(&fluid, "methanol", &seeded_states(&fluid, 8));

    let text = include_str!("../../../fluids/ethanol.toml").replace("[160, 650]", "[250, 400]");
    let fluid = Fluid::load(Source::from_text("cold.toml", &text)).unwrap();
    assert_agrees(&fluid, "cold", &seeded_states(&fluid, 4));
}
