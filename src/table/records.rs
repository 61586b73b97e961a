//! The records of CSV and JSON: one for each state, whatever the kind of table.

use std::sync::{Mutex, PoisonError};

use super::layout::{self, constants, ranges};
use super::notes::Relevance;
use super::samples::{Sample, Samples};
use super::{Measure, Monitor, Presenter, diagram};
use crate::document::{Encoded, Encoder, Field, RecordSource, Records};
use crate::error::Result;

use crate::quantity::{Phase, Property};
use crate::spec::{Kind, Show, TableSpec};
use crate::state::{Notes, State};

/// What one field of a state's record holds.
#[derive(Clone, Copy)]
pub(crate) enum RecordField {
    Value(Measure),
    Uncertainty(Measure),
    Phase,
    Note,
}

impl RecordField {
    /// T, p, the phase, the uncertainties of the `rated_arguments`, each of `properties` with its own, and the note.
    pub(crate) fn all(
        presenter: Presenter<'_>,
        rated_arguments: &[Property],
        properties: &[Property],
    ) -> Vec<Self> {
        let value = |own: &Property| Self::Value(presenter.measure_for_programs(*own));
        let uncertainty = |own: &Property| Self::Uncertainty(presenter.measure_for_programs(*own));
        let mut fields = Vec::from_iter(Property::ARGUMENTS.iter().map(value));
        fields.push(Self::Phase);
        fields.extend(rated_arguments.iter().map(uncertainty));
        fields.extend(
            properties
                .iter()
                .flat_map(|own| [value(own), uncertainty(own)]),
        );
        fields.push(Self::Note);
        fields
    }

    pub(crate) fn of_table(presenter: Presenter<'_>, spec: &TableSpec) -> Vec<Self> {
        Self::all(
            presenter,
            &rated_arguments(presenter, &spec.kind),
            &spec.listed_properties(),
        )
    }

    /// Its head in CSV, and its key in JSON.
    pub(crate) fn name(&self) -> String {
        match self {
            Self::Value(measure) => measure.field_name(),
            Self::Uncertainty(measure) => measure.uncertainty_field_name(),
            Self::Phase => "phase".to_owned(),
            Self::Note => "note".to_owned(),
        }
    }
}

struct States<'a> {
    samples: Samples<'a>,
    fields: Vec<RecordField>,
}

pub(super) fn records<'a>(
    presenter: Presenter<'a>,
    spec: &'a TableSpec,
    monitor: &'a Monitor<'a>,
) -> Records<'a> {
    let (names, source): (Vec<String>, Box<dyn RecordSource>) = match spec.kind {
        Kind::UncertaintyRanges => ranges::records(presenter),
        Kind::Constants => (
            constants::FIELDS.map(String::from).into(),
            Box::new(constants::Records(presenter)),
        ),
        Kind::Diagram(axes) => {
            let plot = diagram::Plot::new(presenter, axes);
            (plot.names(), Box::new(plot))
        }
        _ => {
            let states = States::new(presenter, spec, monitor);
            (
                states.fields.iter().map(RecordField::name).collect(),
                Box::new(states),
            )
        }
    };
    Records {
        number: presenter.typed(&spec.number).to_owned(),
        title: layout::title(presenter, spec).text(),
        kind: spec.kind_name,
        names,
        source,
    }
}

/// One state of a table, as its record has it.
pub(crate) struct Listed {
    /// In the units of the output; not-a-number for the second of a saturated phase.
    pub given: [(Property, f64); 2],
    /// The same of a solution's third input.
    pub third: Option<(Property, f64)>,
    pub phase: Option<Phase>,
    pub notes: Notes,
    pub state: State,
}

/// Gives `sink` the states of the table's records, in order.
pub(crate) fn list_states(
    presenter: Presenter<'_>,
    spec: &TableSpec,
    monitor: &Monitor<'_>,
    sink: &mut dyn FnMut(Listed),
) -> Result<()> {
    let add = |all: &mut Vec<Listed>, sample: Sample<'_>| {
        all.push(Listed {
            given: sample.given,
            third: sample.third,
            phase: sample.phase(),
            notes: sample.notes,
            state: *sample.state,
        })
    };
    States::new(presenter, spec, monitor)
        .samples
        .stream(Vec::new, add, &mut |all| {
            all.into_iter().for_each(&mut *sink);
            Ok(())
        })
}

/// Those of T and p whose uncertainty has a field.
pub(crate) fn rated_arguments(presenter: Presenter<'_>, kind: &Kind) -> Vec<Property> {
    match kind {
        Kind::Saturation {
            argument: Property::Pressure,
            ..
        } if presenter.propagation.propagates => Property::ARGUMENTS.into(),
        Kind::Saturation { .. } => vec![Property::Pressure],
        _ if kind.lists_quality() || !presenter.propagation.is_stated_only() => {
            kind.computed_arguments()
        }
        _ => Vec::new(),
    }
}

impl<'a> States<'a> {
    fn new(presenter: Presenter<'a>, spec: &'a TableSpec, monitor: &'a Monitor<'a>) -> Self {
        Self {
            samples: Samples::new(
                presenter,
                spec,
                Relevance::new(&spec.properties, Show::Both),
                monitor,
            )
            .with_exact_arguments(),
            fields: RecordField::of_table(presenter, spec),
        }
    }

    #[inline]
    fn fill(&self, fields: &mut Vec<Field<'static>>, sample: &Sample<'_>) {
        fields.clear();
        fields.extend(self.fields.iter().map(|field| match field {
            RecordField::Value(measure) => Field::Number(measure.number(sample)),
            RecordField::Uncertainty(measure) => Field::Number(measure.uncertainty(sample.state)),
            RecordField::Phase => Field::Code(sample.phase().map_or("", Phase::name)),
            RecordField::Note => Field::Code(sample.notes.codes()),
        }));
    }
}

impl RecordSource for States<'_> {
    fn stream(&self, encode: Encoder<'_>, sink: &mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()> {
        // Buffers are used again, since allocating one costs more than formatting the numbers in it.
        let spare: Mutex<Vec<Encoded>> = Mutex::default();
        let spare = || spare.lock().unwrap_or_else(PoisonError::into_inner);
        let start = || (spare().pop().unwrap_or_default(), Vec::new());
        let add = |(buffer, fields): &mut (Encoded, Vec<Field<'static>>), sample: Sample<'_>| {
            self.fill(fields, &sample);
            encode(fields, buffer);
        };
        self.samples.stream(start, add, &mut |(mut buffer, _)| {
            sink(&buffer.bytes)?;
            buffer.clear();
            spare().push(buffer);
            Ok(())
        })
    }
}
