//! The four rules of a pass, on other tables than those that showed the need for them.
//!
//! At 20, 25 and 30 °C and 1 atm, ethanol has 789.42, 785.13 and 780.82 kg/m³.

use crate::answer::{Table, assert_answer};

const HEADS: &str = "t, °C;ρ, кг/м³";
const ROWS: [&str; 3] = ["20;789,42", "25;785,13", "30;780,82"];
const FLAGS: &str = "-p 1atm";

fn densities() -> String {
    format!("{HEADS} | {}", ROWS.join(" | "))
}

fn with_column(head: &str, cells: &str) -> String {
    let rows = ROWS
        .iter()
        .zip(cells.split(' ').cycle())
        .map(|(row, cell)| format!(" | {row};{cell}"));
    format!("{HEADS};{head}{}", rows.collect::<String>())
}

/// Right viscosities, and under `head` densities of which the second is spoilt.
fn spoilt_under(head: &str) -> String {
    format!("t, °C;μ, мПа·с;{head} | 20;1,194;789,42 | 25;1,082;758,13 | 30;0,984;780,82")
}

#[test]
fn a_word_in_a_head_does_not_excuse_its_values() {
    for head in [
        "Air-free density, kg/m3",
        "Плотность с поправкой, кг/м³",
        "Плотность без поправки, кг/м³",
        "Плотность ± погрешность, кг/м³",
        "Density and its uncertainty, kg/m3",
        "Density (room temperature run), kg/m3",
        "Плотность образца, кг/м³",
    ] {
        assert_answer(&spoilt_under(head), FLAGS, "disagrees C3");
    }
}

#[test]
fn a_column_that_follows_a_property_is_not_harmless_under_any_head() {
    let heads = "Примечание|№|Sample|Масса, г|Время, с|Температура воздуха, °C|Плотность воздуха, кг/м³|\
        Отклонение, кг/м³|Погрешность, кг/м³|СКО, кг/м³|S, kg/m3|δ, %|Неопределенность|Влажность, %|\
        Error-corrected density, kg/m3|Critical density, kg/m3|Плотность воды, кг/м³|Концентрация";
    for head in heads.split('|') {
        assert_answer(&spoilt_under(head), FLAGS, "incomplete");
    }
}

#[test]
fn what_a_laboratory_records_beside_its_values_is_harmless() {
    for (head, cells) in [
        ("№ пробы", "101 102 103"),
        ("Дата", "12.03.2026"),
        ("Температура воздуха, °C", "22,4 21,9 21,5"),
        ("Ambient pressure, mmHg", "788 786 779"),
        ("Относительная влажность воздуха, %", "45 46 47"),
        ("Air density, kg/m3", "1,19"),
        ("Период колебаний, мкс", "2601,12 2599,80 2598,41"),
        ("Отклонение, %", "0,01 -0,02"),
        ("Поправка, кг/м³", "0,02"),
        ("Чистота, %", "99,95"),
        ("Содержание воды, %", "0,02"),
        ("x", "1"),
        ("w", "1,0"),
        ("x2", "0"),
        ("Вещество", "Этанол спирт C2H5OH"),
    ] {
        assert_answer(&with_column(head, cells), FLAGS, "passes 3");
    }
}

#[test]
fn a_number_where_a_value_is_missing_may_be_that_value() {
    for table in [
        format!("{HEADS} | 20;789,42 | 758,13; | 30;780,82"),
        format!("№;{HEADS} | 1;20;789,42 | 758,13;25; | 3;30;780,82"),
        format!("{HEADS};u_rho, % | 20;789,42;0,1 | 25;;758,13 | 30;780,82;0,1"),
        format!("{HEADS};Примечание | 20;789,42; | 25;—;0 | 30;780,82;"),
        format!("{HEADS};Примечание | 20;789,42; | 25;;758,13 (повтор) | 30;780,82;"),
        format!("{HEADS} | 20;789,42 | 25 758,13 | 30;780,82"),
        format!("{} | Результат;758,13", densities()),
        format!("Результат;758,13 | {}", densities()),
    ] {
        assert_answer(&table, FLAGS, "incomplete");
    }
    assert_answer(
        &format!("№;{HEADS} | 1;20;789,42 | 2;25; | 3;30;780,82"),
        FLAGS,
        "passes 2",
    );
}

