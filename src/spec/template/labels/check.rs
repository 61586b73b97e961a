//! The words of the report of `check`.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "check_title" { en: "Record of comparison of data with computed values", ru: "Протокол сличения данных с расчетными значениями" }
    "line" { en: "Line", ru: "Строка" }
    "given" { en: "Given", ru: "Данные" }
    "deviation" { en: "Deviation", ru: "Отклонение" }
    "allowed" { en: "Allowed", ru: "Допуск" }
    "standard_uncertainty" { en: "*U* computed", ru: "*U* расчета" }
    "own_uncertainty" { en: "*U* given", ru: "*U* данных" }
    "bias" { en: "Bias", ru: "Среднее отклонение" }
    "mean_deviation" { en: "Mean absolute", ru: "Среднее по модулю" }
    "largest_deviation" { en: "Largest", ru: "Наибольшее" }
    "deviation_chart" { en: "{property}: deviations from the computed values", ru: "{property}: отклонения от расчетных значений" }
    "cell" { en: "Cell", ru: "Ячейка" }
    "cells" { en: "Cells", ru: "Ячейки" }
    "numbered_record" { en: "{title} No.\u{a0}{number}", ru: "{title} №\u{a0}{number}" }
    "ledger" { en: "What became of the numbers in the file", ru: "Учет чисел файла" }
    "ledger_fate" { en: "Numbers", ru: "Числа" }
}

words! {
    pub(super) const FIXED;
    "check_passed" {
        en: "Result: every value judged agrees ({count}); not judged: {skipped}.",
        ru: "Итог: все оцененные значения ({count}) в допуске; не оценено: {skipped}.",
    }
    "check_failed" {
        en: "Result: {failed} of {count} values judged disagree; not judged: {skipped}.",
        ru: "Итог: вне допуска значений — {failed} из {count}; не оценено: {skipped}.",
    }
    "check_void" {
        en: "Result: the check is incomplete; no value could be judged ({skipped}).",
        ru: "Итог: проверка неполная; ни одно значение не оценено ({skipped}).",
    }
    "other_phase" {
        en: "{symbol}: rows in which the table names another phase than the computed one: {count}.",
        ru: "{symbol}: строк, в которых указана иная фаза, чем по расчету, — {count}.",
    }
    "leaning" {
        en: "{symbol}: values that agree only by the table's own uncertainty: {count}. If its column holds deviations, leave it out.",
        ru: "{symbol}: значений в допуске только за счет неопределенности из самой таблицы — {count}. Если в ее столбце отклонения, исключите его.",
    }
    "how_to_ignore" { en: "--ignore leaves out a column.", ru: "Исключить столбец: --ignore." }
    "how_to_disregard" {
        en: "If the words that are quoted are not about these values, give a part of them after --disregard.",
        ru: "Если приведенный текст не относится к этим значениям, укажите его часть после --disregard.",
    }
    "more_caveats" { en: "Under the summary there are more such remarks: {count}.", ru: "Еще замечаний под сводкой: {count}." }
    "taken_as_liquid" {
        en: "{symbol}: values whose states lie on the saturation line and name no phase: {count}. The program took them for saturated liquid, as most of the column is liquid.",
        ru: "{symbol}: значений на линии насыщения без указания фазы — {count}. Программа отнесла их к насыщенной жидкости, так как большая часть столбца — жидкость.",
    }
    "taken_as_vapour" {
        en: "{symbol}: values whose states lie on the saturation line and name no phase: {count}. The program took them for saturated vapour, as most of the column is vapour.",
        ru: "{symbol}: значений на линии насыщения без указания фазы — {count}. Программа отнесла их к насыщенному пару, так как большая часть столбца — пар.",
    }
    "taken_as_named" {
        en: "{symbol}: values whose *T* and *p* give the other phase than is named: {count}. The program took them for the named phase on the saturation line.",
        ru: "{symbol}: значений, у которых *T* и *p* дают иную фазу, чем указанная, — {count}. Программа отнесла их к указанной фазе на линии насыщения.",
    }
    "check_rule_origin" {
        en: "For enthalpy and the energies, the 10 % are of *c*_{*v*}*T*, and for entropy of *c*_{*v*}; the common offset of the column is taken out first.",
        ru: "Для энтальпии и энергий 10 % берутся от *c*_{*v*}*T*, для энтропии — от *c*_{*v*}; общее смещение столбца предварительно вычитается.",
    }
    "more_rows" { en: "And {count} more; --report lists them all.", ru: "И еще строк: {count}; все они есть в протоколе (--report)." }
    "more_rows_in_record" { en: "And {count} more; the record lists them all.", ru: "И еще строк: {count}; все они есть в протоколе." }
    "outside_allowed" { en: "beyond what is allowed", ru: "вне допуска" }
    "check_rule" {
        en: "The deviation allowed is the root of the sum of squares of the uncertainties *U* of the computed and the given value, plus half a unit of the last digit of its column. The given *U* and the digits together earn at most 10 %. Where the computed value has no *U*, a deviation over 10 % disagrees.",
        ru: "Допуск равен квадратному корню из суммы квадратов неопределенностей *U* расчета и данных плюс половина единицы последнего разряда столбца. *U* данных и округление вместе дают не более 10 %. Если *U* расчета не установлена, вне допуска считается отклонение более 10 %.",
    }
    "check_rule_digits" {
        en: "The deviation allowed is half a unit of the last digit of the column, and at most 10 %.",
        ru: "Допуск равен половине единицы последнего разряда столбца, но не более 10 %.",
    }
    "agrees" { en: "agrees", ru: "в допуске" }
    "disagrees" { en: "DISAGREES", ru: "ВНЕ ДОПУСКА" }
    "not_judged" { en: "not judged", ru: "не оценено" }
    "check_passed_in_part" {
        en: "Result: the check is incomplete; every value judged agrees ({count}); not judged: {skipped}.",
        ru: "Итог: проверка неполная; все оцененные значения ({count}) в допуске; не оценено: {skipped}.",
    }
    "check_failed_in_part" {
        en: "Result: {failed} of {count} values judged disagree; the check is incomplete; not judged: {skipped}.",
        ru: "Итог: вне допуска значений — {failed} из {count}; проверка неполная; не оценено: {skipped}.",
    }
    "hidden_values" {
        en: "{symbol}: values in hidden rows or columns, which are checked too: {count}.",
        ru: "{symbol}: значений в скрытых строках или столбцах — {count}; они тоже проверены.",
    }
    "hidden_cell" { en: "{cell} (hidden)", ru: "{cell} (скрыта)" }
    "check_exact_arguments" { en: "Errors of *T* and *p* are not counted.", ru: "Погрешности *T* и *p* не учтены." }
    "check_rule_tolerance" {
        en: "{symbol}: the deviation allowed is the user's own bound, {percent} %, plus half a unit of the last digit given.",
        ru: "{symbol}: допуск задан пользователем — {percent} % плюс половина единицы последнего разряда данных.",
    }
    "ledger_judged" { en: "judged", ru: "оценены" }
    "ledger_inputs" { en: "inputs that fix the states", ru: "задают состояния" }
    "ledger_uncertainties" { en: "uncertainties", ru: "неопределенности" }
    "ledger_total" { en: "all numbers", ru: "всего чисел" }
    "ledger_gap" { en: "NOT JUDGED: {why}", ru: "НЕ ОЦЕНЕНЫ: {why}" }
    "ledger_passed_over" { en: "left out: {why}", ru: "пропущены: {why}" }
    "how_it_was_read" { en: "The file was read thus: {remarks}.", ru: "Файл прочитан так: {remarks}." }
}
