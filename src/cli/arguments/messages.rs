//! The program's own help, and the errors of a command line.

use crate::message::{messages, problems};

messages! {
    in arguments;
    about() {
        en: "GOST-style tables of thermophysical properties, each value with its uncertainty",
        ru: "Таблицы теплофизических свойств по образцу ГОСТ с неопределенностью каждого значения",
    }
    examples() {
        en: "To work in the browser, run `thermotab ui`.

Examples:
  thermotab init                       write a starter grid, grid.toml
  thermotab build grid.toml            make out/grid.xlsx and out/grid.pdf
  thermotab build ethanol-control      regenerate Tables Б.2 and В.1 of GOST R 8.991
  thermotab point ethanol -T \"20 °C\" -p \"1 atm\"
  thermotab check measured.xlsx --fluid ethanol
  thermotab attest ethanol --blank blank.xlsx

Exit status: 0 done; 1 `verify`, `check` or `attest` found differences; 2 bad input or a failed write.",
        ru: "Для работы в браузере выполните `thermotab ui`.

Примеры:
  thermotab init                       создать образец задания, grid.toml
  thermotab build grid.toml            получить out/grid.xlsx и out/grid.pdf
  thermotab build ethanol-control      воспроизвести таблицы Б.2 и В.1 ГОСТ Р 8.991
  thermotab point этанол -T \"20 °C\" -p \"1 атм\"
  thermotab check measured.xlsx --fluid этанол
  thermotab attest этанол --blank blank.xlsx

Код завершения: 0 — готово; 1 — `verify`, `check` или `attest` нашли расхождения; 2 — ошибка во входных
данных или при записи.",
    }
    language() {
        en: "The language of messages; THERMOTAB_LANG sets it too",
        ru: "Язык сообщений; его задает и переменная THERMOTAB_LANG",
    }
    list_about() {
        en: "List the built-in fluids, grids and templates",
        ru: "Перечислить встроенные вещества, задания и шаблоны",
    }
    schema_about() {
        en: "Print the JSON Schema of the grid file, for editors",
        ru: "Вывести схему JSON файла задания для текстовых редакторов",
    }
    completions_about() {
        en: "Print a script of completions for a shell",
        ru: "Вывести сценарий автодополнения для командной оболочки",
    }
    shell() { en: "The shell", ru: "Командная оболочка" }
    help_about() { en: "Print the help of a command", ru: "Показать справку по команде" }
    help_flag() { en: "Print help", ru: "Показать справку" }
    version_flag() { en: "Print the version", ru: "Показать версию" }
    usage_heading() { en: "Usage", ru: "Вызов" }
    commands_heading() { en: "Commands", ru: "Команды" }
    arguments_heading() { en: "Arguments", ru: "Аргументы" }
    options_heading() { en: "Options", ru: "Параметры" }
    possible_values(values) { en: "[choices: {values}]", ru: "[значения: {values}]" }
    default_value(value) { en: "[default: {value}]", ru: "[по умолчанию: {value}]" }
    see_help(command) {
        en: "`{command} --help` shows how to call it",
        ru: "порядок вызова показывает `{command} --help`",
    }
    meaning(flag, help) { en: "{flag}: {help}", ru: "{flag}: {help}" }
    letter_case(letter) {
        en: "write `-{letter}`: capital and small letters differ",
        ru: "напишите `-{letter}`: прописные и строчные буквы различаются",
    }
    cyrillic_letter(letter) {
        en: "that letter is Cyrillic; switch the keyboard and write the Latin `-{letter}`",
        ru: "это русская буква; переключите раскладку и напишите латинскую: `-{letter}`",
    }
    two_hyphens(name) {
        en: "write it with two hyphens: `--{name}`",
        ru: "напишите его с двумя дефисами: `--{name}`",
    }
}

problems! {
    in arguments;
    unknown_command(given, choices) {
        en: "unknown command `{given}`" => "{choices}",
        ru: "неизвестная команда `{given}`" => "{choices}",
    }
    unknown_flag(given, hint) {
        en: "unknown option `{given}`" => "{hint}",
        ru: "неизвестный параметр `{given}`" => "{hint}",
    }
    dash_for_hyphen(given) {
        en: "`{given}` begins with a dash, not a hyphen"
            => "Word changes hyphens to dashes: type the option again, with - or --",
        ru: "`{given}` начинается с тире, а не с дефиса"
            => "Word заменяет дефисы на тире: наберите параметр заново, с - или --",
    }
    unquoted_unit(unit, flag, number) {
        en: "`{unit}` stands apart from its number"
            => "put both in quotes: {flag} \"{number} {unit}\"",
        ru: "`{unit}` стоит отдельно от своего числа"
            => "возьмите их вместе в кавычки: {flag} \"{number} {unit}\"",
    }
    stray(given, hint) {
        en: "unexpected argument `{given}`" => "a name with spaces needs quotes; {hint}",
        ru: "лишний аргумент `{given}`" => "имя с пробелами нужно взять в кавычки; {hint}",
    }
    missing(arguments, hint) {
        en: "the command also needs {arguments}" => "{hint}",
        ru: "в команде не хватает: {arguments}" => "{hint}",
    }
    repeated(flag) {
        en: "`{flag}` is given more than once" => "give it once",
        ru: "параметр `{flag}` указан несколько раз" => "укажите его один раз",
    }
    conflict(flag, others) {
        en: "`{flag}` cannot be used with `{others}`" => "leave one of them out",
        ru: "`{flag}` нельзя указывать вместе с `{others}`" => "уберите один из этих параметров",
    }
    no_value(flag, hint) {
        en: "`{flag}` needs a value" => "{hint}",
        ru: "для `{flag}` нужно значение" => "{hint}",
    }
    bad_value(value, flag, hint) {
        en: "`{value}` is not a valid value for `{flag}`" => "{hint}",
        ru: "значение `{value}` не подходит для `{flag}`" => "{hint}",
    }
    not_unicode() {
        en: "an argument is not valid Unicode" => "type it again, in a terminal set to UTF-8",
        ru: "один из аргументов записан не в Юникоде"
            => "наберите его заново в терминале с кодировкой UTF-8",
    }
    unreadable_line(hint) {
        en: "the arguments cannot be read" => "{hint}",
        ru: "не удалось разобрать аргументы" => "{hint}",
    }
}
