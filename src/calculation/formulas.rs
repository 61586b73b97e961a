//! Whole formulas: those that take a column for each step, and the terms of an equation, which are summed.

use super::arithmetic::Operand;
use super::spelling::{names_in, written};
use super::sums::{takes_lists, total};
use super::translate::Translator;
use super::{Calculation, Names, Topic};
use crate::formula::syntax::{Kind, Step};
use crate::formula::{Constant, Formula};

/// Gives a quantity of the state at another temperature, as in `drho_dp(T_ref)`.
pub(crate) type Elsewhere<'a> = dyn Fn(&mut Calculation, &str, Operand) -> Operand + 'a;

/// The terms of one sum that have the same steps, with their coefficients in a table.
pub(crate) struct Terms<'f> {
    form: &'f Formula,
    table: usize,
    count: usize,
}

fn steps_of(formula: &Formula) -> Vec<Step<'_>> {
    let steps = formula.steps().ok();
    steps.expect("a fluid's formulas have been compiled, and the program's own are tested")
}

/// Those of `wanted`, and those that they rest on.
fn needed_steps<'f>(formula: &'f Formula, wanted: &[&str]) -> Vec<Step<'f>> {
    let (mut needed, mut missing) = (Vec::new(), wanted.to_vec());
    for step in steps_of(formula).into_iter().rev() {
        if missing.contains(&step.name) {
            missing.retain(|name| *name != step.name);
            missing.extend(names_in(&step.value));
            needed.push(step);
        }
    }
    needed.reverse();
    needed
}

impl Formula {
    /// The names that the steps `wanted` rest on.
    pub(crate) fn names_behind(&self, wanted: &[&str]) -> Vec<&str> {
        let steps = needed_steps(self, wanted);
        steps
            .iter()
            .flat_map(|step| names_in(&step.value))
            .collect()
    }

    /// Whether it may use a step of an earlier section, or that section's result.
    pub(crate) fn uses_section(&self, section: &str, result: &str) -> bool {
        let is_of_it = |name: &str| name == result || name.split('.').next() == Some(section);
        let steps = steps_of(self);
        steps
            .iter()
            .flat_map(|step| names_in(&step.value))
            .any(is_of_it)
    }
}

impl Calculation {
    /// Adds a column for each step, and its name to `names`.
    pub(super) fn define(&mut self, formula: &Formula, names: &mut Names) {
        self.define_steps(formula, &steps_of(formula), names, None, "");
    }

    /// The same for only what `wanted` rests on. `suffix` follows the name of each column.
    pub(crate) fn part_of(
        &mut self,
        formula: &Formula,
        wanted: &[&str],
        names: &mut Names,
        suffix: &str,
    ) {
        self.define_steps(formula, &needed_steps(formula, wanted), names, None, suffix);
    }

    /// A formula of a fluid file, which knows `shared`. Its own names are added to those as `formula.name`.
    pub(crate) fn of_file(
        &mut self,
        formula: &Formula,
        shared: &mut Names,
        elsewhere: &Elsewhere<'_>,
    ) {
        let (steps, mut names) = (steps_of(formula), shared.clone());
        self.define_steps(formula, &steps, &mut names, Some(elsewhere), "");
        let constants = formula.constants.keys().map(String::as_str);
        for name in steps.iter().map(|step| step.name).chain(constants) {
            let own = names.get(name).cloned();
            shared.extend(own.map(|own| (format!("{}.{name}", formula.name), own)));
        }
    }

