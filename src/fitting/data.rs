//! The measurements: read as `check` reads them, each with its weight.

use std::collections::HashMap;

use super::{Options, messages};
use crate::error::{Problem, Result};
use crate::fluid::Fluid;
use crate::input::File;
use crate::input::data::{self, Entry, Reading, Reason, Request, Series, Sink, WrittenInputs};
use crate::limits;
use crate::message::{Argument, Message};
use crate::quantity::Property::{self, *};
use crate::quantity::{Phase, decimal};
use crate::state::values::CriticalPoint;
use crate::state::{Inputs, Pair, wet_vapour};

/// One state in so many is kept out of the fit.
const KEPT_OUT_ONE_IN: usize = 10;
/// The relative uncertainty that has the weight 1.
const UNIT_UNCERTAINTY: f64 = 1e-3;

/// What weight each value has in eq. (3).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Weights {
    /// 1 for densities, p_s and w, and 0.5 for the rest.
    Standard,
    /// Inversely as the square of each value's own uncertainty.
    Uncertainties,
}

/// The values of one column of one file.
pub(crate) struct Set {
    pub file: String,
    pub series: Series,
}

/// One measured value, in the base unit.
pub(crate) struct Datum {
    pub set: usize,
    /// Its index in [`Data::places`].
    pub place: usize,
    pub property: Property,
    pub value: f64,
    /// What its deviation is a share of.
    pub scale: f64,
    pub weight: f64,
}

pub(crate) struct Data {
    /// As the starting file states it. It divides liquids from gases while the saturation line is not in place.
    pub critical: CriticalPoint,
    pub sets: Vec<Set>,
    pub values: Vec<Datum>,
    pub places: Vec<Inputs>,
    /// For each place.
    is_kept_out: Vec<bool>,
    /// The name and the SHA-256 of each file.
    pub files: Vec<(String, String)>,
    /// How the files were read, each with the file that it is about.
    pub remarks: Vec<(String, Message)>,
    /// What they hold and the fit does not use.
    pub omissions: Vec<(String, Message)>,
}

/// The standard gives those of p–ρ–T, p_s, w and the heat capacities. None for what is not fitted.
fn standard_weight(property: Property) -> Option<f64> {
    match property {
        Density | SpecificVolume | Pressure | Temperature | SpeedOfSound => Some(1.0),
        IsochoricHeatCapacity | IsobaricHeatCapacity | SaturatedHeatCapacity => Some(0.5),
        Enthalpy | HeatOfVaporisation | SecondVirialCoefficient => Some(0.5),
        _ => None,
    }
}

impl Data {
    pub(super) fn read(start: &Fluid, files: &[File], options: &Options) -> Result<Self> {
        let mut data = Self {
            critical: start
                .constants()
                .stated_critical
                .ok_or_else(messages::other_kind)?,
            sets: Vec::new(),
            values: Vec::new(),
            places: Vec::new(),
            is_kept_out: Vec::new(),
            files: Vec::new(),
            remarks: Vec::new(),
            omissions: Vec::new(),
        };
        for file in files {
            let mut reader = Reader {
                start,
                weights: options.weights,
                file: file.name(),
                first_set: data.sets.len(),
                data: &mut data,
                last: None,
                unused: HashMap::new(),
            };
            let summary = data::read(file, &Request::default(), &mut reader)?;
            reader.note_unused();
            for gap in summary
                .ledger
                .left_out
                .iter()
                .filter(|entry| entry.reason.is_gap())
            {
                let cells = Argument::list(gap.cells.iter().take(4).map(ToString::to_string));
                let problem = messages::unread(cells, gap.reason.message());
                // These are likely no measurements, so the fit names them and goes on.
                if !matches!(gap.reason, Reason::Qualified | Reason::Unexplained) {
                    return Err(problem.in_file(&file.name(), None).into());
                }
                data.omissions.push((file.name(), problem.fault().clone()));
            }
            data.remarks.extend(summary.remarks);
            data.files.push((file.name(), file.sha256()));
        }
        // A fixed share of the states is kept out of the fit, and the seed chooses which.
        data.is_kept_out = (1..=data.places.len())
            .map(|count| count % KEPT_OUT_ONE_IN == 0)
            .collect();
        fastrand::Rng::with_seed(options.seed).shuffle(&mut data.is_kept_out);
        Ok(data)
    }

