//! Giving the names of a formula their meanings.

use std::collections::BTreeMap;
use std::f64::consts::PI;
use std::ops::Range;

use super::functions::{arithmetic, function};
use super::graph::{Graph, Id, Input, Node, Quantity, Value};
use super::operation::Operation::{self, *};
use super::syntax::{Expression, Kind, Step};
use super::{
    Constant, Constants, Fault, Formula, MOST_OPERATIONS, MOST_REFERENCES, Program, messages,
};
use crate::input::suggest;

const QUANTITIES: [(&str, Quantity); 7] = [
    ("rho", Quantity::Density),
    ("p", Quantity::Pressure),
    ("cv", Quantity::IsochoricHeatCapacity),
    ("cp", Quantity::IsobaricHeatCapacity),
    ("w", Quantity::SpeedOfSound),
    ("drho_dp", Quantity::DensityByPressure),
    ("dp_dT", Quantity::PressureByTemperature),
];
const FUNCTIONS: [&str; 18] = [
    "exp", "ln", "log10", "sqrt", "abs", "atan", "acos", "sin", "cos", "tan", "tanh", "sinh",
    "cosh", "min", "max", "poly", "sum", "if",
];

type Names = BTreeMap<String, Value>;

/// Gathers the formulas of one fluid.
pub(crate) struct Compiler {
    graph: Graph,
    /// The fluid's constants, and what earlier sections define.
    shared: Names,
    references: Vec<f64>,
    /// What a formula is given besides T, by name.
    quantities: Vec<(&'static str, Quantity)>,
}

impl Compiler {
    pub(crate) fn new(constants: &[(&str, f64)]) -> Self {
        let mut graph = Graph::new();
        let mut shared = Names::new();
        for (name, number) in [constants, &[("pi", PI), ("none", f64::NAN)]].concat() {
            shared.insert(name.to_owned(), graph.number(number));
        }
        Self {
            graph,
            shared,
            references: Vec::new(),
            quantities: QUANTITIES.into(),
        }
    }

    /// For a correlation, which is given p and its composition, and computes the rest of the state itself.
    pub(crate) fn of_correlation(composition: &'static str) -> Self {
        Self {
            quantities: vec![
                ("p", Quantity::Pressure),
                (composition, Quantity::Composition),
            ],
            ..Self::new(&[])
        }
    }

    fn quantity(&self, name: &str) -> Option<Quantity> {
        let (_, quantity) = self.quantities.iter().find(|(own, _)| *own == name)?;
        Some(*quantity)
    }

    /// Whether this quantity may be asked for at another temperature.
    fn has_reference(&self, name: &str) -> bool {
        self.quantities == QUANTITIES && self.quantity(name).is_some()
    }

    /// Makes a further result of a formula known by its bare name.
    pub(crate) fn share(&mut self, formula: &Formula, result: &str) -> Result<(), Fault> {
        let value = self.shared.get(&format!("{}.{result}", formula.name));
        let value = value.ok_or_else(|| (0..0, messages::no_result(result)))?;
        self.shared.insert(result.to_owned(), value.clone());
        Ok(())
    }

    /// `result` is the step that it must define, which later formulas know by its bare name.
    pub(crate) fn add(
        &mut self,
        formula: &Formula,
        result: &str,
        is_of_state: bool,
    ) -> Result<(), Fault> {
        let mut scope = Scope {
            compiler: self,
            constants: &formula.constants,
            is_of_state,
            own: Names::new(),
            terms: Vec::new(),
            work: 0,
        };
        for (name, constant) in &formula.constants {
            scope.require_free(name, 0..0)?;
            if let Constant::Number(number) = constant {
                let value = scope.graph().number(*number);
                scope.own.insert(name.clone(), value);
            }
        }
        for step in formula.steps()? {
            // The text of a shared step is not in the user's file, so its fault is shown at the `use` line.
            let at_own_line = |(span, problem)| (step.used_at.clone().unwrap_or(span), problem);
            scope.define(&step).map_err(at_own_line)?;
        }
        let own = scope.own;
        let value = own
            .get(result)
            .ok_or_else(|| (0..0, messages::no_result(result)))?;
        self.shared.insert(result.to_owned(), value.clone());
        for (name, value) in own {
            let name = format!("{}.{name}", formula.name);
            self.shared.insert(name, value);
        }
        Ok(())
    }

