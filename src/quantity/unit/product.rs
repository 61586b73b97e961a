//! The one reader of units. Each is a product of prefixed simple ones: `кДж/(кг·°С)`, `kJ/kg-K`, `J/g*K`, `kg m-3`, `W/mK`.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::atoms::{ATOMS, Atom, MEGA, PREFIXES, Powers, Prefix};
use super::{Dimension, Unit};
use crate::quantity::{Language, fold_letters, is_among};

/// More factors than any unit of a property has.
const MOST_FACTORS: usize = 5;
/// In characters, as "градЦельсия".
const LONGEST_SYMBOL: usize = 11;
/// What people write that is no such product, and what they mean by it.
const IDIOMS: [(&str, &str); 2] = [("kg/cm2|кг/см2", "kgf/cm2"), ("0C", "°C")];

#[derive(Clone, Copy)]
struct Factor {
    prefix: Option<&'static Prefix>,
    atom: &'static Atom,
    power: i32,
}

pub(super) struct Product {
    pub dimension: Dimension,
    factors: Vec<Factor>,
}

/// Letters between separators, which may be several symbols run together. The power is the last one's.
struct Word {
    letters: String,
    power: i32,
    is_divisor: bool,
}

/// Symbols by their spelling.
struct Symbols {
    by_spelling: HashMap<String, Factor>,
    fold: fn(&str) -> String,
}

/// With case, which tells mPa from MPa, and without.
static SYMBOLS: LazyLock<[Symbols; 2]> =
    LazyLock::new(|| [Symbols::new(str::to_owned), Symbols::new(without_case)]);

fn without_case(text: &str) -> String {
    fold_letters(text).collect()
}

