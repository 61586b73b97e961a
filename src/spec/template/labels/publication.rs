//! The headings of a publication. The words of its method are in `publication`, where no template reaches them.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "section_scope" { en: "Scope", ru: "Область применения" }
    "section_method" { en: "Method of calculation", ru: "Метод расчета" }
    "section_equation_of_state" { en: "Equation of state", ru: "Уравнение состояния" }
    "section_properties" { en: "Thermodynamic properties", ru: "Термодинамические свойства" }
    "section_saturation" { en: "Saturation curve", ru: "Кривая насыщения" }
    "section_viscosity" { en: "Viscosity", ru: "Вязкость" }
    "section_conductivity" { en: "Thermal conductivity", ru: "Теплопроводность" }
    "section_surface_tension" { en: "Surface tension", ru: "Поверхностное натяжение" }
    "section_correlation" { en: "Density and composition", ru: "Плотность и состав" }
    "section_hydrometers" { en: "Readings of hydrometers", ru: "Показания ареометров" }
    "section_reading" { en: "Hydrometer with a scale by volume", ru: "Ареометр со шкалой объемных долей" }
    "section_mass_reading" { en: "Hydrometer with a scale by mass", ru: "Ареометр со шкалой массовых долей" }
    "section_freezing" { en: "Freezing", ru: "Замерзание" }
    "section_melting" { en: "Melting line", ru: "Линия плавления" }
    "section_derived" { en: "Other properties", ru: "Прочие свойства" }
    "section_uncertainty" { en: "Uncertainties of the computed values", ru: "Неопределенности расчетных значений" }
    "section_coefficients" { en: "Constants and coefficients of the equations", ru: "Постоянные и коэффициенты уравнений" }
    "section_provenance" { en: "About the calculation", ru: "Сведения о расчете" }
    "bibliography" { en: "Bibliography", ru: "Библиография" }
    "annex_letter" { en: "Annex {letter}", ru: "Приложение {letter}" }
    "annex_status" { en: "(informative)", ru: "(справочное)" }
    "udc" { en: "UDC {index}", ru: "УДК {index}" }
    "ics" { en: "ICS {index}", ru: "ОКС {index}" }
}
