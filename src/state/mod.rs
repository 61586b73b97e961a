//! A state: the [`Inputs`] that fix it, and the [`State`] that is found.
//!
//! Nothing here knows what kind of equation answers.

mod inputs;
mod note;
mod outcome;
pub(crate) mod values;
pub(crate) mod wet_vapour;

use crate::quantity::{Phase, Property};
pub use inputs::Inputs;
pub(crate) use inputs::Pair;
pub use note::Note;
pub(crate) use note::Notes;
pub(crate) use outcome::{Gap, Kept, Outcome};

/// States in one piece of parallel work.
pub(crate) const BLOCK: usize = 2048;

/// How many properties may have a stated uncertainty. They are stored first.
pub(crate) const RATED: usize = Property::RATED.len();
/// The rated properties, then α_p, x, B and c_s, then those of a composition.
const STORED: usize = RATED + 10;
// Sets of properties are kept as the bits of a `u32`.
const _: () = assert!(Property::COUNT <= u32::BITS as usize);

/// Where a state keeps a property's value, if it is stored, and its uncertainty.
#[inline(always)]
pub(crate) const fn slot(property: Property) -> usize {
    use Property::*;
    // The rated properties come first, so that their figures are copied as one vector. The public
    // order of `Property` cannot change, and so cannot serve.
    match property {
        Temperature => 0,
        Pressure => 1,
        Density => 2,
        Enthalpy => 3,
        Entropy => 4,
        IsochoricHeatCapacity => 5,
        IsobaricHeatCapacity => 6,
        SpeedOfSound => 7,
        Viscosity => 8,
        ThermalConductivity => 9,
        HeatOfVaporisation => 10,
        SurfaceTension => 11,
        IsobaricExpansivity => 12,
        Quality => 13,
        SecondVirialCoefficient => 14,
        SaturatedHeatCapacity => 15,
        Strength => 16,
        MassFraction => 17,
        Reading => 18,
        MassReading => 19,
        Humidity => 20,
        Litres => 21,
        SpecificVolume => 22,
        InternalEnergy => 23,
        GibbsEnergy => 24,
        CompressibilityFactor => 25,
        KinematicViscosity => 26,
        ThermalDiffusivity => 27,
        PrandtlNumber => 28,
        IsentropicExponent => 29,
        JouleThomsonCoefficient => 30,
        IsothermalCompressibility => 31,
    }
}

/// The properties of a fluid at one state, with their uncertainties.
///
/// A figure is `None` where the standard gives none; [`notes`](Self::notes) says why.
#[derive(Clone, Copy, Debug)]
pub struct State {
    pub(crate) phase: Phase,
    pub(crate) notes: Notes,
    pub(crate) gas_constant: f64,
    /// In the base units, by [`slot`]; not-a-number for none.
    pub(crate) values: [f64; STORED],
    /// By [`slot`], in percent unless `in_base_units` says otherwise; not-a-number for none.
    pub(crate) uncertainties: [f64; RATED],
    /// Those of the remaining slots, which only propagation fills.
    propagated: [f64; Property::COUNT - RATED],
    /// A bit for each slot whose uncertainty is absolute, as it must be where the value can be zero.
    in_base_units: u32,
}

impl State {
    /// The phase.
    pub fn phase(&self) -> Phase {
        self.phase
    }

    /// The notes that apply, in a fixed order.
    pub fn notes(&self) -> impl Iterator<Item = Note> + use<> {
        self.notes.iter()
    }

    /// The value in coherent SI units on a mass basis: Pa, J/kg, Pa·s and so on.
    #[inline(always)]
    pub fn value_si(&self, property: Property) -> Option<f64> {
        some(self.get(property) * property.base_in_si())
    }

    /// The standard's uncertainty, in the unit of [`value_si`](Self::value_si).
    pub fn uncertainty_si(&self, property: Property) -> Option<f64> {
        some(self.absolute_uncertainty(property) * property.base_in_si())
    }

    /// The standard's uncertainty, in percent of the value.
    pub fn uncertainty_percent(&self, property: Property) -> Option<f64> {
        some(self.percent_uncertainty(property))
    }

    /// A state with T, p and ρ, and no other values.
    pub(crate) fn blank(phase: Phase, note: Note, [t, p, rho]: [f64; 3]) -> Self {
        let mut state = Self {
            phase,
            notes: Notes::of(note),
            gas_constant: f64::NAN,
            values: [f64::NAN; _],
            uncertainties: [f64::NAN; _],
            propagated: [f64::NAN; _],
            in_base_units: 1 << slot(Property::Enthalpy),
        };
        state.set(Property::Temperature, t);
        state.set(Property::Pressure, p);
        state.set(Property::Density, rho);
        state
    }

