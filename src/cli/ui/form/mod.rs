//! A grid file as the page's form holds it: the same tree, in JSON.
//!
//! The form is laid over the text that was opened, so comments and untouched keys stay as they were.

mod comments;
mod lists;
mod place;
#[cfg(test)]
mod tests;
mod tree;
mod write;

use toml_edit::{DocumentMut, TomlError};

use crate::input::protect_windows_paths;
pub(super) use comments::comments;
pub(super) use place::{KeyPath, key_at};
pub(super) use tree::{has_twin_keys, read, usual};
pub(super) use write::write;

fn parse(text: &str) -> Result<DocumentMut, TomlError> {
    protect_windows_paths(text).parse()
}
