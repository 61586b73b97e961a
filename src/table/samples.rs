//! The states of one table, evaluated in pieces and in grid order.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use super::curves::{crosses, crossing};
use super::notes::Relevance;
use super::{Monitor, Presenter, in_order};
use crate::error::Result;
use crate::fluid::Evaluator;
use crate::quantity::{Phase, Property};
use crate::spec::{Argument, Block, FixedPoint, Kind, Lines, Point, TableSpec};
use crate::state::{BLOCK, Inputs, Note, Notes, State};

/// The inputs as the grid gives them, in the units of the output; not-a-number for one that it does not give.
type Given = [(Property, f64); 2];
/// The same of a solution's third input.
type Third = Option<(Property, f64)>;

/// One state in its place in the table.
#[derive(Clone, Copy)]
pub(super) struct Sample<'s> {
    pub state: &'s State,
    pub given: Given,
    pub third: Third,
    /// The notes that concern this table.
    pub notes: Notes,
    pub fixed_point: Option<FixedPoint>,
    /// Which line of its block this is on, and its place on that line.
    pub line: usize,
    pub index: usize,
    pub opens_line: bool,
    /// Whether it is the second of two states of a solution that fit the same inputs.
    pub is_second: bool,
    /// Whether the saturation line passes between the sample before and this one.
    pub is_past_boundary: bool,
}

impl Sample<'_> {
    #[inline]
    pub(super) fn given(&self, property: Property) -> Option<f64> {
        let found = self
            .given
            .iter()
            .chain(&self.third)
            .find(|(own, value)| *own == property && !value.is_nan());
        found.map(|(_, value)| *value)
    }

    /// None for inputs that fix no state, and so say nothing of its phase.
    #[inline]
    pub(super) fn phase(&self) -> Option<Phase> {
        let is_unknown = self.state.notes.contains(Note::OutsideRange) && self.state.t().is_nan();
        (!is_unknown).then_some(self.state.phase)
    }
}

/// A part of a table that one thread evaluates.
struct Piece {
    block: usize,
    lines: Range<usize>,
    indices: Range<usize>,
}

pub(super) struct Samples<'a> {
    presenter: Presenter<'a>,
    table: &'a TableSpec,
    relevance: Relevance,
    monitor: &'a Monitor<'a>,
    /// Whether converted arguments keep every digit, as programs want them.
    has_exact_arguments: bool,
}

fn chunks(count: usize, size: usize) -> impl Iterator<Item = Range<usize>> + Clone {
    (0..count)
        .step_by(size)
        .map(move |start| start..count.min(start.saturating_add(size)))
}

fn in_one_line(count: usize, size: usize) -> Vec<Piece> {
    chunks(count, size)
        .map(|indices| Piece {
            block: 0,
            lines: 0..1,
            indices,
        })
        .collect()
}

/// Short lines share a piece, and one longer than `longest` is divided.
fn in_lines(lines: &Lines, longest: usize) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for (
        block,
        Block {
            constants, varied, ..
        },
    ) in lines.blocks.iter().enumerate()
    {
        for lines in chunks(constants.len(), (BLOCK / varied.len()).max(1)) {
            pieces.extend(chunks(varied.len(), longest).map(|indices| Piece {
                block,
                lines: lines.clone(),
                indices,
            }));
        }
    }
    pieces
}

impl<'a> Samples<'a> {
    pub(super) fn new(
        presenter: Presenter<'a>,
        table: &'a TableSpec,
        relevance: Relevance,
        monitor: &'a Monitor<'a>,
    ) -> Self {
        Self {
            presenter,
            table,
            relevance,
            monitor,
            has_exact_arguments: false,
        }
    }

    pub(super) fn with_exact_arguments(self) -> Self {
        Self {
            has_exact_arguments: true,
            ..self
        }
    }

    #[inline]
    fn argument<T>(&self, exact: T, printed: T) -> T {
        if self.has_exact_arguments {
            exact
        } else {
            printed
        }
    }

