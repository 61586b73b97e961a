//! The help of `check`.

use crate::message::{messages, problems};

messages! {
    in check_command;
    about() { en: "Compare your own table with the computed values, or calibrate an instrument", ru: "Сличить вашу таблицу с расчетными значениями или откалибровать прибор" }
    examples() {
        en: "The table needs heads with units, such as `t, °C`, `p, MPa` and `rho, kg/m3`.

Examples:
  thermotab check measured.xlsx --fluid ethanol --report record.pdf
  thermotab check measured.xlsx --fluid ethanol --limit \"rho=0.05 kg/m3\" --field serial=81234",
        ru: "В таблице нужны заголовки с единицами, например `t, °C`, `p, МПа` и `Плотность, кг/м³`.

Примеры:
  thermotab check measured.xlsx --fluid этанол --report record.pdf
  thermotab check measured.xlsx --fluid этанол --limit \"rho=0,05 кг/м3\" --field \"заводской номер=81234\"",
    }
    file() {
        en: "A workbook or a text file with T, p and any of the properties; - for standard input",
        ru: "Книга или текстовый файл с T, p и любыми свойствами; «-» — стандартный ввод",
    }
    save_mapping() { en: "Save the choices by which this file was read", ru: "Сохранить настройки, с которыми прочитан этот файл" }
    strict() { en: "Fail if the check is incomplete", ru: "Считать неполную проверку неудачей" }
    digits() { en: "Ask for agreement to the last digit given, not within the uncertainty", ru: "Требовать совпадения до последнего разряда, а не в пределах неопределенности" }
    tolerance() {
        en: "Your own bound in place of the uncertainty, in % or with a unit; may be repeated",
        ru: "Собственный допуск вместо неопределенности, в % или с единицей; можно повторять",
    }
    limit() {
        en: "Calibration: the limit of permissible error, in % or with a unit. Nothing is added to it; may be repeated",
        ru: "Калибровка: предел допускаемой погрешности, в % или с единицей. К нему ничего не прибавляется; можно повторять",
    }
    json() { en: "Print the findings and the ledger as JSON", ru: "Вывести результаты и учет чисел в формате JSON" }
}

problems! {
    in check_command;
    not_a_mapping(file) {
        en: "{file} exists and is no mapping" => "give --save-mapping another name, such as journal.toml",
        ru: "файл {file} уже существует, и это не настройки чтения" => "укажите после --save-mapping другое имя, например journal.toml",
    }
    nothing_judged(file) {
        en: "no value could be judged in {file}" => "the ledger gives the reasons; check the units in the heads",
        ru: "в файле {file} не удалось оценить ни одного значения" => "причины приведены в учете чисел; проверьте единицы в заголовках",
    }
}
