//! The built-in words of documents. `*x*` is italic, `_{x}` an index and `^{x}` an exponent; `{name}` is filled in.

mod attest;
mod calculator;
mod check;
mod fit;
mod fluid;
mod pages;
mod publication;
mod records;
mod tables;
mod verify;

use crate::message::Wording;

/// Pairs of a label and its fallback. A template that replaces only the fallback changes the label too, so older
/// templates keep their wording.
pub(super) const INHERITED: [(&str, &str); 3] = [
    ("reference_value", "computed"),
    ("mean_error", "bias"),
    ("largest_error", "largest_deviation"),
];

/// Those that a template may replace. Users' files hold their keys, so a key never changes.
pub(super) fn replaceable() -> impl Iterator<Item = &'static Wording> {
    [
        tables::REPLACEABLE,
        pages::REPLACEABLE,
        fluid::REPLACEABLE,
        records::REPLACEABLE,
        attest::REPLACEABLE,
        verify::REPLACEABLE,
        check::REPLACEABLE,
        fit::REPLACEABLE,
        publication::REPLACEABLE,
    ]
    .into_iter()
    .flatten()
}

/// Those that no template can replace, since they say what the figures are.
pub(super) fn fixed() -> impl Iterator<Item = &'static Wording> {
    [
        tables::FIXED,
        pages::FIXED,
        fluid::FIXED,
        records::FIXED,
        attest::FIXED,
        verify::FIXED,
        check::FIXED,
        fit::FIXED,
        calculator::FIXED,
    ]
    .into_iter()
    .flatten()
}

#[test]
fn labels_are_translated() {
    crate::message::catalogue::assert_translated(replaceable().chain(fixed()));
}
