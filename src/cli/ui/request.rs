//! The body of a request: one line of JSON, then the bytes of the files that it lists.

use std::fmt::Display;

use axum::body::Bytes;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::files::Files;
use super::messages;
use crate::Error;

#[derive(Deserialize)]
struct Head {
    /// Each file's name and length, in the order of their bytes.
    #[serde(default)]
    files: Vec<(String, usize)>,
    #[serde(default)]
    fields: Value,
}

pub(super) struct Submission {
    /// All that a job can open: no name reaches the disk.
    pub files: Files,
    fields: Value,
}

impl Submission {
    pub(super) fn read(body: &Bytes) -> Result<Self, Error> {
        let mut parts = body.splitn(2, |byte| *byte == b'\n');
        let head: Head =
            serde_json::from_slice(parts.next().unwrap_or_default()).map_err(malformed)?;
        let mut rest = parts.next().unwrap_or_default();
        let mut files = Files::default();
        for (name, length) in head.files {
            let (bytes, after) = rest
                .split_at_checked(length)
                .ok_or_else(|| malformed(&name))?;
            files.add(&name, body.slice_ref(bytes));
            rest = after;
        }
        Ok(Self {
            files,
            fields: head.fields,
        })
    }

    pub(super) fn fields<T: DeserializeOwned>(&self) -> Result<T, Error> {
        T::deserialize(&self.fields).map_err(malformed)
    }
}

pub(super) fn malformed(details: impl Display) -> Error {
    messages::malformed(details.to_string()).into()
}
