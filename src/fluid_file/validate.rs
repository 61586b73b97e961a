//! What a fluid file must satisfy beyond its shape.

use super::*;
use crate::error::Problem;
use crate::input::Node;
use crate::limits;

/// Reports every fault at its place under `root`.
pub(crate) fn validate(file: &FluidFile, root: Node<'_>) {
    let check = Check(root);
    check.constants(file);
    check.range(file);
    check.ideal_gas(&file.ideal_gas);
    check.residual(&file.residual);
    file.melting.iter().for_each(|line| check.melting(line));
    file.viscosity
        .iter()
        .for_each(|model| check.viscosity(model));
    file.conductivity
        .iter()
        .for_each(|model| check.conductivity(model, file.viscosity.is_some()));
    file.uncertainty
        .iter()
        .for_each(|rules| check.uncertainty(rules));
    for (index, control) in file.control.iter().enumerate() {
        check.control(&format!("control.{index}"), control);
    }
}

pub(super) struct Check<'a>(Node<'a>);

impl Check<'_> {
    /// Reports the problem at the deepest value on a path such as `residual.power.3`.
    pub(super) fn require(&self, holds: bool, path: &str, problem: impl FnOnce() -> Problem) {
        if !holds {
            self.0.nearest(path).report(problem());
        }
    }

    fn positive(&self, section: &str, values: &[(&str, f64)]) {
        for &(key, value) in values {
            self.require(
                value > 0.0,
                format!("{section}.{key}").trim_start_matches('.'),
                || messages::not_positive(key),
            );
        }
    }

    fn one_of(&self, section: &str, keys: [(&str, Option<f64>); 2]) {
        match keys {
            [(key, Some(value)), (_, None)] | [(_, None), (key, Some(value))] => {
                self.positive(section, &[(key, value)])
            }
            [(first, _), (second, _)] => {
                self.require(false, section, || messages::one_of(first, second))
            }
        }
    }

    fn density(&self, section: &str, by_mass: Option<f64>, by_mole: Option<f64>) {
        self.one_of(section, [("density", by_mass), ("molar_density", by_mole)]);
    }

    fn power(&self, path: &str, index: usize, least: usize, power: usize) {
        self.require(
            (least..=MAX_POWER).contains(&power),
            &format!("{path}.{index}"),
            || messages::bad_power(least, MAX_POWER),
        );
    }

    fn density_terms(&self, path: &str, terms: &[DensityTerm]) {
        terms
            .iter()
            .enumerate()
            .for_each(|(index, term)| self.power(path, index, 0, term.d));
    }

    fn constants(&self, file: &FluidFile) {
        let critical = &file.critical;
        self.positive("", &[("molar_mass", file.molar_mass)]);
        self.one_of(
            "",
            [
                ("gas_constant", file.gas_constant),
                ("molar_gas_constant", file.molar_gas_constant),
            ],
        );
        let molar = file.gas_constant() * file.molar_mass;
        let key = if file.gas_constant.is_some() {
            "gas_constant"
        } else {
            "molar_gas_constant"
        };
        self.require(
            molar.is_nan() || (8.3..8.33).contains(&molar),
            key,
            messages::gas_constant,
        );
        self.positive(
            "critical",
            &[
                ("temperature", critical.temperature),
                ("pressure", critical.pressure),
            ],
        );
        self.density("critical", critical.density, critical.molar_density);
        let compressibility = 1e3 * critical.pressure
            / (file.critical_density() * file.gas_constant() * critical.temperature);
        self.require(
            compressibility.is_nan() || (0.1..0.5).contains(&compressibility),
            "critical",
            messages::critical_constants,
        );
        if let Some(point) = &file.reducing {
            self.positive("reducing", &[("temperature", point.temperature)]);
            self.density("reducing", point.density, point.molar_density);
        }
    }

    fn range(&self, file: &FluidFile) {
        let ([low, high], critical) = (file.range.temperature, file.critical.temperature);
        self.require(
            0.0 < low && low < 0.99 * critical && low < high && high < 1e5,
            "range.temperature",
            messages::temperature_range,
        );
        self.positive("range", &[("max_pressure", file.range.max_pressure)]);
        self.zones("range.covered", file.range.covered.iter().copied());
        if let Some(anchor) = file.reference.saturated_liquid {
            self.require(
                (low..0.999 * critical).contains(&anchor.temperature),
                "reference.saturated_liquid",
                messages::no_saturated_liquid,
            );
        }
        if let Some(point) = &file.triple_point {
            self.require(
                0.0 < point.temperature && point.temperature < high.min(0.99 * critical),
                "triple_point.temperature",
                messages::no_saturated_liquid,
            );
        }
    }

    fn ideal_gas(&self, gas: &IdealGas) {
        self.require(
            gas.log_tau.is_some() || !gas.cp.is_empty(),
            "ideal_gas",
            messages::no_heat_capacity,
        );
        for (index, term) in gas.planck.iter().enumerate() {
            self.one_of(
                &format!("ideal_gas.planck.{index}"),
                [("theta", term.theta), ("kelvins", term.kelvins)],
            );
        }
    }

    fn residual(&self, residual: &Residual) {
        let has_counterpart = residual.power.iter().any(|term| term.d == 0 && term.l > 0);
        for (index, term) in residual.power.iter().enumerate() {
            // Without an exponential, a term with no δ vanishes in the ideal gas only if another cancels it.
            self.power(
                "residual.power",
                index,
                usize::from(term.l == 0 && !has_counterpart),
                term.d,
            );
            self.power("residual.power", index, 0, term.l);
        }
        for (path, terms, is_gao) in [
            ("residual.gaussian", &residual.gaussian, false),
            ("residual.gao", &residual.gao, true),
        ] {
            for (index, term) in terms.iter().enumerate() {
                self.power(path, index, 0, term.d);
                self.require(
                    term.b.is_some() == is_gao,
                    &format!("{path}.{index}"),
                    messages::gao_constant,
                );
            }
        }
        for (index, term) in residual.non_analytic.iter().enumerate() {
            let mut unsigned = term.numbers().to_vec();
            unsigned.retain(|(key, _)| !matches!(*key, "n" | "A"));
            self.positive(&format!("residual.non_analytic.{index}"), &unsigned);
        }
    }

    /// Whether the section is in short keys. Those that it then needs are given, each with its number.
    fn is_short(
        &self,
        section: &str,
        formula: Option<&String>,
        has_others: bool,
        needed: &[(&str, Option<f64>)],
    ) -> bool {
        if formula.is_some() {
            self.require(
                !has_others && needed.iter().all(|(_, value)| value.is_none()),
                section,
                messages::formula_and_keys,
            );
            return false;
        }
        for &(key, value) in needed {
            self.require(value.is_some(), section, || {
                messages::needs_key(key.trim_end_matches(".temperature"))
            });
            value
                .into_iter()
                .for_each(|value| self.positive(section, &[(key, value)]));
        }
        true
    }

    fn melting(&self, line: &Melting) {
        self.is_short(
            "melting",
            line.formula.as_ref(),
            false,
            &[
                ("a", line.a),
                ("temperature", line.temperature),
                ("c", line.c),
            ],
        );
    }

    fn viscosity(&self, model: &Viscosity) {
        self.zones("viscosity.range.except", model.range.except.iter().copied());
        let has_others = !model.residual.is_empty()
            || model.initial_density.is_some()
            || model.free_volume.is_some()
            || model.ratio.is_some()
            || model.scale != 1.0;
        let needed = [
            ("temperature", model.temperature),
            (
                "dilute.temperature",
                model.dilute.as_ref().map(|gas| gas.temperature),
            ),
        ];
        if !self.is_short("viscosity", model.formula.as_ref(), has_others, &needed) {
            return;
        }
        self.density("viscosity", model.density, model.molar_density);
        self.density_terms("viscosity.residual", &model.residual);
        if let Some(ratio) = &model.ratio {
            self.density_terms("viscosity.ratio.numerator", &ratio.numerator);
            self.density_terms("viscosity.ratio.denominator", &ratio.denominator);
        }
        if let Some(initial) = &model.initial_density {
            self.positive(
                "viscosity.initial_density",
                &[("sigma", initial.sigma), ("epsilon_k", initial.epsilon_k)],
            );
        }
    }

    fn conductivity(&self, model: &Conductivity, has_viscosity: bool) {
        self.zones(
            "conductivity.range.except",
            model.range.except.iter().copied(),
        );
        let needed = [
            ("temperature", model.temperature),
            ("density", model.density),
            (
                "dilute.temperature",
                model.dilute.as_ref().map(|gas| gas.temperature),
            ),
        ];
        self.is_short(
            "conductivity",
            model.formula.as_ref(),
            !model.residual.is_empty() || model.critical.is_some(),
            &needed,
        );
        self.density_terms("conductivity.residual", &model.residual);
        if let Some(c) = &model.critical {
            self.positive(
                "conductivity.critical",
                &[
                    ("gamma", c.gamma),
                    ("big_gamma", c.big_gamma),
                    ("xi0", c.xi0),
                    ("q_d", c.q_d),
                    ("t_ref", c.t_ref),
                ],
            );
            self.require(
                has_viscosity,
                "conductivity.critical",
                messages::enhancement_needs_viscosity,
            );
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
