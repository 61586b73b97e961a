//! The numbers that the steps read: constants, coefficients and starting values, each under a defined name.

use super::arithmetic::{Kind, Operand, STEEPEST_PLAIN};
use super::{Calculation, Names};
use crate::workbook::Expr;

/// What a table is about.
#[derive(Clone, PartialEq)]
pub(crate) struct Topic {
    /// The key of its label.
    pub label: String,
    /// The prefix of this table's defined names.
    pub prefix: String,
    /// The steps in which its numbers stand, if no column shows them.
    pub steps: Vec<(String, String)>,
    /// Whether it only starts an iteration, and so has no part in a result.
    pub is_start: bool,
}

impl Topic {
    pub(crate) fn new(name: &str) -> Self {
        Self {
            label: name.to_owned(),
            prefix: name.to_owned(),
            steps: Vec::new(),
            is_start: false,
        }
    }

    pub(crate) fn of_starts(name: &str) -> Self {
        Self {
            is_start: true,
            ..Self::new(name)
        }
    }

    pub(super) fn of_formula(formula: &str, list: &str) -> Self {
        Self {
            prefix: format!("{formula}_{list}"),
            ..Self::new(formula)
        }
    }
}

pub(crate) struct Table {
    pub topic: Topic,
    pub shape: Shape,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    /// An entry is one number.
    Constants,
    /// An entry is a column, and all are of one length.
    Columns,
    /// A single entry that holds a matrix of this width, row by row.
    Matrix(usize),
}

pub(crate) struct Entry {
    /// As the steps call it.
    pub key: String,
    /// Its defined name in the workbook.
    pub name: String,
    pub numbers: Vec<f64>,
}

impl Entry {
    fn operand(&self) -> Operand {
        let kind = match self.numbers[..] {
            [number] => Kind::Constant(number),
            _ => Kind::List {
                may_be_zero: self.numbers.contains(&0.0),
                may_be_steep: self.numbers.iter().any(|own| *own > STEEPEST_PLAIN),
            },
        };
        Operand {
            expr: Expr::Name(self.name.clone()),
            kind,
        }
    }
}

impl Calculation {
    /// Makes numbers known to the steps by their keys.
    pub(crate) fn constants(&mut self, topic: &Topic, numbers: &[(&str, f64)]) {
        for (key, number) in numbers {
            let value = self.constant(topic, key, *number);
            self.names.insert((*key).to_owned(), value);
        }
    }

    /// Makes columns known to the steps as `prefix_key`. Not-a-number is kept as zero.
    pub(crate) fn table(&mut self, topic: Topic, columns: Vec<(&str, Vec<f64>)>) {
        let columns = columns.into_iter().map(|(key, own)| (key.to_owned(), own));
        let table = self.columns_of(topic, columns.collect());
        self.make_known(table);
    }

    /// The same for rows of one length.
    pub(crate) fn matrix(&mut self, topic: Topic, key: &str, rows: &[Vec<f64>]) {
        let table = self.new_table(topic, Shape::Matrix(rows[0].len()));
        self.add_entry(table, key, rows.concat());
        self.make_known(table);
    }

    fn make_known(&mut self, table: usize) {
        let Table { topic, entries, .. } = &self.tables[table];
        for entry in entries {
            let name = format!("{}_{}", topic.prefix, entry.key);
            self.names.insert(name, entry.operand());
        }
    }

    /// The constants of one topic share a table, which has each once.
    pub(crate) fn constant(&mut self, topic: &Topic, key: &str, number: f64) -> Operand {
        let table = self.find(topic, Shape::Constants);
        let table = table.unwrap_or_else(|| self.new_table(topic.clone(), Shape::Constants));
        let entries = &self.tables[table].entries;
        let known = entries.iter().position(|entry| entry.key == key);
        let entry = known.unwrap_or_else(|| self.add_entry(table, key, vec![number]));
        self.tables[table].entries[entry].operand()
    }

    /// The index of the table with these columns, which is made on first use.
    pub(super) fn columns_of(&mut self, topic: Topic, columns: Vec<(String, Vec<f64>)>) -> usize {
        self.find(&topic, Shape::Columns).unwrap_or_else(|| {
            let table = self.new_table(topic, Shape::Columns);
            for (key, numbers) in columns {
                self.add_entry(table, &key, numbers);
            }
            table
        })
    }

    pub(super) fn whole_columns(&self, table: usize) -> Names {
        let entries = self.tables[table].entries.iter();
        entries
            .map(|entry| (entry.key.clone(), entry.operand()))
            .collect()
    }

    pub(super) fn row_of(&self, table: usize, row: usize) -> Names {
        let item = |entry: &Entry| Operand {
            expr: Expr::Name(entry.name.clone()).item(row as f64 + 1.0),
            kind: Kind::Constant(entry.numbers[row]),
        };
        let entries = self.tables[table].entries.iter();
        entries
            .map(|entry| (entry.key.clone(), item(entry)))
            .collect()
    }

    fn find(&self, topic: &Topic, shape: Shape) -> Option<usize> {
        let is_it = |table: &Table| table.topic == *topic && table.shape == shape;
        self.tables.iter().position(is_it)
    }

    fn new_table(&mut self, topic: Topic, shape: Shape) -> usize {
        self.tables.push(Table {
            topic,
            shape,
            entries: Vec::new(),
        });
        self.tables.len() - 1
    }

    fn add_entry(&mut self, table: usize, key: &str, mut numbers: Vec<f64>) -> usize {
        for number in numbers.iter_mut().filter(|number| !number.is_finite()) {
            *number = 0.0;
        }
        let name = self.free_name(&format!("{}_{key}", self.tables[table].topic.prefix));
        let entries = &mut self.tables[table].entries;
        entries.push(Entry {
            key: key.to_owned(),
            name,
            numbers,
        });
        entries.len() - 1
    }

    /// A defined name is in plain letters, and its case does not count: `gamma` and `Gamma` must be told apart.
    fn free_name(&self, wanted: &str) -> String {
        const LONGEST: usize = 60;
        let plain = |c: char| if c.is_ascii_alphanumeric() { c } else { '_' };
        let stem: String = wanted.chars().map(plain).take(LONGEST).collect();
        let is_free = |name: &String| {
            let mut entries = self.tables.iter().flat_map(|table| &table.entries);
            !entries.any(|entry| entry.name.eq_ignore_ascii_case(name))
        };
        let numbered = (2..).map(|copy| format!("{stem}_{copy}"));
        [stem.clone()]
            .into_iter()
            .chain(numbered)
            .find(is_free)
            .unwrap_or_default()
    }
}
