//! The usual slips get their own hints, in both languages.

use crate::folder::{Folder, Run, grid};

const STATE: &str = "kind = 'isobars'; pressures = 1; temperatures = 300";

#[test]
fn slips_in_a_grid_are_met() {
    for (table, status, hint) in [
        (format!("{STATE}; template = 'plain'"), 2, "above"),
        (
            format!("{STATE}; title\u{a0}= 'A'"),
            2,
            "non-breaking space",
        ),
        (
            "kind = 'isobars'; temperatures = 300; pressures = 101,325 кПа".to_owned(),
            2,
            "quotes",
        ),
        (
            "kind = 'isobars'; temperatures = 300; pressures = 101.325".to_owned(),
            2,
            "kPa",
        ),
        (
            "kind = 'isobars'; pressures = [20,5]; temperatures = 300".to_owned(),
            0,
            "read as two numbers",
        ),
    ] {
        Folder::with_grid(&grid("ethanol", "", &table))
            .run("build my.toml --format csv")
            .exits(status)
            .says(&[hint]);
    }
}

#[test]
fn slips_in_a_name_are_met() {
    let folder = Folder::with_grid(&grid("ethanol", "", STATE));
    folder.run("build my").refuses(&["my.toml"]);
    folder.write("other.toml.txt", folder.text("my.toml"));
    folder.run("build other.toml").refuses(&["other.toml.txt"]);
    folder.run("init plain").exits(0);
    folder.run("build plain.toml").refuses(&["--template"]);
    folder.run("build my.toml").exits(0);
    folder.run("build out/my.xlsx").refuses(&["check"]);
    for flag in ["-t", "-Т"] {
        folder
            .run(&format!("point ethanol {flag} 300"))
            .refuses(&["-T"]);
    }
}

#[test]
fn the_language_changes_the_words_and_not_the_data() {
    let folder = Folder::with_grid(&grid("этанол", "", "kind = 'изобра'"));
    Run::of(folder.program("build my.toml").env("THERMOTAB_LANG", "ru"))
        .exits(2)
        .says(&["ошибка: ", "изобары"]);
    Run::of(
        folder
            .program("build my.toml --lang en")
            .env("THERMOTAB_LANG", "ru"),
    )
    .refuses(&["kind"]);
    folder
        .run("--lang ru point ethanol --densty 1")
        .exits(2)
        .says(&["ошибка: ", "--density"]);
    let json = |language| {
        folder
            .run(&format!(
                "--lang {language} point undecane -T 300 -p 0.1 --json"
            ))
            .output
    };
    assert_eq!(json("ru"), json("en"));
}

#[test]
fn help_in_russian_has_none_of_the_parsers_english() {
    for command in [
        "", "ui", "build", "point", "verify", "check", "import", "fit", "init",
    ] {
        for line in [
            format!("--lang ru {command} --help"),
            format!("--lang ru help {command}"),
        ] {
            let help = Folder::new().run(&line).exits(0).output;
            assert!(
                ["Usage", "Options", "OPTIONS", "Print ", "default"]
                    .iter()
                    .all(|word| !help.contains(word)),
                "{help}"
            );
        }
    }
}
