//! The answers to some questions about one quantity, as the rows of a table.

use super::Findings;
use super::marks::{Group, Judged, Outcome, Place};
use super::set::{AskedState, QuestionId, Second};
use crate::compare::{digits, verdict};
use crate::document::{Cell, Column, Figure, Footnote, Lead, Marks, Rich, Row, RowSource, Table};
use crate::error::Result;
use crate::progress::{self, Progress};
use crate::quantity::{Phase, Property, decimal};
use crate::state::BLOCK;
use crate::table::{Measure, Presenter};

/// In the order of a table's footnotes.
const DECLARED_MARK: Marks = 1;
const UNROUNDED_MARK: Marks = 1 << 1;
const LAST_DIGIT_MARK: Marks = 1 << 2;

/// The columns that say which state a row is of.
pub(super) struct StateColumns<'a> {
    presenter: Presenter<'a>,
    inputs: Vec<Measure>,
    has_sides: bool,
}

impl<'a> StateColumns<'a> {
    pub(super) fn of<'s>(
        presenter: Presenter<'a>,
        states: impl Iterator<Item = &'s AskedState> + Clone,
    ) -> Self {
        let is_usual = |state: &AskedState| {
            state.inputs.value(Property::Pressure) == presenter.fluid.usual_pressure()
        };
        let is_shown = |property: &Property| {
            let is_idle = *property == Property::Pressure && states.clone().all(is_usual);
            !is_idle
                && states
                    .clone()
                    .any(|state| shown(state, *property).is_some())
        };
        Self {
            presenter,
            inputs: Property::all()
                .filter(is_shown)
                .map(|own| presenter.measure(own, None))
                .collect(),
            has_sides: states.clone().any(|state| state.inputs.side().is_some()),
        }
    }

    /// For a table that needs no column of phases, or has its own.
    pub(super) fn without_sides(self) -> Self {
        Self {
            has_sides: false,
            ..self
        }
    }

    pub(super) fn columns(&self) -> Vec<Column> {
        let phase = self
            .has_sides
            .then(|| Column::prose(self.presenter.labels().get("phase")));
        self.inputs
            .iter()
            .map(Measure::column)
            .chain(phase)
            .collect()
    }

    pub(super) fn cells(&self, state: &AskedState) -> Vec<Cell> {
        /// An input that was converted from another unit has digits without end.
        const MOST_DIGITS: i32 = 9;
        let input = |measure: &Measure| match shown(state, measure.property) {
            Some(value) => Figure::whole(decimal::round_significant(value, MOST_DIGITS), 0).into(),
            None => Cell::default(),
        };
        let phase = state.phase.map_or(Cell::default(), |phase| {
            self.presenter.labels().get(phase.name()).into()
        });
        self.inputs
            .iter()
            .map(input)
            .chain(self.has_sides.then_some(phase))
            .collect()
    }
}

/// The phase says that a quality is 0 or 1.
fn shown(state: &AskedState, property: Property) -> Option<f64> {
    state
        .shown(property)
        .filter(|_| property != Property::Quality || state.inputs.side().is_none())
}

pub(super) struct Rows<'a> {
    findings: &'a Findings<'a>,
    presenter: Presenter<'a>,
    group: &'a Group,
    questions: Vec<QuestionId>,
    states: StateColumns<'a>,
    /// On the terminal, a row ends with the place of its answer.
    has_places: bool,
    progress: &'a dyn Progress,
}

impl Group {
    fn measure(&self, findings: &Findings<'_>, presenter: Presenter<'_>) -> Measure {
        let mut states = self
            .questions
            .iter()
            .map(|(state, _)| &findings.set.states[*state]);
        let is_on_line =
            self.property.is_argument() && states.all(|state| state.inputs.side().is_some());
        presenter.measure_in(
            self.unit,
            self.property,
            is_on_line.then_some(Phase::SaturatedVapour),
        )
    }

    /// Its symbol and its unit.
    pub(super) fn column(&self, findings: &Findings<'_>, presenter: Presenter<'_>) -> Column {
        let mut measure = self.measure(findings, presenter);
        if !self.is_uncertainty {
            return measure.column();
        }
        measure.is_absolute = !self.is_percent;
        measure.uncertainty_column()
    }

    fn title(&self, findings: &Findings<'_>, presenter: Presenter<'_>) -> Rich {
        let (labels, measure) = (presenter.labels(), self.measure(findings, presenter));
        let name = measure.name(labels) + " " + measure.symbol();
        if self.is_uncertainty {
            labels.fill("uncertainty_of", &[("quantity", name)])
        } else {
            name
        }
    }
}

