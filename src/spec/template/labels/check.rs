//! The words of the report of `check`.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "check_title" { en: "Record of comparison with reference values", ru: "Протокол сличения с опорными значениями" }
    "calibration_title" { en: "Record of calibration", ru: "Протокол калибровки" }
    "line" { en: "Line", ru: "Строка" }
    "given" { en: "Measured value", ru: "Измеренное значение" }
    "reference_value" { en: "Reference value", ru: "Опорное значение" }
    "deviation" { en: "Error", ru: "Погрешность" }
    "allowed" { en: "Allowed", ru: "Допуск" }
    "limit" { en: "Limit of error", ru: "Предел погрешности" }
    "standard_uncertainty" { en: "*U*_{ref}", ru: "*U*_{оп}" }
    "own_uncertainty" { en: "*U*_{meas}", ru: "*U*_{изм}" }
    "bias" { en: "Bias", ru: "Среднее отклонение" }
    "mean_error" { en: "Bias", ru: "Средняя погрешность" }
    "largest_error" { en: "Largest", ru: "Наибольшая погрешность" }
    "mean_deviation" { en: "Mean absolute", ru: "Средняя по модулю" }
    "largest_deviation" { en: "Largest", ru: "Наибольшее" }
    "deviation_chart" { en: "{property}: errors against the reference values", ru: "{property}: погрешность относительно опорных значений" }
    "cell" { en: "Cell", ru: "Ячейка" }
    "cells" { en: "Cells", ru: "Ячейки" }
    "numbered_record" { en: "{title} No.\u{a0}{number}", ru: "{title} №\u{a0}{number}" }
    "ledger" { en: "What became of the numbers in the file", ru: "Как использованы числа из файла" }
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
        ru: "Итог: значений вне допуска — {failed} из {count}; не оценено: {skipped}.",
    }
    "calibration_passed" {
        en: "Result: the error is within the limit at every point judged ({count}); not judged: {skipped}.",
        ru: "Итог: во всех оцененных точках ({count}) погрешность не превышает предела; не оценено: {skipped}.",
    }
    "calibration_passed_in_part" {
        en: "Result: the check is incomplete; the error is within the limit at every point judged ({count}); not judged: {skipped}.",
        ru: "Итог: проверка неполная; во всех оцененных точках ({count}) погрешность не превышает предела; не оценено: {skipped}.",
    }
    "calibration_failed" {
        en: "Result: {failed} of {count} values judged disagree, with an error past the limit; not judged: {skipped}.",
        ru: "Итог: точек, в которых погрешность превышает предел, — {failed} из {count}; не оценено: {skipped}.",
    }
    "calibration_failed_in_part" {
        en: "Result: {failed} of {count} values judged disagree, with an error past the limit; the check is incomplete; not judged: {skipped}.",
        ru: "Итог: точек, в которых погрешность превышает предел, — {failed} из {count}; проверка неполная; не оценено: {skipped}.",
    }
    "limit_rule" {
        en: "A point conforms if its error, the measured less the reference value, is no greater in size than the limit of permissible error. Neither the uncertainty nor the rounding is added to the limit or taken from it (simple acceptance).",
        ru: "Точка соответствует, если погрешность — разность измеренного и опорного значений — по модулю не больше предела допускаемой погрешности. Ни неопределенность, ни округление к пределу не прибавляют и из него не вычитают (простая приемка).",
    }
    "limit_given" { en: "{symbol}: the user has set the limit at {bound}.", ru: "{symbol}: предел задан пользователем — {bound}." }
    "limit_in_table" {
        en: "{symbol}: the limit of each point is taken from the table.",
        ru: "{symbol}: предел для каждой точки взят из таблицы.",
    }
    "least_bound_holds" { en: "Of several bounds, the least holds.", ru: "Из нескольких границ действует наименьшая." }
    "check_rule_for_the_rest" {
        en: "The values that have no limit are judged otherwise.",
        ru: "Значения, для которых предел не задан, оценены иначе.",
    }
    "legend_reference" {
        en: "*U*_{ref} is the uncertainty of the reference value.",
        ru: "*U*_{оп} — неопределенность опорного значения.",
    }
    "legend_percent" { en: "Every percentage is of that value.", ru: "Все проценты взяты от этого значения." }
    "legend_own" {
        en: "*U*_{meas} is the expanded uncertainty of the measured value, from the table.",
        ru: "*U*_{изм} — расширенная неопределенность измеренного значения, из таблицы.",
    }
    "legend_normalised" {
        en: "*E*_{n} is the error divided by √(*U*_{ref}^{2} + *U*_{meas}^{2}); it does not decide the verdict.",
        ru: "*E*_{n} — погрешность, деленная на √(*U*_{оп}^{2} + *U*_{изм}^{2}); вывод по этому числу не делается.",
    }
    "arguments_of_rows" { en: "each with the *U* of its own row", ru: "каждый со значением *U* из своей строки" }
    "rows_hold_over" {
        en: "A row that has its own *U* of an argument takes that one.",
        ru: "Если в строке указана своя *U* аргумента, взята она.",
    }
    "weak_reference" { en: "More than a third of the limit of error.", ru: "Больше трети предела погрешности." }
    "agree_with_published" {
        en: "{symbol}: values that agree with the published value, from which the program’s has a declared difference: {count}.",
        ru: "{symbol}: значений, которые соответствуют опубликованному, а не расчетному (расхождение между ними заявлено), — {count}.",
    }
    "measured_in" { en: "Measured values: {data}", ru: "Измеренные значения: {data}" }
    "in_column" { en: "column {number}", ru: "столбец {number}" }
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
        ru: "{symbol}: значений в допуске только за счет неопределенностей из самой таблицы — {count}. Если в их столбце отклонения, его следует исключить.",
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
        en: "The error allowed is the root of the sum of squares of the uncertainties of the reference and the measured value, plus half a unit of the last digit of its column. The table’s own uncertainties and the digits together earn at most 10 %. Where the reference value has no uncertainty, an error over 10 % disagrees.",
        ru: "Измеренное значение соответствует опорному, если погрешность не больше допуска. Допуск равен квадратному корню из суммы квадратов их неопределенностей плюс половина единицы последнего разряда столбца. Неопределенности из самой таблицы и округление вместе дают не более 10 %. Если неопределенность опорного значения не установлена, не соответствует значение с погрешностью более 10 %.",
    }
    "check_rule_digits" {
        en: "The error allowed is half a unit of the last digit of the column, and at most 10 %.",
        ru: "Измеренное значение соответствует опорному, если погрешность не больше половины единицы последнего разряда столбца и не больше 10 %.",
    }
    "agrees" { en: "agrees", ru: "соответствует" }
    "disagrees" { en: "DISAGREES", ru: "не соответствует" }
    "not_judged" { en: "not judged", ru: "не оценено" }
    "check_passed_in_part" {
        en: "Result: the check is incomplete; every value judged agrees ({count}); not judged: {skipped}.",
        ru: "Итог: проверка неполная; все оцененные значения ({count}) в допуске; не оценено: {skipped}.",
    }
    "check_failed_in_part" {
        en: "Result: {failed} of {count} values judged disagree; the check is incomplete; not judged: {skipped}.",
        ru: "Итог: значений вне допуска — {failed} из {count}; проверка неполная; не оценено: {skipped}.",
    }
    "hidden_values" {
        en: "{symbol}: values in hidden rows or columns, which are checked too: {count}.",
        ru: "{symbol}: значений в скрытых строках или столбцах — {count}; они тоже проверены.",
    }
    "hidden_cell" { en: "{cell} (hidden)", ru: "{cell} (скрыта)" }
    "check_exact_arguments" { en: "Uncertainties of *T* and *p* are not counted.", ru: "Неопределенности *T* и *p* не учтены." }
    "check_rule_tolerance" {
        en: "{symbol}: the error allowed is the user's own bound, {bound}, plus half a unit of the last digit given.",
        ru: "{symbol}: допуск задан пользователем — {bound} плюс половина единицы последнего разряда измеренного значения.",
    }
    "ledger_judged" { en: "judged", ru: "оцененные значения" }
    "ledger_inputs" { en: "inputs that fix the states", ru: "параметры состояний" }
    "ledger_uncertainties" { en: "uncertainties", ru: "неопределенности" }
    "ledger_total" { en: "all numbers", ru: "всего чисел" }
    "ledger_gap" { en: "NOT JUDGED: {why}", ru: "НЕ ОЦЕНЕНЫ: {why}" }
    "ledger_passed_over" { en: "left out: {why}", ru: "пропущены: {why}" }
    "how_it_was_read" { en: "The file was read thus: {remarks}.", ru: "Файл прочитан так: {remarks}." }
}
