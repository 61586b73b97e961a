//! A mapping: how one laboratory's journal is read, kept for the next file of that form.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{Check, Options};
use crate::error::Error;
use crate::input::{Folder, Host, ProblemLog};
use crate::message::problems;

const VERSION: u32 = 1;

problems! {
    in mapping;
    other_version(version) {
        en: "the mapping is of version {version}, which this release does not know" => "use the release that saved it, or save a new one with --save-mapping",
        ru: "настройки имеют версию {version}, неизвестную этому выпуску программы" => "используйте выпуск, в котором они сохранены, или сохраните новые: --save-mapping",
    }
}

/// The keys are the names of the flags.
#[derive(Default, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct Mapping {
    version: u32,
    heads: Vec<Vec<String>>,
    temperature: Option<String>,
    pressure: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    composition: Option<String>,
    phase: Option<String>,
    property: Option<String>,
    reference: Option<String>,
    sheet: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    skip_sheet: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    column: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    ignore: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty", rename = "where")]
    filter: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    disregard: Vec<String>,
}

/// Those that were saved, and then any new ones.
fn joined(saved: Vec<String>, own: Vec<String>) -> Vec<String> {
    let earlier = saved.into_iter().filter(|text| !own.contains(text));
    earlier.chain(own.iter().cloned()).collect()
}

impl Options {
    /// Adds the choices of a file that [`Check::mapping`] wrote; those already made here hold over them.
    /// A table whose heads are not among the saved ones is then refused.
    pub fn with_mapping(self, path: impl AsRef<Path>, host: &dyn Host) -> Result<Self, Error> {
        let source = Folder::current(host).source(path)?;
        let log = ProblemLog::new(&source);
        let tree = log.parse()?;
        let saved: Mapping = log.finish(tree.deserialize())?;
        if saved.version != VERSION {
            return Err(other_version(saved.version)
                .in_file(&source.name, None)
                .into());
        }
        Ok(Self {
            temperature: self.temperature.or(saved.temperature),
            pressure: self.pressure.or(saved.pressure),
            composition: self.composition.or(saved.composition),
            phase: self.phase.or(saved.phase),
            property: self.property.or(saved.property),
            reference: self.reference.or(saved.reference),
            sheet: self.sheet.or(saved.sheet),
            skipped_sheets: joined(saved.skip_sheet, self.skipped_sheets),
            columns: joined(saved.column, self.columns),
            ignored: joined(saved.ignore, self.ignored),
            filters: joined(saved.filter, self.filters),
            disregarded: joined(saved.disregard, self.disregarded),
            expected_heads: Some(saved.heads),
            ..self
        })
    }
}

impl Check<'_> {
    /// The choices by which the file was read, and its heads, as TOML for [`Options::with_mapping`].
    /// What the values must meet is no part of it.
    pub fn mapping(&self) -> String {
        let options = self.options.clone();
        let mut heads = Vec::new();
        for (_, own) in &self.findings.file_summary.heads {
            heads.extend((!heads.contains(own)).then(|| own.clone()));
        }
        let mapping = Mapping {
            version: VERSION,
            heads,
            temperature: options.temperature,
            pressure: options.pressure,
            composition: options.composition,
            phase: options.phase,
            property: options.property,
            reference: options.reference,
            sheet: options.sheet,
            skip_sheet: options.skipped_sheets,
            column: options.columns,
            ignore: options.ignored,
            filter: options.filters,
            disregard: options.disregarded,
        };
        let keys = toml::to_string(&mapping).expect("texts and lists of texts are valid TOML");
        format!("# thermotab check --mapping\n{keys}")
    }
}
