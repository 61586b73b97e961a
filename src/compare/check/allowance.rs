//! Rule 4: an allowance is bounded. What one column's own digits and uncertainties may earn it.

use std::collections::BTreeMap;

use crate::input::Number;
use crate::quantity::{Property, decimal};
use crate::state::State;

/// The share of a value past which it disagrees, whatever its digits or its own uncertainty.
pub(super) const GROSS_SHARE: f64 = 0.1;
/// In percent. A smaller share has the gross bound of this one, since a share may be zero.
const LEAST_SHARE: f64 = 10.0;
/// In kJ/(kmol·K). Only its order of magnitude matters here.
const GAS_CONSTANT: f64 = 8.314;
/// A number with so many digits was computed, and says nothing of the column's resolution.
const COMPUTED_DIGITS: i32 = 10;
/// With fewer cells than this at one magnitude, those at the next ones are asked too.
const ENOUGH_CELLS: usize = 3;
/// A stated error that is within this share of the actual deviation is that deviation.
const DEVIATION_LIKENESS: f64 = 0.02;

/// The gross bound in the base unit. `largest` is the largest computed value of the column.
pub(super) fn gross_bound(property: Property, state: &State, molar_mass: f64, largest: f64) -> f64 {
    use Property::*;
    // An arbitrary zero leaves no percentage, so the scale is what heating by T would add.
    let heat_capacity = || {
        state
            .get(IsochoricHeatCapacity)
            .max(GAS_CONSTANT / molar_mass)
    };
    let scale = match property {
        Entropy => heat_capacity(),
        Enthalpy | InternalEnergy | GibbsEnergy => heat_capacity() * state.t(),
        Quality => 1.0,
        _ if property.is_of_composition() => state.get(property).max(LEAST_SHARE),
        // These pass through zero.
        JouleThomsonCoefficient
        | IsobaricExpansivity
        | SecondVirialCoefficient
        | SaturatedHeatCapacity => state.get(property).abs().max(largest),
        _ => state.get(property).abs(),
    };
    GROSS_SHARE * scale
}

/// One value of a column, in the unit of that column.
#[derive(Clone, Copy)]
pub(super) struct Pairing {
    pub given: Number,
    pub computed: f64,
    /// Zero for none.
    pub uncertainty: f64,
    pub temperature: f64,
    pub is_condensed: bool,
    /// What a column headed δ, Δ or "error" holds for it.
    pub error: Option<StatedError>,
}

#[derive(Clone, Copy)]
pub(super) struct StatedError {
    pub written: Number,
    /// Units of the value in one of its own.
    pub scale: f64,
}

/// What is known of one column of one table as a whole.
#[derive(Clone, Default)]
pub(super) struct Study {
    /// Of the vapour and of the liquid, which one column may print to different digits.
    resolutions: [Resolution; 2],
    pub largest: f64,
    /// The common offset at 0 K, and its rise with each kelvin.
    offset: [f64; 2],
    errors: Errors,
}

#[derive(Clone, Default)]
struct Resolution {
    /// How many cells have each count of decimals, by their order of magnitude.
    counts: BTreeMap<i32, BTreeMap<i32, usize>>,
    /// The decimals that hold at each order of the computed values.
    decimals: BTreeMap<i32, i32>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Errors {
    /// One bound for every row.
    Constant,
    #[default]
    Bounds,
    /// Deviations, perhaps from other reference data than ours.
    Deviations,
}

impl Study {
    pub(super) fn add(&mut self, property: Property, pairings: &[Pairing]) {
        for pairing in pairings {
            self.resolutions[usize::from(pairing.is_condensed)].count(pairing);
            self.largest = self.largest.max(pairing.computed.abs());
        }
        self.resolutions.iter_mut().for_each(Resolution::settle);
        if property.has_origin() && !pairings.is_empty() {
            self.offset = common_offset(pairings, property == Property::GibbsEnergy);
        }
        self.errors = Errors::of(pairings);
    }

    /// Among numbers such as 0.78942, a 1 is 1.00000.
    pub(super) fn resolved(&self, pairing: &Pairing) -> Number {
        let (given, resolution) = (
            pairing.given,
            &self.resolutions[usize::from(pairing.is_condensed)],
        );
        let decimals = resolution.decimals.get(&decimal::order(pairing.computed));
        Number {
            decimals: decimals.map_or(given.decimals, |own| given.decimals.max(*own)),
            ..given
        }
    }

    pub(super) fn offset_at(&self, temperature: f64) -> f64 {
        self.offset[0] + self.offset[1] * temperature
    }

