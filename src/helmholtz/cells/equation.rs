//! The equation of state in cells, at any T and δ that earlier steps have found.

use crate::calculation::{Calculation, Names, Operand, Terms};
use crate::formula::Formula;

/// The formulas of `Engine::as_formulas`.
pub(super) struct Equation<'f> {
    pub formulas: &'f [Formula],
    /// The terms of `ideal` and of `residual`.
    parts: [(&'static str, Vec<Terms<'f>>); 2],
}

impl<'f> Equation<'f> {
    pub(super) fn new(calculation: &mut Calculation, formulas: &'f [Formula]) -> Self {
        let parts = ["ideal", "residual"].map(|name| (name, calculation.terms(formulas, name)));
        let equation = Self { formulas, parts };
        // With no step wanted, this only makes the reducing point known.
        equation.reduce(calculation, &[]);
        equation
    }

    pub(super) fn formula(&self, name: &str) -> Option<&'f Formula> {
        self.formulas.iter().find(|own| own.name == name)
    }

    fn required(&self, name: &str) -> &'f Formula {
        self.formula(name).expect("every equation of state has it")
    }

    /// Adds these of the steps `delta`, `tau`, `ln_tau` and `ln_T`, from the latest `T` and `rho`.
    pub(super) fn reduce(&self, calculation: &mut Calculation, wanted: &[&str]) {
        let mut names = calculation.names.clone();
        calculation.part_of(self.required("reduced"), wanted, &mut names, "");
        calculation.names = names;
    }

    /// Adds the steps `wanted` of the properties, at the latest `tau` and the step `delta`. Each is
    /// then known by its name with `suffix`.
    pub(super) fn add(
        &self,
        calculation: &mut Calculation,
        delta: &str,
        wanted: &[&str],
        suffix: &str,
    ) {
        let mut names = calculation.names.clone();
        names.insert("delta".to_owned(), names[delta].clone());
        self.evaluate(calculation, wanted, &mut names, suffix);
        for name in wanted {
            let value = names[*name].clone();
            calculation.names.insert(format!("{name}{suffix}"), value);
        }
    }

    /// A property at the state's density and another temperature.
    pub(super) fn elsewhere(
        &self,
        calculation: &mut Calculation,
        property: &str,
        t: Operand,
    ) -> Operand {
        const SUFFIX: &str = "_ref";
        let mut names = calculation.names.clone();
        names.insert("T".to_owned(), t);
        let mut variables = self.required("properties").names_behind(&[property]);
        variables.extend(["tau", "ln_tau"]);
        if variables.iter().any(|name| name.starts_with("ideal.")) {
            variables.push("ln_T");
        }
        variables.retain(|name| *name != "delta");
        calculation.part_of(self.required("reduced"), &variables, &mut names, SUFFIX);
        self.evaluate(calculation, &[property], &mut names, SUFFIX);
        names[property].clone()
    }

    fn evaluate(
        &self,
        calculation: &mut Calculation,
        wanted: &[&str],
        names: &mut Names,
        suffix: &str,
    ) {
        let properties = self.required("properties");
        let used = properties.names_behind(wanted);
        for (part, terms) in &self.parts {
            let of_part = |name: &&'f str| name.strip_prefix(part)?.strip_prefix('.');
            let summed: Vec<&str> = used.iter().filter_map(of_part).collect();
            let sums = calculation.sums(terms, &summed, names);
            names.extend(summed.iter().map(|step| format!("{part}.{step}")).zip(sums));
        }
        calculation.part_of(properties, wanted, names, suffix);
    }
}
