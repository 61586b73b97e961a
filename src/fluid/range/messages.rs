//! What is said of a value outside its range.

use crate::message::{messages, problems};

messages! {
    in range;
    standard_temperatures(standard, min, max) {
        en: "{standard} covers {min} to {max}",
        ru: "{standard} охватывает диапазон от {min} до {max}",
    }
    file_temperatures(min, max) {
        en: "the fluid file covers {min} to {max}",
        ru: "файл вещества охватывает диапазон от {min} до {max}",
    }
    standard_pressures(standard, min, max) {
        en: "{standard} covers up to {max}, and the program starts at {min}",
        ru: "{standard} охватывает давления до {max}, а программа считает от {min}",
    }
    file_pressures(min, max) {
        en: "the fluid file covers up to {max}, and the program starts at {min}",
        ru: "файл вещества охватывает давления до {max}, а программа считает от {min}",
    }
    densities(min, max) {
        en: "give {min} to {max}, the greatest density within the range",
        ru: "задайте от {min} до {max}: это наибольшая плотность в пределах диапазона",
    }
    qualities() {
        en: "the quality is the vapour's share of the mass: 0 for saturated liquid, 1 for saturated vapour",
        ru: "степень сухости — это массовая доля пара: 0 для насыщенной жидкости, 1 для насыщенного пара",
    }
    coexistence(min, max) {
        en: "liquid and vapour coexist from {min} to {max}",
        ru: "жидкость и пар сосуществуют от {min} до {max}",
    }
    at_this_pressure(min, max) {
        en: "at this pressure give {min} to {max}",
        ru: "при этом давлении задайте от {min} до {max}",
    }
    at_this_temperature(min, max) {
        en: "at this temperature give {min} to {max}",
        ru: "при этой температуре задайте от {min} до {max}",
    }
    no_line() { en: "its equation has no saturation line", ru: "у его уравнения нет линии насыщения" }
    positive() { en: "give a number above zero", ru: "задайте число больше нуля" }
    without_pressure(min, max) {
        en: "its formula has no pressure, and the program applies it only from {min} to {max}",
        ru: "в его формулу давление не входит, и программа применяет ее только от {min} до {max}",
    }
    scale(min, max) {
        en: "a reading is converted only from {min} to {max}: no rule is known for the scale beyond that",
        ru: "показание пересчитывается только от {min} до {max}: правило для шкалы за этими пределами неизвестно",
    }
    finite() { en: "give a finite number", ru: "задайте конечное число" }
    and_celsius(limits, typed) {
        en: "{limits}; for degrees Celsius write \"{typed} °C\"",
        ru: "{limits}; для градусов Цельсия напишите \"{typed} °C\"",
    }
    and_absolute(limits) {
        en: "{limits}; pressure is absolute, and a decimal is written 0.1 or \"0,1\"",
        ru: "{limits}; давление абсолютное, а дробное число пишется как 0.1 или \"0,1\"",
    }
    and_unit(limits, unit, typed, likely) {
        en: "{limits}; the number was read in {unit}, so for another unit write \"{typed} {likely}\"",
        ru: "{limits}; число прочитано в {unit}, а для другой единицы напишите \"{typed} {likely}\"",
    }
}

problems! {
    in range;
    outside(value, fluid, help) {
        en: "{value} is outside the range of {fluid}" => "{help}",
        ru: "значение {value} вне диапазона для вещества «{fluid}»" => "{help}",
    }
    outside_saturation(value, fluid, help) {
        en: "{value} is outside the saturation range of {fluid}" => "{help}",
        ru: "значение {value} вне диапазона линии насыщения для вещества «{fluid}»" => "{help}",
    }
    frozen(value, help) {
        en: "a solution of {value} is frozen at this temperature" => "{help}",
        ru: "раствор со значением {value} при этой температуре замерзает" => "{help}",
    }
    not_a_quality(value, help) {
        en: "a quality of {value} is outside the range 0 to 1" => "{help}",
        ru: "степень сухости {value} вне диапазона от 0 до 1" => "{help}",
    }
}