    pub(super) fn is_kept_out(&self, datum: &Datum) -> bool {
        self.is_kept_out[datum.place]
    }

    pub(super) fn fitted(&self) -> impl Iterator<Item = &Datum> {
        self.values.iter().filter(|datum| !self.is_kept_out(datum))
    }

    /// F of eq. (4) for every value; not-a-number where the equation gives none.
    pub(super) fn deviations(&self, fluid: &Fluid) -> Vec<f64> {
        let states = fluid.evaluator().extrapolated(&self.places);
        let deviation =
            |datum: &Datum| (datum.value - states[datum.place].get(datum.property)) / datum.scale;
        self.values.iter().map(deviation).collect()
    }

    /// Their least and greatest temperature, and their greatest pressure, if an equation can be made of them.
    pub(super) fn range(&self, start: &Fluid) -> Result<([f64; 2], f64), Problem> {
        let is_density = |datum: &Datum| matches!(datum.property, Density | SpecificVolume);
        if !self.values.iter().any(is_density) {
            return Err(messages::no_densities());
        }
        let ([mut low, mut high], mut highest) = ([f64::MAX, f64::MIN], 0.0_f64);
        for datum in &self.values {
            let place = self.places[datum.place];
            let t = decimal::round(temperature(place, start), 4);
            (low, high) = (low.min(t), high.max(t));
            let measured = (datum.property == Pressure).then_some(datum.value);
            highest = highest.max(place.value(Pressure).or(measured).unwrap_or(0.0));
        }
        let critical = self.critical.get(Temperature);
        if low >= high || low >= 0.99 * critical || highest == 0.0 {
            return Err(messages::narrow_range(low, high, critical));
        }
        // Rounding must leave no datum outside.
        let given = self
            .places
            .iter()
            .filter_map(|place| place.value(Temperature));
        let ends = given.fold([low, high], |[low, high], t| [low.min(t), high.max(t)]);
        Ok((ends, highest))
    }
}

/// As given, or else by this fluid's saturation line.
pub(super) fn temperature(place: Inputs, fluid: &Fluid) -> f64 {
    let by_line = || fluid.evaluator().extrapolated(&[place])[0].t();
    place.value(Temperature).unwrap_or_else(by_line)
}

struct Reader<'a> {
    start: &'a Fluid,
    weights: Weights,
    file: String,
    first_set: usize,
    data: &'a mut Data,
    /// The cells that fixed the last place, which the values of one row share.
    last: Option<WrittenInputs>,
    /// How many values each set has that are not fitted.
    unused: HashMap<usize, usize>,
}

impl Sink for Reader<'_> {
    fn series(&mut self, series: Series) {
        self.data.sets.push(Set {
            file: self.file.clone(),
            series,
        });
    }

    fn entry(&mut self, entry: &Entry<'_>) -> Result<()> {
        for reading in entry.readings.iter().filter(|_| entry.statistic.is_none()) {
            if self.data.values.len() == limits::FITTED_VALUES {
                return Err(messages::too_many(limits::FITTED_VALUES).into());
            }
            self.add(*reading)
                .map_err(|problem| problem.on_line(reading.cell.row))?;
        }
        Ok(())
    }
}

