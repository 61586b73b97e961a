//! Works out an equation from what is set, as a reader would: by its brackets, bars, signs and symbols.

use std::cell::RefCell;
use std::collections::HashMap;

use crate::document::Math;
use crate::method::{Entry, Index, Method, Statement};
use crate::publication::Context;
use crate::publication::typeset::Typesetter;

#[derive(Clone, Copy)]
pub(super) struct Place {
    pub t: f64,
    pub rho: f64,
    /// The saturated densities.
    pub phases: [f64; 2],
}

impl Place {
    pub(super) fn at(t: f64, rho: f64) -> Self {
        let phases = [f64::NAN; 2];
        Self { t, rho, phases }
    }
}

struct Printed<'a> {
    sides: [Math; 2],
    /// Each symbol that it may hold, with its name and its index.
    symbols: Vec<(Math, &'a str, Option<Index>)>,
    /// Of the row, if it defines something for each.
    letter: Option<String>,
}

pub(super) struct Reader<'a> {
    equations: HashMap<&'a str, Printed<'a>>,
    /// Constants by their names, and cells by those of their columns and their rows.
    numbers: RefCell<HashMap<String, f64>>,
    found: RefCell<HashMap<(String, [u64; 2]), f64>>,
}

fn numbers_of(method: &Method) -> HashMap<String, f64> {
    let mut entries = method.entries.iter();
    let is_single = entries.any(|(_, own)| matches!(own, Entry::Remark("single_precision", _)));
    let mut numbers: HashMap<String, f64> = method.constants.iter().cloned().collect();
    numbers.insert("pi".into(), std::f64::consts::PI);
    for table in &method.tables {
        let stored = |value: f64| {
            if is_single && table.name == "residual" {
                f64::from(value as f32)
            } else {
                value
            }
        };
        for column in &table.columns {
            for (row, value) in (table.first..).zip(&column.values) {
                numbers
                    .extend(value.map(|value| (format!("{}.{row}", column.name), stored(value))));
            }
        }
    }
    numbers
}

fn printed<'a>(context: &Context<'_>, statement: &'a Statement) -> Printed<'a> {
    let mut symbols = Vec::new();
    for (name, index) in statement.names() {
        let mut indices = vec![index.cloned()];
        if index.is_some() {
            indices = ["i", "j", "k", "m"]
                .map(|letter| Some(Index::Letter(letter.into())))
                .into();
            indices.retain(|own| own.as_ref() == index || !matches!(index, Some(Index::Letter(_))));
            let rows = (1..=20).filter(|_| name.starts_with("ideal."));
            indices.extend(rows.map(|row| Some(Index::Row(row))));
        }
        let symbol =
            |index: &Option<Index>| Math::symbol(&context.notation.symbol(name, index.as_ref()));
        symbols.extend(
            indices
                .into_iter()
                .map(|index| (symbol(&index), name, index)),
        );
    }
    let letter = match statement.left.names().first() {
        Some((_, Some(Index::Letter(letter)))) => Some(letter.clone()),
        _ => None,
    };
    let sides = [&statement.left, &statement.right].map(|side| Typesetter::new(context).set(side));
    Printed {
        sides,
        symbols,
        letter,
    }
}

impl<'a> Reader<'a> {
    pub(super) fn new(context: &Context<'a>) -> Self {
        let method = &context.publication.method;
        let equations = method
            .equations()
            .map(|(_, own)| (own.name.as_str(), printed(context, own)));
        Self {
            equations: equations.collect(),
            numbers: numbers_of(method).into(),
            found: RefCell::default(),
        }
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.equations.keys().copied()
    }

    /// What a reader would look up in a table.
    pub(super) fn give(&self, numbers: Vec<(impl Into<String>, f64)>) {
        self.numbers.borrow_mut().extend(
            numbers
                .into_iter()
                .map(|(name, value)| (name.into(), value)),
        );
    }

