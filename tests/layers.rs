//! Dependencies between modules run one way, as `docs/architecture.md` draws them.

use std::fs;
use std::path::Path;

/// Each module, and what it may use besides those of `EVERYWHERE`.
///
/// Nothing that rests on `fluid` may use a kind of equation or a file format, but for the tools of that very kind.
#[rustfmt::skip]
const LAYERS: &[(&str, &str)] = &[
    ("quantity", ""),
    ("lanes", ""),
    ("document", ""),
    ("workbook", "document"),
    ("render", "document workbook"),
    ("state", ""),
    ("input", "state"),
    ("formula", "input lanes"),
    ("calculation", "state formula workbook"),
    ("method", "formula"),
    ("model", "state formula calculation method"),
    ("fluid_file", "input state formula lanes"),
    ("uncertainty", "state fluid_file lanes calculation method"),
    ("helmholtz", "state model fluid_file formula lanes uncertainty calculation method"),
    ("correlation", "input state model fluid_file formula lanes calculation method"),
    ("audit", "input state model fluid_file lanes helmholtz"),
    ("fluid", "input state model fluid_file formula lanes uncertainty helmholtz correlation audit calculation method"),
    ("import", "input fluid fluid_file"),
    ("spec", "input state fluid document method"),
    ("table", "input state fluid document spec"),
    ("publication", "state fluid document spec table method"),
    ("compare", "input state fluid document spec table"),
    ("fitting", "input state fluid document spec table compare fluid_file formula helmholtz audit"),
    ("calculator", "state fluid document spec table compare workbook calculation"),
    ("api", "input state fluid document spec table render compare fitting workbook calculator publication"),
];
const EVERYWHERE: &str = "error limits message progress quantity";

/// The modules that a file or folder names, outside its tests.
fn used(path: &Path) -> Vec<String> {
    if path.file_stem().is_some_and(|stem| stem == "tests") {
        return Vec::new();
    }
    if path.is_dir() {
        return path
            .read_dir()
            .unwrap()
            .flat_map(|entry| used(&entry.unwrap().path()))
            .collect();
    }
    let text = fs::read_to_string(path).unwrap();
    let paths = text
        .split("#[cfg(test)]\nmod tests {")
        .next()
        .unwrap()
        .split("crate::")
        .skip(1);
    paths
        .map(|path| {
            path.chars()
                .take_while(|c| c.is_ascii_alphabetic() || *c == '_')
                .collect()
        })
        .collect()
}

#[test]
fn each_module_uses_only_those_that_it_rests_on() {
    for &(module, below) in LAYERS {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("src")
            .join(module);
        let file = Some(folder.with_extension("rs")).filter(|file| file.exists());
        for name in used(&file.unwrap_or(folder)) {
            let mut allowed = [module, below, EVERYWHERE]
                .into_iter()
                .flat_map(|names| names.split(' '));
            let is_allowed = allowed.any(|known| known == name);
            assert!(is_allowed, "{module} uses {name}");
        }
    }
}

#[test]
fn the_files_of_the_table_finder_do_not_import_each_other_in_a_circle() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/input/data/blocks");
    let mut left: Vec<(String, String)> = Vec::new();
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        let text = fs::read_to_string(&path).unwrap();
        let imports = text.lines().filter(|line| line.contains("super::"));
        let name = path.file_stem().unwrap().to_string_lossy();
        left.push((name.into_owned(), imports.collect()));
    }
    while !left.is_empty() {
        let is_leaf = |(_, imports): &(String, String)| {
            let mut words = imports.split(|c: char| !c.is_alphanumeric());
            words.all(|word| left.iter().all(|(name, _)| name != word))
        };
        let leaf = left.iter().position(is_leaf);
        left.remove(leaf.unwrap_or_else(|| panic!("a circle among {left:?}")));
    }
}
