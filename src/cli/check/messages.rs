//! The help of `check`.

use crate::message::{messages, problems};

messages! {
    in check_command;
    about() { en: "Compare your own table with the computed values", ru: "Сличить вашу таблицу с расчетными значениями" }
    examples() {
        en: "The table needs heads with units, such as `t, °C`, `p, MPa` and `rho, kg/m3`.

Examples:
  thermotab check measured.xlsx --fluid ethanol --report record.pdf
  thermotab check other-program.csv --fluid ethanol --digits --strict",
        ru: "В таблице нужны заголовки с единицами, например `t, °C`, `p, МПа` и `Плотность, кг/м³`.

Примеры:
  thermotab check measured.xlsx --fluid этанол --report record.pdf
  thermotab check other-program.csv --fluid этанол --digits --strict",
    }
    file() {
        en: "A workbook or a text file with T, p and any of the properties; - for standard input",
        ru: "Книга или текстовый файл с T, p и любыми свойствами; «-» — стандартный ввод",
    }
    temperature() { en: "The temperature, with its unit, for the tables that give none", ru: "Температура с единицей для таблиц, в которых ее нет" }
    pressure() { en: "The pressure, likewise", ru: "То же для давления" }
    skip_sheet() { en: "A worksheet to leave out; may be repeated", ru: "Исключить лист; можно повторять" }
    phase() {
        en: "The phase of rows that name none: liquid, gas, saturated-liquid or saturated-vapour",
        ru: "Фаза строк, в которых она не указана: жидкость, пар, \"насыщенная жидкость\" или \"насыщенный пар\"",
    }
    disregard() {
        en: "A title or a label with this text is not about the values; may be repeated",
        ru: "Заголовок или подпись с этим текстом не относится к значениям; можно повторять",
    }
    save_mapping() { en: "Save the choices by which this file was read", ru: "Сохранить настройки, с которыми прочитан этот файл" }
    mapping() { en: "Read by saved choices, if the heads are still the same", ru: "Читать по сохраненным настройкам, если заголовки не изменились" }
    sheet() { en: "One worksheet, instead of all", ru: "Один лист вместо всех" }
    ignore() { en: "A column to leave out, by its number or a part of its head; may be repeated", ru: "Исключить столбец по номеру или части заголовка; можно повторять" }
    column() { en: "What a column is, as in 3=rho:kg/m3, or for one sheet Sheet2!3=rho:kg/m3; may be repeated", ru: "Что стоит в столбце, например 3=rho:kg/m3, а для одного листа — Лист2!3=rho:kg/m3; можно повторять" }
    property() { en: "The property of values whose heads name none", ru: "Свойство, если заголовки его не называют" }
    filter() { en: "Read only the rows with this text in this column", ru: "Читать только строки с этим текстом в этом столбце" }
    strict() { en: "Fail if the check is incomplete", ru: "Считать неполную проверку неудачей" }
    digits() { en: "Ask for agreement to the last digit given, not within the uncertainty", ru: "Требовать совпадения до последнего разряда, а не в пределах неопределенности" }
    tolerance() { en: "Your own bound in place of the uncertainty; may be repeated", ru: "Собственный допуск вместо неопределенности; можно повторять" }
    reference() {
        en: "The table's origin of h and s: standard, nbp, iir, ashrae, or \"T; h; s\" of the saturated liquid",
        ru: "Начало отсчета h и s в таблице: standard, nbp, iir, ashrae или \"T; h; s\" насыщенной жидкости",
    }
    json() { en: "Print the findings and the ledger as JSON", ru: "Вывести результаты и учет чисел в формате JSON" }
    date() { en: "The date of the record, instead of today's", ru: "Дата протокола вместо сегодняшней" }
    number() { en: "The number of the record", ru: "Номер протокола" }
}

problems! {
    in check_command;
    unreadable_input(cause) {
        en: "standard input cannot be read: {cause}" => "give the name of a file instead of -",
        ru: "не удалось прочитать стандартный ввод: {cause}" => "укажите имя файла вместо «-»",
    }
    not_a_mapping(file) {
        en: "{file} exists and is no mapping" => "give --save-mapping another name, such as journal.toml",
        ru: "файл {file} уже существует, и это не настройки чтения" => "укажите после --save-mapping другое имя, например journal.toml",
    }
    nothing_judged(file) {
        en: "no value could be judged in {file}" => "the ledger gives the reasons; check the units in the heads",
        ru: "в файле {file} не удалось оценить ни одного значения" => "причины приведены в учете чисел; проверьте единицы в заголовках",
    }
}
