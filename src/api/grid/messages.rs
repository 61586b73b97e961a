//! What is said of writing a grid.

use crate::message::{messages, problems};

messages! {
    in writing;
    of_fluid(file, fault, remedy) { en: "{file}: {fault}; {remedy}", ru: "{file}: {fault}; {remedy}" }
    missing_character(character, code) {
        en: "the font has no character `{character}` (U+{code}); the PDF shows `?` in its place",
        ru: "в шрифте нет знака `{character}` (U+{code}); в PDF вместо него стоит `?`",
    }
}

problems! {
    in writing;
    not_for_documents(extension) {
        en: "a record cannot be written as {extension}" => "choose pdf, xlsx or docx",
        ru: "протокол нельзя записать в формате {extension}" => "выберите pdf, xlsx или docx",
    }
    no_table_for_csv() {
        en: "CSV holds tables of values, and the grid has none" => "add such a table, or choose another format",
        ru: "в CSV записывают таблицы значений, а в задании их нет" => "добавьте такую таблицу или выберите другой формат",
    }
    no_such_table(index, count) {
        en: "the grid has no table {index}" => "give a number below {count}",
        ru: "в задании нет таблицы {index}" => "укажите число меньше {count}",
    }
}
