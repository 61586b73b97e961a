//! The melting line and the surface tension.

use super::json::Json;
use super::section::Section;
use super::{messages, source};
use crate::error::Problem;
use crate::fluid_file::write::digits;
use crate::message::Message;

pub(super) fn melting(line: Json<'_>, omissions: &mut Vec<Message>) -> Result<Section, Problem> {
    let mut formula = Section::new(source(line, "BibTeX"));
    // Each part's step, with the temperature at which it ends.
    let mut parts: Vec<(String, f64)> = Vec::new();
    for part in line.get("parts")?.items() {
        let end = part.number("T_max")?;
        if end < part.number("T_min")? {
            omissions.push(messages::backward_melting());
            continue;
        }
        let name = format!("p{}", parts.len() + 1);
        add_part(&mut formula, &name, line.kind()?, part)?;
        parts.push((name, end));
    }
    let ((last, _), others) = parts
        .split_last()
        .ok_or_else(|| messages::missing("parts", "melting_line"))?;
    let branches: String = others
        .iter()
        .map(|(name, end)| format!("T < {}, {name}, ", digits(*end)))
        .collect();
    let choice = if branches.is_empty() {
        last.clone()
    } else {
        format!("if({branches}{last})")
    };
    formula.step(&format!("p_melt = {choice}"), &[]);
    Ok(formula)
}

fn add_part(formula: &mut Section, name: &str, kind: &str, part: Json<'_>) -> Result<(), Problem> {
    let (p, t) = (1e-6 * part.number("p_0")?, part.number("T_0")?);
    let term = match kind {
        "Simon" => {
            let numbers = [p, 1e-6 * part.number("a")?, t, part.number("c")?];
            formula.step(
                &format!("{name} = {{}} + {{}} * ((T / {{}})^{{}} - 1)"),
                &numbers,
            );
            return Ok(());
        }
        "polynomial_in_Tr" => "a * ((T / {})^t - 1)",
        "polynomial_in_Theta" => "a * (T / {} - 1)^t",
        _ => return Err(messages::unknown_model(kind)),
    };
    formula.terms(
        &format!("{name}_terms"),
        ["a", "t"],
        &part.rows(["a", "t"])?,
        1.0,
    );
    formula.step(
        &format!("{name} = {{}} * (1 + sum({name}_terms, {term}))"),
        &[p, t],
    );
    Ok(())
}

pub(super) fn surface_tension(model: Json<'_>) -> Result<Section, Problem> {
    let mut formula = Section::new(source(model, "BibTeX"));
    formula.terms("terms", ["a", "n"], &model.rows(["a", "n"])?, 1e3);
    formula.step(
        "sigma = sum(terms, a * (1 - T / {})^n)",
        &[model.number("Tc")?],
    );
    Ok(formula)
}