    /// Folds each piece into a fresh `T`, in parallel, and gives those to `sink` in order.
    /// No piece divides a saturated pair, or a line of a matrix or a lookup.
    pub(super) fn stream<T: Send>(
        &self,
        start: impl Fn() -> T + Sync,
        add: impl Fn(&mut T, Sample<'_>) + Sync,
        sink: &mut dyn FnMut(T) -> Result<()>,
    ) -> Result<()> {
        let pieces = self.pieces();
        // An evaluator remembers temperatures, so each is used again.
        let idle = Mutex::new(Vec::new());
        let idle = || idle.lock().unwrap_or_else(PoisonError::into_inner);
        let make = |index: usize| {
            let spare = idle().pop();
            let mut evaluator = spare.unwrap_or_else(|| self.presenter.evaluator());
            let (mut result, mut count, mut notes) = (start(), 0, Notes::default());
            self.evaluate(&pieces[index], &mut evaluator, |sample| {
                count += 1;
                notes.0 |= sample.notes.0;
                add(&mut result, sample);
            });
            idle().push(evaluator);
            self.monitor.record(count, notes).map(|()| result)
        };
        in_order(pieces.len(), make, &mut |result| sink(result?))
    }

    fn pieces(&self) -> Vec<Piece> {
        match &self.table.kind {
            Kind::Lines(lines) => in_lines(lines, BLOCK),
            Kind::Matrix(lines) | Kind::Lookup(lines) => in_lines(lines, usize::MAX),
            Kind::Saturation { values, .. } => in_one_line(values.len(), BLOCK / 2),
            Kind::Points(points) => in_one_line(points.points.len(), BLOCK),
            Kind::UncertaintyRanges | Kind::Constants | Kind::Diagram(_) => Vec::new(),
        }
    }

    #[inline]
    fn sample<'s>(&self, state: &'s State, given: Given, line: usize, index: usize) -> Sample<'s> {
        Sample {
            state,
            given,
            third: None,
            notes: self.relevance.notes(state),
            fixed_point: self.fixed_point(state, given[0].0),
            line,
            index,
            opens_line: false,
            is_second: false,
            is_past_boundary: false,
        }
    }

    #[inline]
    fn fixed_point(&self, state: &State, argument: Property) -> Option<FixedPoint> {
        self.table.fixed_points.first()?;
        self.table.fixed_point_at(state.get(argument))
    }

    fn evaluate(&self, piece: &Piece, evaluator: &mut Evaluator<'_>, emit: impl FnMut(Sample<'_>)) {
        let indices = piece.indices.clone();
        match (&self.table.kind, self.table.kind.lines()) {
            (_, Some(lines)) if lines.is_of_solution => {
                self.along_solution(lines, piece, evaluator, emit)
            }
            (_, Some(lines)) => self.along_lines(lines, piece, evaluator, emit),
            (Kind::Saturation { argument, values }, _) => {
                self.along_saturation(*argument, &values[indices], evaluator, emit)
            }
            (Kind::Points(file), _) => self.at_points(&file.points[indices], evaluator, emit),
            _ => {}
        }
    }

    fn along_saturation(
        &self,
        argument: Property,
        values: &[Argument],
        evaluator: &mut Evaluator<'_>,
        mut emit: impl FnMut(Sample<'_>),
    ) {
        let is_critical =
            |value: &Argument| self.table.fixed_point_at(value.base) == Some(FixedPoint::Critical);
        for run in values.chunk_by(|one, next| is_critical(one) == is_critical(next)) {
            if !is_critical(&run[0]) {
                self.at_points(&saturated_pairs(argument, run), evaluator, &mut emit);
                continue;
            }
            let shown = self.argument(run[0].shown, run[0].printed);
            for state in self.presenter.fluid.critical_phases().iter().flatten() {
                emit(self.sample(
                    state,
                    [(argument, shown), (Property::Quality, f64::NAN)],
                    0,
                    0,
                ));
            }
        }
    }

    fn at_points(
        &self,
        points: &[Point],
        evaluator: &mut Evaluator<'_>,
        mut emit: impl FnMut(Sample<'_>),
    ) {
        let inputs: Vec<Inputs> = points.iter().map(|point| point.inputs).collect();
        let mut index = 0;
        evaluator.evaluate(&inputs, |outcome| {
            let [first, second] = inputs[index].pair.properties();
            let shown = self.argument(points[index].shown, points[index].printed);
            let third = inputs[index]
                .composition
                .map(|(measure, _)| (measure, shown[2]));
            for state in outcome.rows() {
                let given = [(first, shown[0]), (second, shown[1])];
                emit(Sample {
                    third,
                    ..self.sample(state, given, 0, index)
                });
            }
            index += 1;
        });
    }

    fn along_lines(
        &self,
        lines: &Lines,
        piece: &Piece,
        evaluator: &mut Evaluator<'_>,
        mut emit: impl FnMut(Sample<'_>),
    ) {
        let block = &lines.blocks[piece.block];
        let (constants, varied) = (&block.constants[..], &block.varied[..]);
        // The state before the piece shows whether the piece starts past the saturation line.
        let indices = piece.indices.start.saturating_sub(1)..piece.indices.end;
        let on_line = |held: &Argument| {
            let held = held.base;
            varied[indices.clone()]
                .iter()
                .map(move |value| lines.ordered(held, value.base))
        };
        let values = constants[piece.lines.clone()].iter().flat_map(on_line);
        let (mut line, mut index, mut last) = (piece.lines.start, indices.start, None);
        evaluator.in_range(lines.pair, values, |outcome| {
            let (held, running) = (constants[line], varied[index]);
            let given = [
                (lines.constant, self.argument(held.shown, held.printed)),
                (lines.varied, self.argument(running.shown, running.printed)),
            ];
            for state in outcome.rows() {
                let is_past_boundary = last.is_some_and(|last| {
                    crosses(
                        self.presenter.fluid,
                        lines.constant,
                        lines.varied,
                        last,
                        state,
                    )
                });
                let sample = Sample {
                    opens_line: last.is_none(),
                    is_past_boundary,
                    ..self.sample(state, given, line, index)
                };
                last = Some(state.phase);
                match is_past_boundary && self.table.has_saturation_rows {
                    _ if index < piece.indices.start => {}
                    true => self.after_saturation_rows(sample, &mut emit),
                    false => emit(sample),
                }
            }
            index += 1;
            if index == indices.end {
                (line, index, last) = (line + 1, indices.start, None);
            }
        });
    }

    /// A solution has one phase, so its lines cross nothing.
    fn along_solution(
        &self,
        lines: &Lines,
        piece: &Piece,
        evaluator: &mut Evaluator<'_>,
        mut emit: impl FnMut(Sample<'_>),
    ) {
        let block = &lines.blocks[piece.block];
        let on_line = |line| piece.indices.clone().map(move |index| (line, index));
        let mut places = piece.lines.clone().flat_map(on_line);
        let inputs_at = |(line, index): (usize, usize)| {
            lines.inputs_of_solution(block, block.constants[line].base, block.varied[index].base)
        };
        let inputs: Vec<Inputs> = places.clone().map(inputs_at).collect();
        let shown = |value: Argument| self.argument(value.shown, value.printed);
        evaluator.evaluate(&inputs, |outcome| {
            let Some((line, index)) = places.next() else {
                return;
            };
            let given = [
                (lines.constant, shown(block.constants[line])),
                (lines.varied, shown(block.varied[index])),
            ];
            for (rank, state) in outcome.rows().iter().enumerate() {
                emit(Sample {
                    third: block
                        .third
                        .map(|(property, value)| (property, shown(value))),
                    opens_line: index == 0 && rank == 0,
                    is_second: rank > 0,
                    ..self.sample(state, given, line, index)
                });
            }
        });
    }

    /// Gives both saturated states that the line has passed, and then the sample.
    fn after_saturation_rows(&self, sample: Sample<'_>, emit: &mut impl FnMut(Sample<'_>)) {
        let [held, (varied, _)] = sample.given;
        let Some([before, after]) = crossing(self.presenter, held.0, sample.state) else {
            return emit(sample);
        };
        let given = [held, (varied, f64::NAN)];
        emit(self.sample(&before, given, sample.line, sample.index));
        emit(Sample {
            is_past_boundary: true,
            ..self.sample(&after, given, sample.line, sample.index)
        });
        emit(Sample {
            is_past_boundary: false,
            ..sample
        });
    }
}

fn saturated_pairs(argument: Property, values: &[Argument]) -> Vec<Point> {
    let point = |value: &Argument, side| Point {
        inputs: Inputs::saturated(argument, value.base, side),
        shown: [value.shown, f64::NAN, f64::NAN],
        printed: [value.printed, f64::NAN, f64::NAN],
    };
    values
        .iter()
        .flat_map(|value| Phase::SIDES.map(|side| point(value, side)))
        .collect()
}
