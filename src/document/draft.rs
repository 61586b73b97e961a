//! The parts of a document, and the one place that puts them in order.

use super::blocks::Document;
use super::{Block, Closing, Particulars, Rich, Style, Table, TitlePage};

pub(crate) struct Draft<'a> {
    pub style: &'a Style,
    pub title: Rich,
    /// It stands in place of the title and the subtitles.
    pub title_page: Option<TitlePage>,
    /// Lines under the title.
    pub subtitles: Vec<Rich>,
    /// Only a record has them. Its contents then stand after its results, which must come first.
    pub particulars: Option<Particulars>,
    /// On whose authority the figures stand; every page repeats it.
    pub running_head: Rich,
    pub date: Option<time::Date>,
    /// A short document has no contents, and its closing part is in small type.
    pub has_contents: bool,
    /// Symbols and units; a short document explains them in its closing part instead.
    pub symbols: Option<Table<'a>>,
    /// What stands between the opening and the closing part.
    pub body: Vec<Block<'a>>,
    /// The details of a record. The closing part is then the end of this annex.
    pub annex: Vec<Block<'a>>,
    /// The closing part: method and sources.
    pub method: Vec<Rich>,
    pub method_heading: Rich,
    pub checksums: Vec<Rich>,
}

impl<'a> Draft<'a> {
    pub(crate) fn new(style: &'a Style, title: Rich, running_head: Rich) -> Self {
        Self {
            style,
            title,
            title_page: None,
            subtitles: Vec::new(),
            particulars: None,
            running_head,
            date: None,
            has_contents: false,
            symbols: None,
            body: Vec::new(),
            annex: Vec::new(),
            method: Vec::new(),
            method_heading: style.labels.get("method"),
            checksums: Vec::new(),
        }
    }

    /// Numbers the tables from 1. The annex goes on from the body: a record's «А.2» would be taken for the standard's.
    pub(crate) fn number_tables(&mut self) {
        let blocks = self.body.iter_mut().chain(&mut self.annex);
        let tables = blocks.filter_map(|block| match block {
            Block::Table(table) | Block::TableWithChart(table, _) => Some(table),
            _ => None,
        });
        for (table, number) in tables.zip(1_usize..) {
            table.number = number.to_string();
        }
    }

    pub(crate) fn finish(self) -> Document<'a> {
        let labels = &self.style.labels;
        let mut blocks = vec![Block::Letterhead];
        if let Some(page) = self.title_page {
            blocks.push(Block::TitlePage(page));
        } else {
            blocks.push(Block::Title(self.title.clone()));
            blocks.extend(self.subtitles.into_iter().map(Block::Subtitle));
        }
        let is_record = self.particulars.is_some();
        blocks.extend(self.particulars.map(Block::Particulars));
        blocks.extend((self.has_contents && !is_record).then_some(Block::Contents));
        if let Some(symbols) = self.symbols {
            blocks.extend([Block::Heading(labels.get("symbols")), Block::Table(symbols)]);
        }
        blocks.extend(self.body);
        blocks.extend((self.has_contents && is_record).then_some(Block::Contents));
        if !self.annex.is_empty() {
            blocks.push(Block::Annex(labels.get("annex")));
            blocks.extend(self.annex);
        }
        let closing = Closing {
            paragraphs: self.method,
            checksums: self.checksums,
            is_small: !self.has_contents,
        };
        blocks.extend([
            Block::Heading(self.method_heading),
            Block::Closing(closing),
            Block::Signatures,
        ]);
        Document {
            style: self.style,
            title: self.title,
            running_head: self.running_head,
            date: self.date,
            blocks,
        }
    }
}
