//! A formula of a fluid file as equations: its results first, and after each equation those that it needs.

use super::{Expr, Method, Scope, Topic};
use crate::formula::{Constant, Formula};

/// Such a constant only changes a unit, or nothing, and is clearer as a number in its equation.
const UNIT_FACTORS: [f64; 2] = [1.0, 1000.0];

impl Method {
    /// Later formulas know the first of `results` by its bare name.
    pub(crate) fn add_formula(&mut self, topic: Topic, formula: &Formula, results: &[&str]) {
        let full = |name: &str| format!("{}.{name}", formula.name);
        let mut scope = self.shared.clone();
        self.offer_constants(formula, &mut scope);
        // A step that only renames a number or another step is written where it is used.
        let symbol = |name: &str, value: &Expr| {
            let is_alias = matches!(value, Expr::Name(_)) || *value == Expr::ZERO;
            (results.contains(&name) || !is_alias).then(|| Expr::name(full(name)))
        };
        let values = scope.read(formula, symbol);
        let steps = formula.steps().unwrap_or_default();
        let names = steps.iter().map(|step| step.name);
        for name in names
            .clone()
            .chain(formula.constants.keys().map(String::as_str))
        {
            self.shared.set(&full(name), scope.get(name));
        }
        self.shared.set(results[0], scope.get(results[0]));

        let is_kept = |name: &&str| scope.get(name) == Expr::name(full(name));
        let mut left: Vec<(String, Expr)> = names
            .filter(is_kept)
            .map(|name| (full(name), values.get(name)))
            .collect();
        for result in results {
            self.add_with_needs(topic, &full(result), &mut left);
        }
        // A later formula may need a step that this one's result does not.
        while let Some((name, _)) = left.last().cloned() {
            self.add_with_needs(topic, &name, &mut left);
        }
    }

    /// Marks the names of a formula that its author wrote, but for its results and those of a `use` line.
    pub(crate) fn mark_as_authors(&mut self, formula: &Formula, results: &[&str]) {
        let full = |name: &str| format!("{}.{name}", formula.name);
        let steps = formula.steps().unwrap_or_default();
        let shared = steps.iter().filter(|step| step.used_at.is_some());
        let mut known: Vec<String> = results.iter().map(|name| full(name)).collect();
        known.extend(shared.map(|step| full(step.name)));
        let of_shared = self
            .equations()
            .filter(|(_, own)| known[results.len()..].contains(&own.name));
        let used = of_shared.flat_map(|(_, own)| own.names());
        known.extend(used.map(|(name, _)| name.to_owned()).collect::<Vec<_>>());
        let is_authors =
            |name: &&str| name.starts_with(&full("")) && !known.iter().any(|own| own == name);
        let names: Vec<String> = self
            .names()
            .into_iter()
            .filter(is_authors)
            .map(String::from)
            .collect();
        self.authors_names.extend(names);
    }

    fn offer_constants(&mut self, formula: &Formula, scope: &mut Scope) {
        for (key, constant) in &formula.constants {
            let name = format!("{}.{key}", formula.name);
            match constant {
                Constant::Number(number) if UNIT_FACTORS.contains(number) => {
                    scope.set(key, Expr::Number(*number));
                }
                Constant::Number(number) => {
                    scope.set(key, Expr::name(&name));
                    self.offer(name, vec![*number]);
                }
                Constant::Numbers(numbers) => self.offer(name, numbers.clone()),
                Constant::Terms(terms) => {
                    for column in terms.iter().take(1).flat_map(|term| term.keys()) {
                        let values = terms.iter().filter_map(|term| term.get(column).copied());
                        self.offer(format!("{name}.{column}"), values.collect());
                    }
                }
            }
        }
    }

    /// Takes the step `name` out of `left`, and after it those that it uses.
    fn add_with_needs(&mut self, topic: Topic, name: &str, left: &mut Vec<(String, Expr)>) {
        let mut wanted = vec![name.to_owned()];
        while let Some(name) = wanted.pop() {
            if let Some(at) = left.iter().position(|(own, _)| *own == name) {
                let (name, value) = left.remove(at);
                wanted.extend(
                    value
                        .names()
                        .into_iter()
                        .rev()
                        .map(|(used, _)| used.to_owned()),
                );
                self.define(topic, Expr::Name(name), value);
            }
        }
    }
}
