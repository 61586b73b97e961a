//! Breaking a long formula at an operator, which ends one line and begins the next. Widths are in ems.

use super::lay_out;
use crate::document::Math;

/// A break that leaves less than this share of a line is taken only if there is no other.
const LEAST_FILL: f64 = 0.4;
/// The share of a line that a fraction may take, since the left side stands before it.
const WIDEST_FRACTION: f64 = 0.85;
/// What the left side, the brace and the gap before the conditions take beside the values of cases.
const BESIDE_CASES: f64 = 7.0;
/// The size at which widths are measured, in points: scripts do not shrink in proportion to it.
const USUAL_SIZE: f64 = 10.0;

/// A line may still be wider than `room`, if it has no operator to break at.
pub(in crate::render) fn lines(math: &Math, room: f64) -> Vec<Math> {
    let (mut rest, mut lines) = (loosened(math, room), Vec::new());
    while let Some([head, tail]) = split(&rest, room) {
        lines.push(head);
        rest = tail;
    }
    lines.push(rest);
    lines
}

fn width(math: &Math) -> f64 {
    lay_out(math, USUAL_SIZE).width / USUAL_SIZE
}

/// Rewrites the parts that are too wide and cannot be broken: a fraction becomes (a)(b)⁻¹.
fn loosened(math: &Math, room: f64) -> Math {
    if width(math) <= WIDEST_FRACTION * room {
        return math.clone();
    }
    match math {
        Math::Row(items) => Math::row(items.iter().map(|item| loosened(item, room))),
        Math::Fence { ends, inside } => loosened(inside, room).between(*ends),
        Math::Fraction(parts) => {
            let [above, below] = parts.each_ref().map(|own| loosened(own, room).bracketed());
            let minus_one = Math::Row(vec![Math::Sign('−'), Math::Number("1".into())]);
            Math::Row(vec![above, Math::Times, below.raised(minus_one)])
        }
        Math::Cases(cases) => Math::Cases(broken_cases(cases, room)),
        _ => math.clone(),
    }
}

/// A value's condition stands beside its last line.
fn broken_cases(cases: &[[Math; 2]], room: f64) -> Vec<[Math; 2]> {
    let conditions = cases.iter().map(|[_, condition]| width(condition));
    let own_room = room - BESIDE_CASES - conditions.fold(0.0, f64::max);
    let mut rows = Vec::new();
    for [value, condition] in cases {
        let mut own = lines(value, own_room.max(LEAST_FILL * room));
        let last = own.pop().map(|line| [line, condition.clone()]);
        rows.extend(own.into_iter().map(|line| [line, Math::Row(Vec::new())]));
        rows.extend(last);
    }
    rows
}

/// None if it fits, or cannot be broken.
fn split(math: &Math, room: f64) -> Option<[Math; 2]> {
    let items = math.clone().into_items();
    let mut ends = Vec::new();
    for item in &items {
        ends.push(ends.last().unwrap_or(&0.0) + width(item));
    }
    let sign = width(&Math::Operator('+'));
    ends.last().filter(|whole| **whole > room)?;
    let overflowing = ends.iter().position(|end| *end > room - sign)?;
    let last_place = |is_place: fn(&Math) -> bool, least: f64| {
        let mut places = (1..=overflowing).rev();
        places.find(|at| is_place(&items[*at]) && ends[*at] >= least * room)
    };
    let at_place = |at: usize| at_operator(&items, at);
    let room_inside = room - ends[overflowing] + width(&items[overflowing]);
    last_place(is_between_terms, LEAST_FILL)
        .map(at_place)
        .or_else(|| within(&items, overflowing, room_inside))
        .or_else(|| last_place(is_between_factors, LEAST_FILL).map(at_place))
        .or_else(|| last_place(is_between_terms, 0.0).map(at_place))
        .or_else(|| last_place(is_between_factors, 0.0).map(at_place))
}

fn is_between_terms(item: &Math) -> bool {
    matches!(item, Math::Operator('+' | '−'))
}

fn is_between_factors(item: &Math) -> bool {
    matches!(item, Math::Times | Math::Sign('·'))
}

fn at_operator(items: &[Math], at: usize) -> [Math; 2] {
    let operator = match &items[at] {
        own @ Math::Operator(_) => own.clone(),
        _ => Math::Operator('×'),
    };
    around(items, at, [operator.clone(), operator])
}

/// Breaks inside the brackets or the sum that is item `at`.
fn within(items: &[Math], at: usize, room: f64) -> Option<[Math; 2]> {
    let halves = match &items[at] {
        Math::Fence { ends, inside } => {
            let [head, tail] = split(inside, room - (width(&items[at]) - width(inside)))?;
            [head.between([ends[0], None]), tail.between([None, ends[1]])]
        }
        Math::Sum { limits, body } => {
            let [head, tail] = split(body, room - (width(&items[at]) - width(body)))?;
            let (limits, body) = (limits.clone(), Box::new(head));
            [Math::Sum { limits, body }, tail]
        }
        _ => return None,
    };
    Some(around(items, at, halves))
}

/// Two lines, with these in place of item `at`.
fn around(items: &[Math], at: usize, [head, tail]: [Math; 2]) -> [Math; 2] {
    [
        Math::row(items[..at].iter().cloned().chain([head])),
        Math::row([tail].into_iter().chain(items[at + 1..].iter().cloned())),
    ]
}
