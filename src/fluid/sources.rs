//! What documents say of a fluid: its names, the papers behind it, and its published values.

use std::collections::BTreeMap;

use crate::fluid_file::{
    Citation, Control, CorrelationFile, Digits, Fields, FluidFile, Numbering, StatedRange, Text,
};
use crate::input::Source;
use crate::message::{Argument, Message, messages};
use crate::model::{Constants, Solution};
use crate::quantity::Property;
use crate::state::Note;

messages! {
    in fluid_summary;
    summary(name, min, max, pressure, source, equations) {
        en: "{name}: {min} to {max} K, up to {pressure} MPa; {source}; has {equations}",
        ru: "{name}: от {min} до {max} К, до {pressure} МПа; {source}; есть {equations}",
    }
    summary_of_solution(name, min, max, source, properties) {
        en: "{name}: {min} to {max} °C; {source}; gives {properties}",
        ru: "{name}: от {min} до {max} °С; {source}; дает {properties}",
    }
    own_file() { en: "a user's file", ru: "файл пользователя" }
    equation_of_state() { en: "the equation of state", ru: "уравнение состояния" }
    melting_line() { en: "the melting line", ru: "линия плавления" }
    uncertainties() { en: "uncertainties", ru: "неопределенности" }
}

/// Every kind of fluid file fills this in. A field with no comment is the key of that name in `docs/fluids.md`.
#[derive(Clone)]
pub(crate) struct Sources {
    /// The file as it was read.
    pub toml: Source,
    /// Whether the file is a built-in one, or an unchanged copy of it.
    pub is_built_in: bool,
    /// The SHA-256 of the built-in file that was read in place of an earlier release's copy of it.
    pub superseded_by: Option<String>,
    pub name: Text,
    standard: Option<Text>,
    pub citation: Option<Text>,
    pub chemical_formula: Option<String>,
    pub fitted: Option<Text>,
    /// Where h and s are counted from.
    pub reference: Text,
    /// The source of the equation of state; of each of μ, λ and σ that has an equation; of the melting line.
    pub equation_of_state: Text,
    pub equations: Vec<(Property, Text)>,
    pub melting: Option<Text>,
    pub has_substitute_transport: bool,
    pub uncertainty: UncertaintySource,
    pub numbering: Numbering,
    pub notation: BTreeMap<String, Text>,
    pub corrections: BTreeMap<String, Text>,
    pub bibliography: BTreeMap<String, Citation>,
    pub digits: BTreeMap<Property, Digits>,
    pub absent: BTreeMap<Property, Text>,
    pub notes: BTreeMap<Note, Text>,
    pub control: Vec<Control>,
    pub control_remark: Option<Text>,
    pub scope: Option<Text>,
    /// None for a Helmholtz equation.
    pub correlation: Option<CorrelationSource>,
}

/// What only the file of a correlation says. Its own source stands as that of the equation of state.
#[derive(Clone)]
pub(crate) struct CorrelationSource {
    pub caveat: Option<Text>,
    pub no_uncertainty: Option<Text>,
    pub freezing: Option<Text>,
    pub is_on_ipts_68: bool,
}

/// How the source states uncertainties. The default is that it states none.
#[derive(Clone, Default)]
pub(crate) struct UncertaintySource {
    /// What the figures mean, and how they are obtained.
    pub words: Option<[Text; 2]>,
    /// Whether they are set as a standard sets them, and not as authors' remarks on regions.
    pub follows_a_standard: bool,
    /// The tables copied from the source, if they are not rules.
    pub fields: Option<Fields>,
    /// In place of `words`, for a table that only repeats those.
    pub at_nodes: Option<Text>,
    /// Whether that of h is in kJ/kg, not in percent.
    pub is_enthalpy_absolute: bool,
    /// The fewest decimals that show them whole.
    pub decimals: BTreeMap<Property, u8>,
    /// Their least and greatest by region, as in Table 1 of GOST R 8.947.
    pub ranges: Vec<StatedRange>,
}

