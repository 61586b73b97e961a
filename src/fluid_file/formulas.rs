//! The sections of a fluid file that are formulas, and the short keys that stand for the commonest ones.

use serde::Deserialize;

use super::equations::one;
use super::{FluidFile, TemperatureTerm, Text, Zone, between, mass_density};
use crate::formula::{Compiler, Constant, Constants, Formula, Program};
use crate::input::Node;
use crate::lanes::{Lanes, Mask};

/// The steps of the formulas that depend on T alone, in the order that a compiled program gives them.
const OF_TEMPERATURE: [&str; 4] = [
    "surface_tension.sigma",
    "melting.p_melt",
    "melting.p_sublimation",
    "melting.p_thaw",
];
const OF_STATE: [&str; 2] = ["viscosity.mu", "conductivity.lambda"];

/// The states at which a formula holds. Outside them its value is a dash.
#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Validity {
    pub temperature: Option<[f64; 2]>,
    pub max_pressure: Option<f64>,
    pub max_density: Option<f64>,
    /// Each is a temperature, and the highest pressure above it.
    #[serde(default)]
    pub pressure_limits: Vec<[f64; 2]>,
    /// Regions inside those bounds where the formula is not to be trusted.
    #[serde(default)]
    pub except: Vec<Zone>,
}

impl Validity {
    #[inline(always)]
    pub(crate) fn holds(&self, t: f64, p: f64, rho: f64) -> bool {
        self.holds_in_lanes(Lanes([t]), Lanes([p]), Lanes([rho]))
            .has(0)
    }

    #[inline(always)]
    pub(crate) fn holds_in_lanes<const N: usize>(
        &self,
        t: Lanes<N>,
        p: Lanes<N>,
        rho: Lanes<N>,
    ) -> Mask<N> {
        let mut holds = Mask::ALL;
        if let Some([low, high]) = self.temperature {
            holds = holds & Lanes::splat(low).le(t) & t.le(Lanes::splat(high));
        }
        if let Some(most) = self.max_pressure {
            holds = holds & p.le(Lanes::splat(most));
        }
        if let Some(most) = self.max_density {
            holds = holds & rho.le(Lanes::splat(most));
        }
        for &[above, most] in &self.pressure_limits {
            holds = holds & (t.le(Lanes::splat(above)) | p.le(Lanes::splat(most)));
        }
        for zone in &self.except {
            holds = holds & !zone.holds_in_lanes([t, p, rho]);
        }
        holds
    }

    /// [`holds`](Self::holds) as conditions of a workbook's steps.
    pub(crate) fn conditions(&self) -> Vec<String> {
        let mut all = Vec::from_iter(self.temperature.map(|bounds| between("T", bounds)));
        all.extend(self.max_pressure.map(|most| between("p", [0.0, most])));
        all.extend(self.max_density.map(|most| between("rho", [0.0, most])));
        let limit = |[above, most]: &[f64; 2]| format!("any(T <= {above:?}, p <= {most:?})");
        all.extend(self.pressure_limits.iter().map(limit));
        all.extend(
            self.except
                .iter()
                .map(|zone| format!("not({})", zone.as_condition())),
        );
        all
    }
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SurfaceTension {
    pub source: Text,
    pub formula: String,
    #[serde(default)]
    pub constants: Constants,
    #[serde(default)]
    pub range: Validity,
}

/// A formula, or Simon's equation, p = a·[(T/T₀)ᶜ − 1].
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Melting {
    pub source: Text,
    pub formula: Option<String>,
    #[serde(default)]
    constants: Constants,
    pub(super) a: Option<f64>,
    pub(super) temperature: Option<f64>,
    pub(super) c: Option<f64>,
}

fn constant_one() -> Vec<f64> {
    vec![1.0]
}

/// A ratio of polynomials in T/`temperature`.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Dilute {
    #[serde(default = "one")]
    pub temperature: f64,
    pub numerator: Vec<f64>,
    #[serde(default = "constant_one")]
    pub denominator: Vec<f64>,
}

