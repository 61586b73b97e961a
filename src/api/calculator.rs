//! A workbook that calculates.

use std::io::Write;

use crate::api::grid::Template;
use crate::calculator;
use crate::error::Error;
use crate::fluid::Fluid;
use crate::progress::Progress;
use crate::render;
use crate::table::Presenter;
use crate::workbook::FORMULAS_IN_STEP;

/// An XLSX workbook of ordinary cell formulas, which gives a fluid's properties at the T and p that are typed into it.
///
/// ```
/// use thermotab::{Calculator, Fluid, Language, Template};
///
/// let (ethanol, mut workbook) = (Fluid::built_in("ethanol")?, Vec::new());
/// let calculator = Calculator::new(&ethanol).with_rows(20)?;
/// calculator.write(&Template::standard(Language::English), &mut workbook)?;
/// assert!(workbook.starts_with(b"PK"));
/// # Ok::<(), thermotab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Calculator<'f> {
    fluid: &'f Fluid,
    rows: usize,
}

impl<'f> Calculator<'f> {
    pub(crate) const USUAL_ROWS: usize = 200;

    /// With a journal of 200 rows.
    pub fn new(fluid: &'f Fluid) -> Self {
        Self {
            fluid,
            rows: Self::USUAL_ROWS,
        }
    }

    /// With so many rows in its journal: from 1 to 5000.
    pub fn with_rows(self, rows: usize) -> Result<Self, Error> {
        calculator::check_rows(rows)?;
        Ok(Self { rows, ..self })
    }

    /// Writes it in the language, paper and digits of the template.
    pub fn write(&self, template: &Template, writer: &mut (dyn Write + Send)) -> Result<(), Error> {
        self.write_with_progress(template, writer, &())
    }

    pub(crate) fn write_with_progress(
        &self,
        template: &Template,
        writer: &mut (dyn Write + Send),
        progress: &dyn Progress,
    ) -> Result<(), Error> {
        let template = calculator::suited(&template.0);
        let presenter = Presenter::new(self.fluid, &template);
        let mut book = calculator::workbook(presenter, self.rows)?;
        // Each formula is calculated, and then written.
        progress.expect((2 * book.count_formulas() / FORMULAS_IN_STEP + 1) as u64);
        book.calculate(progress)?;
        let method = calculator::provenance(presenter);
        render::write_calculator(
            &book,
            &method,
            calculator::SHEETS_BEFORE_METHOD,
            writer,
            progress,
        )
    }
}
