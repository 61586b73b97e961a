//! What a publication has besides tables: a title page, annexes, equations and lists.

use super::{Math, Rich};

/// From top to bottom. What is empty is left out.
pub(crate) struct TitlePage {
    pub organisation: Vec<Rich>,
    /// The indices of UDC and ICS, set flush left.
    pub classification: Vec<Rich>,
    pub designation: Rich,
    pub title: Rich,
    pub subtitle: Rich,
    /// On whose authority the figures stand, and that the document is no official one.
    pub statements: Vec<Rich>,
    /// The place and the year, at the foot.
    pub imprint: Vec<Rich>,
}

impl TitlePage {
    /// The shares of the page's height at which the title and the imprint begin.
    pub(crate) const TITLE_TOP: f64 = 0.33;
    pub(crate) const IMPRINT_TOP: f64 = 0.88;
    /// The size of its title against that of an ordinary document's.
    pub(crate) const TITLE_SCALE: f64 = 1.3;
}

/// The head of an annex that begins a page, as the standards set it.
pub(crate) struct AnnexHead {
    /// Such as «Приложение А».
    pub name: Rich,
    /// Such as «(справочное)».
    pub status: Rich,
    pub title: Rich,
}

impl AnnexHead {
    pub(crate) fn line(&self) -> Rich {
        let parts = [&self.name, &self.status, &self.title];
        Rich::join(parts.map(Rich::clone), " ")
    }
}

pub(crate) struct Equation {
    /// The words that lead up to it, and stay on its page.
    pub lead: Rich,
    pub math: Math,
    /// With its brackets.
    pub number: Rich,
    /// «где …», a line for each symbol.
    pub legend: Vec<Item>,
}

/// A paragraph that hangs from a label, such as `[1]`.
pub(crate) struct Item {
    pub label: Rich,
    pub text: Rich,
}

impl Item {
    /// From the margin to the text, in ems.
    pub(crate) const INDENT: f64 = 3.0;

    pub(crate) fn line(&self) -> Rich {
        Rich::join([self.label.clone(), self.text.clone()], " ")
    }
}
