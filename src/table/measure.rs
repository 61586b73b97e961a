//! A property as a document shows it: in the grid's unit and reference state, with the template's digits.

use super::omitted::Omitted;
use super::samples::Sample;
use crate::document::{Column, Digits, Figure, Labels, Rich};
use crate::fluid::{self, Evaluator, Fluid, Propagation, Text};
use crate::quantity::decimal;
use crate::quantity::{Language, Phase, Property, Unit, UnitSystem};
use crate::spec::{ChosenOrigin, GridSpec, Template};
use crate::state::State;

/// The significant digits of an uncertainty that is computed: JCGM 100, 7.2.6.
const UNCERTAINTY_DIGITS: i32 = 2;

/// What all the tables of a document share.
#[derive(Clone, Copy)]
pub(crate) struct Presenter<'a> {
    pub fluid: &'a Fluid,
    pub template: &'a Template,
    pub units: &'a UnitSystem,
    pub origin: Option<ChosenOrigin>,
    pub propagation: Propagation,
    /// Whether numbers keep the standards' form, as 0,12345·10² for 12,345.
    pub has_standard_look: bool,
    /// The columns that the table in hand leaves out.
    pub omitted: Omitted,
    /// Whether the table in hand only repeats the source's tables of uncertainty.
    pub is_at_nodes: bool,
}

impl<'a> Presenter<'a> {
    pub(crate) fn of(grid: &'a GridSpec) -> Self {
        Self {
            fluid: &grid.fluid,
            template: &grid.template,
            units: &grid.units,
            origin: grid.origin,
            propagation: grid.propagation,
            has_standard_look: !grid.is_compact,
            omitted: Omitted::default(),
            is_at_nodes: false,
        }
    }

    /// In the default units, from the fluid's own origin, with the stated uncertainties alone.
    pub(crate) fn new(fluid: &'a Fluid, template: &'a Template) -> Self {
        Self {
            fluid,
            template,
            units: &UnitSystem::BASE,
            origin: None,
            propagation: Propagation::default(),
            has_standard_look: false,
            omitted: Omitted::default(),
            is_at_nodes: false,
        }
    }

