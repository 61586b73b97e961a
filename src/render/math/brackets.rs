//! Brackets of any height, as lines. A glyph that is scaled up would be too bold.

use std::f64::consts::{FRAC_PI_2, PI};

/// Points on a curve.
const STEPS: u32 = 12;
/// In ems: the space on either side of a bracket.
const MARGIN: f64 = 0.12;

/// The line of a bracket from `top` to `bottom`, and its width with the margins.
pub(super) fn outline(sign: char, [top, bottom]: [f64; 2], em: f64) -> (Vec<[f64; 2]>, f64) {
    let (depth, mut points) = match sign {
        '(' | ')' => (0.28 * em, round(top, bottom)),
        '{' | '}' => (0.42 * em, curly(top, bottom, em)),
        '|' => (0.0, vec![[0.0, top], [0.0, bottom]]),
        _ => (
            0.24 * em,
            vec![[1.0, top], [0.0, top], [0.0, bottom], [1.0, bottom]],
        ),
    };
    let is_closing = matches!(sign, ')' | ']' | '}');
    for [x, _] in &mut points {
        *x = MARGIN * em + depth * if is_closing { 1.0 - *x } else { *x };
    }
    (points, depth + 2.0 * MARGIN * em)
}

/// From 0 to 1.
fn shares() -> impl DoubleEndedIterator<Item = f64> {
    (0..=STEPS).map(|step| f64::from(step) / f64::from(STEPS))
}

/// An opening one, with x as a share of its depth.
fn round(top: f64, bottom: f64) -> Vec<[f64; 2]> {
    // Of an ellipse's half, only this much is drawn, so that the ends do not curl.
    const ARC: f64 = 0.8 * PI;
    let (middle, half) = ((top + bottom) / 2.0, (bottom - top) / 2.0);
    let point = |share: f64| {
        let angle = (share - 0.5) * ARC;
        [
            (1.0 - libm::cos(angle)) / (1.0 - libm::cos(ARC / 2.0)),
            middle + half * libm::sin(angle) / libm::sin(ARC / 2.0),
        ]
    };
    shares().map(point).collect()
}

/// As [`round`]: four quarter turns, joined by two straight lines.
fn curly(top: f64, bottom: f64, em: f64) -> Vec<[f64; 2]> {
    let (middle, turn) = ((top + bottom) / 2.0, (0.35 * em).min((bottom - top) / 4.0));
    let quarter = || shares().map(|share| libm::sincos(share * FRAC_PI_2));
    let hook = quarter().map(|(sin, cos)| [1.0 - 0.5 * sin, top + turn * (1.0 - cos)]);
    let beak = quarter().map(|(sin, cos)| [0.5 * cos, middle - turn * (1.0 - sin)]);
    let upper: Vec<[f64; 2]> = hook.chain(beak).collect();
    let lower = upper.iter().rev().map(|[x, y]| [*x, 2.0 * middle - y]);
    upper.iter().copied().chain(lower).collect()
}
