//! The words of properties, phases and notes.

use crate::message::words;

words! {
    pub(super) const REPLACEABLE;
    "T" { en: "Temperature", ru: "Температура" }
    "p" { en: "Pressure", ru: "Давление" }
    "p_s" { en: "Saturation pressure", ru: "Давление насыщения" }
    "T_s" { en: "Saturation temperature", ru: "Температура насыщения" }
    "rho" { en: "Density", ru: "Плотность" }
    "h" { en: "Enthalpy", ru: "Энтальпия" }
    "s" { en: "Entropy", ru: "Энтропия" }
    "cv" { en: "Isochoric heat capacity", ru: "Изохорная теплоемкость" }
    "cp" { en: "Isobaric heat capacity", ru: "Изобарная теплоемкость" }
    "w" { en: "Speed of sound", ru: "Скорость звука" }
    "mu" { en: "Dynamic viscosity", ru: "Коэффициент динамической вязкости" }
    "lambda" { en: "Thermal conductivity", ru: "Коэффициент теплопроводности" }
    "dh_vap" { en: "Heat of vaporisation", ru: "Теплота парообразования" }
    "alpha_p" { en: "Isobaric expansivity", ru: "Изобарный коэффициент теплового расширения" }
    "v" { en: "Specific volume", ru: "Удельный объем" }
    "u" { en: "Internal energy", ru: "Внутренняя энергия" }
    "g" { en: "Gibbs energy", ru: "Энергия Гиббса" }
    "Z" { en: "Compressibility factor", ru: "Фактор сжимаемости" }
    "nu" { en: "Kinematic viscosity", ru: "Коэффициент кинематической вязкости" }
    "a" { en: "Thermal diffusivity", ru: "Коэффициент температуропроводности" }
    "Pr" { en: "Prandtl number", ru: "Число Прандтля" }
    "k" { en: "Isentropic exponent", ru: "Показатель адиабаты" }
    "mu_jt" { en: "Joule–Thomson coefficient", ru: "Коэффициент Джоуля — Томсона" }
    "kappa_t" { en: "Isothermal compressibility", ru: "Изотермическая сжимаемость" }
    "sigma" { en: "Surface tension", ru: "Поверхностное натяжение" }
    "x" { en: "Vapour quality", ru: "Степень сухости" }
    "B" { en: "Second virial coefficient", ru: "Второй вириальный коэффициент" }
    "c_sat" { en: "Heat capacity along the saturation line", ru: "Теплоемкость вдоль линии насыщения" }
    "strength" { en: "Strength by volume at 20 °C", ru: "Объемная доля спирта при 20 °С (крепость)" }
    "mass_fraction" { en: "Mass fraction", ru: "Массовая доля" }
    "reading" { en: "Reading of a glass alcoholometer", ru: "Показание стеклянного спиртомера" }
    "mass_reading" { en: "Reading on a scale by mass", ru: "Показание по шкале массовых долей" }
    "humidity" { en: "Relative humidity", ru: "Относительная влажность" }
    "litres" { en: "Pure alcohol at 20 °C in 100 l", ru: "Объем безводного спирта при 20 °С в 100 л" }
    "liquid" { en: "liquid", ru: "жидкость" }
    "gas" { en: "gas", ru: "газ" }
    "supercritical" { en: "supercritical", ru: "флюид" }
    "saturated-liquid" { en: "saturated liquid", ru: "насыщенная жидкость" }
    "saturated-vapour" { en: "saturated vapour", ru: "насыщенный пар" }
    "two-phase" { en: "two-phase", ru: "две фазы" }
    "solid" { en: "solid", ru: "твердая фаза" }
}

