//! The sentences that say how the program derives an uncertainty.

use super::Presenter;
use super::provenance::Holdings;
use crate::document::Rich;
use crate::fluid::{Propagation, ingredients};
use crate::quantity::Property;

impl Presenter<'_> {
    /// How the uncertainties are obtained that the source does not state.
    pub(super) fn derivation_rules(&self, holdings: &Holdings) -> Vec<Rich> {
        if self.fluid.solution().is_some() {
            return Vec::from_iter(self.argument_rule(&holdings.inputs));
        }
        let computed = holdings.has_computed_arguments && self.fluid.sources().has_uncertainties();
        let propagation = self
            .propagation_rule(holdings.properties.iter().copied())
            .filter(|_| self.propagation.propagates);
        let saturation = (self.propagation.propagates && !holdings.lacks_saturation_temperature)
            .then(|| self.labels().get("rule_saturation_temperature"));
        [
            computed.then(|| self.labels().get("rule_computed_arguments")),
            propagation,
            saturation,
            self.argument_rule(&holdings.inputs),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    /// None if those of T and p that are among the inputs are taken as exact.
    pub(crate) fn argument_rule(&self, inputs: &[Property]) -> Option<Rich> {
        let label = if self.fluid.solution().is_some() {
            "rule_shares_alone"
        } else {
            "rule_arguments"
        };
        self.on_arguments(label, |argument| inputs.contains(argument))
    }

    /// Says that an uncertainty was given for T or p, which these inputs leave to be computed.
    pub(crate) fn idle_arguments(&self, inputs: &[Property]) -> Option<Rich> {
        self.on_arguments("idle_arguments", |argument| !inputs.contains(argument))
    }

    /// The label, filled with the uncertainties that were given for the wanted arguments. None without any.
    fn on_arguments(&self, label: &str, is_wanted: impl Fn(&Property) -> bool) -> Option<Rich> {
        let uncertain = Propagation::inputs()
            .filter(|argument| self.propagation.of(*argument) > 0.0 && is_wanted(argument));
        let statements = uncertain.map(|argument| {
            Rich::markup("*U*(")
                + self.measure(argument, None).symbol()
                + ")\u{a0}= "
                + self.difference(argument, self.propagation.of(argument))
        });
        let statements = Rich::join(statements, "; ");
        (!statements.is_empty()).then(|| self.labels().fill(label, &[("arguments", statements)]))
    }

    /// None if none of these is derived from others.
    pub(crate) fn propagation_rule(
        &self,
        properties: impl Iterator<Item = Property>,
    ) -> Option<Rich> {
        let held: Vec<Property> = properties.collect();
        let derived = Property::all()
            .filter(|property| held.contains(property) && !ingredients(*property).is_empty());
        let symbols = Rich::join(
            derived.map(|property| self.measure(property, None).symbol()),
            ", ",
        );
        (!symbols.is_empty()).then(|| {
            self.labels()
                .fill("rule_propagation", &[("symbols", symbols)])
        })
    }
}
