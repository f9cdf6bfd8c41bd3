//! How built-ins make, read and change lists and dicts.

use snask_abi::{MAX_INLINE_BYTES, RawValue};
use snask_hir::{Builtin, Effect, Spelling};
use snask_ir::{Class, Const, Function, Inst, Key, Literals, Tags, Type};

use super::classes::MAX_FIELDS;
use super::{Solver, Task};

const MAX_INLINE: usize = MAX_INLINE_BYTES / size_of::<RawValue>();

impl Solver<'_> {
    /// `tags` is what the table of built-ins says of the result.
    pub(super) fn on_collections(
        &mut self,
        task: Task,
        builtin: Builtin,
        inst: &Inst,
        args: &[Type],
        tags: Tags,
    ) -> Type {
        use Builtin::*;
        let function = self.function(task.instance);
        let first = args.first().copied().unwrap_or_default();
        let key = || function.as_key(inst.args[1]);
        let only = |tags| first.with(first.tags & tags);
        let characters =
            Type::from(if first.tags.overlaps(Tags::STR) { Tags::CHAR } else { Tags::EMPTY });
        let alternatives: Vec<Type> = match builtin {
            NewList => {
                let keys = (0..args.len().min(MAX_FIELDS)).map(|index| Key::Int(index as u32));
                let class = self.made(task, keys.clone().collect());
                if args.len() > MAX_INLINE {
                    self.classes.may_outgrow_block(class);
                }
                let keys = keys.map(Some).chain(std::iter::repeat(None));
                keys.zip(args).for_each(|(key, &arg)| self.classes.write(class, key, arg));
                return Type { tags, class: Some(class) };
            }
            NewDict => {
                let layout = literal_layout(function, inst);
                let is_record = 2 * layout.len() == args.len()
                    && layout.iter().all(|key| matches!(key, Key::Str(_)));
                let class = self.made(task, layout);
                if args.len() / 2 > MAX_INLINE || !is_record {
                    self.classes.may_outgrow_block(class);
                }
                for (entry, types) in inst.args.chunks(2).zip(args.chunks(2)) {
                    self.classes.add_keys(class, types[0].tags & Tags::KEY);
                    self.classes.write(class, function.as_key(entry[0]), types[1]);
                }
                return Type { tags, class: Some(class) };
            }
            Add | Multiply | Slice | Range | Keys | Values | Split | OsListdir | Arguments => {
                return self.derived_list(task, builtin, args, tags);
            }

            Index => vec![characters, self.element(task, first, key())],
            RandomChoice => vec![characters, self.element(task, first, None)],
            GetOr => vec![args[2], self.element(task, first, key())],
            LoopItem => {
                vec![characters, self.element(task, only(Tags::LIST), None), self.key(task, first)]
            }
            Min | Max if args.len() == 1 => vec![self.element(task, first, None)],
            Min | Max => args.to_vec(),
            OsGetenv if args.len() == 2 => vec![Tags::STR.into(), args[1]],
            Sum => vec![
                (Tags::INT | (self.element(task, first, None).tags & (Tags::FLOAT | Tags::BIG)))
                    .into(),
            ],

            SetIndex | Put | Append | Insert | Pluck | Remove | Sort | RandomShuffle => {
                let class = first.class.expect("the table asks for a collection");
                return self.change(task, builtin, class, inst, args).unwrap_or(tags.into());
            }
            CallMember if !may_be_built_in(self.literals, function, inst) => {
                return self.python_value();
            }
            GetMember => return self.python_value(),
            JsonParse | JsonLoads => return self.classes.foreign(),
            _ if tags.overlaps(Tags::COLLECTION) || builtin.effect() == Effect::Mutates => {
                let mut anything = self.python_value();
                args.iter().for_each(|&arg| _ = self.classes.join(&mut anything, arg));
                return anything.with(tags);
            }
            _ => return tags.into(),
        };
        let mut result = Type::default();
        alternatives.into_iter().for_each(|ty| _ = self.classes.join(&mut result, ty));
        result
    }

    fn made(&mut self, task: Task, layout: Vec<Key>) -> Class {
        let made = &mut self.instances[task.instance].made;
        *made.entry((task.block, task.index)).or_insert_with(|| self.classes.create(layout))
    }

    fn element(&mut self, task: Task, collection: Type, key: Option<Key>) -> Type {
        collection.class.map(|class| self.classes.read(class, key, task)).unwrap_or_default()
    }

    fn key(&mut self, task: Task, dict: Type) -> Type {
        let class = dict.class.filter(|_| dict.tags.overlaps(Tags::DICT));
        class.map(|class| self.classes.keys(class, task)).unwrap_or_default().into()
    }

    fn python_value(&mut self) -> Type {
        let foreign = self.classes.foreign();
        foreign.class.into_iter().for_each(|class| self.classes.link(class, foreign));
        foreign
    }

    /// The result of a built-in that may make a list out of its operands.
    fn derived_list(&mut self, task: Task, builtin: Builtin, args: &[Type], tags: Tags) -> Type {
        if !tags.overlaps(Tags::LIST) {
            return tags.into();
        }
        let elements = args.iter().map(|&arg| match builtin {
            Builtin::Range => (Tags::INT | (arg.tags & Tags::BIG)).into(),
            Builtin::Keys => self.key(task, arg),
            Builtin::Values => self.element(task, arg, None),
            _ => self.element(task, arg.with(arg.tags & Tags::LIST), None),
        });
        let mut elements = Vec::from_iter(elements);
        if matches!(builtin, Builtin::Split | Builtin::OsListdir | Builtin::Arguments) {
            elements.push(Tags::STR.into());
        }
        let class = self.made(task, Vec::new());
        self.classes.may_outgrow_block(class);
        args.iter().for_each(|&source| self.classes.note_copy(class, source));
        elements.into_iter().for_each(|element| self.classes.write(class, None, element));
        Type { tags, class: Some(class) }
    }

    /// Gives the element that is taken out, if one is.
    fn change(
        &mut self,
        task: Task,
        builtin: Builtin,
        class: Class,
        inst: &Inst,
        args: &[Type],
    ) -> Option<Type> {
        use Builtin::*;
        self.classes.note_change(class);
        let is_keyed = matches!(builtin, SetIndex | Put | Pluck);
        let key = is_keyed.then(|| self.function(task.instance).as_key(inst.args[1])).flatten();
        if matches!(builtin, SetIndex | Put) && args[0].tags.overlaps(Tags::DICT) {
            self.classes.add_keys(class, args[1].tags & Tags::KEY);
        }
        if let (SetIndex | Put | Append | Insert, Some(&stored)) = (builtin, args.last()) {
            self.classes.write(class, key, stored);
            self.classes.link(class, stored);
        }
        if !matches!(builtin, SetIndex | Put | Append) && args[0].tags.overlaps(Tags::LIST) {
            let moved = self.classes.read(class, None, task);
            self.classes.write(class, None, moved);
        }
        if !matches!(builtin, SetIndex | Put)
            || (key.is_none() && args[0].tags.overlaps(Tags::DICT))
        {
            self.classes.may_outgrow_block(class);
        }
        if matches!(builtin, Pluck | Remove) {
            self.classes.forget_layout(class);
        }
        (builtin == Pluck).then(|| self.classes.read(class, key, task))
    }
}

/// The keys that a dict literal starts with, up to the first that is computed.
fn literal_layout(function: &Function, inst: &Inst) -> Vec<Key> {
    let mut layout = Vec::new();
    for key in inst.args.iter().step_by(2).take(MAX_FIELDS).map_while(|&key| function.as_key(key)) {
        if !layout.contains(&key) {
            layout.push(key);
        }
    }
    layout
}

/// Python gets copies, but a member of a built-in module may keep or change what it is given.
fn may_be_built_in(literals: &Literals, function: &Function, call: &Inst) -> bool {
    let Some(Const::Str(name) | Const::Char(name, _)) = function.as_const(call.args[1]) else {
        return true;
    };
    let has_name = |member| literals.text(name) == member;
    Builtin::ALL.iter().any(
        |builtin| matches!(builtin.spelling(), Spelling::Member(_, member) if has_name(member)),
    )
}
