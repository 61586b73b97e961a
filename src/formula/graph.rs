//! The operations of all of a fluid's formulas, each held once, with what depends on T alone kept apart.

use std::collections::HashMap;

use super::operation::Operation::{
    self, Add, Choose, Divide, Ln, Multiply, MultiplyAdd, Power, Sqrt,
};
use crate::lanes::Lanes;

/// A whole power up to this is made by multiplying, and so takes a negative base.
const LARGEST_WHOLE_POWER: f64 = 1024.0;

/// What the equation of state gives a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Quantity {
    Density,
    Pressure,
    IsochoricHeatCapacity,
    IsobaricHeatCapacity,
    SpeedOfSound,
    DensityByPressure,
    PressureByTemperature,
    /// Only a correlation has one.
    Composition,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Input {
    pub quantity: Quantity,
    /// The index of the temperature at which it is taken, if that is not the state's.
    pub reference: Option<usize>,
}

/// How often a node must be computed, from the rarest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    Constant,
    Temperature,
    State,
}

pub(super) type Id = usize;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Node {
    /// Its bits.
    Constant(u64),
    Temperature,
    Input(Input),
    /// The first operand is repeated in the places that are not needed.
    Apply(Operation, [Id; 3]),
}

/// A sum of terms. Terms with one function of the state share it, and their factors add up once for each T.
#[derive(Clone)]
pub(super) struct Value(Vec<Term>);

#[derive(Clone, Copy)]
struct Term {
    /// A constant, or a function of T.
    factor: Id,
    /// A function of the state, or one.
    of_state: Id,
}

/// An [`Id`] is an index in `nodes`, where operands stand before what uses them.
pub(super) struct Graph {
    pub nodes: Vec<(Node, Level)>,
    ids: HashMap<Node, Id>,
}

impl Term {
    fn new(factor: Id, of_state: Id) -> Self {
        Self { factor, of_state }
    }
}

/// The constant 1, which every graph begins with.
const ONE: Id = 0;

impl Graph {
    pub(super) fn new() -> Self {
        let mut graph = Self {
            nodes: Vec::new(),
            ids: HashMap::new(),
        };
        graph.constant(1.0);
        graph
    }

    /// Equal nodes get one id, so that no formula computes what another has.
    fn intern(&mut self, node: Node, level: Level) -> Id {
        *self.ids.entry(node).or_insert_with(|| {
            self.nodes.push((node, level));
            self.nodes.len() - 1
        })
    }

    fn constant(&mut self, value: f64) -> Id {
        self.intern(Node::Constant(value.to_bits()), Level::Constant)
    }

    pub(super) fn constant_of(&self, id: Id) -> Option<f64> {
        match self.nodes[id].0 {
            Node::Constant(bits) => Some(f64::from_bits(bits)),
            _ => None,
        }
    }

    /// The node of an operation, or a simpler one that has the same value.
    fn node(&mut self, operation: Operation, operands: &[Id]) -> Id {
        let ids = [0, 1, 2].map(|place| *operands.get(place).unwrap_or(&operands[0]));
        match (operation, ids, ids.map(|id| self.constant_of(id))) {
            (_, _, [Some(a), Some(b), Some(c)]) => {
                self.constant(operation.apply(&Lanes([a]), &Lanes([b]), &Lanes([c])).0[0])
            }
            (Multiply, [ONE, other, _], _) | (Multiply | Divide, [other, ONE, _], _) => other,
            (MultiplyAdd, [ONE, other, rest] | [other, ONE, rest], _) => {
                self.node(Add, &[other, rest])
            }
            (Choose, [unknown, ..], [Some(condition), ..]) if condition.is_nan() => unknown,
            (Choose, [_, yes, _], [Some(condition), ..]) if condition > 0.0 => yes,
            (Choose, [_, _, no], [Some(_), ..]) => no,
            _ => {
                let [a, b, c] = ids.map(|id| self.nodes[id].1);
                self.intern(Node::Apply(operation, ids), a.max(b).max(c))
            }
        }
    }

