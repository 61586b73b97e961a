//! Whether words or a column of concentrations say that the substance is not pure.

use crate::input::parse_number;
use crate::quantity::has_word;

/// In percent. A substance with more of anything else is a solution.
const MOST_IMPURITY: f64 = 0.1;

const SHARES: &str = "концентрац*|доля|доле*|содержани*|крепост*|чистот*|concentration|fraction|content|purity|strength";
/// These make a concentration of a percentage.
const BASES: &str = "об|масс|мас|мол|pure|vol|mass|weight|wt|mol|mole|abv";
/// A percentage beside these is no concentration.
const OTHER_PERCENTAGES: &str = "влажн*|погрешн*|неопредел*|отклон*|вероятност*|довери*|допуск*|точност*|сухост*|humidity|rh|uncert*|error*|deviat*|confidence|coverage|tolerance|accura*|within|quality";
const SOLUTIONS: &str = "раствор|раствора|растворе|растворы|растворов|водно|водный|водного|водных|смесь|смеси|смесей|aqueous|proof|mixture*|blend*|solutions";
/// Beside these, a mixture is wet vapour.
const PHASES: &str = "пар*|фаз*|двухфазн*|vapo*|phase*|steam";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purity {
    Unstated,
    /// It may still name the impurity.
    Pure,
    Solution,
}

/// The substance's own share, or with `is_of_impurity` another's.
pub(super) fn is_pure(percent: f64, is_of_impurity: bool) -> bool {
    let impurity = if is_of_impurity {
        percent
    } else {
        100.0 - percent
    };
    impurity.abs() <= MOST_IMPURITY * (1.0 + 1e-9)
}

/// As in "mass %".
pub(super) fn names_basis(text: &str) -> bool {
    has_word(text, BASES) && may_be_share(text)
}

/// Whether a percentage under these words may be a concentration.
pub(super) fn may_be_share(text: &str) -> bool {
    !has_word(text, OTHER_PERCENTAGES)
}

/// The humidity that one clause states, in percent.
pub(super) fn humidity_in(clause: &str) -> Option<f64> {
    percentage(clause).filter(|_| has_word(clause, "влажн*|humidity|rh"))
}

/// The concentration that one clause states, in percent. `names_substance` lets a bare percentage be one.
pub(super) fn share_in(clause: &str, names_substance: bool) -> Option<f64> {
    let has_letters = clause.contains(char::is_alphabetic);
    let names_share = has_word(clause, SHARES);
    let is_of_share = names_substance || !has_letters || names_share || names_basis(clause);
    percentage(clause)
        .or_else(|| fraction(clause).filter(|_| names_share && !has_word(clause, PHASES)))
        .filter(|_| is_of_share && may_be_share(clause))
}

/// What one clause says, with `names_substance` as for [`share_in`].
pub(super) fn in_words(clause: &str, names_substance: bool) -> Purity {
    let names_solution =
        has_word(clause, SOLUTIONS) || names_substance && has_word(clause, "solution");
    match share_in(clause, names_substance) {
        Some(percent) if is_pure(percent, percent < 50.0) => Purity::Pure,
        Some(_) => Purity::Solution,
        None if names_solution && !has_word(clause, PHASES) => Purity::Solution,
        None => Purity::Unstated,
    }
}

/// The number that ends «Объемная доля этанола: 0,96», in percent.
fn fraction(clause: &str) -> Option<f64> {
    let last = clause.split_whitespace().last()?.trim_end_matches('.');
    let value = parse_number(last)?.value;
    Some(if value <= 1.0 { 100.0 * value } else { value })
}

/// The number of "96 %" and «96 об. %», or of a row «Концентрация, % | 96».
fn percentage(clause: &str) -> Option<f64> {
    /// In characters, as «масс. » is.
    const MOST_BETWEEN: usize = 6;
    let is_part = |c: char| c.is_ascii_digit() || c == ',' || c == '.';
    let number = |text: &str| Some(parse_number(text.trim_matches([',', '.']))?.value);
    let (before, after) = clause.split_once('%')?;
    let digits = before.trim_end_matches(|c: char| !c.is_ascii_digit());
    let between = &before[digits.len()..];
    // In «Крепость при 20 °С, %» the number is a temperature.
    if !digits.is_empty() && between.chars().count() <= MOST_BETWEEN && !between.contains('°') {
        return number(&digits[digits.trim_end_matches(is_part).len()..]);
    }
    number(after.split_whitespace().last()?)
}
