//! One state, or the two that fit, with a row for each property.

use super::notes::Relevance;
use super::{Holdings, Measure, Monitor, Presenter, records};
use crate::document::{Cell, Column, Dataset, Digits, Figure, Rich, Row, Table};
use crate::fluid::{Budget, Propagation};
use crate::input::Source;
use crate::quantity::{Phase, Property};
use crate::spec::{Kind, Show, TableSpec};
use crate::state::Inputs;
use crate::state::{Notes, State};

/// Of a line of the budget.
const BUDGET_DIGITS: Digits = Digits::Significant(3);

fn inputs(spec: &TableSpec) -> Vec<Inputs> {
    match &spec.kind {
        Kind::Saturation { argument, values } => Phase::SIDES
            .map(|side| Inputs::saturated(*argument, values[0].base, side))
            .into(),
        Kind::Points(points) => vec![points.points[0].inputs],
        _ => Vec::new(),
    }
}

/// `spec` is of one point, or of saturation at one value.
pub(crate) fn point_states(presenter: Presenter<'_>, spec: &TableSpec) -> Vec<State> {
    let mut states = Vec::new();
    presenter
        .evaluator()
        .evaluate(&inputs(spec), |outcome| states.extend(outcome.rows()));
    states
}

/// `typed` stands for the grid file in the provenance.
pub(crate) fn point_dataset<'a>(
    presenter: Presenter<'a>,
    spec: &'a TableSpec,
    typed: &Source,
    monitor: &'a Monitor<'a>,
) -> Dataset<'a> {
    Dataset {
        provenance: presenter.provenance(
            &presenter.usual_title(),
            None,
            typed,
            [].into_iter(),
            std::slice::from_ref(spec),
        ),
        tables: vec![records::records(presenter, spec, monitor)],
    }
}

fn side(state: &State) -> Option<Phase> {
    Some(state.phase).filter(|phase| phase.is_saturated())
}

/// `has_symbols` shows ρ in place of `rho`, the name that a terminal's user types.
pub(crate) fn point_table(
    presenter: Presenter<'_>,
    spec: &TableSpec,
    states: &[State],
    has_symbols: bool,
) -> Table<'static> {
    let (labels, given) = (presenter.labels(), spec.kind.given());
    let mut columns: Vec<Column> = ["quantity", "symbol", "unit"]
        .map(|key| Column::prose(labels.get(key)))
        .into();
    for state in states {
        columns.extend([
            Column::new(labels.get(state.phase.name())),
            Column::prose("±".into()),
        ]);
    }
    let mut properties = [Property::ARGUMENTS.into(), spec.listed_properties()].concat();
    // A formula with no pressure gives none.
    properties.retain(|own| {
        *own != Property::Pressure || given.contains(own) || !spec.kind.is_of_solution()
    });
    // Outside the dome no one looks for a quality.
    properties.retain(|property| {
        *property != Property::Quality
            || spec.properties.contains(property)
            || states.iter().any(|state| !state.get(*property).is_nan())
    });
    let mut rows = Vec::new();
    for &property in &properties {
        let measure = presenter.measure(property, None);
        let mut cells: Vec<Cell> = [
            measure.name(labels),
            if has_symbols {
                measure.symbol()
            } else {
                property.name().into()
            },
            measure.unit_label(),
        ]
        .map(Cell::from)
        .into();
        for state in states {
            cells.extend(if given.contains(&property) {
                given_cells(presenter, &measure, state)
            } else {
                computed_cells(presenter, &measure, state)
            });
        }
        rows.push(Row::Entry(cells));
    }
    properties.retain(|property| !given.contains(property));
    let relevance = Relevance::new(&spec.properties, Show::Both);
    let arisen = Notes(
        states
            .iter()
            .fold(0, |all, state| all | relevance.notes(state).0),
    );
    let sides: Vec<_> = states.iter().map(side).collect();
    Table {
        title: presenter.subject(),
        notes: notes(presenter, spec, arisen, &sides, &properties),
        ..Table::new(columns, rows)
    }
}

fn given_cells(presenter: Presenter<'_>, measure: &Measure, state: &State) -> [Cell; 2] {
    /// A solved state returns its input to about this many.
    const EXACT_DIGITS: i32 = 10;
    let value = crate::quantity::decimal::round_significant(measure.value(state), EXACT_DIGITS);
    let uncertainty = presenter.propagation.of(measure.property);
    [
        value
            .is_finite()
            .then(|| measure.argument_figure(value))
            .into(),
        if uncertainty > 0.0 {
            presenter.difference(measure.property, uncertainty).into()
        } else {
            Cell::default()
        },
    ]
}

