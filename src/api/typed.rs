//! The options of `point` and `check` for a program, which has numbers and not the words of a command line.
//!
//! Each is kept in the public field of its flag, with every digit, since a mapping file saves those words.

use super::check::Options;
use super::point::Query;
use crate::error::Error;
use crate::fluid::Propagation;
use crate::quantity::{Dimension, Phase, Property, Unit};
use crate::spec::argument_uncertainty;
use crate::state::Inputs;
use crate::state::values::{Enthalpy, Entropy, Pressure, Temperature};

/// Where h and s are counted from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Reference {
    /// That of the fluid's own file.
    Standard,
    /// Both are zero for the liquid that boils at 101 325 Pa.
    NormalBoilingPoint,
    /// 200 kJ/kg and 1 kJ/(kg·K) for the saturated liquid at 0 °C.
    Iir,
    /// Both are zero for the saturated liquid at −40 °C.
    Ashrae,
    /// The saturated liquid has these at this temperature.
    SaturatedLiquid(Temperature, Enthalpy, Entropy),
}

impl Reference {
    fn text(self) -> String {
        match self {
            Self::Standard => "standard".to_owned(),
            Self::NormalBoilingPoint => "nbp".to_owned(),
            Self::Iir => "iir".to_owned(),
            Self::Ashrae => "ashrae".to_owned(),
            Self::SaturatedLiquid(t, h, s) => format!("{}; {}; {}", t.0, h.0, s.0),
        }
    }
}

impl Propagation {
    /// Derived properties, such as ν and Pr, get uncertainties from those of their ingredients.
    pub fn to_derived_properties(self) -> Self {
        Self {
            propagates: true,
            ..self
        }
    }

    /// The expanded uncertainties of a given T, in K, and of a given p enter that of each value. Either may be zero.
    pub fn of_arguments(self, kelvins: f64, pressure: Pressure) -> Result<Self, Error> {
        Ok(Self {
            temperature: argument_uncertainty(kelvins, Unit::base(Dimension::Temperature))?,
            pressure: argument_uncertainty(pressure.0, Unit::base(Dimension::Pressure))?,
            ..self
        })
    }

    /// The expanded uncertainty, in SI, of the density or the composition that fixes the state of a solution.
    ///
    /// Its share and those of T and p are then all that a state's uncertainty holds: it has the note `inputs-only`.
    /// A pure fluid takes no such uncertainty, and its states do not include it.
    pub fn of_measure(mut self, measure: Property, size: f64) -> Result<Self, Error> {
        let base =
            argument_uncertainty(size / measure.base_in_si(), Unit::base(measure.dimension()))?;
        if let Some(own) = self.size_of(measure) {
            *own = base;
        }
        Ok(self)
    }

    fn texts(self) -> [Option<String>; 2] {
        [self.temperature, self.pressure].map(|size| (size > 0.0).then(|| size.to_string()))
    }
}

impl Query {
    /// The states that fit these inputs. An h or s among them counts from the reference that the query has.
    pub fn at(inputs: impl Into<Inputs>) -> Self {
        let inputs: Inputs = inputs.into();
        let is_left_out = |(own, value): &(Property, f64)| {
            inputs.composition.is_some() && *own == Property::Pressure && value.is_nan()
        };
        let given = inputs.each().filter(|own| !is_left_out(own));
        given.fold(Self::default(), |query, (own, value)| {
            query.with(own, &value.to_string())
        })
    }

    /// Shows these in place of the usual ones.
    pub fn with_properties(mut self, properties: &[Property]) -> Self {
        self.properties = properties.iter().map(|own| own.name().to_owned()).collect();
        self
    }

    /// Gives more uncertainties than the source states.
    pub fn with_propagation(mut self, propagation: Propagation) -> Self {
        [self.temperature_uncertainty, self.pressure_uncertainty] = propagation.texts();
        let sizes = Property::MEASURES.into_iter().zip(propagation.measures);
        let stated = sizes.filter(|(_, size)| *size > 0.0);
        self.measure_uncertainties = stated.map(|(own, size)| (own, size.to_string())).collect();
        self.propagates = propagation.propagates;
        self
    }

    /// Counts h and s from another origin.
    pub fn with_reference(mut self, reference: Reference) -> Self {
        self.reference = Some(reference.text());
        self
    }
}

impl Options {
    /// The temperature of every row.
    pub fn with_temperature(mut self, temperature: Temperature) -> Self {
        self.temperature = Some(format!("{} K", temperature.0));
        self
    }

    /// The pressure of every row.
    pub fn with_pressure(mut self, pressure: Pressure) -> Self {
        self.pressure = Some(format!("{} MPa", pressure.0));
        self
    }

    /// The phase of every row that names none.
    pub fn with_phase(mut self, phase: Phase) -> Self {
        self.phase = Some(phase.name().to_owned());
        self
    }

    /// What the column of this number or head is, and its unit, such as `kg/m3`. With no column, the
    /// property of values whose heads name none.
    pub fn with_column(mut self, column: Option<&str>, property: Property, unit: &str) -> Self {
        let naming = format!("{}:{unit}", property.name());
        match column {
            Some(column) => self.columns.push(format!("{column}={naming}")),
            None => self.property = Some(naming),
        }
        self
    }

    /// Reads only the rows that have this text in the column of this number or head.
    pub fn with_filter(mut self, column: &str, text: &str) -> Self {
        self.filters.push(format!("{column}={text}"));
        self
    }

    /// A bound that replaces the uncertainty of one property, or of all.
    pub fn with_tolerance(mut self, property: Option<Property>, percent: f64) -> Self {
        let name = property.map_or_else(String::new, |own| format!("{}=", own.name()));
        self.tolerances.push(format!("{name}{percent}"));
        self
    }

    /// A limit of permissible error for one property: in this unit, such as `g/cm3`, or else in `%`.
    pub fn with_limit(mut self, property: Property, size: f64, unit: &str) -> Self {
        self.limits
            .push(format!("{}={size} {unit}", property.name()));
        self
    }

    /// The table's origin of h and s.
    pub fn with_reference(mut self, reference: Reference) -> Self {
        self.reference = Some(reference.text());
        self
    }

    /// The uncertainties of the table's T and p. A check always gives derived properties theirs.
    pub fn with_propagation(mut self, propagation: Propagation) -> Self {
        [self.temperature_uncertainty, self.pressure_uncertainty] = propagation.texts();
        self
    }
}