#[test]
fn a_statistic_is_harmless_only_if_the_rows_above_give_it() {
    let repeats = format!("Опыт;{HEADS} | 1;20;789,42 | 2;20;789,44");
    let series = format!(
        "Опыт;{HEADS} | 1;{} | 2;{} | 3;{}",
        ROWS[0], ROWS[1], ROWS[2]
    );
    for (table, last_rows, answer) in [
        (&repeats, "Среднее;20;789,43 | СКО;0,00;0,014", "passes 3"),
        (&repeats, "Среднее;;789,43", "passes 2"),
        (&repeats, "Среднее;;798,43", "incomplete"),
        (&repeats, "Итого;25;758,13", "incomplete"),
        (
            &series,
            "Max;30;789,42 | Min;20;780,82 | Среднее;25;785,12",
            "passes 3",
        ),
        (&series, "СКО;;758,12", "incomplete"),
        (&series, "Max;30;0", "disagrees C5"),
    ] {
        assert_answer(&format!("{table} | {last_rows}"), FLAGS, answer);
    }
}

#[test]
fn a_mean_with_no_state_is_not_said_to_take_the_one_above() {
    let is_said = |last_row: &str| {
        let table = format!("Опыт;{HEADS} | 1;20;789,42 | 2;20;789,44 | {last_row}");
        let run = Table::typed(&table).check(FLAGS).exits(0);
        run.messages.contains("a blank T means the one above")
    };
    assert!(is_said("3;;789,43"));
    assert!(!is_said("Среднее;;789,43"));
}

#[test]
fn rows_of_uncertainties_are_named_even_if_the_first_row_has_none() {
    let lines =
        "T, K;p, MPa;rho, kg/m3 | ;;u_rho, % | 293.15;0.1;789.42 | 298.15;0.1;785.13 | ;;0.02";
    Table::typed(lines)
        .check("")
        .exits(0)
        .says(&["the row under each row of values holds their uncertainties"]);
}

#[test]
fn a_title_that_contradicts_the_check_is_quoted() {
    for title in [
        "Плотность метанола",
        "Плотность воздуха",
        "Ethanol + water",
        "Водный раствор этанола",
        "Спирт этиловый 96 %",
        "Этанол, 96 об. %",
        "Mass fraction of ethanol 0.95",
        "Density at 5 MPa",
        "Этанол 50МПа",
        "Плотность при избыточном давлении 5 бар",
        "Плотность при 50 МПа, влажность 45 %",
        "Плотность при 40 °C",
        "Температуры по МПТШ-48",
    ] {
        let table = Table::typed(&format!("{title} | {}", densities()));
        assert_eq!(table.answer(FLAGS), "incomplete", "{title}");
        table
            .check(FLAGS)
            .prints(&[&format!("not judged: 0. «{title}»")]);
        table
            .check(&format!("{FLAGS} --disregard '{title}'"))
            .exits(0)
            .prints(&["was not taken to be about these values"]);
    }
    for table in [
        format!("Концентрация, %;96 | {}", densities()),
        format!("{} | Примечание: спирт 96 %", densities()),
        with_column("x", "1 0,9 1"),
        with_column("mass %", "100 96 100"),
        with_column("Проба", "100% 96% 100%"),
        with_column("Примечание", "ok p=50МПа ok"),
        with_column("Вода, %", "0 4 0"),
        with_column("Проба", "этанол толуол этанол"),
    ] {
        assert_answer(&table, FLAGS, "incomplete");
    }
    let under_pressure =
        "Плотность при атмосферном давлении | t, °C;p, МПа;ρ, кг/м³ | 20;10;797,75";
    assert_answer(under_pressure, "", "incomplete");
}

#[test]
fn the_head_of_an_ordinary_form_contradicts_nothing() {
    for title in [
        "Протокол № 15 от 12.03.2026",
        "Этанол абсолютный, чистота 99,99 %",
        "Плотномер откалиброван по воде и воздуху",
        "Температура воздуха 22 °C, влажность 45 %",
        "Плотность при атмосферном давлении",
        "Плотность в интервале от 20 °C до 30 °C",
        "Неопределенность плотности этанола 0,02 %",
        "Температуры по МТШ-90",
        "Плотномер на давление до 50 МПа",
        "Оператор;Иванов | Атмосферное давление, кПа;99,8 | Влажность, %;45",
        "Прибор;DMA 5000 M;Зав. №;81234567",
    ] {
        assert_answer(&format!("{title} | {}", densities()), FLAGS, "passes 3");
    }
}

