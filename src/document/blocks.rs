//! A document: one ordered list of blocks, which every renderer walks.

use super::{AnnexHead, Chart, Diagram, Equation, Item, Labels, Rich, Style, Table, TitlePage};

pub(crate) struct Document<'a> {
    pub style: &'a Style,
    /// For the file's properties and the margins of its pages.
    pub title: Rich,
    /// On whose authority the figures stand; every page repeats it.
    pub running_head: Rich,
    pub date: Option<time::Date>,
    pub blocks: Vec<Block<'a>>,
}

/// Renderers number the charts and diagrams, from 1 and in this order.
pub(crate) enum Block<'a> {
    /// The logo and the organisation's lines, which the style holds.
    Letterhead,
    /// In place of the title and the subtitles. The contents follow it, on a page of their own.
    TitlePage(TitlePage),
    Title(Rich),
    Subtitle(Rich),
    Particulars(Particulars),
    /// A list of the headings, numbered tables and diagrams.
    Contents,
    Heading(Rich),
    /// The heading of a record's annex.
    Annex(Rich),
    /// The headings of a publication, each with its number or letter.
    Section(Rich),
    Subsection(Rich),
    LetteredAnnex(AnnexHead),
    Paragraph(Rich),
    Equation(Equation),
    Bibliography(Vec<Item>),
    Table(Table<'a>),
    Chart(Chart),
    /// A table with a small chart, which stays with it.
    TableWithChart(Table<'a>, Chart),
    /// It takes a page.
    Diagram(Diagram),
    Closing(Closing),
    /// The lines to sign, which the style holds.
    Signatures,
}

/// What the first page of a record says of the thing tested and of the programs.
pub(crate) struct Particulars {
    pub lines: Vec<Rich>,
    /// They are set in the type of notes.
    pub checksums: Vec<Rich>,
}

/// The method, the sources and the checksums of the inputs.
pub(crate) struct Closing {
    pub paragraphs: Vec<Rich>,
    /// They never start a page.
    pub checksums: Vec<Rich>,
    /// Whether it is set in the type of notes, as in a short document.
    pub is_small: bool,
}

impl Closing {
    /// Of its type, in points.
    pub(crate) fn size(&self, style: &Style) -> f64 {
        if self.is_small {
            style.sizes.notes
        } else {
            style.sizes.table
        }
    }
}

impl<'a> Document<'a> {
    pub(crate) fn tables(&self) -> impl Iterator<Item = &Table<'a>> {
        self.blocks.iter().filter_map(Block::table)
    }

    pub(crate) fn has_title_page(&self) -> bool {
        let mut blocks = self.blocks.iter();
        blocks.any(|block| matches!(block, Block::TitlePage(_)))
    }

    /// Whether its line in the contents stands under that of a section or an annex.
    pub(crate) fn is_nested_in_contents(&self, block: &Block<'_>) -> bool {
        let is_top = |own: &Block<'_>| matches!(own, Block::Section(_) | Block::LetteredAnnex(_));
        !is_top(block) && !matches!(block, Block::Heading(_)) && self.blocks.iter().any(is_top)
    }

    /// Each block, with the number that its chart or diagram has if it holds one.
    pub(crate) fn walk(&self) -> impl Iterator<Item = (&Block<'a>, usize)> {
        self.blocks.iter().scan(0, |figures, block| {
            *figures += usize::from(block.chart().is_some());
            Some((block, *figures))
        })
    }
}

impl<'a> Block<'a> {
    pub(crate) fn table(&self) -> Option<&Table<'a>> {
        match self {
            Self::Table(table) | Self::TableWithChart(table, _) => Some(table),
            _ => None,
        }
    }

    pub(crate) fn chart(&self) -> Option<&Chart> {
        match self {
            Self::Chart(chart) | Self::TableWithChart(_, chart) => Some(chart),
            Self::Diagram(diagram) => Some(&diagram.chart),
            _ => None,
        }
    }

    /// Its line in the contents, if it has one. `figure` is the number that [`Document::walk`] gives.
    pub(crate) fn contents_line(&self, labels: &Labels, figure: usize) -> Option<Rich> {
        match self {
            Self::Heading(text)
            | Self::Annex(text)
            | Self::Section(text)
            | Self::Subsection(text) => Some(text.clone()),
            Self::LetteredAnnex(head) => Some(head.line()),
            Self::Diagram(diagram) => Some(diagram.chart.caption(labels, figure)),
            _ => self
                .table()
                .filter(|table| table.is_numbered())
                .map(|table| table.caption(labels, "sheet_table")),
        }
    }
}
