//! The characteristic curves, whose shapes show how an equation behaves beyond its data.

use crate::helmholtz::Helmholtz;
use crate::lanes::{LANES, Lanes, Vector};

/// Steps of δ, from near zero to past the end of every curve.
const DENSITIES: usize = 8 * LANES;
const DENSEST: f64 = 3.6;
/// Steps in ln T, up to this multiple of the critical temperature.
const TEMPERATURES: i32 = 240;
const HOTTEST: f64 = 60.0;
const HALVINGS: usize = 30;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum IdealCurve {
    /// Z = 1.
    Ideal,
    /// (∂Z/∂ρ)_T = 0.
    Boyle,
    /// (∂Z/∂T)_p = 0.
    JouleThomson,
    /// (∂Z/∂T)_ρ = 0.
    Joule,
}

impl IdealCurve {
    pub(crate) const ALL: [Self; 4] = [Self::Ideal, Self::Boyle, Self::JouleThomson, Self::Joule];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Ideal => "ideal",
            Self::Boyle => "boyle",
            Self::JouleThomson => "joule-thomson-inversion",
            Self::Joule => "joule-inversion",
        }
    }
}

impl Helmholtz {
    /// [T, p] at rising densities, whatever the range says. The curve ends at saturation, or where it is lost.
    pub(crate) fn ideal_curve(&self, curve: IdealCurve) -> Vec<[f64; 2]> {
        // The steps shorten towards zero density, where a logarithmic axis stretches them.
        let deltas: Vec<f64> = (1..=DENSITIES)
            .map(|step| DENSEST * (step as f64 / DENSITIES as f64).powi(2))
            .collect();
        let coldest = self.saturation_temperatures[0];
        let ratio = libm::pow(
            HOTTEST * self.engine.critical_temperature() / coldest,
            1.0 / f64::from(TEMPERATURES),
        );
        let temperatures = (0..=TEMPERATURES).map(|step| coldest * libm::pow(ratio, step.into()));
        let steps: Vec<(f64, [f64; 2])> = temperatures.map(|t| (t, self.dome(t))).collect();
        let mut points = Vec::new();
        for chunk in deltas.chunks(LANES) {
            let delta = Lanes::gather(chunk, |delta| *delta);
            let t = self.crossing_temperature(curve, delta, &steps);
            points.extend(
                t.0.into_iter()
                    .zip(self.engine.thermodynamics(t, delta).p.0)
                    .map(<[f64; 2]>::from),
            );
        }
        let is_lost = |[t, p]: &[f64; 2]| !(*t > 0.0 && *p > 0.0);
        points
            .into_iter()
            .skip_while(is_lost)
            .take_while(|point| !is_lost(point))
            .collect()
    }

    /// δ″ and δ′; both zero above the critical temperature.
    fn dome(&self, t: f64) -> [f64; 2] {
        let isotherms = self.engine.isotherms(Lanes::splat(t));
        let [liquid, vapour] = isotherms.saturated_densities().map(|delta| delta.0[0]);
        if isotherms.saturation_pressure.0[0].is_nan() {
            [0.0; 2]
        } else {
            [vapour, liquid]
        }
    }

    /// The first temperature outside the dome at which repulsion gets the better of attraction.
    fn crossing_temperature(
        &self,
        curve: IdealCurve,
        delta: Vector,
        steps: &[(f64, [f64; 2])],
    ) -> Vector {
        let [mut low, mut high] = [Lanes::splat(f64::NAN); 2];
        for &(t, [vapour, liquid]) in steps {
            let excess = self.repulsion(curve, Lanes::splat(t), delta);
            for lane in (0..LANES).filter(|lane| !(vapour..liquid).contains(&delta.0[*lane])) {
                match (high.0[lane].is_nan(), excess.0[lane] < 0.0) {
                    (true, true) => low.0[lane] = t,
                    (true, false) if !low.0[lane].is_nan() => high.0[lane] = t,
                    _ => {}
                }
            }
        }
        for _ in 0..HALVINGS {
            let middle = (low + high) * 0.5;
            let is_below = self.repulsion(curve, middle, delta).lt(Lanes::ZERO);
            (low, high) = (is_below.select(middle, low), is_below.select(high, middle));
        }
        (low + high) * 0.5
    }

    /// Zero on the curve, and above zero on its warm side.
    fn repulsion(&self, curve: IdealCurve, t: Vector, delta: Vector) -> Vector {
        let state = self.engine.thermodynamics(t, delta);
        let rho = delta * self.engine.reducing_density;
        match curve {
            IdealCurve::Ideal => state.p - 1e-3 * self.engine.gas_constant * rho * t,
            IdealCurve::Boyle => rho * state.p_by_rho - state.p,
            IdealCurve::JouleThomson => rho * state.p_by_rho - t * state.p_by_t,
            IdealCurve::Joule => state.p - t * state.p_by_t,
        }
    }
}
