//! Functions, their blocks and their values.

use std::ops::{Index, IndexMut};

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::FxHashMap;

use crate::analysis::{Cfg, Kept};
use crate::{Inst, Key, LiteralId, Tags, Type};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Block(u32);
entity_impl!(Block, "b");

/// A block parameter, the result of an instruction, or a constant.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Value(u32);
entity_impl!(Value, "v");

/// A mutable variable. Slots exist only until [`ssa::promote_slots`](crate::ssa::promote_slots).
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Slot(u32);
entity_impl!(Slot, "slot");

/// A constant belongs to no block, so it can be used anywhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Const {
    Unset,
    None,
    Bool(bool),
    Int(i64),
    /// The bits of an `f64`.
    Float(u64),
    Raw(i64),
    BigInt(LiteralId),
    Char(LiteralId, char),
    Str(LiteralId),
}

impl Const {
    pub fn float(number: f64) -> Const {
        Const::Float(number.to_bits())
    }

    pub fn tags(self) -> Tags {
        match self {
            Const::Unset => Tags::UNSET,
            Const::None => Tags::NONE,
            Const::Bool(_) => Tags::BOOL,
            Const::Int(_) => Tags::INT,
            Const::Float(_) => Tags::FLOAT,
            Const::Raw(_) => Tags::RAW,
            Const::BigInt(_) => Tags::BIG,
            Const::Char(..) => Tags::CHAR,
            Const::Str(_) => Tags::STR,
        }
    }
}

/// What a function's code is good at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tier {
    /// Small, and right for every value: one runtime call per operation.
    Exact,
    /// Machine operations, under checks that hand over to exact code.
    Fast,
}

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

#[derive(Clone, Copy, Debug)]
struct ValueData {
    ty: Type,
    constant: Option<Const>,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: String,
    pub tier: Tier,
    pub result: Type,
    /// Its parameters are the function's, and no edge leads to it.
    pub entry: Block,
    /// A block that cannot be reached is empty.
    pub blocks: PrimaryMap<Block, BlockData>,
    pub slots: PrimaryMap<Slot, Type>,
    /// By position, whether a caller hands over its reference to an argument. The rest are borrowed.
    pub owned_params: Vec<bool>,
    /// It holds one built-in, during which Python may call crafts. It must stay a function of its
    /// own, so that to its caller all that those crafts do happens within one call.
    pub is_gateway: bool,
    pub(crate) kept_cfg: Kept<Cfg>,
    values: PrimaryMap<Value, ValueData>,
    constants: FxHashMap<Const, Value>,
}

impl Function {
    pub fn new(name: String, tier: Tier, result: Type) -> Function {
        let mut blocks = PrimaryMap::new();
        let entry = blocks.push(BlockData::default());
        let (slots, owned_params, is_gateway, kept_cfg, values, constants) = Default::default();
        Function {
            name,
            tier,
            result,
            entry,
            blocks,
            slots,
            owned_params,
            is_gateway,
            kept_cfg,
            values,
            constants,
        }
    }

    pub fn params(&self) -> &[Value] {
        &self[self.entry].params
    }

    pub fn owns_param(&self, index: usize) -> bool {
        self.owned_params.get(index) == Some(&true)
    }

    pub fn insts(&self) -> impl Iterator<Item = &Inst> {
        self.blocks.values().flat_map(|block| &block.insts)
    }

    /// The number of instructions.
    pub fn size(&self) -> usize {
        self.blocks.values().map(|block| block.insts.len()).sum()
    }

    pub fn new_block(&mut self) -> Block {
        self.blocks.push(BlockData::default())
    }

    pub fn new_value(&mut self, ty: impl Into<Type>) -> Value {
        self.values.push(ValueData { ty: ty.into(), constant: None })
    }

    pub fn new_param(&mut self, block: Block, ty: impl Into<Type>) -> Value {
        let param = self.new_value(ty);
        self[block].params.push(param);
        param
    }

    pub fn constant(&mut self, constant: Const) -> Value {
        let data = ValueData { ty: constant.tags().into(), constant: Some(constant) };
        *self.constants.entry(constant).or_insert_with(|| self.values.push(data))
    }

    pub fn values(&self) -> impl ExactSizeIterator<Item = Value> + use<> {
        self.values.keys()
    }

    pub fn ty(&self, value: Value) -> Type {
        self.values[value].ty
    }

    pub fn tags(&self, value: Value) -> Tags {
        self.values[value].ty.tags
    }

    pub fn set_type(&mut self, value: Value, ty: Type) {
        self.values[value].ty = ty;
    }

    pub fn as_const(&self, value: Value) -> Option<Const> {
        self.values[value].constant
    }

    pub fn is_const(&self, value: Value) -> bool {
        self.as_const(value).is_some()
    }

    pub fn as_int(&self, value: Value) -> Option<i64> {
        match self.as_const(value)? {
            Const::Int(number) => Some(number),
            _ => None,
        }
    }

    pub fn as_key(&self, value: Value) -> Option<Key> {
        Key::of(self.as_const(value)?)
    }

    pub fn map_uses(&mut self, mut replace: impl FnMut(Value) -> Value) {
        self.blocks.values_mut().for_each(|block| block.map_uses(&mut replace));
    }

    /// Moves the instructions from `index` on, and the terminator, to a new block.
    pub fn split_block(&mut self, block: Block, index: usize) -> Block {
        let head = &mut self[block];
        let (insts, end) = (head.insts.split_off(index), std::mem::take(&mut head.end));
        let tail = BlockData { params: Vec::new(), insts, end, cold: head.cold };
        let tail = self.blocks.push(tail);
        self[block].end = Terminator::Jump(tail.into());
        tail
    }

    /// Puts a new, empty block on one of the edges that leave `block`.
    pub fn split_edge(&mut self, block: Block, index: usize) -> Block {
        let middle = self.new_block();
        let edge = std::mem::replace(&mut self[block].end.edges_mut()[index], middle.into());
        self[middle].cold = self[block].cold || self[edge.to].cold;
        self[middle].end = Terminator::Jump(edge);
        middle
    }
}

impl Index<Block> for Function {
    type Output = BlockData;

    fn index(&self, block: Block) -> &BlockData {
        &self.blocks[block]
    }
}

impl IndexMut<Block> for Function {
    fn index_mut(&mut self, block: Block) -> &mut BlockData {
        &mut self.blocks[block]
    }
}