impl Sources {
    /// The sources of a file with a Helmholtz equation. The caller marks a built-in one.
    pub(super) fn of(file: &FluidFile, toml: Source) -> Self {
        let equations = [
            file.viscosity
                .as_ref()
                .map(|mu| (Property::Viscosity, mu.source.clone())),
            file.conductivity
                .as_ref()
                .map(|lambda| (Property::ThermalConductivity, lambda.source.clone())),
            file.surface_tension
                .as_ref()
                .map(|sigma| (Property::SurfaceTension, sigma.source.clone())),
        ];
        let uncertainty = file.uncertainty.as_ref().map(|stated| UncertaintySource {
            words: Some([stated.meaning.clone(), stated.method.clone()]),
            follows_a_standard: stated.rules.is_none(),
            fields: stated.fields.clone(),
            at_nodes: stated.at_nodes.clone(),
            is_enthalpy_absolute: stated.regions.iter().any(|all| all.propagated.is_some()),
            decimals: stated.decimals.clone(),
            ranges: stated.ranges.clone(),
        });
        Self {
            toml,
            is_built_in: false,
            superseded_by: None,
            name: file.name.clone(),
            standard: file.standard.clone(),
            citation: file.citation.clone(),
            chemical_formula: file.chemical_formula.clone(),
            fitted: file.fitted.clone(),
            reference: file.reference.description.clone(),
            equation_of_state: file.residual.source.clone(),
            equations: equations.into_iter().flatten().collect(),
            melting: file.melting.as_ref().map(|line| line.source.clone()),
            has_substitute_transport: file.has_substitute_transport(),
            uncertainty: uncertainty.unwrap_or_default(),
            numbering: file.numbering.clone(),
            notation: file.notation.clone(),
            corrections: file.corrections.clone(),
            bibliography: file.bibliography.clone(),
            digits: file.digits.clone(),
            absent: file.absent.clone(),
            notes: file.notes.clone(),
            control: file.control.clone(),
            control_remark: file.control_remark.clone(),
            scope: file.scope.clone(),
            correlation: None,
        }
    }

    /// The same of a correlation.
    pub(super) fn of_correlation(file: &CorrelationFile, toml: Source) -> Self {
        Self {
            toml,
            is_built_in: false,
            superseded_by: None,
            name: file.name.clone(),
            standard: file.standard.clone(),
            citation: file.citation.clone(),
            chemical_formula: None,
            fitted: None,
            reference: Text::Any(String::new()),
            equation_of_state: file.correlation.source.clone(),
            equations: Vec::new(),
            melting: None,
            has_substitute_transport: false,
            uncertainty: UncertaintySource::default(),
            numbering: Numbering::default(),
            notation: file.notation.clone(),
            corrections: file.corrections.clone(),
            bibliography: file.bibliography.clone(),
            digits: file.digits.clone(),
            absent: BTreeMap::new(),
            notes: file.notes.clone(),
            control: file.control.clone(),
            control_remark: file.control_remark.clone(),
            scope: file.scope.clone(),
            correlation: Some(CorrelationSource {
                caveat: file.caveat.clone(),
                no_uncertainty: file.no_uncertainty.clone(),
                freezing: file.freezing.as_ref().map(|own| own.source.clone()),
                is_on_ipts_68: file.ipts_68,
            }),
        }
    }

    /// The standard that these figures follow. An edited file follows none, whatever it says.
    pub(crate) fn standard(&self) -> Option<&Text> {
        self.standard.as_ref().filter(|_| self.is_built_in)
    }

    /// The source of each equation, by its section of the file.
    pub(crate) fn by_section(&self) -> Vec<(&'static str, &Text)> {
        if let Some(correlation) = &self.correlation {
            let mut all = vec![(CorrelationFile::SECTION, &self.equation_of_state)];
            all.extend(
                correlation
                    .freezing
                    .as_ref()
                    .map(|source| ("freezing", source)),
            );
            return all;
        }
        let mut all = vec![("residual", &self.equation_of_state)];
        all.extend(
            self.equations
                .iter()
                .map(|(property, source)| match property {
                    Property::Viscosity => ("viscosity", source),
                    Property::ThermalConductivity => ("conductivity", source),
                    _ => ("surface_tension", source),
                }),
        );
        all.extend(self.melting.as_ref().map(|source| ("melting", source)));
        all
    }

    /// Of μ, λ or σ.
    pub(crate) fn has_equation(&self, property: Property) -> bool {
        self.equations.iter().any(|(own, _)| *own == property)
    }

    pub(crate) fn has_uncertainties(&self) -> bool {
        self.uncertainty.words.is_some()
    }

    /// The standards' eight properties, less those that the file has no equation for and gives no reason.
    pub(super) fn default_properties(&self) -> Vec<Property> {
        let mut properties = Property::STANDARD.to_vec();
        properties.retain(|own| {
            !own.is_transport() || self.has_equation(*own) || self.absent.contains_key(own)
        });
        properties
    }

    pub(super) fn summary(&self, constants: &Constants, solution: Option<&Solution>) -> Message {
        let citation = self.citation.as_ref().filter(|_| self.is_built_in);
        let source = self
            .standard()
            .or(citation)
            .map_or_else(|| own_file().into(), Argument::from);
        let ([min, max], pressure) = constants.stated_range;
        if let Some(solution) = solution {
            let [min, max] = constants.temperatures_in_celsius();
            let symbols = solution
                .usual_properties
                .iter()
                .map(|own| own.plain_symbol());
            return summary_of_solution(&self.name, min, max, source, Argument::list(symbols));
        }
        let mut parts = vec![Argument::from(equation_of_state())];
        parts.extend(
            self.equations
                .iter()
                .map(|(property, _)| property.symbol().into()),
        );
        parts.extend(self.melting.as_ref().map(|_| melting_line().into()));
        parts.extend(self.has_uncertainties().then(|| uncertainties().into()));
        summary(
            &self.name,
            min,
            max,
            pressure,
            source,
            Argument::List(parts),
        )
    }
}
