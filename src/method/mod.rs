//! A fluid's method as a reader needs it: equations, tables of coefficients, and rules of uncertainty.
//!
//! The equations are made from the very steps that are computed. They have names, and no symbols, words or numbers yet.

mod derived;
mod expression;
mod formulas;
mod reading;

use std::collections::{BTreeMap, BTreeSet};

use crate::quantity::Property;
pub(crate) use expression::{Expr, Index, Product};
pub(crate) use reading::Scope;

/// The parts of a method, in the order of a document.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Topic {
    Correlation,
    Hydrometers,
    Freezing,
    EquationOfState,
    Properties,
    Saturation,
    Viscosity,
    Conductivity,
    SurfaceTension,
    Melting,
    Derived,
    Uncertainty,
}

/// The least and greatest T, p and ρ. One that is none bounds nothing.
pub(crate) type Bounds = [Option<[f64; 2]>; 3];

pub(crate) enum Entry {
    Equation(Statement),
    /// The key of a paragraph, and the numbers for its blanks.
    Remark(&'static str, Vec<(&'static str, f64)>),
    Domain(Domain),
    Rules(Vec<Rule>),
}

pub(crate) struct Statement {
    /// The name of what it defines, or of the condition that it is.
    pub name: String,
    pub left: Expr,
    pub right: Expr,
    /// Whether it is left out unless another equation or a table needs it.
    pub is_optional: bool,
}

impl Statement {
    /// `left` is a name, with or without an index.
    pub(crate) fn defining(left: Expr, right: Expr) -> Self {
        let name = left.names().first().map_or("", |(name, _)| name).to_owned();
        Self {
            name,
            left,
            right,
            is_optional: false,
        }
    }

    /// The names that it uses, but for its own.
    pub(crate) fn names(&self) -> Vec<(&str, Option<&Index>)> {
        let mut names = self.left.names();
        let of_left = names.clone();
        let is_new = |(name, _): &(&str, _)| of_left.iter().all(|(known, _)| known != name);
        names.extend(self.right.names().into_iter().filter(is_new));
        names.retain(|(name, _)| *name != self.name);
        names
    }
}

/// Where a formula holds.
pub(crate) struct Domain {
    pub within: Bounds,
    /// Each is a temperature, and the highest pressure above it.
    pub pressure_limits: Vec<[f64; 2]>,
    pub except: Vec<Bounds>,
}

/// A row of the table of uncertainties by region.
#[derive(Default)]
pub(crate) struct Rule {
    /// The names of its phases; none for any.
    pub phases: Vec<&'static str>,
    pub is_critical: bool,
    pub bounds: Bounds,
    /// In percent, by the name of the uncertainty.
    pub figures: Vec<(String, f64)>,
}

/// A table of coefficients.
pub(crate) struct Coefficients {
    /// That of the equation which first uses it, or of a part of the equation of state.
    pub name: String,
    /// The number of its first row.
    pub first: usize,
    pub columns: Vec<Coefficient>,
}

pub(crate) struct Coefficient {
    pub name: String,
    pub letter: String,
    /// None where a term has no such coefficient.
    pub values: Vec<Option<f64>>,
}

#[derive(Default)]
pub(crate) struct Method {
    pub entries: Vec<(Topic, Entry)>,
    /// In the order of their first use.
    pub constants: Vec<(String, f64)>,
    pub tables: Vec<Coefficients>,
    /// The names that a file's author chose, whose meaning the program cannot know.
    pub authors_names: BTreeSet<String>,
    /// What a formula may use besides its own steps and constants.
    pub shared: Scope,
    /// Numbers that no equation has used yet.
    unused: BTreeMap<String, Vec<f64>>,
}

impl Method {
    /// Makes a constant or a column known. It is listed once an equation uses it.
    pub(crate) fn offer(&mut self, name: String, values: Vec<f64>) {
        self.unused.insert(name, values);
    }

    pub(crate) fn define(&mut self, topic: Topic, left: Expr, right: Expr) {
        self.add(topic, Statement::defining(left, right));
    }

