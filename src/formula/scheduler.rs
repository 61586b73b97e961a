//! Putting the nodes of one level in an order in which each is ready when it is needed.

use std::collections::HashMap;

use super::graph::{Graph, Id, Level, Node};
use super::operation::Operation;
use super::program::{Instruction, Operand, Stage};
use crate::lanes::Lanes;

/// What a branch shares with other code is repeated, so a stage may be longer than its formulas.
const MOST_INSTRUCTIONS: usize = 8 * super::MOST_OPERATIONS;

pub(super) struct Scheduler<'g> {
    graph: &'g Graph,
    level: Level,
    stage: Stage,
    operands: HashMap<Id, Operand>,
    /// The nodes that the stage is given.
    given: Vec<Id>,
    is_ready: Vec<bool>,
    /// The nodes that are ready, in the order in which they were computed.
    computed: Vec<Id>,
}

/// What is still to be done. A list of these, and not recursion, lets a chain of steps be of any length.
enum Task {
    Visit(Id),
    Compute(Id),
    /// The branch that is taken where the condition is as wanted.
    OpenBranch {
        condition: Id,
        wanted: bool,
        branch: Id,
    },
    /// The place of its skip, and the count of nodes that were ready before it.
    CloseBranch(usize, usize),
}

impl<'g> Scheduler<'g> {
    pub(super) fn new(graph: &'g Graph, level: Level, given: Vec<Id>) -> Self {
        Self {
            graph,
            level,
            stage: Stage::default(),
            operands: HashMap::new(),
            given,
            is_ready: vec![false; graph.nodes.len()],
            computed: Vec::new(),
        }
    }

    pub(super) fn register(&mut self, id: Id) -> u32 {
        let next = Operand::Register(self.stage.registers as u32);
        let Operand::Register(index) = *self.operands.entry(id).or_insert(next) else {
            return 0;
        };
        self.stage.registers = self.stage.registers.max(index as usize + 1);
        index
    }

    fn operand(&mut self, id: Id) -> Operand {
        if let Some(operand) = self.operands.get(&id) {
            return *operand;
        }
        let operand = match self.graph.nodes[id] {
            (Node::Constant(bits), _) => {
                self.stage
                    .constants
                    .push(Lanes::splat(f64::from_bits(bits)));
                Operand::Constant(self.stage.constants.len() as u32 - 1)
            }
            (Node::Apply(..), level) if level == self.level => Operand::Register(self.register(id)),
            _ => {
                self.given.push(id);
                Operand::Given(self.given.len() as u32 - 1)
            }
        };
        self.operands.insert(id, operand);
        operand
    }

    /// The stage, and the nodes that it must be given.
    pub(super) fn finish(mut self, outputs: &[Id]) -> Option<(Stage, Vec<Id>)> {
        let mut tasks: Vec<Task> = outputs.iter().map(|id| Task::Visit(*id)).collect();
        while let Some(task) = tasks.pop() {
            self.perform(task, &mut tasks);
            if self.stage.code.len() > MOST_INSTRUCTIONS {
                return None;
            }
        }
        self.stage.outputs = outputs.iter().map(|id| self.operand(*id)).collect();
        Some((self.stage, self.given))
    }

    /// The operation of a node of this level that is not ready.
    fn pending(&self, id: Id) -> Option<(Operation, [Id; 3])> {
        match self.graph.nodes[id] {
            (Node::Apply(operation, operands), level)
                if level == self.level && !self.is_ready[id] =>
            {
                Some((operation, operands))
            }
            _ => None,
        }
    }

    fn perform(&mut self, task: Task, tasks: &mut Vec<Task>) {
        match task {
            Task::Visit(id) => self.visit(id, tasks),
            Task::Compute(id) => self.compute(id),
            Task::OpenBranch {
                condition,
                wanted,
                branch,
            } if self.pending(branch).is_some() => {
                tasks.extend([
                    Task::CloseBranch(self.stage.code.len(), self.computed.len()),
                    Task::Visit(branch),
                ]);
                let condition = self.operand(condition);
                self.stage.code.push(Instruction::Skip {
                    condition,
                    wanted,
                    to: 0,
                });
            }
            Task::OpenBranch { .. } => {}
            Task::CloseBranch(skip, ready) => self.close_branch(skip, ready),
        }
    }

    /// Tasks are taken from the end, so a node comes before what it needs.
    fn visit(&self, id: Id, tasks: &mut Vec<Task>) {
        match self.pending(id) {
            Some((Operation::Choose, [condition, yes, no])) => {
                let open = |wanted, branch| Task::OpenBranch {
                    condition,
                    wanted,
                    branch,
                };
                tasks.extend([
                    Task::Compute(id),
                    open(false, no),
                    open(true, yes),
                    Task::Visit(condition),
                ]);
            }
            Some((_, operands)) => {
                tasks.push(Task::Compute(id));
                tasks.extend(operands.map(Task::Visit));
            }
            None => {}
        }
    }

    fn compute(&mut self, id: Id) {
        let Some((operation, operands)) = self.pending(id) else {
            return;
        };
        let (operands, register) = (operands.map(|id| self.operand(id)), self.register(id));
        self.stage.code.push(Instruction::Apply {
            operation,
            operands,
            register,
        });
        self.is_ready[id] = true;
        self.computed.push(id);
    }

    fn close_branch(&mut self, skip: usize, ready: usize) {
        let end = self.stage.code.len();
        if let Instruction::Skip { to, .. } = &mut self.stage.code[skip] {
            *to = end;
        }
        // What the branch computed is not there if it was skipped.
        for id in self.computed.drain(ready..) {
            self.is_ready[id] = false;
        }
    }
}
