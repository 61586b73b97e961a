//! What the reader of a check must know beside its counts, and the setting that would settle it.

use super::messages;
use crate::document::Rich;
use crate::input::data::{Field, FileSummary, column_flag, is_coded};
use crate::message::{Argument, Language, Message, Voice};
use crate::quantity::{Dimension, Phase, Property, Unit};

/// More would not be read.
const MOST_CAVEATS: usize = 20;

#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub(crate) enum Kind {
    /// The table says something against a pass. The check is incomplete.
    Contradiction,
    /// A point of a calibration has no reading. The check is incomplete.
    Omission,
    /// What would explain values that disagree or were not judged.
    Cause,
    /// What the signer must know, though it changes no verdict.
    Warning,
    /// What was done to the table. It stands under the summary, and not in the headline.
    Note,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Caveat {
    pub kind: Kind,
    pub sheet: Option<String>,
    pub message: Message,
    pub setting: Option<Setting>,
}

/// A choice that the user can make. Each front words it in its own terms.
#[derive(Clone, PartialEq)]
pub(crate) enum Setting {
    /// The sheet, if the file has several; the column, by its number or its head; and `NAME[:UNIT]`.
    Column(Option<String>, String, String),
    Phase(Phase),
    Reference(String),
    Fluid(String),
    /// Words that are not about the values.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    Disregard(String),
    /// The label of a number that is no value.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    Ignore(String),
}

impl Setting {
    /// The flag of `thermotab check`, and its value.
    pub(super) fn flag(&self) -> (&'static str, String) {
        match self {
            Self::Column(sheet, column, naming) => (
                "--column",
                format!("{}={naming}", column_flag(sheet.as_deref(), column)),
            ),
            Self::Phase(phase) => ("--phase", phase.name().to_owned()),
            Self::Reference(name) => ("--reference", name.clone()),
            Self::Fluid(name) => ("--fluid", name.clone()),
            Self::Disregard(words) => ("--disregard", words.clone()),
            Self::Ignore(label) => ("--ignore", label.clone()),
        }
    }
}

#[derive(Default)]
pub(crate) struct Caveats(Vec<Caveat>);

impl Caveat {
    /// A whole sentence. On a terminal, `has_flags`, it ends with the setting.
    pub(crate) fn sentence(&self, language: Language, has_flags: bool) -> Rich {
        let words = if has_flags {
            self.with_setting().text(language)
        } else {
            self.message.worded(Voice::document(language))
        };
        // A unit such as «% об.» brings its own full stop.
        Rich::from(format!("{}.", words.strip_suffix('.').unwrap_or(&words)))
    }

    fn with_setting(&self) -> Message {
        let Some((flag, value)) = self.setting.as_ref().map(Setting::flag) else {
            return self.message.clone();
        };
        let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_=:/.".contains(c);
        // Windows knows only double quotes.
        let quote = if value.chars().all(is_plain) {
            ""
        } else {
            "\""
        };
        messages::if_so(
            self.message.clone(),
            format!("{flag} {quote}{value}{quote}"),
        )
    }
}

impl Caveats {
    /// Contradictions come first, and each kind has its own limit.
    pub(super) fn add(&mut self, caveat: Caveat) {
        let alike = self.0.iter().filter(|known| known.kind == caveat.kind);
        if alike.count() < MOST_CAVEATS && !self.0.contains(&caveat) {
            let place = self.0.partition_point(|known| known.kind <= caveat.kind);
            self.0.insert(place, caveat);
        }
    }

    pub(super) fn add_all(&mut self, caveats: impl IntoIterator<Item = Caveat>) {
        caveats.into_iter().for_each(|caveat| self.add(caveat));
    }

    pub(crate) fn all(&self) -> &[Caveat] {
        &self.0
    }
}

/// A column of one table.
#[derive(Clone)]
pub(super) struct TableColumn {
    pub sheet: Option<String>,
    pub field: Field,
}

impl TableColumn {
    pub(super) fn name(&self) -> Argument {
        match self.field.head.as_str() {
            "" => (self.field.index + 1).into(),
            head if is_coded(head) => Argument::coded(&format!("«{head}»"), self.field.index + 1),
            head => format!("«{head}»").into(),
        }
    }

    /// The setting by which this column, and no other, is that quantity.
    pub(super) fn naming(
        &self,
        (property, phase): (Property, Option<Phase>),
        unit: &Unit,
        file_summary: &FileSummary,
    ) -> Setting {
        self.setting(naming(property, phase, unit), file_summary)
    }

    /// The same for any `NAME[:UNIT]`.
    pub(super) fn setting(&self, naming: String, file_summary: &FileSummary) -> Setting {
        let Field { index, head, .. } = &self.field;
        let has_only_this = |heads: &Vec<String>| {
            let is_right =
                |(at, other): (usize, &String)| (at == *index as usize) == (other == head);
            heads.iter().enumerate().all(is_right)
        };
        let mut tables = file_summary
            .heads
            .iter()
            .filter(|(sheet, _)| *sheet == self.sheet);
        let column = if head.is_empty() || tables.all(|(_, heads)| has_only_this(heads)) {
            (index + 1).to_string()
        } else {
            head.clone()
        };
        let sheet = self.sheet.clone().filter(|_| file_summary.sheets.len() > 1);
        Setting::Column(sheet, column, naming)
    }
}

fn naming(property: Property, phase: Option<Phase>, unit: &Unit) -> String {
    let index = match phase {
        Some(_) if property.is_argument() => "_s",
        _ if property.is_shared_by_phases() => "",
        Some(Phase::Liquid) => " liquid",
        Some(Phase::Gas) => " gas",
        Some(Phase::SaturatedLiquid) => " saturated liquid",
        Some(Phase::SaturatedVapour) => " saturated gas",
        _ => "",
    };
    if unit == Unit::base(Dimension::One) {
        format!("{}{index}", property.name())
    } else {
        format!("{}{index}:{}", property.name(), unit.name)
    }
}
