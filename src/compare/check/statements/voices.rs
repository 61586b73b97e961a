//! What the cells of a column may say of their rows.

use super::{purity, substances};
use crate::input::data::{Field, Role};
use crate::quantity::{has_word, is_among};

/// The heads of a column in which every cell names a substance.
const SUBSTANCE_HEADS: &str =
    "вещество|компонент|соединение|среда|substance|fluid|compound|component|species";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Voice {
    Substance,
    OwnShare,
    ShareOfImpurity,
    Labels,
    Silent,
}

impl Voice {
    /// `own` are the substances that the fluid is.
    pub(super) fn of(field: &Field, own: &[&str]) -> Self {
        let named = substances::named_in(&field.head, false);
        let is_share = field.role == Role::Share
            || field.head.contains('%') && (!named.is_empty() || purity::names_basis(&field.head));
        let names_only_others = !named.is_empty() && named.iter().all(|key| !own.contains(key));
        let is_second = field.head.starts_with(['x', 'w']) && field.head.contains(['2', '₂']);
        let is_of_impurity = names_only_others
            || is_second
            || has_word(&field.head, "примес*|impurit*|влажн*|humidity|rh");
        match field.role {
            Role::Ignored | Role::Quantity { .. } => Self::Silent,
            _ if is_share && is_of_impurity => Self::ShareOfImpurity,
            _ if is_share => Self::OwnShare,
            _ if is_among(&field.head, SUBSTANCE_HEADS) => Self::Substance,
            _ => Self::Labels,
        }
    }
}

/// A concentration in percent, from the number under this head.
pub(super) fn in_percent(value: f64, head: &str) -> f64 {
    match value {
        _ if head.contains("ppm") => value / 1e4,
        ..=1.0 if !head.contains('%') => 100.0 * value,
        _ => value,
    }
}
