//! The substances that a text names, in English or in any case of Russian.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::fluid::{FLUIDS, is_correlation};
use crate::input::data::is_air;
use crate::quantity::{fold, has_word};

/// Those that have no built-in file, and further names of those that have. The first name is the key.
const OTHERS: [&str; 25] = [
    "ethanol|спирт|alcohol|ethyl alcohol|EtOH",
    "methanol|метанол|метиловый спирт|methyl alcohol|MeOH|CH3OH",
    "propanol|пропанол|пропиловый спирт|propyl alcohol",
    "isopropanol|изопропанол|изопропиловый спирт|isopropyl alcohol",
    "butanol|бутанол|бутиловый спирт|butyl alcohol",
    "acetone|ацетон",
    "ethyl acetate|этилацетат|ether|эфир",
    "acetonitrile|ацетонитрил|chloroform|хлороформ",
    "oil|масло|масла|масле",
    "benzene|бензол",
    "xylene|ксилол",
    "pentane|пентан",
    "hexane|гексан",
    "heptane|гептан",
    "isooctane|изооктан",
    "tridecane|тридекан",
    "tetradecane|тетрадекан",
    "pentadecane|пентадекан",
    "hexadecane|гексадекан|cetane|цетан",
    "propylene|пропилен|propene",
    "glycerol|глицерин|glycerine|glycol|гликоль|этиленгликоль|пропиленгликоль",
    "kerosene|керосин|gasoline|бензин|diesel|нефть",
    "seawater|морская вода|brine|рассол|водка|vodka",
    "neon|неон|krypton|криптон|xenon|ксенон",
    "freon|фреон|хладон|R134a|R22|R32|R410A",
];
/// As "n-undecane" and «диоксид углерода» have.
const MOST_WORDS: usize = 3;

/// The key of a substance, by each of its names as [`fold`] leaves them.
static BY_NAME: LazyLock<HashMap<String, &'static str>> = LazyLock::new(|| {
    // Air is in every laboratory's notes, and a solution is named by its substances.
    let built_in = FLUIDS
        .files
        .iter()
        .filter(|file| !is_air(file.name) && !is_correlation(file))
        .map(|file| [&[file.name], file.aliases].concat());
    let mut keys = HashMap::new();
    for names in built_in.chain(OTHERS.map(|names| names.split('|').collect())) {
        for form in names.iter().flat_map(|name| forms(name)) {
            keys.entry(fold(&form)).or_insert(names[0]);
        }
    }
    keys
});

/// The name in every case, and in some that no one writes.
fn forms(name: &str) -> Vec<String> {
    let mut all = vec![String::new()];
    for word in name.split(' ') {
        let is_russian = word.ends_with(|c: char| ('а'..='я').contains(&c));
        let stem = word.trim_end_matches(['а', 'я', 'ь', 'ы', 'и', 'о', 'й']);
        let endings = match &word[stem.len()..] {
            _ if !is_russian => "",
            "" => "а|у|е|ом",
            "а" => "ы|и|е|у|ой",
            "ь" => "и|я|е|ью",
            "ий" => "ия|ии|ием",
            _ => "ого|ом|ому|ым|ой|ую",
        };
        let inflected = endings
            .split_terminator('|')
            .map(|ending| format!("{stem}{ending}"));
        let own: Vec<String> = inflected.chain([word.to_owned()]).collect();
        all = all
            .iter()
            .flat_map(|start| own.iter().map(move |word| format!("{start}{word}")))
            .collect();
    }
    all
}

/// A formula as short as N2 counts only with `has_short_formulas`: elsewhere it may number a sample.
pub(super) fn named_in(text: &str, has_short_formulas: bool) -> Vec<&'static str> {
    let plain = |c: char| {
        if ('₀'..='₉').contains(&c) {
            char::from(b'0' + (c as u32 - '₀' as u32) as u8)
        } else {
            c
        }
    };
    let text: String = text.chars().map(plain).collect();
    let words: Vec<String> = text
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(fold)
        .collect();
    let (mut found, mut rest) = (Vec::new(), &words[..]);
    while !rest.is_empty() {
        let key_of = |count: usize| {
            let name = rest.get(..count)?.concat();
            let is_long = name.chars().count() > 2;
            Some((
                count,
                *BY_NAME
                    .get(&name)
                    .filter(|_| is_long || has_short_formulas)?,
            ))
        };
        let longest = (1..=MOST_WORDS).rev().find_map(key_of);
        found.extend(longest.map(|(_, key)| key));
        rest = &rest[longest.map_or(1, |(count, _)| count)..];
    }
    found
}

/// «Плотность воздуха» as a title. With a number, or beside a substance, it is the laboratory's air.
pub(super) fn is_about_air(title: &str) -> bool {
    has_word(title, "воздуха|air")
        && has_word(
            title,
            "свойства|плотность|вязкость|теплопроводность|properties|density|viscosity|conductivity",
        )
        && !has_word(title, "free|in|без")
        && !title.contains(|c: char| c.is_ascii_digit())
        && named_in(title, false).is_empty()
}
