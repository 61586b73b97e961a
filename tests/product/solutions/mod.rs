//! Water–ethanol, moist air and dry air in every job, and a user's own correlation.

mod checks;
mod own_files;

use serde_json::Value;

use crate::folder::{Folder, assert_holds, grid};

/// The records of `point --json`.
#[track_caller]
fn states(folder: &Folder, arguments: &str) -> Vec<Value> {
    let run = folder.run(&format!("point {arguments} --json")).exits(0);
    let json: Value = serde_json::from_str(&run.output).unwrap();
    json["tables"][0]["rows"].as_array().unwrap().clone()
}

#[track_caller]
fn value(arguments: &str, head: &str) -> f64 {
    states(&Folder::new(), arguments)[0][head].as_f64().unwrap()
}

/// From the tables of OIML R 22 and the EC, as `fluids/water-ethanol.toml` quotes them.
#[test]
fn each_measure_gives_the_printed_values() {
    for (inputs, head, printed) in [
        ("-T -20C --strength 36", "rho [kg/m3]", "975.08"),
        ("-T 40C --mass-fraction 100", "rho [kg/m3]", "771.93"),
        ("-T 20C --density 850", "strength [%]", "83.26"),
        (
            "-T 20C --density '0.8009 g/cm3'",
            "mass_fraction [%]",
            "96.13",
        ),
        (
            "-T 20C --strength '76,4 % об.'",
            "mass_fraction [%]",
            "69.38",
        ),
        ("-T -15C --reading 18.1", "strength [%]", "30.0"),
        ("-T 35C --mass-reading 40", "mass_fraction [%]", "34.7"),
    ] {
        let decimals = printed.split('.').nth(1).unwrap().len();
        let found = value(&format!("water-ethanol {inputs}"), head);
        assert_eq!(format!("{found:.decimals$}"), printed, "{inputs}");
    }
}

#[test]
fn every_measure_leads_back_to_the_same_solution() {
    let folder = Folder::new();
    let first = &states(&folder, "water-ethanol -T 31.7C --strength 62.5")[0];
    for (flag, head) in [
        ("density", "rho [kg/m3]"),
        ("mass-fraction", "mass_fraction [%]"),
        ("reading", "reading [%]"),
    ] {
        let strength = value(
            &format!("water-ethanol -T 31.7C --{flag} {}", first[head]),
            "strength [%]",
        );
        assert!((strength - 62.5).abs() < 1e-8, "{flag}: {strength}");
    }
}

/// At 20 °C the vessel has its nominal volume, and the strength is defined as this very share.
#[test]
fn the_litres_are_the_strength_at_twenty_degrees_and_follow_the_density() {
    let at = |t: &str, head| value(&format!("water-ethanol -T {t} --strength 40"), head);
    assert!((at("20C", "litres [l/100 l]") - 40.0).abs() < 1e-9);
    let expected = 40.0 * at("0C", "rho [kg/m3]") / at("20C", "rho [kg/m3]") * (1.0 - 20.0 * 36e-6);
    assert!((at("0C", "litres [l/100 l]") - expected).abs() < 1e-9);
}

#[test]
fn what_has_no_state_is_refused_with_the_reason() {
    let folder = Folder::new();
    for (arguments, reason) in [
        ("water-ethanol -T -20C --strength 35", "frozen"),
        ("water-ethanol -T -5C --mass-fraction 11", "frozen"),
        ("water-ethanol -T -0.1C --strength 0", "frozen"),
        ("water-ethanol -T -20C --density 980", "frozen"),
        ("water-ethanol -T 40C --reading 102.9", "no rule is known"),
        (
            "water-ethanol -T 0C --reading 99",
            "at this temperature give",
        ),
        (
            "water-ethanol -T 20C --density 998.4",
            "789.24 kg/m3 to 998.2 kg/m3",
        ),
        ("water-ethanol -T 20C --density 0.8074", "g/cm3"),
        ("water-ethanol -T 41C --strength 40", "OIML R 22 covers"),
        ("water-ethanol -T 20C --strength '40 % mass'", "not a unit"),
        (
            "water-ethanol -T 20C --strength 40 --density 948",
            "exactly one of",
        ),
        ("water-ethanol -T 20C --strength 40 -p 1", "has no pressure"),
        ("water-ethanol -T 20C --humidity 40", "exactly one of"),
        ("water-ethanol -T 20C --density '20 mol/l'", "molar mass"),
        (
            "water-ethanol -T 20C --strength 40 --properties h",
            "do not give h",
        ),
        ("moist-air -T 20C --humidity 50", "the pressure"),
        ("moist-air -T 30C -p 1atm --humidity 50", "CIPM-2007 covers"),
        ("air -T 300", "no saturation line"),
        ("air -T 130 -p 1", "133 K"),
        ("air -T 300 -p 0.1 --humidity 50", "moist-air"),
        ("ethanol -T 20C --strength 96", "water-ethanol"),
        (
            "ethanol -T 20C -p 1atm --u-density 1",
            "only for a solution",
        ),
    ] {
        folder.run(&format!("point {arguments}")).refuses(&[reason]);
    }
    for fluid in ["water-ethanol", "moist-air", "air"] {
        for table in [
            "kind = 'saturation'\ntemperatures = 293.15",
            "kind = 'diagram'\naxes = 'p-h'",
        ] {
            folder.write("no.toml", grid(fluid, "", table));
            folder.run("build no.toml").refuses(&["no saturation line"]);
        }
    }
}

