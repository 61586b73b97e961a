//! A formula as it is set: what stands beside, above and below what. It has no meaning as arithmetic.

use super::{Face, Rich, Script};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Math {
    Row(Vec<Math>),
    /// A symbol, the name of a function, or a word.
    Text(String, Face),
    Number(String),
    /// It has space on both sides, and a line may break at it.
    Operator(char),
    /// It is set close: a leading minus, a slash, a comma or the point of a product.
    Sign(char),
    /// Between two factors that need no sign.
    Times,
    Fraction(Box<[Math; 2]>),
    Root(Box<Math>),
    Scripts {
        base: Box<Math>,
        index: Option<Box<Math>>,
        exponent: Option<Box<Math>>,
    },
    /// Brackets as tall as what they hold. One that a line break has cut off is none.
    Fence {
        ends: [Option<char>; 2],
        inside: Box<Math>,
    },
    Sum {
        /// The lower limit, then the upper.
        limits: Box<[Math; 2]>,
        body: Box<Math>,
    },
    /// Each value with its condition, behind one brace.
    Cases(Vec<[Math; 2]>),
}

impl Math {
    pub(crate) fn upright(text: impl Into<String>) -> Self {
        Self::Text(text.into(), Face::Regular)
    }

    /// Rows within it are opened out, and a row of one item is that item.
    pub(crate) fn row(items: impl IntoIterator<Item = Self>) -> Self {
        let mut items: Vec<Self> = items.into_iter().flat_map(Self::into_items).collect();
        match items.len() {
            1 => items.remove(0),
            _ => Self::Row(items),
        }
    }

    pub(crate) fn into_items(self) -> Vec<Self> {
        match self {
            Self::Row(items) => items,
            other => vec![other],
        }
    }

    pub(crate) fn between(self, ends: [Option<char>; 2]) -> Self {
        let inside = Box::new(self);
        Self::Fence { ends, inside }
    }

    /// In round brackets, or in square or curly ones if it has brackets inside.
    pub(crate) fn bracketed(self) -> Self {
        const PAIRS: [[char; 2]; 3] = [['(', ')'], ['[', ']'], ['{', '}']];
        let ends = PAIRS[self.depth_of_brackets() % PAIRS.len()];
        self.between(ends.map(Some))
    }

    /// A symbol's own index stays where it is, under the exponent.
    pub(crate) fn raised(self, exponent: Self) -> Self {
        let (base, index) = match self {
            Self::Scripts {
                base,
                index,
                exponent: None,
            } => (base, index),
            Self::Scripts { .. } => (Box::new(self.bracketed()), None),
            other => (Box::new(other), None),
        };
        let exponent = Some(Box::new(exponent));
        Self::Scripts {
            base,
            index,
            exponent,
        }
    }

    /// A symbol in rich text: its letters on the line, and all its indices as one.
    pub(crate) fn symbol(text: &Rich) -> Self {
        let part = |script: Script| {
            let spans = text.spans().iter().filter(|span| span.script == script);
            let items: Vec<Self> = spans
                .map(|span| Self::Text(span.text.clone(), span.face))
                .collect();
            (!items.is_empty()).then(|| Box::new(Self::row(items)))
        };
        let base = part(Script::Normal).unwrap_or_else(|| Box::new(Self::upright("?")));
        match (part(Script::Index), part(Script::Exponent)) {
            (None, None) => *base,
            (index, exponent) => Self::Scripts {
                base,
                index,
                exponent,
            },
        }
    }

    /// Whether it is higher than a line of text.
    pub(crate) fn is_tall(&self) -> bool {
        match self {
            Self::Fraction(_) | Self::Sum { .. } | Self::Cases(_) => true,
            Self::Row(items) => items.iter().any(Self::is_tall),
            Self::Root(inside) | Self::Fence { inside, .. } => inside.is_tall(),
            Self::Scripts { base, .. } => base.is_tall(),
            _ => false,
        }
    }

    fn depth_of_brackets(&self) -> usize {
        let deepest = |items: &[Self]| items.iter().map(Self::depth_of_brackets).max();
        match self {
            Self::Fence { inside, .. } => inside.depth_of_brackets() + 1,
            Self::Row(items) => deepest(items).unwrap_or(0),
            Self::Fraction(parts) => deepest(&parts[..]).unwrap_or(0),
            Self::Root(inside) | Self::Sum { body: inside, .. } => inside.depth_of_brackets(),
            Self::Scripts { base, .. } => base.depth_of_brackets(),
            _ => 0,
        }
    }
}
