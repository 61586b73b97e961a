//! Formulas against the standard library's arithmetic, and their mistakes.

use proptest::prelude::*;

use super::*;
use crate::lanes::{LANES, Lanes};

fn compile(text: &str) -> Result<Program, Fault> {
    let constants =
        toml::from_str("a = [1, 2, 3]\nterms = [{ n = 2, t = 0.5 }, { n = -1, t = 2 }]\nk = 4")
            .unwrap();
    let mut compiler = Compiler::new(&[("Tc", 100.0)]);
    let formula = Formula {
        name: "own",
        text: text.to_owned(),
        constants,
    };
    compiler.add(&formula, "y", true)?;
    compiler.finish(&[], &["own.y"])
}

/// At 300 K, with the densities 0 to 15 in the lanes.
fn run(program: &Program) -> [f64; LANES] {
    let [y] = program.at_state(&program.at_temperature(Lanes::splat(300.0)), |_| {
        Lanes(std::array::from_fn(|lane| lane as f64))
    });
    y.0
}

#[track_caller]
fn assert_computes(text: &str, expected: impl Fn(f64) -> f64) {
    let program = compile(text).unwrap_or_else(|(_, problem)| panic!("{text}: {problem}"));
    for (rho, ours) in run(&program).into_iter().enumerate() {
        let expected = expected(rho as f64);
        assert!(
            (ours - expected).abs() <= 1e-13 * expected.abs().max(1.0)
                || ours.is_nan() && expected.is_nan()
                || ours == expected,
            "{text} at {rho}: {ours}, not {expected}"
        );
    }
}

#[test]
fn operators_bind_as_in_print() {
    assert_computes("y = -rho^2 + 2^-1 - 2^3^2 / 4 / k", |rho| {
        -rho * rho + 0.5 - 32.0
    });
    assert_computes(
        "x = T / Tc\ny = (1 + rho) * x\n  - rho / x # a comment\n",
        |rho| (1.0 + rho) * 3.0 - rho / 3.0,
    );
    assert_computes("y = (rho - 5)^3 + rho^(2/3)", |rho| {
        (rho - 5.0).powi(3) + rho.powf(2.0 / 3.0)
    });
}

#[test]
fn a_condition_that_has_no_value_gives_none() {
    let below_five = |value: f64| move |rho: f64| if rho < 5.0 { f64::NAN } else { value };
    assert_computes("y = if(sqrt(rho - 5) >= 0, 1, 2)", below_five(1.0));
    assert_computes(
        "y = if(rho < 99 and sqrt(rho - 5) < 0, 1, 2)",
        below_five(2.0),
    );
    assert_computes(
        "y = if(rho > 99 or sqrt(rho - 5) < 0, 1, 2)",
        below_five(2.0),
    );
    assert_computes("y = min(-1, sqrt(rho - 5))", below_five(-1.0));
    assert_computes("y = max(99, sqrt(rho - 5))", below_five(99.0));
    assert_computes("y = if(none > 0, rho, 2)", |_| f64::NAN);
    assert_computes("y = if(ln(-T) > 0, 1, 2)", |_| f64::NAN);
}

#[test]
fn a_condition_may_guard_one_that_has_no_value() {
    let from_five = |rho: f64| if rho < 5.0 { 2.0 } else { 1.0 };
    assert_computes("y = if(rho >= 5 and sqrt(rho - 5) >= 0, 1, 2)", from_five);
    assert_computes("y = if(rho < 5 or sqrt(rho - 5) < 0, 2, 1)", from_five);
    assert_computes("y = if(rho < 5, 2, sqrt(rho - 5) >= 0, 1, 3)", from_five);
}

#[test]
fn sums_and_polynomials_are_written_out() {
    assert_computes("y = poly(a, rho) + sum(terms, n * T * rho^t)", |rho| {
        1.0 + 2.0 * rho + 3.0 * rho * rho + 300.0 * (2.0 * rho.sqrt() - rho * rho)
    });
}