#[test]
fn doubtful_states_bear_their_notes() {
    let note = |inputs: &str| {
        states(&Folder::new(), &format!("water-ethanol {inputs}"))[0]["note"].clone()
    };
    assert_eq!(note("-T -20C --strength 36"), "");
    assert_eq!(note("-T -20C --strength 35.5"), "may-be-solid");
    assert_eq!(
        note("-T 0C --density 999.84 --properties strength"),
        "end-of-range"
    );
    assert_eq!(note("-T 40C --strength 100"), "off-scale");
}

#[test]
fn only_the_shares_of_the_inputs_are_given_and_they_are_named_so() {
    let folder = Folder::new();
    let question = "water-ethanol -T 21.3C --density 807.4";
    assert!(states(&folder, question)[0]["u_strength [%]"].is_null());
    let state = &states(
        &folder,
        &format!("{question} --u-temperature 0.1 --u-density 0.2"),
    )[0];
    let strength = |t: f64, rho: f64| {
        value(
            &format!("water-ethanol -T {t}C --density {rho}"),
            "strength [%]",
        )
    };
    let by_t = (strength(21.4, 807.4) - strength(21.2, 807.4)) / 2.0;
    let by_rho = (strength(21.3, 807.6) - strength(21.3, 807.2)) / 2.0;
    assert!((state["u_strength [%]"].as_f64().unwrap() / by_t.hypot(by_rho) - 1.0).abs() < 1e-3);
    assert_eq!(state["note"], "inputs-only");
    let run = folder.run(&format!("point {question} --u-density 0.2"));
    run.prints(&["only the shares", "Share of ρ", "OIML R 22", "GOST 3639"]);
}

#[test]
fn the_words_for_spirit_lead_to_the_solution() {
    let folder = Folder::new();
    for name in [
        "спирт",
        "Спирт",
        "'этанол 96 %'",
        "'этиловый спирт 96.2%'",
        "'ethanol 70%'",
    ] {
        folder
            .run(&format!("point {name} -T 20C -p 1atm"))
            .refuses(&["`water-ethanol`"]);
        folder
            .run(&format!("build {name}"))
            .refuses(&["`water-ethanol`"]);
    }
    let pure = folder.run("point 'этиловый спирт' -T 20C -p 1atm").exits(0);
    pure.prints(&["789.42"])
        .says(&["pure substance", "water-ethanol"]);
    assert!(
        folder
            .run("point этанол -T 20C -p 1atm")
            .messages
            .is_empty()
    );
    let other = folder.run("point 'метиловый спирт' -T 20C -p 1atm");
    assert!(other.status != Some(0) && !other.messages.contains("is a mixture"));
}

/// The dry limit of CIPM-2007 and the equation of Lemmon et al. are independent, and the second holds to 0.1 %.
#[test]
fn moist_air_with_no_water_is_dry_air() {
    let dry = value("air -T 20C -p 1atm", "rho [kg/m3]");
    let moist = |percent| {
        value(
            &format!("moist-air -T 20C -p 1atm --humidity {percent}"),
            "rho [kg/m3]",
        )
    };
    assert!((moist(0) / dry - 1.0).abs() < 1e-4);
    let humidity = value(
        &format!("moist-air -T 20C -p 1atm --density {}", moist(50)),
        "humidity [%]",
    );
    assert!((humidity - 50.0).abs() < 1e-8);
}

#[test]
fn every_kind_of_table_has_the_states_of_point() {
    let air = "temperatures = [288.15, 293.15]\npressures = [0.09, 0.1]\nhumidities = [20, 50, 80]";
    let spirit = "temperatures = [288.15, 293.15]\nreadings = [40, 96]";
    let cases = [
        ("moist-air", air, 12, "-T 293.15 -p 0.1 --humidity 80"),
        ("water-ethanol", spirit, 4, "-T 293.15 --reading 96"),
    ];
    for (fluid, axes, count, last) in cases {
        let density = value(&format!("{fluid} {last}"), "rho [kg/m3]").to_string();
        for kind in [
            "'isotherms'",
            "'isobars'",
            "'matrix'\nproperty = 'rho'",
            "'lookup'\nproperty = 'rho'",
        ] {
            let folder = Folder::new();
            folder.write(
                "a.toml",
                grid(fluid, "", &format!("kind = {kind}\n{axes}\ncharts = true")),
            );
            folder
                .run("build a.toml --format csv,pdf,xlsx,docx")
                .exits(0);
            let csv = folder.text("out/a-1.csv");
            assert_eq!(csv.lines().count(), count + 1, "{kind}");
            assert_holds(csv.lines().last().unwrap(), &[&density]);
            let check = folder.run(&format!("check out/a-1.csv --fluid {fluid} --strict"));
            check.exits(0);
        }
    }
}

