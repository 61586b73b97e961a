//! Every root of a function of one variable on an interval.

use crate::lanes::{LANES, Lanes, Vector};

/// The first look at the function takes so many points.
const NODES: usize = 3 * LANES;
/// The share of the interval at which a node beside each end shows the slope there.
const BESIDE_END: f64 = 1e-6;
/// Each narrows a root's interval fifteenfold, after which a chord is exact to the last digits.
const ROOT_ZOOMS: usize = 5;
/// Each narrows a turning point's interval sevenfold.
const TURN_ZOOMS: usize = 8;
/// The share of the target within which rounding hides the difference from it.
const DUST: f64 = 1e-12;

/// An x, and by how much the function there exceeds the target.
type Node = (f64, f64);

struct Excess<F> {
    function: F,
    target: f64,
}

/// The values of x at which `function` is `target`, rising. They are sought from `low` to `high`, and within
/// `margins` beyond those. Two turning points that are closer than a fortieth of the interval may be missed.
pub(super) fn roots(
    function: impl Fn(Vector) -> Vector,
    target: f64,
    [low, high]: [f64; 2],
    margins: [f64; 2],
) -> Vec<f64> {
    let excess = Excess { function, target };
    let (beside, inner) = (BESIDE_END * (high - low), NODES - 5);
    let mut places = vec![low - margins[0], low, low + beside];
    places.extend((1..inner).map(|step| low + (high - low) * step as f64 / inner as f64));
    places.extend([high - beside, high, high + margins[1]]);
    places.dedup();
    let mut nodes: Vec<Node> = places
        .chunks(LANES)
        .flat_map(|some| excess.at(some))
        .collect();

    // Two roots can hide between two nodes, but only on either side of a turning point.
    let turns = nodes.windows(3).filter(|three| turns_in(three));
    let turns: Vec<Node> = turns.map(|three| excess.turning_point(three)).collect();
    nodes.extend(turns);
    nodes.sort_by(|one, other| one.0.total_cmp(&other.0));
    nodes.dedup_by_key(|(x, _)| *x);

    let sign = |(_, y): Node| {
        if y.abs() <= DUST * target.abs() {
            0.0
        } else {
            y.signum()
        }
    };
    let mut found = Vec::new();
    for (index, &node) in nodes.iter().enumerate() {
        if sign(node) == 0.0 {
            found.push(node.0);
        } else if let Some(&next) = nodes
            .get(index + 1)
            .filter(|next| sign(**next) == -sign(node))
        {
            found.push(excess.root_between([node, next]));
        }
    }
    found
}

fn turns_in(three: &[Node]) -> bool {
    (three[1].1 - three[0].1) * (three[2].1 - three[1].1) < 0.0
}

impl<F: Fn(Vector) -> Vector> Excess<F> {
    fn at(&self, places: &[f64]) -> Vec<Node> {
        let values = (self.function)(Lanes::gather(places, |x| *x)) - self.target;
        places.iter().copied().zip(values.0).collect()
    }

    /// A node for each lane, evenly from `low` to `high`.
    fn across(&self, low: f64, high: f64) -> Vec<Node> {
        let mut places: [f64; LANES] =
            std::array::from_fn(|lane| low + (high - low) * lane as f64 / (LANES - 1) as f64);
        places[LANES - 1] = high;
        self.at(&places)
    }

    fn root_between(&self, mut ends: [Node; 2]) -> f64 {
        for _ in 0..ROOT_ZOOMS {
            let nodes = self.across(ends[0].0, ends[1].0);
            if let Some(pair) = nodes.windows(2).find(|pair| pair[0].1 * pair[1].1 <= 0.0) {
                ends = [pair[0], pair[1]];
            }
        }
        let [(x_0, y_0), (x_1, y_1)] = ends;
        if y_0 == y_1 {
            x_0
        } else {
            x_0 + (x_1 - x_0) * y_0 / (y_0 - y_1)
        }
    }

    fn turning_point(&self, three: &[Node]) -> Node {
        let mut around = three.to_vec();
        for _ in 0..TURN_ZOOMS {
            let nodes = self.across(around[0].0, around[2].0);
            match nodes.windows(3).find(|three| turns_in(three)) {
                Some(closer) => around = closer.to_vec(),
                None => break,
            }
        }
        around[1]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_roots(function: impl Fn(Vector) -> Vector, target: f64, expected: &[f64]) {
        let found = roots(function, target, [0.0, 100.0], [0.0, 0.1]);
        let is_near = |(one, other): (&f64, &f64)| (one - other).abs() < 1e-8;
        assert!(
            found.len() == expected.len() && found.iter().zip(expected).all(is_near),
            "{found:?}"
        );
    }

    #[test]
    fn roots_close_to_a_peak_are_told_apart_wherever_it_lies() {
        for peak in [0.3, 41.0, 78.77, 99.8] {
            let arch = |x: Vector| 10.0 - (x - peak) * (x - peak);
            assert_roots(arch, 10.0 - 1e-4, &[peak - 0.01, peak + 0.01]);
            assert_roots(arch, 10.001, &[]);
        }
    }

    #[test]
    fn an_end_is_a_root_and_only_a_margin_reaches_beyond_it() {
        let line = |x: Vector| x + 1.0;
        assert_roots(line, 1.0, &[0.0]);
        assert_roots(line, 0.95, &[]);
        assert_roots(line, 101.05, &[100.05]);
        assert_roots(line, 101.2, &[]);
    }

    #[test]
    fn a_cubic_has_its_three_roots() {
        assert_roots(
            |x| (x - 10.0) * (x - 55.5) * (x - 90.0) + 7.0,
            7.0,
            &[10.0, 55.5, 90.0],
        );
    }
}
