//! CoolProp's general forms of viscosity and thermal conductivity. Its units are SI.

use super::json::Json;
use super::section::Section;
use super::{messages, source};
use crate::error::Problem;

/// The values that CoolProp uses: per mole, and in J/K.
const AVOGADRO: f64 = 6.022_141_29e23;
const BOLTZMANN: f64 = 1.380_648_8e-23;

/// Refuses a model that is not a sum of parts, such as one of corresponding states.
fn parts_of(model: Json<'_>) -> Result<Section, Problem> {
    match model.find("dilute") {
        Some(_) => Ok(Section::new(source(model, "BibTeX"))),
        None => Err(messages::unknown_model(model.kind()?)),
    }
}

pub(super) fn viscosity(model: Json<'_>) -> Result<Section, Problem> {
    let mut formula = parts_of(model)?;
    if let Some(part) = model.find("critical") {
        return Err(messages::unknown_model(part.kind()?));
    }
    dilute_viscosity(&mut formula, model)?;
    let mut sum = "mu = dilute".to_owned();
    if let Some(part) = model.find("initial_density") {
        initial_viscosity(&mut formula, model, part)?;
        sum += " * (1 + B * rho / M)";
    }
    if let Some(part) = model.find("higher_order") {
        sum += dense_viscosity(&mut formula, part)?;
    }
    formula.step(&sum, &[]);
    Ok(formula)
}

fn dilute_viscosity(formula: &mut Section, model: Json<'_>) -> Result<(), Problem> {
    let part = model.get("dilute")?;
    let kind = part.kind()?;
    let scale = match kind {
        "collision_integral" => {
            formula.step(
                "S = exp(sum(dilute_terms, a * ln(T / {})^i))",
                &[model.number("epsilon_over_k")?],
            );
            let numbers = [
                1e6 * part.number("C")?,
                1e3 * part.number("molar_mass")?,
                1e9 * model.number("sigma_eta")?,
            ];
            formula.step("dilute = {} * sqrt({} * T) / ({}^2 * S)", &numbers);
            1.0
        }
        "collision_integral_powers_of_Tstar" => {
            let numbers = [1e6 * part.number("C")?, part.number("T_reducing")?];
            formula.step(
                "dilute = {} * sqrt(T) / sum(dilute_terms, a * (T / {})^i)",
                &numbers,
            );
            1.0
        }
        "powers_of_T" | "powers_of_Tr" => {
            formula.step(
                "dilute = sum(dilute_terms, a * (T / {})^i)",
                &[part.number("T_reducing").unwrap_or(1.0)],
            );
            1e6
        }
        _ => return Err(messages::unknown_model(kind)),
    };
    formula.terms("dilute_terms", ["a", "i"], &part.rows(["a", "t"])?, scale);
    Ok(())
}

/// The second viscosity virial coefficient, in dm³/mol.
fn initial_viscosity(
    formula: &mut Section,
    model: Json<'_>,
    part: Json<'_>,
) -> Result<(), Problem> {
    require(part, "Rainwater-Friend")?;
    formula.terms("virial_terms", ["b", "t"], &part.rows(["b", "t"])?, 1.0);
    let numbers = [
        1e-24 * AVOGADRO,
        1e9 * model.number("sigma_eta")?,
        model.number("epsilon_over_k")?,
    ];
    formula.step(
        "B = {} * {}^3 * sum(virial_terms, b * (T / {})^t)",
        &numbers,
    );
    Ok(())
}

