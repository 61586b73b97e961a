//! What a check has found that one setting would settle.

use crate::api::check::Check;
use crate::compare::check::Kind;
use crate::input::data::{LeftOut, Reason, column_flag};
use crate::message::{Language, Message, messages};
use crate::quantity::fold;

messages! {
    in advice;
    beside_the_table(label) {
        en: "the number beside the table, by the words “{label}”, was not judged",
        ru: "число вне таблицы с подписью «{label}» не оценено",
    }
}

pub(crate) struct Advice {
    pub message: Message,
    pub sheet: Option<String>,
    /// Any one of them settles it.
    pub settings: Vec<Setting>,
}

pub(crate) enum Setting {
    /// A column of the advice's sheet, by its number or its head, and `NAME[:UNIT]`.
    Column(String, String),
    Phase(String),
    Reference(String),
    Fluid(String),
    /// Words that are not about the values.
    Disregard(String),
    /// The label of a number that is no value, as `--ignore` takes it.
    Ignore(String),
}

impl Check<'_> {
    pub(crate) fn advice(&self) -> Vec<Advice> {
        let mut all = Vec::new();
        for caveat in self.findings.caveats.all() {
            let sheet = caveat.sheet.as_deref();
            let flag = caveat.setting.as_ref();
            let mut settings =
                Vec::from_iter(flag.and_then(|(flag, value)| setting(flag, value, sheet)));
            if caveat.kind == Kind::Contradiction {
                settings.extend(quoted_words(&caveat.message).map(Setting::Disregard));
            }
            all.push(Advice {
                message: caveat.message.clone(),
                sheet: caveat.sheet.clone(),
                settings,
            });
        }
        all.extend(
            self.ledger()
                .left_out
                .iter()
                .filter_map(|entry| self.advice_on_label(entry)),
        );
        all.retain(|advice| !advice.settings.is_empty());
        all
    }

    /// None if leaving out the label would leave out a column of a table too.
    fn advice_on_label(&self, entry: &LeftOut) -> Option<Advice> {
        let label = fold(&entry.head);
        let mut heads = self.heads().into_iter().flatten();
        let is_apt = entry.reason == Reason::Unexplained
            && label.contains(char::is_alphabetic)
            && !heads.any(|head| fold(head).contains(&label));
        is_apt.then(|| Advice {
            message: beside_the_table(&entry.head),
            sheet: entry.sheet.clone(),
            settings: vec![Setting::Ignore(column_flag(
                entry.sheet.as_deref(),
                &entry.head,
            ))],
        })
    }
}

fn setting(flag: &str, value: &str, sheet: Option<&str>) -> Option<Setting> {
    Some(match flag {
        "--column" => {
            let (column, naming) = value.rsplit_once('=')?;
            let column = column
                .strip_prefix(&column_flag(sheet, ""))
                .unwrap_or(column);
            Setting::Column(column.to_owned(), naming.to_owned())
        }
        "--phase" => Setting::Phase(value.to_owned()),
        "--reference" => Setting::Reference(value.to_owned()),
        "--fluid" => Setting::Fluid(value.to_owned()),
        _ => return None,
    })
}

/// A long quotation is cut, and its beginning is enough to know it by.
fn quoted_words(message: &Message) -> Option<String> {
    let quote = message.argument("quote")?.text(Language::English);
    Some(quote.trim_end_matches('…').to_owned())
}
