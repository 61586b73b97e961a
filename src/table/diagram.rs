//! Diagrams of state: the saturation curve and families of isolines, or the ideal curves.

use super::{Measure, Presenter, curves};
use crate::document::{
    Axis, Chart, Diagram, Encoded, Encoder, Field, Isoline, Isolines, RecordSource, Rich, Series,
    Stroke,
};
use crate::error::Result;
use crate::fluid::IdealCurve;
use crate::quantity::Property::{self, Density, Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::quantity::decimal;
use crate::spec::{Axes, ChosenOrigin, round_values};
use crate::state::State;

/// The window of a diagram, in multiples of the critical values.
const PRESSURES: [f64; 2] = [2e-4, 8.0];
const HOTTEST: f64 = 1.6;
const QUALITIES: [f64; 4] = [0.2, 0.4, 0.6, 0.8];
/// About so many lines in a family.
const LINES: f64 = 14.0;
const MELTING_STEPS: u32 = 100;

type Pieces = Vec<Vec<[f64; 2]>>;

/// What stands across, and what stands up.
pub(super) fn coordinates(axes: Axes) -> [Property; 2] {
    match axes {
        Axes::PressureEnthalpy => [Enthalpy, Pressure],
        Axes::TemperatureEntropy => [Entropy, Temperature],
        Axes::EnthalpyEntropy => [Entropy, Enthalpy],
        Axes::PressureTemperature | Axes::IdealCurves => [Temperature, Pressure],
    }
}

fn families(axes: Axes) -> &'static [Property] {
    match axes {
        Axes::PressureEnthalpy => &[Temperature, Entropy, Quality],
        Axes::TemperatureEntropy => &[Pressure, Enthalpy, Quality],
        Axes::EnthalpyEntropy => &[Pressure, Temperature, Quality],
        Axes::PressureTemperature => &[Density],
        Axes::IdealCurves => &[],
    }
}

/// Every property that the diagram names.
pub(super) fn symbols(axes: Axes) -> impl Iterator<Item = Property> {
    coordinates(axes)
        .into_iter()
        .chain(families(axes).iter().copied())
}

/// The curves of a diagram, in the units of the output.
pub(super) struct Plot<'a> {
    presenter: Presenter<'a>,
    axes: Axes,
    measures: [Measure; 2],
    temperatures: [f64; 2],
    pressures: [f64; 2],
}

pub(super) fn of(presenter: Presenter<'_>, axes: Axes, title: Option<&str>) -> Diagram {
    let (plot, labels) = (Plot::new(presenter, axes), presenter.labels());
    let named = |(name, stroke, pieces): (&str, Stroke, Pieces)| Series {
        label: labels.get(&format!("curve_{name}")),
        stroke,
        pieces,
    };
    let mut series: Vec<Series> = plot.named_curves().into_iter().map(named).collect();
    let mut families: Vec<Isolines> = families(axes)
        .iter()
        .map(|property| plot.family(*property))
        .collect();
    // The first family reaches every edge of the window.
    let frame = families
        .iter()
        .take(1)
        .flat_map(|family| &family.lines)
        .flat_map(|line| &line.pieces);
    let points: Vec<[f64; 2]> = frame
        .chain(series.iter().flat_map(|series| &series.pieces))
        .flatten()
        .copied()
        .collect();
    let [x, y] = [0, 1].map(|which| plot.axis(which, &points));
    let [across, up] = plot.measures.map(|measure| measure.symbol());
    let usual = if axes == Axes::IdealCurves {
        labels.get("title_ideal_curves")
    } else {
        labels.fill("title_diagram", &[("y", up), ("x", across)])
    };
    let pieces = series.iter_mut().map(|series| &mut series.pieces);
    for pieces in pieces.chain(
        families
            .iter_mut()
            .flat_map(|family| &mut family.lines)
            .map(|line| &mut line.pieces),
    ) {
        *pieces = within(pieces, &x, &y);
    }
    series.retain(|series| !series.pieces.is_empty());
    families
        .iter_mut()
        .for_each(|family| family.lines.retain(|line| !line.pieces.is_empty()));
    families.retain(|family| !family.lines.is_empty());
    Diagram {
        chart: Chart {
            title: title.map_or(usual, Rich::from),
            x,
            y,
            series,
        },
        families,
    }
}