    /// Each output is named as `section.step`, and is not-a-number if there is no such step.
    pub(crate) fn finish(
        mut self,
        of_temperature: &[&str],
        of_state: &[&str],
    ) -> Result<Program, Fault> {
        let of_temperature: Vec<Id> = of_temperature.iter().map(|own| self.output(own)).collect();
        let of_state: Vec<Id> = of_state.iter().map(|own| self.output(own)).collect();
        Program::new(&self.graph, &of_temperature, &of_state, self.references)
            .ok_or_else(|| (0..0, messages::too_many_operations(MOST_OPERATIONS)))
    }

    fn output(&mut self, name: &str) -> Id {
        let value = self.shared.get(name).cloned();
        let value = value.unwrap_or_else(|| self.graph.number(f64::NAN));
        self.graph.id(&value)
    }
}

/// The names that one formula knows while it is being compiled.
struct Scope<'c, 's> {
    compiler: &'c mut Compiler,
    constants: &'s Constants,
    /// Whether it may use more of the state than T.
    is_of_state: bool,
    own: Names,
    /// The terms of the sums that are open, the innermost last.
    terms: Vec<&'s BTreeMap<String, f64>>,
    /// Operations so far, with sums written out.
    work: usize,
}

impl<'s> Scope<'_, 's> {
    fn graph(&mut self) -> &mut Graph {
        &mut self.compiler.graph
    }

    fn define(&mut self, step: &Step<'_>) -> Result<(), Fault> {
        if self.constants.contains_key(step.name) {
            return Err((step.span.clone(), messages::taken_name(step.name)));
        }
        self.require_free(step.name, step.span.clone())?;
        let value = self.number(&step.value)?;
        self.own.insert(step.name.to_owned(), value);
        Ok(())
    }

    fn require_free(&self, name: &str, span: Range<usize>) -> Result<(), Fault> {
        let is_taken = name == "T"
            || self.compiler.quantity(name).is_some()
            || FUNCTIONS.contains(&name)
            || self.own.contains_key(name);
        if is_taken {
            Err((span, messages::taken_name(name)))
        } else {
            Ok(())
        }
    }

    /// A sum over a long list in a sum over another could otherwise take without end to compile.
    fn count(&mut self, operations: usize, span: &Range<usize>) -> Result<(), Fault> {
        self.work += operations;
        if self.work > MOST_OPERATIONS {
            Err((span.clone(), messages::too_many_operations(MOST_OPERATIONS)))
        } else {
            Ok(())
        }
    }

    fn number(&mut self, Expression { kind, span }: &Expression<'_>) -> Result<Value, Fault> {
        match kind {
            Kind::Number(number) => Ok(self.graph().number(*number)),
            Kind::Name(name) => self.name(name, span),
            Kind::Negation(inner) => self
                .number(inner)
                .map(|value| self.graph().scale(&value, -1.0)),
            Kind::Call(name, arguments) => self.call(name, arguments, span),
            Kind::Chain(first, rest) => {
                self.count(rest.len(), span)?;
                let mut value = self.number(first)?;
                for (sign, operand) in rest {
                    let operand = self.number(operand)?;
                    value = arithmetic(self.graph(), value, sign, &operand)
                        .ok_or_else(|| (span.clone(), messages::stray_condition()))?;
                }
                Ok(value)
            }
        }
    }

