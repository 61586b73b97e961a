//! The sentences of a publication that the program writes, in the markup of labels.

use crate::message::words;

words! {
    pub(super) const WORDS;
    "subtitle" {
        en: "Thermophysical properties at temperatures from {min} K to {max} K and pressures up to {pressure} MPa",
        ru: "Теплофизические свойства при температурах от {min} К до {max} К и давлениях до {pressure} МПа",
    }
    "scope" {
        en: "This document concerns one substance: {fluid}.",
        ru: "Документ относится к одному веществу: {fluid}.",
    }
    "scope_range" {
        en: "Its properties are computed from {min} K to {max} K, at pressures up to {pressure} MPa.",
        ru: "Его свойства рассчитывают при температурах от {min} до {max} К и давлениях до {pressure} МПа.",
    }
    "scope_properties" { en: "The properties are: {properties}.", ru: "Рассматриваются следующие свойства: {properties}." }
    "conventions" {
        en: "The equations are set from the same source that the program computes. They hold for numerical values in the units stated beside each quantity.",
        ru: "Формулы набраны по тому же описанию, по которому считает программа. Они связывают числовые значения величин в единицах, указанных в пояснениях.",
    }
    "numbers_of_source" {
        en: "Square brackets give the number of the corresponding equation in {source}, where it may be written in another form and with other symbols.",
        ru: "В квадратных скобках указан номер соответствующей формулы в {source}; там она может быть записана в ином виде и в иных обозначениях.",
    }
    "the_source" { en: "the source that the fluid file names", ru: "источнике, который назван в файле вещества" }
    "standards_number" { en: "[eq.\u{a0}{number} of the standard]", ru: "[формула\u{a0}{number} стандарта]" }
    "standards_numbers" { en: "[eqs.\u{a0}{number} of the standard]", ru: "[формулы\u{a0}{number} стандарта]" }
    "sources_number" { en: "[eq.\u{a0}{number} of the source]", ru: "[формула\u{a0}{number} источника]" }
    "sources_numbers" { en: "[eqs.\u{a0}{number} of the source]", ru: "[формулы\u{a0}{number} источника]" }
    "see" { en: "See\u{a0}{works}.", ru: "См.\u{a0}{works}." }
    "nothing_cited" { en: "The document cites no source.", ru: "Ссылок на источники в документе нет." }

    "where" { en: "where", ru: "где" }
    "by_equation" { en: "by eq.\u{a0}{number}", ru: "по формуле\u{a0}{number}" }
    "as_in" { en: "as in eq.\u{a0}{number}", ru: "то же, что в формуле\u{a0}{number}" }
    "in_equation" { en: "[see eq.\u{a0}{number}]", ru: "[см.\u{a0}формулу\u{a0}{number}]" }
    "in_table" { en: "(see Table\u{a0}{number})", ru: "(см.\u{a0}таблицу\u{a0}{number})" }
    "in_file" { en: "(they are in the fluid file)", ru: "(приведены в файле вещества)" }
    "equal_to" { en: "(its value is {value})", ru: "(значение {value})" }
    "coefficients" { en: "coefficients and parameters of the terms", ru: "коэффициенты и параметры слагаемых" }
    "constant" { en: "constant of the equation", ru: "постоянная уравнения" }
    "auxiliary" { en: "auxiliary quantity", ru: "вспомогательная величина" }
    "elsewhere" {
        en: "a quantity with a bar is taken from the equation of state at the same density and at the temperature written at the bar",
        ru: "величину с чертой находят по уравнению состояния при той же плотности и при температуре, указанной у черты",
    }
    "of_liquid" { en: "{symbol} of the saturated liquid", ru: "значение {symbol} для насыщенной жидкости" }
    "of_vapour" { en: "{symbol} of the saturated vapour", ru: "значение {symbol} для насыщенного пара" }
    "relative_uncertainty" { en: "relative uncertainty", ru: "относительная неопределенность" }
    "tabulated_uncertainty" { en: "the figure for the region of the state", ru: "значение для области, в которой лежит состояние" }
    "if" { en: "if ", ru: "при " }
    "else_if" { en: "else if ", ru: "иначе при " }
    "otherwise" { en: "otherwise", ru: "в остальных случаях" }
    "and" { en: " and ", ru: " и " }
    "or" { en: " or ", ru: " или " }
    "no_value" { en: "no value", ru: "нет значения" }

    "domain" { en: "These equations are used only within limits: {limits}.", ru: "Эти формулы применяют с ограничениями: {limits}." }
    "pressure_limit" { en: "above {T}\u{a0}K, *p* ≤ {p}\u{a0}MPa", ru: "выше {T}\u{a0}К — *p* ≤ {p}\u{a0}МПа" }
    "except" { en: "not where {bounds}", ru: "кроме области {bounds}" }
    "region" { en: "Region", ru: "Область" }
    "critical_region" { en: "critical region", ru: "критическая область" }
    "any_phase" { en: "any phase", ru: "любая фаза" }
    "title_rules" { en: "Uncertainties by region", ru: "Неопределенности по областям" }
    "span_rules" { en: "Relative uncertainty, %", ru: "Относительная неопределенность, %" }

    "title_constants" { en: "Physical parameters and constants of the equations", ru: "Физические параметры и постоянные уравнений" }
    "title_residual" { en: "Coefficients of the residual part of the equation of state", ru: "Коэффициенты неидеальной составляющей уравнения состояния" }
    "title_non_analytic" { en: "Coefficients of the non-analytic terms", ru: "Коэффициенты неаналитических слагаемых" }
    "title_ideal" { en: "Coefficients of the ideal-gas part", ru: "Коэффициенты идеально-газовой составляющей" }
    "title_of_step" { en: "{topic}: coefficients for {symbol}", ru: "{topic}: коэффициенты для {symbol}" }
    "for_equation" { en: "[eq.\u{a0}{numbers}]", ru: "[формула\u{a0}{numbers}]" }
    "for_equations" { en: "[eqs.\u{a0}{numbers}]", ru: "[формулы\u{a0}{numbers}]" }
    "note_single_precision" {
        en: "Before use, each number is rounded to the nearest of single precision (IEEE 754, 32 bits).",
        ru: "Перед расчетом каждое число округляют до ближайшего числа одинарной точности (IEEE 754, 32 разряда).",
    }

    "remark_single_precision" {
        en: "The coefficients, exponents and parameters of the residual part are first rounded to the nearest numbers of single precision (IEEE 754, 32 bits). All other numbers, and all the arithmetic, have double precision. Without that rounding, the last digits of some values differ, most of all near the critical point.",
        ru: "Коэффициенты, показатели степени и параметры неидеальной составляющей сначала округляют до ближайших чисел одинарной точности (IEEE 754, 32 разряда). Остальные числа и все вычисления имеют двойную точность. Без такого округления у части значений меняются последние цифры, заметнее всего вблизи критической точки.",
    }
    "remark_density" {
        en: "At given *T* and *p*, the density is the root of this equation. Below the critical temperature it may have several, and those between the densities of the saturated phases are false. If *p* ≥ *p*_{*s*}, the root for the liquid is taken, ρ ≥ ρ′; otherwise that for the gas, ρ < ρ″. The saturation pressure *p*_{*s*} and the densities ρ′ and ρ″ are those of the saturation curve at this *T*.",
        ru: "При заданных *T* и *p* плотность находят как корень этого уравнения. Ниже критической температуры корней может быть несколько, и те, что лежат между плотностями насыщенных фаз, ложные. При *p* ≥ *p*_{*s*} берут корень для жидкости, ρ ≥ ρ′, иначе — для газа, ρ < ρ″. Давление насыщения *p*_{*s*} и плотности ρ′, ρ″ определяют на кривой насыщения при этой *T*.",
    }
    "remark_saturation" {
        en: "At a given *T* the two conditions are solved together for the densities of both phases, ρ′ > ρ″: the greatest and the least at which the pressure is *p*_{*s*}. Each phase’s properties are then those at its density. The curve ends at the equation’s own critical point, *T* = {T}\u{a0}K and *p* = {p}\u{a0}MPa; from that temperature on, a state is called supercritical.",
        ru: "При заданной *T* оба условия решают совместно относительно плотностей фаз ρ′ > ρ″ — наибольшей и наименьшей, при которых давление равно *p*_{*s*}. Свойства каждой фазы вычисляют при ее плотности. Кривая кончается в критической точке самого уравнения, *T* = {T}\u{a0}К и *p* = {p}\u{a0}МПа; начиная с этой температуры состояние называют флюидом.",
    }
    "remark_melting" {
        en: "Above the melting pressure the substance is solid, and no values are given.",
        ru: "При давлении выше давления плавления вещество твердое, и значения не приводят.",
    }
    "remark_melting_and_thaw" {
        en: "The substance is solid above the melting pressure, and also between the pressures of sublimation and of thawing. No values are given there.",
        ru: "Вещество твердое при давлении выше давления плавления, а также между давлениями сублимации и таяния. Там значения не приводят.",
    }
    "remark_regions" {
        en: "A property’s uncertainty is taken from Table\u{a0}{table}, by the region of the state.",
        ru: "Неопределенность свойства берут из таблицы\u{a0}{table} по области, в которой лежит состояние.",
    }
    "remark_critical_row" {
        en: "In the critical region, a figure of the last row is the whole uncertainty, and nothing is added to it. Where that row has a dash, the figure for the phase holds.",
        ru: "В критической области значение из последней строки таблицы — это вся неопределенность, и к нему ничего не прибавляют. Если в этой строке стоит прочерк, действует значение для фазы.",
    }
    "remark_critical_box" {
        en: "The critical region takes in the states with {low} ≤ ρ/ρ_{c} ≤ {high} and *T* ≤ {T}\u{a0}*T*_{c}.",
        ru: "К критической области относят состояния, в которых {low} ≤ ρ/ρ_{кр} ≤ {high} и *T* ≤ {T}\u{a0}*T*_{кр}.",
    }
    "remark_nodes" {
        en: "The sums run over the four nodes around the state. For a liquid the nodes in the gas are left out, and for a gas those in the liquid. If a node with a weight above zero has a dash, or the state is in the critical region, no uncertainty is given.",
        ru: "Суммируют по четырем узлам вокруг состояния. Для жидкости отбрасывают узлы, лежащие в газе, для газа — лежащие в жидкости. Если в узле с ненулевым весом стоит прочерк или состояние лежит в критической области, неопределенность не приводят.",
    }
    "remark_rules" {
        en: "For each property, the first row of Table\u{a0}{table} decides that fits the state and has a figure for that property. The liquid and the gas include their saturated states. In the critical region only its own rows hold. If no row fits, no uncertainty is given.",
        ru: "Для каждого свойства действует первая строка таблицы\u{a0}{table}, которая подходит к состоянию и содержит значение для этого свойства. К жидкости и газу относят и их насыщенные состояния. В критической области действуют только ее собственные строки. Если подходящей строки нет, неопределенность не приводят.",
    }
    "remark_scaled" {
        en: "This holds in a single phase, and up to {most}\u{a0}%; otherwise that row gives the density no uncertainty. If the row has a figure for the density too, the greater of the two is taken.",
        ru: "Эта формула действует в однофазной области и до {most}\u{a0}%; иначе строка не дает неопределенности плотности. Если в строке есть и значение для плотности, берут большее из двух.",
    }
    "remark_near_point" {
        en: "Where ∂ln ρ/∂ln *p* > {softness}, only the uncertainty of the saturation pressure is kept, and that of the density if it follows from the pressure’s.",
        ru: "При ∂ln ρ/∂ln *p* > {softness} сохраняют только неопределенность давления насыщения, а также плотности, если она получена из неопределенности давления.",
    }
}

#[test]
fn the_words_are_translated() {
    crate::message::catalogue::assert_translated(WORDS);
}
