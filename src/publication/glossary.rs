//! The program's symbols, each as "symbol — meaning | unit", by the names of a method.

use crate::message::words;

words! {
    /// Of the names that the program gives, and whose meaning and unit it therefore knows.
    pub(super) const GLOSSARY;
    "fluid.M" { en: "*M* — molar mass | kg/kmol", ru: "*M* — молярная масса | кг/кмоль" }
    "fluid.R" { en: "*R* — specific gas constant | kJ/(kg·K)", ru: "*R* — удельная газовая постоянная | кДж/(кг·К)" }
    "fluid.R_molar" { en: "*R*_{m} — molar gas constant | kJ/(kmol·K)", ru: "*R*_{m} — молярная газовая постоянная | кДж/(кмоль·К)" }
    "fluid.T_triple" { en: "*T*_{t} — temperature of the triple point | K", ru: "*T*_{тр} — температура тройной точки | К" }
    "fluid.p_triple" { en: "*p*_{t} — pressure of the triple point | MPa", ru: "*p*_{тр} — давление тройной точки | МПа" }
    "fluid.Tc" { en: "*T*_{c} — critical temperature | K", ru: "*T*_{кр} — критическая температура | К" }
    "fluid.pc" { en: "*p*_{c} — critical pressure | MPa", ru: "*p*_{кр} — критическое давление | МПа" }
    "fluid.rhoc" { en: "ρ_{c} — critical density | kg/m^{3}", ru: "ρ_{кр} — критическая плотность | кг/м^{3}" }
    "fluid.rhoc_molar" { en: "ρ_{m,c} — critical molar density | kmol/m^{3}", ru: "ρ_{m,кр} — критическая молярная плотность | кмоль/м^{3}" }
    "fluid.T_r" { en: "*T*_{r} — reducing temperature | K", ru: "*T*_{r} — опорная температура | К" }
    "fluid.rho_r" { en: "ρ_{r} — reducing density | kg/m^{3}", ru: "ρ_{r} — опорная плотность | кг/м^{3}" }
    "fluid.rho_r_molar" { en: "ρ_{m,r} — reducing molar density | kmol/m^{3}", ru: "ρ_{m,r} — опорная молярная плотность | кмоль/м^{3}" }
    "reading.rho_a" { en: "ρ_{a} — apparent density for the scale by volume | kg/m^{3}", ru: "ρ_{a} — кажущаяся плотность для шкалы объемных долей | кг/м^{3}" }
    "reading.gamma" { en: "γ — cubic expansivity of the hydrometer | 1/K", ru: "γ — коэффициент объемного расширения ареометра | 1/К" }
    "reading.T_0" { en: "*T*_{0} — temperature of graduation | K", ru: "*T*_{0} — температура градуировки | К" }
    "mass_reading.rho_a" { en: "ρ_{a,m} — apparent density for the scale by mass | kg/m^{3}", ru: "ρ_{a,m} — кажущаяся плотность для шкалы массовых долей | кг/м^{3}" }
    "mass_reading.gamma" { en: "γ_{m} — cubic expansivity of the hydrometer with that scale | 1/K", ru: "γ_{m} — коэффициент объемного расширения ареометра с этой шкалой | 1/К" }
    "mass_reading.T_0" { en: "*T*_{0,m} — temperature at which it is graduated | K", ru: "*T*_{0,m} — температура его градуировки | К" }
    "freezing.frozen" { en: "*F* — flag that is 1 where the solution is frozen, and has no values", ru: "*F* — признак, равный 1 там, где раствор замерз и значений не имеет" }
    "freezing.may_be_frozen" { en: "*D* — flag that is 1 where the solution may be frozen", ru: "*D* — признак, равный 1 там, где раствор может быть замерзшим" }
    "state.energy" { en: "*f* — the Helmholtz energy as the sum of two parts", ru: "*f* — свободная энергия как сумма двух составляющих" }
    "state.F" { en: "*F* — specific Helmholtz energy | kJ/kg", ru: "*F* — удельная свободная энергия Гельмгольца | кДж/кг" }
    "state.delta" { en: "δ — reduced density", ru: "δ — приведенная плотность" }
    "state.tau" { en: "τ — inverse reduced temperature", ru: "τ — обратная приведенная температура" }
    "ideal.f_0" { en: "*f*_{0} — ideal-gas part", ru: "*f*_{0} — идеально-газовая составляющая" }
    "ideal.n" { en: "*a*", ru: "*a*" }
    "ideal.kelvins" { en: "*T*", ru: "*T*" }
    "ideal.e" { en: "*E* — function of temperature", ru: "*E* — функция температуры" }
    "ideal.d" { en: "*D* — function of temperature", ru: "*D* — функция температуры" }
    "properties.f" { en: "*f*_{r} — residual part", ru: "*f*_{r} — неидеальная составляющая" }
    "residual.l" { en: "ℓ", ru: "ℓ" }
    "residual.phi" { en: "φ — term of the residual part", ru: "φ — слагаемое неидеальной составляющей" }
    "residual.X" { en: "*X* — function for the derivatives with respect to density", ru: "*X* — функция для производных по плотности" }
    "residual.U" { en: "*U* — function for the derivatives with respect to density", ru: "*U* — функция для производных по плотности" }
    "residual.Y" { en: "*Y* — function for the derivatives with respect to temperature", ru: "*Y* — функция для производных по температуре" }
    "residual.Q" { en: "*Q* — function for the derivatives with respect to temperature", ru: "*Q* — функция для производных по температуре" }
    "non_analytic.n" { en: "*N*", ru: "*N*" }
    "non_analytic.phi" { en: "ψ — non-analytic term", ru: "ψ — неаналитическое слагаемое" }
    "non_analytic.square" { en: "*z*", ru: "*z*" }
    "non_analytic.d" { en: "*L*_{δ}", ru: "*L*_{δ}" }
    "non_analytic.t" { en: "*L*_{τ}", ru: "*L*_{τ}" }
    "non_analytic.dd" { en: "*L*_{δδ}", ru: "*L*_{δδ}" }
    "non_analytic.dt" { en: "*L*_{δτ}", ru: "*L*_{δτ}" }
    "non_analytic.tt" { en: "*L*_{ττ}", ru: "*L*_{ττ}" }
    "non_analytic.by_delta" { en: "*K*_{δ}", ru: "*K*_{δ}" }
    "non_analytic.by_tau" { en: "*K*_{τ}", ru: "*K*_{τ}" }
    "non_analytic.slope" { en: "*G*", ru: "*G*" }
    "non_analytic.bend" { en: "*H*", ru: "*H*" }
    "properties.a0" { en: "*A*_{0} — complex of derivatives", ru: "*A*_{0} — расчетный комплекс" }
    "properties.a1" { en: "*A*_{1} — complex of derivatives", ru: "*A*_{1} — расчетный комплекс" }
    "properties.a2" { en: "*A*_{2} — complex of derivatives", ru: "*A*_{2} — расчетный комплекс" }
    "properties.a3" { en: "*A*_{3} — complex of derivatives", ru: "*A*_{3} — расчетный комплекс" }
    "properties.a4" { en: "*A*_{4} — complex of derivatives", ru: "*A*_{4} — расчетный комплекс" }
    "properties.a5" { en: "*A*_{5} — complex of derivatives", ru: "*A*_{5} — расчетный комплекс" }
    "properties.cv_0" { en: "*C*_{0} — dimensionless isochoric heat capacity of the ideal gas", ru: "*C*_{0} — безразмерная изохорная теплоемкость идеального газа" }
    "properties.h_0" { en: "*H*_{0} — dimensionless enthalpy of the ideal gas", ru: "*H*_{0} — безразмерная энтальпия идеального газа" }
    "properties.s_0" { en: "*S*_{0} — dimensionless entropy of the ideal gas", ru: "*S*_{0} — безразмерная энтропия идеального газа" }
    "properties.s_ideal" { en: "*s*_{0} — the part of the ideal gas’s entropy that depends on temperature alone | kJ/(kg·K)", ru: "*s*_{0} — зависящая только от температуры часть энтропии идеального газа | кДж/(кг·К)" }
    "properties.dh_0" { en: "Δ*h*_{0} — shift of the origin of enthalpy | kJ/kg", ru: "Δ*h*_{0} — сдвиг начала отсчета энтальпии | кДж/кг" }
    "properties.ds_0" { en: "Δ*s*_{0} — shift of the origin of entropy | kJ/(kg·K)", ru: "Δ*s*_{0} — сдвиг начала отсчета энтропии | кДж/(кг·К)" }
    "properties.drho_dp" { en: "(∂ρ/∂*p*)_{*T*} — derivative of density with respect to pressure | kg/(m^{3}·MPa)", ru: "(∂ρ/∂*p*)_{*T*} — производная плотности по давлению | кг/(м^{3}·МПа)" }
    "properties.dp_dT" { en: "(∂*p*/∂*T*)_{ρ} — derivative of pressure with respect to temperature | MPa/K", ru: "(∂*p*/∂*T*)_{ρ} — производная давления по температуре | МПа/К" }
    "saturation.pressures" { en: "*p* — equal pressures of the phases", ru: "*p* — равенство давлений фаз" }
    "saturation.energies" { en: "*g* — equal Gibbs energies of the phases", ru: "*g* — равенство энергий Гиббса фаз" }
    "saturation.p_s" { en: "*p*_{*s*} — saturation pressure | MPa", ru: "*p*_{*s*} — давление насыщения | МПа" }
    "viscosity.x" { en: "τ_{μ} — reduced temperature", ru: "τ_{μ} — приведенная температура" }
    "viscosity.r" { en: "δ_{μ} — reduced density", ru: "δ_{μ} — приведенная плотность" }
    "viscosity.T_r" { en: "*T*_{μ} — reducing temperature | K", ru: "*T*_{μ} — опорная температура | К" }
    "viscosity.T_0" { en: "*T*_{0} — reducing temperature of the dilute gas | K", ru: "*T*_{0} — опорная температура для разреженного газа | К" }
    "viscosity.rho_r" { en: "ρ_{μ} — reducing density | kg/m^{3}", ru: "ρ_{μ} — опорная плотность | кг/м^{3}" }
    "viscosity.rho_molar" { en: "ρ_{m,μ} — reducing molar density | kmol/m^{3}", ru: "ρ_{m,μ} — опорная молярная плотность | кмоль/м^{3}" }
    "viscosity.dilute" { en: "μ_{0} — viscosity of the dilute gas | µPa·s", ru: "μ_{0} — вязкость разреженного газа | мкПа·с" }
    "viscosity.B" { en: "*B*_{μ} — second viscosity virial coefficient | m^{3}/kmol", ru: "*B*_{μ} — второй вязкостный вириальный коэффициент | м^{3}/кмоль" }
    "viscosity.N_A" { en: "*N*_{A} — Avogadro constant | in units of 10^{27} kmol^{−1}", ru: "*N*_{A} — постоянная Авогадро | в единицах 10^{27} кмоль^{−1}" }
    "viscosity.sigma" { en: "σ — length parameter of the molecules’ interaction | nm", ru: "σ — линейный параметр взаимодействия молекул | нм" }
    "viscosity.epsilon_k" { en: "ε/*k* — energy parameter of the molecules’ interaction | K", ru: "ε/*k* — энергетический параметр взаимодействия молекул | К" }
    "viscosity.excess" { en: "Δμ — excess viscosity | µPa·s", ru: "Δμ — избыточная вязкость | мкПа·с" }
    "viscosity.scale" { en: "*K* — factor to µPa·s", ru: "*K* — множитель перехода к мкПа·с" }
    "viscosity.residual" { en: "*S*_{μ} — sum of powers", ru: "*S*_{μ} — степенная сумма" }
    "viscosity.r0" { en: "δ_{0} — reduced density of close packing", ru: "δ_{0} — приведенная плотность плотной упаковки" }
    "viscosity.numerator" { en: "*P*_{μ} — numerator", ru: "*P*_{μ} — числитель" }
    "viscosity.denominator" { en: "*Q*_{μ} — denominator", ru: "*Q*_{μ} — знаменатель" }
    "conductivity.x" { en: "τ_{λ} — reduced temperature", ru: "τ_{λ} — приведенная температура" }
    "conductivity.r" { en: "δ_{λ} — reduced density", ru: "δ_{λ} — приведенная плотность" }
    "conductivity.T_r" { en: "*T*_{λ} — reducing temperature | K", ru: "*T*_{λ} — опорная температура | К" }
    "conductivity.T_0" { en: "*T*_{0} — reducing temperature of the dilute gas | K", ru: "*T*_{0} — опорная температура для разреженного газа | К" }
    "conductivity.rho_r" { en: "ρ_{λ} — reducing density | kg/m^{3}", ru: "ρ_{λ} — опорная плотность | кг/м^{3}" }
    "conductivity.dilute" { en: "λ_{0} — conductivity of the dilute gas | mW/(m·K)", ru: "λ_{0} — теплопроводность разреженного газа | мВт/(м·К)" }
    "conductivity.residual" { en: "Δλ — excess conductivity | mW/(m·K)", ru: "Δλ — избыточная теплопроводность | мВт/(м·К)" }
    "conductivity.critical" { en: "Δλ_{c} — critical enhancement | mW/(m·K)", ru: "Δλ_{кр} — критическая составляющая теплопроводности | мВт/(м·К)" }
    "conductivity.chi" { en: "χ — critical part of the reduced susceptibility", ru: "χ — критическая часть приведенной восприимчивости" }
    "conductivity.xi" { en: "ξ — correlation length | nm", ru: "ξ — радиус корреляции | нм" }
    "conductivity.y" { en: "*y* — reduced correlation length", ru: "*y* — приведенный радиус корреляции" }
    "conductivity.Omega" { en: "Ω — crossover function", ru: "Ω — кроссоверная функция" }
    "conductivity.Omega0" { en: "Ω_{0} — regular part of the crossover function", ru: "Ω_{0} — регулярная часть кроссоверной функции" }
    "conductivity.k_B" { en: "*k*_{B} — Boltzmann constant | in units of 10^{−21} J/K", ru: "*k*_{B} — постоянная Больцмана | в единицах 10^{−21} Дж/К" }
    "conductivity.R0" { en: "*R*_{0} — universal amplitude", ru: "*R*_{0} — универсальная амплитуда" }
    "conductivity.nu" { en: "ν — critical exponent of the correlation length", ru: "ν — критический показатель радиуса корреляции" }
    "conductivity.gamma" { en: "γ — critical exponent of the susceptibility", ru: "γ — критический показатель восприимчивости" }
    "conductivity.Gamma" { en: "Γ — amplitude of the susceptibility", ru: "Γ — амплитуда восприимчивости" }
    "conductivity.xi0" { en: "ξ_{0} — amplitude of the correlation length | nm", ru: "ξ_{0} — амплитуда радиуса корреляции | нм" }
    "conductivity.q_d" { en: "*q*_{D} — cut-off length | nm", ru: "*q*_{D} — длина обрезания | нм" }
    "conductivity.T_ref" { en: "*T*_{ref} — temperature at which the enhancement vanishes | K", ru: "*T*_{ref} — температура, при которой критическая составляющая исчезает | К" }
    "melting.p_melt" { en: "*p*_{m} — melting pressure | MPa", ru: "*p*_{пл} — давление плавления | МПа" }
    "melting.p_thaw" { en: "*p*_{th} — pressure of thawing | MPa", ru: "*p*_{т} — давление таяния | МПа" }
    "melting.p_sublimation" { en: "*p*_{sub} — pressure of sublimation | MPa", ru: "*p*_{суб} — давление сублимации | МПа" }
    "melting.a" { en: "*a* — constant of the equation | MPa", ru: "*a* — постоянная уравнения | МПа" }
    "melting.T_0" { en: "*T*_{0} — constant of the equation | K", ru: "*T*_{0} — постоянная уравнения | К" }
    "uncertainty.u_h" { en: "Δ*h* — absolute uncertainty of enthalpy | kJ/kg", ru: "Δ*h* — абсолютная неопределенность энтальпии | кДж/кг" }
    "uncertainty.of_pressure" { en: "δ*p* — relative uncertainty of pressure at given temperature and density | %", ru: "δ*p* — относительная неопределенность давления при заданных температуре и плотности | %" }
    "uncertainty.scaled" { en: "δρ — uncertainty of density in a row that states that of pressure | %", ru: "δρ — неопределенность плотности в строке, где указана неопределенность давления | %" }
    "uncertainty.field" { en: "δ*A* — relative uncertainty of a property in a single phase | %", ru: "δ*A* — относительная неопределенность свойства в однофазной области | %" }
    "uncertainty.node" { en: "δ*A* — uncertainty at a node of the table | %", ru: "δ*A* — неопределенность в узле таблицы | %" }
    "uncertainty.weight" { en: "*W* — weight of a node", ru: "*W* — вес узла" }
    "uncertainty.T_node" { en: "*T* — temperature of the node | K", ru: "*T* — температура узла | К" }
    "uncertainty.p_node" { en: "*p* — pressure of the node | MPa", ru: "*p* — давление узла | МПа" }
    "uncertainty.T_step" { en: "Δ*T* — step between the nodes on either side | K", ru: "Δ*T* — шаг между соседними узлами | К" }
    "uncertainty.p_step" { en: "Δ*p* — step between the nodes on either side | MPa", ru: "Δ*p* — шаг между соседними узлами | МПа" }
    "uncertainty.line" { en: "δ*A*_{*s*} — relative uncertainty of a property at saturation | %", ru: "δ*A*_{*s*} — относительная неопределенность свойства на кривой насыщения | %" }
    "uncertainty.u_1" { en: "δ*A*_{1} — uncertainties in the rows on either side | %", ru: "δ*A*_{1} — неопределенности в соседних строках таблицы | %" }
    "uncertainty.u_2" { en: "δ*A*_{2} — uncertainties in the rows on either side | %", ru: "δ*A*_{2} — неопределенности в соседних строках таблицы | %" }
    "uncertainty.T_1" { en: "*T*_{1} — temperatures of those rows | K", ru: "*T*_{1} — температуры этих строк | К" }
    "uncertainty.T_2" { en: "*T*_{2} — temperatures of those rows | K", ru: "*T*_{2} — температуры этих строк | К" }
}

