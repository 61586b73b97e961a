//! The rules of uncertainty for a reader.

use super::ordered::{MOST_SCALED, SOFTNESS_AT_POINT};
use super::regions::PROPAGATION_STEPS;
use crate::fluid_file::{self as file, ByProperty, Region};
use crate::method::{Entry, Expr, Method, Rule, Scope, Topic};
use crate::quantity::{Phase, Property};

const TOPIC: Topic = Topic::Uncertainty;

/// Bilinear interpolation between the nodes `k`, and linear between two rows of the saturation line.
const INTERPOLATION: &str = "
weight = (1 - abs(T - T_node) / T_step) * (1 - abs(p - p_node) / p_step)
line = u_1 + (u_2 - u_1) * (T - T_1) / (T_2 - T_1)
";

/// `properties` has the steps of the properties, as the equation of state names them.
pub(crate) fn describe(method: &mut Method, stated: &file::Uncertainty, properties: Scope) {
    if let Some(regions) = &stated.regions {
        by_regions(method, regions);
        critical_box(method, stated);
        equations_of_regions(method, regions, properties);
    } else if stated.fields.is_some() {
        critical_box(method, stated);
        by_fields(method, properties);
    } else {
        by_rules(method, stated);
        critical_box(method, stated);
    }
}

fn critical_box(method: &mut Method, stated: &file::Uncertainty) {
    if let Some(region) = &stated.critical_region {
        let [low, high] = region.density;
        let bounds = [("low", low), ("high", high), ("T", region.max_temperature)];
        method.remark(TOPIC, "critical_box", &bounds);
    }
}

fn name(kind: &str, property: Property) -> String {
    format!("uncertainty.{kind}_{}", property.name())
}

/// A figure that is only the start of an equation has a name of its own.
fn figures(percent: &ByProperty<f64>, is_start: impl Fn(&Property) -> bool) -> Vec<(String, f64)> {
    let kind = |property| if is_start(property) { "base" } else { "u" };
    let figure = |(property, figure): (_, &f64)| (name(kind(property), *property), *figure);
    percent.iter().map(figure).collect()
}

fn by_regions(method: &mut Method, regions: &file::Regions) {
    let grows = |property: &Property| regions.per_density.contains_key(property);
    let phases = [
        (Phase::Liquid, &regions.liquid),
        (Phase::Gas, &regions.gas),
        (Phase::Supercritical, &regions.supercritical),
        (Phase::SaturatedLiquid, &regions.saturated_liquid),
        (Phase::SaturatedVapour, &regions.saturated_vapour),
    ];
    let mut rules = Vec::from(phases.map(|(phase, percent)| Rule {
        phases: vec![phase.name()],
        figures: figures(percent, grows),
        ..Rule::default()
    }));
    rules.extend((!regions.critical.is_empty()).then(|| Rule {
        is_critical: true,
        figures: figures(&regions.critical, grows),
        ..Rule::default()
    }));
    method.remark(TOPIC, "regions", &[]);
    method.entries.push((TOPIC, Entry::Rules(rules)));
    if !regions.critical.is_empty() {
        method.remark(TOPIC, "critical_row", &[]);
    }
}

fn equations_of_regions(method: &mut Method, regions: &file::Regions, mut scope: Scope) {
    for (property, rate) in &regions.per_density {
        let growth = Expr::product(vec![Expr::number(*rate), Expr::name("rho")], Vec::new());
        let tabulated = Expr::name(name("base", *property));
        let mut value = Expr::sum([tabulated.clone(), growth]);
        if regions.critical.contains_key(property) {
            value = Expr::Cases(vec![(tabulated, Some(Expr::Critical)), (value, None)]);
        }
        method.define(TOPIC, Expr::name(name("u", *property)), value);
    }
    if let Some(constants) = regions.propagated {
        scope.declare("uncertainty", &["u_rho"]);
        scope.set("least_h", Expr::number(constants.h));
        scope.set("share_of_s", Expr::number(constants.s));
        for (step, value) in scope.expand(PROPAGATION_STEPS).entries() {
            method.define(
                TOPIC,
                Expr::name(format!("uncertainty.{step}")),
                value.clone(),
            );
        }
    }
}

fn by_fields(method: &mut Method, mut scope: Scope) {
    const LETTER: &str = "k";
    let item = |name: &str| Expr::item(format!("uncertainty.{name}"), LETTER);
    scope.declare(
        "uncertainty",
        &["T_step", "p_step", "u_1", "u_2", "T_1", "T_2"],
    );
    for name in ["T_node", "p_node"] {
        scope.set(name, item(name));
    }
    let over_nodes = |factors| {
        Expr::Over(
            LETTER.into(),
            [1, 4],
            Box::new(Expr::product(factors, vec![])),
        )
    };
    let weighted = over_nodes(vec![item("weight"), item("node")]);
    let mean = Expr::product(vec![weighted], vec![over_nodes(vec![item("weight")])]);
    let values = scope.expand(INTERPOLATION);
    method.define(TOPIC, Expr::name("uncertainty.field"), mean);
    method.define(TOPIC, item("weight"), values.get("weight"));
    method.remark(TOPIC, "nodes", &[]);
    method.define(TOPIC, Expr::name("uncertainty.line"), values.get("line"));
}

fn by_rules(method: &mut Method, stated: &file::Uncertainty) {
    let ordinary = stated.rules.iter().flatten().map(|rule| (rule, false));
    let all = ordinary.chain(stated.critical_rules.iter().map(|rule| (rule, true)));
    let rules: Vec<Rule> = all
        .clone()
        .map(|(own, is_critical)| rule(own, is_critical))
        .collect();
    if !rules.is_empty() {
        method.remark(TOPIC, "rules", &[]);
        method.entries.push((TOPIC, Entry::Rules(rules)));
    }
    if all.clone().any(|(rule, _)| rule.rho_by_pressure.is_some()) {
        let mut scope = method.shared.clone();
        scope.declare("uncertainty", &["of_pressure"]);
        let value = scope
            .expand("scaled = of_pressure * p / rho * drho_dp")
            .get("scaled");
        method.define(TOPIC, Expr::name("uncertainty.scaled"), value);
        method.remark(TOPIC, "scaled", &[("most", MOST_SCALED)]);
    }
    method.remark(TOPIC, "soft_region", &[]);
    if !stated.critical_rules.is_empty() {
        method.remark(TOPIC, "near_point", &[("softness", SOFTNESS_AT_POINT)]);
    }
}

fn rule(stated: &file::RegionFigures, is_critical: bool) -> Rule {
    let phase = |region: &Region| match region {
        Region::Liquid => Phase::Liquid,
        Region::Gas => Phase::Gas,
        Region::Supercritical => Phase::Supercritical,
        Region::SaturatedLiquid => Phase::SaturatedLiquid,
        Region::SaturatedVapour => Phase::SaturatedVapour,
    };
    let mut figures = figures(&stated.percent, |_| false);
    figures.extend(
        stated
            .rho_by_pressure
            .map(|figure| ("uncertainty.of_pressure".into(), figure)),
    );
    Rule {
        phases: stated
            .phases
            .iter()
            .map(|region| phase(region).name())
            .collect(),
        is_critical,
        bounds: stated.zone().bounds(),
        figures,
    }
}
