//! A workbook of formulas. Each sheet is protected, with no password, except for its input cells.

use std::collections::HashMap;
use std::io::Write;

use rust_xlsxwriter::{
    ConditionalFormatFormula, DataValidation, Format, Formula, ProtectionOptions, Worksheet,
};

use super::columns::{self, Columns};
use super::names::SheetNames;
use super::sheet::{TALLEST_ROW, height};
use super::{about, empty_workbook, formats, looks, print};
use crate::document::{Document, Rich};
use crate::error::Result;
use crate::progress::{self, Progress};
use crate::workbook::{self, Area, Cell, Content, Expr, Look, Role, Sheet, SheetId, Value};

/// The formulas are long and much alike, so packing them well halves the file.
const COMPRESSION: u8 = 7;
/// Of a sheet that is scaled to the page, in points: it needs the width more than the margins.
const NARROW_MARGIN: f64 = 28.0;

struct Writer<'a> {
    document: &'a Document<'a>,
    /// What precedes a cell of each sheet in a formula of another.
    prefixes: HashMap<SheetId, String>,
    formats: HashMap<Look, Format>,
    progress: &'a dyn Progress,
    formulas: usize,
}

pub(super) fn write(
    book: &workbook::Workbook,
    document: &Document<'_>,
    before_method: usize,
    output: &mut (dyn Write + Send),
    progress: &dyn Progress,
) -> Result<()> {
    let labels = &document.style.labels;
    let mut workbook = empty_workbook(document, COMPRESSION)?;
    let mut names = SheetNames::default();
    let described = |sheet: &Sheet| {
        let [name, about] =
            ["sheet", "about"].map(|kind| labels.get(&format!("calc_{kind}_{}", sheet.id)));
        (names.allot(&name), name + " — " + about.uncapitalised())
    };
    let links: Vec<(String, Rich)> = book.sheets.iter().map(described).collect();
    let prefix = |(sheet, (name, _)): (&Sheet, &(String, Rich))| (sheet.id, quoted(name));
    let mut writer = Writer {
        document,
        prefixes: book.sheets.iter().zip(&links).map(prefix).collect(),
        formats: HashMap::new(),
        progress,
        formulas: 0,
    };
    for (index, (sheet, (name, _))) in book.sheets.iter().zip(&links).enumerate() {
        if index == before_method {
            let mut method =
                about::write(&mut workbook, document, &document.blocks, &links)?.worksheet;
            method
                .set_name(names.allot(&labels.get("sheet_method")))?
                .protect();
            workbook.push_worksheet(method);
        }
        let mut worksheet = workbook.new_worksheet_with_constant_memory()?;
        worksheet
            .set_name(name)?
            .set_screen_gridlines(index >= before_method);
        writer.sheet(sheet, &mut worksheet)?;
        workbook.push_worksheet(worksheet);
    }
    for (name, area) in &book.names {
        workbook.define_name(name, &format!("={}", writer.text(&(*area).into(), "", 0)))?;
    }
    Ok(workbook.save_to_writer(output)?)
}

fn quoted(name: &str) -> String {
    if name.chars().all(char::is_alphabetic) {
        format!("{name}!")
    } else {
        format!("'{name}'!")
    }
}

/// The first row and column, and the last.
fn corners(area: Area) -> (u32, u16, u32, u16) {
    let (first, last) = (area.first, area.last());
    (
        first.fixed_row(),
        first.column,
        last.fixed_row(),
        last.column,
    )
}

