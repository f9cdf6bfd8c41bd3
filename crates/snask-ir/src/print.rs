//! The IR as text. Values and blocks are numbered in the order in which they are printed.

use std::fmt::{self, Display, Formatter};

use cranelift_entity::SecondaryMap;
use snask_abi::Width;

use crate::analysis::Cfg;
use crate::{
    Block, Const, Edge, Exit, ExitKind, FuncId, Function, Inst, Key, Literal, LiteralId, Module,
    Op, Tags, Terminator, Tier, Type, Value,
};

impl Display for Module {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let functions = self.functions.keys().map(|id| self.display(id).to_string());
        out.write_str(&functions.collect::<Vec<_>>().join("\n"))
    }
}

impl Module {
    pub fn display(&self, id: FuncId) -> impl Display {
        let function = &self.functions[id];
        let order = Cfg::of(function).order.clone();
        let (mut blocks, mut values) = (SecondaryMap::new(), SecondaryMap::new());
        order.iter().enumerate().for_each(|(number, &block)| blocks[block] = number);
        let definitions = order.iter().flat_map(|&block| function[block].definitions());
        definitions.enumerate().for_each(|(number, value)| values[value] = Some(number));
        Printer { module: self, id, function, order, blocks, values }
    }

    /// A name that tells a function from its other versions.
    pub fn label(&self, id: FuncId) -> String {
        format!("{}#{}", self.functions[id].name, id.as_u32())
    }
}

impl Display for Tags {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        const NAMES: [(Tags, &str); 15] = [
            (Tags::ANY, "any"),
            (Tags::NONE, "none"),
            (Tags::BOOL, "bool"),
            (Tags::INT, "int"),
            (Tags::BIG, "big"),
            (Tags::FLOAT, "float"),
            (Tags::STR, "str"),
            (Tags::CHAR, "char"),
            (Tags::LIST, "list"),
            (Tags::DICT, "dict"),
            (Tags::MODULE, "module"),
            (Tags::UNSET, "unset"),
            (Tags::RAW, "raw"),
            (Tags::FLOAT_PAIR, "floats"),
            (Tags::INT_PAIR, "ints"),
        ];
        let (mut rest, mut names) = (*self, Vec::new());
        for (tags, name) in NAMES {
            if tags.within(rest) {
                rest = rest - tags;
                names.push(name);
            }
        }
        if names.is_empty() { out.write_str("never") } else { out.write_str(&names.join("|")) }
    }
}

impl Display for Type {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        self.tags.fmt(out)?;
        self.class.map_or(Ok(()), |class| write!(out, "@{}", class.as_u32()))
    }
}

struct Printer<'a> {
    module: &'a Module,
    id: FuncId,
    function: &'a Function,
    order: Vec<Block>,
    blocks: SecondaryMap<Block, usize>,
    values: SecondaryMap<Value, Option<usize>>,
}

impl Display for Printer<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let tier = if self.function.tier == Tier::Fast { "fast " } else { "" };
        writeln!(out, "{tier}function {} -> {}", self.module.label(self.id), self.function.result)?;
        for &block in &self.order {
            let data = &self.function[block];
            let params = data.params.iter().enumerate().map(|(index, &param)| {
                let is_owned = block == self.function.entry
                    && self.function.owns_param(index)
                    && self.function.tags(param).overlaps(Tags::COUNTED);
                format!("{}{}", if is_owned { "own " } else { "" }, self.definition(param))
            });
            let cold = if data.cold { " cold" } else { "" };
            writeln!(out, "  b{}{}{cold}:", self.blocks[block], parenthesised(params))?;
            for inst in &data.insts {
                writeln!(out, "    {}", self.inst(inst))?;
            }
            writeln!(out, "    {}", self.terminator(&data.end))?;
        }
        Ok(())
    }
}

/// The end of a range. Most of the large ones are powers of two.
fn bound(number: i64) -> String {
    let (sign, size) = (if number < 0 { "-" } else { "" }, number.unsigned_abs());
    match number {
        i64::MIN | i64::MAX => format!("{sign}inf"),
        _ if size > u16::MAX.into() && size.is_power_of_two() => {
            format!("{sign}2^{}", size.ilog2())
        }
        _ => number.to_string(),
    }
}

fn parenthesised(items: impl Iterator<Item = String>) -> String {
    let items: Vec<String> = items.collect();
    if items.is_empty() { String::new() } else { format!("({})", items.join(", ")) }
}

