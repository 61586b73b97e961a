//! The shapes of tables: a file for each.

mod band;
mod compact;
pub(super) mod constants;
mod list;
mod lookup;
mod matrix;
pub(super) mod ranges;
mod stacked;

use super::notes::{self, Relevance};
use super::samples::{Sample, Samples};
use super::{Measure, Monitor, Presenter};
use crate::document::{Cell, Rich, Row, Table};
use crate::quantity::{Phase, Property};
use crate::spec::{Kind, Layout, Lines, Show, TableSpec};
use crate::state::Note;
pub(super) use compact::compact;

/// With `is_compact`, the table is one that [`compact()`] is to finish.
pub(super) fn table<'a>(
    presenter: Presenter<'a>,
    spec: &'a TableSpec,
    monitor: &'a Monitor<'a>,
    is_compact: bool,
) -> Table<'a> {
    let is_at_nodes = super::nodes::is_at_nodes(presenter, spec);
    let presenter = Presenter {
        is_at_nodes,
        ..presenter
    };
    let mut printed = spec.properties.clone();
    printed.retain(|property| !presenter.omitted.contains(*property));
    let samples = Samples::new(
        presenter,
        spec,
        Relevance::new(&printed, spec.show),
        monitor,
    );
    let mut table = match (&spec.kind, presenter.template.layout) {
        (Kind::UncertaintyRanges, _) => ranges::table(presenter),
        (Kind::Constants, _) => constants::table(presenter),
        (_, Layout::List) => list::table(presenter, spec, samples),
        (Kind::Matrix(lines), _) => matrix::table(presenter, spec, lines, samples),
        (Kind::Lookup(lines), _) => lookup::table(presenter, spec, lines, samples),
        _ => stacked::table(presenter, spec, samples, is_compact),
    };
    let has_origin = spec.show != Show::Uncertainties
        && spec
            .listed_properties()
            .into_iter()
            .any(Property::has_origin);
    if has_origin && presenter.origin.is_some() {
        table.notes.push(presenter.reference_state());
    }
    if spec.kind.states() > 0 && spec.show != Show::Values {
        table
            .notes
            .extend(presenter.idle_arguments(&spec.kind.given()));
    }
    table.notes.extend(presenter.omission_note());
    table
        .notes
        .extend(presenter.absence_notes(&spec.properties));
    if is_compact {
        // Each entry may come down to one line, in one of several panels.
        table.least_lines /= 2 * Table::MOST_PANELS;
    }
    Table {
        number: presenter.typed(&spec.number).to_owned(),
        title: title(presenter, spec),
        ..table
    }
}

pub(crate) fn title(presenter: Presenter<'_>, spec: &TableSpec) -> Rich {
    let labels = presenter.labels();
    match (&spec.title, &spec.kind) {
        (Some(title), _) => presenter.typed(title).into(),
        (None, Kind::Matrix(_) | Kind::Lookup(_)) => {
            let name = labels.get(spec.properties[0].name());
            if spec.show == Show::Uncertainties {
                labels.fill("title_field", &[("property", name)])
            } else {
                name
            }
        }
        (None, Kind::Diagram(axes)) => {
            let [x, y] = super::diagram::coordinates(*axes).map(|property| property.name().into());
            labels.fill("title_diagram", &[("x", x), ("y", y)])
        }
        (
            None,
            Kind::Saturation {
                argument: Property::Pressure,
                ..
            },
        ) => labels.get("title_saturation_by_pressure"),
        (None, Kind::Lines(lines)) if lines.constant.is_of_composition() => {
            labels.get("title_by_temperature")
        }
        (None, Kind::Lines(lines))
            if spec.kind.lists_quality()
                || lines.is_of_solution && lines.constant.is_argument() =>
        {
            labels.get(if lines.constant == Property::Pressure {
                "title_on_isobars"
            } else {
                "title_on_isotherms"
            })
        }
        (None, _) => labels.get(&format!("title_{}", spec.kind_name.replace('-', "_"))),
    }
}

/// The columns of computed values: of T or p where the grid does not give it, then of the properties.
pub(super) fn computed(presenter: Presenter<'_>, spec: &TableSpec) -> Vec<Measure> {
    let mut properties = spec.computed_properties();
    properties.retain(|property| !presenter.omitted.contains(*property));
    let sides = |property: Property| match spec.kind {
        Kind::Saturation { .. } if property.is_shared_by_phases() => {
            vec![Some(Phase::SaturatedVapour)]
        }
        Kind::Saturation { .. } => Phase::SIDES.map(Some).into(),
        _ => vec![None],
    };
    properties
        .into_iter()
        .flat_map(|property| {
            sides(property)
                .into_iter()
                .map(move |side| presenter.measure(property, side))
        })
        .collect()
}

/// The lines of one entry: a value's, and perhaps its uncertainty's.
fn lines_in_entry(show: Show) -> usize {
    1 + usize::from(show == Show::Both)
}

/// Words the head over the columns of a matrix or a lookup, given what its cells hold.
type Span = fn(Presenter<'_>, &Lines, Rich) -> Rich;

/// What every cell of a matrix or a lookup holds.
#[derive(Clone, Copy)]
struct OneProperty {
    measure: Measure,
    show: Show,
}

impl OneProperty {
    fn of(presenter: Presenter<'_>, spec: &TableSpec) -> Self {
        let (measure, show) = (presenter.measure(spec.properties[0], None), spec.show);
        Self { measure, show }
    }

    /// Adds the notes and the head to a table that has `entries` entries. `span` words that head.
    fn table<'a>(
        self,
        presenter: Presenter<'a>,
        rows: Table<'a>,
        entries: usize,
        span: Span,
        lines: &Lines,
    ) -> Table<'a> {
        let Self { measure, show } = self;
        let value = (show != Show::Uncertainties).then(|| measure.column().head());
        let uncertainty = (show != Show::Values).then(|| measure.uncertainty_column().head());
        let head = span(
            presenter,
            lines,
            Rich::join(value.into_iter().chain(uncertainty), "; "),
        );
        let mut notes =
            Vec::from_iter((show == Show::Both).then(|| presenter.labels().get("stacked")));
        if show != Show::Values {
            notes.extend(presenter.uncertainty_notes(&[measure]));
        }
        Table {
            span: Some((head, presenter.head_marks(measure.property))),
            least_lines: entries * lines_in_entry(show),
            footnotes: presenter.footnotes_of_cells(),
            notes,
            ..rows
        }
    }

    /// An entry of `width` columns that has only its argument.
    fn entry(self, argument: Cell, width: usize) -> Row {
        let mut cells = vec![Cell::default(); width * lines_in_entry(self.show)];
        cells[0] = argument;
        Row::Entry(cells)
    }

    /// Writes a state into the first of `cells`, and its uncertainty a line below if there is one.
    fn fill(self, cells: &mut [Cell], width: usize, sample: &Sample<'_>) {
        // A cell has no room for two states, and neither may be picked.
        let state = Some(sample.state).filter(|state| !state.notes.contains(Note::TwoStates));
        let uncertainty = state.and_then(|state| self.measure.uncertainty_figure(state));
        cells[0] = match self.show {
            Show::Uncertainties => uncertainty.into(),
            _ => state
                .and_then(|state| self.measure.value_figure(state))
                .into(),
        };
        cells[0].marks = notes::marks(sample.notes);
        if let Some(under) = cells.get_mut(width) {
            *under = uncertainty.into();
        }
    }
}
