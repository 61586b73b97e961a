//! The fluids that are compiled in.

use crate::input::{BuiltIn, Catalogue, FileKind, Source};

macro_rules! fluid {
    ($name:literal: $($alias:literal),*) => {
        BuiltIn {
            name: $name,
            aliases: &[$($alias),*],
            text: include_str!(concat!("../../fluids/", $name, ".toml")),
        }
    };
}

pub(crate) const FLUIDS: Catalogue = Catalogue {
    kind: FileKind::Fluid,
    files: &[
        fluid!("ethanol": "этанол", "этиловый спирт", "C2H5OH"),
        fluid!("undecane": "n-undecane", "н-ундекан", "ундекан"),
        fluid!("water": "вода", "водяной пар", "steam", "H2O"),
        fluid!("heavy-water": "тяжелая вода", "D2O"),
        fluid!("nitrogen": "азот", "N2"),
        fluid!("oxygen": "кислород", "O2"),
        fluid!("argon": "аргон", "Ar"),
        fluid!("helium": "гелий", "helium-4", "гелий-4", "He"),
        fluid!("hydrogen": "водород", "normal-hydrogen", "нормальный водород", "H2"),
        fluid!("parahydrogen": "параводород"),
        fluid!("orthohydrogen": "ортоводород"),
        fluid!("carbon-dioxide": "диоксид углерода", "углекислый газ", "двуокись углерода", "углекислота", "CO2"),
        fluid!("carbon-monoxide": "монооксид углерода", "оксид углерода", "окись углерода", "угарный газ", "CO"),
        fluid!("hydrogen-sulfide": "сероводород", "hydrogen-sulphide", "H2S"),
        fluid!("ammonia": "аммиак", "R717", "NH3"),
        fluid!("sulfur-hexafluoride": "гексафторид серы", "элегаз", "sulphur-hexafluoride", "SF6"),
        fluid!("methane": "метан", "CH4"),
        fluid!("ethane": "этан", "C2H6"),
        fluid!("propane": "пропан", "n-propane", "R290", "C3H8"),
        fluid!("butane": "н-бутан", "бутан", "n-butane"),
        fluid!("isobutane": "изобутан", "R600a"),
        fluid!("octane": "н-октан", "октан", "n-octane"),
        fluid!("nonane": "н-нонан", "нонан", "n-nonane"),
        fluid!("decane": "н-декан", "декан", "n-decane"),
        fluid!("dodecane": "н-додекан", "додекан", "n-dodecane"),
        fluid!("ethylene": "этилен", "ethene", "этен", "C2H4"),
        fluid!("cyclohexane": "циклогексан"),
        fluid!("toluene": "толуол"),
        fluid!("air": "воздух", "dry-air", "сухой воздух"),
        fluid!("moist-air": "влажный воздух", "humid-air"),
        fluid!("water-ethanol": "водно-спиртовой раствор", "ethanol-water", "вода-этанол", "этанол-вода", "водный раствор этанола"),
    ],
};

/// Told from the text, so that the rest need not be parsed.
pub(crate) fn is_correlation(file: &BuiltIn) -> bool {
    file.text.contains("\n[correlation]\n")
}

#[cfg(test)]
pub(crate) fn helmholtz_files() -> Vec<&'static BuiltIn> {
    FLUIDS
        .files
        .iter()
        .filter(|file| !is_correlation(file))
        .collect()
}

