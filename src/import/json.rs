//! Reading JSON, with a problem that names the key for whatever is missing.

use serde_json::Value;

use super::messages;
use crate::error::Problem;
use crate::limits;

#[derive(Clone, Copy)]
pub(super) struct Json<'a> {
    value: &'a Value,
    /// The key under which it stands.
    key: &'a str,
}

impl<'a> Json<'a> {
    pub(super) fn root(value: &'a Value) -> Self {
        Self { value, key: "JSON" }
    }

    /// Of several models, CoolProp uses the first.
    pub(super) fn first(self) -> Self {
        self.items().next().unwrap_or(self)
    }

    pub(super) fn items(self) -> impl Iterator<Item = Self> {
        self.value
            .as_array()
            .into_iter()
            .flatten()
            .map(move |value| Self { value, ..self })
    }

    pub(super) fn find(self, key: &'a str) -> Option<Self> {
        self.value
            .get(key)
            .filter(|value| !value.is_null())
            .map(|value| Self { value, key })
    }

    pub(super) fn get(self, key: &'a str) -> Result<Self, Problem> {
        self.find(key).ok_or_else(|| self.lacks(key))
    }

    fn lacks(self, key: &str) -> Problem {
        messages::missing(key, self.key)
    }

    pub(super) fn flag(self, key: &str) -> bool {
        self.value[key] == true
    }

    pub(super) fn text(self, key: &str) -> Result<&'a str, Problem> {
        self.value[key].as_str().ok_or_else(|| self.lacks(key))
    }

    pub(super) fn number(self, key: &str) -> Result<f64, Problem> {
        self.value[key].as_f64().ok_or_else(|| self.lacks(key))
    }

    /// The name of its model. One that CoolProp has only as code has no type.
    pub(super) fn kind(self) -> Result<&'a str, Problem> {
        match self.text("hardcoded") {
            Ok(name) => Err(messages::only_in_code(name)),
            Err(_) => self.text("type"),
        }
    }

    /// Lists of one length, as a row for each term.
    pub(super) fn rows<const N: usize>(self, keys: [&str; N]) -> Result<Vec<[f64; N]>, Problem> {
        let count = self.value[keys[0]]
            .as_array()
            .ok_or_else(|| self.lacks(keys[0]))?
            .len();
        let mut rows = vec![[0.0; N]; count.min(limits::TERMS)];
        for (column, key) in keys.into_iter().enumerate() {
            let list = self.value[key]
                .as_array()
                .filter(|list| list.len() == rows.len());
            for (row, value) in rows.iter_mut().zip(list.ok_or_else(|| self.lacks(key))?) {
                row[column] = value.as_f64().ok_or_else(|| self.lacks(key))?;
            }
        }
        Ok(rows)
    }
}
