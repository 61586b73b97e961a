//! What the program's own page needs beyond the public interface.

mod advice;
mod files;

use serde_json::{Value, json};

use super::attest::Attestation;
use super::check::{Check, Options};
use super::grid::Grid;
pub(crate) use crate::compare::check::Setting;
use crate::compare::protocol::Field;
use crate::error::{Error, Problem};
use crate::fluid::Fluid;
use crate::message::{Language, Message};
use crate::quantity::Property;
use crate::render::html;
pub(crate) use crate::spec::names::{is_axis, usual_key, usual_name, usual_unit};
use crate::spec::{ChosenOrigin, Template};
pub(crate) use advice::Advice;
pub(crate) use files::{Purpose, check_logo};

impl Fluid {
    /// What a form must know of it to convert units, and to offer only what can be computed.
    pub(crate) fn facts(&self) -> Value {
        let origins = ChosenOrigin::names().filter(|name| ChosenOrigin::parse(name, self).is_ok());
        let properties = self.default_properties().into_iter().map(Property::name);
        let offered = Property::all().filter(|own| self.has_property(*own));
        let solution = self.solution().map(|solution| {
            // The form opens with the first.
            let mut measures: Vec<Property> = solution.measures().collect();
            measures.sort_by_key(|own| *own != solution.usual_measure());
            json!({
                "measures": measures.into_iter().map(Property::name).collect::<Value>(),
                "needs_pressure": solution.usual_pressure.is_none(),
            })
        });
        json!({
            "solution": solution,
            "offered": offered.map(Property::name).collect::<Value>(),
            "molar_mass": self.kg_per_kmol(),
            "properties": properties.collect::<Value>(),
            "references": origins.collect::<Value>(),
            "has_uncertainty_ranges": !self.sources().uncertainty.ranges.is_empty(),
            "has_uncertainties": self.sources().has_uncertainties(),
        })
    }
}

impl Grid {
    /// What is valid in the grid itself, but looks like a slip. Each has the argument `line`.
    pub(crate) fn own_doubts(&self) -> &[Message] {
        &self.0.doubts
    }

    /// How each table's file of states was read, with the table's place in the grid.
    pub(crate) fn file_remarks(&self) -> Vec<(usize, &Message)> {
        let mut remarks = Vec::new();
        for table in &self.0.tables {
            if let Some(file) = table.data_file() {
                remarks.extend(file.remarks.iter().map(|remark| (table.place, remark)));
            }
        }
        remarks
    }
}

impl Options {
    /// Refuses what is wrong whatever the table.
    pub(crate) fn validate(&self, fluid: &Fluid) -> Result<(), Problem> {
        self.origin(fluid)?;
        self.tolerances()?;
        self.limits()?;
        self.propagation()?;
        Field::parse_all(&self.fields)?;
        self.request(fluid).map(drop)
    }
}

impl Check<'_> {
    pub(crate) fn is_calibration(&self) -> bool {
        self.findings.is_calibration()
    }

    /// The heads of each of its tables, for [`Options::expected_heads`].
    pub(crate) fn heads(&self) -> Vec<&[String]> {
        let tables = self.findings.file_summary.heads.iter();
        tables.map(|(_, heads)| &heads[..]).collect()
    }
}

impl Attestation<'_> {
    /// The result, the summary, the first failures and the numbers that were not judged, as a fragment of HTML.
    pub(crate) fn html(&self, language: Language) -> Result<String, Error> {
        let template = Template::standard(language);
        let report = self.report(&template, false);
        let mut tables = vec![report.summary()];
        tables.extend(report.first_failures());
        tables.extend(report.ledgers_with_gaps());
        Ok(html::headline(&report.headline()) + &html::tables(&template.style, &tables)?)
    }
}