impl Reader<'_> {
    fn add(&mut self, reading: Reading) -> Result<(), Problem> {
        let (set, cell) = (self.first_set + reading.series, reading.cell.to_string());
        let series = &self.data.sets[set].series;
        let mut property = series.property;
        let unit = series.unit;
        let molar_mass = self.start.kg_per_kmol();
        let Some(mut weight) =
            standard_weight(property).filter(|_| series.uncertainty_in_percent.is_none())
        else {
            *self.unused.entry(set).or_default() += 1;
            return Ok(());
        };
        let mut value = unit.to_base(reading.stored, molar_mass);
        let mut spread = reading.own.map(|own| match own.unit {
            Some(unit) => own.number.value * unit.size(molar_mass),
            None => own.number.value * value.abs() / 100.0,
        });
        let mut place = self.place(&reading)?;
        if let (Temperature, Some(p), Some(side)) = (property, place.value(Pressure), place.side())
        {
            // A boiling point is a value of p_s.
            let nearest = self.start.saturation_range(Temperature).clamp(value);
            let slope =
                wet_vapour::saturation_slope(&self.start.saturated_at(Temperature, nearest));
            spread = spread.map(|kelvins| kelvins * slope);
            (property, place, value) = (Pressure, Inputs::saturated(Temperature, value, side), p);
            self.last = None;
        }
        let is_signed = matches!(property, Enthalpy | SecondVirialCoefficient);
        if !(value > 0.0 || is_signed) || !self.may_be(place) {
            return Err(messages::impossible(cell));
        }
        let scale = self.scale(property, value, place);
        if self.weights == Weights::Uncertainties {
            let spread = spread
                .filter(|spread| *spread > 0.0)
                .ok_or_else(|| messages::no_own_uncertainty(cell))?;
            weight = (UNIT_UNCERTAINTY * scale / spread).powi(2);
        }
        let density = match property {
            Density => Some(value),
            SpecificVolume => Some(value.recip()),
            _ => None,
        };
        let place = self.index_of(place, &reading, density);
        self.data.values.push(Datum {
            set,
            place,
            property,
            value,
            scale,
            weight,
        });
        Ok(())
    }

    /// The fit takes states by T with p or ρ, and saturated phases.
    fn place(&self, reading: &Reading) -> Result<Inputs, Problem> {
        let unread = |reason: Reason| messages::unread(reading.cell.to_string(), reason.message());
        let inputs = reading
            .inputs
            .in_base_units(self.start.kg_per_kmol())
            .map_err(unread)?;
        let is_single = matches!(
            inputs.pair,
            Pair::TemperaturePressure | Pair::TemperatureDensity
        );
        (is_single || inputs.side().is_some())
            .then_some(inputs)
            .ok_or_else(|| unread(Reason::NoArgument))
    }

    /// Whether there could be such a state, whatever the range says.
    fn may_be(&self, place: Inputs) -> bool {
        let [first, second] = place.values;
        match place.side() {
            Some(_) => first > 0.0 && first <= self.data.critical.get(place.pair.properties()[0]),
            None => first > 0.0 && second > 0.0,
        }
    }

    /// A measured density settles on which side of saturation its row lies.
    fn index_of(&mut self, place: Inputs, reading: &Reading, density: Option<f64>) -> usize {
        let is_boiling_point = reading.inputs.pair != place.pair;
        if self.last != Some(reading.inputs) {
            self.data.places.push(place);
        }
        self.last = Some(reading.inputs).filter(|_| !is_boiling_point);
        if let (Some(last), Some(rho)) = (self.data.places.last_mut(), density) {
            let is_gas = rho < self.data.critical.density.0;
            *last = last.in_phase(if is_gas { Phase::Gas } else { Phase::Liquid }, [0.0; 2]);
        }
        self.data.places.len() - 1
    }

    /// The value itself, as in eq. (4), unless its zero is arbitrary or it passes through one.
    fn scale(&self, property: Property, value: f64, place: Inputs) -> f64 {
        match property {
            Enthalpy => {
                let t = temperature(place, self.start);
                let ideal_gas = Pair::TemperatureDensity.with([t, 0.0]);
                t * self.start.evaluator().extrapolated(&[ideal_gas])[0].get(IsobaricHeatCapacity)
            }
            SecondVirialCoefficient => value.abs().max(1.0 / self.data.critical.density.0),
            _ => value,
        }
    }

    fn note_unused(self) {
        let mut unused: Vec<(usize, usize)> = self.unused.into_iter().collect();
        unused.sort_unstable();
        for (set, count) in unused {
            let remark = messages::not_fitted(count, &self.data.sets[set].series.head);
            self.data.omissions.push((self.file.clone(), remark));
        }
    }
}
