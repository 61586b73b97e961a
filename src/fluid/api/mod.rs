//! The public face of a fluid, in which arguments carry their units.

mod parallel;

use std::fmt;
use std::path::Path;

use rayon::prelude::*;

use super::{FLUIDS, Range, misnamed_solution};
pub use super::{Fluid, Propagation};
use crate::error::{Error, Problem};
use crate::input::{Disk, Folder, Host, Source};
use crate::lanes::period;
use crate::message::Message;
use crate::quantity::{Language, Property};
use crate::state::values::{CriticalPoint, MolarMass, Pressure, Temperature, TriplePoint};
use crate::state::{BLOCK, Inputs, Pair, State};
use parallel::in_blocks;

/// Liquid and vapour in equilibrium.
#[derive(Clone, Copy, Debug)]
pub struct Saturation {
    /// The saturated liquid.
    pub liquid: State,
    /// The saturated vapour.
    pub vapour: State,
}

impl Saturation {
    fn new([liquid, vapour]: [State; 2]) -> Self {
        Self { liquid, vapour }
    }
}

fn require_within(range: &Range<'_>, value: f64) -> Result<f64, Error> {
    range.within(value).ok_or_else(|| range.error(value))
}

impl Fluid {
    /// A built-in fluid, such as `"ethanol"`, `"undecane"` or `"water"`.
    pub fn built_in(name: &str) -> Result<Self, Error> {
        let unknown = || misnamed_solution(name).unwrap_or_else(|| FLUIDS.unknown(name));
        let file = FLUIDS.find(name).ok_or_else(unknown)?;
        Ok(Self::load(file.source())?.named_by_user(name))
    }