#[test]
fn the_working_tables_name_their_source_and_no_uncertainty() {
    let folder = Folder::new();
    folder
        .run("build alcoholometry --format csv,json --template gost-en")
        .exits(0);
    assert_holds(
        &folder.text("out/alcoholometry.json"),
        &["OIML R 22", "not the tables of GOST 3639", "789.42"],
    );
    for (table, given) in ["strength", "rho", "reading"].into_iter().enumerate() {
        let csv = folder.text(&format!("out/alcoholometry-{}.csv", table + 1));
        assert!(
            csv.lines()
                .next()
                .unwrap()
                .contains(&format!("phase,{given} [")),
            "{given}"
        );
        // Both columns of uncertainty are empty.
        let is_bare = |line: &str| [4, 6].iter().all(|at| line.split(',').nth(*at) == Some(""));
        assert!(csv.lines().skip(1).all(is_bare));
    }
}

#[test]
fn each_has_a_publication_in_both_languages() {
    let folder = Folder::new();
    for fluid in ["water-ethanol", "moist-air", "air"] {
        folder.write("whole.toml", format!("fluid = '{fluid}'\n[title_page]\n"));
        for template in ["gost-ru", "gost-en"] {
            let run = folder.run(&format!(
                "build whole.toml --format pdf,docx,xlsx --template {template}"
            ));
            assert!(!run.exits(0).messages.contains("warning"));
        }
    }
}

/// Fills each empty value of a blank from `point`, with the density moved by `shift`.
fn answered(folder: &Folder, set: &str, shift: f64) -> String {
    use thermotab::{Fluid, Inputs, Pressure, Property, Temperature};
    folder
        .run(&format!("attest {set} --blank blank.csv"))
        .exits(0);
    let (fluid, blank) = (Fluid::built_in(set).unwrap(), folder.text("blank.csv"));
    let heads: Vec<&str> = blank.lines().next().unwrap().split(',').collect();
    let known = [
        Property::Density,
        Property::Strength,
        Property::MassFraction,
        Property::Reading,
        Property::MassReading,
        Property::Humidity,
    ];
    let column = |own: Property| {
        heads
            .iter()
            .position(|head| head.starts_with(&format!("{} [", own.name())))
    };
    let in_si = |own: Property| if own == Property::Density { 1.0 } else { 0.01 };
    let mut answer = heads.join(",") + "\n";
    for line in blank.lines().skip(1) {
        let mut cells: Vec<String> = line.split(',').map(String::from).collect();
        let [t, p] = [0, 1].map(|at| cells[at].parse::<f64>().unwrap());
        let pair = match heads[0].contains("degC") {
            true => (
                Temperature::from_celsius(t),
                Pressure::from_pascals(1e3 * p),
            ),
            false => (Temperature::from_kelvins(t), Pressure::from_megapascals(p)),
        };
        let given = |own: &Property| Some((*own, cells[column(*own)?].parse::<f64>().ok()?));
        let (measure, value) = known.iter().find_map(given).unwrap();
        let state = fluid
            .states_at(Inputs::from(pair).with_composition(measure, value * in_si(measure)))
            .unwrap()[0];
        for own in known.into_iter().filter(|own| {
            *own != measure && !matches!(own, Property::Reading | Property::MassReading)
        }) {
            if let Some((at, value)) = column(own).zip(state.value_si(own)) {
                cells[at] = (value / in_si(own)
                    + if own == Property::Density { shift } else { 0.0 })
                .to_string();
            }
        }
        answer += &(cells.join(",") + "\n");
    }
    answer
}

#[test]
fn a_right_program_is_attested_and_a_wrong_one_is_not() {
    for (set, slip) in [("water-ethanol", 0.03), ("moist-air", 4.5e-5)] {
        let folder = Folder::new();
        folder.write("right.csv", answered(&folder, set, 0.0));
        folder
            .run(&format!("attest {set} right.csv --report record.pdf"))
            .exits(0);
        // That slip of moist air is CoolProp's difference from CIPM-2007, which must not pass for it.
        folder.write("wrong.csv", answered(&folder, set, slip));
        assert_ne!(
            folder.run(&format!("attest {set} wrong.csv")).status,
            Some(0)
        );
    }
}