/// n·r^d·x^t in reduced density r and temperature x.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct DensityTerm {
    pub n: f64,
    pub d: usize,
    pub t: f64,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Viscosity {
    pub source: Text,
    /// Whether this stands in for the standard's own equation.
    #[serde(default)]
    pub substitute: bool,
    pub formula: Option<String>,
    #[serde(default)]
    constants: Constants,
    #[serde(default)]
    pub range: Validity,
    pub temperature: Option<f64>,
    pub(super) density: Option<f64>,
    pub(super) molar_density: Option<f64>,
    /// µPa·s in one unit of the residual parts.
    #[serde(default = "one")]
    pub scale: f64,
    pub dilute: Option<Dilute>,
    pub initial_density: Option<InitialDensity>,
    #[serde(default)]
    pub residual: Vec<DensityTerm>,
    pub free_volume: Option<FreeVolume>,
    pub ratio: Option<Ratio>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct InitialDensity {
    pub avogadro: f64,
    pub sigma: f64,
    pub epsilon_k: f64,
    pub terms: Vec<TemperatureTerm>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FreeVolume {
    pub c1: f64,
    pub c2: f64,
    pub c3: f64,
}

/// r^(2/3)·x^(1/2)·numerator/denominator.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Ratio {
    pub numerator: Vec<DensityTerm>,
    pub denominator: Vec<DensityTerm>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Conductivity {
    pub source: Text,
    #[serde(default)]
    pub substitute: bool,
    pub formula: Option<String>,
    #[serde(default)]
    constants: Constants,
    #[serde(default)]
    pub range: Validity,
    pub temperature: Option<f64>,
    pub density: Option<f64>,
    pub dilute: Option<Dilute>,
    #[serde(default)]
    pub residual: Vec<DensityTerm>,
    pub critical: Option<CriticalEnhancement>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CriticalEnhancement {
    pub boltzmann: f64,
    pub r0: f64,
    pub nu: f64,
    pub gamma: f64,
    pub big_gamma: f64,
    pub xi0: f64,
    pub q_d: f64,
    pub t_ref: f64,
}

/// Adds a list of terms with the keys `n`, `d` and `t`.
fn add_terms(formula: &mut Formula, name: &str, terms: impl Iterator<Item = [f64; 3]>) {
    let keys = ["n", "d", "t"].map(String::from);
    let terms = terms.map(|numbers| keys.iter().cloned().zip(numbers).collect());
    formula.set(name, Constant::Terms(terms.collect()));
}

/// Adds the step `name`, a sum of powers of the reduced temperature `x` and density `r`.
fn add_sum(formula: &mut Formula, name: &str, terms: &[DensityTerm]) {
    let numbers = terms.iter().map(|term| [term.n, term.d as f64, term.t]);
    add_terms(formula, &format!("{name}_terms"), numbers);
    formula.add(&format!("{name} = sum({name}_terms, n * x^t * r^d)"), &[]);
}

/// The steps `x`, `dilute` and `residual`: eqs. (28), (30), (33) and (34). `formula` has the step `r`.
fn with_background(
    mut formula: Formula,
    temperature: Option<f64>,
    dilute: Option<&Dilute>,
    residual: &[DensityTerm],
) -> Formula {
    // Validation has seen to it that the keys are there.
    let t = temperature.unwrap_or(f64::NAN);
    formula.add("x = T / T_r", &[("T_r", t)]);
    if let Some(gas) = dilute {
        formula.set("a", Constant::Numbers(gas.numerator.clone()));
        formula.set("b", Constant::Numbers(gas.denominator.clone()));
        let x = if gas.temperature == t { "x" } else { "T / T_0" };
        let step = format!("dilute = poly(a, {x}) / poly(b, {x})");
        formula.add(&step, &[("T_0", gas.temperature)]);
    }
    add_sum(&mut formula, "residual", residual);
    formula
}

impl Viscosity {
    pub(crate) fn reducing_density(&self, molar_mass: f64) -> f64 {
        mass_density(self.density, self.molar_density, molar_mass)
    }

    /// As it is written, or else its short keys as steps: eqs. (27)–(31).
    fn as_formula(&self, molar_mass: f64) -> Formula {
        if let Some(text) = &self.formula {
            return Formula::new("viscosity", text, &self.constants);
        }
        let mut formula = Formula::named("viscosity");
        formula.set("rho_r", Constant::Number(self.reducing_density(molar_mass)));
        match self.molar_density {
            Some(molar) => formula.add("r = rho / (rho_molar * M)", &[("rho_molar", molar)]),
            None => formula.add("r = rho / rho_r", &[]),
        }
        formula = with_background(
            formula,
            self.temperature,
            self.dilute.as_ref(),
            &self.residual,
        );
        let (mut gas, mut excess) = ("dilute", "residual".to_owned());
        if let Some(initial) = &self.initial_density {
            let terms = initial.terms.iter().map(|term| [term.n, 0.0, term.t]);
            add_terms(&mut formula, "b_terms", terms);
            formula.add(
                "B = N_A * sigma^3 * sum(b_terms, n * (T / epsilon_k)^t)",
                &[
                    ("N_A", initial.avogadro),
                    ("sigma", initial.sigma),
                    ("epsilon_k", initial.epsilon_k),
                ],
            );
            gas = "dilute * (1 + B * rho / M)";
        }
        if let Some(free) = &self.free_volume {
            let constants = [("c1", free.c1), ("c2", free.c2), ("c3", free.c3)];
            formula.add("r0 = c2 + c3 * sqrt(x)", &constants);
            excess += " + c1 * r^2 / (r0 * (r0 - r))";
        }
        if let Some(ratio) = &self.ratio {
            add_sum(&mut formula, "numerator", &ratio.numerator);
            add_sum(&mut formula, "denominator", &ratio.denominator);
            excess += " + r^(2/3) * sqrt(x) * numerator / denominator";
        }
        formula.add(
            &format!("excess = scale * ({excess})"),
            &[("scale", self.scale)],
        );
        formula.with(&format!("mu = {gas} + excess"), &[])
    }
}

impl Conductivity {
    /// As it is written, or else its short keys as steps: eqs. (32)–(40).
    fn as_formula(&self) -> Formula {
        if let Some(text) = &self.formula {
            return Formula::new("conductivity", text, &self.constants);
        }
        let density = [("rho_r", self.density.unwrap_or(f64::NAN))];
        let reduced = Formula::named("conductivity").with("r = rho / rho_r", &density);
        let mut formula = with_background(
            reduced,
            self.temperature,
            self.dilute.as_ref(),
            &self.residual,
        );
        match &self.critical {
            Some(c) => formula.add(
                "use critical_enhancement",
                &[
                    ("k_B", c.boltzmann),
                    ("R0", c.r0),
                    ("nu", c.nu),
                    ("gamma", c.gamma),
                    ("Gamma", c.big_gamma),
                    ("xi0", c.xi0),
                    ("q_d", c.q_d),
                    ("T_ref", c.t_ref),
                ],
            ),
            None => formula.add("critical = 0", &[]),
        }
        formula.with("lambda = dilute + residual + critical", &[])
    }
}

impl Melting {
    /// As it is written, or else its short keys as Simon's equation.
    fn as_formula(&self) -> Formula {
        if let Some(text) = &self.formula {
            return Formula::new("melting", text, &self.constants);
        }
        let [a, t_0, c] = [self.a, self.temperature, self.c].map(|own| own.unwrap_or(f64::NAN));
        let constants = [("a", a), ("T_0", t_0), ("c", c)];
        Formula::named("melting").with("p_melt = a * ((T / T_0)^c - 1)", &constants)
    }
}

impl SurfaceTension {
    fn as_formula(&self) -> Formula {
        Formula::new("surface_tension", &self.formula, &self.constants)
    }
}

impl FluidFile {
    /// Those of the sections that the file has. The ones of T alone come first.
    pub(crate) fn formulas(&self) -> Vec<Formula> {
        let viscosity = |model: &Viscosity| model.as_formula(self.molar_mass);
        let sections = [
            self.melting.as_ref().map(Melting::as_formula),
            self.surface_tension
                .as_ref()
                .map(SurfaceTension::as_formula),
            self.viscosity.as_ref().map(viscosity),
            self.conductivity.as_ref().map(Conductivity::as_formula),
        ];
        sections.into_iter().flatten().collect()
    }

    /// Whether the formula of this section is its author's, and not made of short keys.
    pub(crate) fn is_written_out(&self, section: &str) -> bool {
        match section {
            "melting" => self.melting.iter().any(|own| own.formula.is_some()),
            "viscosity" => self.viscosity.iter().any(|own| own.formula.is_some()),
            "conductivity" => self.conductivity.iter().any(|own| own.formula.is_some()),
            _ => true,
        }
    }

    /// The fluid's constants, by the names that its formulas know them by.
    pub(crate) fn formula_constants(&self) -> [(&'static str, f64); 5] {
        [
            ("M", self.molar_mass),
            ("R", self.gas_constant()),
            ("Tc", self.critical.temperature),
            ("pc", self.critical.pressure),
            ("rhoc", self.critical_density()),
        ]
    }

    /// All the formulas as one program. With a `root`, a mistake is reported at its place in the file.
    pub(crate) fn compile(&self, root: Option<Node<'_>>) -> Option<Program> {
        let mut compiler = Compiler::new(&self.formula_constants());
        for formula in self.formulas() {
            let (result, is_of_state) = match formula.name {
                "melting" => ("p_melt", false),
                "surface_tension" => ("sigma", false),
                "viscosity" => ("mu", true),
                _ => ("lambda", true),
            };
            if let Err((span, problem)) = compiler.add(&formula, result, is_of_state) {
                let path = format!("{}.formula", formula.name);
                root?.nearest(&path).report_in_text(span, problem);
                return None;
            }
        }
        let program = compiler.finish(&OF_TEMPERATURE, &OF_STATE);
        program
            .map_err(|(_, problem)| root.map(|root| root.nearest("viscosity").report(problem)))
            .ok()
    }
}