impl Printer<'_> {
    fn inst(&self, inst: &Inst) -> String {
        let result = inst.result.map(|result| self.definition(result) + " = ").unwrap_or_default();
        let exit = inst.exit.as_ref().map(|exit| self.exit(exit)).unwrap_or_default();
        format!("{result}{}{}{exit}", self.op(inst.op), self.list(&inst.args))
    }

    fn op(&self, op: Op) -> String {
        let globals = &self.module.globals;
        match op {
            Op::Builtin(builtin) => format!("builtin {builtin:?}"),
            Op::Routine(routine) => format!("routine {routine:?}"),
            Op::Call(callee) => format!("call {}", self.module.label(callee)),
            Op::LoadGlobal(global) => format!("LoadGlobal {}", globals[global]),
            Op::StoreGlobal(global, _) => format!("StoreGlobal {}", globals[global]),
            Op::ClearGlobal(global) => format!("ClearGlobal {}", globals[global]),
            Op::FindField(key) => format!("FindField {}", self.literal(key)),
            Op::CodeAt(Width::Latin1) => "CodeAt".to_owned(),
            Op::HasTag(tags) => format!("HasTag {tags}"),
            Op::Load(access) => format!("Load {:?}{}", access.storage, self.key(access.key)),
            Op::Store(access, _) => format!("Store {:?}{}", access.storage, self.key(access.key)),
            Op::NewRecord(keys, 0) => format!("NewRecord {}", self.literal(keys)),
            Op::NewRecord(keys, spare) => format!("NewRecord {}+{spare}", self.literal(keys)),
            _ => format!("{op:?}").replace('(', " ").replace(')', ""),
        }
    }

    fn key(&self, key: Option<Key>) -> String {
        match key {
            Some(Key::Str(text)) => format!(" {}", self.literal(text)),
            Some(Key::Int(_)) | None => String::new(),
        }
    }

    fn exit(&self, exit: &Exit) -> String {
        let target = match exit.kind {
            ExitKind::Fail(builtin) => format!("fail {builtin:?}"),
            ExitKind::Resume(_, point) => format!("resume {point}"),
            ExitKind::GiveBack(point) => format!("give back {point}"),
        };
        let owning = if exit.owned.is_empty() { "" } else { " owning" };
        format!(" else {target}{}{owning}{}", self.list(&exit.args), self.list(&exit.owned))
    }

    fn terminator(&self, end: &Terminator) -> String {
        let edge = |edge: &Edge| format!("b{}{}", self.blocks[edge.to], self.list(&edge.args));
        match end {
            Terminator::Jump(to) => format!("jump {}", edge(to)),
            Terminator::Branch(condition, [then, otherwise]) => {
                format!("branch {} ? {} : {}", self.value(*condition), edge(then), edge(otherwise))
            }
            Terminator::Return(value) => format!("return {}", self.value(*value)),
            Terminator::Unreachable => "unreachable".to_owned(),
        }
    }

    fn definition(&self, value: Value) -> String {
        let range = self.function.known_range(value);
        let range = range.map(|[low, high]| format!(" in [{}, {}]", bound(low), bound(high)));
        format!("{}: {}{}", self.value(value), self.function.ty(value), range.unwrap_or_default())
    }

    fn list(&self, values: &[Value]) -> String {
        parenthesised(values.iter().map(|&value| self.value(value)))
    }

    fn value(&self, value: Value) -> String {
        match self.function.as_const(value) {
            None => {
                self.values[value].map_or("undefined".to_owned(), |number| format!("v{number}"))
            }
            Some(Const::Unset) => "unset".to_owned(),
            Some(Const::None) => "none".to_owned(),
            Some(Const::Bool(truth)) => truth.to_string(),
            Some(Const::Int(number) | Const::Raw(number)) => number.to_string(),
            Some(Const::Float(bits)) => format!("{:?}", f64::from_bits(bits)),
            Some(Const::BigInt(id) | Const::Char(id, _) | Const::Str(id)) => self.literal(id),
        }
    }

    fn literal(&self, id: LiteralId) -> String {
        match &self.module.literals[id] {
            Literal::Str(text) => format!("{text:?}"),
            Literal::BigInt(digits) => digits.clone(),
            Literal::Record(keys) => {
                let keys: Vec<String> = keys.iter().map(|&key| self.literal(key)).collect();
                format!("{{{}}}", keys.join(", "))
            }
        }
    }
}
