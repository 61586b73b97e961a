//! The page's words for those messages of the library that speak of keys, flags or paths.

use crate::message::Voice;
use crate::{Language, Message};

pub(super) fn word(message: &Message, language: Language) -> String {
    let own_words = |id: &str| {
        let (_, english, russian) = OWN_WORDS.iter().find(|(own, ..)| *own == id)?;
        Some(if language == Language::Russian {
            *russian
        } else {
            *english
        })
    };
    message.worded(Voice {
        own_words: &own_words,
        ..Voice::document(language)
    })
}

/// A message's id, and its English and Russian words. They may use any of its blanks.
#[rustfmt::skip]
const OWN_WORDS: &[(&str, &str, &str)] = &[
    // Files and names
    ("input.unreadable", "cannot read {path}: this file has not been added", "файл {path} не добавлен"),
    ("input.unreadable.help", "add it under “Files”", "добавьте его в разделе «Файлы»"),
    ("input.extension_left_out.help", "choose {found} from the list", "выберите {found} из списка"),
    ("input.extension_added.help", "choose {found} from the list", "выберите {found} из списка"),
    ("input.shorten_toml", "no grid, template or fluid file is so large; choose another", "задание, шаблон и файл вещества не бывают такими большими; выберите другой файл"),
    ("input.table_for_toml", "{path} is a table of data", "{path} — таблица данных"),
    ("input.table_for_toml.help", "open it in “Check”, or in a table of the kind “States from a file”", "откройте ее на вкладке «Сличение» или в таблице вида «Состояния из файла»"),
    ("input.document_for_toml", "{path} is a workbook or a document", "{path} — книга или документ"),
    ("input.document_for_toml.help", "choose a grid, a template or a fluid file", "выберите задание, шаблон или файл вещества"),
    ("input.unknown_choice", "`{given}` is not among the choices", "значения `{given}` нет среди возможных"),
    ("input.unknown_choice.help", "choose one from the list", "выберите значение из списка"),
    ("input.unknown_fluid.help", "choose one from the list, or from a file", "выберите вещество из списка или из файла"),
    ("input.unknown_template.help", "choose one from the list, or from a file", "выберите шаблон из списка или из файла"),
    ("input.not_a_date.help", "write the day, the month and the year: 21.12.2026", "напишите день, месяц и год: 21.12.2026"),
    ("template.too_many_lines", "there are more than {limit} lines", "строк больше, чем {limit}"),

    // Numbers
    ("number.not_a_number.help", "write a number such as 2.5; separate several with semicolons", "напишите число, например 2,5; несколько значений разделяйте точкой с запятой"),
    ("range.and_celsius", "{limits}; if you meant degrees Celsius, type `{typed} °C`", "{limits}; если это градусы Цельсия, введите `{typed} °С`"),
    ("range.and_absolute", "{limits}; pressure is absolute", "{limits}; давление абсолютное"),
    ("range.and_unit", "{limits}; the number was read in {unit}, so for another unit type `{typed} {likely}`", "{limits}; число прочитано в {unit}, а для другой единицы введите `{typed} {likely}`"),
    ("toml.list_has_decimal_commas", "the file seems to have had decimal commas here", "похоже, в файле дроби здесь записаны с запятой"),
    ("toml.list_has_decimal_commas.help", "check the values, and type them again", "проверьте значения и введите их заново"),
    ("toml.text_too_large.help", "give long lists of values as ranges", "задайте длинные списки значений диапазонами"),
    ("toml.text_too_long", "the text is longer than the limit of {limit} characters", "текст длиннее предела в {limit} знаков"),
    ("toml.not_finite.help", "write a number such as 300 or 0.1", "напишите число, например 300 или 0,1"),
    ("toml.out_of_bounds", "{written} is not allowed here", "значение {written} здесь недопустимо"),
    ("toml.takes_number", "this must be a number", "здесь нужно число"),
    ("toml.takes_number.help", "for example: 10", "например: 10"),
    ("toml.takes_whole_number", "this must be a whole number", "здесь нужно целое число"),
    ("toml.takes_whole_number.help", "for example: 5", "например: 5"),

    // What an opened file holds, and the form cannot
    ("toml.unknown_key", "the file has an entry `{key}` that the program does not know", "в файле есть запись `{key}`, неизвестная программе"),
    ("toml.unknown_key.help", "remove it, and fill in the field that was meant", "удалите ее и заполните нужное поле"),
    ("toml.top_key_below_section", "the entry `{key}` of the file is out of its place", "запись `{key}` стоит в файле не на своем месте"),
    ("toml.top_key_below_section.help", "remove it, and fill in the field that was meant", "удалите ее и заполните нужное поле"),
    ("toml.takes_boolean.help", "remove this entry", "удалите эту запись"),
    ("toml.takes_text.help", "remove this entry", "удалите эту запись"),
    ("toml.takes_table.help", "remove this entry", "удалите эту запись"),

    // Tables
    ("grid.may_be_one_number", "the file has {written}, which is two numbers; if one was meant, type it again", "в файле записано {written}, то есть два числа; если нужно одно дробное, введите его заново"),
    ("grid.may_be_kilopascals", "101.325 is read in MPa; for normal pressure type `101.325 kPa`", "101,325 прочитано в МПа; для нормального давления введите `101,325 кПа`"),
    ("grid.or_two_numbers", "{help}; the file has {written}, which is two numbers", "{help}; в файле записано {written}, то есть два числа"),
    ("grid.or_anchor", "{choices}", "{choices}"),
    ("grid.no_fluid.help", "choose one from the list", "выберите вещество из списка"),
    ("grid.no_table.help", "add a table", "добавьте таблицу"),
    ("grid.too_many_columns.help", "take a larger step, or choose the kind “Isobars”", "увеличьте шаг или выберите вид «Изобары»"),
    ("grid.long_number.help", "put the words in its title", "перенесите слова в название таблицы"),
    ("grid.no_ranges.help", "choose another kind, and let it show uncertainties", "выберите другой вид таблицы и показ неопределенностей"),
    ("grid.logarithmic_ends.help", "give the ends in kelvins, or take a range with a step", "задайте концы в кельвинах или выберите диапазон с шагом"),
    ("grid.one_unit_in_range.help", "type the unit at both ends, or at neither", "укажите ее у обоих концов или ни у одного"),
    ("grid.zero_step.help", "give a step such as 10 or 0.5", "задайте шаг, например 10 или 0,5"),
    ("grid.negative_step", "a negative step never reaches the end of the range", "с отрицательным шагом до конца диапазона не дойти"),
    ("grid.several_sheets.help", "type the name of one in the field “Worksheet”", "впишите имя одного из них в поле «Лист»"),
    ("render.too_many_pages.help", "take fewer rows, or download XLSX", "сократите число строк или скачайте XLSX"),
    ("render.too_many_rows.help", "take larger steps, or download CSV", "увеличьте шаг или скачайте CSV"),
    ("render.too_long_for_word.help", "take fewer rows, or download XLSX", "сократите число строк или скачайте XLSX"),

    // Checks
    ("data.or_name_column", "write the unit in the head, or choose it above the column", "укажите единицу в заголовке или выберите ее над столбцом"),
    ("data.head_or_flag", "if every row has the same, type it in this field; otherwise say above a column that it is this", "если значение во всех строках одно, введите его в это поле; иначе выберите величину над нужным столбцом"),
    ("data.maybe_this_column", "if it is “{head}”, correct that head, or choose the quantity above the column", "если это «{head}», исправьте заголовок или выберите величину над столбцом"),
    ("data.no_table.help", "it needs a row of heads, such as `T, K` and `p, MPa`, and a row for each state; in a check, the quantities can be chosen above the columns", "нужна строка заголовков, например `T, К` и `p, МПа`, а под ней по строке на состояние; при сличении величины можно выбрать над столбцами"),
    ("data.two_columns.help", "delete the one that is not meant, or choose “Not used” above it", "удалите лишний или выберите над ним «Не используется»"),
    ("data.flag_and_column", "{name} is given both in this field and in the column `{head}`", "величина {name} задана и в этом поле, и в столбце `{head}`"),
    ("data.flag_and_column.help", "clear the field", "очистите поле"),
    ("data.lost_letters.help", "choose the quantity above column {column}, or check the workbook itself", "выберите величину над столбцом {column} или проверьте саму книгу"),
    ("data.no_such_column.help", "remove its correction from the list", "уберите его из списка исправлений"),
    ("data.other_heads", "the earlier settings were not made for a table with these heads: {heads}", "прежние настройки сделаны не для таблицы с такими заголовками: {heads}"),
    ("data.other_heads.help", "see how the columns are read, and correct them anew", "посмотрите, как прочитаны столбцы, и исправьте их заново"),
    ("data.unknown_name.help", "choose a quantity from the list", "выберите величину из списка"),
    ("check.no_values.help", "add a column of a property with its unit, such as `Density, kg/m³`, or choose the quantity above a column", "добавьте столбец свойства с единицей, например `Плотность, кг/м³`, или выберите величину над столбцом"),
    ("check_options.not_a_tolerance.help", "give a percentage from 0 to 100: 0.5; for one property: ρ=0.05", "укажите проценты от 0 до 100: 0,5; для одного свойства: ρ=0,05"),
];

