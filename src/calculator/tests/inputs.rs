use super::*;

#[test]
fn a_row_that_fixes_no_state_has_a_sentence_and_no_values() {
    let rows = [
        (["21,37", "0.1", ""], "The temperature is not a number"),
        (["300", "1 bar", ""], "The pressure is not a number"),
        (
            ["20", "0.1", ""],
            "The temperature is out of range: 160 to 650 K.",
        ),
        (
            ["300", "100.001", ""],
            "The pressure is out of range: above 0, up to 100 MPa.",
        ),
        (["300", "0", ""], "The pressure is out of range"),
        (["300", "-1", ""], "The pressure is out of range"),
        (["1e308", "1e308", ""], "The temperature is out of range"),
        (["160", "50", ""], "The substance is solid"),
        (["300", "", ""], "Give both T and p"),
        (["", "0.1", "no"], "Give both T and p"),
        (["300", "0.1", "liquid"], "On the saturation line give only"),
        (
            ["520", "", "vapour"],
            "Saturation is only from 160 to 514.7094 K.",
        ),
        (["", "7", "liquid"], "Saturation is only from"),
        (["300", "", "gas"], "Choose the saturated phase"),
        (["", " ", "liquid"], ""),
        (["", "", ""], ""),
    ];
    let mut desk = Desk::of("ethanol", rows.len());
    for (row, (typed, _)) in rows.iter().enumerate() {
        for (name, text) in ["in_T", "in_p", "in_saturation"].into_iter().zip(typed) {
            match text.parse() {
                Ok(number) => desk.number(name, row, number),
                Err(_) => desk.text(name, row, text),
            }
        }
    }
    desk.calculate();
    let results = desk
        .book
        .names
        .keys()
        .filter(|name| name.starts_with("out_") && *name != "out_phase");
    for (row, (typed, sentence)) in rows.iter().enumerate() {
        let said = desk.words("out_phase", row);
        assert!(
            said.starts_with(sentence) && said.is_empty() == sentence.is_empty(),
            "{typed:?}: {said}"
        );
        assert!(
            results.clone().all(|name| desk.words(name, row).is_empty()),
            "{typed:?}"
        );
    }
}

#[test]
fn the_edges_of_the_range_are_reached_in_other_units() {
    let mut desk = Desk::of("ethanol", 3);
    desk.text("in_unit_T", 0, "°C");
    desk.text("in_unit_p", 0, "bar");
    for (row, [t, p]) in [[-113.15, 1.0], [376.85, 1000.0], [377.0, 1.0]]
        .into_iter()
        .enumerate()
    {
        desk.state("in", row, at(t, p));
    }
    desk.calculate();
    let fluid = Fluid::built_in("ethanol").unwrap();
    desk.assert_row_is(0, &fluid.at_pressure(160.0, 0.1), "the coldest");
    desk.assert_row_is(1, &fluid.at_pressure(650.0, 100.0), "the hottest");
    assert_eq!(
        desk.words("out_phase", 2),
        "The temperature is out of range: −113.15 to 376.85 °C."
    );
}

#[test]
fn a_unit_that_is_not_in_the_list_gives_no_values() {
    let mut desk = Desk::of("ethanol", 1);
    desk.state("in", 0, at(300.0, 1.0));
    desk.text("in_unit_p", 0, "mPa");
    desk.text("one_unit_mu", 0, "cP");
    desk.calculate();
    for name in ["out_phase", "one_phase"] {
        assert_eq!(desk.words(name, 0), "Choose each unit from its list.");
    }
    assert!(desk.figure("out_rho", 0).is_nan() && desk.figure("one_rho", 0).is_nan());
}

#[test]
fn a_unit_may_be_written_in_the_other_alphabet() {
    let mut desk = Desk::of("ethanol", 1);
    desk.state("in", 0, at(20.0, 100.0));
    desk.text("in_unit_T", 0, "°\u{421}");
    desk.text("in_unit_p", 0, "кПа");
    desk.calculate();
    let fluid = Fluid::built_in("ethanol").unwrap();
    desk.assert_row_is(0, &fluid.at_pressure(293.15, 0.1), "in Russian");
}
