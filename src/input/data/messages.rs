//! What is said of a user's table.

use crate::message::{messages, problems};

messages! {
    in data;
    split_the_table() { en: "split the table into several files", ru: "разделите таблицу на несколько файлов" }
    column_is(column, head, meaning) { en: "column {column}{head} is {meaning}", ru: "столбец {column}{head} — {meaning}" }
    row_is(row, head, meaning) { en: "row {row}{head} is {meaning}", ru: "строка {row}{head} — {meaning}" }
    in_unit(name, unit) { en: "{name} in {unit}", ru: "{name} в {unit}" }
    in_default_unit(name, unit) {
        en: "{name} in {unit} (the head names no unit)",
        ru: "{name} в {unit} (единица в заголовке не указана)",
    }
    in_no_unit(name) { en: "{name} (the head names no unit)", ru: "{name} (единица в заголовке не указана)" }
    of_liquid(symbol) { en: "{symbol} of the liquid", ru: "{symbol} жидкости" }
    of_vapour(symbol) { en: "{symbol} of the vapour", ru: "{symbol} пара" }
    uncertainty_of(symbol) { en: "the uncertainty of {symbol}", ru: "неопределенность {symbol}" }
    limit_of(symbol) { en: "the limit of permissible error of {symbol}", ru: "предел допускаемой погрешности {symbol}" }
    the_phase() { en: "the phase", ru: "фаза" }
    with_coverage(meaning, factor) {
        en: "{meaning}, with k = {factor}; it is converted to k = 2",
        ru: "{meaning} при k = {factor}; пересчитана к k = 2",
    }
    unknown_coverage() {
        en: "an uncertainty that widens no allowance: its coverage cannot be converted to k = 2",
        ru: "неопределенность, не расширяющая допуск: ее нельзя пересчитать к k = 2",
    }
    unused_uncertainty() {
        en: "an uncertainty that widens no allowance: its unit or its quantity is not clear",
        ru: "неопределенность, не расширяющая допуск: неясно, чья она или в какой единице",
    }
    not_used(reason) { en: "not used: {reason}", ru: "не используется: {reason}" }
    composition_from(number) {
        en: "column {number} is taken to fix the composition, and is not judged",
        ru: "столбец {number} принят за исходную величину, задающую состав, и не оценивается",
    }
    in_every_row(name, value, unit) { en: "{name} is {value} {unit} in every row", ru: "{name} = {value} {unit} во всех строках" }
    from_heading(name, value, unit, line) {
        en: "{name} is {value} {unit}, as line {line} states",
        ru: "{name} = {value} {unit}, как указано в строке {line}",
    }
    from_sheet_name(name, value, unit) {
        en: "{name} is {value} {unit}, as the name of the sheet states",
        ru: "{name} = {value} {unit}, как указано в имени листа",
    }
    carried_down(name, line) {
        en: "a blank {name} means the one above, first on line {line}",
        ru: "пустая ячейка {name} означает значение сверху, впервые в строке {line}",
    }
    rows_of_uncertainties() {
        en: "the row under each row of values holds their uncertainties",
        ru: "под каждой строкой значений стоит строка их неопределенностей",
    }
    why_other_quantity() { en: "another quantity", ru: "другая величина" }
    why_deviation() { en: "deviations, not uncertainties", ru: "отклонения, а не неопределенности" }
    why_statistic() { en: "a statistic of other rows", ru: "статистика по другим строкам" }
    why_column_number() { en: "the numbers of columns", ru: "номера граф" }
    why_comment() { en: "a comment", ru: "комментарий" }
    why_ignored() { en: "left out as asked", ru: "исключено по указанию" }
    why_filtered() { en: "not among the rows asked for", ru: "строка не входит в отбор" }
    why_beside_table() { en: "no part of a table of properties", ru: "не относится к таблице свойств" }
    why_hidden_sheet() { en: "on a hidden sheet that has no table", ru: "на скрытом листе без таблицы" }
    why_hidden_table() { en: "on a hidden sheet", ru: "на скрытом листе" }
    why_no_table() { en: "under no heads that name T or p", ru: "над числами нет заголовков с T или p" }
    why_no_head() { en: "the column has no head", ru: "у столбца нет заголовка" }
    why_unknown_head() { en: "the head names no known property", ru: "заголовок не называет известного свойства" }
    why_unknown_unit() { en: "the unit is unknown, or not this property's", ru: "единица неизвестна или не подходит свойству" }
    why_no_unit() { en: "the head has no unit", ru: "в заголовке нет единицы" }
    why_transformed() { en: "the head has a function, or a factor that reads two ways", ru: "в заголовке функция или множитель, читаемый двояко" }
    why_own_temperature() {
        en: "it may be for a temperature of its own; write that in the head with its unit",
        ru: "значение может относиться к своей температуре; укажите ее в заголовке с единицей",
    }
    why_no_property() { en: "nothing says which property this is", ru: "не сказано, какое это свойство" }
    why_no_axis() {
        en: "nothing says what the numbers in the heads are; write their name and unit above them",
        ru: "не сказано, что означают числа в заголовках; напишите над ними величину и единицу",
    }
    why_no_argument() { en: "T or p is missing", ru: "не задана температура или давление" }
    why_no_phase() { en: "liquid or vapour is not stated", ru: "не указано, жидкость это или пар" }
    why_out_of_range() { en: "outside the range", ru: "вне области применения" }
    why_no_value() { en: "there is no computed value", ru: "расчетного значения нет" }
    why_no_uncertainty() { en: "no uncertainty is stated", ru: "неопределенность не установлена" }
    why_qualified() { en: "the head makes another quantity of a property", ru: "судя по заголовку, это не само свойство" }
    why_unexplained() { en: "nothing shows that this number beside the table is no value", ru: "не видно, что это число вне таблицы не является значением" }
    why_odd_statistic() {
        en: "the row is named as a statistic, but the numbers above do not give it",
        ru: "строка названа статистикой, но из чисел над ней это не получается",
    }
    why_like_property() {
        en: "the head names no value, but the numbers are like those of a property",
        ru: "по заголовку это не значения, но числа похожи на значения свойства",
    }
    why_displaced() {
        en: "the row lacks a value, and this number may be it",
        ru: "в строке нет значения, и это число может быть им",
    }
    why_contradicted() {
        en: "the table names another substance, composition or condition here",
        ru: "здесь в таблице указаны другое вещество, состав или условия",
    }
    why_limit() { en: "limits of permissible error", ru: "пределы допускаемой погрешности" }
    why_stray_limit() {
        en: "a limit of error, but it is not clear which values it bounds",
        ru: "предел погрешности, но неясно, к каким значениям он относится",
    }
    why_no_limit() {
        en: "the row's limit of error is missing, has no known unit, or is as large as the value",
        ru: "предел погрешности в строке не указан, дан без единицы или сравним с самим значением",
    }
    why_not_asked() { en: "the set has no such value", ru: "такого значения нет в контрольном наборе" }
    flag_for_limit() { en: "give it with --limit", ru: "задайте его: --limit" }
    flag_for_sheet() { en: "--sheet reads it", ru: "его читает --sheet" }
    flag_for_column() { en: "name it with --column, or --ignore it", ru: "назовите столбец (--column) или исключите его (--ignore)" }
    flag_for_unit() { en: "give the unit with --column", ru: "укажите единицу: --column" }
    flag_for_property() { en: "name it with --property", ru: "назовите его: --property" }
    flag_for_phase() { en: "name it with --phase", ru: "укажите: --phase" }
    flag_for_label() { en: "--ignore leaves it out by its label", ru: "исключить его по подписи: --ignore" }
    or_name_column(column, name) {
        en: "write the unit in the head, or give it: --column {column}={name}:UNIT",
        ru: "укажите единицу в заголовке или параметром: --column {column}={name}:ЕДИНИЦА",
    }
    pdf_document() { en: "a PDF document", ru: "документ PDF" }
    text_document() { en: "a document of Word or another word processor", ru: "документ Word или другого текстового редактора" }
    picture() { en: "a picture", ru: "изображение" }
    web_page() { en: "a web page in HTML", ru: "веб-страница HTML" }
    xml_document() { en: "an XML file", ru: "файл XML" }
    early_workbook() { en: "a workbook of Excel 4 or earlier", ru: "книга Excel 4 или более ранней версии" }
    head_a_column(example) { en: "head a column as in `{example}`", ru: "озаглавьте столбец так: `{example}`" }
    head_or_flag(example, flag) {
        en: "head a column as in `{example}`; or, if it was the same in every row, give it with its unit after --{flag}",
        ru: "озаглавьте столбец так: `{example}`; если значение во всех строках одно, укажите его с единицей после --{flag}",
    }
    maybe_this_column(head, column, name) {
        en: "if it is «{head}», head it so, or say so: --column {column}={name}",
        ru: "если это «{head}», исправьте заголовок или укажите: --column {column}={name}",
    }
}