#[cfg(test)]
mod tests {
    use super::OWN_WORDS;

    const SOURCES: [&str; 13] = [
        include_str!("messages.rs"),
        include_str!("../../api/check/options.rs"),
        include_str!("../../api/point.rs"),
        include_str!("../../compare/check/messages.rs"),
        include_str!("../../document/messages.rs"),
        include_str!("../../fluid/range/messages.rs"),
        include_str!("../../input/data/messages.rs"),
        include_str!("../../input/messages.rs"),
        include_str!("../../input/number/messages.rs"),
        include_str!("../../input/tree/messages.rs"),
        include_str!("../../render/mod.rs"),
        include_str!("../../spec/messages.rs"),
        include_str!("../../spec/template/messages.rs"),
    ];

    /// The terminal's own, those that the form cannot cause, and those of files that only an editor can mend.
    const NEVER_BESIDE_A_FIELD: &str = "cannot_listen if_so flag_for_sheet flag_for_column flag_for_unit flag_for_property \
        flag_for_phase flag_for_label not_a_column not_a_filter no_pair not_a_file unknown_grid template_for_grid missing \
        range_example incomplete_anchor only_at_saturation one_saturation_axis saturation_rows_need_both no_ends \
        step_or_count logarithmic_step quote_this latin_keys general_syntax expected_words expected_table \
        compare_with_built_in missing_key one_digit_rule";

