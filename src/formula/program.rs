//! The one evaluator of formulas: lists of operations on registers of lanes.

use std::cell::Cell;

use super::graph::{Graph, Id, Input, Level, Node};
use super::operation::{Operation, holds};
use super::scheduler::Scheduler;
use crate::lanes::{Lanes, Vector, Width};

thread_local! {
    static REGISTERS: Cell<Vec<Vector>> = const { Cell::new(Vec::new()) };
}

#[derive(Clone, Copy)]
pub(super) enum Operand {
    Constant(u32),
    /// What the stage is given: T, or what the stage of T has left.
    Given(u32),
    Register(u32),
}

#[derive(Clone, Copy)]
pub(super) enum Instruction {
    Apply {
        operation: Operation,
        operands: [Operand; 3],
        register: u32,
    },
    /// Goes on at `to` if the condition is `wanted` in no lane.
    Skip {
        condition: Operand,
        wanted: bool,
        to: usize,
    },
}

#[derive(Default)]
pub(super) struct Stage {
    pub constants: Vec<Vector>,
    pub code: Vec<Instruction>,
    pub outputs: Vec<Operand>,
    pub registers: usize,
}

/// All the formulas of a fluid.
#[derive(Default)]
pub(crate) struct Program {
    /// What the stage of the state needs, in its first registers.
    pub inputs: Vec<Input>,
    /// The temperatures at which some inputs are taken.
    pub references: Vec<f64>,
    of_temperature: Stage,
    of_state: Stage,
}

impl Program {
    /// None if it would be too long.
    pub(super) fn new(
        graph: &Graph,
        of_temperature: &[Id],
        of_state: &[Id],
        references: Vec<f64>,
    ) -> Option<Self> {
        // The stage of the state is scheduled first, since it decides what the stage of T must leave.
        let mut second = Scheduler::new(graph, Level::State, of_temperature.into());
        let mut inputs = Vec::new();
        for (id, (node, _)) in graph.nodes.iter().enumerate() {
            if let Node::Input(input) = node {
                second.register(id);
                inputs.push(*input);
            }
        }
        let (of_state, carried) = second.finish(of_state)?;
        let (of_temperature, _) =
            Scheduler::new(graph, Level::Temperature, Vec::new()).finish(&carried)?;
        Some(Self {
            inputs,
            references,
            of_temperature,
            of_state,
        })
    }

    /// The outputs that depend on T alone, followed by what [`at_state`](Self::at_state) needs.
    #[inline(always)]
    pub(crate) fn at_temperature(&self, t: Vector) -> Vec<Vector> {
        self.at_temperature_in(t, Vec::new())
    }

    /// The same in the memory of `outputs`, whose contents are dropped.
    #[inline(always)]
    pub(crate) fn at_temperature_in(&self, t: Vector, mut outputs: Vec<Vector>) -> Vec<Vector> {
        let (stage, given) = (&self.of_temperature, [t]);
        let mut registers = stage.registers();
        stage.run(&given, &mut registers);
        outputs.clear();
        outputs.extend(
            stage
                .outputs
                .iter()
                .map(|output| *stage.read(*output, &given, &registers)),
        );
        REGISTERS.set(registers);
        outputs
    }

    /// `input` must be inlined, to be compiled for the same instruction set.
    #[inline(always)]
    pub(crate) fn at_state<const OUTPUTS: usize>(
        &self,
        carried: &[Vector],
        input: impl Fn(Input) -> Vector,
    ) -> [Vector; OUTPUTS] {
        let stage = &self.of_state;
        let mut registers = stage.registers();
        for (register, wanted) in registers.iter_mut().zip(&self.inputs) {
            *register = input(*wanted);
        }
        stage.run(carried, &mut registers);
        let mut outputs = [Lanes::ZERO; OUTPUTS];
        for (slot, output) in outputs.iter_mut().zip(&stage.outputs) {
            *slot = *stage.read(*output, carried, &registers);
        }
        REGISTERS.set(registers);
        outputs
    }
}

impl Stage {
    /// Borrows this thread's scratch registers. The caller must put them back in `REGISTERS`.
    fn registers(&self) -> Vec<Vector> {
        let mut registers = REGISTERS.take();
        registers.resize(registers.len().max(self.registers), Lanes::ZERO);
        registers
    }

    #[inline(always)]
    fn read<'a>(
        &'a self,
        operand: Operand,
        given: &'a [Vector],
        registers: &'a [Vector],
    ) -> &'a Vector {
        match operand {
            Operand::Constant(index) => &self.constants[index as usize],
            Operand::Given(index) => &given[index as usize],
            Operand::Register(index) => &registers[index as usize],
        }
    }

    #[inline(never)]
    fn run(&self, given: &[Vector], registers: &mut [Vector]) {
        Width::chosen().run(
            #[inline(always)]
            || self.run_inline(given, registers),
        );
    }

    #[inline(always)]
    fn run_inline(&self, given: &[Vector], registers: &mut [Vector]) {
        let mut next = 0;
        while let Some(instruction) = self.code.get(next) {
            next += 1;
            match *instruction {
                Instruction::Apply {
                    operation,
                    operands: [a, b, c],
                    register,
                } => {
                    registers[register as usize] = operation.apply(
                        self.read(a, given, registers),
                        self.read(b, given, registers),
                        self.read(c, given, registers),
                    );
                }
                Instruction::Skip {
                    condition,
                    wanted,
                    to,
                } => {
                    let lanes = holds(*self.read(condition, given, registers));
                    if !(if wanted { lanes } else { !lanes }).any() {
                        next = to;
                    }
                }
            }
        }
    }
}
