//! The words of tables and their provenance.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "title" { en: "{fluid}: thermophysical properties", ru: "{fluid}. Теплофизические свойства" }
    "quantity" { en: "Quantity", ru: "Наименование" }
    "symbol" { en: "Symbol", ru: "Обозначение" }
    "unit" { en: "Unit", ru: "Единица" }
    "date" { en: "Date: {date}", ru: "Дата: {date}" }
    "title_isotherms" { en: "Single-phase properties on isotherms", ru: "Свойства в однофазной области на изотермах" }
    "title_isobars" { en: "Single-phase properties on isobars", ru: "Свойства в однофазной области на изобарах" }
    "title_isochores" { en: "Properties on isochores", ru: "Свойства на изохорах" }
    "title_saturation" { en: "Properties on the saturation curve", ru: "Свойства на кривой насыщения" }
    "title_saturation_by_pressure" {
        en: "Properties on the saturation curve at given pressures",
        ru: "Свойства на кривой насыщения при заданных давлениях",
    }
    "title_field" { en: "{property}: field of uncertainty", ru: "{property}: поле неопределенности" }
    "title_points" { en: "Properties at the given points", ru: "Свойства в заданных точках" }
    "title_uncertainty_ranges" {
        en: "Uncertainties of the thermodynamic properties by region",
        ru: "Оценки неопределенностей термодинамических свойств по областям",
    }
    "ranges_span" { en: "Uncertainty, %, in the region", ru: "Неопределенность, %, в области" }
    "matrix_span" { en: "{what} at {argument}", ru: "{what} при {argument}" }
    "legend" { en: "Symbols: {symbols}.", ru: "Обозначения: {symbols}." }
    "stacked" { en: "Each uncertainty stands under its value.", ru: "Под каждым значением приведена его неопределенность." }
    "primes" {
        en: "One prime marks the saturated liquid, two the saturated vapour.",
        ru: "Один штрих относится к насыщенной жидкости, два — к насыщенному пару.",
    }
    "phase" { en: "Phase", ru: "Фаза" }
    "remark" { en: "Note", ru: "Примечание" }
    "chart_title" { en: "{property} (for Table {number})", ru: "{property} (к таблице {number})" }
    "saturation_curve" { en: "saturation curve", ru: "кривая насыщения" }
    "relative_uncertainty" { en: "Relative uncertainty of {symbol}", ru: "Относительная неопределенность свойства {symbol}" }
    "absolute_uncertainty" { en: "Absolute uncertainty of {symbol}", ru: "Абсолютная неопределенность свойства {symbol}" }
    "title_on_isobars" { en: "Properties on isobars", ru: "Свойства на изобарах" }
    "title_on_isotherms" { en: "Properties on isotherms", ru: "Свойства на изотермах" }
    "title_by_temperature" { en: "Properties at given compositions", ru: "Свойства при заданных составах" }
    "title_constants" { en: "Constants, fixed points and range", ru: "Постоянные, характерные точки и область применения" }
    "title_diagram" { en: "The {y}–{x} diagram", ru: "Диаграмма {y}—{x}" }
    "side_liquid" { en: "Liquid", ru: "Жидкость" }
    "side_vapour" { en: "Vapour", ru: "Пар" }
    "value" { en: "Value", ru: "Значение" }
    "saturation_curve_up_to" { en: "saturation curve, up to {share} *T*_{c}", ru: "кривая насыщения до {share} *T*_{кр}" }
    "curve_saturation" { en: "saturation curve", ru: "кривая насыщения" }
    "curve_critical-point" { en: "critical point", ru: "критическая точка" }
    "curve_melting" { en: "melting line", ru: "линия плавления" }
    "curve_ideal" { en: "ideal curve, *Z* = 1", ru: "идеальная кривая, *Z* = 1" }
    "curve_boyle" { en: "Boyle curve", ru: "кривая Бойля" }
    "curve_joule-thomson-inversion" { en: "Joule–Thomson inversion", ru: "инверсия Джоуля — Томсона" }
    "curve_joule-inversion" { en: "Joule inversion", ru: "инверсия Джоуля" }
    "constant_molar_mass" { en: "Molar mass", ru: "Молярная масса" }
    "constant_gas_constant" { en: "Gas constant", ru: "Газовая постоянная" }
    "constant_critical_temperature" { en: "Critical temperature", ru: "Критическая температура" }
    "constant_critical_pressure" { en: "Critical pressure", ru: "Критическое давление" }
    "constant_critical_density" { en: "Critical density", ru: "Критическая плотность" }
    "constant_triple_temperature" { en: "Temperature of the triple point", ru: "Температура тройной точки" }
    "constant_triple_pressure" { en: "Pressure of the triple point", ru: "Давление тройной точки" }
    "constant_normal_boiling_temperature" { en: "Normal boiling point", ru: "Нормальная температура кипения" }
    "constant_min_temperature" { en: "Lowest temperature of the range", ru: "Наименьшая температура области применения" }
    "constant_max_temperature" { en: "Highest temperature of the range", ru: "Наибольшая температура области применения" }
    "constant_max_pressure" { en: "Highest pressure of the range", ru: "Наибольшее давление области применения" }
    "constant_min_pressure" { en: "Lowest pressure of the range", ru: "Наименьшее давление области применения" }
    "constant_min_composition" { en: "Lowest content of the range", ru: "Наименьшее содержание в области применения" }
    "constant_max_composition" { en: "Highest content of the range", ru: "Наибольшее содержание в области применения" }
    "molar_mass_unit" { en: "kg/kmol", ru: "кг/кмоль" }
    "budget" { en: "Budget of the expanded uncertainty", ru: "Бюджет расширенной неопределенности" }
    "budget_equation" { en: "Equations", ru: "Уравнения" }
    "budget_sensitivity" { en: "∂/∂{argument}, per {unit}", ru: "∂/∂{argument}, на {unit}" }
    "budget_share" { en: "Share of {argument}", ru: "Вклад {argument}" }
    "budget_total" { en: "Combined", ru: "Суммарная" }
    "chemical_formula" { en: "Chemical formula: {formula}.", ru: "Химическая формула: {formula}." }
}