fn within(pieces: &Pieces, x: &Axis, y: &Axis) -> Pieces {
    let stretches = pieces
        .iter()
        .flat_map(|piece| piece.split(|point| !x.holds(point[0]) || !y.holds(point[1])));
    stretches
        .filter(|piece| !piece.is_empty())
        .map(<[_]>::to_vec)
        .collect()
}

impl<'a> Plot<'a> {
    pub(super) fn new(presenter: Presenter<'a>, axes: Axes) -> Self {
        let fluid = presenter.fluid;
        // With no critical point to scale it by, the window is the whole range.
        let known = fluid.constants();
        let critical = known
            .critical
            .map_or(known.max_pressure, |point| point.get(Pressure));
        let hottest = known
            .stated_critical
            .map_or(f64::MAX, |point| HOTTEST * point.get(Temperature));
        let [lowest, highest] = [0, 1].map(|end| {
            decimal::power_of_ten(decimal::order(PRESSURES[end] * critical) + end as i32)
        });
        let lowest = fluid.saturation_range(Pressure).clamp(lowest);
        // Just below the boiling point, or the last bit would decide whether the lowest isobar crosses the dome.
        let coldest = fluid.saturated_at(Pressure, lowest)[0].t() * (1.0 - 1e-12);
        Self {
            presenter,
            axes,
            measures: coordinates(axes).map(|property| presenter.measure(property, None)),
            temperatures: [coldest, hottest].map(|t| fluid.range(Temperature).clamp(t)),
            pressures: [lowest, fluid.range(Pressure).clamp(highest)],
        }
    }

    fn axis(&self, which: usize, points: &[[f64; 2]]) -> Axis {
        let measure = self.measures[which];
        let is_logarithmic = measure.property == Pressure
            || self.axes == Axes::IdealCurves && !measure.unit.has_offset();
        Axis::closely_around(
            measure.column().head(),
            points.iter().map(|point| point[which]),
            if is_logarithmic { 1.0 } else { f64::INFINITY },
        )
    }

    /// The stretches of the states that lie in the window.
    fn project(&self, states: &[State]) -> Pieces {
        const ROUNDING: f64 = 1e-9;
        let [coldest, hottest] = self.temperatures;
        let is_outside = |state: &State| {
            state.get(Enthalpy).is_nan()
                || state.t() > hottest * (1.0 + ROUNDING)
                || state.t() < coldest * (1.0 - ROUNDING)
        };
        let points = |piece: &[State]| {
            piece
                .iter()
                .map(|state| self.measures.map(|measure| measure.value(state)))
                .collect()
        };
        states
            .split(is_outside)
            .filter(|piece| !piece.is_empty())
            .map(points)
            .collect()
    }

    /// From T and p in the base units.
    fn place(&self, [t, p]: [f64; 2]) -> [f64; 2] {
        [self.measures[0].express(t), self.measures[1].express(p)]
    }

    fn of_quality(&self, quality: f64) -> Vec<State> {
        let critical = self.presenter.fluid.saturation_range(Temperature).max;
        curves::of_quality(
            self.presenter.fluid,
            quality,
            Temperature,
            [self.temperatures[0], critical],
        )
    }

    /// Those that the legend names, each with its name in CSV.
    fn named_curves(&self) -> Vec<(&'static str, Stroke, Pieces)> {
        let fluid = self.presenter.fluid;
        let mut line = self.of_quality(0.0);
        let critical = self.project(&line[line.len() - 1..]);
        if self.measures[0].property != Temperature {
            line.extend(self.of_quality(1.0).into_iter().rev());
        }
        let mut curves = vec![("saturation", Stroke::Boundary, self.project(&line))];
        if fluid.constants().critical_in_range().is_some() {
            curves.push(("critical-point", Stroke::Circles, critical));
        }
        if self.axes == Axes::PressureTemperature {
            curves.push(("melting", Stroke::Line(4), vec![self.melting()]));
        }
        for (pattern, curve) in IdealCurve::ALL
            .into_iter()
            .enumerate()
            .filter(|_| self.axes == Axes::IdealCurves)
        {
            let points = fluid
                .ideal_curve(curve)
                .into_iter()
                .map(|point| self.place(point));
            curves.push((curve.name(), Stroke::Line(pattern), vec![points.collect()]));
        }
        curves
    }

