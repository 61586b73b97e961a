//! The words of the report of `fit`.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "fit_title" { en: "Report on the fit of an equation of state", ru: "Отчет о подборе уравнения состояния" }
    "fit_deviations" { en: "Deviations of the data from the equation", ru: "Отклонения данных от уравнения" }
    "fit_data" { en: "Data", ru: "Данные" }
    "fit_before" { en: "Before", ru: "До подбора" }
    "fit_after" { en: "After", ru: "После" }
    "fit_fitted" { en: "Fitted", ru: "Использовано" }
    "fit_kept_out" { en: "Kept out", ru: "Отложено" }
    "fit_kept_out_deviation" { en: "At those kept out", ru: "В отложенных точках" }
    "fit_rms_before" { en: "RMS before", ru: "СКО до" }
    "fit_rms_after" { en: "RMS after", ru: "СКО после" }
    "fit_coefficients" { en: "Coefficients and exponents of the fitted equation", ru: "Коэффициенты и показатели степени подобранного уравнения" }
    "fit_chart_before" { en: "{property}: deviations before the fit", ru: "{property}: отклонения до подбора" }
    "fit_chart_after" { en: "{property}: deviations after the fit", ru: "{property}: отклонения после подбора" }
}

words! {
    pub(super) const FIXED;
    "fit_rule" {
        en: "A deviation is *F* of eq. (4) of GOST R 8.947: measured less computed, over measured. By the program’s rule that of *h* is over *c*_{*p*}^{0}*T*, and that of *B* over at least 1/ρ_{c}. “Before”, “after” and “on those” are mean absolute deviations, and RMS is the root-mean-square one. One state in ten was kept out of the fit.",
        ru: "Отклонение — величина *F* по формуле (4) ГОСТ Р 8.947: разность измеренного и расчетного значений, отнесенная к измеренному. По правилу программы для *h* она отнесена к *c*_{*p*}^{0}*T*, а для *B* — не менее чем к 1/ρ_{кр}. В графах «До подбора», «После» и «В отложенных точках» приведены средние абсолютные отклонения; СКО — среднее квадратическое отклонение. Каждое десятое состояние в подборе не участвовало.",
    }
    "fit_weights_standard" {
        en: "The weights are the standard’s: 1 for density, *p*_{*s*} and *w*, and 0.5 for heat capacities. It gives none for *h* and *B*; the program takes 0.5.",
        ru: "Веса приняты по стандарту: 1 для плотности, *p*_{*s*} и *w*; 0,5 для теплоемкостей. Для *h* и *B* стандарт весов не дает; в программе принято 0,5.",
    }
    "fit_weights_own" {
        en: "Each weight is inversely as the square of the value’s own uncertainty.",
        ru: "Вес каждого значения обратно пропорционален квадрату его собственной неопределенности.",
    }
    "fit_terms" {
        en: "The residual part of the reduced Helmholtz energy is the sum of the terms *n*·δ^{*d*}·τ^{*t*}, with δ = ρ/({rho} kg/m^{3}) and τ = ({T} K)/*T*. A term that has *l* is multiplied by exp(−*g*·δ^{*l*}), where *g* is 1 unless given.",
        ru: "Неидеальная часть приведенной энергии Гельмгольца — сумма слагаемых *n*·δ^{*d*}·τ^{*t*}, где δ = ρ/({rho} кг/м^{3}), τ = ({T} К)/*T*. Слагаемое, для которого указано *l*, умножают на exp(−*g*·δ^{*l*}); если *g* не указано, оно равно 1.",
    }
    "fit_terms_in_tau" {
        en: "A term that has *m* is multiplied by exp(−*g*_{τ}·τ^{*m*}), where *g*_{τ} is 1 unless given.",
        ru: "Слагаемое, для которого указано *m*, умножают на exp(−*g*_{τ}·τ^{*m*}); если *g*_{τ} не указано, оно равно 1.",
    }
    "fit_terms_gaussian" {
        en: "A term that has η is multiplied by exp(−η(δ − ε)^{2} − β(τ − γ)^{2}).",
        ru: "Слагаемое, для которого указано η, умножают на exp(−η(δ − ε)^{2} − β(τ − γ)^{2}).",
    }
    "fit_terms_gao" {
        en: "If it has *b* too, the factor is exp(−η(δ − ε)^{2} + 1/(β(τ − γ)^{2} + *b*)).",
        ru: "Если указано и *b*, множитель равен exp(−η(δ − ε)^{2} + 1/(β(τ − γ)^{2} + *b*)).",
    }
    "fit_terms_non_analytic" {
        en: "The non-analytic terms of the starting equation were not fitted; they are in the fluid file.",
        ru: "Неаналитические слагаемые исходного уравнения не подбирались; они приведены в файле вещества.",
    }
}