/// The SHA-256 of built-in files as earlier releases copied them out.
#[rustfmt::skip]
const EARLIER_COPIES: &[(&str, &str)] = &[
    // Version 1 of the format.
    ("ethanol", "7160abe199770ef9a2d0d7b5c24075ca96f245ffa6328b8f152317676cdb904f"),
    ("undecane", "1d1ca8341c12911e57ac73aa6f5a4a25c561747640fd71fb897d8a81744446d0"),
    // Version 2.
    ("ethanol", "3990b11fd79800d259f7779d3f978cf3e1d7cdf77972856683db6e4e9f0be1a3"),
    ("undecane", "2e58d44886b5310d59bde37aa80f20028aa885e085129cae77d19cac058aef3b"),
    ("water", "d967df887b56f5d1f20773e3584ae2997487a0cdd3e974ce9c84fd7aa2a742f5"),
    ("heavy-water", "6ddf9eb541ce7fa041c5198e22de76b88916639bade949bff1a24adaa5c3053d"),
    ("nitrogen", "57a4ef6360c0db8e598fe8b81e071e7e0081505f7234d08348ce8c5fb2ff05df"),
    ("oxygen", "656a7b7643c183680cfd513a36223704fca7ec9c6d072b3ce2bcf9fee24bb502"),
    ("argon", "b32c96810450756cadf567a251d46d200287f946d94220618e441de37dec33a3"),
    ("helium", "5dc17adf124323ec2008addca527e844332e0f891bda1122e103cd1f807d1930"),
    ("hydrogen", "1d9c1b17202ca37df5f4364c6daffa15bd04d5de940ae1ddd20a13b6cd3482fc"),
    ("parahydrogen", "25d99a9426aeaf3cbec1adb61e562477384099d9c03c41d3fb00b05a067bce0a"),
    ("orthohydrogen", "de3a022025154ab2c9aa4ad431c1e6b87d36d494172d44c5f6cbae48eac3edba"),
    ("carbon-dioxide", "0d762e644884691c22ecbf9f01a77a2f2345842453fb365331b28e9ff45014c1"),
    ("carbon-monoxide", "4a288c9bdbd662d7f089bd9dc2a93ce939a3ba5fde2cf78c9303fc02de27cd05"),
    ("hydrogen-sulfide", "0954bfc95abdaa2f46591038fdb25ad5cfdd248a922450e7eb20ac6e7b3e4642"),
    ("ammonia", "4cd66e4a38352b8dde25edf54ab1c6b4b7533a97b20c518fa3c0e876fff6216d"),
    ("sulfur-hexafluoride", "b5c4321a87a0329d7ce4bed741e0f0bf0d0c209ed63b00a8629c70f8e73bef02"),
    ("methane", "aece8a7d4e3d1ffffb470e54c5588baa80f4b22ac05a6383aaa5940cdaf39f91"),
    ("ethane", "0dda6cec1c9bcfa970daa8752a8aa9ab19e916a8e786a33485c2677a1ec81794"),
    ("propane", "4617f5ebc8bf34c6321db4ff802a90f309866a78d5cfaf9cc7cbc9b46625c9fc"),
    ("butane", "130591055f3dfa9a0aa5fed23a7a48ddd1369dd18734b7b47f69663c3088b207"),
    ("isobutane", "b86ffc9e04183c936c11a3e100fd52ab858cf7d791b845ee56edc425adff75df"),
    ("octane", "fd28f8f7b02b235d3e19ec46cee5f69d0c95e5b1eafea7226e309e455a653d93"),
    ("nonane", "9ad08ae4a63012c07c6a36ff64688ee3b7101f2fc88ba65cf603ba6c5e338213"),
    ("decane", "b5ac6fe4801c9cb78f60483713b5f3162ee7218a92fc33b2b18c42b369f4971a"),
    ("dodecane", "687b599206b7f6447669823b8f77669cf5f5d036d5c6b1656cacdd966c3034a9"),
    ("ethylene", "81728308500e6db8d270faef5791d2732aa61d5266221c43bf85211e8465f369"),
    ("cyclohexane", "488b6a37cc04455d9881346830a6ce285f7699c910bf381472912a1a64c124d7"),
    ("toluene", "9330adccc2e75a63a0f4fc8cc5f8b18806ed13237cd51750846fea15057c14cf"),
];

fn with_plain_line_ends(source: &Source) -> String {
    source.text.replace("\r\n", "\n")
}

/// The built-in file of which `source` is an unchanged copy, from this release or an earlier one.
///
/// It is read in place of the copy, so that corrections reach the copy's documents.
pub(super) fn original_of(source: &Source) -> Option<&'static BuiltIn> {
    let text = with_plain_line_ends(source);
    if let Some(file) = FLUIDS.files.iter().find(|file| file.text == text) {
        return Some(file);
    }
    let digest = Source::from_text(&source.name, &text).sha256;
    let (name, _) = EARLIER_COPIES.iter().find(|(_, known)| *known == digest)?;
    FLUIDS.find(name)
}

/// Whether the built-in file has been changed since the copy was made.
pub(super) fn is_superseded(copy: &Source, original: &BuiltIn) -> bool {
    original.text != with_plain_line_ends(copy)
}
