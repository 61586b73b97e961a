//! Tables of right values, in a random layout, language and set of units.

use fastrand::Rng;
use thermotab::{Fluid, Pressure, Property, Temperature};

use super::dressing::{self, Extra};
use super::{Cell, Sheet, pick, text};

/// A unit in English and in Russian, and its size in SI.
type Unit = ([&'static str; 2], f64);

/// In English and in Russian.
type Heads = [&'static [&'static str]; 2];

#[rustfmt::skip]
const QUANTITIES: [(Property, Heads, &[Unit]); 5] = [
    (Property::Density, [&["Density", "rho", "ρ"], &["Плотность", "ρ"]],
        &[(["kg/m3", "кг/м³"], 1.0), (["g/cm³", "г/см3"], 1e3), (["lbm/ft3", "lbm/ft³"], 16.018_463_37)]),
    (Property::IsobaricHeatCapacity, [&["Cp", "Isobaric heat capacity"], &["ср", "Теплоемкость"]],
        &[(["kJ/kg-K", "кДж/(кг·°С)"], 1e3), (["J/(kg K)", "Дж/(кг·К)"], 1.0), (["kcal/(kg K)", "ккал/(кг·°С)"], 4186.8)]),
    (Property::SpeedOfSound, [&["Sound Spd.", "w"], &["Скорость звука", "c"]], &[(["m/s", "м/с"], 1.0)]),
    (Property::Viscosity, [&["Viscosity", "η"], &["Динамическая вязкость", "μ"]],
        &[(["mPa s", "мПа·с"], 1e-3), (["cP", "сПз"], 1e-3), (["10^-6 Pa s", "10⁻⁶ Па·с"], 1e-6)]),
    (Property::ThermalConductivity, [&["Therm. Cond.", "λ"], &["Теплопроводность", "λ"]],
        &[(["W/m*K", "Вт/(м·°С)"], 1.0), (["mW/(m K)", "мВт/(м·К)"], 1e-3)]),
];
const PRESSURES: [Unit; 4] = [
    (["MPa", "МПа"], 1e6),
    (["bar", "бар"], 1e5),
    (["atm", "ат"], 0.0),
    (["psia", "psia"], 6_894.757_293),
];
/// Each with its zero in kelvins, and the size of its degree.
const SCALES: [([&str; 2], f64, f64); 3] = [
    (["K", "К"], 0.0, 1.0),
    (["°C", "°С"], 273.15, 1.0),
    (["°F", "°F"], 459.67 / 1.8, 1.0 / 1.8),
];

pub struct Table<'f> {
    fluid: &'f Fluid,
    /// 0 for English, 1 for Russian.
    language: usize,
    scale: usize,
    pressure_unit: (&'static str, f64),
    temperatures: Vec<f64>,
    pressures: Vec<f64>,
    /// The property, its name, its unit and the size of that.
    columns: Vec<(Property, String, &'static str, f64)>,
    extras: Vec<Extra>,
    brackets: [&'static str; 2],
}

impl<'f> Table<'f> {
    pub fn any(fluid: &'f Fluid, chance: &mut Rng) -> Self {
        let (language, scale) = (chance.usize(..2), chance.usize(..SCALES.len()));
        let (names, size) = pick(chance, &PRESSURES);
        // The English atmosphere is the physical one, and «ат» the technical.
        let size = if size == 0.0 {
            [101_325.0, 98_066.5][language]
        } else {
            size
        };
        let (_, zero, degree) = SCALES[scale];
        let coldest = ((280.0 - zero) / degree).round() + f64::from(chance.u8(..20));
        let lowest = (2e6 / size).ceil() + f64::from(chance.u8(5..20));
        let mut quantities = QUANTITIES.to_vec();
        chance.shuffle(&mut quantities);
        let count = chance.usize(1..=quantities.len());
        let columns = quantities[..count].iter().map(|(property, heads, units)| {
            let (names, size) = pick(chance, units);
            (
                *property,
                dressing::qualified(pick(chance, heads[language]), language, chance),
                names[language],
                size,
            )
        });
        Self {
            fluid,
            language,
            scale,
            pressure_unit: (names[language], size),
            columns: columns.collect(),
            extras: dressing::extras(chance),
            temperatures: (0..2 * chance.u8(1..4))
                .map(|step| coldest + 7.5 * f64::from(step))
                .collect(),
            pressures: (0..chance.u8(2..4))
                .map(|step| lowest * f64::from(step + 1))
                .collect(),
            brackets: pick(chance, &[[", ", ""], [" (", ")"], [" [", "]"]]),
        }
    }

    fn head(&self, name: &str, unit: &str) -> Cell {
        if unit.is_empty() {
            return text(name);
        }
        Cell::Text(format!(
            "{name}{}{unit}{}",
            self.brackets[0], self.brackets[1]
        ))
    }

    /// Of T, of p, and of each value.
    fn names_and_units(&self) -> Vec<(&str, &str)> {
        let t = (
            ["Temperature", "Температура"][self.language],
            SCALES[self.scale].0[self.language],
        );
        let values = self
            .columns
            .iter()
            .map(|(_, name, unit, _)| (name.as_str(), *unit));
        let extras = self.extras.iter().map(|extra| extra.heads[self.language]);
        [t, ("p", self.pressure_unit.0)]
            .into_iter()
            .chain(values)
            .chain(extras)
            .collect()
    }

    fn heads(&self) -> Vec<Cell> {
        self.names_and_units()
            .into_iter()
            .map(|(name, unit)| self.head(name, unit))
            .collect()
    }

    fn row(&self, t: f64, p: f64) -> Vec<Cell> {
        let (_, zero, degree) = SCALES[self.scale];
        let state = self
            .fluid
            .state(
                Temperature::from_kelvins(zero + t * degree),
                Pressure::from_pascals(p * self.pressure_unit.1),
            )
            .unwrap();
        let values = self
            .columns
            .iter()
            .map(|(property, .., size)| Cell::Value(state.value_si(*property).unwrap() / size));
        let place = |all: &[f64], own: f64| all.iter().position(|one| *one == own).unwrap();
        let number =
            place(&self.temperatures, t) * self.pressures.len() + place(&self.pressures, p);
        [Cell::Argument(t), Cell::Argument(p)]
            .into_iter()
            .chain(values)
            .chain(self.extras.iter().map(|extra| extra.cell(number)))
            .collect()
    }

    fn isotherm(&self, t: f64) -> Sheet {
        self.pressures.iter().map(|p| self.row(t, *p)).collect()
    }

    fn rows(&self) -> Sheet {
        self.temperatures
            .iter()
            .flat_map(|t| self.isotherm(*t))
            .collect()
    }

    fn list(&self) -> Sheet {
        [vec![self.heads()], self.rows()].concat()
    }

    fn with_row_of_units(&self) -> Sheet {
        let (names, units) = self
            .names_and_units()
            .into_iter()
            .map(|(name, unit)| (text(name), text(unit)))
            .unzip();
        [vec![names, units], self.rows()].concat()
    }

    fn with_blanks(&self) -> Sheet {
        let mut sheet = self.list();
        for (index, row) in sheet[1..].iter_mut().enumerate() {
            if index % self.pressures.len() > 0 {
                row[0] = text("");
            }
        }
        sheet
    }

    fn bands(&self) -> Sheet {
        let mut sheet = vec![self.heads()[1..].to_vec()];
        for t in &self.temperatures {
            sheet.push(vec![text(&format!(
                "T = {t} {}",
                SCALES[self.scale].0[self.language]
            ))]);
            sheet.extend(self.isotherm(*t).iter().map(|row| row[1..].to_vec()));
        }
        sheet
    }

    fn several_tables(&self) -> Sheet {
        let table = |t: &f64| {
            [
                vec![vec![text("Sample A")], self.heads()],
                self.isotherm(*t),
                vec![vec![]],
            ]
            .concat()
        };
        self.temperatures.iter().flat_map(table).collect()
    }

    fn panels(&self) -> Sheet {
        let rows = self.rows();
        let (left, right) = rows.split_at(rows.len() / 2);
        let joined = left
            .iter()
            .zip(right)
            .map(|(left, right)| [&left[..], right].concat());
        [[self.heads(), self.heads()].concat()]
            .into_iter()
            .chain(joined)
            .collect()
    }

    fn across(&self) -> Sheet {
        let list = self.list();
        (0..list[0].len())
            .map(|column| list.iter().map(|row| row[column].clone()).collect())
            .collect()
    }

    /// `down` is 0 for temperatures down, and 1 for pressures.
    fn matrix(&self, down: usize) -> Sheet {
        let (heads, axes) = (self.heads(), [&self.temperatures, &self.pressures]);
        let top = axes[1 - down].iter().map(|value| Cell::Argument(*value));
        let mut sheet = vec![
            vec![heads[2].clone()],
            vec![text(""), heads[1 - down].clone()],
            [heads[down].clone()].into_iter().chain(top).collect(),
        ];
        for held in axes[down] {
            let cell = |other: &f64| {
                if down == 0 {
                    self.row(*held, *other)
                } else {
                    self.row(*other, *held)
                }
                .swap_remove(2)
            };
            sheet.push(
                [Cell::Argument(*held)]
                    .into_iter()
                    .chain(axes[1 - down].iter().map(cell))
                    .collect(),
            );
        }
        sheet
    }

    /// Also whether its states run across.
    pub fn in_any_layout(&self, chance: &mut Rng) -> (Sheet, bool) {
        let layout = chance.usize(..9);
        let mut sheet = match layout {
            0 => self.list(),
            1 => self.with_row_of_units(),
            2 => self.with_blanks(),
            3 => self.bands(),
            4 => self.several_tables(),
            5 => self.panels(),
            6 => self.across(),
            _ => self.matrix(layout - 7),
        };
        if layout < 6 && chance.bool() {
            dressing::label_rows(&mut sheet, chance);
        }
        if chance.bool() {
            sheet.insert(0, vec![text(pick(chance, &dressing::TITLES))]);
        }
        (sheet, layout == 6)
    }
}
