//! The numbers that a fluid's source gives its equations.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::formula::Formula;
use crate::quantity::Property;

/// By the name of a step, each as it is printed: "(17)".
type BySteps = BTreeMap<String, String>;

/// The equations of the Helmholtz energy and of its terms that a publication prints.
const TERMS: [&str; 11] = [
    "energy", "delta", "tau", "f_0", "e", "d", "phi", "X", "U", "Y", "Q",
];

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Numbering {
    ideal: Option<String>,
    residual: Option<String>,
    saturation: Option<String>,
    density: Option<String>,
    terms: BySteps,
    properties: BySteps,
    melting: BySteps,
    viscosity: BySteps,
    conductivity: BySteps,
    uncertainty: BySteps,
}

impl Numbering {
    /// Of a part of the method, such as `saturation`, or of a step, such as `viscosity.mu`.
    pub(crate) fn of(&self, key: &str) -> Option<&str> {
        let number = match key.split_once('.').unwrap_or((key, "")) {
            ("ideal", "") => self.ideal.as_ref(),
            ("residual", "") => self.residual.as_ref(),
            ("saturation", "") => self.saturation.as_ref(),
            ("density", "") => self.density.as_ref(),
            ("saturation", "pressures" | "energies") => self.saturation.as_ref(),
            ("state" | "ideal" | "residual", step) => self.terms.get(step),
            ("properties", step) => self.properties.get(step),
            ("melting", step) => self.melting.get(step),
            ("viscosity", step) => self.viscosity.get(step),
            ("conductivity", step) => self.conductivity.get(step),
            ("uncertainty", step) => self.uncertainty.get(step),
            _ => None,
        };
        number.map(String::as_str)
    }

    /// The sections and steps that are numbered, but that none of these formulas has.
    pub(crate) fn strays(&self, formulas: &[Formula]) -> Vec<(&'static str, &str)> {
        let has_step = |section: &str, step: &str| match section {
            "terms" => TERMS.contains(&step),
            "uncertainty" => step
                .strip_prefix("u_")
                .and_then(Property::from_name)
                .is_some(),
            _ => formulas
                .iter()
                .filter(|formula| formula.name == section)
                .flat_map(|formula| formula.steps().unwrap_or_default())
                .any(|own| own.name == step),
        };
        let sections = [
            ("terms", &self.terms),
            ("properties", &self.properties),
            ("melting", &self.melting),
            ("viscosity", &self.viscosity),
            ("conductivity", &self.conductivity),
            ("uncertainty", &self.uncertainty),
        ];
        sections
            .into_iter()
            .flat_map(|(section, steps)| steps.keys().map(move |step| (section, step.as_str())))
            .filter(|(section, step)| !has_step(section, step))
            .collect()
    }
}
