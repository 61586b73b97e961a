//! Damaged files are read or refused, and the ledger of one that is read adds up.

use std::io::{Cursor, Read};

use fastrand::Rng;
use thermotab::check::{Check, Options};
use thermotab::{Fluid, Language};

use super::{pick, rounds};
use crate::cells::zipped;
use crate::folder::project;

/// A plain file has one part, with no name.
type Parts = Vec<(String, Vec<u8>)>;

/// A damaged archive fails its checksum at once, so its parts are damaged instead.
fn parts(bytes: Vec<u8>) -> Parts {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes.clone())) else {
        return vec![(String::new(), bytes)];
    };
    let part = |index| {
        let (mut part, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        part.read_to_end(&mut bytes).unwrap();
        (part.name().to_owned(), bytes)
    };
    let is_read = |(name, _): &(String, Vec<u8>)| {
        name == "content.xml"
            || name.starts_with("xl/") && !name.contains("theme") && !name.ends_with('/')
    };
    let count = zip::ZipArchive::new(Cursor::new(bytes)).unwrap().len();
    (0..count).map(part).filter(is_read).collect()
}

fn damaged(files: &[Parts], chance: &mut Rng) -> Vec<u8> {
    let mut parts = files[chance.usize(..files.len())].clone();
    for _ in 0..chance.usize(1..6) {
        let place = chance.usize(..parts.len());
        let bytes = &mut parts[place].1;
        let other = &files[chance.usize(..files.len())];
        let other = &other[chance.usize(..other.len())].1;
        let (at, from) = (chance.usize(..bytes.len()), chance.usize(..other.len()));
        let piece = &other[from..other.len().min(from + chance.usize(1..12))];
        // A binary workbook keeps its offsets only if its length stays.
        let replaced = if chance.bool() {
            piece.len()
        } else {
            chance.usize(..4)
        };
        bytes.splice(at..bytes.len().min(at + replaced), piece.iter().copied());
    }
    match &parts[..] {
        [(name, bytes)] if name.is_empty() => bytes.clone(),
        _ => zipped(&parts),
    }
}

fn any_options(chance: &mut Rng) -> Options {
    let mut options = Options::default();
    options.pressure = pick(chance, &[None, Some("1atm")]).map(str::to_owned);
    options.phase = pick(chance, &[None, None, None, Some("liquid")]).map(str::to_owned);
    options.is_to_last_digit = chance.usize(..4) == 0;
    if chance.usize(..8) == 0 {
        options.columns = vec!["1=T:C".to_owned(), "2=rho".to_owned()];
    }
    options
}

#[test]
fn a_damaged_file_is_read_or_refused() {
    let fluids = ["ethanol", "water"].map(|name| Fluid::built_in(name).unwrap());
    let folders = ["tests/data/cases", "tests/data/cases/reading"].map(project);
    let entries = folders.iter().flat_map(|folder| folder.read_dir().unwrap());
    let mut files: Vec<Parts> = entries
        .filter_map(|entry| std::fs::read(entry.unwrap().path()).ok())
        .map(parts)
        .collect();
    files.sort();
    for seed in 0..rounds(2_000) {
        let chance = &mut Rng::with_seed(seed);
        let (bytes, options) = (damaged(&files, chance), any_options(chance));
        let fluid = &fluids[chance.usize(..fluids.len())];
        let attempt = || match Check::from_bytes(fluid, "data", bytes, &options) {
            Err(error) => assert!(!error.problems().is_empty()),
            Ok(check) => {
                let ledger = check.ledger();
                let counted = ledger.judged + ledger.inputs + ledger.uncertainties;
                assert_eq!(ledger.numbers, counted + ledger.left_out_count());
                check
                    .write_text(Language::Russian, &mut Vec::new())
                    .unwrap();
            }
        };
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(attempt));
        assert!(outcome.is_ok(), "seed {seed}");
    }
}
