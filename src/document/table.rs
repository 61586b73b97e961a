//! A table for people: heads, rows and notes. Its rows arrive in bounded blocks.

use super::{Figure, Labels, Rich};
use crate::error::Result;

/// The footnotes that something refers to: bit n is `Table::footnotes[n]`.
pub(crate) type Marks = u32;

pub(crate) struct Table<'a> {
    /// Empty for a table with no caption.
    pub number: String,
    pub title: Rich,
    pub columns: Vec<Column>,
    /// How many leading columns are arguments, which each part of a wide table repeats.
    pub keys: usize,
    /// A head over all the other columns.
    pub span: Option<(Rich, Marks)>,
    pub rows: Box<dyn RowSource + 'a>,
    /// A lower bound, known before any row is made.
    pub least_lines: usize,
    /// Printed where they are referred to.
    pub footnotes: Vec<Footnote>,
    /// Always printed.
    pub notes: Vec<Rich>,
    /// Whether the rows may be sorted and filtered.
    pub is_list: bool,
    /// Whether its rows may run down several panels side by side, if the page is wide enough.
    pub has_panels: bool,
    /// Whether it moves to a new page if it then needs no second one.
    pub is_kept_whole: bool,
}

impl<'a> Table<'a> {
    pub(crate) const MOST_PANELS: usize = 4;

    pub(crate) fn new(columns: Vec<Column>, rows: impl RowSource + 'a) -> Self {
        Self {
            number: String::new(),
            title: Rich::default(),
            columns,
            keys: 1,
            span: None,
            rows: Box::new(rows),
            least_lines: 0,
            footnotes: Vec::new(),
            notes: Vec::new(),
            is_list: false,
            has_panels: false,
            is_kept_whole: false,
        }
    }

    pub(crate) fn is_numbered(&self) -> bool {
        !self.number.is_empty()
    }

    /// The marks in the head of the keys and of these columns.
    pub(crate) fn head_marks(&self, columns: std::ops::Range<usize>) -> Marks {
        let columns = self.columns[..self.keys]
            .iter()
            .chain(&self.columns[columns]);
        columns.fold(
            self.span.as_ref().map_or(0, |(_, marks)| *marks),
            |all, column| all | column.marks,
        )
    }

    /// A label that holds the table's number.
    pub(crate) fn label(&self, labels: &Labels, key: &str) -> Rich {
        labels.fill(key, &[("number", self.number.as_str().into())])
    }

    /// What stands over a later part of the table.
    pub(crate) fn continuation(&self, labels: &Labels, is_last: bool) -> Rich {
        let key = if is_last {
            "table_ended"
        } else {
            "table_continued"
        };
        self.label(labels, key).italic()
    }

    /// The number under the label `key`, then the title.
    pub(crate) fn caption(&self, labels: &Labels, key: &str) -> Rich {
        Rich::join([self.label(labels, key), self.title.clone()], " — ")
    }
}

pub(crate) trait RowSource: Sync {
    /// Gives the rows in order. It may be called again.
    fn stream(&self, sink: &mut dyn FnMut(Vec<Row>) -> Result<()>) -> Result<()>;
}

impl RowSource for Vec<Row> {
    fn stream(&self, sink: &mut dyn FnMut(Vec<Row>) -> Result<()>) -> Result<()> {
        sink(self.clone())
    }
}

#[derive(Clone, Default)]
pub(crate) struct Column {
    pub symbol: Rich,
    /// Set under the symbol, after a comma.
    pub unit: Rich,
    /// A number that is the head, as in a matrix.
    pub value: Option<Figure>,
    /// The head of the second line of each entry, or the column's one uncertainty: "δρ = 0,20 %".
    pub under: Rich,
    pub marks: Marks,
    /// Whether a wide table should keep it beside the column before.
    pub follows: bool,
    /// Whether it holds prose, which is set flush left and wrapped.
    pub is_prose: bool,
}

impl Column {
    pub(crate) fn new(symbol: Rich) -> Self {
        Self {
            symbol,
            ..Self::default()
        }
    }

    pub(crate) fn with_unit(symbol: Rich, unit: Rich) -> Self {
        Self {
            unit,
            ..Self::new(symbol)
        }
    }

    /// The symbol and the unit on one line.
    pub(crate) fn head(self) -> Rich {
        Rich::join([self.symbol, self.unit], ", ")
    }

    pub(crate) fn prose(symbol: Rich) -> Self {
        Self {
            is_prose: true,
            ..Self::new(symbol)
        }
    }
}

#[derive(Clone)]
pub(crate) enum Row {
    /// A heading across the table, which stays with the next row.
    Band(Band),
    /// One or more full lines of cells, which stay together.
    Entry(Vec<Cell>),
    /// A word over the rows that follow within a band, such as "Liquid". It stays with the next row.
    Label(Rich),
}

impl Row {
    /// How many lines it takes in a table of so many columns.
    pub(crate) fn lines(&self, columns: usize) -> usize {
        if let Self::Entry(cells) = self {
            cells.len() / columns
        } else {
            1
        }
    }
}

/// As in "T = 300,0 K".
#[derive(Clone)]
pub(crate) struct Band {
    pub symbol: Rich,
    pub value: Figure,
    pub unit: Rich,
    /// Those that hold for all its rows.
    pub marks: Marks,
}

impl Band {
    pub(crate) fn rich(&self, decimal_sign: char) -> Rich {
        self.symbol.clone() + " = " + self.value.rich(decimal_sign) + " " + self.unit.clone()
    }
}

#[derive(Clone, Default)]
pub(crate) struct Cell {
    pub content: Content,
    pub marks: Marks,
    pub has_rule_above: bool,
}

impl Cell {
    pub(crate) fn figure(&self) -> Option<Figure> {
        if let Content::Number(figure) = self.content {
            Some(figure)
        } else {
            None
        }
    }
}

#[derive(Clone, Default)]
pub(crate) enum Content {
    #[default]
    Empty,
    /// No figure exists.
    Dash,
    Number(Figure),
    Text(Rich),
}

impl From<Content> for Cell {
    fn from(content: Content) -> Self {
        Self {
            content,
            ..Self::default()
        }
    }
}

impl From<Rich> for Cell {
    fn from(text: Rich) -> Self {
        Content::Text(text).into()
    }
}

impl From<Figure> for Cell {
    fn from(figure: Figure) -> Self {
        Content::Number(figure).into()
    }
}

impl From<Option<Figure>> for Cell {
    fn from(figure: Option<Figure>) -> Self {
        figure.map_or(Content::Dash, Content::Number).into()
    }
}

#[derive(Clone)]
pub(crate) struct Footnote {
    pub lead: Lead,
    pub text: Rich,
}

/// What ties a footnote to its cells.
#[derive(Clone, Copy)]
pub(crate) enum Lead {
    /// The next free sign among *, ** and so on.
    Next,
    Sign(&'static str),
    /// No sign is needed, since the footnote begins with the name that its cells show.
    None,
}
