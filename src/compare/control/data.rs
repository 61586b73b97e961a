//! The result of `verify` for programs. Nothing here depends on the language.

use serde_json::{Map, Value, json};

use super::{Comparison, Set, Verdict, VerifiedFluid};
use crate::compare::Identity;
use crate::document::{TestCase, TestSuite};
use crate::fluid::Finding;
use crate::message::Language;
use crate::quantity::{Property, Unit};

pub(crate) fn json(findings: &[VerifiedFluid<'_>]) -> Value {
    let total = |count: fn(&VerifiedFluid<'_>) -> usize| findings.iter().map(count).sum::<usize>();
    let (judged, differing) = (total(|own| own.count()), total(|own| own.differences()));
    let faults = total(|own| own.faults());
    let result = match differing + faults {
        0 if judged == 0 => "nothing-judged",
        0 => "agrees",
        _ => "disagrees",
    };
    json!({
        "program": Identity::current().brief_json(),
        "result": result,
        "complete": findings.iter().all(|own| own.count() > 0),
        "judged": judged,
        "disagreeing": differing,
        "failed_conditions": faults,
        "fluids": findings.iter().map(fluid).collect::<Value>(),
    })
}

fn fluid(verified: &VerifiedFluid<'_>) -> Value {
    let file = &verified.fluid.sources().toml;
    let with = |verdict: Verdict| {
        let all = verified
            .figures()
            .filter(move |(_, own)| own.verdict == verdict);
        all.map(|(set, comparison)| figure(set, comparison))
    };
    let condition = |finding: &Finding| {
        json!({
            "condition": condition_code(finding),
            "figure": finding.figure,
            "bound": finding.bound,
            "met": finding.is_met(),
            "fails": finding.is_failure(),
        })
    };
    json!({
        "name": verified.fluid.name(Language::English),
        "file": { "name": file.file_name(), "sha256": file.sha256 },
        "published": verified.count(),
        "equal": verified.comparisons().filter(|own| own.verdict == Verdict::Equal).count(),
        "declared": with(Verdict::Declared).collect::<Value>(),
        "disagreements": with(Verdict::Differs).collect::<Value>(),
        "audit": verified.audit.iter().map(condition).collect::<Value>(),
    })
}

fn condition_code(finding: &Finding) -> String {
    finding
        .condition
        .label()
        .trim_start_matches("audit_")
        .replace('_', "-")
}

/// The inputs of a figure's state, by the heads of CSV.
fn state(comparison: &Comparison) -> Map<String, Value> {
    let published = &comparison.published;
    let mut state = Map::new();
    for (property, value) in published.at.each() {
        let unit = match property {
            Property::Quality => continue,
            Property::Density => published.density_unit,
            _ => Unit::base(property.dimension()),
        };
        state.insert(format!("{} [{}]", property.name(), unit.name), value.into());
    }
    state.extend(
        published
            .at
            .side()
            .map(|side| ("phase".to_owned(), side.name().into())),
    );
    state
}

fn quantity(comparison: &Comparison) -> String {
    let prefix = if comparison.published.is_uncertainty {
        "u_"
    } else {
        ""
    };
    format!("{prefix}{}", comparison.published.property.name())
}

fn figure(set: &Set<'_>, comparison: &Comparison) -> Value {
    json!({
        "source": set.control.source.get(Language::English),
        "state": state(comparison),
        "property": quantity(comparison),
        "unit": comparison.unit_name,
        "published": comparison.published.reading.map(|reading| reading.value),
        "computed": comparison.computed,
    })
}

/// A suite for each fluid, with a case for each published figure and each condition of the audit.
pub(crate) fn suites(findings: &[VerifiedFluid<'_>]) -> Vec<TestSuite> {
    findings.iter().map(suite).collect()
}

fn suite(verified: &VerifiedFluid<'_>) -> TestSuite {
    let mut cases: Vec<TestCase> = verified
        .figures()
        .map(|(set, own)| case(set, own))
        .collect();
    if cases.is_empty() {
        cases.push(TestCase {
            group: "control".to_owned(),
            name: "published values".to_owned(),
            failure: Some("the fluid file has none".to_owned()),
        });
    }
    cases.extend(verified.audit.iter().map(|finding| {
        TestCase {
            group: "audit".to_owned(),
            name: condition_code(finding),
            failure: finding
                .is_failure()
                .then(|| format!("{} %, and the bound is {} %", finding.figure, finding.bound)),
        }
    }));
    TestSuite {
        name: verified.fluid.name(Language::English).to_owned(),
        cases,
    }
}

fn case(set: &Set<'_>, comparison: &Comparison) -> TestCase {
    let published = comparison.published.reading;
    let failure = || {
        let published = published.map_or("a dash".to_owned(), |reading| reading.value.to_string());
        format!(
            "computed {} {}, published {published}",
            comparison.computed, comparison.unit_name
        )
    };
    TestCase {
        group: set.control.source.get(Language::English).to_owned(),
        name: TestCase::name_at(&quantity(comparison), &state(comparison)),
        failure: (comparison.verdict == Verdict::Differs).then(failure),
    }
}
