//! What columns need of a page's width: dividing a wide table, setting a narrow one in panels, sharing the rest.

use std::ops::Range;

use super::extent::Extent;
use super::font;
use crate::document::Table;

/// Between text and an upright rule, in ems.
pub(super) const PAD: f64 = 0.36;
/// The size of units in a head, against that of the table.
pub(super) const SMALL: f64 = 0.88;
/// A longer word of prose may be broken, in ems.
const LONGEST_WORD: f64 = 14.0;
/// A table of fewer lines is not worth panels.
const LEAST_LINES_IN_PANELS: usize = 24;
/// A panel is this much wider than its columns need, and this far from the next, in ems.
const PANEL_EASE: f64 = 1.1;
pub(super) const PANEL_GAP: f64 = 0.6;
/// Halvings that settle a width to far less than a pixel.
const HALVINGS: usize = 40;

/// What a column needs, in ems.
#[derive(Clone, Copy)]
pub(super) struct Need {
    /// The least width, and the one at which no cell wraps.
    pub widths: [f64; 2],
    /// The widest figure before the decimal sign, and from it on.
    pub whole: f64,
    pub tail: f64,
}

pub(super) fn needs(table: &Table<'_>, extent: &Extent, decimal_sign: char) -> Vec<Need> {
    (0..table.columns.len())
        .map(|column| need(table, extent, column, decimal_sign))
        .collect()
}

fn need(table: &Table<'_>, extent: &Extent, column: usize, decimal_sign: char) -> Need {
    let [whole, tail] = extent.figure_widths(column, decimal_sign);
    let [symbol, unit] = extent.head(table, column, decimal_sign);
    let small = font::widest_word(&unit).max(font::widest_word(&table.columns[column].under));
    let head = font::widest_word(&symbol).max(SMALL * small);
    let [word, text] = extent.text_widths(column);
    let least = (whole + tail).max(head.max(word).min(LONGEST_WORD));
    Need {
        widths: [least, least.max(text)].map(|width| width + 2.0 * PAD),
        whole,
        tail,
    }
}

/// The size of type, which shrinks only if not even one column fits beside the arguments.
pub(super) fn type_size(table: &Table<'_>, needs: &[Need], wanted: f64, page_width: f64) -> f64 {
    let least = |need: &Need| need.widths[0];
    let (keys, others) = needs.split_at(table.keys);
    wanted.min(
        page_width
            / (keys.iter().map(least).sum::<f64>() + others.iter().map(least).fold(0.0, f64::max)),
    )
}

/// How many panels stand side by side in `room`.
pub(super) fn panels(table: &Table<'_>, extent: &Extent, needs: &[Need], room: f64) -> usize {
    if !table.has_panels || extent.lines < LEAST_LINES_IN_PANELS {
        return 1;
    }
    let one = PANEL_EASE * needs.iter().map(|need| need.widths[1]).sum::<f64>();
    (((room + PANEL_GAP) / (one + PANEL_GAP)) as usize).clamp(1, Table::MOST_PANELS)
}

/// Runs of the columns after the keys, as even as may be, each of which fits in `room` beside the keys
/// and has at most `most` columns with them.
pub(super) fn split(
    table: &Table<'_>,
    widths: &[f64],
    room: f64,
    most: usize,
) -> Vec<Range<usize>> {
    let most = most.saturating_sub(table.keys).max(1);
    let room = room - widths[..table.keys].iter().sum::<f64>() + 1e-6;
    let mut groups: Vec<(Range<usize>, f64)> = Vec::new();
    for (index, width) in widths.iter().enumerate().skip(table.keys) {
        match groups.last_mut() {
            Some((group, sum))
                if table.columns[index].follows && *sum + width <= room && group.len() < most =>
            {
                (group.end, *sum) = (index + 1, *sum + width)
            }
            _ => groups.push((index..index + 1, *width)),
        }
    }
    if groups.is_empty() {
        return std::iter::once(table.keys..table.keys).collect();
    }
    // The least room that takes no more parts makes them even.
    let count = pack(&groups, room, most).len();
    let [_, enough] = bisect([0.0, room], |room| pack(&groups, room, most).len() <= count);
    pack(&groups, enough, most)
}

fn pack(groups: &[(Range<usize>, f64)], room: f64, most: usize) -> Vec<Range<usize>> {
    let (mut parts, mut used): (Vec<Range<usize>>, f64) = (Vec::new(), 0.0);
    for (group, width) in groups {
        match parts.last_mut() {
            Some(part) if used + width <= room && part.len() + group.len() <= most => {
                (part.end, used) = (group.end, used + width)
            }
            _ => {
                parts.push(group.clone());
                used = *width;
            }
        }
    }
    parts
}

/// Closes in on the length from which `holds` is true.
pub(super) fn bisect(
    [mut low, mut high]: [f64; 2],
    mut holds: impl FnMut(f64) -> bool,
) -> [f64; 2] {
    for _ in 0..HALVINGS {
        let middle = (low + high) / 2.0;
        if holds(middle) {
            high = middle
        } else {
            low = middle
        }
    }
    [low, high]
}

/// Widens columns from their least widths to fill `room`: first towards the widths wanted, then the narrowest.
pub(super) fn stretch(columns: &[[f64; 2]], room: f64) -> Vec<f64> {
    let [least, wanted] =
        [0, 1].map(|which| columns.iter().map(|widths| widths[which]).sum::<f64>());
    // Every column rises to one level, within its own bounds.
    let at = |level: f64| {
        columns.iter().map(move |&[least, most]| {
            if wanted > room {
                level.clamp(least, most)
            } else {
                level.max(most)
            }
        })
    };
    let [level, _] = bisect([0.0, room], |level| {
        at(level).sum::<f64>() > room.max(least)
    });
    at(level).collect()
}
