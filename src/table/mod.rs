//! Evaluates a grid in blocks and arranges it, by its template, into a document. Knows no file format.

mod charts;
mod curves;
mod derivation;
mod diagram;
mod layout;
mod measure;
mod nodes;
mod notes;
mod omitted;
mod point;
mod provenance;
mod records;
mod samples;
mod symbols;
mod waves;

use std::sync::atomic::{AtomicU32, Ordering};

use crate::document::{Block, Dataset, Document, Draft, Rich, Table};
use crate::error::Result;
use crate::progress::{self, Progress};
use crate::spec::{Axes, GridSpec, Kind, Layout, Show, TableSpec};
use crate::state::{Note, Notes};
pub(crate) use layout::title as table_title;
pub(crate) use measure::{Measure, Presenter};
use omitted::Omitted;
pub(crate) use point::{
    budget_table, has_uncertain_input, point_dataset, point_states, point_table,
};
pub(crate) use provenance::Holdings;
pub(crate) use records::{Listed, RecordField, list_states, rated_arguments};
pub(crate) use waves::in_order;
#[cfg(feature = "cli")]
pub(crate) use {notes::Relevance, point::point_notes};

/// A document with more tables and diagrams than this has contents and a table of symbols.
const MOST_IN_SHORT_DOCUMENT: usize = 1;
/// So does a compact one, but only past this many states.
const MOST_STATES_IN_SHORT_DOCUMENT: usize = 30;

/// Follows the evaluation from outside.
#[derive(Default)]
pub(crate) struct Monitor<'a> {
    progress: Option<&'a dyn Progress>,
    notes: AtomicU32,
}

impl<'a> Monitor<'a> {
    pub(crate) fn following(progress: &'a dyn Progress) -> Self {
        Self {
            progress: Some(progress),
            ..Self::default()
        }
    }

    pub(crate) fn progress(&self) -> &'a dyn Progress {
        self.progress.unwrap_or(&())
    }

    /// Fails once the caller has asked to stop.
    fn record(&self, states: usize, notes: Notes) -> Result<()> {
        self.notes.fetch_or(notes.0, Ordering::Relaxed);
        progress::advance(self.progress(), states)
    }

    /// The notes that have arisen.
    pub(crate) fn notes(&self) -> impl Iterator<Item = Note> + use<> {
        self.arisen().iter()
    }

    fn arisen(&self) -> Notes {
        Notes(self.notes.load(Ordering::Relaxed))
    }
}

fn title(grid: &GridSpec, presenter: Presenter<'_>) -> Rich {
    match &grid.title {
        Some(title) => presenter.typed(title).into(),
        None => presenter.usual_title(),
    }
}

/// The tables as they stream, which is enough to judge their size and evaluates nothing.
pub(crate) fn outline<'a>(grid: &'a GridSpec, monitor: &'a Monitor<'a>) -> Vec<Table<'a>> {
    let tables = grid
        .tables
        .iter()
        .filter(|table| !matches!(table.kind, Kind::Diagram(_)));
    tables
        .map(|table| {
            layout::table(
                Presenter::of(grid),
                table,
                monitor,
                is_compacted(grid, table),
            )
        })
        .collect()
}

/// Compacting holds a table's rows in memory, so a grid of many states streams as it is.
fn is_compacted(grid: &GridSpec, table: &TableSpec) -> bool {
    const MOST_IN_TABLE: usize = 20_000;
    const MOST_IN_GRID: usize = 60_000;
    grid.is_compact && table.kind.states() <= MOST_IN_TABLE && states(grid) <= MOST_IN_GRID
}

fn is_held(grid: &GridSpec, table: &TableSpec) -> bool {
    is_compacted(grid, table) && grid.template.layout == Layout::Stacked
}

/// How many states a writer evaluates that passes twice over each table that streams.
pub(crate) fn evaluations_in_two_passes(grid: &GridSpec) -> usize {
    grid.tables
        .iter()
        .map(|table| table.kind.states() * if is_held(grid, table) { 1 } else { 2 })
        .sum()
}

pub(crate) fn count_charts(grid: &GridSpec) -> usize {
    let count = |table: &TableSpec| match table.kind {
        Kind::Diagram(_) => 1,
        _ => table.charts.len(),
    };
    grid.tables.iter().map(count).sum()
}

fn states(grid: &GridSpec) -> usize {
    grid.tables.iter().map(|table| table.kind.states()).sum()
}