    fn define_steps(
        &mut self,
        formula: &Formula,
        steps: &[Step<'_>],
        names: &mut Names,
        elsewhere: Option<&Elsewhere<'_>>,
        suffix: &str,
    ) {
        for (key, constant) in &formula.constants {
            if let Constant::Number(number) = constant {
                names.insert(
                    key.clone(),
                    self.constant(&Topic::new(formula.name), key, *number),
                );
            }
        }
        let first_own = self.columns.len();
        for step in steps {
            let value = self.translated(formula, step, names, elsewhere);
            let (key, name) = (
                format!("{}.{}", formula.name, step.name),
                format!("{}{suffix}", step.name),
            );
            // A step that only gives another step a new name, as A₀ does to a sum, takes over its column.
            let is_renaming = matches!(step.value.kind, Kind::Name(_));
            let mut own = self.columns[first_own..].iter_mut();
            let value = match own.find(|column| is_renaming && column.holds(&value)) {
                Some(column) => {
                    (column.key, column.name) = (key, name);
                    value
                }
                None => self.column(key, &name, value, written(&step.value)),
            };
            names.insert(step.name.to_owned(), value);
        }
    }

    fn translated(
        &mut self,
        formula: &Formula,
        step: &Step<'_>,
        names: &Names,
        elsewhere: Option<&Elsewhere<'_>>,
    ) -> Operand {
        let mut translator = Translator {
            calculation: self,
            formula,
            names,
            elsewhere,
            terms: Vec::new(),
            has_dropped_list: false,
        };
        translator.value(&step.value)
    }

    /// Sorts the formulas of one name, each of which is a term, by their steps.
    pub(crate) fn terms<'f>(&mut self, all: &'f [Formula], name: &str) -> Vec<Terms<'f>> {
        let own = || all.iter().filter(|formula| formula.name == name);
        let mut sorted: Vec<Terms<'f>> = Vec::new();
        for form in own() {
            if sorted.iter().any(|terms| terms.form.text == form.text) {
                continue;
            }
            let alike: Vec<&Formula> = own().filter(|term| term.text == form.text).collect();
            let column = |key: &String| {
                let numbers = alike.iter().filter_map(|term| term.number(key));
                (key.clone(), numbers.collect())
            };
            let steps = steps_of(form);
            let line = |step: &Step<'_>| (step.name.to_owned(), written(&step.value));
            let topic = Topic {
                prefix: format!("{name}{}", sorted.len() + 1),
                steps: steps.iter().map(line).collect(),
                ..Topic::new(name)
            };
            sorted.push(Terms {
                form,
                table: self.columns_of(topic, form.constants.keys().map(column).collect()),
                count: alike.len(),
            });
        }
        sorted
    }

    /// The sum of each step of `wanted` over all the terms, whose variables are in `names`.
    pub(crate) fn sums(
        &mut self,
        all: &[Terms<'_>],
        wanted: &[&str],
        names: &Names,
    ) -> Vec<Operand> {
        let mut parts = vec![Vec::new(); wanted.len()];
        for terms in all {
            let steps = needed_steps(terms.form, wanted);
            let are_together = steps.iter().all(|step| takes_lists(&step.value));
            let (rows, count) = if are_together {
                (vec![self.whole_columns(terms.table)], terms.count)
            } else {
                (
                    (0..terms.count)
                        .map(|row| self.row_of(terms.table, row))
                        .collect(),
                    1,
                )
            };
            for coefficients in rows {
                let mut own = names.clone();
                own.extend(coefficients);
                self.inline(terms.form, &steps, &mut own, !are_together);
                for (parts, name) in parts.iter_mut().zip(wanted) {
                    parts.push(total(own[*name].clone(), count));
                }
            }
        }
        parts.into_iter().map(|parts| self.add_up(parts)).collect()
    }

    /// Writes each step into those that use it. In a single term, one that is used twice takes a column instead.
    fn inline(&mut self, form: &Formula, steps: &[Step<'_>], names: &mut Names, is_single: bool) {
        let used: Vec<&str> = steps
            .iter()
            .flat_map(|step| names_in(&step.value))
            .collect();
        for step in steps {
            let mut value = self.translated(form, step, names, None);
            if is_single && used.iter().filter(|name| **name == step.name).count() > 1 {
                value = self.column(String::new(), step.name, value, written(&step.value));
            }
            names.insert(step.name.to_owned(), value);
        }
    }
}
