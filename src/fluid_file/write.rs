//! Writing a fluid file, laid out as a person would: a term to a line.

use super::{GaussianTerm, IdealGas, PlanckTerm, PowerTerm, Residual, TemperatureTerm, Text, Zone};

/// The keys and numbers of one term.
pub(crate) type Term = Vec<(&'static str, f64)>;

/// The text so far.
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

    /// Nothing for an empty list.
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

    /// Nothing for an empty list.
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
        self.terms("planck", gas.planck.iter().map(planck));
        self.terms("power", gas.power.iter().map(plain));
        self.terms("cp", gas.cp.iter().map(plain));
    }

    pub(crate) fn residual(&mut self, residual: &Residual) {
        self.section("residual");
        self.text("source", &residual.source);
        self.terms("power", residual.power.iter().map(power));
        self.terms("gaussian", residual.gaussian.iter().map(gaussian));
        self.terms("gao", residual.gao.iter().map(gaussian));
        self.terms(
            "non_analytic",
            residual
                .non_analytic
                .iter()
                .map(|term| term.numbers().into()),
        );
    }
}

fn planck(term: &PlanckTerm) -> Term {
    let mut keys = vec![("n", term.n)];
    keys.extend(term.theta.map(|theta| ("theta", theta)));
    keys.extend(term.kelvins.map(|kelvins| ("kelvins", kelvins)));
    keys.extend((term.c != -1.0).then_some(("c", term.c)));
    keys
}

/// Without the keys that have their defaults.
fn power(term: &PowerTerm) -> Term {
    let mut keys = vec![("n", term.n), ("d", term.d as f64), ("t", term.t)];
    let optional = [
        ("l", term.l as f64, 0.0),
        ("g", term.g, 1.0),
        ("m", term.m, 0.0),
        ("g_tau", term.g_tau, 1.0),
    ];
    keys.extend(
        optional
            .into_iter()
            .filter(|(_, own, usual)| own != usual)
            .map(|(key, own, _)| (key, own)),
    );
    keys
}

fn gaussian(term: &GaussianTerm) -> Term {
    let mut keys = vec![
        ("n", term.n),
        ("d", term.d as f64),
        ("t", term.t),
        ("eta", term.eta),
        ("epsilon", term.epsilon),
        ("beta", term.beta),
        ("gamma", term.gamma),
    ];
    keys.extend(term.b.map(|b| ("b", b)));
    keys
}
