//! What every record that is signed has: a number, a conclusion, the particulars, and the identity of the programs.

use super::Identity;
use crate::document::{Draft, Labels, Particulars, Rich};
use crate::error::Problem;
use crate::message::problems;
use crate::quantity::is_among;

/// Caveats in the headline. The rest stand under the summary.
pub(super) const HEADLINE_CAVEATS: usize = 3;
/// Rows that the terminal names for each quantity.
pub(super) const NAMED_ROWS: usize = 20;

/// So many particulars, of so many characters together, leave room on the first page for the checksums.
const MOST_FIELDS: usize = 12;
const MOST_CHARACTERS: usize = 1_500;

/// The names of particulars that have a wording in each language, by their labels.
const KNOWN_FIELDS: [(&str, &str); 4] = [
    (
        "field_instrument",
        "instrument|прибор|си|средство измерений",
    ),
    (
        "field_serial",
        "serial|serial number|номер|заводской номер|зав. №",
    ),
    (
        "field_standards",
        "standard|standards|standards used|эталон|эталоны",
    ),
    ("field_conditions", "conditions|условия"),
];

problems! {
    in protocol;
    not_a_field(text) {
        en: "`{text}` is not a name and a text" => "write the name, =, and the text: \"serial=81234\"",
        ru: "в `{text}` нет названия и текста" => "напишите название, знак = и текст: \"заводской номер=81234\"",
    }
    long_fields(fields, characters) {
        en: "the particulars do not fit on the first page of the record" => "give at most {fields}, of {characters} characters together",
        ru: "сведения не помещаются на первой странице протокола" => "укажите не больше {fields} строк общей длиной до {characters} знаков",
    }
}

/// One line of the particulars, such as the instrument or its serial number.
#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub name: String,
    pub text: String,
}

impl Field {
    /// Reads texts such as `serial=81234`.
    pub(crate) fn parse_all(texts: &[String]) -> Result<Vec<Self>, Problem> {
        require_room(texts)?;
        let parse = |whole: &String| {
            let halves = whole
                .split_once('=')
                .map(|(name, text)| (name.trim(), text.trim()));
            match halves {
                Some((name, text)) if !name.is_empty() && !text.is_empty() => Ok(Self {
                    name: name.to_owned(),
                    text: text.to_owned(),
                }),
                _ => Err(not_a_field(whole)),
            }
        };
        texts.iter().map(parse).collect()
    }

    pub(crate) fn line(&self, labels: &Labels) -> Rich {
        let known = KNOWN_FIELDS
            .iter()
            .find(|(_, names)| is_among(&self.name, names));
        let name = known.map_or_else(|| self.name.as_str().into(), |(label, _)| labels.get(label));
        name + ": " + self.text.as_str()
    }
}

/// Refuses lines that would push the checksums off the first page.
pub(crate) fn require_room(lines: &[String]) -> Result<(), Problem> {
    let characters: usize = lines.iter().map(|line| line.chars().count()).sum();
    if lines.len() > MOST_FIELDS || characters > MOST_CHARACTERS {
        return Err(long_fields(MOST_FIELDS, MOST_CHARACTERS));
    }
    Ok(())
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Conclusion {
    Conforms,
    DoesNotConform,
    /// Nothing failed, but not everything was judged.
    Withheld,
}

impl Conclusion {
    pub(crate) fn of(has_failures: bool, is_complete: bool) -> Self {
        match (has_failures, is_complete) {
            (true, _) => Self::DoesNotConform,
            (false, true) => Self::Conforms,
            (false, false) => Self::Withheld,
        }
    }

    /// It stands under the title with `result`, and again above the signatures. The label `subject` says
    /// what conforms to what.
    pub(super) fn enter_in(self, draft: &mut Draft<'_>, subject: &str, result: Rich) {
        let labels = &draft.style.labels;
        let with_verb = |verb: &str| labels.fill(subject, &[("conforms", labels.get(verb))]);
        let line = match self {
            Self::Conforms => with_verb("conforms"),
            Self::DoesNotConform => with_verb("conclusion_fails"),
            Self::Withheld => labels.get("conclusion_withheld"),
        };
        let line = line.bold();
        draft.subtitles.extend([line.clone(), result]);
        draft.method.push(line);
    }
}

/// The user's words, cut short if they are long.
pub(super) fn quoted(text: &str) -> String {
    /// In characters.
    const LONGEST_QUOTE: usize = 120;
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

pub(crate) fn title(labels: &Labels, label: &str, number: Option<&str>) -> Rich {
    let title = labels.get(label);
    match number {
        Some(number) => labels.fill(
            "numbered_record",
            &[("title", title), ("number", number.into())],
        ),
        None => title,
    }
}

/// Puts `lines` on the first page. Under them stand the checksum of the `tested` program, the identity of this one, and the draft's checksums.
pub(crate) fn identify(draft: &mut Draft<'_>, lines: Vec<Rich>, tested: Option<Rich>) {
    let (labels, identity) = (&draft.style.labels, Identity::current());
    let program = [
        ("name", identity.name.into()),
        ("version", identity.version.into()),
    ];
    let executable = match identity.executable {
        Some(sha256) => labels.fill("checksum_executable", &[("sha256", sha256.into())]),
        None => labels.get("no_executable"),
    };
    let mut checksums = Vec::from_iter(tested);
    checksums.extend([labels.fill("identity", &program), executable]);
    checksums.append(&mut draft.checksums);
    if draft.date.is_none() {
        let blank = Rich::from("_".repeat(14));
        draft
            .subtitles
            .push(labels.fill("date", &[("date", blank)]));
    }
    draft.particulars = Some(Particulars { lines, checksums });
}
