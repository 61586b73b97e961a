//! The findings of a check for programs. Nothing here depends on the language.

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Value, json};

use super::caveat::{Caveat, Kind};
use super::comparison::{Comparison, Verdict};
use super::{Findings, Tally};
use crate::input::data::{Ledger, LeftOut};
use crate::quantity::Phase;

/// A list whose items are made as they are written, since it may have millions.
struct Lazy<I>(I);

impl<I: Iterator<Item = Value> + Clone> Serialize for Lazy<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

impl Serialize for Findings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let tallies = self.tallies.iter();
        let failures = tallies
            .clone()
            .flat_map(|tally| tally.failures().map(move |row| failure(tally, row)));
        let points = tallies
            .filter(|tally| tally.has_limit)
            .flat_map(|tally| tally.kept.iter().map(move |row| point(tally, row)));
        let mut map = serializer.serialize_map(None)?;
        for (key, value) in self.outline().as_object().into_iter().flatten() {
            match key.as_str() {
                "disagreements" => map.serialize_entry(key, &Lazy(failures.clone()))?,
                "points" if !self.is_calibration() => {}
                "points" => map.serialize_entry(key, &Lazy(points.clone()))?,
                _ => map.serialize_entry(key, value)?,
            }
        }
        map.end()
    }
}

impl Findings {
    /// Every key, with the two long lists left empty.
    fn outline(&self) -> Value {
        let ledger = &self.file_summary.ledger;
        let result = match (ledger.judged, self.disagreeing()) {
            (0, _) => "nothing-judged",
            (_, 0) => "agrees",
            _ => "disagrees",
        };
        json!({
            "file": { "name": self.file, "sha256": self.sha256 },
            "result": result,
            "complete": self.is_complete(),
            "judged": ledger.judged,
            "disagreeing": self.disagreeing(),
            "not_judged": ledger.gaps(),
            "ledger": self::ledger(ledger),
            "caveats": self.caveats.all().iter().map(caveat).collect::<Value>(),
            "series": self.tallies.iter().map(series).collect::<Value>(),
            "disagreements": [],
            "points": [],
        })
    }
}

pub(in crate::compare) fn ledger(ledger: &Ledger) -> Value {
    json!({
        "numbers": ledger.numbers,
        "judged": ledger.judged,
        "inputs": ledger.inputs,
        "uncertainties": ledger.uncertainties,
        "left_out": ledger.left_out.iter().map(left_out).collect::<Value>(),
    })
}

pub(in crate::compare) fn caveat(caveat: &Caveat) -> Value {
    let kind = match caveat.kind {
        Kind::Contradiction => "contradiction",
        Kind::Omission => "omission",
        Kind::Cause => "cause",
        Kind::Warning => "warning",
        Kind::Note => "note",
    };
    json!({
        "kind": kind,
        "code": caveat.message.id().trim_start_matches("check.").replace('_', "-"),
        "sheet": caveat.sheet,
        "text": caveat.message.to_string(),
        "setting": caveat.setting.as_ref().map(|setting| setting.flag()),
    })
}

fn left_out(entry: &LeftOut) -> Value {
    json!({
        "sheet": entry.sheet,
        "head": entry.head,
        "reason": entry.reason.code(),
        "may_be_values": entry.reason.is_gap(),
        "count": entry.count,
        "cells": entry.cells.iter().map(ToString::to_string).collect::<Value>(),
    })
}

fn name(tally: &Tally) -> String {
    let prefix = if tally.series.uncertainty_in_percent.is_some() {
        "u_"
    } else {
        ""
    };
    format!("{prefix}{}", tally.series.property.name())
}

fn series(tally: &Tally) -> Value {
    let [bias, mean, largest] = tally.statistics(tally.has_no_percentage());
    let unit = if tally.has_no_percentage() {
        tally.unit_name()
    } else {
        "%"
    };
    json!({
        "sheet": tally.series.sheet,
        "head": tally.series.head,
        "property": name(tally),
        "phase": tally.series.side.map(Phase::name),
        "unit": tally.unit_name(),
        "agreeing": tally.agreeing,
        "disagreeing": tally.disagreeing,
        "not_judged": tally.skipped(),
        "deviation": { "unit": unit, "bias": bias, "mean_absolute": mean, "largest": largest },
    })
}

fn failure(tally: &Tally, comparison: &Comparison) -> Value {
    json!({
        "sheet": tally.series.sheet,
        "cell": comparison.cell.to_string(),
        "hidden": comparison.is_hidden,
        "property": name(tally),
        "unit": tally.unit_name(),
        "given": comparison.given.value,
        "computed": comparison.computed,
        "allowed": comparison.allowed,
    })
}

/// One point of a calibration. Its numbers are in the unit of its column, and `null` for none.
fn point(tally: &Tally, comparison: &Comparison) -> Value {
    let mut point = failure(tally, comparison);
    point["error"] = comparison.error().into();
    point["uncertainty"] = comparison.uncertainty.into();
    point["own_uncertainty"] = comparison.own_uncertainty.into();
    point["en"] = comparison.normalised_error().into();
    point["weak_reference"] = comparison.has_weak_reference().into();
    point["result"] = match comparison.verdict {
        Verdict::Agrees => "agrees",
        Verdict::Disagrees => "disagrees",
        Verdict::NotJudged(_) => "not-judged",
    }
    .into();
    point
}
