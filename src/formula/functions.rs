//! The signs and functions of a formula, as operations of its graph.

use std::f64::consts::{FRAC_PI_2, LOG10_E};

use super::graph::{Graph, Value};
use super::operation::Operation;

/// None for the sign of a condition.
pub(super) fn arithmetic(
    graph: &mut Graph,
    left: Value,
    sign: &str,
    right: &Value,
) -> Option<Value> {
    Some(match sign {
        "+" => graph.add(left, right),
        "-" => difference(graph, left, right),
        "*" => graph.multiply(&left, right),
        "/" => graph.divide(&left, right),
        "^" => graph.power(&left, right),
        _ => return None,
    })
}

fn difference(graph: &mut Graph, left: Value, right: &Value) -> Value {
    let negative = graph.scale(right, -1.0);
    graph.add(left, &negative)
}

/// A function of one argument. Those that are no operations are made of those that are.
pub(super) fn function(graph: &mut Graph, name: &str, x: &Value) -> Value {
    let one = graph.number(1.0);
    match name {
        "exp" => graph.apply(Operation::Exp, &[x]),
        "ln" => graph.apply(Operation::Ln, &[x]),
        "sqrt" => graph.apply(Operation::Sqrt, &[x]),
        "abs" => graph.apply(Operation::Abs, &[x]),
        "atan" => graph.apply(Operation::Atan, &[x]),
        "sin" => graph.apply(Operation::Sin, &[x]),
        "cos" => graph.apply(Operation::Cos, &[x]),
        "log10" => {
            let natural = function(graph, "ln", x);
            graph.scale(&natural, LOG10_E)
        }
        "tan" => {
            let [sine, cosine] = ["sin", "cos"].map(|name| function(graph, name, x));
            graph.divide(&sine, &cosine)
        }
        // π/2 − atan(x/√(1 − x²))
        "acos" => {
            let square = graph.multiply(x, x);
            let rest = difference(graph, one, &square);
            let root = function(graph, "sqrt", &rest);
            let (tangent, right_angle) = (graph.divide(x, &root), graph.number(FRAC_PI_2));
            let angle = function(graph, "atan", &tangent);
            difference(graph, right_angle, &angle)
        }
        // 1 − 2/(e²ˣ + 1)
        "tanh" => {
            let (double, two) = (graph.scale(x, 2.0), graph.number(2.0));
            let growth = function(graph, "exp", &double);
            let sum = graph.add(growth, &one);
            let share = graph.divide(&two, &sum);
            difference(graph, one, &share)
        }
        // (eˣ ± e⁻ˣ)/2
        _ => {
            let growth = function(graph, "exp", x);
            let decay = graph.divide(&one, &growth);
            let twice = if name == "cosh" {
                graph.add(growth, &decay)
            } else {
                difference(graph, growth, &decay)
            };
            graph.scale(&twice, 0.5)
        }
    }
}
