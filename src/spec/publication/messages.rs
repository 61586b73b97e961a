//! What is said of the parts of a publication.

use crate::message::problems;

problems! {
    in publication;
    one_language(key) {
        en: "`{key}` is given in only one of the languages" => "give both `ru` and `en`, or one text in quotes for both",
        ru: "`{key}` задан только на одном из языков" => "задайте и `ru`, и `en` либо один текст в кавычках для обоих",
    }
    empty_text() {
        en: "this part has neither a heading nor a text" => "give it one of them, or remove it",
        ru: "в этой части нет ни заголовка, ни текста" => "задайте одно из них или уберите эту часть",
    }
    not_a_letter(given) {
        en: "`{given}` is not the letter of an annex" => "give one letter, such as А; the words go in the heading",
        ru: "`{given}` — не буква приложения" => "укажите одну букву, например А, а слова перенесите в заголовок",
    }
    annex_twice(letter) {
        en: "annex {letter} has already begun" => "give the letter only to the first part of an annex: those that follow belong to it",
        ru: "приложение {letter} уже начато" => "укажите букву только у первой части приложения: следующие части входят в него",
    }
    kind_twice(kind) {
        en: "the document already has a part of kind `{kind}`" => "keep one of them",
        ru: "в документе уже есть часть вида `{kind}`" => "оставьте одну из них",
    }
    part_twice(part) {
        en: "the document already has the equations of `{part}`" => "list them once, so that each equation has one number",
        ru: "формулы раздела `{part}` в документе уже есть" => "укажите их один раз, чтобы у каждой формулы был один номер",
    }
    no_such_part(part) {
        en: "there are no equations of `{part}`: the fluid has none, or no table needs them" => "leave it out",
        ru: "формул раздела `{part}` нет: их нет у вещества или они не нужны ни одной таблице" => "уберите его из списка",
    }
    no_parts_left() {
        en: "no equations are left for this part" => "choose which of them each part holds, or remove this one",
        ru: "для этой части не осталось формул" => "укажите, какие формулы входят в каждую часть, или уберите эту",
    }
    id_without_number() {
        en: "this part has no number that a reference could print" => "give it a heading, or remove its name",
        ru: "у этой части нет номера, который можно привести в ссылке" => "дайте ей заголовок или уберите имя для ссылок",
    }
    id_twice(id) {
        en: "two parts are named `{id}`" => "give each a name of its own",
        ru: "две части названы `{id}`" => "дайте каждой свое имя",
    }
    number_twice(number) {
        en: "two tables have the number {number}" => "give another number, or none, and the program will count them",
        ru: "у двух таблиц один номер: {number}" => "укажите другой номер или не указывайте его, и программа пронумерует таблицы сама",
    }
    not_a_reference(text) {
        en: "`{text}` is not a reference" => "write one as {table:А.1}, with `table`, `equation`, `source`, `section`, `annex` or `symbol` before the colon; for a brace itself, type it twice",
        ru: "`{text}` — не ссылка" => "ссылку пишут так: {таблица:А.1}; перед двоеточием может стоять «таблица», «формула», «источник», «раздел», «приложение» или «обозначение»; чтобы получить саму скобку, удвойте ее",
    }
    no_such_table(name, choices) {
        en: "the document has no table `{name}`" => "{choices}",
        ru: "в документе нет таблицы `{name}`" => "{choices}",
    }
    no_such_section(name) {
        en: "the document has no section or annex named `{name}`" => "give that name as the `id` of its part",
        ru: "в документе нет раздела или приложения с именем `{name}`" => "задайте это имя нужной части в ключе `id`",
    }
    no_such_equation(name, choices) {
        en: "the document has no equation `{name}`" => "{choices}",
        ru: "в документе нет формулы `{name}`" => "{choices}",
    }
    no_equations(name) {
        en: "the text refers to the equation `{name}`, and the document has none" => "add a part of kind `equations`",
        ru: "текст ссылается на формулу `{name}`, а формул в документе нет" => "добавьте часть вида `equations`",
    }
    several_equations(name, names) {
        en: "several equations are named `{name}`" => "write one of these: {names}",
        ru: "имя `{name}` есть у нескольких формул" => "напишите одно из этих: {names}",
    }
    no_such_source(name, choices) {
        en: "there is no source `{name}`" => "add it under [sources]; {choices}",
        ru: "источника `{name}` нет" => "добавьте его в раздел [sources]; {choices}",
    }
    no_bibliography(name) {
        en: "the text cites `{name}`, and the document has no bibliography" => "add a part of kind `bibliography`",
        ru: "текст ссылается на источник `{name}`, а библиографии в документе нет" => "добавьте часть вида `bibliography`",
    }
    source_taken(name) {
        en: "the fluid file already has a source `{name}`" => "cite that one, or give this another name",
        ru: "источник `{name}` уже есть в файле вещества" => "сошлитесь на него или назовите этот иначе",
    }
    no_title_of_source(name) {
        en: "the source `{name}` has no `title`" => "give it, or write the whole description as one text in quotes",
        ru: "у источника `{name}` нет ключа `title`" => "задайте его или запишите все описание одним текстом в кавычках",
    }
}
