//! Every hint, when followed, gives the right verdict: right values pass, and a spoilt one does not.

use rust_xlsxwriter::Workbook;

use crate::answer::Table;
use crate::folder::Run;

/// The flag after `lead`, with its value, as the terminal shows them.
#[track_caller]
fn hint(run: &Run, lead: &str) -> String {
    let all = format!("{}{}", run.output, run.messages);
    let line = all.lines().rfind(|line| line.contains(lead));
    let (_, rest) = line
        .unwrap_or_else(|| panic!("no hint in:\n{all}"))
        .split_once(lead)
        .unwrap();
    let (flag, rest) = rest.split_once(' ').unwrap();
    let value = match rest.strip_prefix('"') {
        Some(quoted) => quoted.split('"').next(),
        None => rest
            .split(' ')
            .next()
            .map(|value| value.trim_end_matches('.')),
    };
    format!("{flag} '{}'", value.unwrap())
}

/// Each row has the table, its flags, and the hint that is expected. `@` is a last value and its spoilt twin.
#[rustfmt::skip]
const CAUSES: [(&str, [&str; 2], &str, &str); 15] = [
    ("t, °C;ρ, кг/м³ | 20;0,78942 | 25;@", ["0,78513", "0,75813"], "-p 1atm", "--column '2=rho:g/cm3'"),
    ("t, °C;ρ | 20;0,78942 | 25;@", ["0,78513", "0,75813"], "-p 1atm", "--column '2=rho:g/cm3'"),
    ("t, °C;μ, Па·с | 20;119,4 | 25;@", ["108,2", "128,2"], "-p 1atm", "--column '2=mu:1e-5 Pa s'"),
    ("T, K;ρ, кг/м³ | 20;789,42 | 25;@", ["785,13", "758,13"], "-p 1atm", "--column '1=T:degC'"),
    ("t, °C;ρ, кг/м³ | 293,15;789,42 | 298,15;@", ["785,13", "758,13"], "-p 1atm", "--column '1=T:K'"),
    ("t, °C;p, МПа;ρ, кг/м³ | 20;101,3;789,42 | 25;101,3;@", ["785,13", "758,13"], "", "--column '2=p:kPa'"),
    ("t, °C;ρ, кг/м³ | 100;713,1 | 120;@", ["689,4", "698,4"], "-p 1atm", "--phase 'liquid'"),
    ("t, °C;ρ″, кг/м³ | 100;713,1 | 120;@", ["689,4", "698,4"], "", "--column '2=rho saturated liquid:kg/m3'"),
    ("t, °C;cv, кДж/(кг·К) | 20;2,396 | 25;@", ["2,434", "2,834"], "-p 1atm", "--column '2=cp:kJ/(kg K)'"),
    ("t, °C;μ, мПа·с | 20;1,512 | 25;1,378 | 30;@", ["1,260", "1,620"], "-p 1atm", "--column '2=nu:mm2/s'"),
    ("t, °C;ρ, кг/м³ | 20;998,21 | 25;@", ["997,05", "979,05"], "-p 1atm", "--fluid 'water'"),
    ("Вода | t, °C;ρ, кг/м³ | 20;998,21 | 25;@", ["997,05", "979,05"], "-p 1atm", "--fluid 'water'"),
    ("t, °C;h′, кДж/кг | 10;246,57 | 20;293,78 | 30;@", ["341,76", "314,76"], "--fluid ammonia --tolerance 0.5", "--reference 'iir'"),
    ("t, °C;ρ, кг/м³;Показание | 20;789,42;1,194 | 25;785,13;@", ["1,082", "1,802"], "-p 1atm", "--column '3=mu:mPa s'"),
    // Column 2 is another thing in each table.
    ("t, °C;μ, мПа·с | 20;1,194 | t, °C;ρ, кг/м³ | 20;0,78942 | 25;@", ["0,78513", "0,75813"], "-p 1atm", "--column 'ρ, кг/м³=rho:g/cm3'"),
];

#[test]
fn a_cause_never_passes_by_itself_and_its_setting_does() {
    for (lines, values, flags, expected) in CAUSES {
        let [right, spoilt] = values.map(|value| Table::typed(&lines.replace('@', value)));
        let run = right.check(flags);
        assert_ne!(run.status, Some(0), "{lines}");
        let setting = hint(&run, "if so, use ");
        assert_eq!(setting, expected, "{lines}");
        let followed = format!("{flags} {setting}");
        right.check(&followed).exits(0);
        assert!(spoilt.answer(&followed).starts_with("disagrees"), "{lines}");
    }
}

