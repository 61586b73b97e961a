//! Charts of a table's properties. Curves are evaluated densely, not drawn through the table's few rows.

use super::curves::{self, LINEAR_RATIO};
use super::{Measure, Presenter};
use crate::document::{Axis, Chart, Rich, Series, Stroke};
use crate::quantity::{Phase, Property};
use crate::spec::{Argument, Block, Kind, Lines, Point, TableSpec};
use crate::state::State;

/// Points of a file that a chart shows.
const MOST_POINTS: usize = 2_000;
/// The share of T_c at which the saturation curve ends for a property that grows without bound there.
const SHORT_OF_CRITICAL: f64 = 0.98;

/// States to be joined; each list is one unbroken stretch.
struct Curve {
    label: Rich,
    stroke: Stroke,
    pieces: Vec<Vec<State>>,
}

pub(super) fn of(presenter: Presenter<'_>, spec: &TableSpec) -> Vec<Chart> {
    spec.charts
        .iter()
        .filter_map(|property| chart(presenter, spec, *property))
        .collect()
}

fn chart(presenter: Presenter<'_>, spec: &TableSpec, property: Property) -> Option<Chart> {
    let (across, curves) = match (&spec.kind, spec.kind.lines()) {
        (_, Some(lines)) if lines.is_of_solution => {
            (lines.varied, lines_of_solution(presenter, lines))
        }
        (_, Some(lines)) => (lines.varied, isolines(presenter, lines)),
        (Kind::Saturation { argument, values }, _) => {
            let across = if property == Property::Pressure {
                Property::Temperature
            } else {
                *argument
            };
            (
                across,
                saturated(presenter, property, *argument, ends(values)),
            )
        }
        (Kind::Points(file), _) => (Property::Temperature, vec![points(presenter, &file.points)]),
        _ => return None,
    };
    let is_saturation = matches!(spec.kind, Kind::Saturation { .. });
    let y = presenter.measure(
        property,
        (is_saturation && property.is_argument()).then_some(Phase::SaturatedVapour),
    );
    let measures = [presenter.measure(across, None), y];
    let mut series: Vec<Series> = curves
        .iter()
        .filter_map(|curve| curve.series(measures, |_| true))
        .collect();
    let states = || {
        curves
            .iter()
            .flat_map(|curve| curve.pieces.iter().flatten())
    };
    let has_liquid = states().any(|state| state.phase.is_condensed());
    let x = axis(&series, measures, 0, has_liquid);
    // The curve is drawn whole over the chart's width, and only where the lines come to it.
    if !is_saturation
        && states().any(|state| state.phase.is_saturated() || state.phase == Phase::TwoPhase)
    {
        series.splice(
            0..0,
            boundary(presenter, property).series(measures, |value| x.holds(value)),
        );
    }
    let labels = presenter.labels();
    let title = labels.fill(
        "chart_title",
        &[
            ("property", y.name(labels)),
            ("number", presenter.typed(&spec.number).into()),
        ],
    );
    (!series.is_empty()).then(|| Chart {
        title,
        x,
        y: axis(&series, measures, 1, has_liquid),
        series,
    })
}

fn axis(series: &[Series], measures: [Measure; 2], which: usize, has_liquid: bool) -> Axis {
    let property = measures[which].property;
    // On a logarithmic scale, every liquid would lie on one line.
    let is_linear = property == Property::Density && has_liquid
        || property.has_origin()
        || property.is_of_composition()
        || matches!(property, Property::Temperature | Property::Quality);
    let values = series
        .iter()
        .flat_map(|series| series.pieces.iter().flatten())
        .map(|point| point[which]);
    Axis::around(
        measures[which].column().head(),
        values,
        if is_linear {
            f64::INFINITY
        } else {
            LINEAR_RATIO
        },
    )
}

impl Curve {
    fn series(&self, measures: [Measure; 2], holds_x: impl Fn(f64) -> bool) -> Option<Series> {
        let least = if self.stroke == Stroke::Circles { 1 } else { 2 };
        let mut pieces = Vec::new();
        for states in &self.pieces {
            let points: Vec<[f64; 2]> = states
                .iter()
                .map(|state| measures.map(|measure| measure.value(state)))
                .collect();
            let stretches = points.split(|[x, y]| !(x.is_finite() && y.is_finite() && holds_x(*x)));
            pieces.extend(
                stretches
                    .filter(|piece| piece.len() >= least)
                    .map(<[_]>::to_vec),
            );
        }
        (!pieces.is_empty()).then(|| Series {
            label: self.label.clone(),
            stroke: self.stroke,
            pieces,
        })
    }
}

fn ends(values: &[Argument]) -> [f64; 2] {
    values
        .iter()
        .fold([f64::MAX, f64::MIN], |[low, high], value| {
            [low.min(value.base), high.max(value.base)]
        })
}

