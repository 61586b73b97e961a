//! The decision rule of a check, in the words of its record.

use super::{CheckRecord, Tally};
use crate::compare::Bound;
use crate::document::Rich;
use crate::quantity::Property;

impl CheckRecord<'_> {
    /// A sentence or two for each rule that judged some column, then what the uncertainties cover.
    pub(super) fn rules(&self) -> Vec<Rich> {
        let (labels, criterion) = (self.labels(), &self.findings.criterion);
        let tallies = &self.findings.tallies;
        let has_tolerance =
            |tally: &Tally| criterion.tolerances.of(tally.series.property).is_some();
        let by_digits = criterion.is_digits && !tallies.iter().all(has_tolerance);
        let by_uncertainty = !criterion.is_digits
            && !tallies
                .iter()
                .all(|own| own.has_limit || has_tolerance(own));
        let is_calibration = self.findings.is_calibration();

        let mut rules = Vec::from_iter(is_calibration.then(|| labels.get("limit_rule")));
        rules.extend(tallies.iter().filter_map(|tally| self.bounds_of(tally)));
        rules.extend(by_digits.then(|| labels.get("check_rule_digits")));
        if by_uncertainty {
            let scope = is_calibration.then(|| labels.get("check_rule_for_the_rest"));
            rules.push(Rich::join(
                scope.into_iter().chain([labels.get("check_rule")]),
                " ",
            ));
            let has_origin = tallies
                .iter()
                .any(|tally| tally.series.property.has_origin());
            rules.extend(has_origin.then(|| labels.get("check_rule_origin")));
        }
        if let Some(first) = rules.first_mut() {
            *first = labels.get("decision_rule") + " " + first.clone();
        }
        rules.extend(self.uncertainty_rules());
        rules
    }

    /// The limits and the tolerance of one column.
    fn bounds_of(&self, tally: &Tally) -> Option<Rich> {
        let (labels, criterion) = (self.labels(), &self.findings.criterion);
        let sentence = |label: &str, bound: Option<&Bound>| {
            let size = bound
                .map(|bound| bound.worded(self.presenter))
                .unwrap_or_default();
            labels.fill(label, &[("symbol", self.name(tally)), ("bound", size)])
        };
        let limit = criterion
            .limits
            .of(tally.series.property)
            .filter(|_| tally.has_limit);
        let tolerance = criterion.tolerances.of(tally.series.property);
        let mut sentences = Vec::new();
        sentences.extend(limit.map(|bound| sentence("limit_given", Some(bound))));
        sentences.extend(
            tally
                .has_own_limit
                .then(|| sentence("limit_in_table", None)),
        );
        sentences.extend(tolerance.map(|bound| sentence("check_rule_tolerance", Some(bound))));
        if sentences.len() > 1 || tally.has_limit && criterion.is_digits {
            sentences.push(labels.get("least_bound_holds"));
        }
        (!sentences.is_empty()).then(|| Rich::join(sentences, " "))
    }

    /// What the printed uncertainties are, and whether those of T and p are in them.
    fn uncertainty_rules(&self) -> Vec<Rich> {
        let (labels, presenter, tallies) = (self.labels(), self.presenter, &self.findings.tallies);
        let inputs = tallies.iter().flat_map(|tally| &tally.inputs);
        let inputs: Vec<Property> = inputs.map(|(property, _)| *property).collect();
        let has_columns = tallies
            .iter()
            .any(|tally| tally.with_argument_uncertainties != [0; 2]);
        let arguments = match (presenter.argument_rule(&inputs), has_columns) {
            (None, false) => labels.get("check_exact_arguments"),
            (None, true) => labels.fill(
                "rule_arguments",
                &[("arguments", labels.get("arguments_of_rows"))],
            ),
            (Some(rule), false) => rule,
            (Some(rule), true) => rule + " " + labels.get("rows_hold_over"),
        };
        let has_own = tallies.iter().any(|tally| tally.has_own_uncertainty);
        let criterion = &self.findings.criterion;
        let mut bounds = criterion.limits.0.iter().chain(&criterion.tolerances.0);
        let has_percent = tallies.iter().any(|tally| !tally.is_absolute())
            || bounds.any(|bound| !bound.is_in_unit());
        let has_normalised = has_own && (!self.has_flags || self.findings.is_calibration());
        let legend = [labels.get("legend_reference")]
            .into_iter()
            .chain(has_percent.then(|| labels.get("legend_percent")))
            .chain(has_own.then(|| labels.get("legend_own")))
            .chain(has_normalised.then(|| labels.get("legend_normalised")));
        let mut rules = vec![Rich::join(legend.chain([arguments]), " ")];
        rules.extend(presenter.idle_arguments(&inputs));
        rules.extend(presenter.propagation_rule(tallies.iter().map(|tally| tally.series.property)));
        rules
    }
}