impl<'a> Rows<'a> {
    pub(super) fn new(
        (findings, presenter): (&'a Findings<'a>, Presenter<'a>),
        group: &'a Group,
        questions: Vec<QuestionId>,
        has_places: bool,
        progress: &'a dyn Progress,
    ) -> Self {
        let states = StateColumns::of(
            presenter,
            questions
                .iter()
                .map(|(state, _)| &findings.set.states[*state]),
        );
        Self {
            findings,
            presenter,
            group,
            states: if group.property.is_shared_by_phases() {
                states.without_sides()
            } else {
                states
            },
            questions,
            has_places,
            progress,
        }
    }

    pub(super) fn table(self) -> Table<'a> {
        let labels = self.presenter.labels();
        let unit = self.group.column(self.findings, self.presenter).unit;
        let mut columns = self.states.columns();
        let keys = columns.len();
        let figures = ["reference_value", "answer", "deviation", "allowed"];
        columns.extend(figures.map(|key| Column::with_unit(labels.get(key), unit.clone())));
        columns.push(Column::prose(labels.get("verdict")));
        columns.extend(self.has_places.then(|| Column::prose(labels.get("cell"))));
        let footnote = |key: &str| Footnote {
            lead: Lead::Next,
            text: labels.get(key),
        };
        let declared = if self.findings.set.is_published() {
            "computed_reference"
        } else {
            "published_reference"
        };
        Table {
            title: self.group.title(self.findings, self.presenter),
            keys,
            least_lines: self.questions.len(),
            footnotes: [declared, "unrounded_reference", "last_digit"]
                .map(footnote)
                .into(),
            ..Table::new(columns, self)
        }
    }

    fn row(&self, id: QuestionId) -> Row {
        let (findings, mark) = (self.findings, self.findings.marks.of(id));
        let mut cells = self.states.cells(&findings.set.states[id.0]);
        cells.extend(self.figures(id, findings.judged(id)));
        let label = match mark.outcome {
            Outcome::Conforms => "conforms",
            Outcome::Differs => "does_not_conform",
            Outcome::Missing => "outcome_missing",
            Outcome::NotANumber => "outcome_not_a_number",
            Outcome::Repeated => "outcome_repeated",
        };
        cells.push(verdict(
            self.presenter.labels(),
            label,
            mark.outcome != Outcome::Conforms,
        ));
        let place = mark
            .answer
            .map_or(Cell::default(), |(_, place)| findings.address(place).into());
        cells.extend(self.has_places.then_some(place));
        Row::Entry(cells)
    }

    /// A published value keeps its printed digits. The rest have two more, or as many as the verdict needs.
    fn figures(&self, id: QuestionId, judged: Judged) -> [Cell; 4] {
        let question = self.findings.set.question(id);
        let printed = question.reference.decimals;
        // An error that only the rounding of doubles puts past its bound needs no more digits.
        let error = if judged.conforms {
            judged.error.clamp(-judged.allowed, judged.allowed)
        } else {
            judged.error
        };
        let decimals = digits::telling(error, judged.allowed, printed + 2);
        let is_as_printed = self.findings.set.is_published() && !judged.is_second;
        let marks = match question.second {
            _ if !judged.is_second => 0,
            Second::Declared(_) => DECLARED_MARK,
            _ => UNROUNDED_MARK,
        };
        [
            Cell {
                marks,
                ..digits::value(
                    judged.reference,
                    if is_as_printed { printed } else { decimals },
                )
            },
            digits::value(judged.reference + judged.error, decimals),
            Cell {
                marks: if self.findings.is_off_in_last_digit(id) {
                    LAST_DIGIT_MARK
                } else {
                    0
                },
                ..digits::difference(error, decimals)
            },
            digits::difference(judged.allowed, decimals),
        ]
    }
}

impl Findings<'_> {
    /// With its file and its sheet, if there are several.
    pub(super) fn address(&self, place: Place) -> Rich {
        let file = &self.files[place.file];
        let name = (self.files.len() > 1).then_some(file.checksum.name.as_str());
        let sheet = file.sheets[place.sheet]
            .as_deref()
            .filter(|_| file.sheets.len() > 1);
        let parts = name.into_iter().chain(sheet).map(Rich::from);
        Rich::join(parts.chain([place.cell.to_string().into()]), ": ")
    }
}

impl RowSource for Rows<'_> {
    fn stream(&self, sink: &mut dyn FnMut(Vec<Row>) -> Result<()>) -> Result<()> {
        for block in self.questions.chunks(BLOCK) {
            progress::advance(self.progress, 0)?;
            sink(block.iter().map(|id| self.row(*id)).collect())?;
        }
        Ok(())
    }
}