    pub(crate) fn add(&mut self, topic: Topic, statement: Statement) {
        let mut columns = Vec::new();
        for (name, index) in statement.names() {
            match (self.unused.remove_entry(name), index) {
                (Some((name, values)), Some(Index::Letter(letter))) => columns.push(Coefficient {
                    name,
                    letter: letter.clone(),
                    values: values.into_iter().map(Some).collect(),
                }),
                (Some((name, values)), _) => self.constants.push((name, values[0])),
                (None, _) => {}
            }
        }
        if !columns.is_empty() {
            let name = statement.name.clone();
            self.tables.push(Coefficients {
                name,
                first: 0,
                columns,
            });
        }
        self.entries.push((topic, Entry::Equation(statement)));
    }

    pub(crate) fn remark(
        &mut self,
        topic: Topic,
        key: &'static str,
        numbers: &[(&'static str, f64)],
    ) {
        self.entries
            .push((topic, Entry::Remark(key, numbers.to_vec())));
    }

    pub(crate) fn equations(&self) -> impl Iterator<Item = (Topic, &Statement)> {
        self.entries
            .iter()
            .filter_map(|(topic, entry)| match entry {
                Entry::Equation(statement) => Some((*topic, statement)),
                _ => None,
            })
    }

    pub(crate) fn rules(&self) -> impl Iterator<Item = &Rule> {
        self.entries.iter().flat_map(|(_, entry)| match entry {
            Entry::Rules(rules) => &rules[..],
            _ => &[],
        })
    }

    /// Every name of an equation, a constant, a column or an uncertainty.
    pub(crate) fn names(&self) -> BTreeSet<&str> {
        let mut names: BTreeSet<&str> = self
            .constants
            .iter()
            .map(|(name, _)| name.as_str())
            .collect();
        for (_, statement) in self.equations() {
            names.insert(&statement.name);
            names.extend(statement.names().into_iter().map(|(name, _)| name));
        }
        let figures = self.rules().flat_map(|rule| &rule.figures);
        names.extend(figures.map(|(name, _)| name.as_str()));
        let columns = self.tables.iter().flat_map(|table| &table.columns);
        names.extend(columns.map(|column| column.name.as_str()));
        names
    }

    /// Those of the equations, of the constants, and of each cell of a table: its column's, and the number of its row.
    pub(crate) fn correctable_names(&self) -> Vec<String> {
        let mut names: Vec<String> = self.equations().map(|(_, own)| own.name.clone()).collect();
        names.extend(self.constants.iter().map(|(name, _)| name.clone()));
        for table in &self.tables {
            for column in &table.columns {
                let rows = (table.first..)
                    .zip(&column.values)
                    .filter(|(_, value)| value.is_some());
                names.extend(rows.map(|(row, _)| format!("{}.{row}", column.name)));
            }
        }
        names
    }

    /// Adds the definitions of those `properties` that follow from others, and drops what nothing needs.
    pub(crate) fn for_properties(mut self, properties: &[Property]) -> Self {
        derived::add(&mut self, properties);
        let used = self
            .equations()
            .flat_map(|(_, statement)| statement.names());
        let used: BTreeSet<String> = used.map(|(name, _)| name.to_owned()).collect();
        self.entries.retain(|(_, entry)| match entry {
            Entry::Equation(own) if own.is_optional => {
                let is_shown =
                    property_named(&own.name).is_some_and(|own| properties.contains(&own));
                is_shown || used.contains(&own.name)
            }
            _ => true,
        });
        // The melting line is added before μ and λ, which may use it, but is printed after them.
        self.entries.sort_by_key(|(topic, _)| *topic);
        let is_late = |name: &str| {
            (
                name.starts_with("melting."),
                name.starts_with("surface_tension."),
            )
        };
        self.constants.sort_by_key(|(name, _)| is_late(name));
        self.tables.sort_by_key(|table| is_late(&table.name));
        self
    }
}

/// The property that a name of a method stands for, if it is one.
pub(crate) fn property_named(name: &str) -> Option<Property> {
    let step = match name.split_once('.') {
        None => name,
        Some(("properties" | "derived" | "correlation", step))
        | Some(("viscosity", step @ "mu"))
        | Some(("conductivity", step @ "lambda"))
        | Some(("surface_tension", step @ "sigma")) => step,
        Some(_) => return None,
    };
    Property::all().find(|property| property.name() == step)
}
