//! The solver of `solve.rs` as steps of a workbook. It serves the measures that fit one composition at most.

use super::{APPARENT, Correlation, FREEZING_STEPS, hydrometer_formula};
use crate::calculation::{Calculation, Names, Operand, Topic, note_step, phase_code};
use crate::fluid_file::Hydrometer;
use crate::formula::Formula;
use crate::model::Model;
use crate::quantity::Property;
use crate::state::Note;

/// Seven bisections bring a root within 1 % of the range. Each secant step then multiplies its correct digits by about 1.6.
const HALVINGS: usize = 7;
const SECANTS: usize = 4;
/// A composition is rounded to so many, since a high power of a trace such as 10⁻³⁰ % is an error in a spreadsheet.
const DECIMALS: usize = 13;

/// An equation in the composition: `x` is its variable.
struct Equation<'a> {
    topic: &'static str,
    /// The step that says whether a row has to solve it.
    condition: &'a str,
    /// The steps of the temperature, of the right side, and of the ends between which the root is sought.
    temperature: &'a str,
    target: &'a str,
    ends: [&'a str; 2],
    /// The left side is the first of these, or if there are several, the one that the step `measure` names.
    sides: &'a [(usize, Property)],
}

struct Steps<'c> {
    model: &'c Correlation,
    main: &'c Formula,
    calculation: &'c mut Calculation,
}

impl Correlation {
    /// As [`Model::add_steps`].
    pub(super) fn add_cells(&self, calculation: &mut Calculation) {
        let ([low, high], [below, above]) = (self.file.range.composition, self.file.range.margins);
        let ends = [
            ("x_min", low),
            ("x_max", high),
            ("x_least", low - below),
            ("x_most", high + above),
        ];
        calculation.constants(&Topic::new("range"), &ends);
        let formulas = self.formulas();
        let measures: Vec<(usize, Property)> = (1..).zip(self.unambiguous_measures()).collect();
        let mut steps = Steps {
            model: self,
            main: &formulas[0],
            calculation,
        };
        steps.find_composition(&measures);
        steps.add_properties(&formulas);
        steps.add_readings(&measures);
    }
}

