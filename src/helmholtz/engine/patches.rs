//! Where Newton's method for the density starts: polynomials in T and p over small cells.
//!
//! A cell's polynomial passes through 8 × 8 bracketed roots, and is made when a state first falls
//! in the cell. The cells are fixed, so a guess never depends on which states came before it.
//! A cell that touches the saturation line or bends too sharply has none.

use std::f64::consts::PI;
use std::ops::{Add, Mul, Sub};
use std::sync::OnceLock;

use super::{Brackets, Engine, LANES, Lanes, Width};

/// The nodes along each side of a cell.
const NODES: usize = 8;
/// A cell is all the numbers that share an exponent and so many leading bits: 2–3 % of T, 7–12 % of p.
const TEMPERATURE_BITS: u32 = 5;
const PRESSURE_BITS: u32 = 3;
/// In MPa. Thinner states are rare, and are bracketed.
const LEAST_PRESSURE: f64 = 1e-9;
/// The most that a polynomial's last terms may be, as a share of δ, for Newton's method to be sure of it.
const ROUGHEST: f64 = 1e-6;

/// The cells of T or of p, each with what is made for it on first use.
struct Cells<T> {
    bits: u32,
    range: [f64; 2],
    made: Vec<OnceLock<Option<Box<T>>>>,
}

/// The cells of one narrow band of temperatures.
struct Band {
    temperatures: [f64; NODES],
    /// Each temperature is in two lanes.
    brackets: Brackets,
    patches: Cells<Patch>,
}

/// The polynomial δ(T, p) of one cell.
struct Patch {
    pressures: [f64; NODES],
    /// Newton's divided differences of δ, by the order in T and then in p.
    differences: [Lanes<NODES>; NODES],
    is_vapour: bool,
}

/// Every cell of a fluid, by temperature and then by pressure. Threads and clones of the fluid share them.
pub(super) struct Patches(Cells<Band>);

/// A δ on the true branch of its isotherm.
#[derive(Clone, Copy)]
pub(crate) struct Guess {
    pub delta: f64,
    /// Whether it lies below the saturation pressure, if there is one.
    pub is_vapour: bool,
    /// Whether it is the root already.
    pub is_exact: bool,
}

impl Guess {
    const NONE: Self = Self {
        delta: f64::NAN,
        is_vapour: false,
        is_exact: false,
    };
}

impl Patches {
    pub(super) fn new(temperatures: [f64; 2]) -> Self {
        Self(Cells::new(TEMPERATURE_BITS, temperatures))
    }
}

impl Patch {
    /// Points on one isotherm share the polynomial's part in T; others go through it in lanes. Both ways
    /// do the same operations for a state, so they give the same bits.
    #[inline(always)]
    fn add_guesses(&self, band: &Band, points: &[[f64; 2]], guesses: &mut Vec<Guess>) {
        let guess = |delta: f64| Guess {
            delta,
            is_vapour: self.is_vapour,
            is_exact: false,
        };
        let (width, t) = (Width::chosen(), points[0][0]);
        if points.iter().all(|point| point[0] == t) {
            let Lanes(differences) = width.run(
                #[inline(always)]
                || newton_form(&band.temperatures, t, &self.differences),
            );
            guesses.extend(
                points
                    .iter()
                    .map(|[_, p]| guess(newton_form(&self.pressures, *p, &differences))),
            );
        } else {
            for chunk in points.chunks(NODES) {
                let Lanes(deltas) = width.run(
                    #[inline(always)]
                    || self.in_lanes(band, chunk),
                );
                guesses.extend(deltas[..chunk.len()].iter().map(|delta| guess(*delta)));
            }
        }
    }

    /// δ at a few points that differ in T.
    #[inline(always)]
    fn in_lanes(&self, band: &Band, points: &[[f64; 2]]) -> Lanes<NODES> {
        let t: Lanes<NODES> = Lanes::gather(points, |point| point[0]);
        let p: Lanes<NODES> = Lanes::gather(points, |point| point[1]);
        let mut differences = [Lanes::ZERO; NODES];
        for (in_p, difference) in differences.iter_mut().enumerate() {
            let mut by_t = [Lanes::ZERO; NODES];
            for (lanes, row) in by_t.iter_mut().zip(&self.differences) {
                *lanes = Lanes::splat(row.0[in_p]);
            }
            *difference = newton_form(&band.temperatures, t, &by_t);
        }
        newton_form(&self.pressures, p, &differences)
    }
}

/// The polynomial with these divided differences at `x`. Either may be numbers or lanes.
#[inline(always)]
fn newton_form<X, D>(nodes: &[f64; NODES], x: X, differences: &[D; NODES]) -> D
where
    X: Copy + Sub<f64, Output = X>,
    D: Copy + Mul<X, Output = D> + Add<Output = D>,
{
    let mut sum = differences[NODES - 1];
    for order in (0..NODES - 1).rev() {
        sum = sum * (x - nodes[order]) + differences[order];
    }
    sum
}

impl<T> Cells<T> {
    fn new(bits: u32, range: [f64; 2]) -> Self {
        let [first, last] = range.map(|edge| cell_of(edge, bits));
        Self {
            bits,
            range,
            made: (first..=last).map(|_| OnceLock::new()).collect(),
        }
    }