/// As [`isolines`] does. A solution has one phase, so even steps serve.
fn lines_of_solution(presenter: Presenter<'_>, lines: &Lines) -> Vec<Curve> {
    const STEPS: u32 = 100;
    let count = lines
        .blocks
        .iter()
        .map(|block| block.constants.len())
        .sum::<usize>();
    let all = lines
        .blocks
        .iter()
        .flat_map(|block| block.constants.iter().map(move |held| (block, held)));
    let curve = |(index, (block, held)): (usize, (&Block, &Argument))| {
        let [low, high] = ends(&block.varied);
        let running =
            (0..=STEPS).map(|step| low + (high - low) * f64::from(step) / f64::from(STEPS));
        let inputs: Vec<_> = running
            .map(|value| lines.inputs_of_solution(block, held.base, value))
            .collect();
        let mut branches = vec![Vec::new(); 2];
        presenter.fluid.evaluator().evaluate(&inputs, |outcome| {
            let second = outcome.rows().get(1).copied();
            branches[0].push(*outcome.first());
            branches[1].push(second.unwrap_or(State::outside_range([f64::NAN; 3])));
        });
        let statement = |(property, value): (Property, Argument)| {
            let measure = presenter.measure(property, None);
            measure.symbol() + " = " + presenter.number(value.printed) + " " + measure.unit_label()
        };
        Curve {
            label: Rich::join(
                block
                    .third
                    .into_iter()
                    .chain([(lines.constant, *held)])
                    .map(statement),
                "; ",
            ),
            stroke: Stroke::Line(index),
            pieces: branches,
        }
    };
    all.step_by(count.div_ceil(Stroke::PATTERNS))
        .enumerate()
        .map(curve)
        .collect()
}

/// As many lines as there are patterns of dashes, evenly chosen.
fn isolines(presenter: Presenter<'_>, lines: &Lines) -> Vec<Curve> {
    let mut all = Vec::new();
    for block in &lines.blocks {
        let ends = ends(&block.varied);
        all.extend(block.constants.iter().map(|held| (*held, ends)));
    }
    let constant = presenter.measure(lines.constant, None);
    let count = all.len().min(Stroke::PATTERNS);
    let mut curves = Vec::new();
    for index in 0..count {
        let (held, ends) = all[(index * (all.len() - 1) + (count - 1) / 2) / (count - 1).max(1)];
        curves.push(Curve {
            label: constant.symbol()
                + " = "
                + presenter.number(held.printed)
                + " "
                + constant.unit_label(),
            stroke: if ends[0] < ends[1] {
                Stroke::Line(index)
            } else {
                Stroke::Circles
            },
            pieces: curves::line(presenter, (lines.constant, held.base), lines.varied, ends),
        });
    }
    curves
}

/// Both sides of the saturation line, or one if they share the property.
fn saturated(
    presenter: Presenter<'_>,
    property: Property,
    argument: Property,
    ends: [f64; 2],
) -> Vec<Curve> {
    let names = if property.is_shared_by_phases() {
        vec!["saturation_curve"]
    } else {
        Phase::SIDES.map(Phase::name).into()
    };
    let curve = |(index, name): (usize, &str)| Curve {
        label: presenter.labels().get(name),
        stroke: if ends[0] < ends[1] {
            Stroke::Line(index)
        } else {
            Stroke::Circles
        },
        pieces: vec![curves::of_quality(
            presenter.fluid,
            index as f64,
            argument,
            ends,
        )],
    };
    names.into_iter().enumerate().map(curve).collect()
}

fn boundary(presenter: Presenter<'_>, property: Property) -> Curve {
    use Property::*;
    let labels = presenter.labels();
    let range = presenter.fluid.saturation_range(Temperature);
    let diverges = matches!(
        property,
        IsobaricHeatCapacity
            | IsochoricHeatCapacity
            | ThermalConductivity
            | IsobaricExpansivity
            | IsothermalCompressibility
            | PrandtlNumber
    );
    let (label, warmest) = if diverges {
        (
            labels.fill(
                "saturation_curve_up_to",
                &[("share", presenter.number(SHORT_OF_CRITICAL))],
            ),
            SHORT_OF_CRITICAL * range.max,
        )
    } else {
        (labels.get("saturation_curve"), range.max)
    };
    let sides = saturated(
        presenter,
        property,
        Temperature,
        [range.min, warmest.max(range.min)],
    );
    Curve {
        label,
        stroke: Stroke::Boundary,
        pieces: sides.into_iter().flat_map(|curve| curve.pieces).collect(),
    }
}

fn points(presenter: Presenter<'_>, points: &[Point]) -> Curve {
    let chosen: Vec<_> = points
        .iter()
        .step_by(points.len().div_ceil(MOST_POINTS))
        .map(|point| point.inputs)
        .collect();
    let mut states = Vec::new();
    presenter
        .fluid
        .evaluator()
        .evaluate(&chosen, |outcome| states.extend(outcome.rows()));
    Curve {
        label: presenter.labels().get("computed").uncapitalised(),
        stroke: Stroke::Circles,
        pieces: vec![states],
    }
}