impl Steps<'_> {
    fn add(&mut self, text: &str) {
        self.calculation.steps(text);
    }

    /// What a formula is given at the composition of the step `x`.
    fn given(&self, temperature: &str) -> Names {
        let pairs = [
            ("T", temperature),
            ("p", "p_given"),
            (self.model.composition().name(), "x"),
        ];
        pairs
            .map(|(name, step)| (name.to_owned(), self.calculation.names[step].clone()))
            .into()
    }

    /// Adds what `properties` rest on, and makes each known as `at_` and its name. For a reading that is the density felt.
    fn evaluate(&mut self, temperature: &str, properties: &[Property]) {
        let mut names = self.given(temperature);
        let step = |own: &Property| {
            if own.is_reading() {
                Property::Density.name()
            } else {
                own.name()
            }
        };
        let wanted: Vec<&str> = properties.iter().map(step).collect();
        self.calculation.part_of(self.main, &wanted, &mut names, "");
        for property in properties {
            let value = match self.model.file.hydrometers.get(property) {
                Some(hydrometer) => {
                    let mut own = self.given(temperature);
                    own.insert("rho".to_owned(), names["rho"].clone());
                    self.calculation.part_of(
                        &hydrometer_formula(*property, hydrometer),
                        &[APPARENT],
                        &mut own,
                        "",
                    );
                    own[APPARENT].clone()
                }
                None => names[property.name()].clone(),
            };
            self.calculation
                .names
                .insert(format!("at_{}", property.name()), value);
        }
    }

    /// Adds the step `f`, by which the left side exceeds the right at `x`.
    fn excess(&mut self, equation: &Equation<'_>) {
        let properties: Vec<Property> = equation.sides.iter().map(|(_, own)| *own).collect();
        self.evaluate(equation.temperature, &properties);
        let side = match equation.sides {
            [(_, only)] => format!("at_{}", only.name()),
            several => {
                let cases = several
                    .iter()
                    .map(|(place, own)| format!("is(measure, {place}), at_{}, ", own.name()));
                format!("if({}none)", cases.collect::<String>())
            }
        };
        self.add(&format!("f = {side} - {}", equation.target));
    }

    /// Defines `has_root`, and `x` as the root if it has been reached.
    fn solve(&mut self, equation: &Equation<'_>) {
        let ([low, high], topic) = (equation.ends, equation.topic);
        self.calculation.under(topic, Some(equation.condition));
        self.add(&format!("dust = 1e-12 * abs({})", equation.target));
        for (end, name) in [(low, "f_low"), (high, "f_high")] {
            self.calculation.rename(end, "x");
            self.excess(equation);
            self.calculation.rename("f", name);
        }
        self.add(
            "has_root = any(f_low * f_high <= 0, abs(f_low) <= dust, abs(f_high) <= dust)
            rise = sign(f_high - f_low)",
        );
        self.add(&format!("x = ({low} + {high}) / 2"));
        for round in 1..HALVINGS + SECANTS + 1 {
            self.calculation.in_round(topic, round, "has_root");
            self.excess(equation);
            self.add(&if round < HALVINGS {
                format!("next = x - rise * sign(f) * ({high} - {low}) / {}", 2 << round)
            } else {
                format!("next = if(any(abs(f) <= dust, is(f, f_last)), x, min(max(round(x - f * (x - x_last) / (f - f_last), {DECIMALS}), {low}), {high}))")
            });
            for (name, new) in [("x", "x_last"), ("f", "f_last"), ("next", "x")] {
                self.calculation.rename(name, new);
            }
        }
        self.add("x = if(abs(x - x_last) <= 1e-6, x, none)");
    }

    /// The composition of the solution in which a hydrometer was graduated at this mark, or at this density.
    fn solve_graduation(
        &mut self,
        reading: Property,
        hydrometer: &Hydrometer,
        side: Property,
        [condition, target]: [&str; 2],
    ) {
        let temperature =
            self.calculation
                .constant(&Topic::new(reading.name()), "T_0", hydrometer.temperature);
        self.calculation
            .names
            .insert("T_mark".to_owned(), temperature);
        if side == self.model.composition() {
            self.calculation.under("graduation", Some(condition));
            return self.add(&format!("has_root = 1\nx = {target} + 0"));
        }
        self.solve(&Equation {
            topic: "graduation",
            condition,
            temperature: "T_mark",
            target,
            ends: ["x_min", "x_max"],
            sides: &[(0, side)],
        });
    }

    /// Defines `x`, `has_composition` and `is_absent`.
    fn find_composition(&mut self, measures: &[(usize, Property)]) {
        self.calculation.on_sheet("composition");
        self.calculation.rename("given", "target");
        for (place, reading) in measures {
            if let Some(hydrometer) = self.model.file.hydrometers.get(reading) {
                self.calculation.under("graduation", Some("is_asked"));
                self.add(&format!("is_read = is(measure, {place})"));
                self.solve_graduation(*reading, hydrometer, hydrometer.scale, ["is_read", "given"]);
                self.evaluate("T_mark", &[Property::Density]);
                self.calculation.under("graduation", Some("is_asked"));
                self.add("target = if(is_read, at_rho, target)");
            }
        }
        let (own, sides): (Vec<_>, Vec<_>) = measures
            .iter()
            .copied()
            .partition(|(_, own)| *own == self.model.composition());
        self.calculation.under("composition", Some("is_asked"));
        self.add(&format!("is_sought = not(is(measure, {}))", own[0].0));
        if sides.is_empty() {
            self.add("has_root = 0\nx = none");
        } else {
            self.solve(&Equation {
                topic: "composition",
                condition: "is_sought",
                temperature: "T_given",
                target: "target",
                ends: ["x_least", "x_most"],
                sides: &sides,
            });
        }
        self.calculation.under("composition", Some("is_asked"));
        self.add(&format!(
            "is_absent = all(is_sought, not(has_root))
            found = if(is_sought, x, given)
            x = min(max(round(found, {DECIMALS}), x_min), x_max)
            has_composition = known(x)
            {} = abs(x - found) > 1e-8",
            note_step(Note::EndOfRange)
        ));
    }

    /// Defines `is_solid`, `has_values`, `phase`, and each property of the formula.
    fn add_properties(&mut self, formulas: &[Formula]) {
        let file = &self.model.file;
        self.calculation.on_sheet("properties");
        let mut names = self.given("T_given");
        let no_call = |_: &mut Calculation, _: &str, value: Operand| value;
        for formula in formulas {
            self.calculation
                .under(formula.name, Some("has_composition"));
            self.calculation.of_file(formula, &mut names, &no_call);
            for property in &file.correlation.properties {
                let value = names[&format!("{}.{}", self.main.name, property.name())].clone();
                names.insert(property.name().to_owned(), value);
            }
        }
        self.calculation.under("status", Some("has_composition"));
        for step in FREEZING_STEPS {
            let flag = names.get(&format!("freezing.{step}")).cloned();
            self.calculation
                .names
                .insert(step.to_owned(), flag.unwrap_or(Operand::number(0.0)));
        }
        self.calculation
            .names
            .insert("at_rho".to_owned(), names["rho"].clone());
        self.add("is_solid = is(frozen, 1)\nhas_values = all(not(is_solid), at_rho > 0)");
        self.calculation.under("properties", Some("has_values"));
        self.add(&format!("phase = {}", phase_code(self.model.phase)));
        if file.freezing.is_some() {
            self.add(&format!(
                "{} = any(is(may_be_frozen, 1), not(known(frozen)))",
                note_step(Note::MayBeSolid)
            ));
        }
        for property in file.own_properties() {
            let (step, name) = if property.is_reading() {
                (
                    format!("{}.{APPARENT}", property.name()),
                    format!("felt_{}", property.name()),
                )
            } else {
                (
                    property.name().to_owned(),
                    format!("at_{}", property.name()),
                )
            };
            self.calculation
                .names
                .insert(name.clone(), names[&step].clone());
            if !property.is_reading() {
                self.add(&format!("{} = max({name}, 0)", property.name()));
            }
        }
    }

    /// Only the hydrometers that tables usually show are read, since each takes an equation of its own.
    fn add_readings(&mut self, measures: &[(usize, Property)]) {
        let file = &self.model.file;
        let usual = file.correlation.usual_properties.as_ref();
        let mut off_scale = Vec::new();
        for (reading, hydrometer) in &file.hydrometers {
            if usual.is_some_and(|usual| !usual.contains(reading))
                || measures.iter().all(|(_, own)| own != reading)
            {
                continue;
            }
            self.calculation.on_sheet("readings");
            let felt = format!("felt_{}", reading.name());
            self.solve_graduation(
                *reading,
                hydrometer,
                Property::Density,
                ["has_values", &felt],
            );
            self.evaluate("T_mark", &[hydrometer.scale]);
            self.calculation.under("properties", Some("has_values"));
            self.add(&format!(
                "{} = at_{} + 0",
                reading.name(),
                hydrometer.scale.name()
            ));
            off_scale.push(format!("not(known({}))", reading.name()));
        }
        if !off_scale.is_empty() {
            self.add(&format!(
                "{} = any({})",
                note_step(Note::OffScale),
                off_scale.join(", ")
            ));
        }
    }
}
