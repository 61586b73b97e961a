//! One side of an equation, as a reader is shown it.
//!
//! Its constructors tidy what they are given, so that writing one step into another leaves no `0 + x` or `1·x`.
//! They never combine two numbers that are not whole, so every digit of the source stays in view.

/// Which row of a table of coefficients is meant.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Index {
    Letter(String),
    Row(usize),
}

/// A name is `section.step`, and means one thing throughout a method.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expr {
    /// Never below zero: a sign belongs to a product.
    Number(f64),
    Name(String),
    /// What has a value in each row of a table.
    Item(String, Index),
    /// The number of the row.
    Counter(String),
    Sum(Vec<Expr>),
    Product(Product),
    Power(Box<[Expr; 2]>),
    /// A function of the language of formulas, or `limit`, as its first argument goes to zero.
    Call(String, Vec<Expr>),
    /// A property at the state's density and another temperature.
    Elsewhere(String, Box<Expr>),
    /// A sum from one row to another.
    Over(String, [usize; 2], Box<Expr>),
    /// Values with their conditions, of which the first that holds decides. None stands for "otherwise".
    Cases(Vec<(Expr, Option<Expr>)>),
    /// Operands with `<`, `<=`, `>`, `>=`, `and` or `or` between them.
    Condition(Vec<Expr>, Vec<String>),
    /// The condition that the row is in one of these runs.
    Rows(String, Vec<[usize; 2]>),
    /// The condition that the state is in the critical region.
    Critical,
    /// No value.
    Nothing,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Product {
    pub is_negative: bool,
    pub above: Vec<Expr>,
    pub below: Vec<Expr>,
}

impl Expr {
    pub(crate) const ZERO: Self = Self::Number(0.0);
    pub(crate) const ONE: Self = Self::Number(1.0);

    pub(crate) fn name(name: impl Into<String>) -> Self {
        Self::Name(name.into())
    }

    pub(crate) fn item(name: impl Into<String>, letter: &str) -> Self {
        Self::Item(name.into(), Index::Letter(letter.to_owned()))
    }

    pub(crate) fn number(value: f64) -> Self {
        let size = Self::Number(value.abs());
        if value < 0.0 { size.negated() } else { size }
    }

    /// Its value, if it is a number with or without a sign.
    pub(crate) fn as_number(&self) -> Option<f64> {
        match self {
            Self::Number(value) => Some(*value),
            Self::Product(own) if own.is_negative && own.below.is_empty() => match own.above[..] {
                [] => Some(-1.0),
                [Self::Number(size)] => Some(-size),
                _ => None,
            },
            _ => None,
        }
    }

    pub(crate) fn is_negative(&self) -> bool {
        matches!(self, Self::Product(own) if own.is_negative)
    }

    pub(crate) fn negated(self) -> Self {
        let mut product = Product::of(self);
        product.is_negative ^= true;
        product.finish()
    }

    pub(crate) fn product(above: Vec<Self>, below: Vec<Self>) -> Self {
        let mut product = Product::default();
        let reciprocals = below.into_iter().map(|own| Product::of(own).inverted());
        for part in above.into_iter().map(Product::of).chain(reciprocals) {
            product.is_negative ^= part.is_negative;
            product.above.extend(part.above);
            product.below.extend(part.below);
        }
        product.finish()
    }

