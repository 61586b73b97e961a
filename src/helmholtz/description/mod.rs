//! The method for a reader. The steps of `engine/forms.rs` are written into one another, until only those are left
//! that GOST R 8.991 gives an equation of their own.

mod ideal;
mod residual;
mod terms;

use super::Helmholtz;
use super::cells::SATURATION_STEPS;
use super::engine::{COMPLEXES, PROPERTIES, REDUCED};
use crate::fluid_file::Validity;
use crate::formula::Formula;
use crate::method::{Domain, Entry, Expr, Method, Scope, Statement, Topic};

/// In the order of the standard.
const MAIN_PROPERTIES: [&str; 7] = ["p", "h", "s", "s_ideal", "cv", "cp", "w"];
const OPTIONAL_PROPERTIES: [&str; 3] = ["alpha_p", "drho_dp", "dp_dT"];
const COMPLEX_NAMES: [&str; 6] = ["a0", "a1", "a2", "a3", "a4", "a5"];
const IDEAL_SUMS: [&str; 3] = ["cv_0", "h_0", "s_0"];

impl Helmholtz {
    pub(super) fn describe(&self) -> Method {
        let mut method = Method::default();
        let conversions = self.add_constants(&mut method);
        let mut scope = method.shared.clone();
        let reduced = scope.read(&Formula::named("").with(REDUCED, &[]), |name, _| {
            matches!(name, "delta" | "tau").then(|| Expr::name(format!("state.{name}")))
        });
        let residual = residual::describe(&self.file, &scope);
        let ideal = ideal::describe(&self.file, &scope);
        method
            .tables
            .extend(residual.tables.into_iter().chain(ideal.tables));

        method.add(Topic::EquationOfState, helmholtz_energy());
        let variables =
            ["delta", "tau"].map(|name| Statement::defining(scope.get(name), reduced.get(name)));
        let of_energy = [
            variables.into(),
            conversions,
            ideal.of_energy,
            residual.of_energy,
        ];
        for statement in of_energy.into_iter().flatten() {
            method.add(Topic::EquationOfState, statement);
        }
        if self.file.residual.single_precision {
            method.remark(Topic::EquationOfState, "single_precision", &[]);
        }
        let properties = self.add_properties(&mut method, scope);
        for statement in ideal
            .of_properties
            .into_iter()
            .chain(residual.of_properties)
        {
            method.add(Topic::Properties, statement);
        }
        if self.file.has_saturation() {
            self.add_saturation(&mut method);
        }
        self.add_formulas(&mut method);
        if let Some(stated) = &self.file.uncertainty {
            crate::uncertainty::describe(&mut method, stated, properties);
        }
        method
    }

    /// Returns the equations of those constants that the file states per mole.
    fn add_constants(&self, method: &mut Method) -> Vec<Statement> {
        let (constants, conversions) = self.file.stated_constants();
        let shared = &mut method.shared;
        for name in ["T", "rho", "pi"] {
            shared.set(name, Expr::name(name));
        }
        shared.declare("properties", &["p", "cv", "cp", "w", "drho_dp", "dp_dT"]);
        shared.declare("fluid", &["R", "rhoc"]);
        for (key, value) in &constants {
            shared.declare("fluid", &[key]);
            method.constants.push((format!("fluid.{key}"), *value));
        }
        if shared.get("T_r") == Expr::Nothing {
            shared.set("T_r", shared.get("Tc"));
            shared.set("rho_r", shared.get("rhoc"));
        } else {
            shared.declare("fluid", &["rho_r"]);
        }
        let values = shared.expand(&conversions);
        let conversion =
            |(name, value): (&str, &Expr)| Statement::defining(shared.get(name), value.clone());
        values.entries().map(conversion).collect()
    }

