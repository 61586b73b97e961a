//! The symbol and the meaning of each name of a method: the fluid file's, the program's, or one spelt from the name.

use std::collections::BTreeMap;

use super::front::in_sentence;
use super::glossary::{AUTHORS_WORDS, GLOSSARY};
use super::say;
use crate::document::{Face, Rich, Script};
use crate::message::Wording;
use crate::method::{Index, Method, property_named};
use crate::quantity::{Phase, Property, Unit};
use crate::table::Presenter;

const GREEK: [(&str, &str); 27] = [
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("delta", "δ"),
    ("epsilon", "ε"),
    ("zeta", "ζ"),
    ("eta", "η"),
    ("theta", "θ"),
    ("kappa", "κ"),
    ("lambda", "λ"),
    ("mu", "μ"),
    ("nu", "ν"),
    ("xi", "ξ"),
    ("pi", "π"),
    ("rho", "ρ"),
    ("sigma", "σ"),
    ("tau", "τ"),
    ("phi", "φ"),
    ("chi", "χ"),
    ("psi", "ψ"),
    ("omega", "ω"),
    ("Gamma", "Γ"),
    ("Delta", "Δ"),
    ("Theta", "Θ"),
    ("Lambda", "Λ"),
    ("Phi", "Φ"),
    ("Omega", "Ω"),
];
/// What a name such as `saturation.a0_l` is the value of, in one saturated phase.
const OF_PHASES: [(&str, &str); 5] = [
    ("delta", "state.delta"),
    ("a0", "properties.a0"),
    ("f", "properties.f"),
    ("rho", "rho"),
    ("h", "properties.h"),
];

#[derive(Clone, Default)]
pub(super) struct Term {
    pub symbol: Rich,
    /// Empty where the program does not know it.
    pub meaning: Rich,
    pub unit: Rich,
}

impl Term {
    /// From "symbol — meaning | unit", in the markup of labels. The last two may be left out.
    fn parse(text: &str) -> Self {
        let (symbol, rest) = text.split_once(" — ").unwrap_or((text, ""));
        let (meaning, unit) = rest.split_once(" | ").unwrap_or((rest, ""));
        let [symbol, meaning, unit] = [symbol, meaning, unit].map(|part| Rich::markup(part.trim()));
        Self {
            symbol,
            meaning,
            unit,
        }
    }

    /// What this one leaves out is taken from `usual`.
    fn over(self, usual: Self) -> Self {
        let or = |own: Rich, other: Rich| if own.is_empty() { other } else { own };
        Self {
            symbol: or(self.symbol, usual.symbol),
            meaning: or(self.meaning, usual.meaning),
            unit: or(self.unit, usual.unit),
        }
    }
}

pub(super) struct Notation(BTreeMap<String, Term>);

impl Notation {
    pub(super) fn of(presenter: Presenter<'_>, method: &Method) -> Self {
        let source = Source { presenter, method };
        let terms = method
            .names()
            .into_iter()
            .map(|name| (name.to_owned(), source.term(name)));
        let mut notation = Self(terms.collect());
        notation.tell_apart(method);
        notation
    }

    pub(super) fn term(&self, name: &str) -> &Term {
        &self.0[name]
    }

    pub(super) fn symbol(&self, name: &str, index: Option<&Index>) -> Rich {
        let symbol = self.term(name).symbol.clone();
        match index {
            None => symbol,
            Some(Index::Letter(letter)) => with_index(symbol, letter, Face::Italic),
            Some(Index::Row(row)) => with_index(symbol, &row.to_string(), Face::Regular),
        }
    }

    /// Within a part of the method, no two names keep one symbol. Columns are told apart by their indices and tables.
    fn tell_apart(&mut self, method: &Method) {
        let equations: Vec<_> = method.equations().collect();
        let mut settled: Vec<&str> = Vec::new();
        for part in equations.chunk_by(|(one, _), (other, _)| one == other) {
            let sides = part.iter().flat_map(|(_, own)| [&own.left, &own.right]);
            let names = sides
                .flat_map(|side| side.names())
                .filter(|(_, index)| index.is_none());
            let (earlier, new): (Vec<&str>, Vec<&str>) = names
                .map(|(name, _)| name)
                .partition(|name| settled.contains(name));
            let mut taken: Vec<Rich> = earlier.iter().map(|name| self.symbol(name, None)).collect();
            for name in new {
                if let Some(term) = self.0.get_mut(name).filter(|_| !settled.contains(&name)) {
                    let usual = term.symbol.clone();
                    let numbered = (1..)
                        .map(|count| with_index(usual.clone(), &count.to_string(), Face::Regular));
                    let mut choices = [usual.clone()].into_iter().chain(numbered);
                    term.symbol = choices.find(|own| !taken.contains(own)).unwrap_or_default();
                    taken.push(term.symbol.clone());
                    settled.push(name);
                }
            }
        }
    }
}