/// The grid for people.
pub(crate) fn document<'a>(grid: &'a GridSpec, monitor: &'a Monitor<'a>) -> Result<Document<'a>> {
    let (mut draft, tables) = draft(grid, monitor, false)?;
    draft.body = tables.into_iter().flatten().collect();
    Ok(draft.finish())
}

/// The document with no body yet, and the blocks of each table. `is_long` asks for contents whatever the tables.
pub(crate) fn draft<'a>(
    grid: &'a GridSpec,
    monitor: &'a Monitor<'a>,
    is_long: bool,
) -> Result<(Draft<'a>, Vec<Vec<Block<'a>>>)> {
    let presenter = Presenter::of(grid);
    let (mut tables, mut shown) = (Vec::new(), Vec::new());
    for spec in &grid.tables {
        // A diagram counts no states, so this is where a grid of many can be cancelled.
        monitor.record(0, Notes::default())?;
        let mut presenter = presenter;
        if is_held(grid, spec) {
            presenter.omitted = Omitted::find(presenter, spec)?;
            monitor.record(0, presenter.omitted.reasons())?;
        }
        shown.push((presenter, spec));
        tables.push(blocks(presenter, spec, monitor, is_compacted(grid, spec))?);
    }
    let mut draft = presenter.document(
        title(grid, presenter),
        grid.date,
        provenance::grid_checksums(grid),
        &holdings(grid, monitor),
    );
    if draft.title.text().contains(&presenter.fluid_name().text()) {
        draft.subtitles[0] = presenter.authority();
    }
    draft.has_contents = is_long
        || grid.tables.len() > MOST_IN_SHORT_DOCUMENT
            && (!grid.is_compact || states(grid) > MOST_STATES_IN_SHORT_DOCUMENT);
    let symbols = symbols::Symbols::of(presenter, &shown);
    match draft.has_contents {
        _ if shown.is_empty() => {}
        true => draft.symbols = Some(symbols.table()),
        false => draft.method.insert(0, symbols.legend()),
    }
    Ok((draft, tables))
}

/// A diagram, or a table with its charts.
fn blocks<'a>(
    presenter: Presenter<'a>,
    spec: &'a TableSpec,
    monitor: &'a Monitor<'a>,
    is_compact: bool,
) -> Result<Vec<Block<'a>>> {
    if let Kind::Diagram(axes) = spec.kind {
        let title = spec.title.as_ref().map(|title| presenter.typed(title));
        return Ok(vec![Block::Diagram(diagram::of(presenter, axes, title))]);
    }
    let mut table = layout::table(presenter, spec, monitor, is_compact);
    if is_compact {
        table = layout::compact(table, presenter, spec)?;
    }
    let charts = charts::of(presenter, spec).into_iter().map(Block::Chart);
    Ok([Block::Table(table)].into_iter().chain(charts).collect())
}

/// `monitor` has seen the compacted tables.
fn holdings(grid: &GridSpec, monitor: &Monitor<'_>) -> Holdings {
    let mut holdings = Holdings {
        has_melting: monitor
            .notes()
            .any(|note| note == Note::Solid || note == Note::MayBeSolid),
        lacks_saturation_temperature: !grid
            .tables
            .iter()
            .any(|table| table.kind.is_saturation_by_pressure()),
        is_at_nodes: true,
        ..Holdings::default()
    };
    for table in &grid.tables {
        holdings.properties.extend(table.listed_properties());
        holdings.has_melting |= !is_compacted(grid, table) || grid.template.layout == Layout::List;
        if let Kind::Diagram(axes) = table.kind {
            holdings.properties.extend(diagram::coordinates(axes));
            holdings.has_melting |= axes == Axes::PressureTemperature;
        } else if table.show != Show::Values && !matches!(table.kind, Kind::Constants) {
            holdings.has_uncertainties = true;
            holdings.is_at_nodes &= matches!(table.kind, Kind::UncertaintyRanges)
                || nodes::is_at_nodes(Presenter::of(grid), table);
            holdings.has_computed_arguments |= table.kind.has_input_besides_t_and_p();
            holdings.inputs.extend(table.kind.given());
        }
    }
    holdings
}

/// The grid for programs.
pub(crate) fn dataset<'a>(grid: &'a GridSpec, monitor: &'a Monitor<'a>) -> Dataset<'a> {
    let presenter = Presenter::of(grid);
    Dataset {
        provenance: presenter.provenance(
            &title(grid, presenter),
            grid.date,
            &grid.source,
            grid.data_files(),
            &grid.tables,
        ),
        tables: grid
            .tables
            .iter()
            .map(|table| records::records(presenter, table, monitor))
            .collect(),
    }
}
