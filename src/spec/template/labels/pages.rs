//! The words of captions, page heads and sheets.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "contents" { en: "Contents", ru: "Содержание" }
    "symbols" { en: "Symbols and units", ru: "Обозначения и единицы" }
    "method" { en: "Method and sources", ru: "Метод расчета и источники" }
    "signature" { en: "signature", ru: "подпись" }
    "signer" { en: "name", ru: "инициалы, фамилия" }
    "page" { en: "Page {page} of {pages}", ru: "с. {page} из {pages}" }
    "sheet_page" { en: "{sheet}, page {page}", ru: "{sheet}, с. {page}" }
    "sheet_about" { en: "About", ru: "Сведения" }
    "sheet_table" { en: "Table {number}", ru: "Таблица {number}" }
    "sheet_charts" { en: "Charts", ru: "Графики" }
    "sheet_chart_data" { en: "Chart data", ru: "Данные графиков" }
    "table" { en: "T a b l e  {number}", ru: "Т а б л и ц а  {number}" }
    "table_continued" { en: "Table {number}, continued", ru: "Продолжение таблицы {number}" }
    "table_ended" { en: "Table {number}, concluded", ru: "Окончание таблицы {number}" }
    "note" { en: "N o t e", ru: "П р и м е ч а н и е" }
    "notes" { en: "N o t e s", ru: "П р и м е ч а н и я" }
    "figure" { en: "Figure {number}", ru: "Рисунок {number}" }
    "sheet_method" { en: "Method", ru: "Методика" }
}

words! {
    pub(super) const FIXED;
    "preview_cut" {
        en: "Only the beginning is shown here; the files hold the whole table.",
        ru: "Здесь показано только начало; в файлах таблица приведена целиком.",
    }
}
