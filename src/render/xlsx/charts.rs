//! Native charts: under their tables, or together on one sheet.

use rust_xlsxwriter as xl;
use rust_xlsxwriter::{
    ChartFormat, ChartLine, ChartLineDashType as Dash, ChartMarkerType, Worksheet,
};

use super::columns::Columns;
use super::points::PointSheets;
use super::sheet::{Finished, MOST_BREAKS, PIXELS_PER_POINT};
use super::{Book, formats, print};
use crate::document::{Axis, Block, Chart, Diagram, Document, Rich, Series, Stroke, Style};
use crate::error::Result;
use crate::quantity::decimal;
use crate::render::drawing::FAMILY_COLOURS;

const DASHES: [Dash; Stroke::PATTERNS] = [
    Dash::Solid,
    Dash::Dash,
    Dash::SquareDot,
    Dash::DashDot,
    Dash::LongDash,
    Dash::LongDashDotDot,
];

/// In pixels; a row can be little taller.
const TALLEST: f64 = 540.0;
/// The size of a label, in shares of a diagram's axes.
const LABEL_EM: [f64; 2] = [0.02, 0.028];

/// The charts of a workbook as they are made, and the sheets of their points.
pub(super) struct Charts<'a> {
    style: &'a Style,
    points: PointSheets,
    gallery: Vec<xl::Chart>,
}

impl<'a> Charts<'a> {
    pub(super) fn new(document: &Document<'a>) -> Self {
        Self {
            style: document.style,
            points: PointSheets::new(document),
            gallery: Vec::new(),
        }
    }

    /// Makes the block's chart, if it has one. One that belongs with a table is returned, and any other kept.
    pub(super) fn add(
        &mut self,
        book: &mut Book<'_>,
        block: &Block<'_>,
        number: usize,
    ) -> Result<Option<xl::Chart>> {
        let Some(chart) = block.chart() else {
            return Ok(None);
        };
        self.points.make_room(&mut book.workbook, &mut book.names)?;
        let mut drawn = frame(chart, &chart.caption(&self.style.labels, number));
        chart
            .series
            .iter()
            .try_for_each(|series| self.add_series(&mut drawn, series))?;
        match block {
            Block::TableWithChart(..) => return Ok(Some(drawn)),
            Block::Diagram(diagram) => self.add_isolines(&mut drawn, diagram)?,
            _ => {}
        }
        self.gallery.push(drawn);
        Ok(None)
    }

    /// The sheet of the charts that were kept, if there are any, and the sheets of the points.
    pub(super) fn finish(self, document: &Document<'_>) -> Result<(Option<Finished>, PointSheets)> {
        let columns = Columns::plain(self.style);
        let width: f64 = columns.widths.iter().sum();
        let page_height = 0.94 * self.style.page.text_height() * PIXELS_PER_POINT;
        let has_diagram = document
            .blocks
            .iter()
            .any(|block| matches!(block, Block::Diagram(_)));
        let height = (if has_diagram { width } else { 0.68 * width })
            .min(page_height)
            .min(TALLEST) as u32;
        let mut worksheet = Worksheet::new();
        worksheet
            .set_screen_gridlines(false)
            .set_column_width_pixels(0, width as u32)?;
        let count = self.gallery.len() as u32;
        for (row, mut chart) in (0..).zip(self.gallery) {
            chart.set_width(width as u32 - 4).set_height(height - 8);
            worksheet
                .set_row_height_pixels(row, height)?
                .insert_chart_with_offset(row, 0, &chart, 1, 4)?;
        }
        let in_page = (page_height as u32 / height).max(1) as usize;
        worksheet.set_page_breaks(
            &(0..count)
                .step_by(in_page)
                .skip(1)
                .take(MOST_BREAKS)
                .collect::<Vec<_>>(),
        )?;
        print::set_up(&mut worksheet, document, &columns, &Rich::default())?;
        Ok((
            (count > 0).then_some(Finished {
                worksheet,
                first_page: None,
            }),
            self.points,
        ))
    }