    fn condition(&mut self, Expression { kind, span }: &Expression<'_>) -> Result<Value, Fault> {
        let Kind::Chain(first, rest) = kind else {
            return Err((span.clone(), messages::not_a_condition()));
        };
        self.count(rest.len(), span)?;
        if let ("and" | "or", _) = rest[0] {
            let mut value = self.condition(first)?;
            for (sign, operand) in rest {
                let operand = self.condition(operand)?;
                let operation = if *sign == "and" { And } else { Or };
                value = self.graph().apply(operation, &[&value, &operand]);
            }
            return Ok(value);
        }
        let [(sign @ ("<" | "<=" | ">" | ">="), second)] = &rest[..] else {
            return Err((span.clone(), messages::not_a_condition()));
        };
        let (left, right) = (self.number(first)?, self.number(second)?);
        let (operation, operands) = match *sign {
            "<" => (Less, [&left, &right]),
            "<=" => (LessOrEqual, [&left, &right]),
            ">" => (Less, [&right, &left]),
            _ => (LessOrEqual, [&right, &left]),
        };
        Ok(self.graph().apply(operation, &operands))
    }

    /// A key of an open sum's term hides every other name, and a formula's own names hide the shared ones.
    fn name(&mut self, name: &str, span: &Range<usize>) -> Result<Value, Fault> {
        if let Some(&number) = self.terms.iter().rev().find_map(|term| term.get(name)) {
            Ok(self.graph().number(number))
        } else if name == "T" {
            Ok(self.graph().leaf(Node::Temperature))
        } else if let Some(quantity) = self.compiler.quantity(name) {
            self.input(name, quantity, None, span)
        } else if let Some(value) = self.own.get(name) {
            Ok(value.clone())
        } else if self.constants.contains_key(name) {
            Err((span.clone(), messages::list_for_number(name)))
        } else if let Some(value) = self.compiler.shared.get(name) {
            Ok(value.clone())
        } else {
            let likely = suggest(name, self.known_names());
            Err((span.clone(), messages::unknown_name(name, likely)))
        }
    }

    /// Those that may be written here with no section before them.
    fn known_names(&self) -> impl Iterator<Item = &str> {
        let of_terms = self.terms.iter().flat_map(|term| term.keys());
        let shared = self.compiler.shared.keys().filter(|own| !own.contains('.'));
        let defined = of_terms.chain(self.own.keys()).chain(shared);
        let of_state = ["T"]
            .into_iter()
            .chain(self.compiler.quantities.iter().map(|(name, _)| *name));
        defined.map(String::as_str).chain(of_state)
    }

    fn input(
        &mut self,
        name: &str,
        quantity: Quantity,
        reference: Option<usize>,
        span: &Range<usize>,
    ) -> Result<Value, Fault> {
        if !self.is_of_state {
            return Err((span.clone(), messages::only_temperature(name)));
        }
        let input = Input {
            quantity,
            reference,
        };
        Ok(self.graph().leaf(Node::Input(input)))
    }

