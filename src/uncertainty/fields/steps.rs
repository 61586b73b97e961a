//! The rules of [`Fields::at`] as steps of a workbook.

use super::Fields;
use crate::calculation::{Calculation, Topic, note_step, phase_code};
use crate::state::Note;
use crate::uncertainty::steps::{add_table, columns, rated_properties, stated};

/// The suffix of each corner's weight, its row and its column, and its weight before rule 3.
const CORNERS: [(&str, &str, &str); 4] = [
    ("00", "row, column", "(1 - across) * (1 - down)"),
    ("01", "row, column + 1", "across * (1 - down)"),
    ("10", "row + 1, column", "(1 - across) * down"),
    ("11", "row + 1, column + 1", "across * down"),
];

/// Where a state lies in the tables. Rule 4 lifts a low pressure to the first row.
const PLACE: &str = "
is_low = p < at(field_rows_p, 1)
is_bounded = all(is_low, is(phase, 2), T < bounded_gas_below)
p_field = max(p, at(field_rows_p, 1))
";

/// As `locate`: the interval of a list of `count` that holds `x`, and the weight of its upper end, or none.
fn locate(
    calculation: &mut Calculation,
    [index, weight]: [&str; 2],
    x: &str,
    list: &str,
    count: usize,
) {
    let (low, high) = (
        format!("at({list}, {index})"),
        format!("at({list}, {index} + 1)"),
    );
    calculation.steps(&format!(
        "{index} = min(find({x}, {list}), {})
        {weight} = if({x} <= {high}, ({x} - {low}) / ({high} - {low}), none)",
        count - 1
    ));
}

impl Fields {
    pub(in crate::uncertainty) fn add_steps(&self, calculation: &mut Calculation) {
        let in_fields = self.add_fields(calculation);
        calculation.table(
            Topic::new("line_rows"),
            vec![("T", self.line_temperatures.clone())],
        );
        let on_sides = [("liquid", &self.line[0]), ("vapour", &self.line[1])]
            .map(|(side, rows)| (side, add_table(calculation, side, rows)));
        let bounded = add_table(calculation, "bounds", &self.bounds);
        self.add_place(calculation);

        for property in rated_properties() {
            let name = property.name();
            let if_in = |names: &[&str], figure: String| {
                if names.contains(&name) {
                    figure
                } else {
                    "none".to_owned()
                }
            };
            let bound = |row: &str| if_in(&bounded, stated(&format!("bounds_{name}"), row));
            let [liquid, vapour] = on_sides.each_ref().map(|(side, names)| {
                let column = format!("{side}_{name}");
                if_in(
                    names,
                    format!("at({column}, node) * (1 - along) + at({column}, node + 1) * along"),
                )
            });
            let weighted =
                CORNERS.map(|(corner, place, _)| format!("w{corner} * at(field_{name}, {place})"));
            let field = if_in(&in_fields, format!("({}) / total", weighted.join(" + ")));
            calculation.steps(&format!(
                "u_{name} = if(not(is_in_tables), none, is(side, 1), first({liquid}, {}), is(side, 2), first({vapour}, {}),
                    is_bounded, first({1}, {vapour}), first({field}, {}))",
                bound("1"),
                bound("2"),
                bound("phase"),
            ));
        }
    }

    /// A table for each property, and one of the corners' phases, in which a dash is zero. Returns those properties.
    fn add_fields(&self, calculation: &mut Calculation) -> Vec<&'static str> {
        calculation.table(
            Topic::new("field_columns"),
            vec![("T", self.temperatures.clone())],
        );
        calculation.table(
            Topic::new("field_rows"),
            vec![("p", self.pressures.clone())],
        );
        let figures: Vec<_> = self.corners.iter().map(|corner| corner.figures).collect();
        let mut all = columns(&figures);
        let names = all.iter().map(|(name, _)| *name).collect();
        let phases = self.corners.iter().map(|corner| match corner.is_dash {
            true => 0.0,
            false => phase_code(corner.phase) as f64,
        });
        all.push(("phase", phases.collect()));
        for (name, numbers) in all {
            let rows: Vec<Vec<f64>> = numbers
                .chunks(self.temperatures.len())
                .map(Vec::from)
                .collect();
            calculation.matrix(Topic::new("field"), name, &rows);
        }
        names
    }

    /// The weights of the corners, whether the tables cover the state, and the notes.
    fn add_place(&self, calculation: &mut Calculation) {
        calculation.constants(
            &Topic::new("uncertainty"),
            &[("bounded_gas_below", self.bounded_gas_below)],
        );
        calculation.steps(PLACE);
        locate(
            calculation,
            ["node", "along"],
            "T",
            "line_rows_T",
            self.line_temperatures.len(),
        );
        locate(
            calculation,
            ["column", "across"],
            "T",
            "field_columns_T",
            self.temperatures.len(),
        );
        locate(
            calculation,
            ["row", "down"],
            "p_field",
            "field_rows_p",
            self.pressures.len(),
        );
        for (corner, place, weight) in CORNERS {
            // A dash that has weight leaves none (rule 2). The codes of liquid and gas add up to 3 (rule 3).
            let own = format!("at(field_phase, {place})");
            calculation.steps(&format!(
                "w{corner} = if({weight} <= 0, 0, is({own}, 0), none, is({own} + phase, 3), 0, {weight})"
            ));
        }
        calculation.steps(&format!(
            "total = w00 + w01 + w10 + w11
            {critical} = all(is_critical, is(side, 0))
            is_in_tables = if(side > 0, known(along), is_critical, 0, is_bounded, known(across + along), total > 0)
            {outside} = not(any(is_in_tables, {critical}))
            {estimated} = all(is_in_tables, is_low, is(side, 0))",
            critical = note_step(Note::CriticalRegion),
            outside = note_step(Note::OutsideField),
            estimated = note_step(Note::Estimated),
        ));
    }
}
