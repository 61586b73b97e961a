//! Units as products of prefixed simple ones: `кДж/(кг·°С)`, `kJ/kg-K`, `J/g*K`, `kg m-3`, `W/mK`.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::Dimension;
use super::atoms::{ATOMS, Atom, PREFIXES, Powers, Prefix};
use crate::quantity::{Language, fold_letters};

/// More factors than any unit of a property has.
const MOST_FACTORS: usize = 5;
/// In characters, as "microPa".
const LONGEST_SYMBOL: usize = 10;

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

/// Case tells mW from MW, so it is given up only if nothing fits with it.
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
                        let spelling = fold(&format!("{lead}{name}"));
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
            '⁻' | '−' | '–' | '‑' => plain.push('-'),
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

impl Product {
    pub(super) fn parse(text: &str) -> Option<Self> {
        // Programs write kg_m3 for kg/m3, but Pa_s for Pa·s.
        let divided = text.contains('_').then(|| text.replacen('_', "/", 1));
        Self::parse_as_written(text).or_else(|| Self::parse_as_written(&divided?))
    }

    fn parse_as_written(text: &str) -> Option<Self> {
        let words = words(&normalised(text))?;
        SYMBOLS.iter().find_map(|symbols| {
            let mut factors = Vec::new();
            let dimension = symbols.divide(&words, &words[0].letters, &mut factors)?;
            // Alone, the letter of the poise is the symbol of pressure.
            let is_symbol = matches!(text.trim(), "p" | "р" | "Р");
            (!is_symbol).then_some(Self { dimension, factors })
        })
    }

    /// The English symbol of the one simple unit that it is, if it has no other factor.
    pub(super) fn lone_symbol(&self) -> Option<&'static str> {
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

    pub(super) fn size_in_si(&self) -> f64 {
        self.factors.iter().map(Factor::size_in_si).product()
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
