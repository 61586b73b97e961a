//! The simple units and prefixes of which compound units are made.

/// The powers of mass, length, time and temperature.
pub(super) type Powers = [i32; 4];

pub(super) struct Atom {
    pub english: &'static str,
    pub russian: &'static str,
    /// Other spellings, separated by `|`.
    pub aliases: &'static str,
    /// In SI units. A mole is that of a molar mass of 1 kg/kmol.
    pub size: f64,
    pub powers: Powers,
    /// The English symbols of the prefixes that it takes. Others would only make units of words.
    pub prefixes: &'static str,
}

pub(super) struct Prefix {
    pub english: &'static str,
    pub russian: &'static str,
    pub aliases: &'static str,
    pub size: f64,
}

const fn prefix([english, russian, aliases]: [&'static str; 3], size: f64) -> Prefix {
    Prefix {
        english,
        russian,
        aliases,
        size,
    }
}

pub(super) static PREFIXES: [Prefix; 9] = [
    prefix(["k", "к", ""], 1e3),
    prefix(["m", "м", ""], 1e-3),
    prefix(["M", "М", ""], 1e6),
    prefix(["µ", "мк", "u|μ|micro"], 1e-6),
    prefix(["c", "с", ""], 1e-2),
    prefix(["d", "д", ""], 1e-1),
    prefix(["h", "г", ""], 1e2),
    prefix(["G", "Г", ""], 1e9),
    prefix(["T", "Т", ""], 1e12),
];

pub(super) static MEGA: &Prefix = &PREFIXES[2];

const fn atom(
    [english, russian, aliases]: [&'static str; 3],
    size: f64,
    powers: Powers,
    prefixes: &'static str,
) -> Atom {
    Atom {
        english,
        russian,
        aliases,
        size,
        powers,
        prefixes,
    }
}

const MASS: Powers = [1, 0, 0, 0];
const LENGTH: Powers = [0, 1, 0, 0];
const TIME: Powers = [0, 0, 1, 0];
const DEGREE: Powers = [0, 0, 0, 1];
const VOLUME: Powers = [0, 3, 0, 0];
const FORCE: Powers = [1, 1, -2, 0];
const PRESSURE: Powers = [1, -1, -2, 0];
const ENERGY: Powers = [1, 2, -2, 0];
const POWER: Powers = [1, 2, -3, 0];

// Each of these is exact by definition.
const POUND: f64 = 0.453_592_37;
const INCH: f64 = 0.0254;
const GRAVITY: f64 = 9.806_65;
/// The calorie of the International Steam Tables, which handbooks of heat engineering use.
const CALORIE: f64 = 4.1868;
pub(super) const RANKINE: f64 = 5.0 / 9.0;
pub(super) const PSI: f64 = POUND * GRAVITY / (INCH * INCH);
pub(super) const TORR: f64 = 101_325.0 / 760.0;
/// A conventional millimetre of mercury, of 13 595.1 kg/m³.
const MM_HG: f64 = 133.322_387_415;

impl Atom {
    pub(super) fn is_amount(&self) -> bool {
        self.english.ends_with("mol")
    }
}

#[rustfmt::skip]
pub(super) static ATOMS: &[Atom] = &[
    atom(["g", "г", "гр"], 1e-3, MASS, "kmM"),
    // With a capital it would be read as kelvins times grams.
    atom(["kg", "кг", "Kg|Кг"], 1.0, MASS, ""),
    atom(["t", "т", ""], 1e3, MASS, ""),
    atom(["lbm", "фунт", "lb|lbs"], POUND, MASS, ""),
    atom(["mol", "моль", "mole"], 1e-3, MASS, "km"),
    atom(["lbmol", "фунт-моль", "lbmole"], POUND, MASS, ""),
    atom(["m", "м", ""], 1.0, LENGTH, "kmcd"),
    atom(["ft", "фут", ""], 12.0 * INCH, LENGTH, ""),
    atom(["in", "дюйм", ""], INCH, LENGTH, ""),
    atom(["L", "л", "l|liter|litre|литр"], 1e-3, VOLUME, "m"),
    atom(["cc", "куб. см", ""], 1e-6, VOLUME, ""),
    atom(["cbm", "куб. м", ""], 1.0, VOLUME, ""),
    atom(["s", "с", "sec|сек"], 1.0, TIME, ""),
    atom(["h", "ч", "hr|час"], 3600.0, TIME, ""),
    atom(["K", "К", "°K|degK|kelvin|кельвин|град|deg|grad"], 1.0, DEGREE, "m"),
    atom(["°C", "°С", "C|degC|oC|celsius|градС|градЦельсия|цельсий"], 1.0, DEGREE, ""),
    atom(["°F", "°F", "F|degF|oF|fahrenheit"], RANKINE, DEGREE, ""),
    atom(["°R", "°R", "R|degR|°Ra|rankine"], RANKINE, DEGREE, ""),
    atom(["N", "Н", ""], 1.0, FORCE, "kmMµ"),
    atom(["kgf", "кгс", "кГ|kp"], GRAVITY, FORCE, ""),
    atom(["lbf", "фунт-сила", ""], POUND * GRAVITY, FORCE, ""),
    atom(["dyn", "дин", "dyne"], 1e-5, FORCE, ""),
    atom(["Pa", "Па", ""], 1.0, PRESSURE, "kmMµhGT"),
    atom(["bar", "бар", "bara"], 1e5, PRESSURE, "km"),
    atom(["atm", "атм", ""], 101_325.0, PRESSURE, ""),
    atom(["at", "ат", "ata|ата"], 1e4 * GRAVITY, PRESSURE, ""),
    atom(["psia", "psia", "psi"], PSI, PRESSURE, ""),
    atom(["Torr", "Торр", "тор"], TORR, PRESSURE, "m"),
    atom(["mmHg", "мм рт. ст.", ""], MM_HG, PRESSURE, ""),
    atom(["inHg", "дюйм рт. ст.", ""], 25.4 * MM_HG, PRESSURE, ""),
    atom(["J", "Дж", ""], 1.0, ENERGY, "kmM"),
    atom(["cal", "кал", ""], CALORIE, ENERGY, "km"),
    atom(["Btu", "БТЕ", ""], 1e3 * CALORIE * POUND * RANKINE, ENERGY, ""),
    atom(["erg", "эрг", ""], 1e-7, ENERGY, ""),
    atom(["W", "Вт", ""], 1.0, POWER, "kmµ"),
    atom(["P", "П", "Пз|poise|пуаз"], 0.1, [1, -1, -1, 0], "cmµ"),
    atom(["St", "Ст", "стокс"], 1e-4, [0, 2, -1, 0], "c"),
];
