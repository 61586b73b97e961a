//! The page's words for those messages of the library that speak of keys, flags or paths.

use crate::message::{Voice, Wording, words};
use crate::{Language, Message};

pub(super) fn word(message: &Message, language: Language) -> String {
    let own_words = |id: &str| Wording::find(OWN_WORDS, id, language);
    message.worded(Voice {
        own_words: &own_words,
        ..Voice::document(language)
    })
}

words! {
    /// By the id of a message. They may use any of its blanks.
    const OWN_WORDS;
    // Files and names
    "input.unreadable" { en: "cannot read {path}: this file has not been added", ru: "файл {path} не добавлен" }
    "input.unreadable.help" { en: "add it under “Files”", ru: "добавьте его в разделе «Файлы»" }
    "input.extension_left_out.help" { en: "choose {found} from the list", ru: "выберите {found} из списка" }
    "input.extension_added.help" { en: "choose {found} from the list", ru: "выберите {found} из списка" }
    "input.shorten_toml" { en: "no grid, template or fluid file is so large; choose another", ru: "задание, шаблон и файл вещества не бывают такими большими; выберите другой файл" }
    "input.table_for_toml" { en: "{path} is a table of data", ru: "{path} — таблица данных" }
    "input.table_for_toml.help" { en: "open it in “Check”, or in a table of the kind “States from a file”", ru: "откройте ее на вкладке «Сличение» или в таблице вида «Состояния из файла»" }
    "input.document_for_toml" { en: "{path} is a workbook or a document", ru: "{path} — книга или документ" }
    "input.document_for_toml.help" { en: "choose a grid, a template or a fluid file", ru: "выберите задание, шаблон или файл вещества" }
    "input.unknown_choice" { en: "`{given}` is not among the choices", ru: "значения `{given}` нет среди возможных" }
    "input.unknown_choice.help" { en: "choose one from the list", ru: "выберите значение из списка" }
    "input.unknown_fluid.help" { en: "choose one from the list, or from a file", ru: "выберите вещество из списка или из файла" }
    "input.unknown_template.help" { en: "choose one from the list, or from a file", ru: "выберите шаблон из списка или из файла" }
    "input.not_a_date.help" { en: "write the day, the month and the year: 21.12.2026", ru: "напишите день, месяц и год: 21.12.2026" }
    "template.too_many_lines" { en: "there are more than {limit} lines", ru: "строк больше, чем {limit}" }

    // Numbers
    "number.not_a_number.help" { en: "write a number such as 2.5; separate several with semicolons", ru: "напишите число, например 2,5; несколько значений разделяйте точкой с запятой" }
    "range.and_celsius" { en: "{limits}; if you meant degrees Celsius, type `{typed} °C`", ru: "{limits}; если это градусы Цельсия, введите `{typed} °С`" }
    "range.and_absolute" { en: "{limits}; pressure is absolute", ru: "{limits}; давление абсолютное" }
    "range.and_unit" { en: "{limits}; the number was read in {unit}, so for another unit type `{typed} {likely}`", ru: "{limits}; число прочитано в {unit}, а для другой единицы введите `{typed} {likely}`" }
    "toml.list_has_decimal_commas" { en: "the file seems to have had decimal commas here", ru: "похоже, в файле дроби здесь записаны с запятой" }
    "toml.list_has_decimal_commas.help" { en: "check the values, and type them again", ru: "проверьте значения и введите их заново" }
    "toml.text_too_large.help" { en: "give long lists of values as ranges", ru: "задайте длинные списки значений диапазонами" }
    "toml.text_too_long" { en: "the text is longer than the limit of {limit} characters", ru: "текст длиннее предела в {limit} знаков" }
    "toml.not_finite.help" { en: "write a number such as 300 or 0.1", ru: "напишите число, например 300 или 0,1" }
    "toml.out_of_bounds" { en: "{written} is not allowed here", ru: "значение {written} здесь недопустимо" }
    "toml.takes_number" { en: "this must be a number", ru: "здесь нужно число" }
    "toml.takes_number.help" { en: "for example: 10", ru: "например: 10" }
    "toml.takes_whole_number" { en: "this must be a whole number", ru: "здесь нужно целое число" }
    "toml.takes_whole_number.help" { en: "for example: 5", ru: "например: 5" }

    // What an opened file holds, and the form cannot
    "toml.unknown_key" { en: "the file has an entry `{key}` that the program does not know", ru: "в файле есть запись `{key}`, неизвестная программе" }
    "toml.unknown_key.help" { en: "remove it, and fill in the field that was meant", ru: "удалите ее и заполните нужное поле" }
    "toml.top_key_below_section" { en: "the entry `{key}` of the file is out of its place", ru: "запись `{key}` стоит в файле не на своем месте" }
    "toml.top_key_below_section.help" { en: "remove it, and fill in the field that was meant", ru: "удалите ее и заполните нужное поле" }
    "toml.takes_boolean.help" { en: "remove this entry", ru: "удалите эту запись" }
    "toml.takes_text.help" { en: "remove this entry", ru: "удалите эту запись" }
    "toml.takes_table.help" { en: "remove this entry", ru: "удалите эту запись" }

    // Tables
    "grid.may_be_one_number" { en: "the file has {written}, which is two numbers; if one was meant, type it again", ru: "в файле записано {written}, то есть два числа; если нужно одно дробное, введите его заново" }
    "grid.may_be_kilopascals" { en: "101.325 is read in MPa; for normal pressure type `101.325 kPa`", ru: "101,325 прочитано в МПа; для нормального давления введите `101,325 кПа`" }
    "grid.or_two_numbers" { en: "{help}; the file has {written}, which is two numbers", ru: "{help}; в файле записано {written}, то есть два числа" }
    "grid.or_anchor" { en: "{choices}", ru: "{choices}" }
    "grid.no_fluid.help" { en: "choose one from the list", ru: "выберите вещество из списка" }
    "grid.no_table.help" { en: "add a table", ru: "добавьте таблицу" }
    "grid.too_many_columns.help" { en: "take a larger step, or choose the kind “Isobars”", ru: "увеличьте шаг или выберите вид «Изобары»" }
    "grid.long_number.help" { en: "put the words in its title", ru: "перенесите слова в название таблицы" }
    "grid.no_ranges.help" { en: "choose another kind, and let it show uncertainties", ru: "выберите другой вид таблицы и показ неопределенностей" }
    "grid.logarithmic_ends.help" { en: "give the ends in kelvins, or take a range with a step", ru: "задайте концы в кельвинах или выберите диапазон с шагом" }
    "grid.one_unit_in_range.help" { en: "type the unit at both ends, or at neither", ru: "укажите ее у обоих концов или ни у одного" }
    "grid.zero_step.help" { en: "give a step such as 10 or 0.5", ru: "задайте шаг, например 10 или 0,5" }
    "grid.negative_step" { en: "a negative step never reaches the end of the range", ru: "с отрицательным шагом до конца диапазона не дойти" }
    "grid.several_sheets.help" { en: "type the name of one in the field “Worksheet”", ru: "впишите имя одного из них в поле «Лист»" }
    "render.too_many_pages.help" { en: "take fewer rows, or download XLSX", ru: "сократите число строк или скачайте XLSX" }
    "render.too_many_rows.help" { en: "take larger steps, or download CSV", ru: "увеличьте шаг или скачайте CSV" }
    "render.too_long_for_word.help" { en: "take fewer rows, or download XLSX", ru: "сократите число строк или скачайте XLSX" }

    // Publications
    "publication.no_such_section.help" { en: "type that name in the field “Name for references” of its part", ru: "впишите это имя в поле «Имя для ссылок» нужной части" }
    "publication.no_equations.help" { en: "add a part of the kind “Equations”", ru: "добавьте часть вида «Формулы»" }
    "publication.no_bibliography.help" { en: "add a part of the kind “Bibliography”", ru: "добавьте часть вида «Библиография»" }
    "publication.no_title_of_source" { en: "the source `{name}` of the opened file has no title", ru: "у источника `{name}` в открытом файле нет заглавия" }

    // Checks
    "data.no_composition.help" { en: "type here the one that every row has, or add a column such as “Strength, % vol” or “Relative humidity, %”", ru: "введите здесь состав, общий для всех строк, или добавьте столбец, например «Крепость, % об.» или «Относительная влажность, %»" }
    "data.or_name_column" { en: "write the unit in the head, or choose it above the column", ru: "укажите единицу в заголовке или выберите ее над столбцом" }
    "data.head_or_flag" { en: "if every row has the same, type it in this field; otherwise say above a column that it is this", ru: "если значение во всех строках одно, введите его в это поле; иначе выберите величину над нужным столбцом" }
    "data.maybe_this_column" { en: "if it is “{head}”, correct that head, or choose the quantity above the column", ru: "если это «{head}», исправьте заголовок или выберите величину над столбцом" }
    "data.no_table.help" { en: "it needs a row of heads, such as `T, K` and `p, MPa`, and a row for each state; in a check, the quantities can be chosen above the columns", ru: "нужна строка заголовков, например `T, К` и `p, МПа`, а под ней по строке на состояние; при сличении величины можно выбрать над столбцами" }
    "data.two_columns.help" { en: "delete the one that is not meant, or choose “Not used” above it", ru: "удалите лишний или выберите над ним «Не используется»" }
    "data.flag_and_column" { en: "{name} is given both in this field and in the column `{head}`", ru: "величина {name} задана и в этом поле, и в столбце `{head}`" }
    "data.flag_and_column.help" { en: "clear the field", ru: "очистите поле" }
    "data.lost_letters.help" { en: "choose the quantity above column {column}, or check the workbook itself", ru: "выберите величину над столбцом {column} или проверьте саму книгу" }
    "data.no_such_column.help" { en: "remove its correction from the list", ru: "уберите его из списка исправлений" }
    "data.other_heads" { en: "the earlier settings were not made for a table with these heads: {heads}", ru: "прежние настройки сделаны не для таблицы с такими заголовками: {heads}" }
    "data.other_heads.help" { en: "see how the columns are read, and correct them anew", ru: "посмотрите, как прочитаны столбцы, и исправьте их заново" }
    "data.unknown_name.help" { en: "choose a quantity from the list", ru: "выберите величину из списка" }
    "check.no_values.help" { en: "add a column of a property with its unit, such as `Density, kg/m³`, or choose the quantity above a column", ru: "добавьте столбец свойства с единицей, например `Плотность, кг/м³`, или выберите величину над столбцом" }
    "check_options.not_a_tolerance.help" { en: "give a percentage from 0 to 100, or a number with its unit: 0.5; for one property: ρ=0.4 kg/m³", ru: "укажите проценты от 0 до 100 или число с единицей: 0,5; для одного свойства: ρ=0,4 кг/м³" }
    "check_options.not_a_limit.help" { en: "give a percentage or a number with its unit, above zero: 0.005 % or 0.05 kg/m³; for one property: ρ=0.005 %", ru: "укажите проценты или число с единицей, больше нуля: 0,005 % или 0,05 кг/м³; для одного свойства: ρ=0,005 %" }
}

#[cfg(test)]
mod tests {
    use super::OWN_WORDS;
    use crate::front::declarations::declarations;

    /// The terminal's own, those that the form cannot cause, and those of files that only an editor can mend.
    const NEVER_BESIDE_A_FIELD: &str = "cannot_listen other_version if_so flag_for_sheet flag_for_column flag_for_unit flag_for_property \
        flag_for_phase flag_for_label flag_for_limit not_a_column not_a_filter no_pair not_a_file unknown_grid template_for_grid missing \
        range_example incomplete_anchor only_at_saturation one_saturation_axis saturation_rows_need_both no_ends \
        step_or_count logarithmic_step quote_this latin_keys general_syntax expected_words expected_table \
        compare_with_built_in missing_key one_digit_rule";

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
                .any(|own| own.id.trim_end_matches(".help") == id)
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
        crate::message::catalogue::assert_translated(OWN_WORDS);
        for crate::message::Wording {
            id,
            english,
            russian,
            ..
        } in OWN_WORDS
        {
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
