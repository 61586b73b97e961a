//! The sentences of a publication that the program writes, in the markup of labels.

use crate::message::words;

words! {
    pub(super) const WORDS;
    "subtitle" {
        en: "Thermophysical properties at temperatures from {min}\u{a0}K to {max}\u{a0}K and\u{a0}pressures up to {pressure}\u{a0}MPa",
        ru: "Теплофизические свойства при температурах от {min}\u{a0}К до {max}\u{a0}К и\u{a0}давлениях до {pressure}\u{a0}МПа",
    }
    "subtitle_of_solution" {
        en: "Density and composition at temperatures from {min}\u{a0}°C to {max}\u{a0}°C",
        ru: "Плотность и состав при температурах от {min}\u{a0}°С до {max}\u{a0}°С",
    }
    "scope" { en: "The substance is {fluid}.", ru: "Вещество — {fluid}." }
    "scope_range" {
        en: "Its properties are computed from {min} K to {max} K, at pressures up to {pressure} MPa.",
        ru: "Его свойства рассчитывают при температурах от {min} до {max} К и давлениях до {pressure} МПа.",
    }
    "scope_properties" { en: "The properties are: {properties}.", ru: "Рассматриваются следующие свойства: {properties}." }
    "scope_solid" { en: "The solid is not covered.", ru: "На твердую фазу расчет не распространяется." }
    "conventions" {
        en: "The equations below are those that the program thermotab computes. They hold for numerical values in the units stated beside each quantity.",
        ru: "Ниже приведены те самые формулы, по которым ведет расчет программа thermotab. Они связывают числовые значения величин в единицах, указанных в пояснениях.",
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
    "by_table" { en: "by Table\u{a0}{number}", ru: "по таблице\u{a0}{number}" }
    "in_equation" { en: "[see eq.\u{a0}{number}]", ru: "[см.\u{a0}формулу\u{a0}{number}]" }
    "in_table" { en: "(see Table\u{a0}{number})", ru: "(см.\u{a0}таблицу\u{a0}{number})" }
    "in_file" { en: "(they are in the fluid file)", ru: "(приведены в файле вещества)" }
    "equal_to" { en: "(its value is {value})", ru: "(значение {value})" }
    "coefficients" { en: "parameters of the terms", ru: "параметры слагаемых" }
    "constant" { en: "constant of the equation", ru: "постоянная уравнения" }
    "constants" { en: "constants of the equation", ru: "постоянные уравнения" }
    "auxiliary" { en: "auxiliary quantity", ru: "вспомогательная величина" }
    "auxiliaries" { en: "auxiliary quantities", ru: "вспомогательные величины" }
    "elsewhere" {
        en: "a quantity that an upright bar follows is found from the equation of state at the same density, and at the temperature at the foot of the bar",
        ru: "величину, за которой стоит вертикальная черта, находят по уравнению состояния при той же плотности и при температуре, указанной у черты",
    }
    "of_liquid" { en: "{symbol} of the saturated liquid", ru: "значение {symbol} для насыщенной жидкости" }
    "of_vapour" { en: "{symbol} of the saturated vapour", ru: "значение {symbol} для насыщенного пара" }
    "relative_uncertainty" { en: "relative uncertainty", ru: "относительная неопределенность" }
    "tabulated_uncertainty" { en: "the figure for the region of the state", ru: "значение для области, в которой лежит состояние" }
    "tabulated" { en: "tab", ru: "табл" }
    "if" { en: "if ", ru: "при " }
    "else_if" { en: "else if ", ru: "иначе при " }
    "otherwise" { en: "otherwise", ru: "в остальных случаях" }
    "in_critical_region" { en: "in the critical region", ru: "в критической области" }
    "and" { en: " and ", ru: " и " }
    "or" { en: " or ", ru: " или " }
    "no_value" { en: "no value", ru: "нет значения" }

    "domain_of_viscosity" {
        en: "Viscosity is computed only within these limits: {limits}.",
        ru: "Вязкость рассчитывают только в таких пределах: {limits}.",
    }
    "domain_of_conductivity" {
        en: "Thermal conductivity is computed only within these limits: {limits}.",
        ru: "Теплопроводность рассчитывают только в таких пределах: {limits}.",
    }
    "domain_of_surface_tension" {
        en: "Surface tension is computed only within these limits: {limits}.",
        ru: "Поверхностное натяжение рассчитывают только в таких пределах: {limits}.",
    }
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
    "range" { en: "{first}–{last}", ru: "{first}—{last}" }
    "note_single_precision" {
        en: "Before use, each number is rounded to the nearest of single precision (IEEE 754, 32 bits).",
        ru: "Перед расчетом каждое число округляют до ближайшего числа одинарной точности (IEEE 754, 32 разряда).",
    }

    "remark_single_precision" {
        en: "The coefficients, exponents and parameters of the residual part are first rounded to the nearest numbers of single precision (IEEE 754, 32 bits). All other numbers, and all the arithmetic, have double precision. Without that rounding, the last digits of some values differ, most of all near the critical point.",
        ru: "Коэффициенты, показатели степени и параметры неидеальной составляющей сначала округляют до ближайших чисел одинарной точности (IEEE 754, 32 разряда). Остальные числа и все вычисления имеют двойную точность. Без такого округления у части значений меняются последние цифры, заметнее всего вблизи критической точки.",
    }
    "remark_inverse" {
        en: "If another quantity is given in place of the composition, such as the density, the composition is the root of that quantity’s equation within the range. The program seeks every root. It gives both of two, and says so if there is none or if there are more.",
        ru: "Если вместо состава задана другая величина, например плотность, состав находят как корень ее уравнения в области применения. Программа ищет все корни: из двух приводит оба, а если корней нет или их больше, сообщает об этом.",
    }
    "remark_margins" {
        en: "A root that lies beyond the range of the composition by no more than {below}\u{a0}% below it or {above}\u{a0}% above it is taken for that end, with a note. That is the program’s rule for rounded inputs.",
        ru: "Корень, выходящий за диапазон состава не более чем на {below}\u{a0}% вниз или на {above}\u{a0}% вверх, принимают за его край и отмечают примечанием. Это правило программы для округленных исходных значений.",
    }
    "remark_hydrometer" {
        en: "A hydrometer shows the content of the solution whose density at the temperature of graduation equals the apparent density. The true content follows from a reading by the same equality. No reading beyond the scale is converted.",
        ru: "Ареометр показывает содержание того раствора, плотность которого при температуре градуировки равна кажущейся плотности. Из того же равенства по показанию находят действительное содержание. Показания за пределами шкалы не пересчитывают.",
    }
    "remark_density" {
        en: "At given *T* and *p*, the density is the root of this equation. Below the critical temperature it may have several. The saturation pressure *p*_{*s*} at this *T* then decides, with the densities of the saturated liquid, ρ′, and vapour, ρ″. If *p* ≥ *p*_{*s*}, the substance is a liquid, and the nearest root with ρ ≥ ρ′ is taken; otherwise it is a gas, and ρ < ρ″. The roots between ρ″ and ρ′ are false.",
        ru: "При заданных *T* и *p* плотность находят как корень этого уравнения. Ниже критической температуры корней может быть несколько. Тогда при той же *T* определяют давление насыщения *p*_{*s*} и плотности насыщенной жидкости ρ′ и насыщенного пара ρ″. При *p* ≥ *p*_{*s*} вещество жидкое, и берут ближайший корень ρ ≥ ρ′; иначе это газ, и ρ < ρ″. Корни между ρ″ и ρ′ ложные.",
    }
    "remark_saturation" {
        en: "At a given *T* the two conditions are solved together for ρ′ and ρ″, by Newton’s method for instance. They have false solutions too: the true ρ′ is the greatest density at which the pressure is *p*_{*s*}, and ρ″ the least. So the search starts from the values at a nearby temperature, taken from a table of the saturation curve or found by going down the curve in small steps. The curve ends at the equation’s own critical point, *T* = {T}\u{a0}K and *p* = {p}\u{a0}MPa. Each phase’s properties are computed at its density.",
        ru: "При заданной *T* оба условия решают совместно относительно ρ′ и ρ″, например методом Ньютона. У них есть и ложные решения: истинная ρ′ — наибольшая из плотностей, при которых давление равно *p*_{*s*}, а ρ″ — наименьшая. Поэтому начальным приближением служат значения при близкой температуре: их берут из таблицы свойств на кривой насыщения или получают, спускаясь по кривой малыми шагами. Кривая заканчивается в критической точке самого уравнения, *T* = {T}\u{a0}К и *p* = {p}\u{a0}МПа. Свойства каждой фазы вычисляют при ее плотности.",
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
        en: "A property’s uncertainty is taken from Table\u{a0}{table}, by the region of the state. From the critical temperature on, a state counts as supercritical at any pressure. The uncertainty of *p*_{*s*} applies only at saturation.",
        ru: "Неопределенность свойства берут из таблицы\u{a0}{table} по области, в которой лежит состояние. К флюиду относят все состояния при температуре не ниже критической, независимо от давления. Неопределенность *p*_{*s*} относится только к кривой насыщения.",
    }
    "remark_chosen_origin" {
        en: "The equations keep the original origin. The tables add {h}\u{a0}kJ/kg to the enthalpy that they give, and {s}\u{a0}kJ/(kg·K) to the entropy.",
        ru: "Формулы сохраняют исходное начало отсчета. В таблицах к найденной по ним энтальпии прибавлено {h}\u{a0}кДж/кг, а к энтропии — {s}\u{a0}кДж/(кг·К).",
    }
    "remark_critical_row" {
        en: "In the critical region the last row holds. Where it has a dash, the figure for the phase is taken.",
        ru: "В критической области действует последняя строка таблицы. Где в ней стоит прочерк, берут значение для фазы.",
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
        en: "For each property, the first row of Table\u{a0}{table} decides that fits the state and has a figure for that property. The liquid and the gas include their saturated states, and from the critical temperature on a state is supercritical at any pressure. In the critical region only its own rows hold. If no row fits, no uncertainty is given.",
        ru: "Для каждого свойства действует первая строка таблицы\u{a0}{table}, которая подходит к состоянию и содержит значение для этого свойства. К жидкости и газу относят и их насыщенные состояния, к флюиду — все состояния при температуре не ниже критической. В критической области действуют только ее собственные строки. Если подходящей строки нет, неопределенность не приводят.",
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
