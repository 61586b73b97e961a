//! What the command line says of itself, and the commands that have no messages of their own.

use crate::message::{messages, problems};

messages! {
    in cli;
    interrupted() {
        en: "interrupted; no file is left half-written",
        ru: "работа прервана; недописанных файлов не осталось",
    }
    press_enter() {
        en: "Press Enter to close this window.",
        ru: "Чтобы закрыть это окно, нажмите Enter.",
    }
    report_flag() {
        en: "Write a record of every figure, as .pdf, .xlsx or .docx",
        ru: "Записать протокол со всеми значениями: .pdf, .xlsx или .docx",
    }
    fluid_argument() { en: "A built-in fluid or a fluid file", ru: "Встроенное вещество или файл вещества" }
    report_template_flag() { en: "The template of the record", ru: "Шаблон протокола" }
    date_flag() { en: "The date of the record", ru: "Дата протокола" }
    number_flag() { en: "The number of the record", ru: "Номер протокола" }
    field_flag() {
        en: "A line for the record's first page: instrument, serial, standards, conditions or a name of your own; may be repeated",
        ru: "Строка для первой страницы протокола: прибор, заводской номер, эталоны, условия или свое название; можно повторять",
    }
    json_flag() { en: "Print the findings as JSON", ru: "Вывести результаты в формате JSON" }
    junit_flag() { en: "Write a test for each value, as JUnit XML", ru: "Записать результат по каждому значению в формате JUnit XML" }
    init_about() {
        en: "Write a commented starter grid, or a copy of a built-in file to edit",
        ru: "Создать образец задания с пояснениями или копию встроенного файла для правки",
    }
    init_name() {
        en: "A name from `thermotab list`, or a name for the starter grid",
        ru: "Имя из списка `thermotab list` или имя для образца задания",
    }
    init_examples() {
        en: "Examples:
  thermotab init              grid.toml, a starter grid
  thermotab init lab          lab.toml, the same
  thermotab init gost-ru      gost-ru.toml, a template
  thermotab init ethanol      ethanol.toml, a fluid file",
        ru: "Примеры:
  thermotab init              grid.toml, образец задания
  thermotab init lab          lab.toml, то же
  thermotab init gost-ru      gost-ru.toml, шаблон
  thermotab init ethanol      ethanol.toml, файл вещества",
    }
    wrote_grid(file) {
        en: "wrote {file}; edit it, then run: thermotab build {file}",
        ru: "записан файл {file}; измените его и выполните: thermotab build {file}",
    }
    wrote_named_file(file, key) {
        en: "wrote {file}; edit it, and name it in a grid: {key} = \"{file}\"",
        ru: "записан файл {file}; измените его и укажите в задании: {key} = \"{file}\"",
    }
}

problems! {
    in cli;
    out_of_memory() {
        en: "there is not enough memory for this work"
            => "no file was replaced; divide the work into smaller parts, or close other programs",
        ru: "для этой работы не хватает памяти"
            => "ни один файл не заменен; разделите работу на части или закройте другие программы",
    }
    unknown_language(variable, value) {
        en: "{variable} is `{value}`, which is not one of the program's languages"
            => "set it to ru or en",
        ru: "в {variable} записано `{value}`, а такого языка в программе нет"
            => "задайте ru или en",
    }
    no_such_built_in(name, nearest) {
        en: "no built-in file is called `{name}`"
            => "did you mean `{nearest}`? For a starter grid of this name, write {name}.toml",
        ru: "встроенного файла `{name}` нет"
            => "может быть, `{nearest}`? Для образца задания с таким именем напишите {name}.toml",
    }
    already_exists(path) {
        en: "{path} already exists"
            => "`init` replaces nothing: rename that file, or use another folder",
        ru: "файл {path} уже существует"
            => "`init` ничего не заменяет: переименуйте этот файл или перейдите в другую папку",
    }
}