    /// `make` gets the nodes of the cell that holds `value`.
    #[inline(always)]
    fn get(&self, value: f64, make: impl FnOnce([f64; NODES]) -> Option<T>) -> Option<&T> {
        let cell = cell_of(value, self.bits);
        let index = cell.wrapping_sub(cell_of(self.range[0], self.bits));
        let made = self.made.get(usize::try_from(index).ok()?)?;
        made.get_or_init(|| make(self.nodes(cell)?).map(Box::new))
            .as_deref()
    }

    /// Chebyshev's, with both edges among them. None if the range barely enters the cell.
    fn nodes(&self, cell: u64) -> Option<[f64; NODES]> {
        let [low, high] = [cell, cell + 1].map(|cell| f64::from_bits(cell << (52 - self.bits)));
        let (low, high) = (low.max(self.range[0]), high.min(self.range[1]));
        let share = |node: usize| 0.5 - 0.5 * libm::cos(PI * node as f64 / (NODES - 1) as f64);
        (high - low > 1e-4 * high)
            .then(|| std::array::from_fn(|node| low + (high - low) * share(node)))
    }
}

/// The sign, the exponent and the first `bits` of a double's 52, which number cells evenly in its logarithm.
#[inline(always)]
fn cell_of(value: f64, bits: u32) -> u64 {
    value.to_bits() >> (52 - bits)
}

impl Engine {
    /// A guess for each [T, p], with not-a-number for δ where the state must be bracketed.
    pub(crate) fn guesses(&self, points: &[[f64; 2]]) -> Vec<Guess> {
        let place = |&[t, p]: &[f64; 2]| (cell_of(t, TEMPERATURE_BITS), cell_of(p, PRESSURE_BITS));
        let mut guesses = Vec::with_capacity(points.len());
        for run in points.chunk_by(|one, next| place(one) == place(next)) {
            let [t, p] = run[0];
            match self.cell(t, p) {
                Some((band, patch)) => patch.add_guesses(band, run, &mut guesses),
                None => guesses.extend(run.iter().map(|_| Guess::NONE)),
            }
        }
        guesses
    }

    #[inline(always)]
    fn cell(&self, t: f64, p: f64) -> Option<(&Band, &Patch)> {
        let band = self.patches.0.get(t, |nodes| Some(self.band(nodes)))?;
        let patch = band.patches.get(p, |nodes| self.patch(band, nodes))?;
        Some((band, patch))
    }

    fn band(&self, temperatures: [f64; NODES]) -> Band {
        let t = Lanes(std::array::from_fn(|lane| temperatures[lane % NODES]));
        Band {
            temperatures,
            brackets: self.brackets(t),
            patches: Cells::new(PRESSURE_BITS, [LEAST_PRESSURE, self.max_pressure]),
        }
    }

    /// None if the cell may hold the saturation line, or a polynomial does not fit it well enough.
    fn patch(&self, band: &Band, pressures: [f64; NODES]) -> Option<Patch> {
        let is_vapour = self.side_of_cell(band, &pressures)?;
        // By p and then by T.
        let mut roots = [[0.0; NODES]; NODES];
        let rows = roots.chunks_mut(LANES / NODES);
        for (rows, pressures) in rows.zip(pressures.chunks(LANES / NODES)) {
            let p = Lanes(std::array::from_fn(|lane| pressures[lane / NODES]));
            let delta = self.reduced_density(&band.brackets, p);
            rows.as_flattened_mut().copy_from_slice(&delta.0);
        }
        let by_t = divided_differences(&band.temperatures, roots);
        let differences = divided_differences(&pressures, transposed(by_t));
        let last_terms = by_t
            .iter()
            .map(|isobar| last_term(&band.temperatures, isobar))
            .sum::<f64>()
            + last_term(&pressures, &differences[0]);
        // A root that was not found makes this false too.
        (last_terms < ROUGHEST * roots[0][0]).then_some(Patch {
            pressures,
            differences: differences.map(Lanes),
            is_vapour,
        })
    }

    /// Whether the whole cell is vapour; none if the saturation line may pass through it.
    fn side_of_cell(&self, band: &Band, pressures: &[f64; NODES]) -> Option<bool> {
        let boiling = &band.brackets.isotherms.saturation_pressure.0;
        let (coldest, warmest) = (boiling[0], boiling[NODES - 1]);
        let highest_boiling = if warmest.is_nan() {
            self.critical_pressure()
        } else {
            warmest
        };
        if coldest.is_nan() || pressures[0] > highest_boiling {
            Some(false)
        } else {
            (pressures[NODES - 1] < coldest).then_some(true)
        }
    }
}

type Square = [[f64; NODES]; NODES];

fn transposed(rows: Square) -> Square {
    std::array::from_fn(|column| rows.map(|row| row[column]))
}

/// Those of each row. The rows go together, one in each lane.
fn divided_differences(nodes: &[f64; NODES], rows: Square) -> Square {
    let mut values = transposed(rows).map(Lanes);
    for order in 1..NODES {
        for node in (order..NODES).rev() {
            values[node] =
                (values[node] - values[node - 1]) / Lanes::splat(nodes[node] - nodes[node - order]);
        }
    }
    transposed(values.map(|lanes| lanes.0))
}

/// The size of a polynomial's last Chebyshev term, which exceeds its error.
fn last_term(nodes: &[f64; NODES], differences: &[f64; NODES]) -> f64 {
    let quarter = (nodes[NODES - 1] - nodes[0]) / 4.0;
    (1..NODES).fold(2.0 * differences[NODES - 1].abs(), |size, _| size * quarter)
}
