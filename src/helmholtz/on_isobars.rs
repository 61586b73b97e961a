//! States from a pressure and an enthalpy, entropy or density.
//!
//! The saturated phases at that pressure say whether the target is liquid, wet vapour or gas. That leaves
//! a segment of the isobar on which the property is monotonic, and `engine/isobar.rs` searches it.

use super::Helmholtz;
use super::engine::IsobarSegment;
use crate::lanes::{LANES, Lanes, Mask, Vector};
use crate::quantity::{Phase, Property};
use crate::state::{Note, State, wet_vapour};
use crate::uncertainty;

/// Halvings that find the temperature of greatest density to its last bits.
const HALVINGS: usize = 45;

/// Where on its isobar a target lies.
#[derive(Clone, Copy)]
struct Side {
    ends: [f64; 2],
    is_vapour: bool,
    /// The quality, if the target is that of a saturated phase or of wet vapour.
    quality: Option<f64>,
}

impl Helmholtz {
    /// Each point is a pressure in range and a value of `property`.
    pub(super) fn on_isobars(
        &self,
        property: Property,
        points: &[[f64; 2]],
        emit: &mut dyn FnMut(&[State]),
    ) {
        // Many points share an isobar, so each boiling point is found once.
        let mut pressures: Vec<f64> = points.iter().map(|[p, _]| *p).collect();
        pressures.retain(|p| self.can_boil_at(*p));
        pressures.sort_by(f64::total_cmp);
        pressures.dedup();
        let mut saturated = Vec::with_capacity(pressures.len());
        self.saturated_by_pressure(&pressures, &mut |phases| saturated.push(*phases));

        let phases_at = |[p, _]: &[f64; 2]| {
            let place = pressures.binary_search_by(|known| known.total_cmp(p));
            place.ok().map(|place| &saturated[place])
        };
        for chunk in points.chunks(LANES) {
            let phases: Vec<_> = chunk.iter().map(phases_at).collect();
            self.solve_chunk(property, chunk, &phases, emit);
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
        emit: &mut dyn FnMut(&[State]),
    ) {
        let sides: Vec<Side> = chunk
            .iter()
            .zip(saturated)
            .map(|(point, phases)| self.side(property, *point, *phases))
            .collect();
        let mut segment = IsobarSegment {
            property,
            target: Lanes::gather(chunk, |point| point[1]),
            p: Lanes::gather(chunk, |point| point[0]),
            ends: [0, 1].map(|end| Lanes::gather(&sides, |side| side.ends[end])),
            is_vapour: Mask::gather(&sides, |side| side.is_vapour),
            is_anomalous: false,
        };
        let colder = self.split_at_greatest_density(&mut segment);
        let main = self.states_on(
            &segment,
            Mask::gather(&sides, |side| side.quality.is_none()),
        );

        for (lane, (side, [p, target])) in sides.iter().zip(chunk).enumerate() {
            let wet = side
                .quality
                .zip(saturated[lane])
                .map(|(x, phases)| wet_vapour::of(phases, x, property));
            let cold = colder.get(lane).copied().flatten();
            let cold = cold.filter(|state| state.phase != Phase::Solid);
            match (cold, wet.or(main[lane])) {
                (Some(cold), Some(warm)) => emit(&[cold, warm].map(as_one_of_two)),
                (Some(state), None) | (None, Some(state)) => emit(&[state]),
                (None, None) => {
                    let rho = if property == Property::Density {
                        *target
                    } else {
                        f64::NAN
                    };
                    emit(&[State::outside_range([f64::NAN, *p, rho])]);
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
        let (boiling, x) = (phases[0].t(), wet_vapour::quality(phases, property, target));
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

    /// Takes off the segment its part below the greatest density, and gives the states on that part.
    fn split_at_greatest_density(&self, segment: &mut IsobarSegment) -> Vec<Option<State>> {
        if segment.property != Property::Density {
            return Vec::new();
        }
        // Cold water contracts on warming, so one density can have two temperatures on an isobar.
        let contracts_on_warming = |t: Vector| {
            let delta = self.engine.density_on_side(t, segment.p, segment.is_vapour);
            self.engine.thermodynamics(t, delta).p_by_t.lt(Lanes::ZERO)
        };
        let [coldest, hottest] = segment.ends;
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
        segment.ends[0] = has_maximum.select(low, coldest);
        let colder = IsobarSegment {
            ends: [coldest, low],
            is_anomalous: true,
            ..*segment
        };
        self.states_on(&colder, has_maximum)
    }

    /// A first guess of T and δ. There is none if the target is a density, whose isobar may have a maximum.
    fn start_on(&self, segment: &IsobarSegment) -> Option<[Vector; 2]> {
        if segment.property == Property::Density {
            return None;
        }
        let starts: [[f64; 2]; LANES] = std::array::from_fn(|lane| {
            let point = [segment.p.0[lane], segment.target.0[lane]];
            self.start(segment.property, point, segment.is_vapour.has(lane))
        });
        let [t, rho] = [0, 1].map(|part| Lanes::gather(&starts, |start| start[part]));
        Some([t, rho / self.engine.reducing_density])
    }

    /// The state in each wanted lane; none where the segment does not reach the target.
    fn states_on(&self, segment: &IsobarSegment, wanted: Mask<LANES>) -> Vec<Option<State>> {
        if !wanted.any() {
            return vec![None; LANES];
        }
        let (isotherms, delta) =
            self.engine
                .solve_on_isobar(segment, wanted, self.start_on(segment));
        let is_found = Lanes::ZERO.lt(delta);
        let values = self
            .engine
            .values(&isotherms.terms, is_found.select(delta, Lanes::splat(1.0)));
        let state = |lane: usize| {
            let phase = match isotherms.saturation_pressure.0[lane] {
                p_s if p_s.is_nan() => Phase::Supercritical,
                _ if segment.is_vapour.has(lane) => Phase::Gas,
                _ => Phase::Liquid,
            };
            let mut state = self.assemble(
                phase,
                segment.p.0[lane],
                values.lane(&isotherms.terms, lane),
            );
            uncertainty::rate_temperature(&mut state, segment.property);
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
