//! Writing a sheet from top to bottom, and the parts that the user's sheets have in common.

use crate::document::Rich;
use crate::table::Presenter;
use crate::workbook::{Address, Expr, Role, SheetId, Workbook};

/// Where the next row of a sheet goes.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    sheet: SheetId,
    pub row: u32,
    /// The columns that a paragraph takes.
    pub width: usize,
}

impl Pen {
    /// `widths` are those of the sheet's columns, in pixels.
    pub(super) fn new(book: &mut Workbook, sheet: SheetId, widths: &[f64]) -> Self {
        book.sheet(sheet).widths = widths.to_vec();
        Self {
            sheet,
            row: 0,
            width: widths.len(),
        }
    }

    pub(super) fn at(self, column: u16) -> Address {
        Address::new(self.sheet, self.row, column)
    }

    /// Takes a row whose cells are joined, and returns the first of them.
    pub(super) fn across(&mut self, book: &mut Workbook) -> Address {
        let first = self.at(0);
        book.sheet(self.sheet).span(first, self.width);
        self.row += 1;
        first
    }

    pub(super) fn paragraph(&mut self, book: &mut Workbook, text: impl Into<Rich>, role: Role) {
        let first = self.across(book);
        book.words(first, text, role.look());
    }

    /// After an empty row.
    pub(super) fn heading(&mut self, book: &mut Workbook, text: Rich) {
        self.row += 1;
        self.paragraph(book, text, Role::Heading);
    }

    pub(super) fn head(&mut self, book: &mut Workbook, texts: impl IntoIterator<Item = Rich>) {
        for (text, column) in texts.into_iter().zip(0..) {
            book.words(self.at(column), text, Role::Head.look());
        }
        self.row += 1;
    }

    /// The organisation's lines, the title, and on whose authority the figures stand.
    pub(super) fn opening(&mut self, book: &mut Workbook, presenter: Presenter<'_>, title: Rich) {
        for line in &presenter.template.style.heading {
            self.paragraph(book, line.as_str(), Role::Subtitle);
        }
        self.paragraph(book, title, Role::Title);
        self.paragraph(book, presenter.authority(), Role::Subtitle);
    }

    /// Takes a row for the verdict of the self-test, and says under it what the control values cannot prove.
    pub(super) fn banner(&mut self, book: &mut Workbook, presenter: Presenter<'_>) -> Address {
        let banner = self.across(book);
        if let Some(remark) = &presenter.fluid.sources().control_remark {
            self.paragraph(book, presenter.words(remark), Role::SmallText);
        }
        banner
    }

    /// What a printed sheet must say of its figures, and the lines to sign.
    pub(super) fn closing(&mut self, book: &mut Workbook, presenter: Presenter<'_>) {
        for text in presenter.brief_provenance() {
            self.paragraph(book, text, Role::SmallText);
        }
        for line in presenter.template.style.signature_lines() {
            self.row += 1;
            self.paragraph(book, line, Role::Text);
        }
    }
}

/// A label as a formula, with the results of other formulas in its blanks.
pub(super) fn filled(label: &Rich, values: &[(&str, Expr)]) -> Expr {
    let text = label.flat();
    let piece = |piece: &str| match values.iter().find(|(name, _)| *name == piece) {
        Some((_, value)) => value.clone(),
        None => piece.into(),
    };
    let pieces = text.split(['{', '}']).filter(|piece| !piece.is_empty());
    pieces
        .map(piece)
        .reduce(Expr::join)
        .unwrap_or_else(Expr::empty)
}
