//! CoolProp's terms of the Helmholtz energy as those of a fluid file.

use super::json::Json;
use super::messages;
use crate::error::Problem;
use crate::fluid_file::write::{GAUSSIAN, POWER, Term, Writer, term};
use crate::fluid_file::{IdealGas, NonAnalyticTerm, PlanckTerm, TemperatureTerm};

pub(super) fn ideal_gas(parts: Json<'_>, reducing_temperature: f64) -> Result<IdealGas, Problem> {
    let mut gas = IdealGas::default();
    // With a₃ left out, a file would take its terms of c_p⁰ for the whole heat capacity.
    let mut log_tau = 0.0;
    for part in parts.items() {
        match part.kind()?.trim_start_matches("IdealGasHelmholtz") {
            "Lead" | "EnthalpyEntropyOffset" => {
                gas.a1 += part.number("a1")?;
                gas.a2 += part.number("a2")?;
            }
            "LogTau" => log_tau += part.number("a")?,
            "Power" => {
                let terms = part.rows(["n", "t"])?.into_iter();
                gas.power
                    .extend(terms.map(|[n, t]| TemperatureTerm { n, t }));
            }
            "CP0Constant" => {
                let row = [part.number("cp_over_R")?, 0.0];
                add_heat_capacity(&mut gas, part, row, reducing_temperature)?;
            }
            "CP0PolyT" => {
                for row in part.rows(["c", "t"])? {
                    add_heat_capacity(&mut gas, part, row, reducing_temperature)?;
                }
            }
            "CP0AlyLee" => add_aly_lee(&mut gas, part, reducing_temperature)?,
            kind => planck_rows(part, kind)?
                .into_iter()
                .for_each(|row| add_planck(&mut gas, row)),
        }
    }
    gas.log_tau = Some(log_tau);
    Ok(gas)
}

/// n, c, d and θ of terms n·ln(c + d·exp(θτ)).
fn planck_rows(part: Json<'_>, kind: &str) -> Result<Vec<[f64; 4]>, Problem> {
    let (rows, temperature) = match kind {
        "PlanckEinstein" => (part.rows(["n", "t"])?, 1.0),
        "PlanckEinsteinFunctionT" => (part.rows(["n", "v"])?, part.number("Tcrit")?),
        "PlanckEinsteinGeneralized" => return part.rows(["n", "c", "d", "t"]),
        _ => return Err(messages::unknown_model(kind)),
    };
    Ok(rows
        .into_iter()
        .map(|[n, theta]| [n, 1.0, -1.0, -theta / temperature])
        .collect())
}

fn add_planck(gas: &mut IdealGas, [n, c, d, theta]: [f64; 4]) {
    if n == 0.0 {
        return;
    }
    // The part that does not decay is taken out of the logarithm.
    let (lasting, decaying) = if theta < 0.0 { (c, d) } else { (d, c) };
    gas.a1 += n * libm::log(lasting);
    gas.a2 += n * theta.max(0.0);
    gas.planck.push(PlanckTerm {
        n,
        theta: Some(theta.abs()),
        kelvins: None,
        c: decaying / lasting,
    });
}

/// A term n·Tᵗ of c_p⁰/R, whose shares of h and s are zero at the part's T0.
fn add_heat_capacity(
    gas: &mut IdealGas,
    part: Json<'_>,
    [n, t]: [f64; 2],
    reducing_temperature: f64,
) -> Result<(), Problem> {
    // CoolProp recovers T from τ with the part's own Tc.
    let scale = part.number("Tc")? / reducing_temperature;
    let (n, start) = (n * libm::pow(scale, t), part.number("T0")? / scale);
    let integral = |power: f64| {
        if power == 0.0 {
            libm::log(start)
        } else {
            libm::pow(start, power) / power
        }
    };
    gas.a1 += n * integral(t);
    gas.a2 -= n * integral(t + 1.0) / reducing_temperature;
    gas.cp
        .extend((n != 0.0).then_some(TemperatureTerm { n, t }));
    Ok(())
}

/// c_p⁰/R = A + B·((C/T)/sinh(C/T))² + D·((E/T)/cosh(E/T))².
fn add_aly_lee(
    gas: &mut IdealGas,
    part: Json<'_>,
    reducing_temperature: f64,
) -> Result<(), Problem> {
    let [[a], [b], [c], [d], [e]] = part.rows(["c"])?[..] else {
        return Err(messages::missing("c", "alpha0"));
    };
    let temperature = part.number("Tc")?;
    add_planck(gas, [b, 1.0, -1.0, -2.0 * c / temperature]);
    add_planck(gas, [-d, 1.0, 1.0, -2.0 * e / temperature]);
    add_heat_capacity(gas, part, [a, 0.0], reducing_temperature)
}

/// Writes the lists of the section `[residual]`.
pub(super) fn residual(file: &mut Writer, parts: Json<'_>) -> Result<(), Problem> {
    let [mut power, mut gaussian, mut gao, mut non_analytic] = [const { Vec::new() }; 4];
    for part in parts.items() {
        match part.kind()?.trim_start_matches("ResidualHelmholtz") {
            "Gaussian" => gaussian.extend(terms(part, GAUSSIAN)?),
            "GaoB" => {
                for (mut row, [b]) in part.rows(GAUSSIAN)?.into_iter().zip(part.rows(["b"])?) {
                    // Gao's papers put the minus sign in η itself.
                    let [_, _, _, eta, ..] = &mut row;
                    *eta = -*eta;
                    gao.push([term(GAUSSIAN, row), vec![("b", b)]].concat());
                }
            }
            "NonAnalytic" => non_analytic.extend(terms(part, NonAnalyticTerm::KEYS)?),
            kind => power.extend(power_terms(part, kind)?),
        }
    }
    for &(key, number) in [&power, &gaussian, &gao].into_iter().flatten().flatten() {
        if matches!(key, "d" | "l") && (number < 0.0 || number.fract() != 0.0) {
            return Err(messages::fractional_power(number));
        }
    }
    file.helmholtz_terms("power", power);
    file.terms("gaussian", gaussian);
    file.terms("gao", gao);
    file.terms("non_analytic", non_analytic);
    Ok(())
}

/// For a kind of term whose keys are the same in CoolProp.
fn terms<const N: usize>(part: Json<'_>, keys: [&'static str; N]) -> Result<Vec<Term>, Problem> {
    let rows = part.rows(keys)?;
    Ok(rows.into_iter().map(|row| term(keys, row)).collect())
}

fn power_terms(part: Json<'_>, kind: &str) -> Result<Vec<Term>, Problem> {
    match kind {
        "Power" => terms(part, ["n", "d", "t", "l"]),
        "Exponential" => terms(part, ["n", "d", "t", "l", "g"]),
        "Lemmon2005" => terms(part, ["n", "d", "t", "l", "m"]),
        "DoubleExponential" => {
            let rows = part.rows(["n", "d", "t", "ld", "gd", "lt", "gt"])?;
            Ok(rows.into_iter().map(|row| term(POWER, row)).collect())
        }
        _ => Err(messages::unknown_model(kind)),
    }
}
