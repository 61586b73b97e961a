//! What is said of files, names and dates.

use crate::message::{messages, problems};

messages! {
    in input;
    shorten_toml() {
        en: "write long axes as ranges, or put the states in a table of kind `points`",
        ru: "запишите длинные оси диапазонами или вынесите точки в таблицу вида `points`",
    }
    choices(choices) { en: "the choices are: {choices}", ru: "возможные значения: {choices}" }
    nearest_choice(nearest, choices) {
        en: "did you mean `{nearest}`? The choices are: {choices}",
        ru: "может быть, `{nearest}`? Возможные значения: {choices}",
    }
}

problems! {
    in input;
    unreadable(path, cause) {
        en: "cannot read {path}: {cause}" => "check the path, and that the file may be read",
        ru: "не удалось прочитать {path}: {cause}" => "проверьте путь и права на чтение файла",
    }
    not_a_file(path) {
        en: "{path} is not a file" => "give the path of a file",
        ru: "{path} — не файл" => "укажите путь к файлу",
    }
    too_large(path, mebibytes, remedy) {
        en: "{path} is larger than the limit of {mebibytes} MiB" => "{remedy}",
        ru: "размер файла {path} больше предела в {mebibytes} МиБ" => "{remedy}",
    }
    table_for_toml(path) {
        en: "{path} is a workbook or a table of data, not a TOML file"
            => "to check its values, run `thermotab check {path} --fluid ethanol`; to compute at \
                its states, name it in a grid's table of kind `points`",
        ru: "{path} — книга или таблица данных, а не файл TOML"
            => "чтобы проверить ее значения, выполните `thermotab check {path} --fluid ethanol`; \
                для расчета в ее точках укажите ее в задании, в таблице вида `points`",
    }
    document_for_toml(path) {
        en: "{path} is a workbook or a document, not a TOML file"
            => "save it as plain text, as Notepad does; `thermotab init` writes an example",
        ru: "{path} — книга или документ, а не файл TOML"
            => "сохраните его как простой текст, например в Блокноте; пример создает команда \
                `thermotab init`",
    }
    extension_left_out(name, found) {
        en: "there is no file `{name}`, but there is `{found}`" => "give the whole name: {found}",
        ru: "файла `{name}` нет, но есть `{found}`" => "укажите имя полностью: {found}",
    }
    extension_added(name, found, meant) {
        en: "there is no file `{name}`, but there is `{found}`"
            => "the editor added an extension, which Windows hides: rename the file to {meant}, \
                or give the name {found}",
        ru: "файла `{name}` нет, но есть `{found}`"
            => "редактор добавил расширение, которое Windows скрывает: переименуйте файл в \
                {meant} или укажите имя {found}",
    }
    unknown_choice(key, given, choices) {
        en: "unknown {key} `{given}`" => "{choices}",
        ru: "неизвестное значение `{given}` для `{key}`" => "{choices}",
    }
    unknown_fluid(name, choices) {
        en: "unknown fluid `{name}`" => "{choices}; or give the path of a .toml file",
        ru: "неизвестное вещество `{name}`" => "{choices}; можно указать и путь к файлу .toml",
    }
    unknown_grid(name, choices) {
        en: "unknown grid `{name}`"
            => "{choices}; or give the name of a fluid, or the path of a .toml file",
        ru: "неизвестное задание `{name}`"
            => "{choices}; можно указать и название вещества или путь к файлу .toml",
    }
    unknown_template(name, choices) {
        en: "unknown template `{name}`" => "{choices}; or give the path of a .toml file",
        ru: "неизвестный шаблон `{name}`" => "{choices}; можно указать и путь к файлу .toml",
    }
    damaged_text(encoding) {
        en: "the file is not valid {encoding} text" => "save it again as UTF-8",
        ru: "файл не читается как текст в кодировке {encoding}" => "сохраните его заново в UTF-8",
    }
    zero_byte(line) {
        en: "line {line} holds a zero byte, so the file is damaged or is not text"
            => "open it in Notepad, correct that line, and save it as UTF-8",
        ru: "в строке {line} есть нулевой байт: файл поврежден или это не текст"
            => "откройте его в Блокноте, исправьте эту строку и сохраните в UTF-8",
    }
    not_a_date(text) {
        en: "`{text}` is not a date" => "write \"2026-12-21\" or \"21.12.2026\"",
        ru: "`{text}` — не дата" => "напишите \"21.12.2026\" или \"2026-12-21\"",
    }
    not_an_epoch(text) {
        en: "SOURCE_DATE_EPOCH is `{text}`, which is not a time" => "give the seconds since 1970, or unset it",
        ru: "в SOURCE_DATE_EPOCH записано `{text}`, а это не время"
            => "укажите число секунд с 1970 года или удалите эту переменную",
    }
}
