//! Text, numbers, units and data files as people save them. Knows no physics.

mod built_in;
pub(crate) mod data;
mod date;
mod encoding;
mod folder;
mod host;
mod messages;
pub(crate) mod number;
mod source;
mod suggest;
mod tree;

pub(crate) use built_in::{BuiltIn, Catalogue, FileKind};
pub(crate) use date::parse_date;
pub(crate) use encoding::decode;
pub(crate) use folder::{File, Folder, file_name, sha256_of_stream, unreadable};
pub use host::{Disk, Host, InMemory};
#[cfg(feature = "cli")]
pub(crate) use host::{last_part, within};
pub(crate) use number::{Number, parse_number, parse_printed, parse_quantity, parse_unit};
pub(crate) use source::Source;
pub(crate) use suggest::{choose, close_to, suggest, suggest_among};
#[cfg(feature = "cli")]
pub(crate) use tree::protect_windows_paths;
pub(crate) use tree::{Node, ProblemLog, Tree, keys};
