//! The words of the record of `verify`.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "verify_title" { en: "Record of verification against published values", ru: "Протокол верификации программы по опубликованным значениям" }
    "summary" { en: "Summary", ru: "Итоги" }
    "source" { en: "Source", ru: "Источник" }
    "figures" { en: "Figures", ru: "Что проверено" }
    "values" { en: "values", ru: "значения" }
    "uncertainties" { en: "uncertainties", ru: "неопределенности" }
    "count" { en: "Count", ru: "Всего" }
    "published" { en: "Published", ru: "Опорное значение" }
    "computed" { en: "Computed", ru: "Рассчитанное значение" }
    "difference" { en: "Difference", ru: "Погрешность" }
    "verdict" { en: "Verdict", ru: "Вывод" }
    "fluid" { en: "Fluid", ru: "Вещество" }
    "audit" { en: "Audit of the equations of state", ru: "Проверка уравнений состояния" }
    "audit_of" { en: "{fluid}: conditions for the equation of state", ru: "{fluid}: условия для уравнения состояния" }
    "audit_figure" { en: "Figure", ru: "Показатель" }
    "audit_found" { en: "Found", ru: "Значение" }
    "audit_bound" { en: "The program’s bound", ru: "Допуск" }
    "audit_critical_temperature" {
        en: "Deviation of the critical temperature from the stated one",
        ru: "Отклонение критической температуры от указанной",
    }
    "audit_critical_pressure" {
        en: "Deviation of the critical pressure from the stated one",
        ru: "Отклонение критического давления от указанного",
    }
    "audit_critical_density" {
        en: "Deviation of the critical density from the stated one",
        ru: "Отклонение критической плотности от указанной",
    }
    "audit_maxwell" {
        en: "Gap between the phases’ Gibbs energies (Maxwell’s rule), as a share of *RT*",
        ru: "Разность энергий Гиббса фаз (правило Максвелла), отнесенная к *RT*",
    }
    "audit_heat_capacities" {
        en: "Share of states without *c*_{*p*} ≥ *c*_{*v*} > 0",
        ru: "Доля состояний, в которых нарушено условие *c*_{*p*} ≥ *c*_{*v*} > 0",
    }
    "audit_diameter" {
        en: "Bend of the rectilinear diameter, as a share of ρ_{c}",
        ru: "Отклонение диаметра кривой насыщения от прямой, отнесенное к ρ_{кр}",
    }
    "audit_derivatives" { en: "Share of steps with a derivative of the wrong sign", ru: "Доля шагов с неверным знаком производной" }
    "audit_ideal_curves" { en: "Share of ideal curves of the wrong shape", ru: "Доля идеальных кривых неправильной формы" }
}

words! {
    pub(super) const FIXED;
    "verify_passed" { en: "Result: no difference beyond those declared.", ru: "Итог: расхождений сверх заявленных нет." }
    "verify_failed" { en: "Result: differences beyond those declared: {count}.", ru: "Итог: расхождений сверх заявленных — {count}." }
    "verify_rule" {
        en: "Decision rule. Each computed value is rounded to the last published digit and compared with the published one.",
        ru: "Правило принятия решения. Опорное значение — опубликованное. Рассчитанное значение соответствует ему, если совпадает с ним после округления до последнего опубликованного разряда.",
    }
    "declared_reason" {
        en: "Declared difference, within {tolerance} of the value: {reason}.",
        ru: "Заявленное расхождение, не более {tolerance} от значения: {reason}.",
    }
    "equal" { en: "equal", ru: "соответствует" }
    "declared" { en: "declared", ru: "заявленное расхождение" }
    "differs" { en: "DIFFERS", ru: "не соответствует" }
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
    "audit_met" { en: "all met", ru: "все условия выполнены" }
    "audit_conforms" { en: "met", ru: "соответствует" }
    "audit_fails" { en: "FAILS", ru: "не соответствует" }
    "audit_beyond_range" { en: "odd beyond the range", ru: "отступление вне области применения" }
    "audit_none" { en: "not audited: another kind of equation", ru: "не проверялись: уравнение другого вида" }
    "audit_failed" { en: "FAILS: {conditions}", ru: "НЕ ВЫПОЛНЕНО: {conditions}" }
    "audit_remark" { en: "met in range; odd beyond it: {conditions}", ru: "выполнены в диапазоне; вне его отступления: {conditions}" }
    "audit_rule" {
        en: "The conditions are those of section 3.1 of GOST R 8.947. It gives no bounds for them; the bounds are the program’s.",
        ru: "Условия взяты из раздела 3.1 ГОСТ Р 8.947. Границ для них стандарт не задает; границы приняты в программе.",
    }
    "audit_legend" {
        en: "The diameter is taken from 0.85 to 0.99 *T*_{c}. A derivative has the wrong sign where ρ falls with *p*, or *p*_{*s*} or ρ″ with *T*. The ideal curves lie mostly beyond the range, and fail no equation.",
        ru: "Диаметр взят от 0,85 до 0,99 *T*_{кр}. Знак производной неверен там, где ρ убывает с ростом *p* либо *p*_{*s*} или ρ″ — с ростом *T*. Идеальные кривые лежат в основном вне области применения и на заключение не влияют.",
    }
}
