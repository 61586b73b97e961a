//! The widths of a table's columns, and how the sheet fits the page. Lengths are in pixels.

use std::ops::Range;

use super::formats;
use super::sheet::PIXELS_PER_POINT;
use crate::document::{Page, Rich, Style, Table};
use crate::render::extent::Extent;
use crate::render::{font, parts};

/// A column of one pixel prints this wide: a digit of Arial 10 is 7 pixels on screen and 5.56 points on paper.
const PRINTED_POINTS: f64 = 0.81;
pub(super) const PADDING: f64 = 8.0;
/// The button of an autofilter.
const BUTTON: f64 = 14.0;
/// One level of indent, at its widest among spreadsheets.
pub(super) const INDENT: f64 = 12.0;
/// The widest column of prose that does not wrap, and the widest that never does, in ems.
const WIDEST_PROSE: f64 = 30.0;
const UNWRAPPED_PROSE: f64 = 12.0;
/// A screen rounds each glyph to whole pixels, which may widen text by this factor.
const GLYPH_ROUNDING: f64 = 1.08;
/// No type prints smaller, in points: the sheet is turned, and then divided by columns.
const LEAST_TYPE: f64 = 7.0;
/// The most digits by which padding moves a number towards the middle of its column.
const MOST_PADDING: f64 = 20.0;
/// The last column that may hold a band's number, so that it stays on the screen.
const LAST_BAND_COLUMN: usize = 5;

pub(super) fn em(size: f64) -> f64 {
    GLYPH_ROUNDING * size * PIXELS_PER_POINT
}

/// The lines that text takes in a cell of this width.
pub(super) fn wrap(text: &Rich, size: f64, width: f64) -> Vec<Rich> {
    font::wrap(text, (width - PADDING) / em(size) + 0.05)
}

fn room(page: &Page) -> f64 {
    page.text_width() / PRINTED_POINTS
}

pub(super) struct Columns {
    pub widths: Vec<f64>,
    /// For each column, the room right of the decimal sign that brings its numbers to the middle, in ems.
    pub tails: Vec<f64>,
    /// The columns that hold the number of a band's heading: one in each printed part.
    pub bands: Vec<usize>,
    pub page: Page,
    pub scale: f64,
    /// The columns that begin a printed part, after the first.
    pub breaks: Vec<usize>,
}

impl Columns {
    /// The columns of each printed part, from `first` on.
    pub(super) fn printed_parts(&self, first: usize) -> Vec<Range<usize>> {
        let starts = [first].into_iter().chain(self.breaks.iter().copied());
        let ends = self.breaks.iter().copied().chain([self.widths.len()]);
        starts.zip(ends).map(|(start, end)| start..end).collect()
    }

    pub(super) fn of(style: &Style, table: &Table<'_>, extent: &Extent) -> Self {
        let (em, count) = (em(style.sizes.table), table.columns.len());
        let numbers: Vec<[f64; 2]> = (0..count)
            .map(|column| number_widths(extent, column))
            .collect();
        let mut needs: Vec<[f64; 2]> = (0..count)
            .map(|column| need(style, table, extent, column, numbers[column]))
            .collect();
        let heading = extent.bands.iter().map(|band| {
            formats::widths(band.value, &formats::band_suffix(band, extent))
                .iter()
                .sum::<f64>()
        });
        let heading = heading.fold(0.0, f64::max) * em + PADDING;

        let mut columns = Self {
            bands: vec![(count / 2).clamp(1, LAST_BAND_COLUMN).min(count - 1)],
            ..Self::plain(style)
        };
        let mut whole = needs.clone();
        whole[columns.bands[0]] = whole[columns.bands[0]].map(|width| width.max(heading.ceil()));
        if columns.fit(style, &whole) {
            needs = whole;
        } else {
            columns.divide(table, &mut needs, heading.ceil());
        }
        columns.widths = parts::stretch(&needs, room(&columns.page))
            .into_iter()
            .map(f64::floor)
            .collect();
        columns.tails = columns
            .widths
            .iter()
            .zip(&numbers)
            .map(|(width, number)| tail((width - PADDING) / em, *number))
            .collect();
        columns
    }