    fn add_series(&mut self, chart: &mut xl::Chart, series: &Series) -> Result<()> {
        let edges = (series.stroke == Stroke::Band)
            .then(|| Stroke::band_edges(&series.pieces.concat()).to_vec());
        let drawn = self.points.plot(
            chart,
            &series.label,
            edges.as_ref().unwrap_or(&series.pieces),
        )?;
        match series.stroke {
            Stroke::Line(pattern) => drawn.set_format(line(0, 1.0).set_dash_type(DASHES[pattern])),
            Stroke::Boundary => drawn.set_format(&mut line(0xA6_A6_A6, 2.25)),
            Stroke::Band => drawn
                .set_format(&mut line(0x7F_9C_BA, 1.75))
                .set_marker(&marker(ChartMarkerType::LongDash, 0x7F_9C_BA)),
            Stroke::Circles => drawn
                .set_format(ChartFormat::new().set_no_line())
                .set_marker(&marker(ChartMarkerType::Circle, 0)),
            Stroke::Crosses => drawn
                .set_format(ChartFormat::new().set_no_line())
                .set_marker(&marker(ChartMarkerType::X, 0)),
        };
        Ok(())
    }

    /// A series for each family. A label is a series of one unseen point that shows its name.
    fn add_isolines(&mut self, chart: &mut xl::Chart, diagram: &Diagram) -> Result<()> {
        let colour = |family: usize| FAMILY_COLOURS[family % FAMILY_COLOURS.len()];
        for (index, family) in diagram.families.iter().enumerate() {
            let drawn = self.points.plot(
                chart,
                &family.name,
                family.lines.iter().flat_map(|line| &line.pieces),
            )?;
            drawn.set_format(line(colour(index), 0.5).set_dash_type(DASHES[index % DASHES.len()]));
        }
        for label in diagram.labels(LABEL_EM) {
            let mut shown = xl::ChartDataLabel::new();
            shown
                .show_series_name()
                .set_position(xl::ChartDataLabelPosition::Center)
                .set_font(font(7.0).set_color(colour(label.family)));
            self.points
                .plot(chart, label.text, [&vec![label.at]])?
                .set_format(ChartFormat::new().set_no_line())
                .set_data_label(&shown)
                .delete_from_legend(true);
        }
        Ok(())
    }
}

fn line(colour: u32, width: f64) -> ChartLine {
    ChartLine::new().set_color(colour).set_width(width).clone()
}

fn marker(shape: ChartMarkerType, colour: u32) -> xl::ChartMarker {
    xl::ChartMarker::new()
        .set_type(shape)
        .set_size(5)
        .set_format(
            ChartFormat::new()
                .set_border(&line(colour, 0.75))
                .set_no_fill(),
        )
        .clone()
}

fn font(size: f64) -> xl::ChartFont {
    xl::ChartFont::new()
        .set_name("Arial")
        .set_size(size)
        .unset_bold()
        .clone()
}

/// The library takes a name such as `=Sheet!A1` for a reference.
fn literal(text: &Rich) -> String {
    text.flat().replace('!', "\u{1c3}")
}

fn frame(chart: &Chart, caption: &Rich) -> xl::Chart {
    let mut drawn = xl::Chart::new(xl::ChartType::ScatterStraight);
    drawn
        .title()
        .set_name(&literal(caption))
        .set_font(&font(10.0));
    drawn
        .legend()
        .set_position(xl::ChartLegendPosition::Bottom)
        .set_font(&font(8.0));
    drawn.plot_area().set_format(
        ChartFormat::new().set_line(ChartLine::new().set_color(0x000000).set_width(0.5)),
    );
    drawn.show_empty_cells_as(xl::ChartEmptyCells::Gaps);
    set_axis(drawn.x_axis(), &chart.x);
    set_axis(drawn.y_axis(), &chart.y);
    drawn
}

fn set_axis(drawn: &mut xl::ChartAxis, axis: &Axis) {
    drawn
        .set_name(&literal(&axis.label))
        .set_name_font(&font(9.0))
        .set_font(&font(8.0));
    drawn
        .set_min(axis.min)
        .set_max(axis.max)
        .set_crossing(xl::ChartAxisCrossing::Min);
    drawn
        .set_major_gridlines(true)
        .set_major_gridlines_line(ChartLine::new().set_color(0xCCCCCC).set_width(0.25));
    match axis.step {
        Some(step) => drawn.set_major_unit(step).set_num_format(formats::number(
            crate::document::Notation::Fixed {
                decimals: decimal::decimals(step),
            },
            "",
            0.0,
        )),
        None => {
            drawn
                .set_log_base(10)
                .set_num_format(if axis.min < 1e-3 { "0E+00" } else { "General" })
        }
    };
}
