//! What a check says beside its verdicts.

use crate::message::{messages, problems};

messages! {
    in check;
    other_substance(quote, fluid) {
        en: "«{quote}» names another substance than {fluid}",
        ru: "в тексте «{quote}» названо иное вещество, чем {fluid}",
    }
    of_solution(quote, fluid) {
        en: "«{quote}» speaks of a solution, and the equations are for the pure substance; the program also has the {fluid}",
        ru: "в тексте «{quote}» речь о растворе, а уравнения даны для чистого вещества; в программе есть и {fluid}",
    }
    of_moist_air(quote, fluid) {
        en: "«{quote}» speaks of humidity, and the equations are for dry air; the program also has {fluid}",
        ru: "в тексте «{quote}» речь о влажности, а уравнения даны для сухого воздуха; в программе есть и {fluid}",
    }
    other_composition(quote) {
        en: "«{quote}» states a composition that is not the one of the rows",
        ru: "в тексте «{quote}» указан не тот состав, что в строках",
    }
    cause_solution(fluid, share, unit) {
        en: "the densities may be those of a mixture: {fluid}, {share} {unit}",
        ru: "возможно, это плотности смеси: {fluid}, {share} {unit}",
    }
    cause_solutions(fluid, least, most, unit) {
        en: "the densities may be those of mixtures: {fluid}, {least} to {most} {unit}",
        ru: "возможно, это плотности смесей: {fluid}, от {least} до {most} {unit}",
    }
    not_pure(quote) {
        en: "«{quote}» speaks of a solution, and the equations are for the pure substance",
        ru: "в тексте «{quote}» речь о растворе, а уравнения даны для чистого вещества",
    }
    other_argument(quote, name, value, unit) {
        en: "«{quote}» does not agree with {name} = {value} {unit}, which the values are taken at",
        ru: "текст «{quote}» не согласуется с тем, что для этих значений принято {name} = {value} {unit}",
    }
    other_scale(quote) {
        en: "«{quote}» names another temperature scale than ITS-90, and these temperatures were not converted",
        ru: "в тексте «{quote}» названа иная температурная шкала, чем МТШ-90, и эти температуры не пересчитаны",
    }
    converted(quote) {
        en: "as «{quote}» names IPTS-68, the program converted the temperatures to ITS-90, by the polynomial of Bedford et al. (BIPM, 1990)",
        ru: "так как в тексте «{quote}» названа МПТШ-68, программа пересчитала температуры в МТШ-90 по полиному Бедфорда и др. (МБМВ, 1990)",
    }
    disregarded(quote) {
        en: "as asked, «{quote}» was not taken to be about these values",
        ru: "по указанию пользователя текст «{quote}» не отнесен к этим значениям",
    }
    value_in_words(quote) {
        en: "«{quote}» may hold the value that its row lacks",
        ru: "в тексте «{quote}» может стоять значение, которого нет в этой строке",
    }
    like_property(column, name, unit) {
        en: "the numbers of column {column} are like {name} in {unit}",
        ru: "числа столбца {column} похожи на {name} в {unit}",
    }
    cause_unit(column, unit) {
        en: "column {column} would fit if its unit were {unit}",
        ru: "столбец {column} сходится с расчетом, если его единица — {unit}",
    }
    cause_argument_unit(name, unit) {
        en: "the values would fit if {name} were in {unit}",
        ru: "значения сходятся с расчетом, если {name} дано в {unit}",
    }
    cause_phase(column, phase) {
        en: "column {column} would fit as {phase}",
        ru: "столбец {column} сходится с расчетом, если это {phase}",
    }
    cause_origin(origin) {
        en: "the values would fit with another origin of h and s, {origin}",
        ru: "значения сходятся с расчетом при другом начале отсчета h и s: {origin}",
    }
    cause_property(column, name, unit) {
        en: "column {column} would fit as {name} in {unit}",
        ru: "столбец {column} сходится с расчетом, если это {name} в {unit}",
    }
    cause_fluid(fluid) {
        en: "the values would fit another substance, {fluid}",
        ru: "значения сходятся с расчетом для другого вещества: {fluid}",
    }
    weak_reference(name, count) {
        en: "warning: the uncertainty of the reference value of {name} is over a third of the limit of error; points at which the verdict is therefore unsafe: {count}",
        ru: "внимание: неопределенность опорного значения {name} больше трети предела погрешности; вывод в таких точках ненадежен, их число — {count}",
    }
    unrated_reference(name, count) {
        en: "warning: the reference value of {name} has no known uncertainty, so it is not shown to be within a third of the limit of error; such points: {count}",
        ru: "внимание: неопределенность опорного значения {name} неизвестна, и нельзя подтвердить, что она не больше трети предела погрешности; таких точек — {count}",
    }
    unread_limits(name, count) {
        en: "values of {name} that were not judged, as their limit of error is missing, has no known unit or is as large as the value: {count}",
        ru: "значений {name}, которые не оценены, так как предел погрешности не указан, дан без единицы или сравним с самим значением, — {count}",
    }
    idle_tolerance(bound) {
        en: "the tolerance {bound} was not applied, as it is for no column of the table",
        ru: "допуск {bound} не применен: он не относится ни к одному столбцу таблицы",
    }
    replaced_tolerance(earlier, later) {
        en: "the tolerance {later} holds in place of {earlier}, which was given before it for the same values",
        ru: "допуск {later} заменил допуск {earlier}, заданный перед ним для тех же значений",
    }
    unread_points(name, count, argument, value, unit) {
        en: "points that have no reading of {name}: {count}; the first is at {argument} = {value} {unit}",
        ru: "точек без измеренного значения {name} — {count}; первая — при {argument} = {value} {unit}",
    }
    reference_as_reading(quote) {
        en: "«{quote}» names reference values, but the column was judged as readings of the instrument; if it holds none, leave it out",
        ru: "заголовок «{quote}» говорит об опорных значениях, а столбец оценен как показания средства измерений; если это не показания, исключите его",
    }
    partial_budget(name, argument, count) {
        en: "the uncertainty of {argument} is given only in some rows, and is not carried to the others; values of {name} without it: {count}",
        ru: "неопределенность {argument} указана не во всех строках и на остальные не перенесена; значений {name} без нее — {count}",
    }
    taken_as_expanded(column) {
        en: "column {column} is taken for an expanded uncertainty; if it is a standard one, add (k = 1) to its head",
        ru: "столбец {column} принят за расширенную неопределенность; если она стандартная, допишите в заголовок (k = 1)",
    }
    stray_limit(column) {
        en: "the limit of error in column {column} was not applied, as it is not clear which values it bounds",
        ru: "предел погрешности из столбца {column} не применен: неясно, к каким значениям он относится",
    }
    limit_in_words(quote) {
        en: "the limit of error in the text «{quote}» was not applied; a limit is taken only from a column or from the user",
        ru: "предел погрешности из текста «{quote}» не применен: предел берется только из столбца или от пользователя",
    }
    uncounted_error(column, name) {
        en: "column {column} is not in the budget, which takes only an expanded uncertainty of {name}; the column may be that",
        ru: "столбец {column} не вошел в бюджет, в который включается только расширенная неопределенность {name}; возможно, это она",
    }
    own_origin() { en: "that of the standard or the paper", ru: "как в стандарте или статье" }
    boiling_origin() { en: "the normal boiling point", ru: "нормальная точка кипения" }
    iir_origin() { en: "IIR", ru: "МИХ" }
    liquid() { en: "liquid", ru: "жидкость" }
    vapour() { en: "vapour", ru: "пар" }
    if_so(remark, setting) { en: "{remark}; if so, use {setting}", ru: "{remark}; если это так, укажите {setting}" }
}

problems! {
    in check;
    idle_limit(text) {
        en: "the limit `{text}` is for no column of the table" => "name a property that the table has, and a unit of that property",
        ru: "предел `{text}` не относится ни к одному столбцу таблицы" => "укажите свойство, которое есть в таблице, и единицу этого свойства",
    }
    too_long_for_record(limit) {
        en: "the table has more values than the limit of {limit} for a record" => "divide the table, or check it without a record",
        ru: "значений в таблице больше, чем может вместить протокол: предел — {limit}" => "разделите таблицу или выполните сличение без протокола",
    }
    no_values() {
        en: "the table has no values to check" => "add a column of a property with its unit, such as `rho, kg/m3`; or name a column: --column 3=rho:kg/m3",
        ru: "в таблице нет значений для проверки" => "добавьте столбец свойства с единицей, например `Плотность, кг/м³`, или назовите столбец: --column 3=rho:kg/m3",
    }
}