#[test]
fn an_origin_that_has_no_name_is_found_from_the_table() {
    let table = Table::typed(
        "t, °C;h′, кДж/кг;s′, кДж/(кг·К) | 10;1246,57;2,1664 | 20;1293,78;2,3289 | 30;1341,76;2,4881",
    );
    let flags = "--fluid ammonia --tolerance 0.1";
    let setting = hint(&table.check(flags).exits(1), "if so, use ");
    assert!(
        setting.starts_with("--reference '273.15 K; 1200."),
        "{setting}"
    );
    table.check(&format!("{flags} {setting}")).exits(0);
}

#[test]
fn values_that_are_simply_wrong_get_no_cause() {
    let run = Table::typed("t, °C;ρ, кг/м³ | 20;801,4 | 25;764,0 | 30;812,9").check("-p 1atm");
    assert!(
        run.exits(1)
            .output
            .ends_with("3 of 3 values judged disagree; not judged: 0.\n")
    );
}

#[test]
fn the_remedy_of_a_refusal_leads_to_a_pass() {
    for (lines, flags, lead, unit) in [
        (
            "t, °C;p, бар;p, кПа;ρ, кг/м³ | 20;1;100;789,42",
            "",
            "as in ",
            "",
        ),
        ("t;ρ, кг/м³ | 20;789,42", "-p 1atm", "give it: ", "C"),
        (
            "Термостат, °C;ρ, кг/м³ | 20;789,42",
            "-p 1atm",
            "say so: ",
            "",
        ),
        (
            "t, °C;?, кг/м³ | 20;789,42",
            "-p 1atm",
            "name the column: ",
            "kg/m3",
        ),
    ] {
        let table = Table::typed(lines);
        let setting = hint(&table.check(flags).exits(2), lead)
            .replace("NAME", "rho")
            .replace("UNIT", unit);
        table.check(&format!("{flags} {setting}")).exits(0);
    }
}

#[test]
fn the_flag_that_a_reason_names_settles_it() {
    let densities = "t, °C;ρ, кг/м³ | 20;789,42";
    for (lines, flags, flag, value) in [
        (
            format!("Коэффициент;1,02 | {densities}"),
            "-p 1atm",
            "--ignore",
            "Коэффициент",
        ),
        (
            format!("{densities};1,194"),
            "-p 1atm",
            "--column",
            "'3=mu:mPa s'",
        ),
        (
            "t, °C;ρ, кг/м³;ρ, кг/л³ | 20;789,42;0,78942".into(),
            "-p 1atm",
            "--column",
            "3=rho:kg/L",
        ),
        (
            "t, °C;ρ, кг/м³;Excess volume, cm3/mol | 20;789,42;0".into(),
            "-p 1atm",
            "--ignore",
            "3",
        ),
        (
            "t, °C;0,0;0,5 | 20;789,42;788,99".into(),
            "-p 1atm",
            "--property",
            "rho",
        ),
        (
            format!("Проба воды | {densities}"),
            "-p 1atm",
            "--disregard",
            "воды",
        ),
        (densities.into(), "", "--pressure", "1atm"),
        (
            "20;789,42".into(),
            "-p 1atm",
            "--column",
            "1=T:C --column 2=rho:kg/m3",
        ),
    ] {
        let table = Table::typed(&lines);
        let run = table.check(flags);
        assert!(
            run.status != Some(0) && (run.output + &run.messages).contains(flag),
            "{lines}"
        );
        table.check(&format!("{flags} {flag} {value}")).exits(0);
    }
}

#[test]
fn a_hint_on_one_sheet_leaves_the_others_alone() {
    let mut workbook = Workbook::new();
    for (name, head, value) in [
        ("Опыт 1", "ρ, кг/м³", 789.42),
        ("Опыт 2", "ρ, кг/м³", 0.78942),
    ] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet.write_row(0, 0, ["t, °C", head]).unwrap();
        sheet.write_row(1, 0, [20.0, value]).unwrap();
    }
    let table = Table::new(workbook.save_to_buffer().unwrap());
    let setting = hint(&table.check("-p 1atm").exits(1), "if so, use ");
    assert_eq!(setting, "--column 'Опыт 2!2=rho:g/cm3'");
    assert_eq!(table.answer(&format!("-p 1atm {setting}")), "passes 2");
    table
        .check("-p 1atm --json")
        .prints(&[r#""setting": [ "--column", "Опыт 2!2=rho:g/cm3" ]"#]);
}
