//! Where long formulas break, and that nothing is lost there.

use super::{lay_out, linear, lines};
use crate::document::Math;

fn sum_of(count: usize) -> Math {
    let term = |index: usize| {
        let factors = [
            Math::Number(format!("{index},25")),
            Math::Times,
            Math::upright("ω"),
        ];
        [Math::Operator('+')].into_iter().chain(factors)
    };
    Math::row((0..count).flat_map(term).skip(1))
}

fn texts(math: &Math, room: f64) -> Vec<String> {
    let lines = lines(math, room);
    for line in &lines {
        assert!(lay_out(line, 10.0).width <= 10.0 * room, "{line:?}");
    }
    lines.iter().map(|line| linear(line).text()).collect()
}

#[test]
fn a_long_sum_breaks_at_a_plus_which_both_lines_show() {
    let (sum, lines) = (sum_of(20), texts(&sum_of(20), 30.0));
    assert!(lines.len() > 2);
    for pair in lines.windows(2) {
        assert!(pair[0].ends_with(" + ") && pair[1].starts_with(" + "));
    }
    assert_eq!(lines.concat().replace(" +  + ", " + "), linear(&sum).text());
}

#[test]
fn a_break_inside_brackets_leaves_one_bracket_on_each_side() {
    let product = Math::row([Math::upright("R"), Math::Times, sum_of(10).bracketed()]);
    let lines = texts(&product, 30.0);
    assert!(lines.len() > 1);
    let joined = lines.concat().replace(" +  + ", " + ");
    assert_eq!(joined, linear(&product).text());
}

#[test]
fn a_fraction_too_wide_for_the_line_becomes_a_product() {
    let fraction = Math::Fraction(Box::new([sum_of(12), sum_of(2)]));
    let joined = texts(&fraction, 30.0).concat();
    assert!(joined.ends_with("(0,25·ω + 1,25·ω)−1"), "{joined}");
}

#[test]
fn a_fraction_in_a_line_of_text_keeps_the_next_factor_out_of_its_denominator() {
    let fraction = Math::Fraction(Box::new([Math::upright("π"), sum_of(2)]));
    let product = Math::row([fraction, Math::Times, Math::upright("R")]);
    assert_eq!(linear(&product).text(), "(π/(0,25·ω + 1,25·ω))·R");
}

#[test]
fn cases_on_one_line_do_not_run_together() {
    let case =
        |value: &str, condition: &str| [Math::Number(value.into()), Math::upright(condition)];
    let cases = Math::Cases(vec![case("1", "if χ > 0"), case("0", "otherwise")]);
    assert_eq!(linear(&cases).text(), "{1 if χ > 0; 0 otherwise}");
}