fn computed_cells(presenter: Presenter<'_>, measure: &Measure, state: &State) -> [Cell; 2] {
    let uncertainty = measure.uncertainty_figure(state).map(|figure| {
        figure.rich(presenter.decimal_sign()) + " " + measure.uncertainty_column().unit
    });
    [
        measure.value_figure(state).into(),
        uncertainty.unwrap_or("—".into()).into(),
    ]
}

/// What stands under states of these `sides` of saturation, for a front that shows their figures itself.
#[cfg(feature = "cli")]
pub(crate) fn point_notes(
    presenter: Presenter<'_>,
    spec: &TableSpec,
    arisen: Notes,
    sides: &[Option<Phase>],
) -> Vec<Rich> {
    notes(presenter, spec, arisen, sides, &spec.computed_properties())
}

fn notes(
    presenter: Presenter<'_>,
    spec: &TableSpec,
    arisen: Notes,
    sides: &[Option<Phase>],
    computed: &[Property],
) -> Vec<Rich> {
    let mut notes: Vec<Rich> = arisen
        .iter()
        .map(|note| presenter.note_line(note))
        .collect();
    // Here T_s has its uncertainty whatever the rule says.
    let rated = computed
        .iter()
        .filter(|property| **property != Property::Temperature);
    let measures: Vec<Measure> = rated
        .flat_map(|property| sides.iter().map(|side| presenter.measure(*property, *side)))
        .collect();
    notes.extend(presenter.uncertainty_notes(&measures));
    notes.extend(presenter.absence_notes(&spec.properties));
    let has_computed_arguments =
        spec.kind.lists_quality() || computed.contains(&Property::Temperature);
    notes.extend(presenter.derivation_rules(&Holdings {
        properties: computed.into(),
        has_computed_arguments,
        inputs: spec.kind.given(),
        lacks_saturation_temperature: !spec.kind.is_saturation_by_pressure(),
        ..Holdings::default()
    }));
    notes.extend(presenter.idle_arguments(&spec.kind.given()));
    notes.extend(presenter.origin.map(|_| presenter.reference_state()));
    notes.push(presenter.scope());
    notes.extend(presenter.replacement());
    notes
}

fn uncertain_inputs(presenter: Presenter<'_>, spec: &TableSpec) -> Vec<Property> {
    let is_uncertain = |argument: &Property| {
        spec.kind.given().contains(argument) && presenter.propagation.of(*argument) > 0.0
    };
    Propagation::inputs().filter(is_uncertain).collect()
}

pub(crate) fn has_uncertain_input(presenter: Presenter<'_>, spec: &TableSpec) -> bool {
    !uncertain_inputs(presenter, spec).is_empty()
}

/// What the equations and each uncertain input contribute.
pub(crate) fn budget_table(presenter: Presenter<'_>, spec: &TableSpec) -> Table<'static> {
    let labels = presenter.labels();
    let arguments = uncertain_inputs(presenter, spec);
    let mut columns = vec![
        Column::prose(labels.get("symbol")),
        Column::prose(labels.get("unit")),
        Column::new(labels.get("budget_equation")),
    ];
    for argument in &arguments {
        let measure = presenter.measure(*argument, None);
        let names = [
            ("argument", measure.symbol()),
            ("unit", measure.difference_unit()),
        ];
        columns.extend(
            ["budget_sensitivity", "budget_share"].map(|key| Column::new(labels.fill(key, &names))),
        );
    }
    let total = if spec.kind.is_of_solution() {
        "budget_of_inputs"
    } else {
        "budget_total"
    };
    columns.push(Column::new(labels.get(total)));
    let mut rows = Vec::new();
    for budget in inputs(spec)
        .into_iter()
        .flat_map(|inputs| presenter.evaluator().budgets(inputs))
    {
        let computed = spec.computed_properties().into_iter();
        let computed = computed.filter(|property| !budget.state.get(*property).is_nan());
        rows.extend(computed.map(|property| budget_row(presenter, &budget, property, &arguments)));
    }
    Table {
        title: labels.get("budget"),
        ..Table::new(columns, rows)
    }
}

fn budget_row(
    presenter: Presenter<'_>,
    budget: &Budget,
    property: Property,
    arguments: &[Property],
) -> Row {
    let measure = presenter.measure(property, side(&budget.state));
    let cell = |base: f64| {
        Cell::from(
            base.is_finite()
                .then(|| Figure::new(base / measure.size(), BUDGET_DIGITS)),
        )
    };
    let mut cells = vec![
        measure.symbol().into(),
        measure.difference_unit().into(),
        cell(budget.state.absolute_uncertainty(property)),
    ];
    for &argument in arguments {
        let slope = budget.sensitivity(property, argument).unwrap_or(f64::NAN);
        cells.extend([
            cell(slope * presenter.measure(argument, None).size()),
            cell(budget.share(property, argument)),
        ]);
    }
    cells.push(cell(budget.combined().absolute_uncertainty(property)));
    Row::Entry(cells)
}
