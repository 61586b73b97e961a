//! `check` with a column of strength or humidity.

use crate::answer::{Table, assert_answer};

const SPIRIT: &str = "t, °C;p, кПа;Крепость, % об.;Плотность, кг/м³ | 20,00;101,3;96,0;807,42 | 20,00;101,3;99,8;790,28";

fn assert_spirit(lines: &str, flags: &str, expected: &str) {
    assert_answer(lines, &format!("--fluid water-ethanol {flags}"), expected);
}

#[test]
fn a_protocol_of_spirit_agrees_as_spirit_and_is_sent_there_from_ethanol() {
    assert_spirit(SPIRIT, "", "passes 2");
    assert_answer(SPIRIT, "", "incomplete");
    Table::typed(SPIRIT)
        .check("")
        .prints(&["--fluid water-ethanol"]);
    let unnamed = Table::typed("t, °C;p, кПа;Плотность, кг/м³ | 20;101,3;807,42");
    unnamed
        .check("")
        .prints(&["96 % vol", "--fluid water-ethanol"]);
    assert_eq!(unnamed.answer("--fluid water-ethanol"), "refused");
    assert_eq!(
        unnamed.answer("--fluid water-ethanol --strength 96"),
        "passes 1"
    );
    assert_eq!(
        unnamed.answer("--fluid water-ethanol --strength 95 --digits"),
        "disagrees C2"
    );
}

/// By Tables II and IV of OIML R 22, 50 % by volume is 42.43 % by mass, and 930.14 kg/m³ at 20 °C.
#[test]
fn the_heads_of_a_composition_are_read_as_people_write_them() {
    let by_volume = [
        "Крепость",
        "Крепость при 20 °С, %",
        "Объемная доля этанола, %",
        "Концентрация, % об.",
        "ABV, %",
        "Ethanol, % v/v",
        "q, % об.",
        "strength [%]",
    ];
    let by_mass = [
        "Массовая доля, %",
        "Крепость, % масс.",
        "Ethanol, wt %",
        "mass_fraction [%]",
    ];
    let cases = by_volume
        .map(|head| (head, "50"))
        .into_iter()
        .chain(by_mass.map(|head| (head, "42,43")));
    for (head, share) in cases {
        assert_spirit(
            &format!("t, °C;{head};ρ, кг/м³ | 20;{share};930,1"),
            "",
            "passes 1",
        );
    }
    for head in [
        "Массовая доля воды, %",
        "Концентрация, %",
        "Массовая доля",
        "Мольная доля, %",
        "Показание прибора, %",
    ] {
        assert_spirit(
            &format!("t, °C;{head};ρ, кг/м³ | 20;50;930,14"),
            "",
            "refused",
        );
    }
    assert_spirit(
        "t, °C;C;ρ, кг/м³ | 20;50;930,14",
        "--column 2=strength",
        "passes 1",
    );
}

#[test]
fn the_first_measure_fixes_the_state_unless_a_limit_is_set_on_it() {
    let reading = "t, °C;Показание спиртомера, % об.;Крепость, % об. | 35;66;60,8 | 6;86,5;90,4";
    assert_spirit(reading, "--digits", "disagrees C3");
    let meter = "t, °C;Плотность, кг/м³;Крепость, % об. | 20;930,20;50";
    assert_spirit(meter, "--limit '0.05 kg/m3'", "disagrees B2");
    assert_spirit(meter, "--limit '0.1 kg/m3'", "passes 1");
    // This density is of another temperature than the reading.
    assert_spirit(
        "t, °C;Показание спиртомера, % об.;Плотность при 20 °С, кг/м³ | 35;66;895,2",
        "--tolerance 0.1",
        "incomplete",
    );
}

#[test]
fn with_no_uncertainty_of_the_formula_a_small_difference_is_neither_passed_nor_condemned() {
    let table = "t, °C;Крепость, % об.;ρ, кг/м³ | 20;50;930,44";
    assert_spirit(table, "", "incomplete");
    assert_spirit(table, "--u-temperature 0.01", "incomplete");
    assert_spirit(table, "--tolerance 0.01", "disagrees C2");
    assert_spirit(
        "t, °C;Крепость, % об.;ρ, кг/м³ | -20;10;990,0",
        "",
        "incomplete",
    );
}

#[test]
fn a_composition_in_words_must_be_that_of_the_rows() {
    let table = |title: &str| format!("{title} | t, °C;Крепость, % об.;ρ, кг/м³ | 20;50;930,14");
    assert_spirit(
        &table("Водно-спиртовой раствор 50 % по OIML R 22"),
        "",
        "passes 1",
    );
    assert_spirit(&table("Спирт 96 %"), "", "incomplete");
    for title in [
        "Спирт 50 % масс.",
        "Ethanol 50 wt %",
        "Массовая доля спирта 50 %",
    ] {
        assert_spirit(&table(title), "", "incomplete");
    }
    assert_spirit(&table("Спирт 50 % об."), "", "passes 1");
    let by_mass = "Спирт 42,43 % об. | t, °C;Массовая доля, %;ρ, кг/м³ | 20;42,43;930,1";
    assert_spirit(by_mass, "", "incomplete");
    assert_spirit(&table("Раствор метанола"), "", "incomplete");
    assert_spirit(
        "t, °C;Концентрация, %;ρ, кг/м³ | 20;96;930,14",
        "--strength 50",
        "incomplete",
    );
}

#[test]
fn the_air_s_own_columns_are_the_data_of_air() {
    let heads = "Температура воздуха, °C;Атмосферное давление, гПа;Плотность воздуха, кг/м³;Относительная влажность, %";
    let moist = format!("Плотность воздуха | {heads} | 20;1013,25;1,1993;50");
    assert_answer(&moist, "--fluid moist-air", "passes 1");
    assert_answer(&moist, "--fluid air", "incomplete");
    Table::typed(&moist)
        .check("--fluid air")
        .prints(&["--fluid moist-air"]);
    assert_answer(
        &format!("{heads} | 20;1013,25;1,2046;0"),
        "--fluid air",
        "passes 1",
    );
    assert_answer(
        &format!("Влажность 80 % | {heads} | 20;1013,25;1,1993;50"),
        "--fluid moist-air",
        "incomplete",
    );
}