words! {
    /// Of the few names in a written formula that say what they are. Their units are the author's.
    pub(super) const AUTHORS_WORDS;
    "viscosity.dilute" { en: "μ_{0} — dilute-gas part of the viscosity", ru: "μ_{0} — составляющая вязкости для разреженного газа" }
    "viscosity.residual" { en: "Δμ — residual part of the viscosity", ru: "Δμ — избыточная составляющая вязкости" }
    "viscosity.excess" { en: "Δμ — excess part of the viscosity", ru: "Δμ — избыточная составляющая вязкости" }
    "viscosity.dense" { en: "μ_{ρ} — part of the viscosity for the dense fluid", ru: "μ_{ρ} — составляющая вязкости для плотного вещества" }
    "viscosity.critical" { en: "μ_{c} — critical part of the viscosity", ru: "μ_{кр} — критическая составляющая вязкости" }
    "conductivity.dilute" { en: "λ_{0} — dilute-gas part of the conductivity", ru: "λ_{0} — составляющая теплопроводности для разреженного газа" }
    "conductivity.residual" { en: "Δλ — residual part of the conductivity", ru: "Δλ — избыточная составляющая теплопроводности" }
    "conductivity.excess" { en: "Δλ — excess part of the conductivity", ru: "Δλ — избыточная составляющая теплопроводности" }
    "conductivity.dense" { en: "λ_{ρ} — part of the conductivity for the dense fluid", ru: "λ_{ρ} — составляющая теплопроводности для плотного вещества" }
    "conductivity.critical" { en: "λ_{c} — critical part of the conductivity", ru: "λ_{кр} — критическая составляющая теплопроводности" }
    "viscosity.background" { en: "μ_{b} — viscosity without its critical part", ru: "μ_{рег} — вязкость без критической составляющей" }
    "viscosity.initial" { en: "μ_{1} — part of the viscosity for moderate densities", ru: "μ_{1} — составляющая вязкости для умеренных плотностей" }
    "viscosity.free_volume" { en: "μ_{*v*} — free-volume part of the viscosity", ru: "μ_{*v*} — составляющая вязкости, связанная со свободным объемом" }
    "conductivity.damping" { en: "*F* — damping factor", ru: "*F* — множитель затухания" }
}

#[test]
fn the_glossary_is_translated() {
    crate::message::catalogue::assert_translated(GLOSSARY);
    crate::message::catalogue::assert_translated(AUTHORS_WORDS);
}