/// A second index follows the first after a comma.
fn with_index(mut symbol: Rich, index: &str, face: Face) -> Rich {
    if symbol.chars().any(|(.., script)| script == Script::Index) {
        symbol.push(',', Face::Regular, Script::Index);
    }
    symbol.extend(index.chars().map(|c| (c, face, Script::Index)));
    symbol
}

struct Source<'a> {
    presenter: Presenter<'a>,
    method: &'a Method,
}

impl Source<'_> {
    fn term(&self, name: &str) -> Term {
        let language = self.presenter.labels().language;
        let listed = |list: &[Wording]| Wording::find(list, name, language).map(Term::parse);
        let usual = if self.method.authors_names.contains(name) {
            listed(AUTHORS_WORDS)
        } else {
            listed(GLOSSARY)
                .or_else(|| property_named(name).map(|own| self.of_property(own)))
                .or_else(|| self.of_phase(name))
                .or_else(|| self.of_uncertainty(name))
        };
        let spelt = Term {
            symbol: spelt(name),
            ..Term::default()
        };
        let usual = usual.unwrap_or_default().over(spelt);
        match self.presenter.fluid.sources().notation.get(name) {
            Some(own) => Term::parse(own.get(language)).over(usual),
            None => usual,
        }
    }

    /// In the base unit, which the equations have whatever the grid's.
    fn of_property(&self, property: Property) -> Term {
        let labels = self.presenter.labels();
        Term {
            symbol: Rich::markup(property.symbol()),
            meaning: in_sentence(labels.get(property.name()), labels.language),
            unit: Rich::markup(Unit::base(property.dimension()).label(labels.language)),
        }
    }

    fn of_phase(&self, name: &str) -> Option<Term> {
        let (step, side) = name.strip_prefix("saturation.")?.rsplit_once('_')?;
        let (_, whole) = OF_PHASES.iter().find(|(own, _)| *own == step)?;
        let (phase, term) = (Phase::SIDES[usize::from(side == "v")], self.term(whole));
        let (letters, scripts): (Rich, Rich) = term
            .symbol
            .chars()
            .partition(|(.., script)| *script == Script::Normal);
        let blanks = [("symbol", term.symbol)];
        Some(Term {
            symbol: letters + phase.prime() + scripts,
            meaning: say(
                self.presenter.labels(),
                if side == "v" {
                    "of_vapour"
                } else {
                    "of_liquid"
                },
            )
            .fill(&blanks),
            unit: term.unit,
        })
    }

    fn of_uncertainty(&self, name: &str) -> Option<Term> {
        let (property, is_tabulated) = uncertain_property(name)?;
        let labels = self.presenter.labels();
        let mut term = Term {
            symbol: Rich::from("δ") + Rich::markup(property.symbol()),
            meaning: say(labels, "relative_uncertainty"),
            unit: "%".into(),
        };
        if is_tabulated {
            term.symbol = with_index(term.symbol, &say(labels, "tabulated").text(), Face::Regular);
            term.meaning = say(labels, "tabulated_uncertainty");
        }
        Some(term)
    }
}

/// The property of `uncertainty.u_rho` or `uncertainty.base_rho`, and whether the name is of the second kind.
pub(super) fn uncertain_property(name: &str) -> Option<(Property, bool)> {
    let (kind, step) = name.strip_prefix("uncertainty.")?.split_once('_')?;
    Some((property_named(step)?, kind == "base"))
}

/// ξ₀ for `xi0`, and T with the index ref for `T_ref`. A whole word stays as it is, upright.
fn spelt(name: &str) -> Rich {
    let step = name.rsplit('.').next().unwrap_or(name);
    let mut parts = step.split('_').filter(|part| !part.is_empty());
    let first = parts.next().unwrap_or(step);
    let stem = first.trim_end_matches(|c: char| c.is_ascii_digit());
    // Tc and Tm are temperatures, and no words.
    let is_temperature = stem.len() == 2 && stem.starts_with('T');
    let (stem, digits) = first.split_at(if is_temperature { 1 } else { stem.len() });
    let mut symbol = Rich::from(greek(stem));
    if stem.len() == 1 {
        symbol = symbol.italic();
    }
    let indices = [digits]
        .into_iter()
        .filter(|own| !own.is_empty())
        .chain(parts);
    indices.fold(symbol, |symbol, index| {
        with_index(symbol, greek(index), Face::Regular)
    })
}

/// The word itself, unless it names a letter.
fn greek(word: &str) -> &str {
    let letter = GREEK.iter().find(|(own, _)| *own == word);
    letter.map_or(word, |(_, letter)| letter)
}
