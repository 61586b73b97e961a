//! Whether a table of uncertainties only repeats those that its source tabulates.

use super::Presenter;
use crate::quantity::Property;
use crate::spec::{Axis, Kind, Show, TableSpec};
use crate::state::Pair;

/// Such a table is not interpolated, and must not say that it is.
pub(super) fn is_at_nodes(presenter: Presenter<'_>, spec: &TableSpec) -> bool {
    let Some(fields) = &presenter.fluid.sources().uncertainty.fields else {
        return false;
    };
    if spec.show != Show::Uncertainties
        || spec.has_saturation_rows
        || !presenter.propagation.is_stated_only()
    {
        return false;
    }
    let is_on = |axis: &Axis, nodes: &[f64]| axis.iter().all(|value| nodes.contains(&value.base));
    let mut properties = spec.properties.iter();
    match (&spec.kind, spec.kind.lines()) {
        (
            Kind::Saturation {
                argument: Property::Temperature,
                values,
            },
            _,
        ) => {
            let line = &fields.saturation;
            let columns = [&line.both, &line.liquid, &line.vapour];
            is_on(values, &line.temperatures)
                && properties.all(|own| columns.iter().any(|side| side.contains_key(own)))
        }
        (_, Some(lines)) if lines.pair == Pair::TemperaturePressure => {
            let nodes = |argument| match argument {
                Property::Temperature => &fields.temperatures,
                _ => &fields.pressures,
            };
            let [held, running] = [lines.constant, lines.varied].map(nodes);
            properties.all(|own| fields.values.contains_key(own))
                && lines
                    .blocks
                    .iter()
                    .all(|own| is_on(&own.constants, held) && is_on(&own.varied, running))
        }
        _ => false,
    }
}
