//! What a fluid file must satisfy beyond its shape.

use std::fmt::Display;

use super::*;
use crate::error::Problem;
use crate::input::{Node, suggest};
use crate::limits;

/// Reports every fault at its place under `root`.
pub(crate) fn validate(file: &FluidFile, root: Node<'_>) {
    let check = Check::of(root);
    check.constants(file);
    check.range(file);
    check.at("ideal_gas").ideal_gas(&file.ideal_gas);
    check.at("residual").residual(&file.residual);
    if let Some(line) = &file.melting {
        let needed = [
            ("a", line.a),
            ("temperature", line.temperature),
            ("c", line.c),
        ];
        check.at("melting").is_short(&line.formula, false, &needed);
    }
    if let Some(model) = &file.viscosity {
        check.at("viscosity").viscosity(model);
    }
    if let Some(model) = &file.conductivity {
        let has_viscosity = file.viscosity.is_some();
        check.at("conductivity").conductivity(model, has_viscosity);
    }
    if let Some(stated) = &file.uncertainty {
        check.at("uncertainty").uncertainty(stated);
    }
    check.at("bibliography").bibliography(&file.bibliography);
    for (check, control) in check.each("control", &file.control) {
        check.control(control, &[]);
    }
}

/// One place in the file, at which faults are reported. Each method checks the section that stands there.
pub(super) struct Check<'a> {
    root: Node<'a>,
    /// Such as `residual.power.3`.
    path: String,
}

impl<'a> Check<'a> {
    pub(super) fn of(root: Node<'a>) -> Self {
        let path = String::new();
        Self { root, path }
    }

    pub(super) fn bibliography(&self, citations: &BTreeMap<String, Citation>) {
        for (key, citation) in citations {
            if let Citation::Work(work) = citation {
                for (check, section) in self.at(key).each("of", &work.of) {
                    let is_known = Citation::SECTIONS.contains(&section.as_str());
                    check.require(is_known, || {
                        messages::no_such_section(section, suggest(section, Citation::SECTIONS))
                    });
                }
            }
        }
    }

    /// The place of a key, or of an index, below this one.
    pub(super) fn at(&self, step: impl Display) -> Self {
        let path = format!("{}.{step}", self.path);
        Self { path, ..*self }
    }

    /// Each item of the list at `key`, with its place.
    pub(super) fn each<I: IntoIterator>(&self, key: &str, items: I) -> Vec<(Self, I::Item)> {
        let list = self.at(key);
        (0..).map(|index| list.at(index)).zip(items).collect()
    }

    /// If the file lacks this place, the problem is shown at the deepest section that it has on the way.
    pub(super) fn require(&self, holds: bool, problem: impl FnOnce() -> Problem) {
        if !holds {
            let path = self.path.trim_start_matches('.');
            self.root.nearest(path).report(problem());
        }
    }

    fn positive(&self, values: &[(&str, f64)]) {
        for &(key, value) in values {
            self.at(key)
                .require(value > 0.0, || messages::not_positive(key));
        }
    }

    fn one_of(&self, keys: [&str; 2], values: [Option<f64>; 2]) {
        match values {
            [Some(value), None] => self.positive(&[(keys[0], value)]),
            [None, Some(value)] => self.positive(&[(keys[1], value)]),
            _ => self.require(false, || messages::one_of(keys[0], keys[1])),
        }
    }

    fn density(&self, by_mass: Option<f64>, by_mole: Option<f64>) {
        self.one_of(["density", "molar_density"], [by_mass, by_mole]);
    }

    fn power(&self, least: usize, power: usize) {
        let is_allowed = (least..=MAX_POWER).contains(&power);
        self.require(is_allowed, || messages::bad_power(least, MAX_POWER));
    }

    fn density_terms(&self, key: &str, terms: &[DensityTerm]) {
        for (check, term) in self.each(key, terms) {
            check.power(0, term.d);
        }
    }

    fn constants(&self, file: &FluidFile) {
        self.positive(&[("molar_mass", file.molar_mass)]);
        let keys = ["gas_constant", "molar_gas_constant"];
        self.one_of(keys, [file.gas_constant, file.molar_gas_constant]);
        // A constant in the wrong unit loads well and spoils every value, so R and Z_c must be plausible.
        let molar = file.gas_constant() * file.molar_mass;
        let given = self.at(keys[usize::from(file.gas_constant.is_none())]);
        given.require(
            molar.is_nan() || (8.3..8.33).contains(&molar),
            messages::gas_constant,
        );

        let (critical, t, p) = (
            self.at("critical"),
            file.critical.temperature,
            file.critical.pressure,
        );
        critical.positive(&[("temperature", t), ("pressure", p)]);
        critical.density(file.critical.density, file.critical.molar_density);
        let z = 1e3 * p / (file.critical_density() * file.gas_constant() * t);
        critical.require(
            z.is_nan() || (0.1..0.5).contains(&z),
            messages::critical_constants,
        );
        if let Some(point) = &file.reducing {
            let reducing = self.at("reducing");
            reducing.positive(&[("temperature", point.temperature)]);
            reducing.density(point.density, point.molar_density);
        }
    }