/// Returns what it adds to the sum.
fn dense_viscosity(formula: &mut Section, part: Json<'_>) -> Result<&'static str, Problem> {
    require(part, "modified_Batschinski_Hildebrand")?;
    formula.step(
        "tau = {} / T\ndelta = rho / M / {}",
        &[
            part.number("T_reduce")?,
            1e-3 * part.number("rhomolar_reduce")?,
        ],
    );
    power_sum(
        formula,
        "residual",
        &part.rows(["a", "d1", "t1", "gamma", "l"])?,
        [1e6, 1.0],
    );
    let free = part.rows(["f", "d2", "t2"])?;
    if free.iter().all(|[f, ..]| *f == 0.0) {
        return Ok(" + residual");
    }
    formula.terms("free_terms", ["n", "d", "t"], &free, 1e6);
    formula.terms("packing_terms", ["n", "t"], &part.rows(["g", "h"])?, 1.0);
    formula.terms("packing_divisor", ["n", "t"], &part.rows(["p", "q"])?, 1.0);
    formula.step(
        "delta0 = sum(packing_terms, n * tau^t) / sum(packing_divisor, n * tau^t)",
        &[],
    );
    formula.step(
        "free_volume = sum(free_terms, n * tau^t * delta^d) * (1 / (delta0 - delta) - 1 / delta0)",
        &[],
    );
    Ok(" + residual + free_volume")
}

/// The step `name`, a sum of n·τᵗ·δᵈ·exp(g·δˡ). The factors are those of n and of g.
fn power_sum(formula: &mut Section, name: &str, rows: &[[f64; 5]], [scale, sign]: [f64; 2]) {
    let list = format!("{name}_terms");
    if rows.iter().all(|[_, _, _, g, _]| *g == 0.0) {
        let rows: Vec<[f64; 3]> = rows.iter().map(|&[n, d, t, ..]| [n, d, t]).collect();
        formula.terms(&list, ["n", "d", "t"], &rows, scale);
        formula.step(&format!("{name} = sum({list}, n * tau^t * delta^d)"), &[]);
    } else {
        let rows: Vec<[f64; 5]> = rows
            .iter()
            .map(|&[n, d, t, g, l]| [n, d, t, 0.0 - sign * g, l])
            .collect();
        formula.terms(&list, ["n", "d", "t", "g", "l"], &rows, scale);
        formula.step(
            &format!("{name} = sum({list}, n * tau^t * delta^d * exp(-g * delta^l))"),
            &[],
        );
    }
}

fn require(part: Json<'_>, kind: &str) -> Result<(), Problem> {
    match part.kind()? {
        own if own == kind => Ok(()),
        other => Err(messages::unknown_model(other)),
    }
}

/// `reducing` is the reducing state of the equation of state.
pub(super) fn conductivity(
    model: Json<'_>,
    reducing: Json<'_>,
    has_viscosity: bool,
) -> Result<Section, Problem> {
    let mut formula = parts_of(model)?;
    let (dilute, critical) = (model.get("dilute")?, model.find("critical"));
    let critical = critical.filter(|part| part.text("hardcoded") != Ok("None"));
    dilute_conductivity(&mut formula, dilute, reducing)?;
    residual_conductivity(&mut formula, model.get("residual")?, reducing)?;
    if !has_viscosity && (critical.is_some() || dilute.kind()? == "eta0_and_poly") {
        return Err(messages::needs_viscosity());
    }
    match critical {
        Some(part) => enhancement(&mut formula, part, reducing)?,
        None => formula.step("critical = 0", &[]),
    }
    formula.step("lambda = dilute + residual + critical", &[]);
    Ok(formula)
}

fn dilute_conductivity(
    formula: &mut Section,
    part: Json<'_>,
    reducing: Json<'_>,
) -> Result<(), Problem> {
    if part.kind()? == "eta0_and_poly" {
        let rows = part.rows(["A", "t"])?;
        let ([first, _], rest) = rows
            .split_first()
            .ok_or_else(|| messages::missing("A", "dilute"))?;
        formula.terms("dilute_terms", ["n", "t"], rest, 1e3);
        formula.step(
            "dilute = {} * viscosity.dilute + sum(dilute_terms, n * ({} / T)^t)",
            &[1e3 * first, reducing.number("T")?],
        );
        return Ok(());
    }
    require(part, "ratio_of_polynomials")?;
    formula.terms("dilute_terms", ["n", "t"], &part.rows(["A", "n"])?, 1e3);
    formula.terms("dilute_divisor", ["n", "t"], &part.rows(["B", "m"])?, 1.0);
    formula.step(
        "x = T / {}\ndilute = sum(dilute_terms, n * x^t) / sum(dilute_divisor, n * x^t)",
        &[part.number("T_reducing")?],
    );
    Ok(())
}

fn residual_conductivity(
    formula: &mut Section,
    part: Json<'_>,
    reducing: Json<'_>,
) -> Result<(), Problem> {
    let rows = if part.kind()? == "polynomial" {
        formula.step(
            "tau = {} / T\ndelta = rho / {}",
            &[part.number("T_reducing")?, part.number("rhomass_reducing")?],
        );
        part.rows(["B", "d", "t"])?
            .into_iter()
            .map(|[n, d, t]| [n, d, t, 0.0, 0.0])
            .collect()
    } else {
        require(part, "polynomial_and_exponential")?;
        formula.step(
            "tau = {} / T\ndelta = rho / M / {}",
            &[reducing.number("T")?, 1e-3 * reducing.number("rhomolar")?],
        );
        part.rows(["A", "d", "t", "gamma", "l"])?
    };
    power_sum(formula, "residual", &rows, [1e3, -1.0]);
    Ok(())
}

fn enhancement(formula: &mut Section, part: Json<'_>, reducing: Json<'_>) -> Result<(), Problem> {
    require(part, "simplified_Olchowy_Sengers")?;
    // With CoolProp's own values for those that a file leaves out. Lengths become nanometres.
    let or = |key: &str, usual: f64| part.number(key).unwrap_or(usual);
    let constants = [
        ("k_B", 1e21 * BOLTZMANN),
        ("R0", or("R0", 1.03)),
        ("nu", or("nu", 0.63)),
        ("gamma", or("gamma", 1.239)),
        ("Gamma", or("GAMMA", 0.0496)),
        ("xi0", 1e9 * or("zeta0", 1.94e-10)),
        ("q_d", 1e9 / or("qD", 2e9)),
        ("T_ref", or("T_ref", 1.5 * reducing.number("T")?)),
    ];
    constants
        .into_iter()
        .for_each(|(name, number)| formula.constant(name, number));
    // CoolProp reduces by this point, which for some fluids is not the critical one.
    formula.step(
        "pc = {}\nrhoc = {} * M",
        &[
            1e-6 * reducing.number("p")?,
            1e-3 * reducing.number("rhomolar")?,
        ],
    );
    formula.step("use critical_enhancement", &[]);
    Ok(())
}
