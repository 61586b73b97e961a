//! Published figures: the sets of `golden/published`, and those that a fluid file carries.

use std::collections::HashMap;

use crate::error::Problem;
use crate::fluid::{Control, Fluid};
use crate::input::{Number, choose, parse_number, parse_printed};
use crate::quantity::{Phase, Property, Unit, UnitSystem};
use crate::state::{Inputs, Pair};

#[derive(Clone, Copy)]
pub(in crate::compare) struct Published {
    /// With a density in `density_unit`, as its set prints it.
    pub at: Inputs,
    pub density_unit: &'static Unit,
    pub property: Property,
    pub is_uncertainty: bool,
    pub unit: &'static Unit,
    /// None for a printed dash.
    pub reading: Option<Number>,
}

type Line<'a> = HashMap<&'a str, &'a str>;
/// Reads the figures of one line, given the heads in order.
type Shape = fn(&[&str], &Line<'_>) -> Vec<Published>;

/// A set is called by the name of its file.
macro_rules! set {
    ($name:literal, $shape:ident) => {
        (
            $name,
            (
                include_str!(concat!("../../../golden/published/", $name, ".csv")),
                $shape,
            ),
        )
    };
}

const SETS: [(&str, (&str, Shape)); 5] = [
    set!("ethanol-control-values", listed),
    set!("undecane-reference-state", listed),
    set!("undecane-transport", listed),
    set!("undecane-uncertainty-fields", field),
    set!("undecane-uncertainty-saturation", saturation),
];

pub(super) fn of(fluid: &Fluid, control: &Control) -> Result<Vec<Published>, Problem> {
    let mut figures = Vec::new();
    if let Some(name) = &control.published {
        let (text, shape) = choose("published", name, &SETS)
            .map_err(|problem| problem.in_file(&fluid.sources().toml.name, None))?;
        let mut lines = text.lines().map(|line| line.split(',').collect::<Vec<_>>());
        let heads = lines.next().unwrap_or_default();
        figures.extend(
            lines.flat_map(|cells| shape(&heads, &heads.iter().copied().zip(cells).collect())),
        );
    }
    let mut units = UnitSystem::default();
    if control.molar {
        units.use_molar_basis();
    }
    for state in &control.states {
        let Some(at) = state.inputs() else { continue };
        for (&property, text) in &state.values {
            let (reading, unit) = parse_printed(property.dimension(), text).unzip();
            figures.push(Published {
                density_unit: units.of(Property::Density),
                unit: unit.flatten().unwrap_or(units.of(property)),
                reading,
                ..figure(at, property, false, "")
            });
        }
    }
    Ok(figures)
}

fn figure(at: Inputs, property: Property, is_uncertainty: bool, text: &str) -> Published {
    Published {
        at,
        density_unit: Unit::base(Property::Density.dimension()),
        property,
        is_uncertainty,
        unit: Unit::base(property.dimension()),
        reading: parse_number(text),
    }
}

fn number(text: &str) -> f64 {
    text.parse().expect("the published sets are valid")
}

fn property(name: &str) -> Property {
    Property::from_name(name).expect("the published sets are valid")
}

/// A value and its uncertainty on each line.
fn listed(_: &[&str], line: &Line<'_>) -> Vec<Published> {
    let t = number(line["T"]);
    let side = Phase::from_name(line["phase"]).filter(|phase| phase.is_saturated());
    let at = match (side, line.get("rho")) {
        (Some(side), _) => Inputs::saturated(Property::Temperature, t, side),
        (None, Some(rho)) => Pair::TemperatureDensity.with([t, number(rho)]),
        (None, None) => Pair::TemperaturePressure.with([t, number(line["p"])]),
    };
    [(false, line["value"]), (true, line["uncertainty"])]
        .into_iter()
        .filter(|(_, text)| !text.is_empty())
        .map(|(is_uncertainty, text)| figure(at, property(line["property"]), is_uncertainty, text))
        .collect()
}

/// Tables 2–6 of GOST R 8.947: a column for each temperature.
fn field(heads: &[&str], line: &Line<'_>) -> Vec<Published> {
    let column = |head: &&str| {
        let at = Pair::TemperaturePressure.with([head.parse().ok()?, number(line["p"])]);
        Some(figure(at, property(line["property"]), true, line[head]))
    };
    heads.iter().filter_map(column).collect()
}

/// Table 7 of GOST R 8.947: a column for each property and phase.
fn saturation(heads: &[&str], line: &Line<'_>) -> Vec<Published> {
    let column = |head: &&str| {
        let (name, side) = head.strip_suffix("_l").map_or(
            (head.trim_end_matches("_v"), Phase::SaturatedVapour),
            |name| (name, Phase::SaturatedLiquid),
        );
        let at = Inputs::saturated(Property::Temperature, number(line["T"]), side);
        figure(at, property(name), true, line[head])
    };
    heads[1..].iter().map(column).collect()
}
