//! Each file of `tests/data/cases/reading` stands for a kind of false pass or of misreading.

use crate::answer::Table;
use crate::folder::project;

fn case(name: &str) -> Table {
    Table::new(std::fs::read(project("tests/data/cases/reading").join(name)).unwrap())
}

#[rustfmt::skip]
const CASES: [(&str, &str, &str); 52] = [
    ("at-ambient-pressure.csv", "-p 1atm", "disagrees C3"),
    ("with-correction.csv", "-p 1atm", "disagrees C3"),
    ("zero.csv", "-p 1atm", "disagrees C3"),
    ("bare-one.csv", "-p 1atm", "disagrees B3"),
    ("error-column.csv", "-p 1atm", "disagrees B3"),
    ("value-in-remarks.csv", "-p 1atm", "incomplete"),
    ("row-named-max.csv", "-p 1atm", "disagrees C4"),
    ("sample-with-hash.csv", "-p 1atm", "disagrees C3"),
    ("wrong-mean.csv", "-p 1atm", "disagrees C4"),
    ("hashes.txt", "-p 1atm", "incomplete"),
    ("concentration.csv", "-p 1atm", "incomplete"),
    ("title-other-pressure.csv", "-p 1atm", "incomplete"),
    ("title-other-fluid.csv", "-p 1atm --fluid undecane", "incomplete"),
    ("column-other-fluid.csv", "-p 1atm --fluid undecane", "incomplete"),
    ("enthalpy-slip.csv", "--fluid water", "passes 12"),
    ("entropy-wrong-unit.txt", "--fluid water", "incomplete"),
    ("second-p.csv", "--fluid water", "refused"),
    ("rankine.csv", "--fluid water", "passes 2"),
    // The surface tension has no stated uncertainty.
    ("one-phase-unnamed.csv", "--fluid water --tolerance sigma=1", "passes 12"),
    ("handbook-liquid.csv", "--fluid water", "passes 5"),
    ("named-phase-at-boiling.tsv", "--fluid ammonia --tolerance 0.5", "passes 4"),
    ("megagram.csv", "--fluid water", "passes 3"),
    ("spaced-factor.tsv", "--fluid water", "passes 3"),
    // The program has no such property.
    ("energy-of-vaporization.csv", "--fluid water", "incomplete"),
    ("tc-column.csv", "--fluid water", "passes 3"),
    ("mole-fraction.csv", "-p 1atm", "passes 3"),
    ("s-as-deviation.csv", "-p 1atm", "passes 2"),
    ("title-joins-heads.txt", "--fluid ammonia --reference iir --tolerance 0.5", "passes 15"),
    ("unit-in-title.csv", "-p 1atm", "passes 3"),
    ("t68.csv", "--fluid water -p 1atm", "passes 3"),
    ("rounded-end-point.tsv", "--fluid carbon-dioxide", "passes 9"),
    ("formula-noise.xlsx", "--digits", "passes 3"),
    ("conditional.xlsx", "--digits", "passes 3"),
    ("percent.xls", "", "passes 3"),
    ("percent.ods", "", "passes 3"),
    ("boolean.xlsx", "", "passes 2"),
    ("sheets-differ.xlsx", "--column 'Вязкость!4=mu:mPa s'", "passes 6"),
    ("bare-vf-vg.csv", "--fluid water", "passes 15"),
    ("column-vf.csv", "--fluid water --column 3=vf:m3/kg", "passes 6"),
    ("no-heads.csv", "--fluid water --column 1=T:C --column 2=ps:kPa", "passes 4"),
    ("row-numbers.csv", "-p 1atm", "passes 2"),
    ("merged-heads.xlsx", "-p 1atm", "passes 6"),
    ("footnote.csv", "-p 1atm", "passes 3"),
    ("unit-in-cells.csv", "-p 1atm", "passes 3"),
    ("symbol-font.xlsx", "", "passes 12"),
    ("x000d.xlsx", "", "passes 3"),
    ("empty-shared.xlsx", "", "passes 3"),
    ("sheet-of-instruments.xlsx", "--skip-sheet Приборы --column '5=mu:mPa s'", "passes 6"),
    ("pressure-on-one-sheet.xlsx", "-p 1atm", "passes 2"),
    ("html.xls", "", "refused"),
    ("xml2003.xls", "", "refused"),
    ("biff2.xls", "", "refused"),
];

#[test]
fn every_case_gets_its_right_answer() {
    for (name, flags, expected) in CASES {
        assert_eq!(case(name).answer(flags), expected, "{name}");
    }
    assert_eq!(
        project("tests/data/cases/reading")
            .read_dir()
            .unwrap()
            .count(),
        CASES.len()
    );
}

#[test]
fn the_result_names_what_it_rests_on() {
    for (name, flags, words) in [
        (
            "value-in-remarks.csv",
            "-p 1atm",
            "may be it 1 «Примечание»: C3",
        ),
        (
            "concentration.csv",
            "-p 1atm",
            "«Объемная доля спирта, %: 96» speaks of a solution",
        ),
        (
            "title-other-pressure.csv",
            "-p 1atm",
            "«Плотность этанола при давлении 50 МПа» does not agree with p = 1 atm",
        ),
        (
            "title-other-fluid.csv",
            "-p 1atm --fluid undecane",
            "«Теплоемкость н-додекана» names another substance",
        ),
        (
            "column-other-fluid.csv",
            "-p 1atm --fluid undecane",
            "«н-додекан» names another substance",
        ),
        (
            "handbook-liquid.csv",
            "--fluid water",
            "took them for saturated liquid",
        ),
        (
            "t68.csv",
            "--fluid water -p 1atm",
            "converted the temperatures to ITS-90",
        ),
    ] {
        case(name).check(flags).prints(&[words]);
    }
    case("second-p.csv")
        .check("--fluid water")
        .refuses(&["two columns could be p"]);
    case("html.xls")
        .check("")
        .refuses(&["HTML", "save it as XLSX"]);
    case("xml2003.xls")
        .check("")
        .refuses(&["XML", "save it as XLSX"]);
    case("biff2.xls")
        .check("")
        .refuses(&["Excel 4 or earlier", "save it as XLSX"]);
}

#[test]
fn a_slip_in_an_enthalpy_disagrees_from_any_origin() {
    let right = case("enthalpy-slip.csv").0.text("data");
    let slipped = Table::new(right.replace("3051.6", "3967.1"));
    assert_eq!(slipped.answer("--fluid water"), "disagrees D4");
    assert_eq!(
        slipped.answer("--fluid water --reference nbp"),
        "disagrees D4"
    );
}

/// Table В.1 of GOST R 8.991 has c_v = 2.056 and c_p = 2.449 kJ/(kg·K) at this state.
#[test]
fn a_heat_capacity_at_constant_volume_is_not_the_isobaric_one() {
    let ethanol = thermotab::Fluid::built_in("ethanol").unwrap();
    for head in [
        "Heat capacity at constant volume",
        "Specific heat (constant volume)",
        "Specific heat cv",
        "Удельная теплоемкость изохорная",
        "Удельная теплоемкость при постоянном объеме",
        "Удельная теплоемкость cv",
    ] {
        let table = format!("T, K;p, MPa;{head}, kJ/(kg K)\n300;0.1;2.056\n300;0.1;2.449\n");
        let check =
            thermotab::check::Check::from_bytes(&ethanol, "t.csv", table, &Default::default());
        let wrong = check.unwrap().disagreements();
        assert_eq!(
            Vec::from_iter(wrong.iter().map(|one| one.given)),
            [2.449],
            "{head}"
        );
    }
}
