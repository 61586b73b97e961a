//! Whether densities that are not the pure fluid's are those of its solution.

use crate::compare::check::{Caveat, Kind, Setting, Tally, messages};
use crate::fluid::Relative;
use crate::input::data::Reading;
use crate::message::Language;
use crate::quantity::{Property, Unit, decimal};
use crate::state::Inputs;
use crate::table::Presenter;

/// Some composition fits nearly any density, so this is tried only after every other cause.
pub(super) fn caveat(presenter: Presenter<'_>, tally: &Tally) -> Option<Caveat> {
    let is_of_densities =
        tally.series.property == Property::Density && tally.series.uncertainty_in_percent.is_none();
    if !is_of_densities || tally.disagreeing == 0 {
        return None;
    }
    let relative = Relative::of(presenter.fluid.name(Language::English))?;
    let (fluid, molar_mass) = (relative.fluid(), presenter.fluid.kg_per_kmol());
    let measure = fluid.solution()?.usual_measure();
    let share = |reading: &Reading| {
        let [t, p] =
            Property::ARGUMENTS.map(|own| Some(reading.inputs.input(own)?.argument_in_base().0));
        let density = tally.series.unit.to_base(reading.value.value, molar_mass);
        let found =
            fluid
                .evaluator()
                .one(Inputs::of_solution(t?, p?, (Property::Density, density)));
        Some(found.outcome().states().ok()?[0].get(measure))
    };
    let shares: Vec<f64> = tally.sample.iter().filter_map(share).collect();
    if shares.is_empty() || shares.len() < tally.sample.len() {
        return None;
    }
    let [least, most] = [f64::min, f64::max]
        .map(|pick| decimal::round(shares.iter().copied().fold(shares[0], pick), 1));
    let (name, unit) = (&fluid.sources().name, Unit::base(measure.dimension()));
    Some(Caveat {
        kind: Kind::Cause,
        sheet: tally.series.sheet.clone(),
        message: match least == most {
            true => messages::cause_solution(name, least, unit),
            false => messages::cause_solutions(name, least, most, unit),
        },
        setting: Some(Setting::Fluid(relative.name().to_owned())),
    })
}
