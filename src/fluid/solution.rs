//! Which inputs and properties suit a fluid: a solution takes a composition, and lacks most of what a pure fluid has.

use super::{Fluid, Relative, Solution};
use crate::error::Problem;
use crate::message::{Argument, problems};
use crate::quantity::{Property, Unit};
use crate::state::{Inputs, Pair};

problems! {
    in solution;
    needs_t_and_measure(fluid, measures) {
        en: "a state of {fluid} takes the temperature and one measure of the composition"
            => "give T and exactly one of: {measures}",
        ru: "состояние вещества «{fluid}» задают температурой и одной мерой состава"
            => "задайте T и ровно одну из величин: {measures}",
    }
    needs_t_p_and_measure(fluid, measures) {
        en: "a state of {fluid} takes the temperature, the pressure and one measure of the composition"
            => "give T, p and exactly one of: {measures}",
        ru: "состояние вещества «{fluid}» задают температурой, давлением и одной мерой состава"
            => "задайте T, p и ровно одну из величин: {measures}",
    }
    has_no_composition(fluid, property, relative) {
        en: "{fluid} has a fixed composition, so it has no {property}" => "for a mixture use the fluid `{relative}`",
        ru: "у вещества «{fluid}» состав постоянный, и величины {property} у него нет" => "для смеси выберите вещество `{relative}`",
    }
    lacks_property(fluid, property, properties) {
        en: "the formulas of {fluid} do not give {property}" => "they give: {properties}",
        ru: "формулы вещества «{fluid}» не дают величины {property}" => "они дают: {properties}",
    }
    no_molar_mass(fluid, unit) {
        en: "{fluid} has no one molar mass, so nothing can be given in {unit}" => "use units per kilogram",
        ru: "у вещества «{fluid}» нет одной молярной массы, поэтому единица {unit} неприменима" => "используйте единицы на килограмм",
    }
    no_saturation(fluid) {
        en: "{fluid} has no saturation line: its equations describe one phase only"
            => "tabulate it on isotherms or isobars, and fix a state by T and p",
        ru: "у вещества «{fluid}» нет линии насыщения: его уравнения описывают только одну фазу"
            => "рассчитайте изотермы или изобары, а состояние задайте по T и p",
    }
}

impl Solution {
    /// Whether these are T, one of its measures, and p unless that may be left out.
    fn is_fixed_by(&self, given: &[Property]) -> bool {
        let count = |wanted: Property| given.iter().filter(|own| **own == wanted).count();
        let others: Vec<_> = given.iter().filter(|own| !own.is_argument()).collect();
        let least_pressures = usize::from(self.usual_pressure.is_none());
        count(Property::Temperature) == 1
            && (least_pressures..=1).contains(&count(Property::Pressure))
            && matches!(others[..], [one] if self.takes(*one))
    }
}

impl Fluid {
    /// Refuses inputs that do not fix a state of a solution, and a composition for any other fluid.
    pub(crate) fn require_inputs(&self, given: &[Property]) -> Result<(), Problem> {
        match self.solution() {
            None => given.iter().try_for_each(|own| self.require_property(*own)),
            Some(solution) if solution.is_fixed_by(given) => Ok(()),
            Some(solution) => {
                let say = match solution.usual_pressure {
                    Some(_) => needs_t_and_measure,
                    None => needs_t_p_and_measure,
                };
                Err(say(
                    &self.sources().name,
                    Argument::list(solution.measures()),
                ))
            }
        }
    }

    /// As `require_inputs`, for inputs that are already paired. Any pair suits a pure fluid.
    pub(crate) fn require_fit(&self, inputs: &Inputs) -> Result<(), Problem> {
        if self.solution().is_none() && inputs.composition.is_none() {
            return Ok(());
        }
        self.require_inputs(&Vec::from_iter(inputs.each().map(|(property, _)| property)))
    }

    /// Whether it makes sense to ask for it. A pure fluid may still have only dashes for it.
    pub(crate) fn has_property(&self, property: Property) -> bool {
        match self.solution() {
            Some(solution) => property.is_argument() || solution.properties.contains(&property),
            None => !property.is_of_composition(),
        }
    }

    pub(crate) fn require_property(&self, property: Property) -> Result<(), Problem> {
        let name = &self.sources().name;
        match self.solution() {
            _ if self.has_property(property) => Ok(()),
            Some(solution) => Err(lacks_property(
                name,
                property,
                Argument::list(solution.properties.iter().copied()),
            )),
            None => Err(has_no_composition(name, property, Relative::with(property))),
        }
    }

    pub(crate) fn require_unit(&self, unit: &Unit) -> Result<(), Problem> {
        match unit.is_molar() && self.solution().is_some() {
            true => Err(no_molar_mass(&self.sources().name, unit)),
            false => Ok(()),
        }
    }

    pub(crate) fn require_saturation(&self) -> Result<(), Problem> {
        match self.constants().saturation {
            Some(_) => Ok(()),
            None => Err(no_saturation(&self.sources().name)),
        }
    }

    /// The columns of a table that lists no properties.
    pub(crate) fn default_properties(&self) -> Vec<Property> {
        match self.solution() {
            Some(solution) => solution.usual_properties.clone(),
            None => self.sources().default_properties(),
        }
    }

    /// The pressure that a state is taken at if none is given. Only a formula that has no pressure has one.
    pub(crate) fn usual_pressure(&self) -> Option<f64> {
        self.solution()?.usual_pressure
    }

    /// The inputs of a solution as its model takes them: T, p and a measure. Any others stay as they are.
    #[inline]
    pub(crate) fn completed(&self, inputs: Inputs) -> Inputs {
        match (
            self.usual_pressure(),
            inputs.pair,
            inputs.composition,
            inputs.values,
        ) {
            (Some(p), Pair::TemperatureDensity, None, [t, rho]) => {
                Inputs::of_solution(t, p, (Property::Density, rho))
            }
            (Some(usual), Pair::TemperaturePressure, Some(measure), [t, p]) if p.is_nan() => {
                Inputs::of_solution(t, usual, measure)
            }
            _ => inputs,
        }
    }
}
