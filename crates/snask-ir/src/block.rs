//! What a block holds, and the ways out of it.

use crate::{Block, Inst, Value};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    pub to: Block,
    pub args: Vec<Value>,
}

impl From<Block> for Edge {
    fn from(to: Block) -> Edge {
        Edge { to, args: Vec::new() }
    }
}

#[derive(Clone, Debug, Default)]
pub enum Terminator {
    Jump(Edge),
    /// Takes the first edge if the bool is true.
    Branch(Value, [Edge; 2]),
    Return(Value),
    #[default]
    Unreachable,
}

impl Terminator {
    pub fn edges(&self) -> &[Edge] {
        match self {
            Terminator::Jump(edge) => std::slice::from_ref(edge),
            Terminator::Branch(_, edges) => edges,
            Terminator::Return(_) | Terminator::Unreachable => &[],
        }
    }

    pub fn edges_mut(&mut self) -> &mut [Edge] {
        match self {
            Terminator::Jump(edge) => std::slice::from_mut(edge),
            Terminator::Branch(_, edges) => edges,
            Terminator::Return(_) | Terminator::Unreachable => &mut [],
        }
    }

    /// Makes the edges that go to one block go to another.
    pub fn redirect(&mut self, from: Block, to: Block) {
        self.edges_mut().iter_mut().filter(|edge| edge.to == from).for_each(|edge| edge.to = to);
    }

    /// The condition or the returned value.
    pub fn operand(&self) -> Option<Value> {
        match *self {
            Terminator::Branch(value, _) | Terminator::Return(value) => Some(value),
            Terminator::Jump(_) | Terminator::Unreachable => None,
        }
    }

    pub fn uses(&self) -> impl Iterator<Item = Value> {
        self.operand().into_iter().chain(self.edges().iter().flat_map(|edge| &edge.args).copied())
    }

    pub fn map_uses(&mut self, mut replace: impl FnMut(Value) -> Value) {
        if let Terminator::Branch(value, _) | Terminator::Return(value) = self {
            *value = replace(*value);
        }
        for arg in self.edges_mut().iter_mut().flat_map(|edge| &mut edge.args) {
            *arg = replace(*arg);
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct BlockData {
    pub params: Vec<Value>,
    pub insts: Vec<Inst>,
    pub end: Terminator,
    /// Rarely run, so kept out of the way of the rest.
    pub cold: bool,
}

impl BlockData {
    pub fn definitions(&self) -> impl Iterator<Item = Value> {
        self.params.iter().copied().chain(self.insts.iter().filter_map(|inst| inst.result))
    }

    pub fn uses(&self) -> impl Iterator<Item = Value> {
        self.insts.iter().flat_map(Inst::uses).chain(self.end.uses())
    }

    pub fn map_uses(&mut self, mut replace: impl FnMut(Value) -> Value) {
        self.insts.iter_mut().for_each(|inst| inst.map_uses(&mut replace));
        self.end.map_uses(replace);
    }

    pub fn successors(&self) -> impl Iterator<Item = Block> {
        self.end.edges().iter().map(|edge| edge.to)
    }
}
