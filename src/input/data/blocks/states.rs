//! What fixes the state of each cell of a row.

use super::heading::{Fraction, HeadedColumn};
use crate::input::Number;
use crate::input::data::heads::Quantity;
use crate::input::data::{Given, WrittenInputs};
use crate::quantity::{Phase, Property, decimal};

/// An input of a row, and the place of its column if it has one.
#[derive(Clone, Copy)]
pub(super) struct Input {
    pub given: Given,
    pub place: Option<usize>,
}

/// All that one panel of one row says of its state.
#[derive(Clone, Default)]
pub(super) struct RowState {
    /// T and p, those of bands and flags first, and then from left to right.
    pub arguments: Vec<Input>,
    /// The x, h, s and ρ of the row, any of which may stand in for an argument.
    pub others: Vec<Input>,
    pub phase: Option<Phase>,
    pub is_saturation: bool,
    pub is_paired: bool,
    /// Whether a column of T or p has no number for this row.
    pub lacks_argument: bool,
    /// Whether its note says, as ours do, that there is no such state.
    pub is_void: bool,
    pub is_of_solution: bool,
    /// What fixes the composition of that solution.
    pub measure: Option<Input>,
    /// What stands for its pressure, if the row gives none.
    pub usual_pressure: Option<f64>,
}

impl RowState {
    fn inputs_of_solution(&self) -> WrittenInputs {
        let given: Vec<Given> = self
            .arguments
            .iter()
            .chain(&self.measure)
            .map(|input| input.given)
            .collect();
        WrittenInputs::with_measure(&given, self.usual_pressure)
    }

    /// Whether this condition of a head would move the T or p at which the row's density or reading was taken.
    fn is_measured_elsewhere(&self, condition: &Given) -> bool {
        let measure = self.measure.map(|input| input.given.property);
        let is_other =
            |own: Input| own.given.argument_in_base().0 != condition.argument_in_base().0;
        measure.is_some_and(|own| own == Property::Density || own.is_reading())
            && self.argument(condition.property).is_some_and(is_other)
    }

    fn argument(&self, property: Property) -> Option<Input> {
        self.arguments
            .iter()
            .copied()
            .find(|input| input.given.property == property)
    }

    fn other(&self, property: Property) -> Option<Input> {
        self.others
            .iter()
            .copied()
            .find(|input| input.given.property == property)
    }

    /// The two inputs of a row that is not fixed by T and p: wet vapour, or a point of an isochore.
    fn unusual_pair(&self) -> Option<[Input; 2]> {
        let first = self.arguments.first().copied();
        let t = self.argument(Property::Temperature);
        let density = self.other(Property::Density);
        match (self.other(Property::Quality), density) {
            (_, Some(density)) if density.place.is_none() => Some([t?, density]),
            (Some(quality), _) if (0.0..=1.0).contains(&quality.given.number.value) => {
                Some([first?, quality])
            }
            (_, Some(density))
                if self.phase == Some(Phase::TwoPhase) || self.is_void && self.lacks_argument =>
            {
                Some([t?, density])
            }
            _ => None,
        }
    }

    /// The saturated phase that the row as a whole is.
    fn side(&self) -> Option<Phase> {
        let has_one_argument = self.arguments.len() == 1 && !self.lacks_argument;
        let phase = self
            .phase
            .filter(|phase| matches!(phase, Phase::Liquid | Phase::Gas) || phase.is_saturated())?;
        (phase.is_saturated() || self.is_saturation || has_one_argument)
            .then_some(phase.saturated())
    }

    /// Whether the cell at `place` fixes the row's state; if not, it is a value to judge.
    pub(super) fn is_input(&self, place: usize) -> bool {
        let is_it = |input: &Input| input.place == Some(place);
        match self.unusual_pair() {
            _ if self.is_of_solution => self.arguments.iter().chain(&self.measure).any(is_it),
            Some(pair) => pair.iter().any(is_it),
            None if self.is_saturation || self.side().is_some() => {
                self.arguments.first().is_some_and(is_it)
            }
            None => self.arguments.iter().any(is_it),
        }
    }

    /// The state of the row itself. With no T or no p, another column stands in.
    pub(super) fn inputs(&self) -> WrittenInputs {
        if self.is_of_solution {
            return self.inputs_of_solution();
        }
        let stand_in = || {
            let held = *self.arguments.first()?;
            let fits = |input: &&Input| {
                held.given.property == Property::Pressure
                    || input.given.property == Property::Density
            };
            Some([held, *self.others.iter().find(fits)?])
        };
        let both = self
            .argument(Property::Temperature)
            .zip(self.argument(Property::Pressure));
        match (both, self.side(), self.arguments.first()) {
            (_, Some(side), Some(first)) => WrittenInputs::on_line(first.given, Some(side)),
            _ => {
                // Beside T and p, an x may be a concentration; only in the dome do those two fix nothing.
                let usual = both.map(Into::into);
                let pair = usual
                    .filter(|_| self.phase != Some(Phase::TwoPhase))
                    .or(self.unusual_pair())
                    .or(usual)
                    .or_else(stand_in);
                pair.map_or(WrittenInputs::NONE, |pair| {
                    WrittenInputs::of_pair(pair.map(|input| input.given), self.phase)
                })
            }
        }
    }

