//! The heads whose numbers are no property of the fluid.
//!
//! Every word of a head must be accounted for. One that is merely found in it is no evidence:
//! "Density at ambient pressure" is a density.

use super::vocabulary as known;
use super::words::Words;

const RECORDS: &str = "n|no|nr|id|index|row|run|line|number|sample|series|point|trial|time|date|year|mass|weight|frequency|period|operator|instrument|note*|remark*|comment*|count|page|п п|пп|номер*|проб*|образ*|сери*|опыт*|точк*|строк*|время|дата|год|масса|навеска|частота|период|прибор*|оператор|примеч*|коммент*|кол во|количество|лист|стр|смена";
const WITH_RECORDS: &str = "of|and|the|serial|test|measurement*|reading*|report|table|flow|efflux|elapsed|и|по|порядку|зав|заводск*|инв|измерен*|замер*|испытан*|повтор*|поверк*|протокол*|журнал*|таблиц*|парти*|истечен*|колебан*|выдержк*";

/// With a word of [`known::SURROUNDINGS`].
const WEATHER: [&str; 2] = ["temp|temperatur*|темп|температур*|t", "press*|давл*|p"];
const WITH_WEATHER: &str =
    "of|in|the|lab|laboratory|atmospheric|в|сред*|ср|лаборатори*|атмосферн*|атм";

/// As the kind `constants` names them.
const CONSTANTS: &str = "molar mass|gas constant|critical temperature|critical pressure|critical density|triple point|normal boiling point|lowest|highest|молярная масса|газовая постоянная|критическая температура|критическое давление|критическая плотность|тройной точки|нормальная температура кипения|наименьш*|наибольш*";
const WITH_CONSTANTS: &str = "temperature|pressure|of|the|range|from|equation|температура|давление|области применения|по уравнению";

/// Whether the text has a word of each of `needed`, and no others but of `allowed`.
fn is_made_of(text: &str, needed: &[&str], allowed: &str) -> bool {
    let mut words = Words::of(text);
    let has_all = needed.iter().all(|list| words.take(list));
    words.take(allowed);
    has_all && words.0.is_empty()
}

/// A row's number, a date, a sample, a remark, a molar mass.
pub(super) fn is_record(head: &str) -> bool {
    let name = head.split([',', '(', '[']).next().unwrap_or_default();
    is_made_of(name, &["molar mass|молярная масса"], "")
        || is_made_of(&head.replace(['№', '#'], " no "), &[RECORDS], WITH_RECORDS)
}

/// The temperature, pressure, density or humidity of the laboratory's air. `name` has no unit.
pub(super) fn is_weather(name: &str) -> bool {
    let with_humidity = format!(
        "relative|rel|относит*|отн|{WITH_WEATHER}|{}",
        known::SURROUNDINGS
    );
    let is_of_air = |quantity| is_made_of(name, &[quantity, known::SURROUNDINGS], WITH_WEATHER);
    WEATHER.into_iter().any(is_of_air)
        || is_made_of(name, &["dens*|плотн*|ρ|rho", "air|воздуха|возд"], "of")
        || is_made_of(name, &[known::HUMIDITY], &with_humidity)
}

/// A constant of the fluid, which depends on no state.
pub(in crate::input::data) fn is_constant(label: &str) -> bool {
    let name = label.split(',').next().unwrap_or_default();
    is_made_of(name, &[CONSTANTS], WITH_CONSTANTS)
}
