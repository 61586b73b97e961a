//! Walking a TOML file so that every problem is reported at once, each at its place.

mod log;
mod messages;
mod node;
mod serde_errors;
mod slips;
#[cfg(test)]
mod tests;

pub(crate) use log::{ProblemLog, Tree};
pub(crate) use node::Node;
#[cfg(feature = "cli")]
pub(crate) use slips::protect_windows_paths;

/// Declares the keys of a TOML table once, for both the reader and the JSON Schema.
/// `key: "Type"` names the type whose schema the key has.
macro_rules! keys {
    ($(#[$attribute:meta])* struct $name:ident { $($(#[$field_attribute:meta])* $field:ident $(: $kind:tt)?),* $(,)? }) => {
        $(#[$attribute])*
        pub(super) struct $name<'a> {
            $($(#[$field_attribute])* $(#[schemars(with = $kind)])? pub $field: Option<$crate::input::Node<'a>>,)*
        }

        #[allow(dead_code, reason = "not every table needs each")]
        impl<'a> $name<'a> {
            pub(super) const NAMES: &'static [&'static str] = &[$(stringify!($field)),*];

            pub(super) fn read(node: $crate::input::Node<'a>) -> Option<Self> {
                let [$($field),*] = node.fields([$(stringify!($field).trim_start_matches("r#")),*])?;
                Some(Self { $($field),* })
            }

            /// As `read`, for a section below which one of `top_keys` may stand by mistake.
            pub(super) fn read_below(node: $crate::input::Node<'a>, top_keys: &[&str]) -> Option<Self> {
                let [$($field),*] = node.fields_below(
                    [$(stringify!($field).trim_start_matches("r#")),*],
                    top_keys,
                )?;
                Some(Self { $($field),* })
            }

            /// The keys that are present, with their names.
            pub(super) fn given(&self) -> impl Iterator<Item = (&'static str, $crate::input::Node<'a>)> {
                [$((stringify!($field), self.$field)),*].into_iter().filter_map(|(name, node)| Some((name, node?)))
            }
        }
    };
}
pub(crate) use keys;