problems! {
    in data;
    no_table() {
        en: "no table found" => "the table needs a row of heads, such as `T, K` and `p, MPa`, and under it a row for each state; with no heads, name each column: --column 1=T:K",
        ru: "таблица не найдена" => "нужна строка заголовков, например `T, К` и `p, МПа`, а под ней по строке на каждое состояние; если заголовков нет, назовите каждый столбец: --column 1=T:K",
    }
    no_composition(names) {
        en: "the table gives no composition" => "add a column headed with one of these and %, or give one composition for every row: {names}",
        ru: "в таблице не задан состав" => "добавьте столбец с одной из этих величин и знаком % в заголовке либо задайте один состав для всех строк: {names}",
    }
    no_temperature(hint) { en: "the table has no column of temperature" => "{hint}", ru: "в таблице нет столбца температуры" => "{hint}" }
    no_pressure(hint) { en: "the table has no column of pressure" => "{hint}", ru: "в таблице нет столбца давления" => "{hint}" }
    celsius_or_kelvins(head, hint) {
        en: "the head `{head}` has no unit, and may mean degrees Celsius or kelvins" => "{hint}",
        ru: "в заголовке `{head}` нет единицы: это могут быть и градусы Цельсия, и кельвины" => "{hint}",
    }
    unreadable_argument(head, hint) {
        en: "the head `{head}` has a function, or what follows its name is not a unit of it" => "{hint}",
        ru: "в заголовке `{head}` стоит функция, либо после названия указана не его единица" => "{hint}",
    }
    two_columns(name, first, second, column) {
        en: "two columns could be {name}: `{first}` and `{second}`"
            => "delete the one that is not meant, or leave it out by its number, as in --ignore {column}",
        ru: "величиной {name} могут быть два столбца: `{first}` и `{second}`"
            => "удалите лишний или исключите его по номеру, например --ignore {column}",
    }
    flag_and_column(name, head) {
        en: "{name} is given both by a flag and by `{head}`" => "drop the flag",
        ru: "величина {name} задана и параметром, и столбцом `{head}`" => "уберите параметр",
    }
    lost_letters(head, column) {
        en: "the head `{head}` has lost its Greek letters, as they do in Excel's plain CSV"
            => "check the workbook itself, or save it as \"CSV UTF-8\"; or name the column: --column {column}=NAME:UNIT",
        ru: "в заголовке `{head}` потеряны греческие буквы: так Excel сохраняет обычный CSV"
            => "проверьте саму книгу или сохраните ее как «CSV UTF-8»; либо назовите столбец: --column {column}=ИМЯ:ЕДИНИЦА",
    }
    not_a_number(text, head, cell) {
        en: "`{text}` under `{head}` is not a number (cell {cell})" => "write a number such as 789,45, or a dash",
        ru: "`{text}` под заголовком `{head}` — не число (ячейка {cell})" => "напишите число, например 789,45, или прочерк",
    }
    other_unit(text, head, cell) {
        en: "`{text}` under `{head}` is in another unit (cell {cell})" => "give a column one unit",
        ru: "`{text}` под заголовком `{head}` указано в другой единице (ячейка {cell})" => "приведите столбец к одной единице",
    }
    uncalculated(cell) {
        en: "the formula in cell {cell} was never calculated" => "open the file in Excel and save it",
        ru: "формула в ячейке {cell} не вычислена" => "откройте файл в Excel и сохраните его",
    }
    date_for_number(head, cell) {
        en: "cell {cell} under `{head}` holds a date" => "Excel may have made it of a typed 1.5: format the cell as a number, and type it again",
        ru: "в ячейке {cell} под заголовком `{head}` стоит дата" => "Excel мог превратить в нее набранное 1.5: задайте ячейке числовой формат и введите число заново",
    }
    thousands(cell) {
        en: "the table has decimal points, so the comma in cell {cell} may separate thousands"
            => "use one decimal sign in the table, and no commas between thousands",
        ru: "в таблице десятичные точки, поэтому запятая в ячейке {cell} может разделять тысячи"
            => "используйте в таблице один десятичный знак и не отделяйте тысячи запятыми",
    }
    more_cells_than_heads() {
        en: "this row has more cells than there are heads" => "with decimal commas, divide the cells by semicolons or put the numbers in quotes",
        ru: "в этой строке ячеек больше, чем заголовков" => "при десятичных запятых разделяйте ячейки точкой с запятой или берите числа в кавычки",
    }
    uneven_spaced_row() {
        en: "spaces divide this row into another count of cells than the heads have" => "put a dash in each empty cell, or divide the cells by semicolons",
        ru: "пробелы делят эту строку на другое число ячеек, чем в заголовке" => "поставьте прочерк в пустых ячейках или разделите ячейки точкой с запятой",
    }
    too_many_rows(limit) {
        en: "the table is longer than the limit of {limit} rows" => "split it into several files",
        ru: "таблица длиннее предела в {limit} строк" => "разделите ее на несколько файлов",
    }
    too_many_columns(limit) {
        en: "a row is wider than the limit of {limit} cells" => "put each state on a line of its own",
        ru: "строка шире предела в {limit} ячеек" => "запишите каждое состояние в отдельной строке",
    }
    too_many_series(limit) {
        en: "the file has more than the limit of {limit} columns of values" => "split it into several files",
        ru: "столбцов значений в файле больше предела в {limit}" => "разделите его на несколько файлов",
    }
    sheet_too_long(limit) {
        en: "a sheet is longer than Excel's limit of {limit} rows" => "write the table as CSV, or split it into several sheets",
        ru: "лист длиннее предела Excel в {limit} строк" => "сохраните таблицу как CSV или разделите на несколько листов",
    }
    unpacked_too_large(mebibytes) {
        en: "unpacked, the workbook is larger than the limit of {mebibytes} MiB" => "save the sheet as CSV, or split it into several files",
        ru: "размер распакованной книги больше предела в {mebibytes} МиБ" => "сохраните лист как CSV или разделите книгу на несколько файлов",
    }
    unreadable_workbook(cause) {
        en: "this is not a readable XLSX file or other workbook: {cause}" => "open it in Excel and save it as .xlsx without a password, or as CSV",
        ru: "не удалось прочитать книгу: {cause}" => "откройте ее в Excel и сохраните как .xlsx без пароля или как CSV",
    }
    no_workbook(what) {
        en: "this is {what}, and has no cells to read" => "copy the table into Excel, and save it as XLSX",
        ru: "это {what}: ячеек, которые можно прочитать, в файле нет" => "перенесите таблицу в Excel и сохраните как XLSX",
    }
    save_as_xlsx(what) {
        en: "whatever its name, this is {what}, which is not read" => "open it in Excel, and save it as XLSX",
        ru: "как бы ни назывался файл, это {what}; такой формат не читается" => "откройте его в Excel и сохраните как XLSX",
    }
    archive() {
        en: "this is a ZIP archive with no workbook's parts in it" => "unpack it, and check the table that it holds",
        ru: "это архив ZIP, а не книга" => "распакуйте его и проверьте саму таблицу",
    }
    no_such_sheet(name, choices) { en: "there is no sheet `{name}`" => "{choices}", ru: "листа `{name}` нет" => "{choices}" }
    no_such_column(column) {
        en: "no table has a column `{column}`" => "give its number, counted from 1, or its head",
        ru: "ни в одной таблице нет столбца `{column}`" => "укажите его номер, считая с 1, или заголовок",
    }
    other_heads(heads) {
        en: "the mapping was not saved for a table with these heads: {heads}"
            => "check the file without --mapping, see how it is read, and save a new one with --save-mapping",
        ru: "настройки сохранены не для таблицы с такими заголовками: {heads}"
            => "проверьте файл без --mapping, посмотрите, как он прочитан, и сохраните новые настройки: --save-mapping",
    }
    unknown_name(name) {
        en: "no property is called `{name}`" => "write a name such as T, p, rho, mu, rho', u_rho, limit or phase",
        ru: "свойства `{name}` нет" => "напишите имя вроде T, p, rho, mu, rho', u_rho, limit или phase",
    }
}
