//! Each kind of table, through its CSV and JSON. Printed values are those of Tables Б.2 and В.1 of GOST R 8.991.

use crate::folder::{Folder, grid};
use crate::outputs::{Csv, assert_close};

fn ethanol(table: &str) -> Csv {
    Folder::with_grid(&grid("ethanol", "", table)).csv()
}

#[test]
fn csv_has_the_promised_columns() {
    let heads = "T [K],p [MPa],phase,rho [kg/m3],u_rho [%],h [kJ/kg],u_h [kJ/kg],s [kJ/(kg K)],u_s [%],\
        cv [kJ/(kg K)],u_cv [%],cp [kJ/(kg K)],u_cp [%],w [m/s],u_w [%],mu [uPa s],u_mu [%],\
        lambda [mW/(m K)],u_lambda [%],note";
    assert_eq!(
        ethanol("kind = 'isotherms'; temperatures = 300; pressures = 1")
            .heads
            .join(","),
        heads
    );
    let saturation = ethanol("kind = 'saturation'; temperatures = 300")
        .heads
        .join(",");
    assert_eq!(saturation, heads.replace("phase,", "phase,u_p [%],"));
}

#[test]
fn isotherms_isobars_and_a_matrix_hold_the_same_states_in_their_own_order() {
    let axes = "temperatures = [300, 500]; pressures = [0.1, 100]";
    let isotherms = ethanol(&format!("kind = 'isotherms'; {axes}; properties = ['rho']"));
    let isobars = ethanol(&format!("kind = 'isobars'; {axes}; properties = ['rho']"));
    assert_eq!(
        isotherms.column("phase"),
        ["liquid", "liquid", "gas", "liquid"]
    );
    isotherms.assert_rounds_to("rho", 0, "783.54");
    isotherms.assert_rounds_to("rho", 3, "706.94");
    assert_eq!(
        isobars.rows,
        [0, 2, 1, 3].map(|row| isotherms.rows[row].clone())
    );
    assert_eq!(
        ethanol(&format!("kind = 'matrix'; {axes}; property = 'rho'")).rows,
        isobars.rows
    );
}

#[test]
fn ranges_step_in_decimal_and_may_descend() {
    let pressures = |axis: &str| {
        ethanol(&format!(
            "kind = 'isotherms'; temperatures = 300; pressures = {axis}"
        ))
        .column("p")
        .join(" ")
    };
    assert_eq!(
        pressures("{ from = 0.1, to = 0.7, step = 0.1 }"),
        "0.1 0.2 0.3 0.4 0.5 0.6 0.7"
    );
    assert_eq!(
        pressures("[50, { from = 3, to = 0.5, step = 1 }]"),
        "50 3 2 1"
    );
    assert_eq!(
        pressures("{ from = 0.1, to = 100, count = 4, spacing = 'log' }"),
        "0.1 1 10 100"
    );
    assert_eq!(
        pressures("{ from = 1, to = 2, count = 4 }"),
        "1 1.33333 1.66667 2"
    );
}

#[test]
fn a_block_takes_the_axes_that_it_lacks_from_its_table() {
    let table = ethanol(
        "kind = 'isotherms'; pressures = 5; blocks = [{ temperatures = 160, pressures = [1, 2] }, { temperatures = 300 }]",
    );
    assert_eq!(
        [table.column("T"), table.column("p")],
        [["160", "160", "300"], ["1", "2", "5"]]
    );
}

#[test]
fn saturation_by_pressure_inverts_saturation_by_temperature() {
    let by_t = ethanol("kind = 'saturation'; temperatures = 514");
    by_t.assert_rounds_to("cp", 0, "149.060");
    by_t.assert_rounds_to("cp", 1, "322.606");
    assert_eq!(by_t.column("note"), ["critical-region"; 2]);
    let by_p = ethanol(&format!(
        "kind = 'saturation'; pressures = {}",
        by_t.column("p")[0]
    ));
    assert_eq!(
        by_p.column("phase"),
        ["saturated-liquid", "saturated-vapour"]
    );
    assert_close(by_p.number("T", 0), 514.0, 1e-12);
}