    /// The state of a value in this column.
    pub(super) fn inputs_of(&self, column: &HeadedColumn, quantity: &Quantity) -> WrittenInputs {
        if column.head.conditions.is_empty() && column.fraction.is_none() {
            return self.plain_inputs_of(quantity);
        }
        if column
            .head
            .conditions
            .iter()
            .any(|given| self.is_measured_elsewhere(given))
        {
            return WrittenInputs::NONE;
        }
        let mut own = self.clone();
        for given in column
            .head
            .conditions
            .iter()
            .filter(|given| given.property.is_argument())
        {
            own.arguments
                .retain(|input| input.given.property != given.property);
            own.arguments.insert(
                0,
                Input {
                    given: *given,
                    place: None,
                },
            );
        }
        if let Some(fraction) = column.fraction {
            let whole = own
                .arguments
                .iter_mut()
                .find(|input| input.given.property == fraction.given.property);
            whole
                .into_iter()
                .for_each(|input| input.given.number = with_fraction(input.given.number, fraction));
        }
        own.plain_inputs_of(quantity)
    }

    fn plain_inputs_of(&self, quantity: &Quantity) -> WrittenInputs {
        if self.is_of_solution {
            return self.inputs_of_solution();
        }
        let property = quantity.property;
        if let Some(pair) = self
            .unusual_pair()
            .filter(|_| quantity.phase.is_none() || property.is_argument())
        {
            return WrittenInputs::of_pair(pair.map(|input| input.given), None);
        }
        let is_on_line =
            self.is_saturation || property.is_saturation_only() || property.is_argument();
        let side = match quantity.phase.filter(|_| !property.is_argument()) {
            Some(phase) if phase.is_saturated() || self.is_saturation => Some(phase.saturated()),
            _ if self.side().is_some() => self.side(),
            _ if property == Property::SaturatedHeatCapacity => Some(Phase::SaturatedLiquid),
            _ if is_on_line && property.is_shared_by_phases() => Some(Phase::SaturatedVapour),
            _ if is_on_line => {
                let first = self.arguments.first();
                return first.map_or(WrittenInputs::NONE, |input| {
                    WrittenInputs::on_line(input.given, None)
                });
            }
            _ => None,
        };
        let temperature = self.argument(Property::Temperature);
        let on_line = match side {
            // A pressure stated for the whole table is not the one at which σ or r was measured.
            Some(_) if !self.is_saturation && self.side().is_none() && !property.is_argument() => {
                temperature.or(self.arguments.first().copied())
            }
            _ => self
                .arguments
                .iter()
                .copied()
                .find(|input| input.given.property != property),
        };
        match (side, temperature, self.argument(Property::Pressure)) {
            (Some(side), Some(t), Some(p)) if self.is_paired && may_be_rounded(t.given) => {
                WrittenInputs::of_pair([t.given, p.given], Some(side))
            }
            (Some(side), ..) => on_line.map_or(WrittenInputs::NONE, |input| {
                WrittenInputs::on_line(input.given, Some(side))
            }),
            (None, Some(t), Some(p)) => {
                WrittenInputs::of_pair([t.given, p.given], quantity.phase.or(self.phase))
            }
            (None, Some(t), None) if property == Property::SecondVirialCoefficient => {
                WrittenInputs::of_pair([t.given, dilute()], None)
            }
            _ => WrittenInputs::NONE,
        }
    }
}

/// A program that exports both phases prints T and p rounded alike, and p may then be the finer.
fn may_be_rounded(temperature: Given) -> bool {
    const LEAST_DECIMALS: i32 = 2;
    temperature.number.decimals >= LEAST_DECIMALS
}

/// Any pressure serves for a property of the temperature alone.
fn dilute() -> Given {
    let (property, number) = (Property::Pressure, Number::shortest(1e-9));
    Given {
        property,
        number,
        unit: crate::quantity::Unit::base(property.dimension()),
    }
}

fn with_fraction(whole: Number, fraction: Fraction) -> Number {
    let part = fraction.given.number;
    let signed = if fraction.is_added {
        part.value
    } else {
        part.value.copysign(whole.value)
    };
    Number {
        value: decimal::sum(whole.value, signed),
        decimals: whole.decimals.max(part.decimals),
    }
}