    fn call(
        &mut self,
        name: &str,
        arguments: &[Expression<'_>],
        span: &Range<usize>,
    ) -> Result<Value, Fault> {
        self.count(1, span)?;
        let wrong = |example: &str| {
            let example = example.replace('f', name);
            (span.clone(), messages::wrong_arguments(name, example))
        };
        let list = match arguments.first().map(|first| &first.kind) {
            Some(Kind::Name(list)) => self.constants.get_key_value(*list),
            _ => None,
        };
        match (name, arguments, list) {
            ("sum", [_, body], Some((list, Constant::Terms(terms)))) => self.sum(list, terms, body),
            // An empty list does not show that it is one of terms.
            ("sum", [_, _], Some((_, Constant::Numbers(none)))) if none.is_empty() => {
                Ok(self.graph().number(0.0))
            }
            ("sum", ..) => Err(wrong("f(terms, n * x^t), terms = [{ n = 1.5, t = 2 }]")),
            ("poly", [_, x], Some((_, Constant::Numbers(coefficients)))) => {
                self.polynomial(coefficients, x)
            }
            ("poly", ..) => Err(wrong("f(a, x), a = [1.5, 2]")),
            ("if", _, _) if arguments.len() >= 3 && arguments.len() % 2 == 1 => {
                self.branches(arguments)
            }
            ("if", ..) => Err(wrong("f(x < 1, a, b)")),
            ("min", [a, b], _) => self.of_two(Least, a, b),
            ("max", [a, b], _) => self.of_two(Greatest, a, b),
            ("min" | "max", ..) => Err(wrong("f(a, b)")),
            _ if !self.compiler.has_reference(name) && !FUNCTIONS.contains(&name) => Err((
                span.clone(),
                messages::unknown_function(name, suggest(name, FUNCTIONS)),
            )),
            (_, [argument], _) => {
                let x = self.number(argument)?;
                match self.compiler.quantity(name) {
                    Some(quantity) => self.at_reference(name, quantity, &x, span),
                    None => Ok(function(self.graph(), name, &x)),
                }
            }
            _ => Err(wrong("f(x)")),
        }
    }

    fn of_two(
        &mut self,
        operation: Operation,
        a: &Expression<'_>,
        b: &Expression<'_>,
    ) -> Result<Value, Fault> {
        let (a, b) = (self.number(a)?, self.number(b)?);
        Ok(self.graph().apply(operation, &[&a, &b]))
    }

    fn sum(
        &mut self,
        list: &str,
        terms: &'s [BTreeMap<String, f64>],
        body: &Expression<'_>,
    ) -> Result<Value, Fault> {
        if terms.iter().any(|term| !term.keys().eq(terms[0].keys())) {
            return Err((body.span.clone(), messages::uneven_terms(list)));
        }
        self.count(terms.len(), &body.span)?;
        let mut sum: Option<Value> = None;
        for term in terms {
            self.terms.push(term);
            let value = self.number(body)?;
            self.terms.pop();
            sum = Some(match sum {
                Some(sum) => self.graph().add(sum, &value),
                None => value,
            });
        }
        Ok(sum.unwrap_or_else(|| self.graph().number(0.0)))
    }

    /// By Horner's rule.
    fn polynomial(&mut self, coefficients: &[f64], x: &Expression<'_>) -> Result<Value, Fault> {
        self.count(coefficients.len(), &x.span)?;
        let (x, graph) = (self.number(x)?, self.graph());
        let mut sum = graph.number(coefficients.last().copied().unwrap_or(0.0));
        for coefficient in coefficients.iter().rev().skip(1) {
            let coefficient = graph.number(*coefficient);
            sum = graph.apply(MultiplyAdd, &[&sum, &x, &coefficient]);
        }
        Ok(sum)
    }

    /// `if(c1, a, c2, b, otherwise)`, built from its last branch outwards.
    fn branches(&mut self, arguments: &[Expression<'_>]) -> Result<Value, Fault> {
        let (pairs, last) = arguments.as_chunks::<2>();
        let mut value = self.number(&last[0])?;
        for [condition, own] in pairs.iter().rev() {
            let (condition, own) = (self.condition(condition)?, self.number(own)?);
            value = self.graph().apply(Choose, &[&condition, &own, &value]);
        }
        Ok(value)
    }

    /// A quantity at the state's density and a fixed temperature, as in `drho_dp(T_ref)`.
    fn at_reference(
        &mut self,
        name: &str,
        quantity: Quantity,
        temperature: &Value,
        span: &Range<usize>,
    ) -> Result<Value, Fault> {
        let id = self.graph().id(temperature);
        let constant = self.graph().constant_of(id);
        let Some(t) = constant.filter(|t| *t > 0.0 && t.is_finite()) else {
            return Err((span.clone(), messages::varying_reference(name)));
        };
        let references = &mut self.compiler.references;
        if !references.contains(&t) {
            references.push(t);
        }
        if references.len() > MOST_REFERENCES {
            return Err((span.clone(), messages::too_many_references(MOST_REFERENCES)));
        }
        let index = references.iter().position(|known| *known == t);
        self.input(name, quantity, index, span)
    }
}
