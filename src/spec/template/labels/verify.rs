//! The words of the record of `verify`.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "verify_title" { en: "Record of verification against published values", ru: "Протокол проверки программы по опубликованным значениям" }
    "summary" { en: "Summary", ru: "Итоги" }
    "source" { en: "Source", ru: "Источник" }
    "figures" { en: "Figures", ru: "Что проверено" }
    "values" { en: "values", ru: "значения" }
    "uncertainties" { en: "uncertainties", ru: "неопределенности" }
    "count" { en: "Count", ru: "Всего" }
    "published" { en: "Published", ru: "Опубликовано" }
    "computed" { en: "Computed", ru: "Рассчитано" }
    "difference" { en: "Difference", ru: "Разность" }
    "verdict" { en: "Verdict", ru: "Вывод" }
    "fluid" { en: "Fluid", ru: "Вещество" }
    "audit" { en: "Audit of the equations of state", ru: "Проверка уравнений состояния" }
    "audit_bound" { en: "The program’s bound", ru: "Граница, принятая в программе" }
    "audit_critical_temperature" { en: "δ*T*_{c}", ru: "δ*T*_{кр}" }
    "audit_critical_pressure" { en: "δ*p*_{c}", ru: "δ*p*_{кр}" }
    "audit_critical_density" { en: "δρ_{c}", ru: "δρ_{кр}" }
    "audit_maxwell" { en: "Maxwell", ru: "Максвелл" }
    "audit_heat_capacities" { en: "*c*_{*v*}, *c*_{*p*}", ru: "*c*_{*v*}, *c*_{*p*}" }
    "audit_diameter" { en: "Diameter", ru: "Диаметр" }
    "audit_derivatives" { en: "Signs", ru: "Знаки" }
    "audit_ideal_curves" { en: "Curves", ru: "Кривые" }
}

words! {
    pub(super) const FIXED;
    "verify_passed" { en: "Result: no difference beyond those declared.", ru: "Итог: расхождений сверх заявленных нет." }
    "verify_failed" { en: "Result: differences beyond those declared: {count}.", ru: "Итог: расхождений сверх заявленных — {count}." }
    "verify_rule" {
        en: "Each computed value is rounded to the last published digit and compared with the published one.",
        ru: "Рассчитанное значение округлено до последнего опубликованного разряда и сравнено с опубликованным.",
    }
    "declared_reason" {
        en: "Declared difference, within {tolerance} of the value: {reason}.",
        ru: "Заявленное расхождение, не более {tolerance} от значения: {reason}.",
    }
    "equal" { en: "equal", ru: "совпадает" }
    "declared" { en: "declared", ru: "заявленное расхождение" }
    "differs" { en: "DIFFERS", ru: "НЕ СОВПАДАЕТ" }
    "copied_tables" { en: "copied tables", ru: "копии таблиц" }
    "verify_totals" {
        en: "Values computed: {values}. Uncertainties computed by rule: {by_rule}. Figures of uncertainty tables, which are only compared with their own copy: {copied}.",
        ru: "Рассчитано значений: {values}. Рассчитано по правилам неопределенностей: {by_rule}. Чисел из таблиц неопределенностей, которые лишь сверены со своей копией: {copied}.",
    }
    "verify_untried" {
        en: "Not verified, for want of published values: {fluids}.",
        ru: "Не проверено, так как нет опубликованных значений: {fluids}.",
    }
    "verify_faults" { en: "Conditions of the audit that FAIL: {count}.", ru: "НЕ ВЫПОЛНЕНО условий для уравнения состояния: {count}." }
    "audit_met" { en: "all met", ru: "выполнены" }
    "audit_none" { en: "not audited: another kind of equation", ru: "не проверялись: уравнение другого вида" }
    "audit_failed" { en: "FAILS: {conditions}", ru: "НЕ ВЫПОЛНЕНО: {conditions}" }
    "audit_remark" { en: "met in range; odd beyond it: {conditions}", ru: "выполнены в диапазоне; вне его отступления: {conditions}" }
    "audit_rule" {
        en: "The conditions are those of section 3.1 of GOST R 8.947. It gives no bounds for them; the bounds are the program’s.",
        ru: "Условия взяты из раздела 3.1 ГОСТ Р 8.947. Границ для них стандарт не задает; границы приняты в программе.",
    }
    "audit_legend" {
        en: "δ: the equation’s own critical point against the stated one. Maxwell: the gap between the phases’ Gibbs energies, of *RT*. *c*_{*v*}, *c*_{*p*}: states without *c*_{*p*} ≥ *c*_{*v*} > 0. Diameter: its bend from 0.85 to 0.99 *T*_{c}, of ρ_{c}. Signs: steps on which ρ falls with *p*, or *p*_{*s*} or ρ″ with *T*. Curves: ideal curves that are not one arch; they lie mostly beyond the range, and fail no equation.",
        ru: "δ — отличие критической точки уравнения от указанной. Максвелл — разность энергий Гиббса фаз, от *RT*. *c*_{*v*}, *c*_{*p*} — доля состояний, где нарушено *c*_{*p*} ≥ *c*_{*v*} > 0. Диаметр — его изгиб от 0,85 до 0,99 *T*_{кр}, от ρ_{кр}. Знаки — доля шагов, где ρ убывает с *p* либо *p*_{*s*} или ρ″ — с *T*. Кривые — доля идеальных кривых неправильной формы; они лежат в основном вне диапазона и на итог не влияют.",
    }
}
