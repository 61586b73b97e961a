//! The words that the records of attestation, verification and calibration share.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "performed_by" { en: "Performed by", ru: "Исполнитель" }
    "checked_by" { en: "Checked by", ru: "Проверил" }
    "annex" { en: "Annex. Details and method", ru: "Приложение. Подробные сведения и метод" }
    "field_instrument" { en: "Instrument", ru: "Средство измерений" }
    "field_serial" { en: "Serial number", ru: "Заводской номер" }
    "field_standards" { en: "Standards used", ru: "Применяемые эталоны" }
    "field_conditions" { en: "Conditions", ru: "Условия измерений" }
    "point_title" { en: "Record of a reference value and its uncertainty", ru: "Протокол расчета опорных значений и их неопределенности" }
    "point_results" { en: "Reference values", ru: "Опорные значения" }
}

words! {
    pub(super) const FIXED;
    "check_conclusion" {
        en: "Conclusion: the table {conforms} to the reference values",
        ru: "Заключение: таблица {conforms} опорным значениям",
    }
    "calibration_conclusion" {
        en: "Conclusion: the instrument {conforms} to the limit of error",
        ru: "Заключение: средство измерений {conforms} требованию к погрешности",
    }
    "attest_conclusion" {
        en: "Conclusion: the program {conforms} to the control set",
        ru: "Заключение: программа {conforms} контрольному набору",
    }
    "verify_conclusion" {
        en: "Conclusion: the computation {conforms} to the requirements of the verification",
        ru: "Заключение: расчет {conforms} требованиям верификации",
    }
    "conclusion_fails" { en: "does not conform", ru: "не соответствует" }
    "conclusion_withheld" { en: "No conclusion: the check is incomplete", ru: "Заключение не вынесено: проверка неполная" }
    "conforms" { en: "conforms", ru: "соответствует" }
    "does_not_conform" { en: "DOES NOT CONFORM", ru: "не соответствует" }
    "decision_rule" { en: "Decision rule.", ru: "Правило принятия решения." }
    "identity" {
        en: "The record was made by the program {name}, version {version}",
        ru: "Протокол составлен программой {name}, версия {version}",
    }
    "checksum_executable" { en: "Executable file of thermotab, SHA-256: {sha256}", ru: "Исполняемый файл thermotab, SHA-256: {sha256}" }
    "no_executable" {
        en: "The executable file of thermotab could not be read, so it has no checksum here",
        ru: "Исполняемый файл thermotab прочитать не удалось, и его контрольная сумма не вычислена",
    }
    "published_reference" {
        en: "The published value. The program’s own has a declared difference from it, and either is accepted.",
        ru: "Опубликованное значение. Расчетное имеет с ним заявленное расхождение, и допускается любое из двух.",
    }
    "budget_of_exact_inputs" {
        en: "The given *T* and *p* are taken as exact: no uncertainty was stated for them.",
        ru: "Заданные *T* и *p* считаются точными: их неопределенности не указаны.",
    }
    "budget_legend" {
        en: "Every figure but the sensitivity coefficients, the derivatives, is an expanded uncertainty, in the unit of its row. They are combined by the rule under the table of values.",
        ru: "Все числа, кроме коэффициентов чувствительности (производных), — расширенные неопределенности в единице своей строки. Правило их сложения приведено под таблицей значений.",
    }
}
