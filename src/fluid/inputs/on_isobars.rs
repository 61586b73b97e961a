//! States from a pressure and an enthalpy, entropy or density.

use super::{Outcome, mixture};
use crate::fluid::engine::{LANES, Lanes, Mask, Stretch, Vector};
use crate::fluid::{Fluid, Note, State};
use crate::quantity::{Phase, Property};

/// Halvings that find the temperature of greatest density to its last bits.
const HALVINGS: usize = 45;

/// Where on its isobar a target lies.
#[derive(Clone, Copy)]
struct Side {
    ends: [f64; 2],
    is_vapour: bool,
    /// The quality, if the target is that of saturated phases or their mixture.
    quality: Option<f64>,
}

impl Fluid {
    /// Each point is a pressure in range and a value of `property`.
    pub(super) fn on_isobars(
        &self,
        property: Property,
        points: &[[f64; 2]],
        mut emit: impl FnMut(Outcome<'_>),
    ) {
        let mut pressures: Vec<f64> = points.iter().map(|[p, _]| *p).collect();
        pressures.retain(|p| self.can_boil_at(*p));
        pressures.sort_by(f64::total_cmp);
        pressures.dedup();
        let mut saturated = Vec::with_capacity(pressures.len());
        self.saturated_by_pressure(&pressures, |phases| saturated.push(*phases));

        let phases_at = |[p, _]: &[f64; 2]| {
            let place = pressures.binary_search_by(|known| known.total_cmp(p));
            place.ok().map(|place| &saturated[place])
        };
        for chunk in points.chunks(LANES) {
            let phases: Vec<_> = chunk.iter().map(phases_at).collect();
            self.solve_chunk(property, chunk, &phases, &mut emit);
        }
    }

    pub(super) fn can_boil_at(&self, p: f64) -> bool {
        let [lowest, highest] = self.saturation_pressures;
        (lowest..=highest).contains(&p)
    }

    fn solve_chunk(
        &self,
        property: Property,
        chunk: &[[f64; 2]],
        saturated: &[Option<&[State; 2]>],
        emit: &mut impl FnMut(Outcome<'_>),
    ) {
        let sides: Vec<Side> = chunk
            .iter()
            .zip(saturated)
            .map(|(point, phases)| self.side(property, *point, *phases))
            .collect();
        let mut stretch = Stretch {
            property,
            target: Lanes::gather(chunk, |point| point[1]),
            p: Lanes::gather(chunk, |point| point[0]),
            ends: [0, 1].map(|end| Lanes::gather(&sides, |side| side.ends[end])),
            is_vapour: Mask::gather(&sides, |side| side.is_vapour),
            is_anomalous: false,
        };
        let colder = self.split_at_greatest_density(&mut stretch);
        let main = self.states_on(
            &stretch,
            Mask::gather(&sides, |side| side.quality.is_none()),
        );

        for (lane, (side, [p, target])) in sides.iter().zip(chunk).enumerate() {
            let mixed = side
                .quality
                .zip(saturated[lane])
                .map(|(x, phases)| mixture::of(phases, x, property));
            let cold = colder.get(lane).copied().flatten();
            let cold = cold.filter(|state| state.phase != Phase::Solid);
            match (cold, mixed.or(main[lane])) {
                (Some(cold), Some(warm)) => emit(Outcome::Two(&[cold, warm].map(as_one_of_two))),
                (Some(state), None) | (None, Some(state)) => {
                    emit(Outcome::of(&state, Property::Temperature))
                }
                (None, None) => {
                    let rho = if property == Property::Density {
                        *target
                    } else {
                        f64::NAN
                    };
                    let blank = State::outside_range([f64::NAN, *p, rho]);
                    emit(Outcome::of(&blank, Property::Temperature));
                }
            }
        }
    }

    fn side(&self, property: Property, [p, target]: [f64; 2], phases: Option<&[State; 2]>) -> Side {
        let (coldest, hottest) = (self.coldest_at(p), self.file.range.temperature[1]);
        let Some(phases) = phases else {
            return Side {
                ends: [coldest, hottest],
                is_vapour: p < self.saturation_pressures[0],
                quality: None,
            };
        };
        let (boiling, x) = (phases[0].t(), mixture::quality(phases, property, target));
        Side {
            ends: if x > 1.0 {
                [boiling, hottest]
            } else {
                [coldest.min(boiling), boiling]
            },
            is_vapour: x > 1.0,
            quality: (0.0..=1.0).contains(&x).then_some(x),
        }
    }

    /// Takes off the stretch its part below the greatest density, and gives the states on that part.
    fn split_at_greatest_density(&self, stretch: &mut Stretch) -> Vec<Option<State>> {
        if stretch.property != Property::Density {
            return Vec::new();
        }
        let contracts_on_warming = |t: Vector| {
            let delta = self.engine.density_on_side(t, stretch.p, stretch.is_vapour);
            self.engine.thermodynamics(t, delta).p_by_t.lt(Lanes::ZERO)
        };
        let [coldest, hottest] = stretch.ends;
        let has_maximum = contracts_on_warming(coldest);
        if !has_maximum.any() {
            return Vec::new();
        }
        let (mut low, mut high) = (coldest, hottest);
        for _ in 0..HALVINGS {
            let middle = (low + high) * 0.5;
            let is_below = contracts_on_warming(middle);
            (low, high) = (is_below.select(middle, low), is_below.select(high, middle));
        }
        stretch.ends[0] = has_maximum.select(low, coldest);
        let colder = Stretch {
            ends: [coldest, low],
            is_anomalous: true,
            ..*stretch
        };
        self.states_on(&colder, has_maximum)
    }

    /// T and δ. A density has no start, since its isobar may have a maximum.
    fn start_on(&self, stretch: &Stretch) -> Option<[Vector; 2]> {
        if stretch.property == Property::Density {
            return None;
        }
        let starts: [[f64; 2]; LANES] = std::array::from_fn(|lane| {
            let point = [stretch.p.0[lane], stretch.target.0[lane]];
            self.start(stretch.property, point, stretch.is_vapour.has(lane))
        });
        let [t, rho] = [0, 1].map(|part| Lanes::gather(&starts, |start| start[part]));
        Some([t, rho / self.engine.reducing_density])
    }

    fn states_on(&self, stretch: &Stretch, wanted: Mask<LANES>) -> Vec<Option<State>> {
        if !wanted.any() {
            return vec![None; LANES];
        }
        let (isotherms, delta) =
            self.engine
                .solve_on_isobar(stretch, wanted, self.start_on(stretch));
        let is_found = Lanes::ZERO.lt(delta);
        let values = self
            .engine
            .values(&isotherms.terms, is_found.select(delta, Lanes::splat(1.0)));
        let state = |lane: usize| {
            let phase = match isotherms.saturation_pressure.0[lane] {
                p_s if p_s.is_nan() => Phase::Supercritical,
                _ if stretch.is_vapour.has(lane) => Phase::Gas,
                _ => Phase::Liquid,
            };
            let mut state = self.assemble(
                phase,
                stretch.p.0[lane],
                values.lane(&isotherms.terms, lane),
            );
            crate::fluid::budget::rate_temperature(&mut state, stretch.property);
            state
        };
        (0..LANES)
            .map(|lane| is_found.has(lane).then(|| state(lane)))
            .collect()
    }
}

fn as_one_of_two(mut state: State) -> State {
    state.notes.insert(Note::TwoStates);
    state
}