words! {
    pub(super) const FIXED;
    "by_standard" { en: "Computed by {standard}", ru: "Расчет по {standard}" }
    "by_user_file" {
        en: "Computed from the user's fluid file {file}, not by a standard",
        ru: "Расчет по пользовательскому файлу вещества {file}, а не по стандарту",
    }
    "head_user_file" { en: "User's fluid file", ru: "Пользовательский файл вещества" }
    "user_file_warning" {
        en: "The fluid file is not a built-in one. The descriptions below, and any mention of a standard in them, come from that file; the program does not vouch for them.",
        ru: "Файл вещества не совпадает со встроенным. Приведенные ниже описания и ссылки на стандарты взяты из него и программой не подтверждаются.",
    }
    "superseded" {
        en: "The file {file} is an unchanged copy from an earlier release. The corrected built-in file was used in its place, SHA-256: {sha256}.",
        ru: "Файл {file} — неизмененная копия из прежнего выпуска программы. Вместо него использован исправленный встроенный файл, SHA-256: {sha256}.",
    }
    "unofficial" {
        en: "This document is computed, and is not an official publication.",
        ru: "Документ получен расчетом и не является официальным изданием.",
    }
    "range" { en: "Range: {min} K to {max} K, up to {pressure} MPa.", ru: "Область применения: от {min} до {max} К, до {pressure} МПа." }
    "purity_and_scale" {
        en: "The values are those of the pure substance. The program takes temperatures to be on the ITS-90.",
        ru: "Значения относятся к чистому веществу. Температуру программа считает заданной по шкале МТШ-90.",
    }
    "scale_as_given" {
        en: "The program takes temperatures as they are given, and converts no scale.",
        ru: "Температуру программа принимает как она задана и между шкалами не пересчитывает.",
    }
    "range_of_solution" {
        en: "Range: {min} °C to {max} °C; {composition} from {low} % to {high} %.",
        ru: "Область применения: от {min} до {max} °С; {composition} от {low} до {high} %.",
    }
    "range_of_pressure" { en: "The pressure is from {min} kPa to {max} kPa.", ru: "Давление — от {min} до {max} кПа." }
    "range_without_pressure" {
        en: "The formula has no pressure; the program applies it from {min} kPa to {max} kPa.",
        ru: "Давление в формулу не входит; программа применяет ее от {min} до {max} кПа.",
    }
    "correlation" { en: "Formulas: {source}.", ru: "Формулы: {source}." }
    "freezing" { en: "Freezing: {source}.", ru: "Замерзание: {source}." }
    "budget_of_inputs" { en: "Inputs together", ru: "Сумма вкладов" }
    "lookup_span_of_units" { en: "{what}; whole units + their fraction", ru: "{what}; целые единицы + их доля" }
    "rule_shares_alone" {
        en: "What stands as an uncertainty is only the share of the given inputs, {arguments}. A share is *U* times the sensitivity coefficient, or the greatest change of the value within ±*U* if that is more by 1 % or over; the shares are added in squares. That is the program’s rule.",
        ru: "На месте неопределенности приведен только вклад исходных величин, {arguments}. Вклад равен произведению *U* на коэффициент чувствительности или наибольшему изменению значения в пределах ±*U*, если оно больше на 1 % и более; вклады сложены квадратично. Это правило программы.",
    }
    "equation_of_state" { en: "Equation of state: {source}.", ru: "Уравнение состояния: {source}." }
    "viscosity" { en: "Viscosity: {source}.", ru: "Вязкость: {source}." }
    "conductivity" { en: "Thermal conductivity: {source}.", ru: "Теплопроводность: {source}." }
    "melting" { en: "Melting line: {source}.", ru: "Линия плавления: {source}." }
    "reference" { en: "Reference state of enthalpy and entropy: {reference}.", ru: "Начало отсчета энтальпии и энтропии — {reference}." }
    "reference_chosen" {
        en: "The reference state is changed: saturated liquid at {T} has *h* = {h} and *s* = {s}. This changes no absolute uncertainty.",
        ru: "Начало отсчета изменено: для насыщенной жидкости при {T} *h* = {h}, *s* = {s}. Абсолютные неопределенности от этого не меняются.",
    }
    "reference_boiling" { en: "the normal boiling point ({T})", ru: "нормальной температуре кипения ({T})" }
    "no_uncertainties" {
        en: "The program holds no uncertainties for this fluid: its file has none.",
        ru: "Оценками неопределенности программа не располагает: в файле вещества их нет.",
    }
    "at_nodes" {
        en: "The uncertainties are those of the tables in the fluid file, with no interpolation.",
        ru: "Неопределенности приведены по таблицам из файла вещества, без интерполяции.",
    }
    "no_uncertainty" { en: "No uncertainty is stated for {symbols}.", ru: "Для {symbols} неопределенность не установлена." }
    "no_single_phase_uncertainty" {
        en: "In a single phase, no uncertainty is stated for {symbols}.",
        ru: "В однофазной области для {symbols} неопределенность не установлена.",
    }
    "no_figure" { en: "The program holds no uncertainty for {symbols}.", ru: "Для {symbols} программа не располагает оценкой неопределенности." }
    "no_single_phase_figure" {
        en: "In a single phase, the program holds no uncertainty for {symbols}.",
        ru: "В однофазной области для {symbols} программа не располагает оценкой неопределенности.",
    }
    "rounding" {
        en: "Figures are rounded to the nearest, a half away from zero. A dash means that the program holds no value, or no uncertainty for it.",
        ru: "При округлении последнюю сохраняемую цифру увеличивают на единицу, если первая отбрасываемая не меньше 5. Прочерк означает, что программа не располагает значением или его неопределенностью.",
    }
    "program" { en: "Program: thermotab {version}.", ru: "Программа: thermotab {version}." }
    "checksum_grid" { en: "Grid {file}, SHA-256: {sha256}", ru: "Задание {file}, SHA-256: {sha256}" }
    "checksum_fluid" { en: "Fluid file {file}, SHA-256: {sha256}", ru: "Файл вещества {file}, SHA-256: {sha256}" }
    "checksum_data" { en: "Data file {file}, SHA-256: {sha256}", ru: "Файл данных {file}, SHA-256: {sha256}" }
    "title_ideal_curves" {
        en: "The ideal curves; beyond the range of the equation they are extrapolated",
        ru: "Идеальные кривые; за пределами области применения уравнения — экстраполяция",
    }
    "lookup_span" { en: "{what}; whole degrees + their fraction", ru: "{what}; целые градусы + их доля" }
    "past_saturation" { en: "The first value on the other side of the saturation line.", ru: "Первое значение по другую сторону линии насыщения." }
    "constant_computed" { en: "{name} (from the equation)", ru: "{name} (по уравнению)" }
    "constant_missing" {
        en: "A dash: the fluid file does not state it, or it lies outside the range.",
        ru: "Прочерк: значение не указано в файле вещества или лежит вне области применения.",
    }
    "by_equation" { en: "By the equation of {citation}; not GSSSD data", ru: "По уравнению {citation}; не данные ГСССД" }
    "by_fitted_file" {
        en: "Computed from the fitted equation of the file {file}, not by a standard",
        ru: "Расчет по подобранному уравнению из файла {file}, не по стандарту",
    }
    "surface_tension" { en: "Surface tension: {source}.", ru: "Поверхностное натяжение: {source}." }
    "no_surface_tension" { en: "The fluid file has no equation of surface tension.", ru: "Уравнения поверхностного натяжения в файле вещества нет." }
    "rounding_to_uncertainty" {
        en: "A value that has an uncertainty ends at the second significant digit of that uncertainty.",
        ru: "Значение, для которого известна неопределенность, округлено до ее второй значащей цифры.",
    }
    "rule_arguments" {
        en: "The uncertainties include the shares of the given arguments, {arguments}. A share is *U* times the sensitivity coefficient, or the greatest change of the value within ±*U* if that is more by 1 % or over; the shares are added in squares. That is the program’s rule. It assumes that the errors are independent, and that all are stated at one level of confidence.",
        ru: "В неопределенности включены вклады заданных аргументов, {arguments}. Вклад равен произведению *U* на коэффициент чувствительности или наибольшему изменению значения в пределах ±*U*, если оно больше на 1 % и более; вклады сложены квадратично. Это правило программы. Оно предполагает, что погрешности независимы и указаны при одной доверительной вероятности.",
    }
    "idle_arguments" {
        en: "{arguments} is not counted: here that quantity is computed, not given.",
        ru: "Не учтена неопределенность {arguments}: эта величина здесь не задана, а вычислена.",
    }
    "rule_propagation" {
        en: "The uncertainties of {symbols} are not the source’s: the program propagates them from the stated ones, in squares, as if those were independent.",
        ru: "Неопределенности {symbols} в источнике не указаны: программа получает их из указанных квадратичным сложением, считая те независимыми.",
    }
    "rule_saturation_temperature" {
        en: "The uncertainty of a saturation temperature is that of *p*_{*s*} divided by d*p*_{*s*}/d*T*.",
        ru: "Неопределенность температуры насыщения равна неопределенности *p*_{*s*}, деленной на d*p*_{*s*}/d*T*.",
    }
    "rule_computed_arguments" {
        en: "By the program’s rule, the ρ, *h* or *s* that fixes a state is moved by its uncertainty either way. The greatest change of a computed *T*, *p* or *x* is taken as its uncertainty. That of any other value is added in squares to its own; in a single phase fixed by *T* and ρ, the greater of the two is taken. A mixture’s own uncertainties are those of its phases, added by the lever rule.",
        ru: "По правилу программы свойство, которым задано состояние (ρ, *h* или *s*), сдвигают на его неопределенность в обе стороны. Наибольшее изменение вычисленных *T*, *p* и *x* принято за их неопределенность. Изменения остальных величин сложены квадратично с их собственной неопределенностью; в однофазном состоянии, заданном по *T* и ρ, взято большее из двух. Для смеси фаз собственные неопределенности складываются по правилу рычага.",
    }
    "omitted_columns" {
        en: "Columns that would have no value are left out: {symbols}.",
        ru: "Опущены графы, в которых нет ни одного значения: {symbols}.",
    }
    "point_triple" { en: "The triple point.", ru: "Тройная точка." }
    "point_normal_boiling" { en: "The normal boiling point (101.325 kPa).", ru: "Нормальная точка кипения (101,325 кПа)." }
    "point_critical" {
        en: "The critical point of the equation; no heat capacity, speed of sound or transport property is given for it.",
        ru: "Критическая точка уравнения; теплоемкости, скорость звука и коэффициенты переноса в ней не приводятся.",
    }
}