impl Writer<'_> {
    fn text(&self, formula: &Expr, own: SheetId, row: u32) -> String {
        formula.text(row, &|sheet| {
            if sheet == own {
                ""
            } else {
                &self.prefixes[sheet]
            }
        })
    }

    fn sheet(&mut self, sheet: &Sheet, worksheet: &mut Worksheet) -> Result<()> {
        worksheet.set_formula_result_default("");
        for (width, column) in sheet.widths.iter().zip(0..) {
            worksheet.set_column_width_pixels(column, *width as u32)?;
        }
        for (cells, row) in sheet.rows.iter().zip(0..) {
            if let Some(pixels) = row_height(sheet, cells, row) {
                worksheet.set_row_height_pixels(row, pixels)?;
            }
            for (cell, column) in cells.iter().zip(0..) {
                self.cell(sheet, worksheet, cell, (row, column))?;
            }
        }
        self.choices_and_rules(sheet, worksheet)?;
        self.view(sheet, worksheet)?;
        self.print(sheet, worksheet)
    }

    fn cell(
        &mut self,
        sheet: &Sheet,
        worksheet: &mut Worksheet,
        cell: &Cell,
        (row, column): (u32, u16),
    ) -> Result<()> {
        let formula = match &cell.content {
            Content::Blank if cell.look.role == Role::Plain => return Ok(()),
            Content::Formula(formula) => Some(self.formula(sheet, formula, row, &cell.value)?),
            _ => None,
        };
        let format = self
            .formats
            .entry(cell.look)
            .or_insert_with(|| looks::format(cell.look));
        if let Some(span) = sheet.spans.get(&(row, column)).filter(|span| **span > 1) {
            worksheet.merge_range(row, column, row, column + span - 1, "", format)?;
        }
        match (formula, &cell.content, &cell.value) {
            (Some(formula), ..) => {
                worksheet.write_formula_with_format(row, column, formula, format)?
            }
            (_, Content::Words(text), _) if text.spans().iter().any(|span| !span.is_plain()) => {
                let run = |span| formats::span(span, looks::font(cell.look.role));
                let runs: Vec<Format> = text.spans().iter().map(run).collect();
                let runs: Vec<(&Format, &str)> = runs
                    .iter()
                    .zip(text.spans())
                    .map(|(own, span)| (own, &*span.text))
                    .collect();
                worksheet.write_rich_string_with_format(row, column, &runs, format)?
            }
            (.., Value::Text(text)) => {
                worksheet.write_string_with_format(row, column, text.as_str(), format)?
            }
            (.., Value::Number(number)) => {
                worksheet.write_number_with_format(row, column, *number, format)?
            }
            _ => worksheet.write_blank(row, column, format)?,
        };
        Ok(())
    }

    fn formula(
        &mut self,
        sheet: &Sheet,
        formula: &Expr,
        row: u32,
        result: &Value,
    ) -> Result<Formula> {
        self.formulas += 1;
        if self.formulas.is_multiple_of(workbook::FORMULAS_IN_STEP) {
            progress::advance(self.progress, 1)?;
        }
        let result = match result {
            Value::Number(number) => zmij::Buffer::new()
                .format(*number)
                .trim_end_matches(".0")
                .to_owned(),
            Value::Text(text) => text.to_string(),
            Value::Logical(holds) => holds.to_string().to_uppercase(),
            _ => "#N/A".to_owned(),
        };
        Ok(Formula::new(self.text(formula, sheet.id, row)).set_result(result))
    }

    fn choices_and_rules(&self, sheet: &Sheet, worksheet: &mut Worksheet) -> Result<()> {
        let help = self.document.style.labels.get("calc_choose").flat();
        for (cells, list) in &sheet.choices {
            let list = Formula::new(self.text(&(*list).into(), sheet.id, 0));
            let validation = DataValidation::new()
                .allow_list_formula(list)
                .set_error_message(&help)?;
            let (top, left, bottom, right) = corners(*cells);
            worksheet.add_data_validation(top, left, bottom, right, &validation)?;
        }
        for rule in &sheet.rules {
            let (top, left, bottom, right) = corners(rule.area);
            let conditional = ConditionalFormatFormula::new()
                .set_rule(Formula::new(self.text(&rule.condition, sheet.id, top)))
                .set_format(looks::changed(rule.change))
                .set_stop_if_true(true);
            worksheet.add_conditional_format(top, left, bottom, right, &conditional)?;
        }
        Ok(())
    }

    fn view(&self, sheet: &Sheet, worksheet: &mut Worksheet) -> Result<()> {
        worksheet.set_freeze_panes(sheet.frozen.0, sheet.frozen.1)?;
        if let Some(cell) = sheet.selected {
            let (top, left, bottom, right) = corners(cell.area(1, 1));
            worksheet.set_selection(top, left, bottom, right)?;
        }
        worksheet.protect_with_options(&ProtectionOptions {
            format_columns: true,
            format_rows: true,
            ..ProtectionOptions::default()
        });
        Ok(())
    }

    fn print(&self, sheet: &Sheet, worksheet: &mut Worksheet) -> Result<()> {
        let (printing, mut columns) = (&sheet.printing, Columns::plain(self.document.style));
        columns.page.is_landscape = printing.is_landscape;
        if printing.is_landscape {
            (columns.page.left, columns.page.right) = (NARROW_MARGIN, NARROW_MARGIN);
        }
        print::set_up(worksheet, self.document, &columns, &Rich::default())?;
        if printing.fits_width {
            worksheet.set_print_fit_to_pages(1, 0);
        }
        // No column is repeated: on the working sheets that would take LibreOffice a second to load.
        if let Some(head) = &printing.head {
            worksheet.set_repeat_rows(*head.start(), *head.end())?;
        }
        Ok(())
    }
}

/// In pixels; none for a row of a working sheet, which has no words to wrap.
fn row_height(sheet: &Sheet, cells: &[Cell], row: u32) -> Option<u32> {
    let needed = |(cell, column): (&Cell, u16)| {
        let (size, padding) = looks::type_size(cell.look.role)?;
        let text = match &cell.content {
            Content::Words(text) => Some(&**text),
            _ => sheet.longest.get(&(row, column)),
        };
        let span = usize::from(sheet.spans.get(&(row, column)).copied().unwrap_or(1));
        let width: f64 = sheet
            .widths
            .iter()
            .skip(usize::from(column))
            .take(span)
            .sum();
        let lines = text.map_or(1, |text| {
            columns::wrap(&looks::as_set(text, cell.look.role), size, width).len()
        });
        Some(height(lines, size) + padding)
    };
    let tallest = cells.iter().zip(0..).filter_map(needed).max()?;
    Some(tallest.min(TALLEST_ROW))
}