fn spellings(names: [&'static str; 3]) -> impl Iterator<Item = &'static str> {
    let all = names.into_iter().flat_map(|names| names.split('|'));
    all.filter(|name| !name.is_empty())
}

impl Symbols {
    fn new(fold: fn(&str) -> String) -> Self {
        let mut by_spelling = HashMap::new();
        for prefix in [None].into_iter().chain(PREFIXES.iter().map(Some)) {
            for atom in ATOMS {
                let leads = match prefix {
                    None => vec![""],
                    Some(prefix) if !atom.prefixes.contains(prefix.english) => continue,
                    Some(prefix) => {
                        spellings([prefix.english, prefix.russian, prefix.aliases]).collect()
                    }
                };
                for name in spellings([atom.english, atom.russian, atom.aliases]) {
                    for lead in &leads {
                        let spelling = fold(&format!("{lead}{name}").replace([' ', '.'], ""));
                        let power = 1;
                        by_spelling.entry(spelling).or_insert(Factor {
                            prefix,
                            atom,
                            power,
                        });
                    }
                }
            }
        }
        Self { by_spelling, fold }
    }

    /// What the letters may stand for.
    fn meanings(&self, letters: &str) -> Vec<Factor> {
        // A lone "с" is a second in Russian and a degree in English, on either keyboard.
        let spellings = match letters {
            "с" | "c" => &["s", "°C"][..],
            "С" | "C" => &["°C", "s"],
            // The Russian newton looks like the English hour.
            "н" | "Н" => &["N"],
            "H" => &["h", "N"],
            _ => &[letters],
        };
        let found = spellings.iter().map(|spelling| (self.fold)(spelling));
        found
            .filter_map(|spelling| self.by_spelling.get(&spelling).copied())
            .collect()
    }

    /// Divides `rest` of the first word, and the other words, into symbols that make a known dimension.
    fn divide(&self, words: &[Word], rest: &str, factors: &mut Vec<Factor>) -> Option<Dimension> {
        if rest.is_empty() {
            return match &words[1..] {
                [] => dimension(factors),
                others => self.divide(others, &others[0].letters, factors),
            };
        }
        if factors.len() == MOST_FACTORS {
            return None;
        }
        let ends = rest.char_indices().take(LONGEST_SYMBOL);
        let ends: Vec<usize> = ends.map(|(at, c)| at + c.len_utf8()).collect();
        for end in ends.into_iter().rev() {
            let (word, is_last) = (&words[0], end == rest.len());
            let power = if is_last { word.power } else { 1 };
            let power = if word.is_divisor { -power.abs() } else { power };
            for factor in self.meanings(&rest[..end]) {
                factors.push(Factor { power, ..factor });
                if let Some(dimension) = self.divide(words, &rest[end..], factors) {
                    return Some(dimension);
                }
                factors.pop();
            }
        }
        None
    }
}

fn dimension(factors: &[Factor]) -> Option<Dimension> {
    let mut powers = Powers::default();
    for (index, factor) in factors.iter().enumerate() {
        for (sum, own) in powers.iter_mut().zip(factor.atom.powers) {
            *sum += own * factor.power;
        }
        // No one writes m·m or K/K: such a reading is a misdivided word.
        let is_repeated = factors[..index]
            .iter()
            .any(|earlier| earlier.atom.powers == factor.atom.powers);
        if is_repeated {
            return None;
        }
    }
    Dimension::with_powers(powers)
}

/// Everything after a slash divides, as people mean by `J/g*K`.
fn words(text: &str) -> Option<Vec<Word>> {
    let mut words: Vec<Word> = Vec::new();
    let (mut is_divisor, mut is_open, mut sign) = (false, false, 1);
    for c in text.chars() {
        if c.is_alphabetic() || c == '°' {
            if !is_open {
                words.push(Word {
                    letters: String::new(),
                    power: 1,
                    is_divisor,
                });
            }
            words.last_mut()?.letters.push(c);
            (is_open, sign) = (true, 1);
            continue;
        }
        is_open = false;
        match c {
            '1' if words.is_empty() && text.starts_with("1/") => {}
            '1'..='3' => words.last_mut()?.power = sign * (c as i32 - '0' as i32),
            '-' => sign = -1,
            '/' => is_divisor = true,
            ' ' => {}
            _ => return None,
        }
    }
    Some(words).filter(|words| !words.is_empty())
}

/// With plain digits, one kind of hyphen, and spaces for every sign of multiplication.
fn normalised(text: &str) -> String {
    let mut plain = String::new();
    for c in text.chars() {
        match c {
            '¹' => plain.push('1'),
            '²' => plain.push('2'),
            '³' => plain.push('3'),
            '⁻' | '−' | '–' | '‑' | '—' => plain.push('-'),
            'º' | '˚' | '⁰' => plain.push('°'),
            '℃' => plain.push_str("°C"),
            '℉' => plain.push_str("°F"),
            '^' | '{' | '}' => {}
            '·' | '⋅' | '∙' | '•' | '×' | '*' | '.' | '(' | ')' | '_' => plain.push(' '),
            c if c.is_whitespace() => plain.push(' '),
            c => plain.push(c),
        }
    }
    let plain = plain.replace(" per ", "/").replace("° ", "°");
    plain.replace("deg ", "deg").trim().to_owned()
}

/// Whether a small m stands before a capital P: "mPa" is not "MPa", though "mpa" and "MPA" are.
fn has_millipascal(text: &str) -> bool {
    let letters: Vec<char> = text.chars().filter(|c| c.is_alphabetic()).collect();
    letters
        .windows(2)
        .any(|pair| matches!(pair, ['m' | 'м', 'P' | 'П' | 'Р']))
}

impl Product {
    /// All that the text may mean, the likeliest first.
    pub(super) fn readings(text: &str) -> impl Iterator<Item = Self> {
        // Programs write kg_m3 for kg/m3, but Pa_s for Pa·s.
        let spellings = [text, &text.replacen('_', "/", 1)].map(normalised);
        // A space may stand inside a symbol, as in "мм рт. ст.", but no new unit is made of such a guess.
        let joined = std::iter::once(spellings[0].replace(' ', "")).flat_map(Self::by_case);
        let joined = joined.flatten().filter(|own| own.offered().is_some());
        spellings
            .into_iter()
            .flat_map(Self::by_case)
            .flatten()
            .chain(joined)
    }

    /// With the case of its letters and without, the likelier first.
    fn by_case(text: String) -> [Option<Self>; 2] {
        let idiom = IDIOMS.iter().find(|(written, _)| is_among(&text, written));
        let text = idiom.map_or(text.as_str(), |(_, meant)| meant);
        let [exact, mut caseless] = SYMBOLS.each_ref().map(|symbols| Self::read(text, symbols));
        // With no case, m is milli; but only a viscosity is measured in millipascals.
        if let Some(own) = &mut caseless
            && own.dimension != Dimension::Viscosity
            && !has_millipascal(text)
        {
            for factor in own
                .factors
                .iter_mut()
                .filter(|factor| factor.label(Language::English) == "mPa")
            {
                factor.prefix = Some(MEGA);
            }
        }
        // Among several symbols a stray capital is common, as in "kJ/Kmol" and "MPa·s".
        let is_slip = |exact: &Self| exact.factors.len() > 1 && exact.offered().is_none();
        if exact.as_ref().is_none_or(is_slip)
            && caseless.as_ref().is_some_and(|own| own.offered().is_some())
        {
            [caseless, exact]
        } else {
            [exact, caseless]
        }
    }

    fn read(text: &str, symbols: &Symbols) -> Option<Self> {
        let mut factors = Vec::new();
        let dimension = match text {
            "1" | "-" => Dimension::One,
            // Alone, the letter of the poise is the symbol of pressure, and a degree names no scale.
            "p" | "р" | "Р" => return None,
            _ if is_among(text, "град|deg|grad") => return None,
            _ => {
                let words = words(text)?;
                symbols.divide(&words, &words[0].letters, &mut factors)?
            }
        };
        Some(Self { dimension, factors })
    }

    /// The unit of the table that it equals.
    pub(super) fn offered(&self) -> Option<&'static Unit> {
        // Within a product a degree is a difference. Alone it is a scale, which may have its own zero.
        let mut scales = Unit::of(self.dimension).filter(|unit| unit.has_offset());
        let scale = scales.find(|unit| Some(unit.english) == self.lone_symbol());
        scale.or_else(|| Unit::offered(self.dimension, self.size(), self.molar_power()))
    }

    /// The English symbol of the one simple unit that it is, if it has no other factor.
    fn lone_symbol(&self) -> Option<&'static str> {
        match self.factors[..] {
            [
                Factor {
                    prefix: None,
                    atom,
                    power: 1,
                },
            ] => Some(atom.english),
            _ => None,
        }
    }

    /// In the base unit of its dimension.
    pub(super) fn size(&self) -> f64 {
        let in_si: f64 = self.factors.iter().map(Factor::size_in_si).product();
        in_si / self.dimension.base_in_si()
    }

    /// The power of the molar mass in the size.
    pub(super) fn molar_power(&self) -> i32 {
        let amounts = self.factors.iter().filter(|factor| factor.atom.is_amount());
        amounts.map(|factor| factor.power).sum()
    }

    /// In the markup of labels.
    pub(super) fn label(&self, language: Language) -> String {
        let [above, below] = [1, -1].map(|sign| {
            let side = self.factors.iter().filter(|factor| factor.power * sign > 0);
            Vec::from_iter(side.map(|factor| factor.label(language)))
        });
        let above = if above.is_empty() {
            "1".to_owned()
        } else {
            above.join("·")
        };
        match &below[..] {
            [] => above,
            [one] => format!("{above}/{one}"),
            several => format!("{above}/({})", several.join("·")),
        }
    }
}

impl Factor {
    fn size_in_si(&self) -> f64 {
        let size = self.prefix.map_or(1.0, |prefix| prefix.size) * self.atom.size;
        libm::pow(size, f64::from(self.power))
    }

    fn label(&self, language: Language) -> String {
        let (prefix, atom) = match language {
            Language::English => (self.prefix.map(|prefix| prefix.english), self.atom.english),
            Language::Russian => (self.prefix.map(|prefix| prefix.russian), self.atom.russian),
        };
        let symbol = format!("{}{atom}", prefix.unwrap_or_default());
        match self.power.abs() {
            1 => symbol,
            power => format!("{symbol}^{{{power}}}"),
        }
    }
}
