//! What is said of a grid file.

use crate::message::{messages, problems};

messages! {
    in grid;
    may_be_one_number(line, written) {
        en: "line {line}: {written} is read as two numbers; one number with a fraction is written with a point",
        ru: "строка {line}: {written} прочитано как два числа; одно дробное число пишется с точкой",
    }
    may_be_kilopascals(line) {
        en: "line {line}: 101.325 is read in MPa; for normal pressure write \"101.325 kPa\"",
        ru: "строка {line}: 101.325 прочитано в МПа; для нормального давления напишите \"101,325 кПа\"",
    }
    or_two_numbers(help, written) {
        en: "{help}; {written} is two numbers, and one number with a fraction is written with a point",
        ru: "{help}; {written} — это два числа, а одно дробное число пишется с точкой",
    }
    or_anchor(choices) { en: "{choices}, or \"T; h; s\" of the saturated liquid", ru: "{choices} либо \"T; h; s\" насыщенной жидкости" }
    range_example() {
        en: "for example: { from = 200, to = 650, step = 50 } or { from = 1, to = 100, count = 9 }",
        ru: "например: { from = 200, to = 650, step = 50 } или { from = 1, to = 100, count = 9 }",
    }
}

problems! {
    in grid;
    template_for_grid(file) {
        en: "{file} is a template, not a grid" => "name a grid, and give the template by its flag: --template {file}",
        ru: "{file} — шаблон, а не задание" => "укажите задание, а шаблон передайте параметром: --template {file}",
    }
    no_fluid() {
        en: "the grid names no fluid" => "add, above any [section], a line such as: fluid = \"ethanol\"",
        ru: "в задании не указано вещество" => "добавьте выше всех разделов строку вида: fluid = \"этанол\"",
    }
    no_table() {
        en: "the grid has no table" => "add a [[table]] with a `kind` and its axes; `thermotab init` writes an example",
        ru: "в задании нет ни одной таблицы" => "добавьте раздел [[table]] с ключом `kind` и осями; пример создает команда `thermotab init`",
    }
    too_many_tables(limit) {
        en: "the grid has more than the limit of {limit} tables" => "split it into several grids",
        ru: "таблиц в задании больше предела в {limit}" => "разделите его на несколько заданий",
    }
    too_many_values(count, limit) {
        en: "the grid has {count} values on its axes, and the limit is {limit}" => "take larger steps, or split it into several grids",
        ru: "число значений на осях задания — {count}, а предел — {limit}" => "увеличьте шаг или разделите задание на несколько",
    }
    too_many_states(count, limit) {
        en: "the grid has {count} states, and the limit is {limit}" => "take larger steps, or split it into several grids",
        ru: "число состояний в задании — {count}, а предел — {limit}" => "увеличьте шаг или разделите задание на несколько",
    }
    too_long_a_lookup(count, limit) {
        en: "one block of the table would have {count} cells, and the limit is {limit}" => "give each value once, in order",
        ru: "число ячеек в одном блоке таблицы составило бы {count}, а предел — {limit}" => "задайте каждое значение один раз и по порядку",
    }
    too_many_columns(count, limit) {
        en: "the table has {count} columns, and the limit is {limit}" => "take a larger step, or use the kind `isobars`",
        ru: "число граф в таблице — {count}, а предел — {limit}" => "увеличьте шаг или выберите вид `isobars`",
    }
    missing(key, example) {
        en: "`{key}` is missing" => "add a line such as: {key} = {example}",
        ru: "не хватает ключа `{key}`" => "добавьте строку вида: {key} = {example}",
    }
    empty(key) {
        en: "`{key}` is empty" => "give at least one value, or leave the key out",
        ru: "список `{key}` пуст" => "задайте хотя бы одно значение или уберите этот ключ",
    }
    foreign_key(kind, key, choices) {
        en: "a table of kind `{kind}` takes no `{key}`" => "{choices}",
        ru: "в таблице вида `{kind}` не бывает ключа `{key}`" => "{choices}",
    }
    idle_uncertainty(input, fluid) {
        en: "an uncertainty of {input} is counted only for a solution whose state that input fixes, which is not so here for {fluid}"
            => "remove it",
        ru: "неопределенность величины {input} учитывается только для раствора, состояние которого ею задано; здесь для вещества «{fluid}» это не так"
            => "уберите ее",
    }
    no_measure_axis(keys) {
        en: "this table gives no composition" => "add one of: {keys}",
        ru: "в таблице не задан состав" => "добавьте один из ключей: {keys}",
    }
    rival_axes(first, second) {
        en: "a table runs along one axis, and this has both `{first}` and `{second}`" => "keep one of them, or make two tables",
        ru: "у таблицы одна переменная ось, а здесь заданы и `{first}`, и `{second}`" => "оставьте одну или сделайте две таблицы",
    }
    unused_axis(key) {
        en: "this table takes no `{key}`" => "remove it",
        ru: "в этой таблице ключ `{key}` не используется" => "уберите его",
    }
    saturation_rows_need_both() {
        en: "`saturation_rows` is for tables of temperatures and pressures" => "remove it; along another axis the two-phase states are shown anyway",
        ru: "`saturation_rows` относится к таблицам по температуре и давлению" => "уберите этот ключ: по другим осям двухфазные состояния выводятся и так",
    }
    one_saturation_axis() {
        en: "a saturation table needs exactly one of `temperatures` and `pressures`" => "on that line each fixes the other",
        ru: "в таблице насыщения нужен ровно один из ключей `temperatures` и `pressures`" => "на этой линии одна величина определяет другую",
    }
    long_number(limit) {
        en: "a table's number is longer than {limit} characters" => "put the words in `title`",
        ru: "номер таблицы длиннее {limit} знаков" => "перенесите слова в `title`",
    }
    no_ranges() {
        en: "this fluid states no ranges of uncertainty" => "use `show = \"uncertainties\"` in a table of another kind",
        ru: "для этого вещества диапазоны неопределенности не указаны" => "задайте `show = \"uncertainties\"` в таблице другого вида",
    }
    argument_as_property(name) {
        en: "`{name}` is an argument" => "leave it out: T and p are always given",
        ru: "`{name}` — аргумент" => "уберите его: T и p выводятся всегда",
    }
    only_at_saturation(name) {
        en: "`{name}` exists only at saturation" => "ask for it in a table of kind `saturation`, or give only T or only p",
        ru: "свойство `{name}` определено только на линии насыщения" => "запросите его в таблице вида `saturation` либо задайте только T или только p",
    }
    unknown_property(name, choices) { en: "unknown property `{name}`" => "{choices}", ru: "неизвестное свойство `{name}`" => "{choices}" }
    listed_twice(name) { en: "`{name}` is listed twice" => "list it once", ru: "свойство `{name}` указано дважды" => "укажите его один раз" }
    foreign_chart(choices) {
        en: "a chart must be of one of the table's properties" => "{choices}",
        ru: "график строится только для свойства из этой таблицы" => "{choices}",
    }
    no_ends(example) { en: "a range needs `from` and `to`" => "{example}", ru: "диапазону нужны `from` и `to`" => "{example}" }
    step_or_count(example) {
        en: "a range needs exactly one of `step` and `count`" => "{example}",
        ru: "диапазону нужен ровно один из ключей `step` и `count`" => "{example}",
    }
    logarithmic_step(example) {
        en: "logarithmic spacing takes `count`, not `step`" => "{example}",
        ru: "для логарифмической шкалы задают `count`, а не `step`" => "{example}",
    }
    logarithmic_ends() {
        en: "logarithmic spacing needs both ends above zero" => "give the ends in K, or use a `step`",
        ru: "для логарифмической шкалы оба конца должны быть больше нуля" => "задайте концы в кельвинах или используйте `step`",
    }
    one_unit_in_range() {
        en: "only one end of this range has a unit" => "give the unit at both ends, or set it under [units]",
        ru: "единица указана только у одного конца диапазона" => "укажите ее у обоих концов или в разделе [units]",
    }
    zero_step() { en: "the step is zero" => "give a step such as 10 or 0.5", ru: "шаг равен нулю" => "задайте шаг, например 10 или 0.5" }
    negative_step() {
        en: "a negative step never reaches `to`" => "make the step positive, or swap the ends",
        ru: "с отрицательным шагом до `to` не дойти" => "сделайте шаг положительным или поменяйте концы местами",
    }
    small_step(limit) {
        en: "this step gives more than the limit of {limit} values" => "take a larger step",
        ru: "с таким шагом число значений больше предела в {limit}" => "увеличьте шаг",
    }
    incomplete_anchor() {
        en: "a reference state needs `temperature`, `h` and `s`" => "for example: { temperature = \"0 °C\", h = 200, s = 1 }",
        ru: "для начала отсчета нужны `temperature`, `h` и `s`" => "например: { temperature = \"0 °C\", h = 200, s = 1 }",
    }
    large_origin() {
        en: "this value is too large" => "give at most 1000000, in kJ/kg or kJ/(kg K)",
        ru: "это значение слишком велико" => "задайте не больше 1000000, в кДж/кг или кДж/(кг·К)",
    }
    not_an_uncertainty(value, unit, limit) {
        en: "{value} {unit} cannot be the uncertainty of an argument" => "give a number from 0 to {limit} {unit}",
        ru: "{value} {unit} не может быть неопределенностью аргумента" => "задайте число от 0 до {limit} {unit}",
    }
    several_sheets(file, sheets, first) {
        en: "several sheets of {file} hold states: {sheets}" => "choose one: sheet = \"{first}\"",
        ru: "состояния заданы на нескольких листах файла {file}: {sheets}" => "выберите один: sheet = \"{first}\"",
    }
    no_state_in_row() {
        en: "this row has no T or no p, and so fixes no state" => "fill it in, or delete the row",
        ru: "в этой строке нет T или p, и состояние не определено" => "заполните или удалите ее",
    }
    unread_states(cells, reason) {
        en: "the numbers in {cells} could not be read as states: {reason}" => "head every table with T and p, or remove those numbers",
        ru: "числа в ячейках {cells} не удалось прочитать как состояния: {reason}" => "дайте каждой таблице заголовки T и p или удалите эти числа",
    }
    no_states(file) {
        en: "{file} holds no state" => "under the heads, add a row for each state",
        ru: "в файле {file} нет ни одного состояния" => "добавьте под заголовками по строке на каждое состояние",
    }
}