words! {
    pub(super) const FIXED;
    "note_critical-region" {
        en: "Critical region: the uncertainty is larger, or not stated.",
        ru: "Критическая область: неопределенность повышена или не установлена.",
    }
    "note_soft_region" {
        en: "Critical region: the uncertainties are larger than elsewhere, and are given only where a figure for it is known. Its bounds are the program’s, by the growth of compressibility: ∂ln ρ/∂ln *p* > 2.5, or *p*_{c}(ρ/ρ_{c}^{2})·∂ρ/∂*p* > 1.",
        ru: "Критическая область: неопределенности больше обычных и приведены, только если известна оценка для нее. Границы приняты в программе по росту сжимаемости: ∂ln ρ/∂ln *p* > 2,5 или *p*_{кр}(ρ/ρ_{кр}^{2})·∂ρ/∂*p* > 1.",
    }
    "note_no-transport" {
        en: "There is no equation of viscosity or thermal conductivity for this state.",
        ru: "Уравнения вязкости или теплопроводности для этого состояния нет.",
    }
    "note_solid" {
        en: "Solid: the pressure is above the melting line, where the equations do not apply.",
        ru: "Твердая фаза: давление выше давления плавления, уравнения неприменимы.",
    }
    "note_outside-field" { en: "The state is outside the uncertainty tables.", ru: "Состояние вне таблиц неопределенности." }
    "note_estimated" { en: "The uncertainty is estimated beyond the tables.", ru: "Неопределенность оценена за пределами таблиц." }
    "note_substitute-transport" {
        en: "The values of μ and λ do not come from the equations of the standard.",
        ru: "Значения μ и λ рассчитаны не по уравнениям стандарта.",
    }
    "note_two-phase" {
        en: "Liquid and vapour coexist: the mixture has no *c*_{*v*}, *c*_{*p*}, *w*, μ or λ.",
        ru: "Жидкость и пар сосуществуют: для смеси *c*_{*v*}, *c*_{*p*}, *w*, μ и λ не определены.",
    }
    "note_outside-range" {
        en: "These inputs fix no state within the range.",
        ru: "Этим исходным данным не отвечает ни одно состояние в области применения уравнения.",
    }
    "note_no-solution" { en: "The equation of state has no stable solution here.", ru: "Уравнение состояния не имеет здесь устойчивого решения." }
    "note_invalid-transport" {
        en: "The equation gives a viscosity or thermal conductivity that is below zero or not finite: check its coefficients and its range.",
        ru: "Уравнение дает отрицательное или неконечное значение вязкости или теплопроводности: проверьте его коэффициенты и область применения.",
    }
    "note_two-states" { en: "Two states fit these inputs; both are shown.", ru: "Этим исходным данным отвечают два состояния; приведены оба." }
    "note_may-be-solid" {
        en: "The substance may be solid here: it is denser than the coldest saturated liquid, and the program holds no melting line for it. The values are those of the liquid.",
        ru: "Вещество здесь может быть твердым: оно плотнее самой холодной насыщенной жидкости, а линией плавления программа не располагает. Значения относятся к жидкости.",
    }
    "note_extrapolated" {
        en: "The state lies outside the region of the data on which the equation rests: the values are extrapolated.",
        ru: "Состояние лежит вне области данных, по которым построено уравнение: значения экстраполированы.",
    }
    "note_may-change-phase" {
        en: "Within the uncertainty of the inputs the substance may be in another phase: it may have become vapour, liquid or solid. The uncertainties are those of the phase shown, and do not cover the jump.",
        ru: "В пределах неопределенности исходных величин вещество может оказаться в другой фазе: стать паром, жидкостью или затвердеть. Неопределенности относятся к указанной фазе и скачка свойств не охватывают.",
    }
    "note_may-leave-range" {
        en: "Within the uncertainty of the inputs there are points at which the equations give no value; the uncertainties do not cover them.",
        ru: "В пределах неопределенности исходных величин есть точки, где уравнения не дают значения; для них неопределенность не оценена.",
    }
    "note_unrated-input" {
        en: "The program holds no uncertainty for the property that fixes this state. Its share is not counted: the uncertainties are those at the computed *T* and *p*, and a two-phase state has none.",
        ru: "Для свойства, которым задано состояние, программа не располагает оценкой неопределенности. Его вклад не учтен: неопределенности относятся к вычисленным *T* и *p*, а для смеси фаз не приводятся.",
    }
    "note_inputs-only" {
        en: "These figures are only the shares of the given inputs. The formula’s own uncertainty is not known and is not in them, so the whole is greater.",
        ru: "Приведены только вклады исходных величин. Собственная неопределенность формулы неизвестна и в них не входит, поэтому полная неопределенность больше.",
    }
    "note_off-scale" {
        en: "The hydrometer would be off its scale here, or at one of several marks, so no reading is given.",
        ru: "Показание ареометра здесь вышло бы за пределы шкалы или неоднозначно, поэтому оно не приводится.",
    }
    "note_end-of-range" {
        en: "The input lies just beyond the end of the range of composition, as rounding may put it. The values are those of that end.",
        ru: "Исходное значение немного выходит за край диапазона составов, как бывает при округлении. Значения приведены для этого края.",
    }
    "note_many-states" { en: "More than two compositions fit these inputs; none is shown.", ru: "Этим исходным данным отвечает больше двух составов; ни один не приводится." }
    "note_two_states_in_cell" {
        en: "Two states fit these inputs. A table on isotherms shows both.",
        ru: "Этим исходным данным отвечают два состояния. Оба приводит таблица на изотермах.",
    }
    "note_frozen" { en: "The solution is frozen here.", ru: "Раствор при этой температуре замерзает." }
    "note_may_be_frozen" {
        en: "The solution is close to freezing, and may be frozen. The values are those of the liquid.",
        ru: "Раствор близок к замерзанию и может быть замерзшим. Значения относятся к жидкости.",
    }
    "note_no_value" { en: "The formula gives no sensible value here.", ru: "Формула не дает здесь осмысленного значения." }
    "name_critical-region" { en: "critical-region", ru: "критическая область" }
    "name_no-transport" { en: "no-transport", ru: "нет μ или λ" }
    "name_solid" { en: "solid", ru: "твердая фаза" }
    "name_outside-field" { en: "outside-field", ru: "вне таблиц" }
    "name_estimated" { en: "estimated", ru: "оценка" }
    "name_substitute-transport" { en: "substitute-transport", ru: "замена уравнений" }
    "name_two-phase" { en: "two-phase", ru: "две фазы" }
    "name_outside-range" { en: "outside-range", ru: "вне диапазона" }
    "name_no-solution" { en: "no-solution", ru: "нет решения" }
    "name_invalid-transport" { en: "invalid-transport", ru: "неверные μ или λ" }
    "name_two-states" { en: "two-states", ru: "два состояния" }
    "name_may-be-solid" { en: "may-be-solid", ru: "возможно, твердое" }
    "name_extrapolated" { en: "extrapolated", ru: "экстраполяция" }
    "name_may-change-phase" { en: "may-change-phase", ru: "возможна другая фаза" }
    "name_may-leave-range" { en: "may-leave-range", ru: "у границы диапазона" }
    "name_unrated-input" { en: "unrated-input", ru: "вклад не учтен" }
    "name_inputs-only" { en: "inputs-only", ru: "только вклады" }
    "name_off-scale" { en: "off-scale", ru: "вне шкалы" }
    "name_end-of-range" { en: "end-of-range", ru: "край диапазона" }
    "name_many-states" { en: "many-states", ru: "много решений" }
    "between_names" { en: " ", ru: "; " }
}
