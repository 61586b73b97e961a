//! Right values pass in any layout and dress, and no spoilt table passes, whatever else happens.
//!
//! `THERMOTAB_FUZZ` sets the number of rounds, for a longer run. In thousands of rounds a harmless
//! column equals a property by chance, and the check of that right table is then incomplete by rule 1.

mod damage;
mod dressing;
mod files;
mod tables;

use fastrand::Rng;
use thermotab::check::{Check, Options};
use thermotab::{Error, Fluid};

#[derive(Clone, Debug)]
pub enum Cell {
    Text(String),
    /// A number that is written with all its digits.
    Argument(f64),
    Value(f64),
}

pub type Sheet = Vec<Vec<Cell>>;

fn pick<T: Copy>(chance: &mut Rng, items: &[T]) -> T {
    items[chance.usize(..items.len())]
}

fn text(text: &str) -> Cell {
    Cell::Text(text.to_owned())
}

fn rounds(usual: u64) -> u64 {
    std::env::var("THERMOTAB_FUZZ").map_or(usual, |text| text.parse().unwrap())
}

/// Each value with its row and column.
fn values(sheet: &Sheet) -> Vec<(usize, usize, f64)> {
    let mut all = Vec::new();
    for (row, cells) in sheet.iter().enumerate() {
        for (column, cell) in cells.iter().enumerate() {
            if let Cell::Value(value) = cell {
                all.push((row, column, *value));
            }
        }
    }
    all
}

/// A table of right values, and one of them that may be spoilt.
#[derive(Clone)]
struct Trial<'f> {
    fluid: &'f Fluid,
    sheet: Sheet,
    is_across: bool,
    format: usize,
    target: (usize, usize, f64),
    options: Options,
}

impl<'f> Trial<'f> {
    fn any(fluid: &'f Fluid, chance: &mut Rng) -> Self {
        let (sheet, is_across) = tables::Table::any(fluid, chance).in_any_layout(chance);
        Self {
            fluid,
            is_across,
            format: chance.usize(..files::FORMATS),
            target: pick(chance, &values(&sheet)),
            sheet,
            options: Options::default(),
        }
    }

    fn check(&self) -> Result<Check<'f>, Error> {
        Check::from_bytes(
            self.fluid,
            "data",
            files::file(&self.sheet, self.format),
            &self.options,
        )
    }

    fn shown(&self, seed: u64) -> String {
        let mut said = Vec::new();
        match self.check() {
            Ok(check) => check
                .write_text(thermotab::Language::English, &mut said)
                .unwrap(),
            Err(error) => said = error.to_string().into_bytes(),
        }
        let (table, said) = (
            files::as_text(&self.sheet, ";", "."),
            String::from_utf8_lossy(&said),
        );
        format!(
            "seed {seed}, format {}, at {:?}:\n{table}{said}",
            self.format, self.target
        )
    }

    fn with(&self, cell: Cell) -> Self {
        let (mut spoilt, (row, column, _)) = (self.clone(), self.target);
        spoilt.sheet[row][column] = cell;
        spoilt
    }

    /// As Excel inserts a cell: the rest of the state's numbers move on by one.
    fn shifted(&self) -> Self {
        let (mut spoilt, (row, column, _)) = (self.clone(), self.target);
        if !self.is_across {
            spoilt.sheet[row].insert(column, text(""));
            return spoilt;
        }
        spoilt.sheet.push(vec![text(""); column + 1]);
        let mut moved = text("");
        for cells in &mut spoilt.sheet[row..] {
            std::mem::swap(&mut cells[column], &mut moved);
        }
        spoilt
    }

    /// None if what is left is still a right rounding. So small a slip shows only to the last digit.
    fn with_digit_dropped(&self, chance: &mut Rng) -> Option<Self> {
        let value = self.target.2;
        let mut digits = format!("{value:.*}", files::decimals(value));
        digits.remove(chance.usize(..digits.len()));
        let decimals = digits
            .split_once('.')
            .map_or(0, |(_, fraction)| fraction.len());
        let left: f64 = digits.parse().unwrap();
        let mut spoilt = self.with(Cell::Argument(left));
        spoilt.options.is_to_last_digit = (left / value - 1.0).abs() < 0.07;
        ((left - value).abs() > 10_f64.powi(-(decimals as i32))).then_some(spoilt)
    }
}

/// `fault` gives the table that breaks the law, if one of this seed does.
#[track_caller]
fn assert_law(fault: impl for<'f> Fn(Trial<'f>, &mut Rng) -> Option<Trial<'f>>) {
    let ethanol = Fluid::built_in("ethanol").unwrap();
    let shown = |seed| {
        let chance = &mut Rng::with_seed(seed);
        Some(fault(Trial::any(&ethanol, chance), chance)?.shown(seed))
    };
    let faults: Vec<String> = (0..rounds(500)).filter_map(shown).take(5).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn passes(check: &Check<'_>) -> bool {
    check.is_complete() && check.disagreeing() == 0
}

#[test]
fn right_values_are_all_judged_and_pass() {
    assert_law(|right, _| {
        let is_whole = |check: Check<'_>| {
            passes(&check) && check.ledger().judged == values(&right.sheet).len()
        };
        (!right.check().is_ok_and(is_whole)).then_some(right)
    });
}

#[test]
fn a_wrong_value_is_named() {
    assert_law(|right, chance| {
        let (row, column, value) = right.target;
        let wrong = right.with(Cell::Value(value * pick(chance, &[0.93, 1.07])));
        let named = wrong
            .check()
            .map_or(Vec::new(), |check| check.disagreements());
        let places = named
            .iter()
            .map(|one| (one.cell.row as usize, one.cell.column as usize));
        (!places.eq([(row + 1, column + 1)])).then_some(wrong)
    });
}

#[test]
fn no_spoilt_table_passes() {
    assert_law(|right, chance| {
        let all = [right.with(Cell::Argument(0.0)), right.shifted()];
        let mut all = all.into_iter().chain(right.with_digit_dropped(chance));
        all.find(|spoilt| spoilt.check().is_ok_and(|check| passes(&check)))
    });
}
