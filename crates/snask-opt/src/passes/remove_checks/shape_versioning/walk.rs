//! Finds the loops that search a different dict for the same constant keys in each round.

use snask_ir::analysis::{Cfg, Loop};
use snask_ir::{Access, Block, Function, LiteralId, Op, Tags, Value};

/// Each number that a copy is made for doubles the copies.
const MAX_NUMBERS: usize = 2;

/// A loop over records.
pub struct Walk {
    pub header: Block,
    pub preheader: Block,
    pub latch: Block,
    /// In reverse postorder.
    pub blocks: Vec<Block>,
    pub record: Value,
    pub fields: Vec<Field>,
    pub numbers: Vec<Number>,
}

/// A search of the record.
pub struct Field {
    pub key: LiteralId,
    pub position: Value,
    /// Whether the search exits if the key is absent.
    pub is_required: bool,
}

/// The value of a required field, which the loop tests for being an int or a float.
pub struct Number {
    pub value: Value,
    pub access: Access,
    /// Its index in [`Walk::fields`].
    pub field: usize,
}

impl Walk {
    pub fn of(function: &Function, cfg: &Cfg, each: &Loop) -> Option<Walk> {
        let &[latch] = &each.latches[..] else { return None };
        let usual = || each.blocks.iter().copied().filter(|&block| !function[block].cold);
        let insts = || usual().flat_map(|block| &function[block].insts);
        // Any other call might move a key, or make a new table where an old one was.
        if insts().any(|inst| inst.op.is_call() && !inst.op.is_repeatable()) {
            return None;
        }
        let searches = |record: Value| {
            Vec::from_iter(insts().filter_map(|inst| match inst.op {
                Op::FindField(key) if inst.args[0] == record => {
                    Some(Field { key, position: inst.result?, is_required: inst.exit.is_some() })
                }
                _ => None,
            }))
        };
        let of_every_round = usual().filter(|&block| cfg.dominates(block, latch));
        let results = of_every_round.flat_map(|block| &function[block].insts);
        let dicts =
            results.filter_map(|it| it.result).filter(|&it| function.tags(it) == Tags::DICT);
        let (record, fields) =
            dicts.map(|dict| (dict, searches(dict))).max_by_key(|(_, fields)| fields.len())?;

        let is_tested = |value: Value| {
            (Tags::INT | Tags::FLOAT).within(function.tags(value))
                && insts().any(|inst| inst.op == Op::HasTag(Tags::INT) && inst.args[0] == value)
        };
        let numbers = insts().filter_map(|inst| {
            let (Op::Load(access), &[_, _, position]) = (inst.op, &inst.args[..]) else {
                return None;
            };
            let field = fields.iter().position(|it| it.is_required && it.position == position)?;
            let value = inst.result.filter(|&value| inst.args[0] == record && is_tested(value))?;
            Some(Number { value, access, field })
        });
        let numbers = Vec::from_iter(numbers.take(MAX_NUMBERS));
        // One search alone costs little more than the test that would replace it.
        (fields.len() + numbers.len() > 1).then(|| Walk {
            header: each.header,
            preheader: each.preheader(cfg),
            latch,
            blocks: each.blocks.clone(),
            record,
            fields,
            numbers,
        })
    }

    /// How many copies it gets.
    pub fn copies(&self) -> usize {
        1 << self.numbers.len()
    }

    /// Ends a block with the instruction that gives a value, and gives that block.
    pub fn split_after(&mut self, function: &mut Function, value: Value) -> Block {
        let place = self.blocks.iter().enumerate().find_map(|(at, &block)| {
            let index = function[block].insts.iter().position(|it| it.result == Some(value))?;
            Some((at, block, index))
        });
        let (at, block, index) = place.expect("an instruction of the loop gives the value");
        let rest = function.split_block(block, index + 1);
        self.blocks.insert(at + 1, rest);
        if block == self.latch {
            self.latch = rest;
        }
        block
    }
}