    /// Whether the stated error is only the deviation under another name, and so earns nothing.
    pub(super) fn is_deviation(&self, pairing: &Pairing) -> bool {
        match self.errors {
            Errors::Constant => false,
            Errors::Bounds => pairing.error_is_deviation(0.0),
            Errors::Deviations => pairing.error_is_deviation(pairing.uncertainty),
        }
    }
}

impl Resolution {
    fn count(
        &mut self,
        Pairing {
            given, computed, ..
        }: &Pairing,
    ) {
        if given.value != 0.0 && given.significant_digits() < COMPUTED_DIGITS {
            let counts = self.counts.entry(decimal::order(given.value)).or_default();
            *counts.entry(given.decimals).or_default() += 1;
        }
        self.decimals.entry(decimal::order(*computed)).or_default();
    }

    fn settle(&mut self) {
        let orders = self.decimals.keys();
        self.decimals = orders
            .map(|order| (*order, self.decimals_at(*order)))
            .collect();
    }

    fn decimals_at(&self, order: i32) -> i32 {
        // A column keeps either its decimals or its significant digits, so the coarser of the two holds.
        let implied = |(own, counts): (&i32, &BTreeMap<i32, usize>)| {
            upper_median(counts) + (own - order).min(0)
        };
        let own = self.counts.get(&order);
        let reach = match own.map_or(0, |counts| counts.values().sum()) {
            0 => i32::from(i16::MAX),
            ENOUGH_CELLS.. => 0,
            _ => 1,
        };
        let near = self.counts.range(order - reach..=order + reach);
        near.map(implied).max().unwrap_or(i32::MIN)
    }
}

impl Pairing {
    fn deviation(&self) -> f64 {
        self.given.value - self.computed
    }

    fn error_is_deviation(&self, slack: f64) -> bool {
        self.error.is_some_and(|StatedError { written, scale }| {
            let size = written.value * scale;
            let rounding = written.half_digit() * scale + DEVIATION_LIKENESS * size;
            (size - self.deviation().abs()).abs() <= rounding + slack
        })
    }
}

impl Errors {
    fn of(pairings: &[Pairing]) -> Self {
        let stated = || {
            pairings
                .iter()
                .filter_map(|own| Some((own, own.error?.written.value)))
        };
        let Some((_, first)) = stated().next() else {
            return Self::default();
        };
        let count = stated().count();
        let is_round = |value: f64| value == decimal::round_significant(value, 1);
        let alike = stated().filter(|(own, _)| own.error_is_deviation(own.uncertainty));
        if stated().all(|(own, _)| own.error_is_deviation(0.0)) {
            Self::Deviations
        } else if count > 1 && stated().all(|(_, value)| value == first) {
            Self::Constant
        } else if 2 * alike.count() > count && !stated().all(|(_, value)| is_round(value)) {
            Self::Deviations
        } else {
            Self::Bounds
        }
    }
}

fn upper_median(counts: &BTreeMap<i32, usize>) -> i32 {
    let mut left = counts.values().sum::<usize>() / 2;
    for (decimals, count) in counts {
        match left.checked_sub(*count) {
            Some(rest) => left = rest,
            None => return *decimals,
        }
    }
    i32::MIN
}

/// Of two in the middle, the one nearer to zero. There is at least one value.
pub(super) fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.into_iter().collect();
    values.sort_unstable_by(f64::total_cmp);
    let [lower, upper] = [(values.len() - 1) / 2, values.len() / 2].map(|place| values[place]);
    if lower.abs() < upper.abs() {
        lower
    } else {
        upper
    }
}

/// Another origin adds a constant to h, s and u, and a straight line in T to g.
fn common_offset(pairings: &[Pairing], is_line: bool) -> [f64; 2] {
    /// The slope is the median of those between pairs of so many values.
    const MOST_PAIRED: usize = 40;
    let mut slopes = Vec::new();
    let paired = pairings
        .iter()
        .step_by(pairings.len().div_ceil(MOST_PAIRED));
    for one in paired.clone().filter(|_| is_line) {
        let warmer = paired
            .clone()
            .filter(|other| other.temperature > one.temperature);
        slopes.extend(warmer.map(|other| {
            (other.deviation() - one.deviation()) / (other.temperature - one.temperature)
        }));
    }
    let slope = if slopes.is_empty() {
        0.0
    } else {
        median(slopes)
    };
    [
        median(
            pairings
                .iter()
                .map(|own| own.deviation() - slope * own.temperature),
        ),
        slope,
    ]
}
