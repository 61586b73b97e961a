//! The measurements: read as `check` reads them, each with its weight.

use std::collections::HashMap;

use super::{Options, messages};
use crate::error::{Problem, Result};
use crate::fluid::inputs::Pair;
use crate::fluid::{Fluid, Place};
use crate::input::File;
use crate::input::data::{self, Entry, Locus, Reading, Reason, Request, Series, Sink};
use crate::limits;
use crate::message::{Argument, Message};
use crate::quantity::Phase;
use crate::quantity::Property::{self, *};
use crate::spec::inputs_at;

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

#[derive(Default)]
pub(crate) struct Data {
    pub sets: Vec<Set>,
    pub values: Vec<Datum>,
    pub places: Vec<Place>,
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
        let mut data = Self::default();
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
            let account = data::read(file, &Request::default(), &mut reader)?;
            reader.note_unused();
            for gap in account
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
            data.remarks.extend(account.remarks);
            data.files.push((file.name(), file.sha256()));
        }
        // Evenly many, at places that the seed chooses.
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
        let states = fluid.at_places(&self.places);
        let deviation =
            |datum: &Datum| (datum.value - states[datum.place].get(datum.property)) / datum.scale;
        self.values.iter().map(deviation).collect()
    }
}

struct Reader<'a> {
    start: &'a Fluid,
    weights: Weights,
    file: String,
    first_set: usize,
    data: &'a mut Data,
    /// The locus of the last place, which the values of one row share.
    last: Option<Locus>,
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
        let molar_mass = self.start.molar_mass();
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
        if let (Temperature, Place::Boiling { p, is_vapour }) = (property, place) {
            // A boiling point is a value of p_s.
            spread = spread.map(|kelvins| kelvins * self.start.saturation_slope(value));
            (property, place, value) = (
                Pressure,
                Place::Saturated {
                    t: value,
                    is_vapour,
                },
                p,
            );
            self.last = None;
        }
        let is_signed = matches!(property, Enthalpy | SecondVirialCoefficient);
        if !(value > 0.0 || is_signed) || !self.start.may_have(place) {
            return Err(messages::impossible(cell));
        }
        let scale = self.scale(property, value, place);
        if self.weights == Weights::Uncertainties {
            let spread = spread
                .filter(|spread| *spread > 0.0)
                .ok_or_else(|| messages::no_own_uncertainty(cell))?;
            weight = (UNIT_UNCERTAINTY * scale / spread).powi(2);
        }
        let place = self.index_of(place, &reading, (property == Density).then_some(value));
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

    fn place(&self, reading: &Reading) -> Result<Place, Problem> {
        let unread = |reason: Reason| messages::unread(reading.cell.to_string(), reason.message());
        let inputs = inputs_at(reading.locus, self.start, None)
            .ok_or_else(|| unread(reading.locus.lack()))?;
        let [(_, first), (_, second)] = inputs.given();
        let is_vapour = match reading.locus {
            Locus::Pair(_, Some(phase)) if phase != Phase::Supercritical => {
                Some(!phase.is_condensed())
            }
            _ => None,
        };
        match inputs.pair() {
            Pair::TemperaturePressure => Ok(Place::Pressure {
                t: first,
                p: second,
                is_vapour,
            }),
            Pair::TemperatureDensity => Ok(Place::Density {
                t: first,
                rho: second,
            }),
            Pair::TemperatureQuality if second.fract() == 0.0 => Ok(Place::Saturated {
                t: first,
                is_vapour: second > 0.0,
            }),
            Pair::PressureQuality if second.fract() == 0.0 => Ok(Place::Boiling {
                p: first,
                is_vapour: second > 0.0,
            }),
            _ => Err(unread(Reason::NoArgument)),
        }
    }

    /// A measured density settles on which side of saturation its row lies.
    fn index_of(&mut self, place: Place, reading: &Reading, density: Option<f64>) -> usize {
        let is_by_pressure = matches!(reading.locus.given(), [given] if given.property == Pressure);
        let is_boiling_point = is_by_pressure && matches!(place, Place::Saturated { .. });
        if self.last != Some(reading.locus) {
            self.data.places.push(place);
        }
        self.last = Some(reading.locus).filter(|_| !is_boiling_point);
        if let (Some(Place::Pressure { is_vapour, .. }), Some(rho)) =
            (self.data.places.last_mut(), density)
        {
            *is_vapour = Some(rho < self.start.file.critical_density());
        }
        self.data.places.len() - 1
    }

    /// The value itself, as in eq. (4), unless its zero is arbitrary or it passes through one.
    fn scale(&self, property: Property, value: f64, place: Place) -> f64 {
        match property {
            Enthalpy => {
                let t = place.temperature(self.start);
                t * self.start.homogeneous(t, 0.0).get(IsobaricHeatCapacity)
            }
            SecondVirialCoefficient => value.abs().max(1.0 / self.start.file.critical_density()),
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
