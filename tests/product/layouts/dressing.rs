//! What a laboratory writes around its values.

use fastrand::Rng;

use super::{Cell, Sheet, pick, text};

pub const TITLES: [&str; 5] = [
    "Протокол № 17 от 12.03.2026",
    "Теплофизические свойства этанола",
    "Table 3. Ethanol, purity 99.99 %",
    "Температура воздуха 22 °C, влажность 45 %",
    "Densimeter adjusted with water",
];

/// In English and in Russian. `@` is the name of the property.
const QUALIFIERS: [[&str; 2]; 7] = [
    ["@ at ambient humidity", "@ с учетом поправки"],
    ["Air-free @", "@ без поправки"],
    ["@ with correction", "@ ± погрешность"],
    ["Sample @", "@ образца"],
    ["Mean @", "@ средн."],
    ["@ and its uncertainty", "@ по прибору"],
    ["@ of the room sample", "@ с погрешностью"],
];

const LABELS: [&str; 8] = ["A", "Max", "Min", "Mean", "Среднее", "#2", "№ 7", "n/a"];

/// A column that is no property.
#[derive(Clone, Copy)]
pub struct Extra {
    /// The name and the unit, in English and in Russian.
    pub heads: [(&'static str, &'static str); 2],
    /// The first number, and what each row adds to it.
    numbers: Option<[f64; 2]>,
}

const fn extra(heads: [(&'static str, &'static str); 2], numbers: Option<[f64; 2]>) -> Extra {
    Extra { heads, numbers }
}

#[rustfmt::skip]
const EXTRAS: [Extra; 11] = [
    extra([("No.", ""), ("№ п/п", "")], Some([1.0, 1.0])),
    extra([("Year", ""), ("Год", "")], Some([2026.0, 0.0])),
    extra([("Room temperature", "°C"), ("Температура воздуха", "°С")], Some([21.25, 0.125])),
    extra([("Ambient pressure", "kPa"), ("Давление воздуха", "кПа")], Some([99.5, 0.125])),
    extra([("Air density", "kg/m3"), ("Плотность воздуха", "кг/м³")], Some([1.1875, 0.0])),
    extra([("Humidity", "%"), ("Влажность", "%")], Some([45.0, 0.5])),
    extra([("Time", "min"), ("Время", "мин")], Some([15.0, 20.0])),
    extra([("Deviation", "%"), ("Отклонение", "%")], Some([-0.0625, 0.0625])),
    extra([("SD", "%"), ("СКО", "%")], Some([0.0625, 0.0])),
    extra([("Purity", "%"), ("Чистота", "%")], Some([99.96875, 0.0])),
    extra([("Remarks", ""), ("Примечание", "")], None),
];

impl Extra {
    /// `row` is counted from 0.
    pub fn cell(&self, row: usize) -> Cell {
        self.numbers.map_or(text(""), |[first, step]| {
            Cell::Argument(first + step * row as f64)
        })
    }
}

pub fn extras(chance: &mut Rng) -> Vec<Extra> {
    EXTRAS
        .into_iter()
        .filter(|_| chance.usize(..6) == 0)
        .collect()
}

pub fn qualified(name: &str, language: usize, chance: &mut Rng) -> String {
    if chance.usize(..3) == 0 {
        pick(chance, &QUALIFIERS)[language].replace('@', name)
    } else {
        name.to_owned()
    }
}

/// Adds a first column of labels.
pub fn label_rows(sheet: &mut Sheet, chance: &mut Rng) {
    let mut is_under_heads = false;
    for row in sheet {
        let has_values = row.iter().any(|cell| matches!(cell, Cell::Value(_)));
        let is_of_heads = !has_values && row.len() > 1;
        if has_values {
            row.insert(0, text(pick(chance, &LABELS)));
        } else if is_of_heads {
            row.insert(0, text(if is_under_heads { "" } else { "Sample" }));
        }
        is_under_heads = is_of_heads;
    }
}
