//! Formulas in each format. All of them break a long one at the same places, by its width in the PDF's font.

mod boxes;
mod brackets;
mod breaking;
mod linear;
mod mathml;
mod omml;
#[cfg(test)]
mod tests;

pub(super) use boxes::{Laid, lay_out};
pub(super) use breaking::lines;
pub(super) use linear::linear;
pub(super) use mathml::mathml;
pub(super) use omml::omml;
