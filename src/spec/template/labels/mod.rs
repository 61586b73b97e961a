//! The built-in words of documents. `*x*` is italic, `_{x}` an index and `^{x}` an exponent; `{name}` is filled in.

mod check;
mod fit;
mod fluid;
mod pages;
mod tables;
mod verify;

use crate::message::Wording;

/// Those that a template may replace. Users' files hold their keys, so a key never changes.
pub(super) fn replaceable() -> impl Iterator<Item = &'static Wording> {
    [
        tables::REPLACEABLE,
        pages::REPLACEABLE,
        fluid::REPLACEABLE,
        verify::REPLACEABLE,
        check::REPLACEABLE,
        fit::REPLACEABLE,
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
        verify::FIXED,
        check::FIXED,
        fit::FIXED,
    ]
    .into_iter()
    .flatten()
}

#[test]
fn labels_are_translated() {
    crate::message::catalogue::assert_translated(replaceable().chain(fixed()));
}