    /// Each message's id and its source text.
    fn declarations() -> Vec<(String, String)> {
        let (mut all, mut area) = (Vec::<(String, String)>::new(), None);
        for line in SOURCES.iter().flat_map(|source| source.lines()) {
            let head = line
                .strip_prefix("    ")
                .filter(|rest| rest.starts_with(char::is_alphabetic));
            if let Some(name) = line.strip_prefix("    in ") {
                area = name.strip_suffix(';');
            } else if line == "}" {
                area = None;
            } else if let (Some(area), Some((name, _))) =
                (area, head.and_then(|head| head.split_once('(')))
            {
                all.push((format!("{area}.{name}"), line.to_owned()));
            } else if let (Some(_), Some((_, text))) = (area, all.last_mut()) {
                text.push_str(line);
            }
        }
        all
    }

    fn speaks_of_code(text: &str) -> bool {
        let keys = [
            "from",
            "to",
            "step",
            "title",
            "kind",
            "temperatures",
            "isobars",
            "show",
        ];
        [
            "--",
            "`thermotab ",
            " = \\\"",
            "} = t",
            "[units]",
            "the path",
            "rho",
        ]
        .iter()
        .any(|code| text.contains(code))
            || keys.iter().any(|key| text.contains(&format!("`{key}")))
    }

    #[test]
    fn no_message_beside_a_field_speaks_of_keys_flags_or_paths() {
        let is_reworded = |id: &str| {
            OWN_WORDS
                .iter()
                .any(|(own, ..)| own.trim_end_matches(".help") == id)
        };
        let is_never_shown = |id: &str| {
            NEVER_BESIDE_A_FIELD
                .split(' ')
                .any(|name| id.ends_with(&format!(".{name}")))
        };
        let mut left = declarations();
        left.retain(|(id, text)| speaks_of_code(text) && !is_reworded(id) && !is_never_shown(id));
        assert!(left.is_empty(), "{left:#?}");
    }

    #[test]
    fn every_rewording_has_its_message_and_only_its_blanks() {
        let declarations = declarations();
        for (id, english, russian) in OWN_WORDS {
            let declared = declarations
                .iter()
                .find(|(own, _)| own == id.trim_end_matches(".help"));
            let (_, source) = declared.unwrap_or_else(|| panic!("{id} is no message"));
            for text in [english, russian] {
                assert!(!speaks_of_code(text), "{text}");
                for (blank, _) in text
                    .split('{')
                    .skip(1)
                    .filter_map(|rest| rest.split_once('}'))
                {
                    assert!(source.contains(&format!("{{{blank}}}")), "{id}: {blank}");
                }
            }
        }
    }
}
