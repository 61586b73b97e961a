//! Writing a fluid file, laid out as a person would: a term to a line.

use super::{GaussianTerm, IdealGas, PlanckTerm, PowerTerm, Residual, TemperatureTerm, Text, Zone};

/// The keys and numbers of one term.
pub(crate) type Term = Vec<(&'static str, f64)>;

/// Holds the text of the file so far.
#[derive(Default)]
pub(crate) struct Writer(pub String);

/// The shortest digits that read back exactly.
pub(crate) fn digits(number: f64) -> String {
    let text = format!("{number:?}");
    text.strip_suffix(".0")
        .filter(|whole| whole.len() < 16)
        .unwrap_or(&text)
        .to_owned()
}

impl Writer {
    pub(crate) fn line(&mut self, line: &str) {
        self.0 += line;
        self.0.push('\n');
    }

    pub(crate) fn section(&mut self, name: &str) {
        self.line(&format!("\n[{name}]"));
    }

    pub(crate) fn number(&mut self, key: &str, number: f64) {
        self.line(&format!("{key} = {}", digits(number)));
    }

    pub(crate) fn text(&mut self, key: &str, text: &Text) {
        match text {
            Text::Any(text) => self.line(&format!("{key} = {}", toml::Value::from(text.as_str()))),
            Text::Each { ru, en } => {
                self.text(&format!("{key}.ru"), &Text::Any(ru.clone()));
                self.text(&format!("{key}.en"), &Text::Any(en.clone()));
            }
        }
    }

    /// A list with a term on each line. An empty one is not written.
    pub(crate) fn terms(&mut self, key: &str, terms: impl IntoIterator<Item = Term>) {
        let line = |term: Term| {
            let pairs = term
                .into_iter()
                .map(|(key, number)| format!("{key} = {}", digits(number)));
            pairs.collect()
        };
        self.tables(key, terms.into_iter().map(line));
    }

    pub(crate) fn range(&mut self, temperatures: [f64; 2], max_pressure: f64) {
        let [low, high] = temperatures.map(digits);
        self.section("range");
        self.line(&format!("temperature = [{low}, {high}]"));
        self.number("max_pressure", max_pressure);
    }

    /// A list with a zone on each line. An empty one is not written.
    pub(crate) fn zones(&mut self, key: &str, zones: &[Zone]) {
        let line = |zone: &Zone| {
            let named = [
                ("temperature", zone.temperature),
                ("pressure", zone.pressure),
                ("density", zone.density),
            ];
            let bounds = named.into_iter().filter_map(|(name, bounds)| {
                let [low, high] = bounds?.map(digits);
                Some(format!("{name} = [{low}, {high}]"))
            });
            bounds.collect()
        };
        self.tables(key, zones.iter().map(line));
    }

    /// A list of inline tables, each given as its `key = value` pairs.
    fn tables(&mut self, key: &str, tables: impl Iterator<Item = Vec<String>>) {
        let lines: String = tables
            .map(|pairs| format!("    {{ {} }},\n", pairs.join(", ")))
            .collect();
        if !lines.is_empty() {
            self.line(&format!("{key} = [\n{lines}]"));
        }
    }

    pub(crate) fn ideal_gas(&mut self, gas: &IdealGas) {
        self.section("ideal_gas");
        self.number("a1", gas.a1);
        self.number("a2", gas.a2);
        if let Some(log_tau) = gas.log_tau {
            self.number("log_tau", log_tau);
        }
        let plain = |term: &TemperatureTerm| vec![("n", term.n), ("t", term.t)];
        self.helmholtz_terms("planck", gas.planck.iter().map(planck));
        self.terms("power", gas.power.iter().map(plain));
        self.terms("cp", gas.cp.iter().map(plain));
    }

    /// A list of terms of the Helmholtz energy, without the keys that have their defaults.
    pub(crate) fn helmholtz_terms(&mut self, key: &str, terms: impl IntoIterator<Item = Term>) {
        const DEFAULTS: [(&str, f64); 5] = [
            ("l", 0.0),
            ("g", 1.0),
            ("m", 0.0),
            ("g_tau", 1.0),
            ("c", -1.0),
        ];
        let short = |term: Term| term.into_iter().filter(|own| !DEFAULTS.contains(own));
        self.terms(key, terms.into_iter().map(|term| short(term).collect()));
    }

    pub(crate) fn residual(&mut self, residual: &Residual) {
        self.section("residual");
        self.text("source", &residual.source);
        self.helmholtz_terms("power", residual.power.iter().map(power));
        self.terms("gaussian", residual.gaussian.iter().map(gaussian));
        self.terms("gao", residual.gao.iter().map(gaussian));
        let non_analytic = residual.non_analytic.iter();
        self.terms("non_analytic", non_analytic.map(|own| own.numbers().into()));
    }
}

/// The keys of each kind of term, in the order in which they are written.
pub(crate) const POWER: [&str; 7] = ["n", "d", "t", "l", "g", "m", "g_tau"];
pub(crate) const GAUSSIAN: [&str; 7] = ["n", "d", "t", "eta", "epsilon", "beta", "gamma"];

pub(crate) fn term<const N: usize>(keys: [&'static str; N], numbers: [f64; N]) -> Term {
    keys.into_iter().zip(numbers).collect()
}

fn planck(own: &PlanckTerm) -> Term {
    let mut keys = vec![("n", own.n)];
    keys.extend(own.theta.map(|theta| ("theta", theta)));
    keys.extend(own.kelvins.map(|kelvins| ("kelvins", kelvins)));
    keys.push(("c", own.c));
    keys
}

fn power(own: &PowerTerm) -> Term {
    let (d, l) = (own.d as f64, own.l as f64);
    term(POWER, [own.n, d, own.t, l, own.g, own.m, own.g_tau])
}

fn gaussian(own: &GaussianTerm) -> Term {
    let d = own.d as f64;
    let numbers = [own.n, d, own.t, own.eta, own.epsilon, own.beta, own.gamma];
    let mut keys = term(GAUSSIAN, numbers);
    keys.extend(own.b.map(|b| ("b", b)));
    keys
}
