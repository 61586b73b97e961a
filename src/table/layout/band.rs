//! The heading of a band: what is held throughout it.

use crate::document::{Band, Row};
use crate::quantity::Property;
use crate::table::samples::Sample;
use crate::table::{Measure, Presenter};

#[derive(Clone, Copy)]
pub(super) struct BandHead {
    held: Measure,
    /// The third input of a solution, which stands before it.
    third: Option<Measure>,
    decimal_sign: char,
}

impl BandHead {
    pub(super) fn new(presenter: Presenter<'_>, held: Property, third: Option<Property>) -> Self {
        let measure = |property| presenter.measure(property, None);
        Self {
            held: measure(held),
            third: third.map(measure),
            decimal_sign: presenter.decimal_sign(),
        }
    }

    pub(super) fn row(&self, sample: &Sample<'_>) -> Row {
        let figure = |measure: &Measure| measure.argument_figure(measure.number(sample));
        let mut symbol = self.held.symbol();
        if let Some(third) = &self.third {
            let value = figure(third).rich(self.decimal_sign);
            symbol = third.symbol() + " = " + value + " " + third.unit_label() + "; " + symbol;
        }
        Row::Band(Band {
            symbol,
            value: figure(&self.held),
            unit: self.held.unit_label(),
            marks: 0,
        })
    }
}
