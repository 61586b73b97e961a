//! The published figures as data, for a workbook that computes them by itself.

use super::published;
use crate::error::Result;
use crate::fluid::{Control, Fluid};
use crate::input::Number;
use crate::quantity::{Property, Unit};
use crate::state::Inputs;

/// The figures of one source.
pub(crate) struct ControlSet<'f> {
    pub control: &'f Control,
    pub figures: Vec<ControlFigure>,
}

pub(crate) struct ControlFigure {
    /// In the base units.
    pub at: Inputs,
    /// Whether it is of the equations alone, whatever their ranges and the dome say.
    pub is_bare: bool,
    pub property: Property,
    pub is_uncertainty: bool,
    pub unit: &'static Unit,
    /// None for a printed dash.
    pub reading: Option<Number>,
    /// The relative difference that the fluid file declares for it.
    pub tolerance: Option<f64>,
}

pub(crate) fn control_sets(fluid: &Fluid) -> Result<Vec<ControlSet<'_>>> {
    let mut sets = Vec::new();
    for control in &fluid.sources().control {
        let figure = |own: published::Published| {
            let bare = own.bare_inputs(fluid);
            ControlFigure {
                at: bare.unwrap_or(own.at),
                is_bare: bare.is_some(),
                property: own.property,
                is_uncertainty: own.is_uncertainty,
                unit: own.unit,
                reading: own.reading,
                tolerance: own.tolerance(&control.declared),
            }
        };
        let figures = published::of(fluid, control)?
            .into_iter()
            .map(figure)
            .collect();
        sets.push(ControlSet { control, figures });
    }
    Ok(sets)
}
