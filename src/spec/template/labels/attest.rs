//! The words of the record and the blank of `attest`.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "attest_title" { en: "Record of attestation of a program", ru: "Протокол аттестации программы" }
    "answer" { en: "The program’s value", ru: "Значение программы" }
    "largest_share" { en: "Largest error, in allowances", ru: "Наибольшее отношение погрешности к допуску" }
    "failures_of" { en: "{quantity}: values that do not conform", ru: "{quantity}: несоответствующие значения" }
    "uncertainty_of" { en: "{quantity}, its uncertainty", ru: "{quantity}, неопределенность" }
    "wrong_phases" { en: "States with a wrong phase", ru: "Состояния с неверно указанной фазой" }
    "reference_phase" { en: "Phase", ru: "Фаза по расчету" }
    "stated_phase" { en: "The program’s phase", ru: "Фаза в ответе программы" }
    "blank_title" { en: "Blank for the attestation of a program", ru: "Бланк для аттестации программы" }
    "sheet_blank" { en: "Blank", ru: "Бланк" }
}

words! {
    pub(super) const FIXED;
    "attest_passed" {
        en: "Result: every value of the set conforms ({count}).",
        ru: "Итог: все значения контрольного набора ({count}) соответствуют опорным.",
    }
    "attest_failed" {
        en: "Result: the attestation fails. Of the {count} values of the set, {conforming} conform; {faults}.",
        ru: "Итог: аттестация не пройдена. Значений в наборе — {count}, из них соответствуют опорным — {conforming}; {faults}.",
    }
    "attest_withheld" {
        en: "Result: the attestation is not passed. Every value of the set conforms ({count}), but the answer says that it is of something else.",
        ru: "Итог: аттестация не пройдена. Все значения набора ({count}) соответствуют опорным, но в самом ответе указаны другое вещество или условия.",
    }
    "attest_differing" { en: "beyond the allowance: {count}", ru: "вне допуска — {count}" }
    "attest_last_digit" {
        en: "(of those, off by one in the last digit: {count})",
        ru: "(в том числе лишь на единицу последнего разряда — {count})",
    }
    "attest_missing" { en: "missing: {count}", ru: "нет в ответе — {count}" }
    "attest_not_numbers" { en: "not a number: {count}", ru: "вместо числа указано иное — {count}" }
    "attest_repeated" { en: "repeated: {count}", ru: "даны повторно — {count}" }
    "attest_wrong_phases" { en: "states with a wrong phase: {count}", ru: "состояний с неверной фазой — {count}" }
    "attest_not_judged" {
        en: "Other numbers in the answer, which were not judged: {count}.",
        ru: "Прочих чисел в ответе, которые не оценивались, — {count}.",
    }
    "outcome_differs" { en: "beyond the allowance", ru: "вне допуска" }
    "outcome_missing" { en: "MISSING", ru: "нет в ответе" }
    "outcome_not_a_number" { en: "NOT A NUMBER", ru: "не число" }
    "outcome_repeated" { en: "REPEATED", ru: "дано повторно" }
    "attest_rule_published" {
        en: "A value conforms if its error is no more than half a unit of the last digit of the published reference value. Where the computed value has a declared difference from the published one, either of the two is accepted.",
        ru: "Значение соответствует, если его погрешность не больше половины единицы последнего разряда опубликованного опорного значения. Там, где расчетное значение имеет заявленное расхождение с опубликованным, допускается любое из двух.",
    }
    "attest_rule_grid" {
        en: "A value conforms if its error against the computed reference value is no more than half a unit of the last digit that the grid’s tables print. Where a published value has a declared difference from the computed one, either of the two is accepted.",
        ru: "Значение соответствует, если его погрешность относительно расчетного опорного значения не больше половины единицы последнего разряда, который печатается в таблицах задания. Там, где опубликованное значение имеет заявленное расхождение с расчетным, допускается любое из двух.",
    }
    "attest_rule_answers" {
        en: "The program conforms if every value of the set does. A value that is missing, repeated or not a number does not conform, and nor does a wrong phase, if the answer names one. The digits of the answer do not change the allowance.",
        ru: "Программа соответствует, если соответствуют все значения набора. Отсутствие значения, его повтор, не число и неверная фаза, если она указана, считаются несоответствием. Число разрядов в ответе на допуск не влияет.",
    }
    "attest_tolerance" {
        en: "For {symbols}, the user has set the allowance at {bound} instead, with nothing added.",
        ru: "Для {symbols} допуск вместо этого задан пользователем — {bound}, без каких-либо добавок.",
    }
    "attest_uncertainties" {
        en: "The uncertainties are compared too, each to half a unit of its last digit.",
        ru: "Неопределенности также сравнены с опорными, каждая — до половины единицы последнего разряда.",
    }
    "attest_values_alone" {
        en: "Only the values are compared, and not their uncertainties.",
        ru: "Сравнены только значения, без их неопределенностей.",
    }
    "attest_origin" {
        en: "As the user states, the program has another origin of *h* and *s*, and its values were converted from that. {origin}",
        ru: "По указанию пользователя значения *h* и *s* пересчитаны от начала отсчета, принятого в аттестуемой программе. {origin}",
    }
    "computed_reference" {
        en: "The computed value. It has a declared difference from the published one, and either is accepted.",
        ru: "Расчетное значение. Оно имеет заявленное расхождение с опубликованным, и допускается любое из двух.",
    }
    "unrounded_reference" {
        en: "The computed value, which rounds to the published one. It is taken because the allowance is too fine for that rounding.",
        ru: "Расчетное значение, которое при округлении дает опубликованное. Оно взято потому, что допуск слишком мал для такого округления.",
    }
    "last_digit" {
        en: "Once rounded, the value differs from the reference by one in the last digit.",
        ru: "После округления значение отличается от опорного на единицу последнего разряда.",
    }
    "unknown_phase" { en: "«{words}»: not a phase", ru: "«{words}» — не фаза" }
    "tested_program" { en: "Tested program: {name}", ru: "Аттестуемая программа: {name}" }
    "program_not_named" { en: "not named", ru: "не указана" }
    "checksum_tested" { en: "File of the tested program {file}, SHA-256: {sha256}", ru: "Файл аттестуемой программы {file}, SHA-256: {sha256}" }
    "no_tested_file" {
        en: "The file of the tested program was not given, so it has no checksum here",
        ru: "Файл аттестуемой программы не представлен, и его контрольная сумма не вычислена",
    }
    "checksum_answer" { en: "Answer {file}, SHA-256: {sha256}", ru: "Ответ программы {file}, SHA-256: {sha256}" }
    "set_published" { en: "Reference values: published in {sources}", ru: "Опорные значения: опубликованные ({sources})" }
    "set_of_grid" { en: "Reference values: computed for the grid {grid}", ru: "Опорные значения: рассчитаны по заданию {grid}" }
    "blank_how" {
        en: "Enter in each yellow cell the value that the tested program gives for the state of its row. A cell with a dash is not asked for. If the program names the phase, write it over the one that is there.",
        ru: "В каждую желтую ячейку впишите значение, которое аттестуемая программа дает для состояния в этой строке. Ячейки с прочерком заполнять не нужно. Если программа определяет фазу, впишите ее вместо указанной.",
    }
    "blank_digits" {
        en: "Give every digit that the program has: rounding can only add to the error. The rows may be in any order. For another unit, change it in the head of the column.",
        ru: "Приводите все разряды, которые выдает программа: округление может только увеличить погрешность. Порядок строк не важен. Если единица другая, исправьте ее в заголовке столбца.",
    }
}
