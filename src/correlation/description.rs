//! The method for a reader.

use super::{Correlation, FREEZING_STEPS, formulas_of};
use crate::fluid_file::CorrelationFile;
use crate::method::{Expr, Method, Topic};

impl Correlation {
    pub(super) fn describe(&self) -> Method {
        let mut method = Method::default();
        for name in ["T", "p", "pi", self.composition().name()] {
            method.shared.set(name, Expr::name(name));
        }
        for (formula, mut results) in formulas_of(&self.file) {
            let topic = match formula.name {
                CorrelationFile::SECTION => Topic::Correlation,
                "freezing" => Topic::Freezing,
                _ => Topic::Hydrometers,
            };
            if topic == Topic::Freezing {
                results = FREEZING_STEPS.into();
            }
            method.add_formula(topic, &formula, &results);
            for result in &results {
                let value = method.shared.get(&format!("{}.{result}", formula.name));
                method.shared.set(result, value);
            }
            if topic != Topic::Hydrometers {
                method.mark_as_authors(&formula, &results);
            }
        }
        let [below, above] = self.file.range.margins;
        method.remark(Topic::Correlation, "inverse", &[]);
        if below + above > 0.0 {
            method.remark(
                Topic::Correlation,
                "margins",
                &[("below", below), ("above", above)],
            );
        }
        if !self.file.hydrometers.is_empty() {
            method.remark(Topic::Hydrometers, "hydrometer", &[]);
        }
        method
    }
}