#[test]
fn a_footnote_may_contradict_what_all_the_rows_share() {
    let isotherm = "p, МПа;ρ, кг/м³ | 0,1;789,42 | 10;797,75";
    for (table, flags, footnote, answer) in [
        (&*densities(), FLAGS, "Измерено при 100 бар", "incomplete"),
        (
            &densities(),
            FLAGS,
            "Примечание — при давлении 50 МПа",
            "incomplete",
        ),
        (&densities(), FLAGS, "Давление, МПа;50", "incomplete"),
        (isotherm, "-T 20C", "Измерено при 40 °C", "incomplete"),
        (isotherm, "-T 20C", "Измерено при 20 °C", "passes 2"),
        (
            isotherm,
            "-T 20C",
            "Плотномер откалиброван при 25 °C",
            "passes 2",
        ),
        (&densities(), FLAGS, "Измерено при 0,1 МПа", "passes 3"),
        (
            &densities(),
            FLAGS,
            "Ячейка на давление до 50 МПа",
            "passes 3",
        ),
        (&densities(), FLAGS, "Опыт при 25 °C повторен", "passes 3"),
    ] {
        assert_answer(&format!("{table} | {footnote}"), flags, answer);
    }
}

#[test]
fn rounding_earns_no_more_than_the_columns_own_digits() {
    assert_answer(
        "t, °C;ρ, г/см³ | 20;0,78942 | 25;0,8 | 30;0,78082",
        FLAGS,
        "disagrees B3",
    );
    assert_answer(
        "t, °C;μ, мПа·с | 20;1,194 | 25;1,082 | 30;1,1",
        FLAGS,
        "disagrees B4",
    );
    assert_answer(
        "t, °C;ρ, г/см³ | 20;0,79 | 25;0,79 | 30;0,78",
        FLAGS,
        "passes 3",
    );
    assert_answer(
        &densities().replace("785,13", "785,1"),
        "-p 1atm --digits",
        "disagrees B3",
    );
}

#[test]
fn nothing_earns_more_than_the_gross_bound() {
    assert_answer("t, °C;ρ, г/см³ | 20;1", FLAGS, "disagrees B2");
    assert_answer("t, °C;μ, Па·с | 20;0", "-p 1atm --digits", "disagrees B2");
    assert_answer(
        &format!("{HEADS};U(ρ), кг/м³ | 20;600;300"),
        FLAGS,
        "disagrees B2",
    );
}

#[test]
fn an_error_is_an_uncertainty_only_if_it_is_not_the_deviation() {
    let table = |errors: [&str; 3]| {
        let [first, second, third] = errors;
        format!(
            "{HEADS};Погрешность, кг/м³ | 20;789,42;{first} | 25;795,13;{second} | 30;780,82;{third}"
        )
    };
    assert_answer(&table(["0,00", "10,00", "0,00"]), FLAGS, "disagrees B3");
    // From other reference data than ours.
    assert_answer(&table(["0,2", "10,6", "0,1"]), FLAGS, "disagrees B3");
    assert_answer(&table(["10", "10", "10"]), FLAGS, "passes 3");
}

#[test]
fn a_short_head_is_a_property_only_if_its_size_fits() {
    assert_answer(
        &with_column("v", "0,0012667 0,0012737 0,0012807"),
        FLAGS,
        "passes 6",
    );
    assert_answer(&with_column("h", "12 14 11"), FLAGS, "incomplete");
    assert_answer(&with_column("s", "0,02"), FLAGS, "incomplete");
    assert_answer(
        "t, °C;p, MPa;x;v, m3/kg | 100;0,10142;0,5;0,8364",
        "--fluid water",
        "passes 2",
    );
}

/// Water boils at 12.352 kPa at 50 °C, and at 101.42 kPa at 100 °C.
#[test]
fn states_on_the_line_take_the_phase_of_most_of_their_values() {
    let heads = "t, °C;ps, кПа;ρ, кг/м³ | 50;12,352;988,00 | 100;101,42;958,35";
    assert_answer(heads, "--fluid water", "passes 4");
    assert_answer(
        &format!("{heads} | 100;101,42;0,59817"),
        "--fluid water",
        "disagrees C4",
    );
    // "1 atm" is not half an atmosphere either way.
    assert_answer(
        "t, °C;ρ, кг/м³ | 105;954,70 | 110;950,95",
        "--fluid water -p 1atm",
        "disagrees B2 B3",
    );
}
