//! Limits on input and output. `docs/commands.md` states them; each is checked before the memory is taken.

/// Bytes in a grid, template or fluid file.
pub(crate) const TOML_BYTES: u64 = 1 << 20;
/// Bytes in a CSV or XLSX file of data, and in an XLSX file once unpacked.
pub(crate) const DATA_BYTES: u64 = 256 << 20;
/// Rows in a file of data.
pub(crate) const DATA_ROWS: usize = 2_000_000;
/// Columns in a file of data, as in a worksheet.
pub(crate) const DATA_COLUMNS: usize = 16_384;
/// Characters in a title, a label or a note.
pub(crate) const TEXT_CHARS: usize = 2_000;
/// Templates that extend one another.
pub(crate) const TEMPLATE_DEPTH: usize = 8;
/// Tables in a grid.
pub(crate) const TABLES: usize = 200;
/// Values on all the axes of a grid together.
pub(crate) const AXIS_VALUES: usize = 4_000_000;
/// States in a grid.
pub(crate) const STATES: usize = 50_000_000;
/// Temperatures across a matrix.
pub(crate) const MATRIX_COLUMNS: usize = 5_000;
/// Rows in one worksheet, as in Excel.
pub(crate) const SHEET_ROWS: u32 = 1_048_576;
/// Rows in all the sheets of a workbook.
pub(crate) const XLSX_ROWS: usize = 5_000_000;
/// Pages in a PDF.
pub(crate) const PDF_PAGES: usize = 1_000;
/// Terms in one sum of a fluid file.
pub(crate) const TERMS: usize = 100;
/// Problems reported for one file.
pub(crate) const PROBLEMS: usize = 50;

/// Fractions of a degree across a lookup table.
pub(crate) const LOOKUP_COLUMNS: usize = 100;
/// Rows in all the tables of a Word document.
pub(crate) const DOCX_ROWS: usize = 10_000;
/// Cells in all the tables of a Word document.
pub(crate) const DOCX_CELLS: usize = 100_000;
/// Bytes in a logo.
pub(crate) const LOGO_BYTES: u64 = 2 << 20;

/// Bytes in the JSON of a fluid.
pub(crate) const JSON_BYTES: u64 = 16 << 20;
/// Objects and lists in it.
pub(crate) const JSON_SECTIONS: usize = 200_000;

/// Values that an attestation asks for.
pub(crate) const ATTESTED_VALUES: usize = 500_000;
/// Rows in a calculator's journal.
pub(crate) const CALCULATOR_ROWS: usize = 5_000;
/// Formulas in the working sheets of a calculator.
pub(crate) const CALCULATOR_FORMULAS: usize = 3_000_000;
/// Values to which an equation is fitted.
pub(crate) const FITTED_VALUES: usize = 50_000;
/// Values in the record of a check.
pub(crate) const RECORDED_VALUES: usize = 2_000_000;
/// Cells for one pressure of a lookup table.
pub(crate) const LOOKUP_CELLS: usize = 500_000;
/// Charts and diagrams in a document.
pub(crate) const CHARTS: usize = 2_000;
