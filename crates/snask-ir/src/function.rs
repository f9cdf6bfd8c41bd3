//! Functions, and the names of their blocks and values.

use std::ops::{Index, IndexMut};

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::FxHashMap;

use crate::analysis::{Cfg, Kept};
use crate::{BlockData, Const, Inst, Key, Tags, Terminator, Type};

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

/// What a function's code is good at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tier {
    /// Small, and right for every value: one runtime call per operation.
    Exact,
    /// Machine operations, under checks that hand over to exact code.
    Fast,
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
    known_ranges: FxHashMap<Value, [i64; 2]>,
}

impl Function {
    pub fn new(name: String, tier: Tier, result: Type) -> Function {
        let mut blocks = PrimaryMap::new();
        let entry = blocks.push(BlockData::default());
        Function {
            name,
            tier,
            result,
            entry,
            blocks,
            slots: PrimaryMap::new(),
            owned_params: Vec::new(),
            is_gateway: false,
            kept_cfg: Kept::default(),
            values: PrimaryMap::new(),
            constants: FxHashMap::default(),
            known_ranges: FxHashMap::default(),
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

    /// The least and the greatest int that a value may be, where that is known from outside this
    /// function. It holds wherever the value's definition is moved to.
    pub fn known_range(&self, value: Value) -> Option<[i64; 2]> {
        self.known_ranges.get(&value).copied()
    }

    pub fn set_known_range(&mut self, value: Value, range: Option<[i64; 2]>) {
        self.known_ranges.extend(range.map(|range| (value, range)));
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