    /// A fluid from its TOML file.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::load(Folder::current(&Disk).source(path)?)
    }

    /// A fluid from the text of a fluid file.
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        Self::load(Source::from_text("<text>", text))
    }

    /// A built-in fluid, or else the file at this path.
    pub fn open(name_or_path: &str, host: &dyn Host) -> Result<Self, Error> {
        Self::open_in(name_or_path, Folder::current(host))
    }

    /// What the fluid is called.
    pub fn name(&self, language: Language) -> &str {
        self.sources().name.get(language)
    }

    /// Its name, its range, its source, and what its file has.
    pub fn summary(&self) -> Message {
        self.sources().summary(self.constants(), self.solution())
    }

    /// Its molar mass. That of a solution depends on its composition, and is not a number.
    pub fn molar_mass(&self) -> MolarMass {
        MolarMass(self.kg_per_kmol())
    }

    /// The property in which the formulas of a solution or a humid gas are written. None for any other fluid.
    ///
    /// A state of such a fluid needs this or another measure of its composition: see [`Inputs::with_composition`].
    pub fn composition(&self) -> Option<Property> {
        self.solution().map(|solution| solution.composition)
    }

    /// As its source states it. The equation's own saturation line ends a little apart from it.
    pub fn critical_point(&self) -> Option<CriticalPoint> {
        self.constants().stated_critical
    }

    /// As its source states it. None if its file gives none.
    pub fn triple_point(&self) -> Option<TriplePoint> {
        self.constants().triple
    }

    /// The lowest and the highest temperature of its range.
    pub fn temperatures(&self) -> [Temperature; 2] {
        self.constants().temperatures.map(Temperature)
    }

    /// The highest pressure of its range.
    pub fn max_pressure(&self) -> Pressure {
        Pressure(self.constants().max_pressure)
    }

    /// The file that was read, unless the fluid is built in or was given as text.
    pub fn path(&self) -> Option<&Path> {
        self.sources().toml.path.as_deref()
    }

    /// What looks like a slip in a user's file that loads all the same, or in the name by which it was opened.
    pub fn warnings(&self) -> &[Problem] {
        &self.0.warnings
    }

    /// The state at a temperature and pressure.
    ///
    /// ```
    /// use thermotab::{Error, Fluid, Pressure, Property, Temperature};
    ///
    /// let ethanol = Fluid::built_in("ethanol")?;
    /// let too_hot = ethanol.state(Temperature::from_kelvins(700.0), Pressure::from_megapascals(1.0));
    /// assert!(matches!(too_hot, Err(Error::OutOfRange { property: Property::Temperature, .. })));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn state(&self, temperature: Temperature, pressure: Pressure) -> Result<State, Error> {
        self.require_inputs(&Property::ARGUMENTS)?;
        Ok(self.at_pressure(
            require_within(&self.range(Property::Temperature), temperature.0)?,
            require_within(&self.range(Property::Pressure), pressure.0)?,
        ))
    }

    /// The states that fit any inputs: one, or two where the density has a maximum.
    ///
    /// ```
    /// use thermotab::{Density, Fluid, Pressure, Property};
    ///
    /// let density = Density::from_kilograms_per_cubic_metre(783.54);
    /// let states = Fluid::built_in("ethanol")?.states_at((Pressure::from_megapascals(0.1), density))?;
    /// assert!((states[0].value_si(Property::Temperature).unwrap() - 300.0).abs() < 0.01);
    /// # Ok::<(), thermotab::Error>(())
    /// ```
    pub fn states_at(&self, inputs: impl Into<Inputs>) -> Result<Vec<State>, Error> {
        let inputs = self.completed(inputs.into());
        self.require_fit(&inputs)?;
        let found = self.evaluator().one(inputs);
        match self.violated_range(inputs, found.outcome()) {
            Some((range, value)) => Err(range.error(value)),
            None => Ok(found.outcome().rows().to_vec()),
        }
    }

    /// As [`states`](Self::states), for any inputs. `keep` gets no state for those out of range.
    pub fn map_states<R: Send>(
        &self,
        inputs: &[Inputs],
        keep: impl Fn(&[State]) -> R + Sync,
    ) -> Vec<R> {
        self.map_states_with(Propagation::default(), inputs, keep)
    }

    /// As [`map_states`](Self::map_states), with more uncertainties than the source states.
    pub fn map_states_with<R: Send>(
        &self,
        propagation: Propagation,
        inputs: &[Inputs],
        keep: impl Fn(&[State]) -> R + Sync,
    ) -> Vec<R> {
        in_blocks(self, inputs, BLOCK, |block, evaluator, results| {
            evaluator.propagation = propagation;
            evaluator.evaluate(block, |outcome| {
                results.push(keep(outcome.states().unwrap_or(&[])))
            });
        })
    }

    /// Many states, each reduced by `keep` to what the caller needs of it, in the order given.
    ///
    /// This is many times faster than [`state`](Self::state) in a loop, the more so when the points
    /// run along isotherms or isobars, and gives the same bits. It uses the current rayon pool.
    ///
    /// ```
    /// use thermotab::{Fluid, Pressure, Property, Temperature};
    ///
    /// let undecane = Fluid::built_in("undecane")?;
    /// let p = Pressure::from_pascals(101_325.0);
    /// let points: Vec<_> = (15..=25).map(|t| (Temperature::from_celsius(t.into()), p)).collect();
    /// let densities = undecane.states(&points, |state| state.value_si(Property::Density))?;
    /// assert!(densities[0] > densities[10]);
    /// # Ok::<(), thermotab::Error>(())
    /// ```
    pub fn states<R: Send>(
        &self,
        points: &[(Temperature, Pressure)],
        keep: impl Fn(&State) -> R + Sync,
    ) -> Result<Vec<R>, Error> {
        self.require_inputs(&Property::ARGUMENTS)?;
        let [temperatures, pressures] = self.ranges(Pair::TemperaturePressure);
        let is_outside = |(t, p): &&(Temperature, Pressure)| {
            temperatures.within(t.0).is_none() || pressures.within(p.0).is_none()
        };
        let outside = points
            .par_chunks(BLOCK)
            .find_map_first(|block| block.iter().find(is_outside));
        if let Some((t, p)) = outside {
            require_within(&temperatures, t.0).and(require_within(&pressures, p.0))?;
        }
        // Whole isobars in each block let the next block reuse their temperatures.
        let period = period(points, |point| point.0.0);
        let block = period.map_or(BLOCK, |length| length * BLOCK.div_ceil(length));
        Ok(in_blocks(
            self,
            points,
            block,
            |block, evaluator, results| {
                let values = block
                    .iter()
                    .map(|(t, p)| [temperatures.clamp(t.0), pressures.clamp(p.0)]);
                evaluator.in_range(Pair::TemperaturePressure, values, |outcome| {
                    results.push(keep(outcome.first()))
                });
            },
        ))
    }

    /// Both saturated phases at a temperature.
    pub fn saturation_at_temperature(&self, temperature: Temperature) -> Result<Saturation, Error> {
        let t = require_within(&self.saturation_range(Property::Temperature), temperature.0)?;
        Ok(Saturation::new(self.saturated_at(Property::Temperature, t)))
    }

    /// Both saturated phases at a pressure.
    ///
    /// ```
    /// use thermotab::{Fluid, Pressure, Property};
    ///
    /// let boiling = Fluid::built_in("ethanol")?.saturation_at_pressure(Pressure::from_pascals(101_325.0))?;
    /// let kelvins = boiling.liquid.value_si(Property::Temperature).unwrap();
    /// assert!((kelvins - 351.57).abs() < 0.01);
    /// # Ok::<(), thermotab::Error>(())
    /// ```
    pub fn saturation_at_pressure(&self, pressure: Pressure) -> Result<Saturation, Error> {
        let p = require_within(&self.saturation_range(Property::Pressure), pressure.0)?;
        Ok(Saturation::new(self.saturated_at(Property::Pressure, p)))
    }

    /// Saturation at many temperatures, in the manner of [`states`](Self::states).
    pub fn saturations<R: Send>(
        &self,
        temperatures: &[Temperature],
        keep: impl Fn(&Saturation) -> R + Sync,
    ) -> Result<Vec<R>, Error> {
        let range = self.saturation_range(Property::Temperature);
        let temperatures = temperatures.iter().map(|t| require_within(&range, t.0));
        let temperatures = temperatures.collect::<Result<Vec<_>, _>>()?;
        Ok(in_blocks(
            self,
            &temperatures,
            BLOCK,
            |block, _, results| {
                self.0
                    .model
                    .saturated(Property::Temperature, block, &mut |phases| {
                        results.push(keep(&Saturation::new(*phases)))
                    });
            },
        ))
    }
}

impl fmt::Debug for Fluid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Fluid")
            .field(&self.name(Language::English))
            .finish()
    }
}
