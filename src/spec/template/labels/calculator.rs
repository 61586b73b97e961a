//! The words of a calculator. Its formulas hold many of them, so no template replaces any.

use crate::message::words;

words! {
    pub(super) const FIXED;
    "calc_title" { en: "{fluid}: a calculator of thermophysical properties", ru: "{fluid}. Калькулятор теплофизических свойств" }
    "calc_journal_title" { en: "{fluid}: a journal of calculations", ru: "{fluid}. Журнал расчетов" }
    "calc_test_title" { en: "{fluid}: the calculator’s self-test", ru: "{fluid}. Самопроверка калькулятора" }

    // The sheets
    "calc_sheet_front" { en: "State", ru: "Расчет" }
    "calc_about_front" { en: "One state, in units of your choice", ru: "Одно состояние, в выбранных единицах" }
    "calc_sheet_journal" { en: "Journal", ru: "Журнал расчетов" }
    "calc_about_journal" { en: "Many states, a row for each", ru: "Много состояний, по строке на каждое" }
    "calc_sheet_self_test" { en: "Self-test", ru: "Самопроверка" }
    "calc_about_self_test" { en: "Published values beside those of this workbook", ru: "Опубликованные значения рядом с рассчитанными в этой книге" }
    "calc_sheet_coefficients" { en: "Coefficients", ru: "Коэффициенты" }
    "calc_about_coefficients" { en: "Constants, coefficients and tables of uncertainty", ru: "Постоянные, коэффициенты и таблицы неопределенностей" }
    "calc_sheet_inputs" { en: "Inputs", ru: "Ввод" }
    "calc_about_inputs" { en: "Inputs in K and MPa, and the test of their range", ru: "Исходные данные в К и МПа и проверка области применения" }
    "calc_sheet_saturation" { en: "Saturation", ru: "Насыщение" }
    "calc_about_saturation" { en: "The saturation line, and the phase", ru: "Линия насыщения и определение фазы" }
    "calc_sheet_density" { en: "Density", ru: "Плотность" }
    "calc_about_density" { en: "The density at the given temperature and pressure", ru: "Плотность при заданных температуре и давлении" }
    "calc_sheet_properties" { en: "Properties", ru: "Свойства" }
    "calc_about_properties" { en: "Thermodynamic properties, and the test of the solution", ru: "Термодинамические свойства и проверка решения" }
    "calc_sheet_transport" { en: "Transport", ru: "Перенос" }
    "calc_about_transport" { en: "Viscosity and thermal conductivity", ru: "Вязкость и теплопроводность" }
    "calc_sheet_uncertainty" { en: "Uncertainty", ru: "Неопределенность" }
    "calc_about_uncertainty" { en: "Uncertainties of the equations, and notes", ru: "Неопределенности уравнений и примечания" }
    "calc_sheet_moves" { en: "Moves", ru: "Сдвиги" }
    "calc_about_moves" { en: "The first sheet’s state, with T or p moved", ru: "Состояние первого листа при сдвиге температуры или давления" }
    "calc_sheet_budget" { en: "Budget", ru: "Бюджет" }
    "calc_about_budget" { en: "The shares of the inputs in the first sheet’s uncertainties", ru: "Вклады исходных данных в неопределенности первого листа" }
    "calc_sheet_starts" { en: "Starts", ru: "Приближения" }
    "calc_about_starts" { en: "Starting values for Newton’s method", ru: "Начальные приближения для метода Ньютона" }
    "calc_sheet_lists" { en: "Lists", ru: "Списки" }
    "calc_about_lists" { en: "Units, with their sizes and zeros, and messages", ru: "Единицы, их размеры и начала отсчета; сообщения" }

    // The user's sheets
    "calc_given" { en: "Inputs", ru: "Исходные данные" }
    "calc_result" { en: "Result", ru: "Результат" }
    "calc_allowed" { en: "Allowed", ru: "Допустимо" }
    "calc_allowed_T" { en: "{min} to {max} {unit}", ru: "от {min} до {max} {unit}" }
    "calc_allowed_p" { en: "absolute, up to {max} {unit}", ru: "абсолютное, до {max} {unit}" }
    "calc_optional" { en: "expanded; optional", ru: "расширенная; можно не указывать" }
    "calc_on_line" { en: "On the saturation line", ru: "На линии насыщения" }
    "calc_on_line_help" { en: "then give only *T* or only *p*", ru: "тогда задайте только *T* или *p*" }
    "calc_off_line" { en: "no", ru: "нет" }
    "calc_side_liquid" { en: "liquid", ru: "жидкость" }
    "calc_side_vapour" { en: "vapour", ru: "пар" }
    "calc_u_T" { en: "Uncertainty of the temperature", ru: "Неопределенность температуры" }
    "calc_u_p" { en: "Uncertainty of the pressure", ru: "Неопределенность давления" }
    "calc_absolute" { en: "Uncertainty, ±", ru: "Неопределенность, ±" }
    "calc_relative" { en: "The same, %", ru: "То же, %" }
    "calc_choose" { en: "Choose a value from the list.", ru: "Выберите значение из списка." }
    "calc_front_help" {
        en: "Fill in the yellow cells. A unit is chosen from the list in its cell; the number beside it is not converted.",
        ru: "Заполняйте желтые ячейки. Единицу выбирают из списка в ее ячейке; введенное число при этом не пересчитывается.",
    }
    "calc_journal_help" {
        en: "Type or paste temperatures and absolute pressures into the yellow columns, and choose their units in the head. For a saturated state choose the phase, and give only *T* or only *p*. The notes are explained under the table. Hide the empty rows before printing.",
        ru: "Введите или вставьте температуры и абсолютные давления в желтые графы; единицы выберите в шапке. Для линии насыщения выберите фазу и задайте только *T* или только *p*. Примечания раскрыты под таблицей. Пустые строки перед печатью можно скрыть.",
    }
    "calc_number" { en: "No.", ru: "№" }
    "calc_T" { en: "*T*", ru: "*T*" }
    "calc_p" { en: "*p*", ru: "*p*" }
    "calc_phase_or_refusal" { en: "Phase, or why there are no values", ru: "Фаза или причина отказа" }
    "calc_after_note" { en: " ", ru: ". " }
    "calc_has_shares" {
        en: "The uncertainties include the shares of the given T and p, by the program’s rule: see the sheet “Method”.",
        ru: "В неопределенности включены вклады заданных T и p по правилу программы: см. лист «Методика».",
    }
    "calc_is_idle" {
        en: "The uncertainty that you gave for a quantity which is computed here is not counted.",
        ru: "Неопределенность, указанная для величины, которая здесь не задана, а вычислена, не учтена.",
    }
    "calc_dash" {
        en: "A dash means that the program holds no value, or no uncertainty for it.",
        ru: "Прочерк означает, что программа не располагает значением или его неопределенностью.",
    }
    "calc_see_method" { en: "The equations and their sources are on the sheet “Method”.", ru: "Уравнения и их источники указаны на листе «Методика»." }
    "calc_arguments" { en: "if *U*(*T*) or *U*(*p*) is typed on the first sheet", ru: "если на первом листе указана *U*(*T*) или *U*(*p*)" }
    "calc_method" {
        en: "The workbook solves the equation of state in its own cells, by Newton’s method. Tables only start it; each row then tests that the density is within 10^{−9} of the root (10^{−7} beside the critical point), on the true branch, and has no values otherwise. Cells hold every digit, and their formats round only what is shown.",
        ru: "Книга решает уравнение состояния в своих ячейках методом Ньютона. Таблицы дают лишь начальное приближение; затем каждая строка проверяет, что плотность отличается от корня не более чем на 10^{−9} своего значения (у самой критической точки — на 10^{−7}) и лежит на истинной ветви, а иначе значений не выводит. Ячейки хранят все знаки; округляет только формат.",
    }
    "calc_protection" {
        en: "There are no macros, and only functions that Excel 2010 has. The sheets are protected against slips, with no password. Calculation must be automatic; in Protected View the workbook shows stored results until editing is enabled.",
        ru: "В книге нет макросов, а все функции есть в Excel 2010. Листы защищены от случайных изменений, без пароля. Вычисления должны быть автоматическими; в режиме защищенного просмотра книга показывает сохраненные результаты, пока не разрешено редактирование.",
    }

    // Why a row has no values
    "calc_T_is_text" { en: "The temperature is not a number: check its decimal sign.", ru: "Температура — не число: проверьте десятичный знак." }
    "calc_p_is_text" { en: "The pressure is not a number: check its decimal sign.", ru: "Давление — не число: проверьте десятичный знак." }
    "calc_u_is_wrong" { en: "An uncertainty must be a number, and not below zero.", ru: "Неопределенность должна быть неотрицательным числом." }
    "calc_no_line" { en: "This fluid has no saturation line.", ru: "У этого вещества нет линии насыщения." }
    "calc_is_text" { en: "An input is not a number. Check the decimal sign.", ru: "Введено не число. Проверьте десятичный знак." }
    "calc_needs_measure" { en: "Enter {arguments} and exactly one of {measures}.", ru: "Введите {arguments} и ровно одну из величин: {measures}." }
    "calc_outside" { en: "The temperature or the pressure is out of range. Check the unit.", ru: "Температура или давление вне диапазона. Проверьте единицу." }
    "calc_measure_outside" { en: "The given value is outside its range or scale.", ru: "Заданное значение вне своего диапазона или шкалы." }
    "calc_no_composition" { en: "No composition has this value here. Check it and its unit.", ru: "Такого значения нет ни при каком составе. Проверьте его и единицу." }
    "calc_no_root" { en: "The solution has not converged, or the formula has no value here.", ru: "Решение не сошлось, или формула не дает здесь значения." }
    "calc_given_measure" { en: "Given", ru: "Задано" }
    "calc_one_of" { en: "fill in one of these", ru: "заполните одну из этих строк" }
    "calc_u_given" { en: "Uncertainty of the given value", ru: "Неопределенность заданного значения" }
    "calc_in_its_unit" { en: "optional; in the unit of that value", ru: "необязательно; в его же единице" }
    "calc_share_of_measure" { en: "Share of the given value", ru: "Вклад заданного" }
    "calc_solution_help" {
        en: "Type in the yellow cells. Of the density and the measures of composition fill in one, and clear the others.",
        ru: "Значения вводят в желтые ячейки. Из плотности и мер состава заполните одну, а остальные очистите.",
    }
    "calc_solution_journal_help" {
        en: "Type or paste values into the yellow columns, with one measure of composition or the density in each row. Units are chosen in the head.",
        ru: "Введите или вставьте значения в желтые графы: в каждой строке одну меру состава или плотность. Единицы выбирают в заголовке.",
    }
    "calc_method_of_solution" {
        en: "The workbook has only ordinary cell formulas. It finds a composition by halving the range and then by secants, and gives no value unless those have converged. A quantity of which one value may belong to two compositions is not offered as an input.",
        ru: "В книге только обычные формулы ячеек. Состав находят делением диапазона пополам, а затем методом секущих; если расчет не сошелся, значения не выводятся. Величина, одному значению которой могут отвечать два состава, как исходная не предлагается.",
    }
    "calc_shares" {
        en: "The share of an input is the greater change of a result when that input moves by its uncertainty either way; the shares are added in squares. That is the program’s rule, and the formula’s own uncertainty is not in the sum.",
        ru: "Вклад исходной величины — большее из изменений результата при ее сдвиге на неопределенность в обе стороны; вклады сложены квадратично. Это правило программы, и собственная неопределенность формулы в сумму не входит.",
    }
    "calc_sheet_composition" { en: "Composition", ru: "Состав" }
    "calc_sheet_readings" { en: "Readings", ru: "Показания" }
    "calc_about_composition" { en: "The composition that has the given value", ru: "Поиск состава по заданному значению" }
    "calc_about_readings" { en: "What a hydrometer shows in that solution", ru: "Показание ареометра в найденном растворе" }
    "calc_topic_composition" { en: "Composition", ru: "Состав" }
    "calc_topic_graduation" { en: "The solution at the temperature of graduation", ru: "Раствор при температуре градуировки" }
    "calc_topic_correlation" { en: "Density and composition", ru: "Плотность и состав" }
    "calc_topic_reading" { en: "Hydrometer with a scale by volume", ru: "Ареометр со шкалой объемных долей" }
    "calc_topic_mass_reading" { en: "Hydrometer with a scale by mass", ru: "Ареометр со шкалой массовых долей" }
    "calc_unknown_unit" { en: "Choose each unit from its list.", ru: "Выберите единицы из списков." }
    "calc_unknown_side" { en: "Choose the saturated phase from the list.", ru: "Выберите фазу на линии насыщения из списка." }
    "calc_needs_both" { en: "Give both T and p, or choose a saturated phase.", ru: "Задайте и T, и p или выберите фазу на линии насыщения." }
    "calc_needs_one" { en: "On the saturation line give only T or only p.", ru: "На линии насыщения задайте только T или только p." }
    "calc_T_outside" { en: "The temperature is out of range: {min} to {max} {unit}.", ru: "Температура вне диапазона: от {min} до {max} {unit}." }
    "calc_p_outside" { en: "The pressure is out of range: above 0, up to {max} {unit}.", ru: "Давление вне диапазона (выше 0, не выше {max} {unit})." }
    "calc_T_off_line" { en: "Saturation is only from {min} to {max} {unit}.", ru: "Насыщение — только от {min} до {max} {unit}." }
    "calc_p_off_line" { en: "Saturation is only from {min} to {max} {unit}.", ru: "Насыщение — только от {min} до {max} {unit}." }
    "calc_solid" { en: "The substance is solid here, and the equations do not apply.", ru: "Вещество здесь твердое: уравнения неприменимы." }
    "calc_not_converged" { en: "The solution has not converged, as happens at the critical point.", ru: "Решение не сошлось; так бывает у критической точки." }
    "calc_empty_is_zero" { en: "Turn off the setting “Treat empty string as zero”.", ru: "Отключите настройку, по которой пустая строка равна нулю." }

    // The self-test
    "calc_test_help" {
        en: "The values are computed in this workbook, by the same formulas as yours. One agrees if it rounds to the printed digits. The checksums at the end show that no constant has been changed.",
        ru: "Значения вычислены в этой книге по тем же формулам, что и ваши. Значение совпало, если после округления оно равно напечатанному. Контрольные суммы в конце листа показывают, что постоянные не изменены.",
    }
    "calc_left_out" {
        en: "Published figures of properties that the calculator does not give are left out: {count}.",
        ru: "Опущены опубликованные значения свойств, которых калькулятор не дает: {count}.",
    }
    "calc_passed" { en: "The self-test is passed.", ru: "Самопроверка пройдена." }
    "calc_failed" { en: "THE SELF-TEST HAS FAILED: do not use the results.", ru: "САМОПРОВЕРКА НЕ ПРОЙДЕНА: результатами пользоваться нельзя." }
    "calc_no_control_values" {
        en: "The calculation is not verified: the fluid file has no control values of these properties. The constants are unchanged.",
        ru: "Расчет не проверен: в файле вещества нет контрольных значений этих свойств. Постоянные не изменены.",
    }
    "calc_values_agree" { en: " Control values that agree: {equal} of {count}{declared}.", ru: " Совпало контрольных значений: {equal} из {count}{declared}." }
    "calc_and_declared" { en: ", and {declared} with a declared difference", ru: ", еще {declared} — с известным расхождением" }
    "calc_uncertainties_agree" { en: " Uncertainties that agree: {equal} of {count}{declared}.", ru: " Совпало неопределенностей: {equal} из {count}{declared}." }
    "calc_tables_changed" { en: " Constants have been changed.", ru: " Постоянные изменены." }
    "calc_kind_value" { en: "value", ru: "значение" }
    "calc_kind_uncertainty" { en: "uncertainty", ru: "неопределенность" }
    "calc_kind_table" { en: "checksum", ru: "контрольная сумма" }
    "calc_equal" { en: "agrees", ru: "совпало" }
    "calc_declared" { en: "as declared", ru: "известное расх." }
    "calc_differs" { en: "DIFFERS", ru: "НЕ СОВПАЛО" }
    "calc_equal_count" { en: "Agree", ru: "Совпало" }
    "calc_declared_count" { en: "With a declared difference", ru: "С известным расхождением" }
    "calc_differs_count" { en: "Differ", ru: "Не совпало" }
    "calc_in_all" { en: "In all", ru: "Итого" }
    "calc_declared_reason" { en: "A declared difference: {reason}.", ru: "Известное расхождение: {reason}." }
    "calc_checksums" { en: "Checksums of the constants: as written, and now", ru: "Контрольные суммы постоянных: при создании книги и сейчас" }
    "calc_units_of" { en: "Units of {symbol}", ru: "Единицы {symbol}" }

    // The working sheets
    "calc_numbers_of" { en: "Equations are numbered as in {standard}", ru: "Номера формул — по {standard}" }
    "calc_names_help" {
        en: "Formulas know these numbers by the names shown. Here delta = ρ/ρ_{r} and tau = *T*_{r}/*T*. In a table of uncertainties 0 stands for a dash.",
        ru: "Формулы обращаются к этим числам по указанным именам. Здесь delta = ρ/ρ_{r}, tau = *T*_{r}/*T*. В таблицах неопределенностей 0 означает прочерк.",
    }
    "calc_fresh_one" {
        en: "The number 1, which makes the self-test run whenever the workbook is opened",
        ru: "Число 1, благодаря которому самопроверка повторяется при каждом открытии книги",
    }
    "calc_stage" { en: "Stage", ru: "Этап" }
    "calc_formula" { en: "Formula", ru: "Формула" }
    "calc_round" { en: ": step {number}", ru: ": шаг {number}" }
    "calc_copied" { en: "from the sheet “{sheet}”", ru: "с листа «{sheet}»" }
    "calc_chosen_unit" { en: "The unit of {symbol} on the sheet “{sheet}”", ru: "Единица {symbol} на листе «{sheet}»" }
    "calc_journal_row" { en: "Journal, {number}", ru: "Журнал, {number}" }
    "calc_control_row" { en: "Control state {number}", ru: "Контрольная точка {number}" }
    "calc_topic_typed" {
        en: "What is typed, in K and MPa; side: 1 saturated liquid, 2 saturated vapour",
        ru: "Введенные данные и перевод в К и МПа; side: 1 — насыщенная жидкость, 2 — насыщенный пар",
    }
    "calc_topic_typed_measure" {
        en: "What is typed, in K and MPa; measure: which of the given quantities is filled in",
        ru: "Введенные данные и перевод в К и МПа; measure — номер заданной величины",
    }
    "calc_topic_range" { en: "The range, in K and MPa", ru: "Область применения, К и МПа" }
    "calc_topic_status" { en: "Outcome: 0, or the number of a message on the sheet “Lists”", ru: "Итог: 0 или номер сообщения на листе «Списки»" }
    "calc_topic_fluid" { en: "Constants of the substance", ru: "Постоянные вещества" }
    "calc_topic_critical" { en: "The critical point of the equation itself", ru: "Критическая точка самого уравнения" }
    "calc_topic_reduced" { en: "The reducing point", ru: "Параметры приведения" }
    "calc_topic_ideal" { en: "The ideal-gas part", ru: "Идеально-газовая составляющая" }
    "calc_topic_residual" { en: "The residual part", ru: "Неидеальная составляющая" }
    "calc_topic_boiling" { en: "A start for the saturation temperature at a given pressure", ru: "Начальное приближение температуры насыщения по давлению" }
    "calc_topic_line" {
        en: "A start for the saturation line, and above it the critical isochore",
        ru: "Начальное приближение линии насыщения, а выше нее — критической изохоры",
    }
    "calc_topic_saturation" { en: "Equal pressures and Gibbs energies", ru: "Равенство давлений и энергий Гиббса" }
    "calc_topic_phase" {
        en: "Phase: 1 liquid, 2 gas, 3 supercritical, 4 saturated liquid, 5 saturated vapour",
        ru: "Фаза: 1 — жидкость, 2 — газ, 3 — флюид, 4 — насыщенная жидкость, 5 — насыщенный пар",
    }
    "calc_topic_start" { en: "A start for the density", ru: "Начальное приближение плотности" }
    "calc_topic_density" { en: "Newton’s method", ru: "Метод Ньютона" }
    "calc_topic_root" { en: "The density, kg/m^{3}", ru: "Плотность, кг/м^{3}" }
    "calc_topic_properties" { en: "Thermodynamic properties", ru: "Термодинамические свойства" }
    "calc_topic_residual_test" { en: "The test of the residual", ru: "Проверка невязки" }
    "calc_topic_melting" { en: "The melting line", ru: "Линия плавления" }
    "calc_topic_surface_tension" { en: "Surface tension", ru: "Поверхностное натяжение" }
    "calc_topic_viscosity" { en: "Viscosity, µPa·s", ru: "Вязкость, мкПа·с" }
    "calc_topic_conductivity" { en: "Thermal conductivity, mW/(m·K)", ru: "Теплопроводность, мВт/(м·К)" }
    "calc_topic_notes" { en: "Notes: 1 where one applies", ru: "Примечания: 1, если применимо" }
    "calc_topic_freezing" { en: "The bounds of freezing", ru: "Границы замерзания" }
    "calc_topic_region" { en: "The critical region", ru: "Критическая область" }
    "calc_topic_uncertainty" { en: "Uncertainties: of h finally in kJ/kg, of the rest in %", ru: "Неопределенности: для h в итоге в кДж/кг, для остальных в %" }
    "calc_topic_line_uncertainty" { en: "On the saturation line: of p in %, of T in K", ru: "На линии насыщения: для p в %, для T в К" }
    "calc_topic_regions" {
        en: "Uncertainties, %: 1 liquid, 2 gas, 3 supercritical, 4 saturated liquid, 5 saturated vapour, 6 the critical region, 7 added for each kg/m^{3}",
        ru: "Неопределенности, %: 1 — жидкость, 2 — газ, 3 — флюид, 4 — насыщенная жидкость, 5 — насыщенный пар, 6 — критическая область, 7 — добавка на каждый кг/м^{3}",
    }
    "calc_topic_rules" {
        en: "Uncertainties, %, by the rules on the sheet “Uncertainty”; the first that holds decides",
        ru: "Неопределенности, %, по правилам листа «Неопределенность»; действует первое выполненное",
    }
    "calc_topic_field" {
        en: "A field of uncertainty, %, or the phases of its nodes: a row for each pressure, a column for each temperature",
        ru: "Поле неопределенности, %, или фазы его узлов: строки — давления, столбцы — температуры",
    }
    "calc_topic_field_columns" { en: "Temperatures of the fields of uncertainty, K", ru: "Температуры полей неопределенности, К" }
    "calc_topic_field_rows" { en: "Pressures of the fields of uncertainty, MPa", ru: "Давления полей неопределенности, МПа" }
    "calc_topic_line_rows" { en: "Temperatures of the uncertainties on the saturation line, K", ru: "Температуры таблицы неопределенностей на линии насыщения, К" }
    "calc_topic_liquid" { en: "Uncertainties of the saturated liquid, %", ru: "Неопределенности для насыщенной жидкости, %" }
    "calc_topic_vapour" { en: "Uncertainties of the saturated vapour, %", ru: "Неопределенности для насыщенного пара, %" }
    "calc_topic_bounds" {
        en: "Upper bounds of the uncertainties, %: 1 liquid, 2 gas, 3 supercritical",
        ru: "Верхние границы неопределенностей, %: 1 — жидкость, 2 — газ, 3 — флюид",
    }
    "calc_topic_given_uncertainties" { en: "The uncertainties of T and p, in K and MPa", ru: "Неопределенности T и p, К и МПа" }
    "calc_topic_neighbours" { en: "Whether the moved state is in the same phase", ru: "Остается ли состояние в той же фазе" }
    "calc_topic_changes" { en: "Values for the slopes, and changes of the values", ru: "Значения для производных и изменения значений" }
    "calc_topic_shares" { en: "Shares and totals, in the units of the journal", ru: "Вклады и суммарные неопределенности, в единицах журнала" }
}