    /// Returns what the steps of the properties stand for.
    fn add_properties(&self, method: &mut Method, mut scope: Scope) -> Scope {
        scope.declare("properties", &[&COMPLEX_NAMES[..], &IDEAL_SUMS].concat());
        let (h, s) = self.engine.offsets;
        for (key, offset) in [("dh_0", h), ("ds_0", s)] {
            let name = format!("properties.{key}");
            scope.set(
                key,
                if offset == 0.0 {
                    Expr::ZERO
                } else {
                    Expr::name(&name)
                },
            );
            method.offer(name, vec![offset]);
        }
        let values = scope.read(
            &Formula::named("").with(PROPERTIES, &[]),
            |name, _| match name {
                "rho" => Some(Expr::name(name)),
                _ if MAIN_PROPERTIES.contains(&name) => {
                    Some(Expr::name(format!("properties.{name}")))
                }
                _ => None,
            },
        );
        for name in MAIN_PROPERTIES.into_iter().chain(OPTIONAL_PROPERTIES) {
            let statement =
                Statement::defining(Expr::name(format!("properties.{name}")), values.get(name));
            let is_optional = OPTIONAL_PROPERTIES.contains(&name);
            method.add(
                Topic::Properties,
                Statement {
                    is_optional,
                    ..statement
                },
            );
            if name == "p" {
                method.remark(Topic::Properties, "density", &[]);
            }
        }
        scope
    }

    /// From the steps by which a calculator solves it.
    fn add_saturation(&self, method: &mut Method) {
        let mut scope = method.shared.clone();
        scope.declare(
            "saturation",
            &["delta_l", "delta_v", "a0_l", "a0_v", "f_l", "f_v"],
        );
        // At the solution a step of Newton's method changes nothing.
        let solved = |name: &str, _: &Expr| (name == "rise").then_some(Expr::ZERO);
        let values = scope.read(&Formula::named("").with(SATURATION_STEPS, &[]), solved);
        let conditions = [
            ("pressures", values.get("P_l"), values.get("P_v")),
            ("energies", values.get("gibbs_gap"), Expr::ZERO),
            ("p_s", Expr::name("saturation.p_s"), values.get("p_s")),
        ];
        for (name, left, right) in conditions {
            let name = format!("saturation.{name}");
            let is_optional = false;
            method.add(
                Topic::Saturation,
                Statement {
                    name,
                    left,
                    right,
                    is_optional,
                },
            );
        }
        let end = [
            ("T", self.engine.critical_temperature()),
            ("p", self.engine.critical_pressure()),
        ];
        let end =
            end.map(|(key, value)| (key, crate::quantity::decimal::round_significant(value, 7)));
        method.remark(Topic::Saturation, "saturation", &end);
    }

    fn add_formulas(&self, method: &mut Method) {
        let [of_mu, of_lambda] = self.transport_ranges.each_ref().map(Option::as_ref);
        let of_sigma = self.file.surface_tension.as_ref().map(|own| &own.range);
        for formula in self.file.formulas() {
            let (topic, results, range): (_, &[_], _) = match formula.name {
                "viscosity" => (Topic::Viscosity, &["mu"], of_mu),
                "conductivity" => (Topic::Conductivity, &["lambda"], of_lambda),
                "surface_tension" => (Topic::SurfaceTension, &["sigma"], of_sigma),
                _ => (Topic::Melting, &["p_melt", "p_thaw", "p_sublimation"], None),
            };
            method.add_formula(topic, &formula, results);
            if self.file.is_written_out(formula.name) {
                method.mark_as_authors(&formula, results);
            }
            method
                .entries
                .extend(range.map(|own| (topic, Entry::Domain(domain(own)))));
        }
        if self.file.melting.is_some() {
            let thaws = method.names().contains("melting.p_thaw");
            method.remark(
                Topic::Melting,
                if thaws { "melting_and_thaw" } else { "melting" },
                &[],
            );
        }
    }
}

/// Eq. (1) of both standards.
fn helmholtz_energy() -> Statement {
    let [energy, r, t] = ["state.F", "fluid.R", "T"].map(Expr::name);
    Statement {
        name: "state.energy".to_owned(),
        left: Expr::product(vec![energy], vec![r, t]),
        right: Expr::sum(["ideal.f_0", "properties.f"].map(Expr::name)),
        is_optional: false,
    }
}

fn domain(range: &Validity) -> Domain {
    let [pressure, density] =
        [range.max_pressure, range.max_density].map(|most| Some([0.0, most?]));
    Domain {
        within: [range.temperature, pressure, density],
        pressure_limits: range.pressure_limits.clone(),
        except: range.except.iter().map(|zone| zone.bounds()).collect(),
    }
}