#[test]
fn functions_are_those_of_the_standard_library() {
    type Function = fn(f64) -> f64;
    let functions: [(&str, Function); 13] = [
        ("exp", f64::exp),
        ("ln", f64::ln),
        ("log10", f64::log10),
        ("sqrt", f64::sqrt),
        ("abs", f64::abs),
        ("atan", f64::atan),
        ("acos", f64::acos),
        ("sin", f64::sin),
        ("cos", f64::cos),
        ("tan", f64::tan),
        ("tanh", f64::tanh),
        ("sinh", f64::sinh),
        ("cosh", f64::cosh),
    ];
    for (name, function) in functions {
        assert_computes(&format!("y = {name}(rho / 4 - 2)"), |rho| {
            function(rho / 4.0 - 2.0)
        });
    }
}

#[test]
fn a_branch_that_is_not_taken_may_have_no_value() {
    assert_computes(
        "r = ln(rho - 3)\ny = if(rho > 3 and rho <= 9, r, rho < 1 or rho >= 14, none, min(rho, 11))",
        |rho| match rho {
            4.0..=9.0 => (rho - 3.0).ln(),
            0.0 | 14.0.. => f64::NAN,
            _ => rho.min(11.0),
        },
    );
    assert_computes(
        "r = exp(rho)\ny = r + if(rho > 99, r * 2, 0) + if(T > 400, 1, if(rho < 99, r, 0))",
        |rho| 2.0 * rho.exp(),
    );
}

#[test]
fn each_mistake_is_marked_where_it_stands() {
    let deep = format!("y = {}1{}", "(".repeat(50), ")".repeat(50));
    for (text, id, marked) in [
        ("y = Tk / 2", "unknown_name", "Tk"),
        ("y = 2 rho", "no_operator", "rho"),
        ("y = 1,5", "no_operator", ","),
        ("y = 2x", "not_a_number", "2x"),
        ("x = (1 + T\ny = x", "unclosed", "("),
        ("y = log(T)", "unknown_function", "log"),
        ("y = T ** 2", "no_value", "*"),
        ("rho = 1", "taken_name", "rho"),
        ("y = a + 1", "list_for_number", "a"),
        ("y = if(T, 1, 2)", "not_a_condition", "T"),
        ("y = T < 1", "stray_condition", "T < 1"),
        ("y = drho_dp(T)", "varying_reference", "drho_dp"),
        ("y = sum(k, 1)", "wrong_arguments", "sum"),
        ("x = 1", "no_result", ""),
        (&deep, "too_deep", "("),
    ] {
        let (span, problem) = compile(text).err().unwrap();
        assert_eq!(
            (problem.fault().id(), &text[span]),
            (format!("formula.{id}").as_str(), marked),
            "{text}"
        );
    }
    let nested = format!("y = {}n{}", "sum(terms, ".repeat(30), ")".repeat(30));
    assert_eq!(
        compile(&nested).err().unwrap().1.fault().id(),
        "formula.too_many_operations"
    );
}

proptest! {
    #![proptest_config(crate::seeded(3000))]

    #[test]
    fn any_text_runs_or_is_marked_within_itself(text in r"y = ((rho|T|k|a|2\.5|1e|sum\(terms,|if\(|exp\(|cp\(|[-+*/^(),<=é#\n]| and ) ?){0,14}") {
        match compile(&text) {
            Ok(program) => prop_assert_eq!(run(&program).map(f64::to_bits), run(&program).map(f64::to_bits)),
            Err((span, _)) => prop_assert!(text.get(span).is_some()),
        }
    }
}

#[test]
fn a_fault_of_shared_steps_is_shown_at_their_line() {
    for (text, id) in [
        ("x = 1\nuse critical_enhancement", "formula.unknown_name"),
        ("x = 1\nuse crossover_function__", "input.unknown_choice"),
    ] {
        let (span, problem) = compile(text).err().unwrap();
        assert_eq!((span, problem.fault().id()), (10..30, id));
    }
    assert_computes("use = rho\ny = 2 * use", |rho| 2.0 * rho);
}
