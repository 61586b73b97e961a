//! The findings of a check for programs. Nothing here depends on the language.

use serde_json::{Value, json};

use super::caveat::{Caveat, Kind};
use super::verdict::Comparison;
use super::{Findings, Tally};
use crate::input::data::LeftOut;
use crate::quantity::Phase;

impl Findings {
    pub(crate) fn json(&self) -> Value {
        let ledger = &self.file_summary.ledger;
        let result = match (ledger.judged, self.disagreeing()) {
            (0, _) => "nothing-judged",
            (_, 0) => "agrees",
            _ => "disagrees",
        };
        let failures = self
            .tallies
            .iter()
            .flat_map(|tally| tally.failures().map(|row| failure(tally, row)));
        json!({
            "file": { "name": self.file, "sha256": self.sha256 },
            "result": result,
            "complete": self.is_complete(),
            "judged": ledger.judged,
            "disagreeing": self.disagreeing(),
            "not_judged": ledger.gaps(),
            "ledger": {
                "numbers": ledger.numbers,
                "judged": ledger.judged,
                "inputs": ledger.inputs,
                "uncertainties": ledger.uncertainties,
                "left_out": ledger.left_out.iter().map(left_out).collect::<Value>(),
            },
            "caveats": self.caveats.all().iter().map(caveat).collect::<Value>(),
            "series": self.tallies.iter().map(series).collect::<Value>(),
            "disagreements": failures.collect::<Value>(),
        })
    }
}

fn caveat(caveat: &Caveat) -> Value {
    let kind = match caveat.kind {
        Kind::Contradiction => "contradiction",
        Kind::Cause => "cause",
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
    let [bias, mean, largest] = tally.statistics();
    let unit = if tally.is_absolute() {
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
