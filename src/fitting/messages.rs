//! What is said of a fit.

use crate::message::{messages, problems};

messages! {
    in fit;
    finding(condition, figure, bound) {
        en: "{condition} ({figure} % against a bound of {bound} %)",
        ru: "{condition} ({figure} % при границе {bound} %)",
    }
    not_fitted(count, head) {
        en: "values under «{head}» are not used ({count}): the equation is not fitted to that quantity",
        ru: "значения столбца «{head}» не используются ({count}): по этой величине уравнение не строится",
    }
    fitted_to(count, files, start, seed) {
        en: "The coefficients and the exponents of τ were fitted by thermotab to {count} values of {files}, starting from {start}, with the seed {seed}. This is no reference equation, and no uncertainty is claimed for it.",
        ru: "Коэффициенты и показатели степени τ подобраны программой thermotab по значениям ({count}) из {files}; исходное уравнение — {start}, начальное число — {seed}. Это не справочное уравнение, и неопределенность для него не заявляется.",
    }
}

problems! {
    in fit;
    too_few(count, needed, terms) {
        en: "too few data: {count} values can be fitted, and {terms} terms need at least {needed}"
            => "add data, or start from an equation with fewer terms",
        ru: "слишком мало данных: пригодных значений {count}, а для слагаемых ({terms}) нужно не меньше {needed}"
            => "добавьте данные или возьмите исходное уравнение с меньшим числом слагаемых",
    }
    too_many(limit) {
        en: "the data have more than the limit of {limit} values" => "thin them out",
        ru: "значений в данных больше предела в {limit}" => "проредите данные",
    }
    other_kind() {
        en: "only an equation for the Helmholtz energy can be fitted" => "start from a pure fluid",
        ru: "подобрать можно только уравнение для энергии Гельмгольца" => "возьмите за исходное чистое вещество",
    }
    no_densities() {
        en: "too few data: there is no density among them" => "add p–ρ–T data, without which no equation of state is fixed",
        ru: "слишком мало данных: среди них нет плотности" => "добавьте данные p–ρ–T: без них уравнение состояния не определено",
    }
    narrow_range(low, high, critical) {
        en: "too few data: they lie from {low} K to {high} K, and an equation needs a range that begins below the critical {critical} K"
            => "add data at other temperatures, and check the units in the heads",
        ru: "слишком мало данных: они лежат от {low} К до {high} К, а нужен диапазон, начинающийся ниже критических {critical} К"
            => "добавьте данные при других температурах и проверьте единицы в заголовках",
    }
    unread(cells, reason) {
        en: "the numbers in {cells} cannot be fitted: {reason}" => "mend the table, or remove them; `thermotab check` shows how it is read",
        ru: "числа в ячейках {cells} нельзя использовать: {reason}" => "исправьте таблицу или удалите их; как она читается, показывает `thermotab check`",
    }
    impossible(cell) {
        en: "the value in cell {cell}, or its state, is not one that this fluid can have"
            => "check its sign and the units, and that saturation lies below the critical point",
        ru: "значение в ячейке {cell} или его состояние для этого вещества невозможно"
            => "проверьте знак и единицы, а также то, что насыщение лежит ниже критической точки",
    }
    no_own_uncertainty(cell) {
        en: "the value in cell {cell} has no uncertainty of its own" => "give one for every value, or use the standard's weights",
        ru: "у значения в ячейке {cell} нет своей неопределенности" => "укажите ее для каждого значения или используйте веса стандарта",
    }
    bad_start() {
        en: "the starting equation does not reach over the range of the data"
            => "start from the equation of a more similar fluid, and check the units of the data",
        ru: "исходное уравнение не охватывает диапазон данных"
            => "возьмите уравнение более близкого вещества и проверьте единицы данных",
    }
    no_equation() {
        en: "the fit has led to no usable equation" => "check the data and their units; no file is written",
        ru: "подбор не привел к пригодному уравнению" => "проверьте данные и их единицы; файл не записан",
    }
    no_gain(before, after) {
        en: "the fit is no better than its start: the root-mean-square deviation was {before} %, and is {after} %"
            => "keep the starting equation, or start from one with fewer terms, or give more --rounds; no file is written",
        ru: "подбор не улучшил исходное уравнение: среднее квадратическое отклонение было {before} %, стало {after} %"
            => "оставьте исходное уравнение, возьмите уравнение с меньшим числом слагаемых или увеличьте --rounds; файл не записан",
    }
    fails_audit(conditions) {
        en: "the fitted equation fails the audit: {conditions}"
            => "check the data and the critical point, add data where there are none, or try another --seed; no file is written",
        ru: "подобранное уравнение не прошло проверку: {conditions}"
            => "проверьте данные и критическую точку, добавьте данные там, где их нет, или задайте другое --seed; файл не записан",
    }
}