    /// The row of dashes for inputs that fix no state. Its phase says nothing of liquid or gas.
    pub(crate) fn outside_range(given: [f64; 3]) -> Self {
        Self::blank(Phase::Supercritical, Note::OutsideRange, given)
    }

    /// Whether this is a row of dashes. A state that only lacks some properties is not.
    #[inline]
    pub(crate) fn is_blank(&self) -> bool {
        let reasons = [
            Note::Solid,
            Note::OutsideRange,
            Note::NoSolution,
            Note::ManyStates,
        ];
        reasons.into_iter().any(|note| self.notes.contains(note))
    }

    pub(crate) fn t(&self) -> f64 {
        self.get(Property::Temperature)
    }

    pub(crate) fn p(&self) -> f64 {
        self.get(Property::Pressure)
    }

    /// T, p and ρ.
    #[inline(always)]
    pub(crate) fn place(&self) -> [f64; 3] {
        [self.t(), self.p(), self.get(Property::Density)]
    }

    /// The value in the base unit, or not-a-number.
    #[inline(always)]
    pub(crate) fn get(&self, property: Property) -> f64 {
        match self.values.get(slot(property)) {
            Some(value) => *value,
            None => self.derive(property),
        }
    }

    /// For a stored property: any but those that [`derive`](Self::derive) computes.
    #[inline(always)]
    pub(crate) fn set(&mut self, property: Property, value: f64) {
        self.values[slot(property)] = value;
    }

    #[inline(never)]
    fn derive(&self, property: Property) -> f64 {
        use Property::*;
        let stored = |property| self.values[slot(property)];
        let [t, p, rho, h, s] = [Temperature, Pressure, Density, Enthalpy, Entropy].map(stored);
        let [cv, cp, w] = [IsochoricHeatCapacity, IsobaricHeatCapacity, SpeedOfSound].map(stored);
        let [mu, lambda] = [Viscosity, ThermalConductivity].map(stored);
        // A row of dashes on an isochore repeats the given density, and nothing follows from that.
        let v = if self.is_blank() { f64::NAN } else { 1.0 / rho };
        // The powers of ten are those of the base units: p is in MPa, and energies are in kJ/kg.
        match property {
            SpecificVolume => v,
            InternalEnergy => h - 1e3 * p * v,
            GibbsEnergy => h - t * s,
            CompressibilityFactor => 1e3 * p * v / (self.gas_constant * t),
            KinematicViscosity => mu * v,
            ThermalDiffusivity => lambda * v / cp,
            PrandtlNumber => mu * cp / lambda,
            IsentropicExponent => 1e-6 * rho * w * w / p,
            JouleThomsonCoefficient => 1e3 * v * (t * stored(IsobaricExpansivity) - 1.0) / cp,
            IsothermalCompressibility => 1e6 * v * cp / (cv * w * w),
            other => stored(other),
        }
    }

    /// The figure as stored, and whether it is in the base unit rather than in percent.
    #[inline]
    pub(crate) fn stored_uncertainty(&self, property: Property) -> (f64, bool) {
        let slot = slot(property);
        let figure = match slot.checked_sub(RATED) {
            None => self.uncertainties[slot],
            Some(further) => self.propagated[further],
        };
        (figure, self.in_base_units & (1 << slot) != 0)
    }

    /// Replaces the uncertainty of any property with one in percent.
    pub(crate) fn set_percent_uncertainty(&mut self, property: Property, uncertainty: f64) {
        let slot = slot(property);
        match slot.checked_sub(RATED) {
            None => self.uncertainties[slot] = uncertainty,
            Some(further) => self.propagated[further] = uncertainty,
        }
        self.in_base_units &= !(1 << slot);
    }

    /// Replaces the uncertainty of any property with one in its base unit.
    pub(crate) fn set_absolute_uncertainty(&mut self, property: Property, uncertainty: f64) {
        self.set_percent_uncertainty(property, uncertainty);
        self.in_base_units |= 1 << slot(property);
    }

    #[inline]
    pub(crate) fn percent_uncertainty(&self, property: Property) -> f64 {
        match self.stored_uncertainty(property) {
            (absolute, true) => 100.0 * absolute / self.get(property).abs(),
            (percent, false) => percent,
        }
    }

    /// In the base unit.
    #[inline(always)]
    pub(crate) fn absolute_uncertainty(&self, property: Property) -> f64 {
        match self.stored_uncertainty(property) {
            (absolute, true) => absolute,
            (percent, false) => percent * self.get(property).abs() / 100.0,
        }
    }
}

fn some(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_property_has_its_own_slot_and_the_rated_ones_come_first() {
        let mut slots: Vec<usize> = Property::all().map(slot).collect();
        slots.sort_unstable();
        assert!(slots.into_iter().eq(0..Property::COUNT));
        assert!(Property::RATED.into_iter().map(slot).eq(0..RATED));
    }
}