    fn melting(&self) -> Vec<[f64; 2]> {
        let [low, high] = self.pressures;
        let pressures = (0..=MELTING_STEPS)
            .map(|step| low * libm::pow(high / low, f64::from(step) / f64::from(MELTING_STEPS)));
        pressures
            .filter_map(|p| Some(self.place([self.presenter.fluid.melting_temperature(p)?, p])))
            .collect()
    }

    fn family(&self, property: Property) -> Isolines {
        let line = |value: f64| Isoline {
            label: self.presenter.number(value),
            pieces: self.isoline(property, value),
        };
        Isolines {
            name: self.presenter.measure(property, None).column().head(),
            lines: self.levels(property).into_iter().map(line).collect(),
        }
    }

    /// `shown` is in the unit of the output.
    fn isoline(&self, property: Property, shown: f64) -> Pieces {
        let presenter = self.presenter;
        let value = presenter
            .units
            .of(property)
            .to_base(shown, presenter.fluid.kg_per_kmol())
            - ChosenOrigin::offset(presenter.origin, property);
        match property {
            Quality => self.project(&self.of_quality(value)),
            Pressure => self.project(
                &curves::line(presenter, (Pressure, value), Temperature, self.temperatures)
                    .concat(),
            ),
            _ => self.project(
                &curves::line(presenter, (property, value), Pressure, self.pressures).concat(),
            ),
        }
    }

    /// Round values across the window, in the unit of the output.
    fn levels(&self, property: Property) -> Vec<f64> {
        let (fluid, measure) = (self.presenter.fluid, self.presenter.measure(property, None));
        let liquid = measure.value(&fluid.saturated_at(Pressure, self.pressures[0])[0]);
        let gas = measure.value(&fluid.at_pressure(self.temperatures[1], self.pressures[0]));
        match property {
            Quality => QUALITIES.into(),
            Pressure => by_decades(self.pressures.map(|p| measure.express(p)), &[1.0, 3.0]),
            Density => [
                by_decades([3.0 * gas, liquid / 12.0], &[1.0, 3.0]),
                round_values(liquid / 8.0, liquid, LINES / 1.5),
            ]
            .concat(),
            _ => round_values(liquid, gas, LINES),
        }
    }

    /// The names of the fields of its records.
    pub(super) fn names(&self) -> Vec<String> {
        let coordinates = self.measures.iter().map(Measure::field_name);
        ["curve".to_owned(), "value".to_owned()]
            .into_iter()
            .chain(coordinates)
            .collect()
    }
}

/// The multiples of powers of ten between the ends.
fn by_decades([low, high]: [f64; 2], multiples: &[f64]) -> Vec<f64> {
    let powers = (decimal::order(low)..=decimal::order(high)).map(decimal::power_of_ten);
    let values = powers.flat_map(|power| {
        multiples
            .iter()
            .map(move |multiple| decimal::tidy(multiple * power))
    });
    values
        .filter(|value| (low..=high).contains(value))
        .collect()
}

impl RecordSource for Plot<'_> {
    fn stream(&self, encode: Encoder<'_>, sink: &mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let mut curves: Vec<(String, f64, Pieces)> = self
            .named_curves()
            .into_iter()
            .map(|(name, _, pieces)| (name.to_owned(), f64::NAN, pieces))
            .collect();
        for &property in families(self.axes) {
            let name = self.presenter.measure(property, None).field_name();
            curves.extend(
                self.levels(property)
                    .into_iter()
                    .map(|value| (name.clone(), value, self.isoline(property, value))),
            );
        }
        let mut buffer = Encoded::default();
        for (name, value, pieces) in &curves {
            for [x, y] in pieces.iter().flatten() {
                encode(
                    &[
                        Field::Code(name),
                        Field::Number(*value),
                        Field::Number(*x),
                        Field::Number(*y),
                    ],
                    &mut buffer,
                );
            }
        }
        sink(&buffer.bytes)
    }
}
