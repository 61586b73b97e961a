//! The simple causes of a column's being off: which to try, what each changes, and how it is named.

use crate::compare::check::caveat::{Caveat, Kind, Setting};
use crate::compare::check::{Tally, messages};
use crate::fluid::Fluid;
use crate::input::data::{FileSummary, Series, WrittenInputs};
use crate::message::{Argument, Message};
use crate::quantity::{Phase, Property, Unit};
use crate::spec::ChosenOrigin;

/// Misses are shares of the gross bound, so these are about 3 %, 1 % and 0.3 % of a value.
const LOOSE: f64 = 0.3;
pub(super) const CLOSE: f64 = 0.1;
pub(super) const VERY_CLOSE: f64 = 0.03;
/// Units of older tables, beside those that are offered.
const OLDER_UNITS: &str = "kcal/kg|kcal/(kg K)|kcal/(m h K)|Btu/lb|lb/ft3|ft3/lb|kgf s/m2|ft/s";

#[derive(Clone)]
pub(super) enum Cause<'f> {
    Unit(&'static Unit),
    ArgumentUnit(Property, &'static Unit),
    /// For every row that names no phase.
    Phase(Phase),
    /// For a column whose head names the other one.
    Side(Phase),
    /// As `--reference` takes it.
    Origin(String),
    Property(Property, &'static Unit),
    Fluid(&'f Fluid),
}

/// Those that need no search, the likelier first. `scaled` is the unit with a power of ten that may fit.
pub(super) fn simple(tally: &Tally, scaled: Option<&'static Unit>) -> Vec<Cause<'static>> {
    let Series { property, unit, .. } = tally.series;
    let older = OLDER_UNITS
        .split('|')
        .filter_map(|name| Unit::find(unit.dimension, name));
    let units = Unit::of(unit.dimension).chain(scaled).chain(older);
    let mut causes: Vec<Cause<'_>> = units.map(Cause::Unit).collect();
    match tally.phase() {
        _ if property.is_shared_by_phases() => {}
        None => causes.extend([Phase::Liquid, Phase::Gas].map(Cause::Phase)),
        Some(_) => causes.extend(Phase::SIDES.map(Cause::Side)),
    }
    for argument in tally.places[1..]
        .iter()
        .filter_map(|place| place.field.property())
    {
        let units = Unit::of(argument.dimension());
        causes.extend(units.map(|unit| Cause::ArgumentUnit(argument, unit)));
    }
    if property.has_origin() {
        causes.extend(ChosenOrigin::names().map(|name| Cause::Origin(name.to_owned())));
    }
    let is_rival = |other: &Property| {
        ![property, Property::Quality].contains(other)
            && !other.is_argument()
            && !property.is_argument()
    };
    for other in Property::all().filter(is_rival) {
        if other.dimension() == unit.dimension {
            causes.push(Cause::Property(other, unit));
        } else {
            causes.extend(Unit::of(other.dimension()).map(|unit| Cause::Property(other, unit)));
        }
    }
    causes
}

impl Cause<'_> {
    /// The greatest miss, and the least count of states. Among many candidates, one fits by chance.
    pub(super) fn demands(&self, series: &Series) -> (f64, usize) {
        match self {
            Self::Unit(_)
            | Self::Phase(_)
            | Self::Side(_)
            | Self::ArgumentUnit(Property::Temperature, _) => (LOOSE, 1),
            Self::Origin(_) => (CLOSE, 1),
            Self::Property(other, _) if other.dimension() != series.unit.dimension => {
                (VERY_CLOSE, 3)
            }
            Self::ArgumentUnit(..) | Self::Property(..) | Self::Fluid(_) => (CLOSE, 2),
        }
    }

    pub(super) fn is_of_whole_table(&self) -> bool {
        matches!(
            self,
            Self::ArgumentUnit(..) | Self::Phase(_) | Self::Origin(_) | Self::Fluid(_)
        )
    }

    pub(super) fn moved(&self, mut written: WrittenInputs, fluid: &Fluid) -> WrittenInputs {
        match self {
            Self::ArgumentUnit(argument, unit) => {
                let wanted = written
                    .given_mut()
                    .filter(|given| given.property == *argument);
                wanted.for_each(|given| given.unit = unit);
                written
            }
            Self::Side(side) => written.on_side(*side),
            Self::Phase(phase)
                if written.lacks_phase()
                    || written.phase.is_none() && is_across_line(written, *phase, fluid) =>
            {
                written.on_side(phase.saturated())
            }
            _ => written,
        }
    }

    pub(super) fn caveat(self, tally: &Tally, file_summary: &FileSummary) -> Caveat {
        let (place, Series { property, unit, .. }) = (&tally.places[0], &tally.series);
        let naming =
            |property, phase, unit| Some(place.naming((property, phase), unit, file_summary));
        let (message, setting) = match self {
            Self::Unit(unit) => (
                messages::cause_unit(place.name(), unit),
                naming(*property, tally.phase(), unit),
            ),
            Self::ArgumentUnit(argument, unit) => {
                let setting = tally.places.iter().find_map(|place| {
                    let (_, property, phase) = place.field.quantity()?;
                    (property == argument)
                        .then(|| place.naming((property, phase), unit, file_summary))
                });
                (messages::cause_argument_unit(argument, unit), setting)
            }
            Self::Phase(phase) => (
                messages::cause_phase(place.name(), phase_name(phase)),
                Some(Setting::Phase(phase)),
            ),
            Self::Side(side) => (
                messages::cause_phase(place.name(), phase_name(side)),
                naming(*property, Some(side), unit),
            ),
            Self::Origin(text) => (
                messages::cause_origin(origin_name(&text)),
                Some(Setting::Reference(text)),
            ),
            Self::Property(property, unit) => (
                messages::cause_property(place.name(), property, unit),
                naming(property, tally.phase(), unit),
            ),
            Self::Fluid(fluid) => (
                messages::cause_fluid(&fluid.sources().name),
                Some(Setting::Fluid(fluid.sources().toml.name.clone())),
            ),
        };
        Caveat {
            kind: Kind::Cause,
            sheet: place.sheet.clone(),
            message,
            setting,
        }
    }
}

fn origin_name(code: &str) -> Argument {
    match code {
        "standard" => Argument::coded(code, messages::own_origin()),
        "nbp" => Argument::coded(code, messages::boiling_origin()),
        "iir" => Argument::coded(code, messages::iir_origin()),
        "ashrae" => Argument::coded(code, "ASHRAE"),
        _ => code.into(),
    }
}

fn phase_name(phase: Phase) -> Message {
    if phase.is_condensed() {
        messages::liquid()
    } else {
        messages::vapour()
    }
}

/// Whether T and p give the other phase.
fn is_across_line(written: WrittenInputs, phase: Phase, fluid: &Fluid) -> bool {
    let [t, p] =
        Property::ARGUMENTS.map(|property| Some(written.input(property)?.argument_in_base().0));
    let t = t.and_then(|t| fluid.saturation_range(Property::Temperature).within(t));
    t.zip(p)
        .is_some_and(|(t, p)| (p >= fluid.saturation_pressure(t)) != phase.is_condensed())
}