    /// The equations in which two names look the same.
    pub(super) fn namesakes(&self) -> Vec<String> {
        let has_twins = |own: &Printed<'_>| {
            let mut symbols = own.symbols.iter();
            symbols.any(|(symbol, name, _)| {
                own.symbols
                    .iter()
                    .any(|other| other.0 == *symbol && other.1 != *name)
            })
        };
        let twinned = self.equations.iter().filter(|(_, own)| has_twins(own));
        twinned.map(|(name, _)| name.to_string()).collect()
    }

    pub(super) fn sides(&self, name: &str, place: Place) -> [f64; 2] {
        [0, 1].map(|side| self.side(name, side, None, place))
    }

    pub(super) fn value(&self, name: &str, place: Place) -> f64 {
        self.in_row(name, None, place)
    }

    fn side(&self, name: &str, side: usize, row: Option<usize>, place: Place) -> f64 {
        let equation = self
            .equations
            .get(name)
            .unwrap_or_else(|| panic!("no equation of {name}"));
        let rows = Vec::from_iter(equation.letter.clone().zip(row));
        Eye {
            reader: self,
            equation,
            rows,
            place,
        }
        .read(&equation.sides[side])
    }

    fn in_row(&self, name: &str, row: Option<usize>, place: Place) -> f64 {
        let key = row.map_or(name.to_owned(), |row| format!("{name}.{row}"));
        if let Some(number) = self.numbers.borrow().get(&key) {
            return *number;
        }
        match name
            .strip_prefix("saturation.")
            .and_then(|own| own.rsplit_once('_'))
        {
            _ if name == "T" => return place.t,
            _ if name == "rho" => return place.rho,
            Some((step, side @ ("l" | "v"))) => {
                let place = Place {
                    rho: place.phases[usize::from(side == "v")],
                    ..place
                };
                return match step {
                    "rho" => place.rho,
                    "delta" => self.value("state.delta", place),
                    _ => self.value(&format!("properties.{step}"), place),
                };
            }
            _ => {}
        }
        let key = (key, [place.t, place.rho].map(f64::to_bits));
        let known = self.found.borrow().get(&key).copied();
        let value = known.unwrap_or_else(|| self.side(name, 1, row, place));
        self.found.borrow_mut().insert(key, value);
        value
    }
}

/// Reads within one equation.
#[derive(Clone)]
struct Eye<'r, 'a> {
    reader: &'r Reader<'a>,
    equation: &'r Printed<'a>,
    /// The value of each index, the innermost last.
    rows: Vec<(String, usize)>,
    place: Place,
}

fn is_word(item: &Math, word: &str) -> bool {
    matches!(item, Math::Text(text, _) if text == word)
}

impl Eye<'_, '_> {
    fn read(&self, math: &Math) -> f64 {
        self.sum(&math.clone().into_items())
    }

    fn sum(&self, items: &[Math]) -> f64 {
        match (
            items
                .iter()
                .rposition(|own| matches!(own, Math::Operator('+' | '−'))),
            items,
        ) {
            (Some(at), _) if items[at] == Math::Operator('+') => {
                self.sum(&items[..at]) + self.product(&items[at + 1..])
            }
            (Some(at), _) => self.sum(&items[..at]) - self.product(&items[at + 1..]),
            (None, [Math::Sign('−'), rest @ ..]) => -self.product(rest),
            (None, _) => self.product(items),
        }
    }

    fn product(&self, items: &[Math]) -> f64 {
        if let [Math::Scripts { base, .. }, Math::Times, rest @ ..] = items
            && is_word(base, "lim")
        {
            let place = Place {
                rho: 1e-9,
                ..self.place
            };
            return Self {
                place,
                ..self.clone()
            }
            .product(rest);
        }
        let Some(at) = items
            .iter()
            .rposition(|own| matches!(own, Math::Times | Math::Sign('·' | '/')))
        else {
            return self.factor(items);
        };
        // A reader would take what follows either of these for a part of it.
        assert!(
            !items[..at]
                .iter()
                .any(|own| matches!(own, Math::Sum { .. } | Math::Sign('/'))),
            "{items:?}"
        );
        match items[at] {
            Math::Sign('/') => self.product(&items[..at]) / self.factor(&items[at + 1..]),
            _ => self.product(&items[..at]) * self.factor(&items[at + 1..]),
        }
    }

    fn row_of(&self, letter: &str) -> Option<usize> {
        self.rows
            .iter()
            .rfind(|(own, _)| own == letter)
            .map(|(_, row)| *row)
    }

    fn symbol(&self, math: &Math) -> Option<f64> {
        let (_, name, index) = self.equation.symbols.iter().find(|(own, ..)| own == math)?;
        let row = match index {
            Some(Index::Letter(letter)) => Some(self.row_of(letter)?),
            Some(Index::Row(row)) => Some(*row),
            None => None,
        };
        Some(self.reader.in_row(name, row, self.place))
    }

