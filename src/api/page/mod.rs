//! What the program's own page needs beyond the public interface.

mod advice;
mod files;

use serde_json::{Value, json};

use super::check::{Check, Options};
use super::grid::Grid;
pub(crate) use crate::compare::check::Setting;
use crate::error::Problem;
use crate::fluid::Fluid;
use crate::message::Message;
use crate::quantity::Property;
use crate::spec::ChosenOrigin;
pub(crate) use crate::spec::names::{usual_key, usual_name, usual_unit};
pub(crate) use advice::Advice;
pub(crate) use files::{Purpose, check_logo};

impl Fluid {
    /// What a form must know of it to convert units, and to offer only what can be computed.
    pub(crate) fn facts(&self) -> Value {
        let origins = ChosenOrigin::names().filter(|name| ChosenOrigin::parse(name, self).is_ok());
        let properties = self
            .sources()
            .default_properties()
            .into_iter()
            .map(Property::name);
        json!({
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
        for (index, table) in self.0.tables.iter().enumerate() {
            if let Some(file) = table.data_file() {
                remarks.extend(file.remarks.iter().map(|remark| (index, remark)));
            }
        }
        remarks
    }
}

impl Options {
    /// Refuses what is wrong whatever the table.
    pub(crate) fn validate(&self, fluid: &Fluid) -> Result<(), Problem> {
        self.origin(fluid)?;
        self.criterion()?;
        self.request(fluid).map(drop)
    }
}

impl Check<'_> {
    /// The heads of each of its tables, for [`Options::expected_heads`].
    pub(crate) fn heads(&self) -> Vec<&[String]> {
        let tables = self.findings.file_summary.heads.iter();
        tables.map(|(_, heads)| &heads[..]).collect()
    }
}