    fn value(&self, id: Id) -> Value {
        match self.nodes[id].1 {
            Level::State => Value(vec![Term::new(ONE, id)]),
            _ => Value(vec![Term::new(id, ONE)]),
        }
    }

    pub(super) fn number(&mut self, number: f64) -> Value {
        let id = self.constant(number);
        self.value(id)
    }

    pub(super) fn leaf(&mut self, node: Node) -> Value {
        let id = match node {
            Node::Temperature => self.intern(node, Level::Temperature),
            _ => self.intern(node, Level::State),
        };
        self.value(id)
    }

    /// The one node that computes the value.
    pub(super) fn id(&mut self, Value(terms): &Value) -> Id {
        let mut sum = self.node(Multiply, &[terms[0].factor, terms[0].of_state]);
        for term in &terms[1..] {
            sum = self.node(MultiplyAdd, &[term.factor, term.of_state, sum]);
        }
        sum
    }

    /// A sum is taken whole as one function of the state, since a product of sums is not multiplied out.
    fn as_term(&mut self, value: &Value) -> Term {
        match value.0[..] {
            [term] => term,
            _ => Term::new(ONE, self.id(value)),
        }
    }

    pub(super) fn apply(&mut self, operation: Operation, operands: &[&Value]) -> Value {
        let ids: Vec<Id> = operands.iter().map(|value| self.id(value)).collect();
        let id = self.node(operation, &ids);
        self.value(id)
    }

    pub(super) fn add(&mut self, Value(mut terms): Value, other: &Value) -> Value {
        for term in &other.0 {
            match terms.iter_mut().find(|own| own.of_state == term.of_state) {
                Some(own) => own.factor = self.node(Add, &[own.factor, term.factor]),
                None => terms.push(*term),
            }
        }
        Value(terms)
    }

    pub(super) fn scale(&mut self, Value(terms): &Value, by: f64) -> Value {
        let by = self.constant(by);
        let scaled = |own: &Term| Term::new(self.node(Multiply, &[by, own.factor]), own.of_state);
        Value(terms.iter().map(scaled).collect())
    }

    pub(super) fn multiply(&mut self, left: &Value, right: &Value) -> Value {
        self.by_parts(Multiply, left, right)
    }

    pub(super) fn divide(&mut self, left: &Value, right: &Value) -> Value {
        self.by_parts(Divide, left, right)
    }

    /// Factors in T meet each other, and so are multiplied or divided once for a whole isotherm.
    fn by_parts(&mut self, operation: Operation, left: &Value, right: &Value) -> Value {
        let (left, right) = (self.as_term(left), self.as_term(right));
        let factor = self.node(operation, &[left.factor, right.factor]);
        let of_state = self.node(operation, &[left.of_state, right.of_state]);
        Value(vec![Term { factor, of_state }])
    }

    pub(super) fn power(&mut self, base: &Value, exponent: &Value) -> Value {
        let (base, exponent) = (self.id(base), self.id(exponent));
        let id = match self.constant_of(exponent) {
            Some(power) if power.fract() == 0.0 && power.abs() <= LARGEST_WHOLE_POWER => {
                self.whole_power(base, power as i32)
            }
            Some(0.5) => self.node(Sqrt, &[base]),
            _ => {
                // The logarithm is a node of its own, which all the powers of this base share.
                let logarithm = self.node(Ln, &[base]);
                self.node(Power, &[exponent, logarithm])
            }
        };
        self.value(id)
    }

    /// By halves, so that the powers of one base share their products.
    fn whole_power(&mut self, base: Id, power: i32) -> Id {
        match power {
            ..0 => {
                let reciprocal = self.node(Divide, &[ONE, base]);
                self.whole_power(reciprocal, -power)
            }
            0 => ONE,
            _ if power % 2 == 0 => {
                let half = self.whole_power(base, power / 2);
                self.node(Multiply, &[half, half])
            }
            _ => {
                let lower = self.whole_power(base, power - 1);
                self.node(Multiply, &[lower, base])
            }
        }
    }
}