#[test]
fn saturation_rows_stand_where_a_line_crosses_saturation() {
    let phases = |table: &str| {
        ethanol(&format!("{table}; saturation_rows = true"))
            .column("phase")
            .join(" ")
    };
    assert_eq!(
        phases("kind = 'isobars'; pressures = 0.1; temperatures = [300, 400]"),
        "liquid saturated-liquid saturated-vapour gas"
    );
    assert_eq!(
        phases("kind = 'isotherms'; pressures = [0.1, 5]; temperatures = 500"),
        "gas saturated-vapour saturated-liquid liquid"
    );
    assert_eq!(
        phases("kind = 'isobars'; pressures = 10; temperatures = [300, 600]"),
        "liquid supercritical"
    );
}

#[test]
fn a_two_phase_state_has_the_saturation_pressure_and_no_heat_capacity() {
    let table = ethanol("kind = 'isochores'; densities = 783.54; temperatures = [250, 300, 500]");
    assert_eq!(table.column("note"), ["two-phase", "", "outside-range"]);
    assert_eq!(
        table.column("p")[0],
        ethanol("kind = 'saturation'; temperatures = 250").column("p")[0]
    );
    assert_eq!([table.column("cp")[0], table.column("h")[2]], ["", ""]);
    table.assert_rounds_to("p", 1, "0.10");
}

#[test]
fn where_the_standard_gives_nothing_a_note_says_why() {
    let table = ethanol("kind = 'isotherms'; temperatures = [160, 650]; pressures = 50");
    assert_eq!(table.column("note"), ["solid", "no-transport"]);
    assert_eq!(table.rows[0][2..].concat(), "solidsolid");
    assert_eq!(
        [table.column("mu")[1], table.column("u_lambda")[1]],
        ["", ""]
    );
    table.assert_rounds_to("rho", 1, "471.43");
}

#[test]
fn points_keep_the_order_of_their_file() {
    let folder = Folder::with_grid(&grid(
        "ethanol",
        "",
        r#"kind = 'points'; file = "data\new.csv""#,
    ));
    folder.write(
        "data/new.csv",
        "p, бар;t, °С;Проба\n1000;226,85;А\n1;26,85;Б\n",
    );
    let table = folder.csv();
    assert_eq!(
        [table.column("T"), table.column("p")],
        [["500", "300"], ["100", "0.1"]]
    );
    table.assert_rounds_to("rho", 1, "783.54");
    folder
        .run("build my.toml")
        .says(&["column 1 «p, бар» is p in bar", "«Проба» is not used"]);

    folder.write("data/new.csv", "T [K],p [MPa]\n300,1\n\n700,1\n");
    folder
        .run("build my.toml")
        .refuses(&["new.csv:4", "700 K is outside"]);
    folder.write("data/new.csv", "T [K],p [MPa]\n300,1\n#REF!,1\n");
    folder
        .run("build my.toml")
        .refuses(&["new.csv:3", "fill it in"]);
}

#[test]
fn json_has_the_fields_of_csv_and_the_provenance() {
    let folder = Folder::with_grid(&grid(
        "undecane",
        "",
        "kind = 'isotherms'; temperatures = 300; pressures = [0.1, 1]",
    ));
    let csv = folder.csv();
    folder
        .run("build my.toml --format json")
        .exits(0)
        .prints(&["my.json"])
        .says(&["substitute-transport"]);
    let json: serde_json::Value = serde_json::from_slice(&folder.bytes("out/my.json")).unwrap();
    assert_eq!(json["provenance"]["standard"], "GOST R 8.947-2018");
    let rows = json["tables"][0]["rows"].as_array().unwrap();
    assert_eq!(rows.len(), 2);
    assert_eq!(rows[0]["note"], "estimated substitute-transport");
    assert!(
        rows[0]["u_h [kJ/kg]"].is_null()
            && csv.heads.iter().all(|head| rows[1].get(head).is_some())
    );
    // The value is CoolProp's.
    assert_close(rows[0]["rho [kg/m3]"].as_f64().unwrap(), 735.0652, 1e-7);
}

#[test]
fn point_shows_one_state_or_both_phases() {
    let folder = Folder::new();
    folder
        .run("point ЭТАНОЛ -T '26,85 °С' -p '1 бар'")
        .exits(0)
        .prints(&["rho kg/m³ 783.54 0.20 %"]);
    folder.run("point ethanol -T 200").exits(0).prints(&[
        "saturated liquid",
        "saturated vapour",
        "869.47",
        "1.1017e-6",
    ]);
    let json: serde_json::Value =
        serde_json::from_str(&folder.run("point ethanol -p 1atm --json").output).unwrap();
    assert_eq!(json["tables"][0]["rows"][1]["phase"], "saturated-vapour");
}
