//! CoolProp's terms of the Helmholtz energy as those of a fluid file.

use super::json::Json;
use super::messages;
use crate::error::Problem;
use crate::fluid_file::{
    GaussianTerm, IdealGas, NonAnalyticTerm, PlanckTerm, PowerTerm, Residual, TemperatureTerm, Text,
};

pub(super) fn ideal_gas(parts: Json<'_>, reducing_temperature: f64) -> Result<IdealGas, Problem> {
    let mut gas = IdealGas {
        a1: 0.0,
        a2: 0.0,
        log_tau: Some(0.0),
        planck: Vec::new(),
        power: Vec::new(),
        cp: Vec::new(),
    };
    for part in parts.items() {
        match part.kind()?.trim_start_matches("IdealGasHelmholtz") {
            "Lead" | "EnthalpyEntropyOffset" => {
                gas.a1 += part.number("a1")?;
                gas.a2 += part.number("a2")?;
            }
            "LogTau" => gas.log_tau = Some(gas.log_tau.unwrap_or(0.0) + part.number("a")?),
            "Power" => gas.power.extend(
                part.rows(["n", "t"])?
                    .into_iter()
                    .map(|[n, t]| TemperatureTerm { n, t }),
            ),
            "CP0Constant" => add_heat_capacity(
                &mut gas,
                part,
                [part.number("cp_over_R")?, 0.0],
                reducing_temperature,
            )?,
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

pub(super) fn residual(parts: Json<'_>, source: Text) -> Result<Residual, Problem> {
    let mut residual = Residual {
        source,
        single_precision: false,
        power: Vec::new(),
        gaussian: Vec::new(),
        gao: Vec::new(),
        non_analytic: Vec::new(),
    };
    for part in parts.items() {
        match part.kind()?.trim_start_matches("ResidualHelmholtz") {
            "Gaussian" => residual.gaussian.extend(gaussian_terms(part)?),
            "GaoB" => {
                for (term, [b]) in gaussian_terms(part)?.into_iter().zip(part.rows(["b"])?) {
                    // Gao's papers put the minus sign in η itself.
                    residual.gao.push(GaussianTerm {
                        eta: -term.eta,
                        b: Some(b),
                        ..term
                    });
                }
            }
            "NonAnalytic" => {
                for [n, a, b, beta, big_a, big_b, big_c, big_d] in
                    part.rows(["n", "a", "b", "beta", "A", "B", "C", "D"])?
                {
                    residual.non_analytic.push(NonAnalyticTerm {
                        n,
                        a,
                        b,
                        beta,
                        big_a,
                        big_b,
                        big_c,
                        big_d,
                    });
                }
            }
            kind => residual.power.extend(power_terms(part, kind)?),
        }
    }
    Ok(residual)
}

fn power_terms(part: Json<'_>, kind: &str) -> Result<Vec<PowerTerm>, Problem> {
    // l, g, m and g_tau of each term.
    let exponents: Vec<[f64; 4]> = match kind {
        "Power" => part
            .rows(["l"])?
            .into_iter()
            .map(|[l]| [l, 1.0, 0.0, 1.0])
            .collect(),
        "Exponential" => part
            .rows(["l", "g"])?
            .into_iter()
            .map(|[l, g]| [l, g, 0.0, 1.0])
            .collect(),
        "Lemmon2005" => part
            .rows(["l", "m"])?
            .into_iter()
            .map(|[l, m]| [l, 1.0, m, 1.0])
            .collect(),
        "DoubleExponential" => part.rows(["ld", "gd", "lt", "gt"])?,
        _ => return Err(messages::unknown_model(kind)),
    };
    let rows = part.rows(["n", "d", "t"])?;
    if rows.len() != exponents.len() {
        return Err(messages::missing("l", "alphar"));
    }
    let mut terms = Vec::new();
    for ([n, d, t], [l, g, m, g_tau]) in rows.into_iter().zip(exponents) {
        terms.push(PowerTerm {
            n,
            d: whole(d)?,
            t,
            l: whole(l)?,
            g,
            m,
            g_tau,
        });
    }
    Ok(terms)
}

fn gaussian_terms(part: Json<'_>) -> Result<Vec<GaussianTerm>, Problem> {
    let mut terms = Vec::new();
    for [n, d, t, eta, epsilon, beta, gamma] in
        part.rows(["n", "d", "t", "eta", "epsilon", "beta", "gamma"])?
    {
        terms.push(GaussianTerm {
            n,
            d: whole(d)?,
            t,
            eta,
            epsilon,
            beta,
            gamma,
            b: None,
        });
    }
    Ok(terms)
}

fn whole(power: f64) -> Result<usize, Problem> {
    if power >= 0.0 && power.fract() == 0.0 {
        Ok(power as usize)
    } else {
        Err(messages::fractional_power(power))
    }
}