    fn range(&self, file: &FluidFile) {
        let ([low, high], critical) = (file.range.temperature, file.critical.temperature);
        let range = self.at("range");
        // The saturation line is traced from the lowest temperature, so that must not lie just below the critical one.
        let is_clear = low < 0.99 * critical || low > critical;
        let is_usable = 0.0 < low && is_clear && low < high && high < 1e5;
        range
            .at("temperature")
            .require(is_usable, messages::temperature_range);
        range.positive(&[("max_pressure", file.range.max_pressure)]);
        range.zones("covered", file.range.covered.iter().copied());
        if let Some(anchor) = file.reference.saturated_liquid {
            let is_on_line = (low..0.999 * critical).contains(&anchor.temperature);
            self.at("reference.saturated_liquid")
                .require(is_on_line, messages::no_saturated_liquid);
        }
        if let Some(point) = &file.triple_point {
            let is_on_line = 0.0 < point.temperature
                && point.temperature < high.min(0.99 * critical)
                && file.has_saturation();
            self.at("triple_point.temperature")
                .require(is_on_line, messages::no_saturated_liquid);
        }
    }

    fn ideal_gas(&self, gas: &IdealGas) {
        let has_heat_capacity = gas.log_tau.is_some() || !gas.cp.is_empty();
        self.require(has_heat_capacity, messages::no_heat_capacity);
        for (check, term) in self.each("planck", &gas.planck) {
            check.one_of(["theta", "kelvins"], [term.theta, term.kelvins]);
        }
    }

    fn residual(&self, residual: &Residual) {
        let has_counterpart = residual.power.iter().any(|term| term.d == 0 && term.l > 0);
        for (check, term) in self.each("power", &residual.power) {
            // Without an exponential, a term with no δ vanishes in the ideal gas only if another cancels it.
            check.power(usize::from(term.l == 0 && !has_counterpart), term.d);
            check.power(0, term.l);
        }
        for (key, terms) in [("gaussian", &residual.gaussian), ("gao", &residual.gao)] {
            for (check, term) in self.each(key, terms) {
                check.power(0, term.d);
                check.require(term.b.is_some() == (key == "gao"), messages::gao_constant);
            }
        }
        for (check, term) in self.each("non_analytic", &residual.non_analytic) {
            let mut unsigned = term.numbers().to_vec();
            unsigned.retain(|(key, _)| !matches!(*key, "n" | "A"));
            check.positive(&unsigned);
        }
    }

    /// Whether the section is in short keys, and not a formula. `needed` are those that it must then
    /// have, and `has_others` says whether it has any of the rest.
    fn is_short(
        &self,
        formula: &Option<String>,
        has_others: bool,
        needed: &[(&str, Option<f64>)],
    ) -> bool {
        if formula.is_some() {
            let has_keys = has_others || needed.iter().any(|(_, value)| value.is_some());
            self.require(!has_keys, messages::formula_and_keys);
            return false;
        }
        for &(key, value) in needed {
            match value {
                Some(value) => self.positive(&[(key, value)]),
                None => self.require(false, || {
                    messages::needs_key(key.trim_end_matches(".temperature"))
                }),
            }
        }
        true
    }

    fn viscosity(&self, model: &Viscosity) {
        self.zones("range.except", model.range.except.iter().copied());
        let has_others = !model.residual.is_empty()
            || model.initial_density.is_some()
            || model.free_volume.is_some()
            || model.ratio.is_some()
            || model.scale != 1.0;
        let dilute = model.dilute.as_ref().map(|gas| gas.temperature);
        let needed = [
            ("temperature", model.temperature),
            ("dilute.temperature", dilute),
        ];
        if !self.is_short(&model.formula, has_others, &needed) {
            return;
        }
        self.density(model.density, model.molar_density);
        self.density_terms("residual", &model.residual);
        if let Some(ratio) = &model.ratio {
            self.density_terms("ratio.numerator", &ratio.numerator);
            self.density_terms("ratio.denominator", &ratio.denominator);
        }
        if let Some(initial) = &model.initial_density {
            let sizes = [("sigma", initial.sigma), ("epsilon_k", initial.epsilon_k)];
            self.at("initial_density").positive(&sizes);
        }
    }

    fn conductivity(&self, model: &Conductivity, has_viscosity: bool) {
        self.zones("range.except", model.range.except.iter().copied());
        let dilute = model.dilute.as_ref().map(|gas| gas.temperature);
        let needed = [
            ("temperature", model.temperature),
            ("density", model.density),
            ("dilute.temperature", dilute),
        ];
        let has_others = !model.residual.is_empty() || model.critical.is_some();
        self.is_short(&model.formula, has_others, &needed);
        self.density_terms("residual", &model.residual);
        if let Some(c) = &model.critical {
            let critical = self.at("critical");
            critical.positive(&[("gamma", c.gamma), ("big_gamma", c.big_gamma)]);
            critical.positive(&[("xi0", c.xi0), ("q_d", c.q_d), ("t_ref", c.t_ref)]);
            critical.require(has_viscosity, messages::enhancement_needs_viscosity);
        }
    }
}

/// Reports numbers that are not finite, and text or lists beyond the limits, anywhere under `node`.
pub(crate) fn validate_values(node: Node<'_>) {
    if node.is_table() {
        node.entries()
            .into_iter()
            .flatten()
            .for_each(validate_values);
    } else if node.is_list() {
        let items = node.items();
        if items.len() > limits::TERMS && node.key != "states" {
            node.report_at_key(messages::long_list(node.key, limits::TERMS));
        }
        items.into_iter().for_each(validate_values);
    } else if node.as_str().is_some() {
        // A formula has a limit of its own.
        Some(node)
            .filter(|node| node.key != "formula")
            .and_then(Node::text);
    } else if node.as_bool().is_none() {
        node.number();
    }
}
