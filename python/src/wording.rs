//! The language of messages, and Python's words for those that speak of flags.

use thermotab::front::{self, Worded};
use thermotab::{Language, Problem};

/// The id of a message, then its words in English and in Russian. They may use any of its blanks.
#[rustfmt::skip]
const OWN_WORDS: &[[&str; 3]] = &[
    ["check.no_values.help",
        "add a column of a property with its unit, such as `rho, kg/m3`; or name a column: columns={3: 'rho:kg/m3'}",
        "добавьте столбец свойства с единицей, например `rho, кг/м3`, или назовите столбец: columns={3: 'rho:kg/m3'}"],
    ["cli.internal_fault.help",
        "no file was replaced; please report this, with the call and its files",
        "ни один файл не заменен; сообщите об этом разработчикам, приложив вызов и файлы"],
    ["data.flag_and_column",
        "{name} is given both by an argument and by `{head}`",
        "величина {name} задана и аргументом, и столбцом `{head}`"],
    ["data.flag_and_column.help", "drop the argument", "уберите аргумент"],
    ["data.head_or_flag",
        "head a column as in `{example}`; or, if it was the same in every row, give it as the argument T or p",
        "озаглавьте столбец так: `{example}`; если значение во всех строках одно, задайте его аргументом T или p"],
    ["data.lost_letters.help",
        "check the workbook itself, or save it as \"CSV UTF-8\"; or name the column: columns={'{column}': 'NAME:UNIT'}",
        "проверьте саму книгу или сохраните ее как «CSV UTF-8»; либо назовите столбец: columns={'{column}': 'ИМЯ:ЕДИНИЦА'}"],
    ["data.maybe_this_column",
        "if it is «{head}», head it so, or say so: columns={'{column}': '{name}'}",
        "если это «{head}», исправьте заголовок или назовите столбец: columns={'{column}': '{name}'}"],
    ["data.no_table.help",
        "the table needs a row of heads, such as `T, K` and `p, MPa`, and under it a row for each state; with no heads, name each column: columns={1: 'T:K'}",
        "нужна строка заголовков, например `T, К` и `p, МПа`, а под ней по строке на каждое состояние; если заголовков нет, назовите каждый столбец: columns={1: 'T:K'}"],
    ["data.or_name_column",
        "write the unit in the head, or give it: columns={'{column}': '{name}:UNIT'}",
        "укажите единицу в заголовке или задайте ее: columns={'{column}': '{name}:ЕДИНИЦА'}"],
    ["data.other_heads.help",
        "check the file without `mapping`, and see how it is read; the command `thermotab check` saves a new one",
        "проверьте файл без `mapping` и посмотрите, как он прочитан; новые настройки сохраняет команда `thermotab check`"],
    ["data.two_columns.help",
        "delete the one that is not meant, or leave it out by its number, as in ignore='{column}'",
        "удалите лишний или исключите его по номеру, например ignore='{column}'"],
    ["grid.only_at_saturation.help",
        "ask for it at saturation: with Fluid.saturation, or in a table of kind = 'saturation'",
        "запросите его на линии насыщения: через Fluid.saturation или в таблице с kind = 'saturation'"],
    ["grid.template_for_grid.help",
        "name a grid, and give the template as an argument: template='{file}'",
        "укажите задание, а шаблон передайте аргументом: template='{file}'"],
    ["input.table_for_toml.help",
        "to check its values, give it to thermotab.check; to compute at its states, give it to thermotab.build with a fluid",
        "чтобы проверить ее значения, передайте ее в thermotab.check; чтобы рассчитать ее состояния — в thermotab.build вместе с веществом"],
    ["mapping.other_version.help",
        "use the release that saved it, or save a new one with the command `thermotab check`",
        "используйте выпуск, в котором они сохранены, или сохраните новые командой `thermotab check`"],
    ["render.too_long_for_word.help",
        "take larger steps, or write XLSX instead: formats='xlsx'",
        "увеличьте шаг или выберите XLSX: formats='xlsx'"],
    ["render.too_many_pages.help",
        "take larger steps, or leave the PDF out: formats=['xlsx', 'csv']",
        "увеличьте шаг или откажитесь от PDF: formats=['xlsx', 'csv']"],
    ["render.too_many_rows.help",
        "take larger steps, or write CSV instead: formats='csv'",
        "увеличьте шаг или выберите CSV: formats='csv'"],
];

/// That of `THERMOTAB_LANG`. What a program reads must not change with the locale, so the default is English.
pub fn language() -> Language {
    let code = std::env::var("THERMOTAB_LANG").unwrap_or_default();
    Language::from_code(&code).unwrap_or(Language::English)
}

pub fn word(problem: &Problem) -> Worded {
    let language = language();
    let own_words = |id: &str| {
        let [_, english, russian] = OWN_WORDS.iter().find(|[own, ..]| *own == id)?;
        Some(if language == Language::Russian {
            *russian
        } else {
            *english
        })
    };
    front::word(problem, language, &own_words)
}
