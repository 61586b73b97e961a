//! Laws of thermodynamics, for every built-in fluid over the range of its own file.

use fastrand::Rng;
use thermotab::Property::{self, *};
use thermotab::{BuiltInFile, Error, Fluid, Inputs, Phase, State};

const STATES: usize = 150;

fn kelvins(t: f64) -> thermotab::Temperature {
    thermotab::Temperature::from_kelvins(t)
}

fn pascals(p: f64) -> thermotab::Pressure {
    thermotab::Pressure::from_pascals(p)
}

fn get(state: &State, property: Property) -> f64 {
    state.value_si(property).unwrap_or(f64::NAN)
}

struct Sampler {
    fluid: Fluid,
    chance: Rng,
}

fn samplers() -> impl Iterator<Item = Sampler> {
    samplers_of(BuiltInFile::fluids())
}

fn samplers_of(files: impl Iterator<Item = BuiltInFile>) -> impl Iterator<Item = Sampler> {
    files
        .map(|file| Fluid::built_in(file.name()).unwrap())
        .filter(|fluid| fluid.composition().is_none())
        .map(|fluid| Sampler {
            fluid,
            chance: Rng::with_seed(8_991),
        })
}

/// Air is given above its critical point alone.
fn boiling_samplers() -> impl Iterator<Item = Sampler> {
    samplers_of(BuiltInFile::fluids().filter(|file| file.name() != "air"))
}

impl Sampler {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        low * (high / low).powf(0.001 + 0.998 * self.chance.f64())
    }

    fn at(&self, t: f64, p: f64) -> State {
        self.fluid.state(kelvins(t), pascals(p)).unwrap()
    }

    /// A fluid state. Half of the pressures are high.
    fn any_state(&mut self) -> State {
        let [low, high] = self.fluid.temperatures();
        let top = 1e6 * self.fluid.max_pressure().megapascals();
        let lowest = if self.chance.bool() { 1e3 } else { top / 100.0 };
        let t = self.between(low.kelvins(), high.kelvins());
        let p = self.between(lowest, top);
        Some(self.at(t, p))
            .filter(|state| state.phase() != Phase::Solid)
            .unwrap_or_else(|| self.any_state())
    }

    fn any_boiling_point(&mut self) -> f64 {
        let Err(Error::OutOfRange { min, max, .. }) =
            self.fluid.saturation_at_temperature(kelvins(0.0))
        else {
            panic!("0 K is in range")
        };
        self.between(min, max)
    }

    #[track_caller]
    fn assert_close(&self, ours: f64, expected: f64, tolerance: f64, state: &State) {
        let (t, p) = (get(state, Temperature), get(state, Pressure));
        assert!(
            (ours - expected).abs() <= tolerance * expected.abs(),
            "{:?} at {t} K, {p} Pa: {ours} against {expected}",
            self.fluid
        );
    }

    /// One of the states that fit is `state`, by its temperature and its density.
    #[track_caller]
    fn assert_found(&self, inputs: impl Into<Inputs>, state: &State) {
        let found = self
            .fluid
            .states_at(inputs)
            .unwrap_or_else(|error| panic!("{:?} {state:?} {error}", self.fluid));
        let miss = |other: &&State| (get(other, Temperature) - get(state, Temperature)).abs();
        let nearest = found
            .iter()
            .min_by(|one, other| miss(one).total_cmp(&miss(other)))
            .unwrap();
        self.assert_close(
            get(nearest, Temperature),
            get(state, Temperature),
            1e-9,
            state,
        );
        self.assert_close(get(nearest, Density), get(state, Density), 1e-9, state);
    }

    #[track_caller]
    fn assert_round_trips(&self, state: &State) {
        let p = pascals(get(state, Pressure));
        let density = thermotab::Density::from_kilograms_per_cubic_metre(get(state, Density));
        self.assert_found(
            (
                p,
                thermotab::Enthalpy::from_joules_per_kilogram(get(state, Enthalpy)),
            ),
            state,
        );
        self.assert_found(
            (
                p,
                thermotab::Entropy::from_joules_per_kilogram_kelvin(get(state, Entropy)),
            ),
            state,
        );
        self.assert_found((p, density), state);
        self.assert_found((kelvins(get(state, Temperature)), density), state);
    }
}

