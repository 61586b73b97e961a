//! What a check has found that one setting would settle.

use crate::api::check::Check;
use crate::compare::check::{Kind, Setting};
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

impl Check<'_> {
    pub(crate) fn advice(&self) -> Vec<Advice> {
        let mut all = Vec::new();
        for caveat in self.findings.caveats.all() {
            let mut settings = Vec::from_iter(caveat.setting.clone());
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

/// A long quotation is cut, and its beginning is enough to know it by.
fn quoted_words(message: &Message) -> Option<String> {
    let quote = message.argument("quote")?.text(Language::English);
    Some(quote.trim_end_matches('…').to_owned())
}