    /// Turns and shrinks the page as need be. False if the least scale is not enough.
    fn fit(&mut self, style: &Style, needs: &[[f64; 2]]) -> bool {
        let total: f64 = needs.iter().map(|[least, _]| least).sum();
        // Whole percents, as the file has them.
        let least_scale = ((100.0 * LEAST_TYPE / style.sizes.table.min(style.sizes.notes)).ceil()
            / 100.0)
            .min(1.0);
        self.page.is_landscape |= room(&self.page) < least_scale * total;
        self.scale = (room(&self.page) / total).clamp(least_scale, 1.0);
        room(&self.page) >= least_scale * total
    }

    /// Breaks the columns into printed parts, each with room for the headings of the bands.
    fn divide(&mut self, table: &Table<'_>, needs: &mut [[f64; 2]], heading: f64) {
        let least: Vec<f64> = needs.iter().map(|[least, _]| *least).collect();
        let narrowest = least[table.keys..].iter().copied().fold(heading, f64::min);
        let parts = parts::split(
            table,
            &least,
            room(&self.page) / self.scale - (heading - narrowest),
            usize::MAX,
        );
        self.breaks = parts.iter().skip(1).map(|part| part.start).collect();
        // The symbol stands in the column before the number.
        self.bands = parts
            .iter()
            .filter(|part| !part.is_empty())
            .map(|part| (part.start + 1).min(part.end - 1))
            .collect();
        for column in &self.bands {
            needs[*column] = needs[*column].map(|width| width.max(heading));
        }
    }

    /// A page's width in two columns, for a sheet with no table.
    pub(super) fn plain(style: &Style) -> Self {
        Self {
            widths: vec![(room(&style.page) / 2.0).floor(); 2],
            tails: vec![],
            bands: vec![],
            page: style.page,
            scale: 1.0,
            breaks: vec![],
        }
    }
}

/// The widest number before the decimal sign and from it on, in ems.
fn number_widths(extent: &Extent, column: usize) -> [f64; 2] {
    let widths = extent.columns[column]
        .figures()
        .map(|(figure, marks)| formats::widths(figure, &extent.suffix(marks)));
    widths.fold([0.0; 2], |[whole, tail], [before, after]| {
        [before.max(whole), (after + font::SPACE).max(tail)]
    })
}

/// The least width of a column, and the one at which no cell wraps.
fn need(
    style: &Style,
    table: &Table<'_>,
    extent: &Extent,
    index: usize,
    [whole, tail]: [f64; 2],
) -> [f64; 2] {
    let (column, em) = (&table.columns[index], em(style.sizes.table));
    let [symbol, unit] = extent.head(table, index, style.decimal_sign);
    let head = [&symbol, &unit, &column.under]
        .map(font::widest_word)
        .into_iter()
        .fold(0.0, f64::max)
        .min(WIDEST_PROSE);
    let head_number = column
        .value
        .map_or(0.0, |value| formats::widths(value, "").iter().sum());
    let [word, text] = extent
        .text_widths(index)
        .map(|width| width.min(WIDEST_PROSE));
    let words = if table.is_list {
        text
    } else {
        word.max(text.min(UNWRAPPED_PROSE))
    };
    // Padding comes in whole spaces.
    let figures = whole + tail + font::SPACE / 2.0;
    let mut least = head.max(head_number).max(figures).max(words) * em;
    if table.is_list {
        least = least.max(font::width(&symbol).min(WIDEST_PROSE) * em + BUTTON);
    }
    let indent = if column.is_prose { INDENT } else { 0.0 };
    [least, least.max(text * em)].map(|width| (width + indent + PADDING).ceil())
}

/// In steps of one digit, which keeps the number formats few.
fn tail(room: f64, [whole, tail]: [f64; 2]) -> f64 {
    let spare = (room - whole - tail).max(0.0);
    tail + (spare / 2.0 / font::DIGIT).floor().min(MOST_PADDING) * font::DIGIT
}
