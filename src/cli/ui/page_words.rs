//! The page's own words. Those about the physics and the files come with the answers of its jobs.

use serde_json::Value;

use crate::message::words;

/// The script `wordings.js`.
pub(super) fn script() -> String {
    let entries = WORDS
        .iter()
        .map(|own| (own.id, vec![own.english, own.russian]));
    format!("export const WORDS = {};\n", entries.collect::<Value>())
}

words! {
    const WORDS;
    // The frame
    "tables" { en: "Tables", ru: "Таблицы" }
    "point" { en: "One state", ru: "Одно состояние" }
    "check" { en: "Check", ru: "Сличение" }
    "attest" { en: "Attest", ru: "Аттестация" }
    "verify" { en: "Verify", ru: "Верификация" }
    "manual" { en: "Manual (in Russian)", ru: "Руководство" }
    "working" { en: "Working…", ru: "Идет расчет…" }
    "cancel" { en: "Stop", ru: "Прервать" }
    "cancelled" { en: "The work was stopped", ru: "Расчет прерван" }
    "stopped" { en: "The program does not answer", ru: "Программа не отвечает" }
    "stoppedRemedy" {
        en: "Start thermotab again, and keep its window open. What you entered is kept, and a grid can be saved even now.",
        ru: "Запустите thermotab снова и не закрывайте его окно. Введенное не потеряно, а задание можно сохранить и сейчас.",
    }
    "outdated" { en: "This tab is out of date: the program was started again", ru: "Эта вкладка устарела: программа запущена заново" }
    "outdatedRemedy" {
        en: "Open the address that the window of thermotab shows. What you entered will be there.",
        ru: "Откройте адрес, указанный в окне thermotab: введенное вами будет там.",
    }
    "notRemembered" { en: "The browser does not keep what you enter", ru: "Браузер не запоминает введенное" }
    "saveTheGrid" { en: "Save your work before you close the tab.", ru: "Сохраните работу, прежде чем закрыть вкладку." }
    "undo" { en: "Undo {0}", ru: "Отменить {0}" }
    "redo" { en: "Redo {0}", ru: "Вернуть {0}" }
    "beginning" { en: "“New”", ru: "«Новое»" }
    "opening" { en: "opening the grid", ru: "открытие задания" }
    "pickingStandard" { en: "the standard’s tables", ru: "выбор таблиц стандарта" }
    "removingTable" { en: "removing the table", ru: "удаление таблицы" }
    "removingValues" { en: "removing the values", ru: "удаление значений" }
    "removingEntry" { en: "removing the entry", ru: "удаление записи" }
    "removingFile" { en: "removing the file", ru: "удаление файла" }
    "takingFile" { en: "choosing the file", ru: "выбор файла" }
    "takingTable" { en: "the change of table", ru: "смену таблицы" }
    "replacingLetterhead" { en: "the change of signatures", ru: "замену подписей" }
    "applyingAdvice" { en: "the correction", ru: "исправление" }
    "reusing" { en: "the earlier settings", ru: "прежние настройки" }

    // A result
    "stale" { en: "The result below is out of date.", ru: "Результат ниже устарел." }
    "retry" { en: "Try again", ru: "Повторить" }
    "fillField" { en: "Fill in “{0}”", ru: "Заполните поле «{0}»" }
    "mendField" { en: "See the field “{0}”", ru: "Исправьте поле «{0}»" }
    "notDownloaded" { en: "{0} was not made.", ru: "Файл {0} не создан." }
    "downloadedWithWarnings" { en: "{0} is downloaded, but:", ru: "Файл {0} скачан, но:" }
    "dismiss" { en: "Close", ru: "Закрыть" }
    "enterValue" { en: "Enter a value", ru: "Введите значение" }
    "enterValues" { en: "Enter the values", ru: "Введите значения" }
    "chooseFromList" { en: "Choose from the list", ru: "Выберите из списка" }
    "tickAProperty" { en: "Tick at least one property", ru: "Отметьте хотя бы одно свойство" }

    // Files
    "files" { en: "Files", ru: "Файлы" }
    "attach" { en: "Add a file…", ru: "Добавить файл…" }
    "attachHint" {
        en: "Drop a grid, a table, a fluid, a template or a logo anywhere on the page.",
        ru: "Задание, таблицу, файл вещества, шаблон или логотип можно перетащить на страницу.",
    }
    "removeFile" { en: "Remove {0}", ru: "Убрать {0}" }
    "chooseThisFile" { en: "Choose the file {0}, or drop it on the page", ru: "Выберите файл {0} или перетащите его на страницу" }
    "dataFile" { en: "table", ru: "таблица" }
    "gridFile" { en: "grid", ru: "задание" }
    "fluidFile" { en: "fluid", ru: "вещество" }
    "templateFile" { en: "template", ru: "шаблон" }
    "logoFile" { en: "logo", ru: "логотип" }
    "kibibytes" { en: "{0} KiB", ru: "{0} КиБ" }
    "mebibytes" { en: "{0} MiB", ru: "{0} МиБ" }
    "fluidTaken" { en: "{0} is a fluid file, and is now the fluid.", ru: "Файл {0} выбран как вещество." }
    "templateTaken" { en: "{0} is a template, and is now the template.", ru: "Файл {0} выбран как шаблон." }
    "gridTaken" { en: "{0} is a grid, and is now the control set.", ru: "Задание {0} выбрано как контрольный набор." }
    "logoTaken" { en: "{0} is now the logo.", ru: "Файл {0} выбран как логотип." }
    "notAFluid" { en: "{0} is not a fluid file", ru: "Файл {0} — не файл вещества" }
    "notATemplate" { en: "{0} is not a template", ru: "Файл {0} — не шаблон" }
    "unreadable" { en: "{0} could not be read", ru: "Не удалось прочитать {0}" }
    "unreadableRemedy" { en: "Choose a file, not a folder, and try again.", ru: "Выберите файл, а не папку, и повторите." }
    "oneTableAtATime" {
        en: "{0} was not taken: one file is checked at a time, and that is {1}",
        ru: "Файл {0} не принят: файлы сличаются по одному, сейчас — {1}",
    }
    "tooLargeTogether" { en: "Together the files are over 32 MiB", ru: "Вместе файлы больше 32 МиБ" }
    "removeAFile" { en: "Remove one of them.", ru: "Уберите один из них." }
    "tooLarge" {
        en: "{0} was not taken: it has {1}, and the page takes less than 32 MiB",
        ru: "Файл {0} не принят: в нем {1}, а страница принимает меньше 32 МиБ",
    }
    "useCommandLine" { en: "Split the file, or use the command line.", ru: "Разделите файл или воспользуйтесь командной строкой." }
    "line" { en: "line", ru: "строка" }

    // Shared fields
    "fluid" { en: "Fluid", ru: "Вещество" }
    "ownFile" { en: "From a file…", ru: "Из файла…" }
    "chooseFile" { en: "Choose a file…", ru: "Выбрать файл…" }
    "template" { en: "Template", ru: "Шаблон" }
    "gost-ru" { en: "GOST, in Russian", ru: "ГОСТ, по-русски" }
    "gost-en" { en: "GOST, in English", ru: "ГОСТ, по-английски" }
    "plain" { en: "A row for each state", ru: "По строке на состояние" }
    "properties" { en: "Properties", ru: "Свойства" }
    "moreProperties" { en: "More properties", ru: "Другие свойства" }
    "reference" { en: "Origin of enthalpy and entropy", ru: "Начало отсчета энтальпии и энтропии" }
    "standard" { en: "As in the standard or the paper", ru: "Как в стандарте или статье" }
    "nbp" { en: "Normal boiling point", ru: "Нормальная точка кипения" }
    "iir" { en: "IIR", ru: "МИХ" }
    "ashrae" { en: "ASHRAE", ru: "ASHRAE" }
    "ownReference" { en: "Your own values for the saturated liquid", ru: "Свои значения для насыщенной жидкости" }
    "typedAs" { en: "Entered as {0}", ru: "Введено: {0}" }
    "inputUncertainty" { en: "Expanded uncertainty of the inputs", ru: "Расширенная неопределенность исходных величин" }
    "uncertainty" { en: "Uncertainty", ru: "Неопределенность" }
    "uncertaintyOf" { en: "Uncertainty of {0}", ru: "Неопределенность {0}" }
    "unit" { en: "unit", ru: "единица" }

    // The laboratory and its records
    "laboratory" { en: "Laboratory, signatures and logo", ru: "Лаборатория, подписи и логотип" }
    "laboratoryHint" {
        en: "These are remembered, and go on every table and record.",
        ru: "Эти данные запоминаются и печатаются во всех таблицах и протоколах.",
    }
    "heading" { en: "Lines above the title", ru: "Строки над заголовком" }
    "headingExample" { en: "The name of the laboratory", ru: "Название лаборатории" }
    "signatures" { en: "Who signs, one to a line", ru: "Кто подписывает, по одному в строке" }
    "signaturesExample" { en: "Calculated by", ru: "Расчет выполнил" }
    "logo" { en: "Logo", ru: "Логотип" }
    "chooseLogo" { en: "Choose a picture…", ru: "Выбрать изображение…" }
    "ownLetterhead" { en: "From an opened grid, for these tables alone: {0}.", ru: "Из открытого задания, только для этих таблиц: {0}." }
    "headingShort" { en: "the lines above the title", ru: "строки над заголовком" }
    "signaturesShort" { en: "the signatures", ru: "подписи" }
    "logoShort" { en: "the logo", ru: "логотип" }
    "keepLetterhead" { en: "Remember for every document", ru: "Запомнить для всех документов" }
    "useLaboratory" { en: "Use the laboratory’s instead", ru: "Заменить данными лаборатории" }
    "recordNumber" { en: "Number of the record", ru: "Номер протокола" }
    "recordDate" { en: "Date of the record", ru: "Дата протокола" }
    "today" { en: "Today, {0}", ru: "Сегодня, {0}" }
    "downloadRecord" { en: "Download the record:", ru: "Скачать протокол:" }
    "checkRecord" { en: "Record of check", ru: "Протокол сличения" }
    "calibrationRecord" { en: "Record of calibration", ru: "Протокол калибровки" }
    "attestRecord" { en: "Record of attestation", ru: "Протокол аттестации" }
    "calculator" { en: "Calculator for Excel", ru: "Калькулятор для Excel" }
    "calculatorIntroduction" {
        en: "A workbook for this fluid: type T and p into it, and its formulas give the properties with their uncertainties. It has no macros, and works without this program.",
        ru: "Книга для этого вещества: введите в нее T и p, и формулы дадут свойства с неопределенностями. В ней нет макросов, и программа ей не нужна.",
    }
    "calculatorOfSolution" {
        en: "A workbook for this fluid: type the conditions and the composition or the density into it, and its formulas give the rest. It has no macros, and needs no program.",
        ru: "Книга для этого вещества: введите в нее условия и состав или плотность, и формулы дадут остальное. В ней нет макросов, и программа ей не нужна.",
    }
    "journalRows" { en: "Rows in its journal", ru: "Строк в журнале расчетов" }
    "downloadCalculator" { en: "Download the calculator", ru: "Скачать калькулятор" }
    "pointRecord" { en: "Budget of uncertainty", ru: "Бюджет неопределенности" }
    "record" { en: "Number, date and signatures of the record", ru: "Номер, дата и подписи протокола" }
    "verifyRecord" { en: "Record of verification", ru: "Протокол верификации" }
    "numbered" { en: "{0} No. {1}", ru: "{0} № {1}" }

    // A grid
    "openGrid" { en: "Open a grid…", ru: "Открыть задание…" }
    "saveGrid" { en: "Save", ru: "Сохранить" }
    "newGrid" { en: "New", ru: "Новое" }
    "standardTables" { en: "The standards’ tables…", ru: "Таблицы стандартов…" }
    "download" { en: "Download:", ru: "Скачать:" }
    "csvTable" { en: "The table for CSV", ru: "Таблица для CSV" }
    "csvOf" { en: "CSV: table {0}", ru: "CSV: таблица {0}" }
    "strange" { en: "Entries of the file that are not understood", ru: "Непонятные записи файла" }
    "strangeEntries" { en: "The program cannot read this in the opened file", ru: "Это записано в открытом файле, но программа этого не понимает" }
    "strangeRemedy" { en: "Remove the entry, and fill in the field that was meant.", ru: "Удалите запись и заполните нужное поле." }
    "removeEntry" { en: "Remove the entry {0}", ru: "Удалить запись {0}" }
    "addTable" { en: "Add a table", ru: "Добавить таблицу" }
    "temperature" { en: "Unit of temperature", ru: "Единица температуры" }
    "pressure" { en: "Unit of pressure (absolute)", ru: "Единица давления (абс.)" }
    "otherUnits" { en: "Other units and the origin", ru: "Другие единицы и начало отсчета" }
    "basis" { en: "Basis", ru: "Величины" }
    "mass" { en: "Per kilogram", ru: "Удельные" }
    "molar" { en: "Per mole", ru: "Молярные" }
    "density" { en: "Density", ru: "Плотность" }
    "enthalpy" { en: "Enthalpy", ru: "Энтальпия" }
    "entropy" { en: "Entropy, heat capacity", ru: "Энтропия, теплоемкость" }
    "viscosity" { en: "Viscosity", ru: "Вязкость" }
    "conductivity" { en: "Thermal conductivity", ru: "Теплопроводность" }
    "propagate" { en: "Also for derived properties", ru: "Вычислять и для производных свойств" }
    "document" { en: "Title, date and template", ru: "Заголовок, дата и шаблон" }
    "documentTitle" { en: "Title of the document", ru: "Заголовок документа" }
    "date" { en: "Date", ru: "Дата" }
    "dateExample" { en: "DD.MM.YYYY", ru: "ДД.ММ.ГГГГ" }
    "compact" { en: "Compact pages", ru: "Компактные страницы" }

    // A publication
    "anyPublication" { en: "A whole publication on the chosen fluid", ru: "Издание по выбранному веществу" }
    "usualPublication" {
        en: "The publication has the scope, the equations, the coefficients, tables over the whole range, and a bibliography. Add a table to choose the tables yourself.",
        ru: "В издание войдут область применения, формулы, коэффициенты, таблицы во всем диапазоне и библиография. Чтобы выбрать таблицы самим, добавьте таблицу.",
    }
    "titlePage" { en: "Title page", ru: "Титульный лист" }
    "hasTitlePage" { en: "With a title page", ru: "С титульным листом" }
    "titlePageHint" {
        en: "The title page always says that the document is computed, and is no official edition.",
        ru: "На титульном листе всегда сказано, что документ получен расчетом и не является официальным изданием.",
    }
    "titlePage_organisation" { en: "Organisation", ru: "Организация" }
    "titlePage_designation" { en: "Designation of the document", ru: "Обозначение документа" }
    "titlePage_title" { en: "Title on the title page", ru: "Заглавие на титульном листе" }
    "titlePage_subtitle" { en: "Subtitle", ru: "Подзаголовок" }
    "titlePage_place" { en: "City", ru: "Город" }
    "titlePage_year" { en: "Year", ru: "Год" }
    "titlePage_udc" { en: "UDC", ru: "УДК" }
    "titlePage_ics" { en: "ICS", ru: "ОКС" }
    "part" { en: "Part", ru: "Часть" }
    "removeWholePart" { en: "Remove the part", ru: "Удалить часть" }
    "text" { en: "Your own text", ru: "Свой текст" }
    "scope" { en: "Scope", ru: "Область применения" }
    "equations" { en: "Equations", ru: "Формулы" }
    "coefficients" { en: "Constants and coefficients", ru: "Постоянные и коэффициенты" }
    "bibliography" { en: "Bibliography", ru: "Библиография" }
    "paragraphs" { en: "Text", ru: "Текст" }
    "paragraphsExample" { en: "References: {table:1}, {equation:cp}, {source:gost}", ru: "Ссылки: {таблица:1}, {формула:cp}, {источник:gost}" }
    "annex" { en: "Begins the annex", ru: "Начинает приложение" }
    "id" { en: "Name for references", ru: "Имя для ссылок" }
    "subsection" { en: "A subsection", ru: "Подраздел" }
    "parts" { en: "Which equations", ru: "Какие формулы" }
    "partsHint" { en: "With none ticked: all that no part above has.", ru: "Если ничего не отмечено — все, которых нет в частях выше." }
    "part_equation-of-state" { en: "Equation of state", ru: "Уравнение состояния" }
    "part_properties" { en: "Thermodynamic properties", ru: "Термодинамические свойства" }
    "part_saturation" { en: "Conditions of saturation", ru: "Условия насыщения" }
    "part_viscosity" { en: "Equations of viscosity", ru: "Формулы вязкости" }
    "part_conductivity" { en: "Equations of thermal conductivity", ru: "Формулы теплопроводности" }
    "part_surface-tension" { en: "Equation of surface tension", ru: "Формула поверхностного натяжения" }
    "part_correlation" { en: "Density and composition", ru: "Плотность и состав" }
    "part_hydrometers" { en: "Readings of hydrometers", ru: "Показания ареометров" }
    "part_freezing" { en: "Freezing", ru: "Замерзание" }
    "part_melting" { en: "Melting line", ru: "Линия плавления" }
    "part_derived" { en: "Other properties of the tables", ru: "Прочие свойства из таблиц" }
    "part_uncertainty" { en: "Rules of uncertainty", ru: "Правила для неопределенностей" }

    // A table
    "table" { en: "Table", ru: "Таблица" }
    "removeTable" { en: "Remove the table", ru: "Удалить таблицу" }
    "kind" { en: "Kind", ru: "Вид" }
    "isotherms" { en: "Isotherms", ru: "Изотермы" }
    "isobars" { en: "Isobars", ru: "Изобары" }
    "saturation" { en: "Saturation line", ru: "Линия насыщения" }
    "matrix" { en: "Matrix of one property", ru: "Матрица одного свойства" }
    "isochores" { en: "Isochores", ru: "Изохоры" }
    "points" { en: "States from a file", ru: "Состояния из файла" }
    "lookup" { en: "Lookup: degrees and their fractions", ru: "Справочная: градусы и их доли" }
    "constants" { en: "Constants of the fluid", ru: "Константы вещества" }
    "diagram" { en: "Diagram", ru: "Диаграмма" }
    "uncertainty-ranges" { en: "Ranges of uncertainty", ru: "Диапазоны неопределенности" }
    "axes" { en: "Axes", ru: "Оси" }
    "p-h" { en: "p–h", ru: "p–h" }
    "T-s" { en: "T–s", ru: "T–s" }
    "h-s" { en: "h–s", ru: "h–s" }
    "p-T" { en: "p–T", ru: "p–T" }
    "ideal-curves" { en: "Ideal curves", ru: "Идеальные кривые" }
    "measure" { en: "The composition is given by", ru: "Состав задан величиной" }
    "running" { en: "Changes from row to row", ru: "Меняется от строки к строке" }
    "from" { en: "from", ru: "от" }
    "to" { en: "to", ru: "до" }
    "step" { en: "step", ru: "шаг" }
    "count" { en: "points", ru: "точек" }
    "form" { en: "how it is given", ru: "как задается" }
    "list" { en: "single values", ru: "отдельные значения" }
    "byStep" { en: "a range with a step", ru: "диапазон с шагом" }
    "byCount" { en: "evenly spread points", ru: "точки равномерно" }
    "logarithmic" { en: "points by logarithm", ru: "точки по логарифму" }
    "listExample" { en: "For example: 1; 2.5; 10", ru: "Например: 1; 2,5; 10" }
    "andAlso" { en: "And also", ru: "И еще" }
    "addPart" { en: "add values", ru: "добавить значения" }
    "removePart" { en: "Remove these values", ru: "Убрать эти значения" }
    "finishRange" { en: "Finish the range: {0}", ru: "Заполните диапазон: {0}" }
    "looseNumber" { en: "It is not clear what unit {0} is in", ru: "Неясно, в какой единице задано {0}" }
    "looseNumberRemedy" { en: "Type the unit after the last number: 1; 2; 5 bar.", ru: "Напишите единицу после последнего числа: 1; 2; 5 бар." }
    "block" { en: "Block", ru: "Блок" }
    "addBlock" { en: "Add a block", ru: "Добавить блок" }
    "removeBlock" { en: "Remove the block", ru: "Удалить блок" }
    "sharedAxes" { en: "For blocks that have none of their own", ru: "Для блоков без своих значений" }
    "captionLost" {
        en: "The standard’s number and title are gone: the fluid or the states are no longer its own.",
        ru: "Номер и название из стандарта сняты: вещество или состояния уже не те.",
    }
    "chooseStates" { en: "Choose a file, or drop it on the page", ru: "Выберите файл или перетащите его на страницу" }
    "sheetExample" { en: "If several hold tables", ru: "Если таблицы есть на нескольких" }
    "statesFile" { en: "A table with the states", ru: "Таблица состояний" }
    "sheet" { en: "Worksheet", ru: "Лист" }
    "property" { en: "Property", ru: "Свойство" }
    "tableDetails" { en: "Charts, number and title", ru: "Графики, номер и название" }
    "charts" { en: "Charts", ru: "Графики" }
    "show" { en: "Show", ru: "Показывать" }
    "both" { en: "Values and uncertainties", ru: "Значения и неопределенности" }
    "values" { en: "Values", ru: "Значения" }
    "uncertainties" { en: "Uncertainties", ru: "Неопределенности" }
    "fixedPoints" { en: "Add the triple, boiling and critical points", ru: "Добавить тройную, критическую точки и точку кипения" }
    "saturationRows" { en: "Add the saturated states", ru: "Добавить состояния насыщения" }
    "number" { en: "Number", ru: "Номер" }
    "title" { en: "Title", ru: "Название" }

    // One state
    "firstInput" { en: "First input", ru: "Первая величина" }
    "secondInput" { en: "Second input", ru: "Вторая величина" }
    "onSaturation" { en: "None: both saturated phases", ru: "Нет: обе насыщенные фазы" }

    // Check
    "checkIntroduction" {
        en: "Drop a table here, or copy its cells in Excel, with their heads, and paste them on the left. Nothing leaves this computer.",
        ru: "Перетащите сюда файл с таблицей или скопируйте в Excel ячейки вместе с заголовками и вставьте их слева. Данные не покидают этот компьютер.",
    }
    "dropHint" { en: "or drop it on the page", ru: "или перетащите его на страницу" }
    "pasteHint" { en: "Or paste cells from Excel here", ru: "Или вставьте сюда ячейки из Excel" }
    "everyComposition" { en: "Composition of every row", ru: "Состав для всех строк" }
    "missingArguments" { en: "If the table has no T or no p", ru: "Если в таблице нет T или p" }
    "everyTemperature" { en: "T of every row", ru: "T во всех строках" }
    "everyPressure" { en: "p of every row", ru: "p во всех строках" }
    "pastedCells" { en: "pasted cells", ru: "вставленные ячейки" }
    "moreSettings" { en: "Phase, property and origin", ru: "Фаза, свойство и начало отсчета" }
    "unnamedPhase" { en: "The phase, if the table names none", ru: "Фаза, если ее нет в таблице" }
    "unnamedProperty" { en: "The property, if not named", ru: "Свойство, если не названо" }
    "itsUnit" { en: "Its unit", ru: "Его единица" }
    "unitAsWritten" { en: "Unit: as written", ru: "Единица: как в таблице" }
    "earlierSettings" { en: "The earlier table’s settings were dropped:", ru: "Настройки прежней таблицы сброшены:" }
    "reuse" { en: "Apply them to this table", ru: "Применить их к этой таблице" }
    "notReused" { en: "The earlier settings were not applied.", ru: "Прежние настройки не применены." }
    "corrections" { en: "Your corrections", ru: "Ваши исправления" }
    "removeCorrection" { en: "Remove: {0}", ru: "Убрать: {0}" }
    "columnNamed" { en: "column {0}", ru: "столбец {0}" }
    "sheetLeftOut" { en: "the sheet “{0}” is left out", ru: "лист «{0}» исключен" }
    "labelIgnored" { en: "the number by “{0}” is no value", ru: "число с подписью «{0}» — не значение" }
    "wordsDisregarded" { en: "“{0}” is not about the values", ru: "текст «{0}» не относится к значениям" }
    "applyAdvice" { en: "That is so: apply it", ru: "Это так: применить" }
    "takeThatFluid" { en: "Check as that fluid", ru: "Сличить с этим веществом" }
    "disregard" { en: "It is not about the values", ru: "Это не относится к значениям" }
    "notAValue" { en: "It is no value", ru: "Это не значение" }
    "useSheet" { en: "Check the sheet {0}", ru: "Сличать лист {0}" }
    "sheetAsRead" { en: "The sheet “{0}” as it was read (up to 200 rows)", ru: "Как прочитан лист «{0}» (до 200 строк)" }
    "sheetSkipped" { en: "This sheet is left out of the check.", ru: "Этот лист исключен из сличения." }
    "tickASheet" { en: "Tick at least one sheet", ru: "Отметьте хотя бы один лист" }
    "unknownColumn" { en: "Not recognised", ru: "Не распознан" }
    "notJudged" { en: "Not judged: {0}", ru: "Не оценено: {0}" }
    "failingKey" { en: "disagrees", ru: "вне допуска" }
    "unjudgedKey" { en: "not judged: point at a cell for the reason", ru: "не оценено: наведите на ячейку, чтобы увидеть причину" }
    "tolerance" { en: "Your own tolerance, %", ru: "Свой допуск, %" }
    "toleranceExample" { en: "Or with a unit. Blank: by the uncertainties", ru: "Или с единицей. Пусто: по неопределенностям" }
    "asRead" { en: "The table as it was read (up to 200 rows)", ru: "Как прочитана таблица (до 200 строк)" }
    "column" { en: "Column", ru: "Столбец" }
    "asWritten" { en: "As its head says", ru: "По заголовку" }
    "notUsed" { en: "Not used", ru: "Не используется" }
    "phase" { en: "Phase", ru: "Фаза" }
    "T_s" { en: "Saturation temperature", ru: "Температура насыщения" }
    "p_s" { en: "Saturation pressure", ru: "Давление насыщения" }
    "liquid" { en: "Liquid", ru: "Жидкость" }
    "gas" { en: "Vapour", ru: "Пар" }
    "saturated-liquid" { en: "Saturated liquid", ru: "Насыщенная жидкость" }
    "saturated-vapour" { en: "Saturated vapour", ru: "Насыщенный пар" }
    "disagrees" { en: "Disagrees; computed: {0}", ru: "Вне допуска; расчет: {0}" }
    "remarks" { en: "How the columns were read", ru: "Как прочитаны столбцы" }

    // Calibration
    "limit" { en: "Limit of permissible error", ru: "Предел допускаемой погрешности" }
    "limitExample" { en: "To calibrate: 0.005 % or 0.05 kg/m³", ru: "Для калибровки: 0,005 % или 0,05 кг/м³" }
    "limitOf" { en: "Limit of error", ru: "Предел погрешности" }
    "particulars" { en: "Instrument, standards and conditions", ru: "Прибор, эталоны и условия" }
    "instrument" { en: "Instrument", ru: "Средство измерений" }
    "serial" { en: "Serial number", ru: "Заводской номер" }
    "standards" { en: "Standards used", ru: "Применяемые эталоны" }
    "conditions" { en: "Conditions", ru: "Условия измерений" }

    // Attest
    "attestIntroduction" {
        en: "Download the blank, fill it with the values that the tested program gives, and drop it here. Every value must be there.",
        ru: "Скачайте бланк, впишите в него значения, которые дает аттестуемая программа, и перетащите его сюда. Нужны все значения.",
    }
    "controlSet" { en: "Control set", ru: "Контрольный набор" }
    "publishedValues" { en: "The fluid’s published values", ru: "Опубликованные значения" }
    "ownGrid" { en: "From a grid…", ru: "Из задания…" }
    "askUncertainties" { en: "Ask for the uncertainties too", ru: "Требовать и неопределенности" }
    "blank" { en: "Blank", ru: "Бланк" }
    "blankAs" { en: "Download the blank as {0}", ru: "Скачать бланк {0}" }
    "chooseAnswer" { en: "The filled blank…", ru: "Заполненный бланк…" }
    "halfDigit" { en: "Or with a unit. Blank: to the last digit", ru: "Или с единицей. Пусто: до последнего разряда" }
    "answersOrigin" { en: "The program’s origin of enthalpy and entropy", ru: "Начало отсчета энтальпии и энтропии в программе" }
    "originOfSet" { en: "As in the control set", ru: "Как в контрольном наборе" }
    "testedProgram" { en: "Tested program", ru: "Аттестуемая программа" }
    "testedProgramExample" { en: "Its name and version", ru: "Наименование и версия" }
    "chooseProgram" { en: "Its file, for the checksum…", ru: "Ее файл, для контрольной суммы…" }

    // Verify
    "allFluids" { en: "All the built-in fluids", ru: "Все встроенные вещества" }
    "verifyIntroduction" {
        en: "Every published control value is computed afresh, and the equation is audited by section 3.1 of GOST R 8.947.",
        ru: "Все опубликованные контрольные значения рассчитываются заново, а уравнение проверяется по условиям раздела 3.1 ГОСТ Р 8.947.",
    }
}

#[test]
fn words_are_translated() {
    crate::message::catalogue::assert_translated(WORDS);
}
