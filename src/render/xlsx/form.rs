//! A form as a workbook. Its heads stand in the first row, so that a macro or a script can fill it as easily as a person.

use std::io::Write;

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet};

use super::names::SheetNames;
use super::{formats, looks, properties, with_temporary_files};
use crate::document::{Form, FormCell, Rich};
use crate::error::Result;

const TYPE_SIZE: f64 = 10.0;
/// In characters. A number in the format General then shows ten digits.
const NUMBER_WIDTH: usize = 13;
const PROSE_WIDTH: usize = 80;
/// Excel's code of that paper.
const A4: u8 = 9;
/// In points.
const LINE_HEIGHT: f64 = 14.0;

pub(crate) fn write_form(form: &Form, writer: &mut (dyn Write + Send)) -> Result<()> {
    with_temporary_files(|| write_sheets(form, writer))
}

fn write_sheets(form: &Form, writer: &mut (dyn Write + Send)) -> Result<()> {
    let (mut workbook, mut names) = (Workbook::new(), SheetNames::default());
    workbook.set_properties(&properties(&form.title, &Rich::default(), None)?);
    let [table_name, about_name] = form.sheet_names.each_ref().map(|name| names.allot(name));
    let sheet = workbook.add_worksheet_with_low_memory()?;
    table(form, sheet.set_name(table_name)?)?;
    instructions(form, workbook.add_worksheet().set_name(about_name)?)?;
    Ok(workbook.save_to_writer(writer)?)
}

fn table(form: &Form, sheet: &mut Worksheet) -> Result<()> {
    let plain = formats::font(TYPE_SIZE).set_border(FormatBorder::Thin);
    let centred = plain.clone().set_align(FormatAlign::Center);
    let (head, asked) = (
        centred.clone().set_bold(),
        plain.clone().set_background_color(looks::INPUT_YELLOW),
    );
    let mut widths = Vec::new();
    for (column, text) in (0..).zip(form.heads.iter().map(Rich::flat)) {
        widths.push(text.chars().count().max(NUMBER_WIDTH));
        sheet.write_string_with_format(0, column, text, &head)?;
    }
    for (row, cells) in (1..).zip(&form.rows) {
        for ((column, cell), width) in (0..).zip(cells).zip(&mut widths) {
            match cell {
                FormCell::Given(value) => {
                    sheet.write_number_with_format(row, column, *value, &plain)?
                }
                FormCell::Words(words) => {
                    let text = words.flat();
                    *width = text.chars().count().max(*width);
                    sheet.write_string_with_format(row, column, text, &centred)?
                }
                FormCell::Asked => sheet.write_blank(row, column, &asked)?,
                FormCell::NotAsked => sheet.write_string_with_format(row, column, "—", &centred)?,
            };
        }
    }
    for (column, width) in (0..).zip(widths) {
        sheet.set_column_width(column, width as f64 + 2.0)?;
    }
    sheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?;
    sheet
        .set_paper_size(A4)
        .set_landscape()
        .set_print_fit_to_pages(1, 0);
    Ok(())
}

fn instructions(form: &Form, sheet: &mut Worksheet) -> Result<()> {
    let prose: Format = formats::font(TYPE_SIZE)
        .set_text_wrap()
        .set_align(FormatAlign::Top);
    sheet
        .set_column_width(0, PROSE_WIDTH as f64)?
        .set_paper_size(A4);
    sheet.write_string_with_format(0, 0, form.title.flat(), &prose.clone().set_bold())?;
    for (row, text) in (1..).zip(form.instructions.iter().map(Rich::flat)) {
        let lines = text.chars().count().div_ceil(PROSE_WIDTH);
        sheet.set_row_height(row, LINE_HEIGHT * (lines as f64 + 0.5))?;
        sheet.write_string_with_format(row, 0, text, &prose)?;
    }
    Ok(())
}