    fn factor(&self, items: &[Math]) -> f64 {
        if let Some(value) = self.symbol(&Math::row(items.to_vec())) {
            return value;
        }
        match items {
            [Math::Number(digits)] => digits.parse().unwrap(),
            [Math::Text(text, _)] if text == "no value" => f64::NAN,
            [Math::Text(letter, _)] => self.row_of(letter).expect(letter) as f64,
            [Math::Text(name, _), Math::Fence { inside, .. }] => self.call(name, inside),
            [Math::Fraction(parts)] => self.read(&parts[0]) / self.read(&parts[1]),
            [Math::Root(inside)] => self.read(inside).sqrt(),
            [
                Math::Fence {
                    ends: [Some('|'), _],
                    inside,
                },
            ] => self.read(inside).abs(),
            [Math::Fence { inside, .. }] => self.read(inside),
            [
                Math::Scripts {
                    base,
                    index,
                    exponent,
                },
            ] => self.scripts(base, index, exponent),
            [Math::Sum { limits, body }] => self.over(limits, body),
            [Math::Cases(cases)] => {
                let case = cases
                    .iter()
                    .find(|[_, condition]| self.holds(&condition.clone().into_items()));
                case.map_or(f64::NAN, |[value, _]| self.read(value))
            }
            _ => panic!("cannot read {items:?}"),
        }
    }

    fn scripts(&self, base: &Math, index: &Option<Box<Math>>, exponent: &Option<Box<Math>>) -> f64 {
        match (base, index, exponent) {
            (_, None, Some(power)) => self.read(base).powf(self.read(power)),
            (_, Some(_), Some(power)) => {
                let (base, index) = (Box::new(base.clone()), index.clone());
                self.read(&Math::Scripts {
                    base,
                    index,
                    exponent: None,
                })
                .powf(self.read(power))
            }
            (Math::Fence { inside, .. }, Some(bar), None) => {
                let t = self.sum(&bar.clone().into_items()[2..]);
                Self {
                    place: Place { t, ..self.place },
                    ..self.clone()
                }
                .read(inside)
            }
            _ => panic!("no symbol {base:?} {index:?}"),
        }
    }

    fn over(&self, limits: &[Math; 2], body: &Math) -> f64 {
        let [Math::Text(letter, _), _, from] = &limits[0].clone().into_items()[..] else {
            panic!("{limits:?}")
        };
        let term = |row: usize| {
            let mut eye = self.clone();
            eye.rows.push((letter.clone(), row));
            eye.product(&body.clone().into_items())
        };
        (self.read(from) as usize..=self.read(&limits[1]) as usize)
            .map(term)
            .sum()
    }

    fn call(&self, name: &str, inside: &Math) -> f64 {
        let items = inside.clone().into_items();
        let arguments: Vec<f64> = items
            .split(|own| is_word(own, "; "))
            .map(|own| self.sum(own))
            .collect();
        match (name, &arguments[..]) {
            ("exp", [x]) => x.exp(),
            ("ln", [x]) => x.ln(),
            ("arctan", [x]) => x.atan(),
            ("sin", [x]) => x.sin(),
            ("tan", [x]) => x.tan(),
            ("sinh", [x]) => x.sinh(),
            ("min", [x, y]) => x.min(*y),
            ("max", [x, y]) => x.max(*y),
            _ => panic!("no function {name}"),
        }
    }

    fn holds(&self, items: &[Math]) -> bool {
        let has = |word: &str| items.iter().any(|own| is_word(own, word));
        let parts = |word: &'static str| items.split(move |own| is_word(own, word));
        match items {
            [only] if is_word(only, "otherwise") => true,
            [only] if is_word(only, "in the critical region") => false,
            [first, rest @ ..] if is_word(first, "if ") || is_word(first, "else if ") => {
                self.holds(rest)
            }
            [Math::Fence { inside, .. }] => self.holds(&inside.clone().into_items()),
            _ if has("; ") => parts("; ").any(|own| self.holds(own)),
            _ if has(" or ") => parts(" or ").any(|own| self.holds(own)),
            _ if has(" and ") => parts(" and ").all(|own| self.holds(own)),
            _ => self.compares(items),
        }
    }

    fn compares(&self, items: &[Math]) -> bool {
        let is_relation = |own: &Math| matches!(own, Math::Operator('<' | '>' | '≤' | '≥' | '='));
        let values: Vec<f64> = items.split(is_relation).map(|own| self.sum(own)).collect();
        let mut pairs = items
            .iter()
            .filter(|own| is_relation(own))
            .zip(values.windows(2));
        pairs.all(|(sign, pair)| match sign {
            Math::Operator('<') => pair[0] < pair[1],
            Math::Operator('>') => pair[0] > pair[1],
            Math::Operator('≤') => pair[0] <= pair[1],
            Math::Operator('≥') => pair[0] >= pair[1],
            _ => pair[0] == pair[1],
        })
    }
}
