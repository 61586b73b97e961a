use serde_json::{Value as Json, json};

use super::*;
use crate::{BuiltInFile, BuiltInKind};

/// The text after a change to its form, which must read back as that form.
fn changed(
    original: &str,
    origins: Option<&[Option<usize>]>,
    change: impl FnOnce(&mut Json),
) -> String {
    let mut form = usual(&read(original).unwrap());
    change(&mut form);
    let text = write(original, form.as_object().unwrap(), origins).unwrap();
    assert_eq!(usual(&read(&text).unwrap()), form, "{text}");
    text
}

fn remove(list: &mut Json, index: usize) {
    list.as_array_mut().unwrap().remove(index);
}

#[test]
fn a_change_to_a_built_in_grid_alters_that_key_alone() {
    for file in BuiltInFile::all().filter(|file| file.kind() == BuiltInKind::Grid) {
        let original = file.text().unwrap();
        assert_eq!(changed(&original, None, |_| {}), original);
        let text = changed(&original, None, |form| {
            form["table"][0]["title"] = json!("\"Новое\"")
        });
        for line in original.lines().filter(|line| !line.starts_with("title")) {
            assert!(text.contains(line), "{line}");
        }
    }
}

#[test]
fn an_axis_of_a_solution_needs_no_brackets() {
    let form = usual(&read("[[table]]\nstrengths = '40,5'").unwrap());
    assert_eq!(form["table"][0]["strengths"], json!([40.5]));
}

#[test]
fn each_comment_stays_with_its_table() {
    let table = |shop: u8, pressure: u8| {
        format!(
            "\n# Цех {shop}\n[[table]]\nkind = \"isobars\"\npressures = {pressure} # насос {shop}\n"
        )
    };
    let grid = |tables: &[(u8, u8)]| {
        let tables = tables
            .iter()
            .map(|(shop, pressure)| table(*shop, *pressure));
        format!("fluid = \"water\"\n{}", tables.collect::<String>())
    };
    let original = grid(&[(1, 1), (2, 2), (3, 3)]);
    let edit_first_and_remove_last = |form: &mut Json| {
        form["table"][0]["pressures"] = json!([7]);
        remove(&mut form["table"], 2);
    };
    assert_eq!(
        changed(&original, None, edit_first_and_remove_last),
        grid(&[(1, 7), (2, 2)])
    );

    // The second table is made like the first, which only its origin can tell.
    let text = changed(&original, Some(&[Some(1), Some(2)]), |form| {
        form["table"][1]["pressures"] = json!([1]);
        remove(&mut form["table"], 0);
    });
    assert_eq!(text, grid(&[(2, 1), (3, 3)]));
}

#[test]
fn comments_that_are_set_apart_outlive_what_is_under_them() {
    let original = "# Файл\ntitle = 'a'\nfluid = 'water'\n\n# Раздел\n\n# Первая\n[[table]]\nkind = 'constants'\n\n[[table]]\nkind = 'diagram'\n";
    let text = changed(original, None, |form| {
        form.as_object_mut().unwrap().remove("title");
        remove(&mut form["table"], 0);
    });
    assert_eq!(
        text,
        "# Файл\nfluid = 'water'\n\n# Раздел\n\n[[table]]\nkind = 'diagram'\n"
    );
}

#[test]
fn each_item_of_a_list_keeps_its_comments() {
    let original = "[[table]]\npressures = [\n    1, # один\n    # два\n    2,\n    3 # три\n]\n";
    let with = |pressures: Json| {
        changed(original, None, |form| {
            form["table"][0]["pressures"] = pressures
        })
    };
    assert_eq!(
        with(json!([1, 3])),
        "[[table]]\npressures = [\n    1, # один\n    3, # три\n]\n"
    );
    assert_eq!(
        with(json!([1, 2, 3, 4])),
        "[[table]]\npressures = [\n    1, # один\n    # два\n    2,\n    3, # три\n    4,\n]\n"
    );
}

#[test]
fn keys_names_paths_and_line_ends_stay_as_they_are_written() {
    let original = "Fluid = \"Вода\"\r\n[Units]\r\nPressure = \"бар\"\r\n[[Table]]\r\nKind = \"точки\"\r\nNumber = 1.10\r\nFile = 'данные\\new.csv'\r\n";
    let form = usual(&read(&original.replace('\'', "\"")).unwrap());
    let table = json!({ "kind": "points", "number": "1.10", "file": "данные\\new.csv" });
    assert_eq!(
        form,
        json!({ "fluid": "water", "units": { "pressure": "bar" }, "table": [table] })
    );
    let text = changed(original, None, |form| {
        form["units"]["pressure"] = json!("kPa")
    });
    assert_eq!(text, original.replace("бар", "kPa"));
}

#[test]
fn a_lone_table_can_be_joined_by_another() {
    let text = changed(
        "fluid = 'water'\n# Первая\n[table]\nkind = 'constants'\n",
        Some(&[Some(0), None]),
        |form| {
            form["table"] = json!([{ "kind": "constants" }, { "kind": "diagram" }]);
        },
    );
    assert!(
        text.contains("# Первая\n[[table]]\nkind = 'constants'"),
        "{text}"
    );
}

#[test]
fn a_place_is_traced_to_its_key() {
    let text = "Fluid = 'water'\n[[Table]]\nkind = 'constants'\n[[Table]]\nblocks = [{ pressures = 1 }, { Pressures = 777 }]\n";
    let keys = |line, column| {
        key_at(text, line, column)
            .map(|path| [path.outer, path.inner])
            .unwrap()
    };
    assert_eq!(keys(1, Some(0)), ["fluid", "fluid"]);
    assert_eq!(keys(2, None), ["table.0", "table.0"]);
    assert_eq!(
        keys(5, Some(43)),
        ["table.1.blocks", "table.1.blocks.1.pressures"]
    );
}
