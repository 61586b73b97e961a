//! Every example of the manual and of `--help` runs.

use std::fs;
use std::path::PathBuf;

use crate::folder::{Folder, assert_holds, project};

fn pages() -> Vec<PathBuf> {
    let docs = ["docs", "docs/ru"]
        .into_iter()
        .flat_map(|folder| project(folder).read_dir().unwrap())
        .map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages
        .chain(["README.md", "README.ru.md"].map(project))
        .collect()
}

/// A block fenced as `toml NAME`, `csv NAME` or their like is a file; one fenced as `toml` is added to the last such file,
/// which must still build. In `sh`, each `thermotab` line must succeed. In `console`, it follows `$ ` and
/// must print the lines under it. Python's blocks are run by `python/tests`. Returns how many commands ran.
fn follow(page: &str, folder: &Folder) -> usize {
    let (mut last_file, mut commands) = ("", 0);
    for block in page.split("```").skip(1).step_by(2) {
        let (fence, text) = block.split_once('\n').unwrap();
        match fence.split_once(' ').unwrap_or((fence, "")) {
            ("toml", "") => {
                folder.write(last_file, folder.text(last_file) + text);
                folder.run(&format!("build {last_file}")).exits(0);
            }
            ("toml" | "csv" | "awk" | "bash", name) => {
                folder.write(name, text);
                last_file = if name.ends_with(".toml") {
                    name
                } else {
                    last_file
                };
            }
            ("sh", _) => {
                for arguments in text
                    .lines()
                    .filter_map(|line| line.strip_prefix("thermotab "))
                {
                    folder.run(arguments).exits(0);
                    commands += 1;
                }
            }
            ("console", _) => {
                for example in text.split("$ thermotab ").skip(1) {
                    let (arguments, shown) = example.split_once('\n').unwrap();
                    let run = folder.run(arguments);
                    for line in shown.lines().filter(|line| *line != "…") {
                        let line = line.split_whitespace().collect::<Vec<_>>().join(" ");
                        assert_holds(
                            &format!("{}{}", run.messages, run.output).replace('\\', "/"),
                            &[&line],
                        );
                    }
                    commands += 1;
                }
            }
            (language, _) => assert!(
                ["text", "rust", "python", "pycon"].contains(&language),
                "a block fenced as `{fence}`"
            ),
        }
    }
    commands
}

#[test]
fn the_examples_of_the_manual_work() {
    let commands: usize = pages()
        .iter()
        .map(|page| follow(&fs::read_to_string(page).unwrap(), &Folder::new()))
        .sum();
    assert!(commands > 15);
}

#[cfg(unix)]
#[test]
fn the_job_of_the_manual_fails_when_an_implementation_or_a_table_drifts() {
    use crate::folder::{PROGRAM, Run};
    let folder = Folder::new();
    follow(
        &fs::read_to_string(project("docs/attesting.md")).unwrap(),
        &folder,
    );
    let programs = std::path::Path::new(PROGRAM).parent().unwrap().display();
    let path = format!("{programs}:{}", std::env::var("PATH").unwrap());
    let job = || Run::of(folder.command("sh").arg("job.sh").env("PATH", &path));
    job().exits(0);
    for (file, right, drifted, results) in [
        ("density.awk", "0.8556", "0.8566", "implementation.xml"),
        ("stored.csv", "785,13", "785,14", "table.xml"),
    ] {
        let text = folder.text(file);
        folder.write(file, text.replace(right, drifted));
        job().exits(1);
        assert_holds(&folder.text(results), &["<failure message=\"differs"]);
        folder.write(file, text);
    }
}

#[test]
fn the_links_of_the_manual_lead_somewhere() {
    for page in pages() {
        for link in fs::read_to_string(&page).unwrap().split("](").skip(1) {
            let target = link.split([')', '#']).next().unwrap();
            assert!(
                target.starts_with("http") || page.with_file_name(target).exists(),
                "{target} in {page:?}"
            );
        }
    }
}

#[test]
fn the_examples_of_help_work() {
    for command in [
        "",
        "build",
        "point",
        "calculator",
        "verify",
        "check",
        "attest",
        "init",
    ] {
        let folder = Folder::new();
        let help = folder.run(&format!("{command} --help")).exits(0).output;
        let examples: Vec<&str> = help
            .lines()
            .filter_map(|line| line.strip_prefix("  thermotab "))
            .collect();
        assert!(examples.len() >= 2, "{help}");
        for name in ["my.toml", "grids/my.toml"] {
            folder.write(name, include_str!("../../grids/ethanol-control.toml"));
        }
        folder.write(
            "measured.xlsx",
            "T [K],p [MPa],rho [kg/m3]\n300,0.1,783.54\n",
        );
        if command == "attest" {
            folder.run("build my.toml --format csv").exits(0);
            folder.write(
                "answer.csv",
                folder.text("out/my-1.csv") + &folder.text("out/my-2.csv"),
            );
        }
        for example in examples {
            folder.run(example.split("  ").next().unwrap()).exits(0);
        }
    }
}