#[test]
fn derivatives_agree_with_differences() {
    for mut sampler in samplers() {
        for _ in 0..STATES {
            let state = sampler.any_state();
            let [t, p, rho, cv, cp] = [
                Temperature,
                Pressure,
                Density,
                IsochoricHeatCapacity,
                IsobaricHeatCapacity,
            ]
            .map(|own| get(&state, own));
            assert!(
                cv > 0.0 && cp >= cv && get(&state, SpeedOfSound) > 0.0,
                "{state:?}"
            );
            let dt = 2e-6 * t;
            let dp = if state.phase() == Phase::Liquid {
                100.0
            } else {
                1e-5 * p
            };
            let by_t = [t - dt, t + dt].map(|t| sampler.at(t, p));
            let by_p = [p - dp, p + dp].map(|p| sampler.at(t, p));
            if [by_t, by_p]
                .as_flattened()
                .iter()
                .any(|near| near.phase() != state.phase())
            {
                continue;
            }
            let slope = |[low, high]: [State; 2], property, step: f64| {
                (get(&high, property) - get(&low, property)) / (2.0 * step)
            };
            sampler.assert_close(slope(by_t, Enthalpy, dt), cp, 1e-5, &state);
            sampler.assert_close(t * slope(by_t, Entropy, dt), cp, 1e-5, &state);
            sampler.assert_close(
                slope(by_p, Density, dp) / rho,
                get(&state, IsothermalCompressibility),
                1e-4,
                &state,
            );
            // Mayer's relation holds where the expansivity passes through zero too.
            let excess =
                t * slope(by_t, Density, dt).powi(2) / (rho * rho * slope(by_p, Density, dp));
            sampler.assert_close(cv + excess, cp, 1e-4, &state);
        }
    }
}

#[test]
fn saturation_obeys_clapeyron() {
    for mut sampler in boiling_samplers() {
        for _ in 0..STATES {
            let t = sampler.any_boiling_point();
            let at = |t| sampler.fluid.saturation_at_temperature(kelvins(t)).unwrap();
            let (both, dt) = (at(t), 1e-6 * t);
            let slope = (get(&at(t + dt).vapour, Pressure) - get(&at(t - dt).vapour, Pressure))
                / (2.0 * dt);
            let gap = |property| get(&both.vapour, property) - get(&both.liquid, property);
            sampler.assert_close(
                slope,
                gap(Entropy) / gap(SpecificVolume),
                1e-6,
                &both.liquid,
            );
            sampler.assert_close(t * gap(Entropy), gap(Enthalpy), 1e-9, &both.liquid);
        }
    }
}

#[test]
fn dilute_gas_is_ideal() {
    for sampler in samplers() {
        let state = sampler.at(sampler.fluid.temperatures()[1].kelvins(), 1e-6);
        let gas_constant =
            get(&state, Pressure) / (get(&state, Density) * get(&state, Temperature));
        sampler.assert_close(get(&state, CompressibilityFactor), 1.0, 1e-11, &state);
        sampler.assert_close(
            get(&state, IsobaricHeatCapacity) - get(&state, IsochoricHeatCapacity),
            gas_constant,
            1e-9,
            &state,
        );
    }
}

#[test]
fn every_pair_gives_back_its_state() {
    for mut sampler in samplers() {
        for _ in 0..STATES {
            let state = sampler.any_state();
            sampler.assert_round_trips(&state);
        }
    }
}

#[test]
fn the_dome_and_its_edges_give_back_their_states() {
    for mut sampler in boiling_samplers() {
        for _ in 0..STATES / 3 {
            let t = kelvins(sampler.any_boiling_point());
            for x in [0.0, 0.3, 1.0] {
                let state = sampler
                    .fluid
                    .states_at((t, thermotab::Quality::from_fraction(x)))
                    .unwrap()[0];
                assert_eq!(state.value_si(SpeedOfSound).is_none(), x == 0.3);
                sampler.assert_round_trips(&state);
            }
        }
    }
}

#[test]
fn the_phases_draw_apart_from_the_very_top_of_the_dome() {
    let methanol = Fluid::from_toml(include_str!("../data/methanol.toml")).unwrap();
    for fluid in boiling_samplers()
        .map(|sampler| sampler.fluid)
        .chain([methanol])
    {
        let Err(Error::OutOfRange { max: top, .. }) = fluid.saturation_at_temperature(kelvins(1e9))
        else {
            panic!("saturation has an end");
        };
        let mut last = 0.0;
        for step in 0..100 {
            let t = top * (1.0 - 1e-7 * (1.1_f64.powi(step) - 1.0));
            let dome = fluid.saturation_at_temperature(kelvins(t)).unwrap();
            let width = get(&dome.liquid, Density) - get(&dome.vapour, Density);
            assert!(width > last, "{fluid:?} at {t} K");
            last = width;
        }
    }
}