    pub(crate) fn evaluator(&self) -> Evaluator<'a> {
        self.fluid.evaluator().with_propagation(self.propagation)
    }

    pub(crate) fn labels(&self) -> &'a Labels {
        &self.template.style.labels
    }

    pub(crate) fn decimal_sign(&self) -> char {
        self.template.style.decimal_sign
    }

    /// Words from the fluid file.
    pub(crate) fn words(&self, text: &Text) -> Rich {
        Rich::markup(text.get(self.labels().language))
    }

    /// Words from the grid, which take no markup.
    pub(crate) fn typed<'t>(&self, text: &'t Text) -> &'t str {
        text.get(self.labels().language)
    }

    pub(crate) fn fluid_name(&self) -> Rich {
        let name = self.fluid.sources().name.get(self.labels().language);
        // A prefix such as "n-" stays small.
        match name
            .split_once('-')
            .filter(|(prefix, _)| prefix.chars().count() == 1)
        {
            Some((prefix, rest)) => Rich::from(prefix) + "-" + Rich::from(rest).capitalised(),
            None => Rich::from(name).capitalised(),
        }
    }

    /// `side` is the saturated phase of a saturation table's column.
    pub(crate) fn measure(&self, property: Property, side: Option<Phase>) -> Measure {
        self.measure_in(self.units.of(property), property, side)
    }

    /// As CSV and JSON give it. A program finds `u_h` in the same unit for every fluid.
    pub(crate) fn measure_for_programs(&self, property: Property) -> Measure {
        let mut measure = self.measure(property, None);
        measure.is_absolute |= property == Property::Enthalpy;
        measure
    }

    pub(crate) fn measure_in(
        &self,
        unit: &'static Unit,
        property: Property,
        side: Option<Phase>,
    ) -> Measure {
        let (molar_mass, template) = (self.fluid.kg_per_kmol(), self.template);
        let size = unit.size(molar_mass);
        let digits = self.value_digits(property, side).in_unit(size);
        // A percentage of what has an arbitrary zero means nothing.
        let is_absolute = match property {
            Property::Enthalpy => {
                self.origin.is_some() || self.fluid.sources().uncertainty.is_enthalpy_absolute
            }
            Property::Entropy => self.origin.is_some(),
            Property::InternalEnergy | Property::GibbsEnergy => self.propagation.propagates,
            Property::Temperature | Property::Quality => true,
            // A percentage of a percentage would be misread.
            other => other.is_of_composition(),
        };
        let asked = template.uncertainty_digits(property, side);
        let decimals = self.fluid.sources().uncertainty.decimals.get(&property);
        let stated = decimals.map_or(0, |count| i32::from(*count));
        let uncertainty_digits = match asked.digits {
            Digits::Decimals(_)
                if matches!(property, Property::Temperature | Property::Quality)
                    || self.propagation.has_arguments() =>
            {
                Digits::Significant(UNCERTAINTY_DIGITS)
            }
            // The template's rule for s is for a percentage.
            _ if is_absolute && property == Property::Entropy => digits,
            rule if is_absolute => rule.in_unit(size),
            Digits::Decimals(_)
                if !property.is_rated() || property == Property::Pressure && side.is_none() =>
            {
                Digits::Significant(UNCERTAINTY_DIGITS)
            }
            Digits::Decimals(decimals) if self.fluid.sources().uncertainty.follows_a_standard => {
                Digits::Decimals(decimals.max(stated))
            }
            // Authors' figures differ by orders of magnitude from one region to the next.
            Digits::Decimals(_) if asked.is_built_in => Digits::AsStated(stated),
            Digits::Decimals(decimals) => Digits::AsStated(decimals.max(stated)),
            rule => rule,
        };
        let origin = self.origin.filter(|_| property.has_origin());
        Measure {
            property,
            side,
            unit,
            is_absolute,
            digits,
            uncertainty_digits,
            size,
            molar_mass,
            origin,
            language: self.labels().language,
            rounds_to_uncertainty: template.rounds_to_uncertainty,
        }
    }

    fn value_digits(&self, property: Property, side: Option<Phase>) -> Digits {
        let rule = self.template.value_digits(property, side);
        match (self.suited_digits(property), rule.digits) {
            _ if !rule.is_built_in => rule.digits,
            (Some(suited), _) => suited,
            (None, Digits::Scientific(count)) if !self.has_standard_look => {
                Digits::Significant(count)
            }
            (None, digits) => digits,
        }
    }

    fn suited_digits(&self, property: Property) -> Option<Digits> {
        Some(match *self.fluid.sources().digits.get(&property)? {
            fluid::Digits::Decimals(count) => Digits::Decimals(count.min(9).into()),
            fluid::Digits::Significant(count) => Digits::Significant(count.clamp(1, 12).into()),
        })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Measure {
    pub property: Property,
    pub side: Option<Phase>,
    pub unit: &'static Unit,
    /// Whether the uncertainty is in `unit`, not in percent.
    pub is_absolute: bool,
    pub digits: Digits,
    pub uncertainty_digits: Digits,
    size: f64,
    molar_mass: f64,
    origin: Option<ChosenOrigin>,
    language: Language,
    rounds_to_uncertainty: bool,
}

fn figure(value: f64, digits: Digits) -> Option<Figure> {
    value.is_finite().then(|| Figure::new(value, digits))
}

impl Measure {
    /// Not-a-number for none.
    #[inline]
    pub(crate) fn value(&self, state: &State) -> f64 {
        let mut value = state.get(self.property);
        if let Some(origin) = self.origin {
            value += origin.shift(self.property, state.t());
            // At the origin itself, only rounding is left.
            value = if value.abs() < 1e-9 { 0.0 } else { value };
        }
        if self.property == Property::Temperature {
            self.unit.express(value, self.molar_mass)
        } else {
            value / self.size
        }
    }

    /// In `unit`; not-a-number for none.
    pub(crate) fn absolute_uncertainty(&self, state: &State) -> f64 {
        state.absolute_uncertainty(self.property) / self.size
    }

    #[inline]
    pub(crate) fn uncertainty(&self, state: &State) -> f64 {
        if self.is_absolute {
            return self.absolute_uncertainty(state);
        }
        // To twelve decimals, which removes the dust of interpolation: adding 2⁵² drops the fraction.
        const WHOLE: f64 = (1u64 << 52) as f64;
        (state.percent_uncertainty(self.property) * 1e12 + WHOLE - WHOLE) / 1e12
    }

    /// The argument as the grid gives it, or else the computed value.
    #[inline]
    pub(super) fn number(&self, sample: &Sample<'_>) -> f64 {
        sample
            .given(self.property)
            .unwrap_or_else(|| self.value(sample.state))
    }

    pub(crate) fn argument_figure(&self, value: f64) -> Figure {
        let rule = if let Digits::Decimals(_) = self.digits {
            self.digits
        } else {
            Digits::Decimals(1).in_unit(self.size)
        };
        Figure::whole(
            value,
            if let Digits::Decimals(decimals) = rule {
                decimals
            } else {
                0
            },
        )
    }

    pub(crate) fn value_figure(&self, state: &State) -> Option<Figure> {
        let value = self.value(state);
        match self.digits {
            _ if self.rounds_to_uncertainty && self.absolute_uncertainty(state) > 0.0 => {
                Some(self.rounded_to(value, self.absolute_uncertainty(state)))
            }
            // Near its arbitrary origin a value is no finer than elsewhere.
            Digits::Decimals(decimals)
                if self.property.has_origin()
                    && value.abs() < 1.0
                    && decimal::round(value, decimals) == 0.0 =>
            {
                figure(0.0, self.digits)
            }
            // A computed temperature needs its hundredths.
            Digits::Decimals(decimals) if self.property == Property::Temperature => {
                figure(value, Digits::Decimals(decimals.max(2)))
            }
            digits => figure(value, digits),
        }
    }

    /// The value, ending at the last digit of its uncertainty.
    fn rounded_to(&self, value: f64, uncertainty: f64) -> Figure {
        let decimals = UNCERTAINTY_DIGITS
            - 1
            - decimal::order(decimal::round_significant(uncertainty, UNCERTAINTY_DIGITS));
        let rounded = decimal::round(value, decimals);
        let count = (decimal::order(rounded) + 1 + decimals).clamp(1, 12);
        match self.digits {
            Digits::Scientific(_) => Figure::new(rounded, Digits::Scientific(count)),
            _ if rounded == 0.0 => Figure::new(rounded, Digits::Decimals(decimals.min(9))),
            _ => Figure::new(rounded, Digits::Significant(count)),
        }
    }

    /// From the base unit. No reference state is applied.
    pub(super) fn express(&self, base: f64) -> f64 {
        self.unit.express(base, self.molar_mass)
    }

    /// Base units in one of its own.
    pub(crate) fn size(&self) -> f64 {
        self.size
    }

    /// In CSV and JSON.
    pub(crate) fn field_name(&self) -> String {
        if self.property == Property::Quality {
            "x".to_owned()
        } else {
            format!("{} [{}]", self.property.name(), self.unit.name)
        }
    }

    pub(crate) fn uncertainty_field_name(&self) -> String {
        if self.is_absolute {
            format!("u_{}", self.field_name())
        } else {
            format!("u_{} [%]", self.property.name())
        }
    }

    /// That of a difference, which in degrees Celsius is in kelvins too.
    pub(super) fn difference_unit(&self) -> Rich {
        if self.unit.is_celsius() {
            Rich::markup(Unit::base(self.unit.dimension).label(self.language))
        } else {
            self.unit_label()
        }
    }

    pub(super) fn figure(&self, sample: &Sample<'_>) -> Option<Figure> {
        sample.given(self.property).map_or_else(
            || self.value_figure(sample.state),
            |given| Some(self.argument_figure(given)),
        )
    }

    pub(crate) fn uncertainty_figure(&self, state: &State) -> Option<Figure> {
        figure(self.uncertainty(state), self.uncertainty_digits)
    }

    /// The symbol with no mark of a phase.
    pub(crate) fn bare_symbol(&self) -> Rich {
        Rich::markup(if self.unit.is_celsius() {
            "*t*"
        } else {
            self.property.symbol()
        })
    }

    pub(crate) fn symbol(&self) -> Rich {
        match self.side {
            Some(_) if self.property.is_argument() => self.bare_symbol() + Rich::markup("_{*s*}"),
            Some(side) if !self.property.is_shared_by_phases() => self.bare_symbol() + side.prime(),
            _ => self.bare_symbol(),
        }
    }

    /// What the property is called.
    pub(crate) fn name(&self, labels: &Labels) -> Rich {
        let suffix = if self.side.is_some() && self.property.is_argument() {
            "_s"
        } else {
            ""
        };
        labels.get(&format!("{}{suffix}", self.property.name()))
    }

    pub(crate) fn unit_label(&self) -> Rich {
        Rich::markup(self.unit.label(self.language))
    }

    pub(crate) fn column(&self) -> Column {
        Column::with_unit(self.symbol(), self.unit_label())
    }

    pub(crate) fn uncertainty_column(&self) -> Column {
        let (sign, unit) = if self.is_absolute {
            ("Δ", self.difference_unit())
        } else {
            ("δ", "%".into())
        };
        Column::with_unit(Rich::from(sign) + self.symbol(), unit)
    }

    /// The same property as an argument, which bears no mark of saturation.
    pub(crate) fn as_argument(self) -> Self {
        Self { side: None, ..self }
    }
}