    pub(crate) fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let mut all: Vec<Self> = Vec::new();
        for term in terms.into_iter().flat_map(Self::into_terms) {
            match all
                .iter()
                .enumerate()
                .find_map(|(at, own)| Some((at, own.joined(&term)?)))
            {
                Some((at, joined)) => all[at] = joined,
                None => all.push(term),
            }
        }
        all.retain(|term| *term != Self::ZERO);
        match all.len() {
            0 => Self::ZERO,
            1 => all.remove(0),
            _ => Self::Sum(all),
        }
    }

    pub(crate) fn into_terms(self) -> Vec<Self> {
        match self {
            Self::Sum(terms) => terms,
            other => vec![other],
        }
    }

    /// The two as one term, if they are equal or are small whole numbers.
    fn joined(&self, other: &Self) -> Option<Self> {
        let whole = |own: &Self| {
            own.as_number()
                .filter(|n| n.fract() == 0.0 && n.abs() < 10.0)
        };
        match whole(self).zip(whole(other)) {
            Some((first, second)) => Some(Self::number(first + second)),
            None => (self == other)
                .then(|| Self::product(vec![Self::Number(2.0), self.clone()], vec![])),
        }
    }

    pub(crate) fn power(self, exponent: Self) -> Self {
        match exponent.as_number() {
            Some(0.0) => Self::ONE,
            Some(1.0) => self,
            _ => Self::Power(Box::new([self, exponent])),
        }
    }

    pub(crate) fn call(name: &str, arguments: Vec<Self>) -> Self {
        match (name, &arguments[..]) {
            ("exp", [argument]) if *argument == Self::ZERO => Self::ONE,
            _ => Self::Call(name.to_owned(), arguments),
        }
    }

    /// What it is made of, in the order of reading.
    pub(crate) fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Sum(parts) | Self::Call(_, parts) | Self::Condition(parts, _) => {
                parts.iter().collect()
            }
            Self::Product(own) => own.above.iter().chain(&own.below).collect(),
            Self::Power(parts) => parts.iter().collect(),
            Self::Elsewhere(_, inner) | Self::Over(.., inner) => vec![inner],
            Self::Cases(cases) => {
                let parts = cases
                    .iter()
                    .map(|(value, when)| [value].into_iter().chain(when));
                parts.flatten().collect()
            }
            _ => Vec::new(),
        }
    }

    /// Whether it or any part of it passes the test.
    pub(crate) fn has(&self, test: fn(&Self) -> bool) -> bool {
        test(self) || self.parts().into_iter().any(|part| part.has(test))
    }

    /// Each name that it uses, once, with the index that it first has.
    pub(crate) fn names(&self) -> Vec<(&str, Option<&Index>)> {
        let mut names = match self {
            Self::Name(name) | Self::Elsewhere(name, _) => vec![(name.as_str(), None)],
            Self::Item(name, index) => vec![(name.as_str(), Some(index))],
            _ => Vec::new(),
        };
        for (name, index) in self.parts().into_iter().flat_map(Self::names) {
            if names.iter().all(|(known, _)| *known != name) {
                names.push((name, index));
            }
        }
        names
    }
}

impl Product {
    pub(crate) fn of(factor: Expr) -> Self {
        match factor {
            Expr::Product(own) => own,
            other => Self {
                above: vec![other],
                ..Self::default()
            },
        }
    }

    fn inverted(self) -> Self {
        Self {
            above: self.below,
            below: self.above,
            ..self
        }
    }

    fn finish(self) -> Expr {
        if self.above.contains(&Expr::ZERO) {
            return Expr::ZERO;
        }
        let [mut above, below] = [self.above, self.below].map(tidy_factors);
        match above.len() {
            0 | 1 if !self.is_negative && below.is_empty() => above.pop().unwrap_or(Expr::ONE),
            _ => Expr::Product(Self {
                is_negative: self.is_negative,
                above,
                below,
            }),
        }
    }
}

/// Without ones, with the numbers first, and with equal factors as a power.
fn tidy_factors(mut factors: Vec<Expr>) -> Vec<Expr> {
    factors.retain(|factor| *factor != Expr::ONE);
    factors.sort_by_key(|factor| !matches!(factor, Expr::Number(_)));
    let mut counted: Vec<(Expr, f64)> = Vec::new();
    for factor in factors {
        match counted.iter_mut().find(|(known, _)| *known == factor) {
            Some((_, count)) => *count += 1.0,
            None => counted.push((factor, 1.0)),
        }
    }
    let raised = |(factor, count): (Expr, f64)| factor.power(Expr::Number(count));
    counted.into_iter().map(raised).collect()
}
