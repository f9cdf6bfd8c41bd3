//! Appends instructions to a function.

use crate::{
    Block, Cond, Const, Edge, Exit, Function, Inst, Op, SiteId, Tags, Terminator, Type, Value,
};

pub struct Builder<'f> {
    pub function: &'f mut Function,
    /// Where instructions go.
    pub block: Block,
    /// The site that they get.
    pub site: Option<SiteId>,
}

impl<'f> Builder<'f> {
    pub fn at(function: &'f mut Function, block: Block) -> Builder<'f> {
        Builder { function, block, site: None }
    }

    pub fn constant(&mut self, constant: Const) -> Value {
        self.function.constant(constant)
    }

    pub fn int(&mut self, number: i64) -> Value {
        self.constant(Const::Int(number))
    }

    pub fn float(&mut self, number: f64) -> Value {
        self.constant(Const::float(number))
    }

    fn push(&mut self, result: Option<Value>, op: Op, args: &[Value], exit: Option<Exit>) {
        let inst = Inst { exit: exit.map(Box::new), ..Inst::new(result, op, args, self.site) };
        self.function[self.block].insts.push(inst);
    }

    /// An instruction with a result.
    pub fn value(&mut self, op: Op, args: &[Value], ty: impl Into<Type>) -> Value {
        let result = self.function.new_value(ty);
        self.push(Some(result), op, args, None);
        result
    }

    /// An instruction with a result and an exit.
    pub fn checked(&mut self, op: Op, args: &[Value], ty: impl Into<Type>, exit: Exit) -> Value {
        let result = self.function.new_value(ty);
        self.push(Some(result), op, args, Some(exit));
        result
    }

    /// An instruction with no result.
    pub fn effect(&mut self, op: Op, args: &[Value]) {
        self.push(None, op, args, None);
    }

    pub fn guard(&mut self, condition: Value, exit: Exit) {
        self.push(None, Op::Guard, &[condition], Some(exit));
    }

    pub fn checkpoint(&mut self, exit: Exit) {
        self.push(None, Op::Checkpoint, &[], Some(exit));
    }

    pub fn compare(&mut self, cond: Cond, a: Value, b: Value) -> Value {
        self.value(Op::Compare(cond), &[a, b], Tags::BOOL)
    }

    pub fn end(&mut self, end: Terminator) {
        self.function[self.block].end = end;
    }

    pub fn jump(&mut self, to: Block, args: &[Value]) {
        self.end(Terminator::Jump(Edge { to, args: args.to_vec() }));
    }

    pub fn branch(&mut self, condition: Value, then: Block, otherwise: Block) {
        self.end(Terminator::Branch(condition, [then.into(), otherwise.into()]));
    }

    /// Goes on in a new block if the condition holds, and otherwise takes the edge.
    pub fn go_on_if(&mut self, condition: Value, otherwise: impl Into<Edge>) {
        let next = self.new_block();
        self.end(Terminator::Branch(condition, [next.into(), otherwise.into()]));
        self.block = next;
    }

    pub fn not(&mut self, truth: Value) -> Value {
        self.value(Op::Not, &[truth], Tags::BOOL)
    }

    /// A new block that is as cold as the current one.
    pub fn new_block(&mut self) -> Block {
        let block = self.function.new_block();
        self.function[block].cold = self.function[self.block].cold;
        block
    }
}
