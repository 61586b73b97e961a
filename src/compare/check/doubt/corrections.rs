//! Numbers that the ledger must count under another reason than the reader did.

use std::collections::HashMap;

use crate::input::data::{Address, Fate, Ledger, Reason};

#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    sheet: Option<String>,
    head: String,
    /// None for a value, which the reader does not count.
    from: Option<Fate>,
    to: Reason,
}

#[derive(Default)]
pub(super) struct Corrections {
    /// In the order of the file, each with its count and its first cells.
    all: Vec<(Key, usize, Vec<Address>)>,
    places: HashMap<Key, usize>,
    /// Cells that are remembered of each.
    pub kept_cells: usize,
}

impl Corrections {
    pub(super) fn add(
        &mut self,
        (sheet, head): (&Option<String>, &str),
        from: Option<Fate>,
        to: Reason,
        (count, cells): (usize, &[Address]),
    ) {
        let key = Key {
            sheet: sheet.clone(),
            head: head.to_owned(),
            from,
            to,
        };
        let place = *self.places.entry(key).or_insert_with_key(|key| {
            self.all.push((key.clone(), 0, Vec::new()));
            self.all.len() - 1
        });
        let (_, total, named) = &mut self.all[place];
        *total += count;
        named.extend(cells.iter().take(self.kept_cells - named.len()));
    }

    pub(super) fn enter_in(self, ledger: &mut Ledger) {
        for (key, count, cells) in self.all {
            if let Some(fate) = key.from {
                ledger.withdraw(fate, count, &cells);
            }
            let entry = ledger.entry(key.sheet.as_deref(), &key.head, key.to);
            ledger.add(entry, count, cells);
            ledger.left_out[entry].cells.sort_unstable();
        }
    }
}
