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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Input {
    pub quantity: Quantity,
    /// The index of the temperature at which it is taken, if that is not the state's.
    pub reference: Option<usize>,
}

/// How often a node must be computed.
#[derive(Clone, Copy, PartialEq)]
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

pub(super) struct Graph {
    pub nodes: Vec<(Node, Level)>,
    ids: HashMap<Node, Id>,
}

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
        if let Node::Constant(bits) = self.nodes[id].0 {
            Some(f64::from_bits(bits))
        } else {
            None
        }
    }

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
            (Choose, [_, yes, no], [Some(condition), ..]) => {
                if condition > 0.0 {
                    yes
                } else {
                    no
                }
            }
            _ => {
                let is_of_state = ids.iter().any(|id| self.nodes[*id].1 == Level::State);
                self.intern(
                    Node::Apply(operation, ids),
                    if is_of_state {
                        Level::State
                    } else {
                        Level::Temperature
                    },
                )
            }
        }
    }

    fn value(&self, id: Id) -> Value {
        Value(vec![if self.nodes[id].1 == Level::State {
            Term {
                factor: ONE,
                of_state: id,
            }
        } else {
            Term {
                factor: id,
                of_state: ONE,
            }
        }])
    }

    pub(super) fn number(&mut self, number: f64) -> Value {
        let id = self.constant(number);
        self.value(id)
    }

    pub(super) fn leaf(&mut self, node: Node) -> Value {
        let id = self.intern(
            node,
            if node == Node::Temperature {
                Level::Temperature
            } else {
                Level::State
            },
        );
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

    fn as_term(&mut self, value: &Value) -> Term {
        match value.0[..] {
            [term] => term,
            _ => Term {
                factor: ONE,
                of_state: self.id(value),
            },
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

    pub(super) fn scale(&mut self, value: &Value, by: f64) -> Value {
        let by = self.constant(by);
        Value(
            value
                .0
                .iter()
                .map(|term| Term {
                    factor: self.node(Multiply, &[by, term.factor]),
                    ..*term
                })
                .collect(),
        )
    }

    pub(super) fn multiply(&mut self, left: &Value, right: &Value) -> Value {
        let (left, right) = (self.as_term(left), self.as_term(right));
        Value(vec![Term {
            factor: self.node(Multiply, &[left.factor, right.factor]),
            of_state: self.node(Multiply, &[left.of_state, right.of_state]),
        }])
    }

    pub(super) fn divide(&mut self, left: &Value, right: &Value) -> Value {
        let (left, right) = (self.as_term(left), self.as_term(right));
        Value(vec![Term {
            factor: self.node(Divide, &[left.factor, right.factor]),
            of_state: self.node(Divide, &[left.of_state, right.of_state]),
        }])
    }

    pub(super) fn power(&mut self, base: &Value, exponent: &Value) -> Value {
        let (base, exponent) = (self.id(base), self.id(exponent));
        let id = match self.constant_of(exponent) {
            Some(power) if power.fract() == 0.0 && power.abs() <= LARGEST_WHOLE_POWER => {
                let base = if power < 0.0 {
                    self.node(Divide, &[ONE, base])
                } else {
                    base
                };
                self.whole_power(base, power.abs() as u32)
            }
            Some(0.5) => self.node(Sqrt, &[base]),
            _ => {
                let logarithm = self.node(Ln, &[base]);
                self.node(Power, &[exponent, logarithm])
            }
        };
        self.value(id)
    }

    fn whole_power(&mut self, base: Id, power: u32) -> Id {
        match power {
            0 => ONE,
            1 => base,
            _ => {
                // By halves, so that the powers of one base share their products.
                let lower = self.whole_power(
                    base,
                    if power.is_multiple_of(2) {
                        power / 2
                    } else {
                        power - 1
                    },
                );
                self.node(
                    Multiply,
                    &[lower, if power.is_multiple_of(2) { lower } else { base }],
                )
            }
        }
    }
}
