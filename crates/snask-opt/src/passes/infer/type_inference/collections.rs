//! How built-ins make, read and change lists and dicts.

use snask_abi::{DictBlock, MAX_INLINE_BYTES, RawValue};
use snask_hir::{Builtin, Effect, Flow, Spelling};
use snask_ir::{Class, Const, Function, Inst, Key, Literals, Tags, Type};

use super::classes::MAX_FIELDS;
use super::{Solver, Task};

const MAX_INLINE: usize = MAX_INLINE_BYTES / size_of::<RawValue>();

impl Solver<'_> {
    /// `tags` is what the table of built-ins says of the result. The cases that name a built-in
    /// only give narrower types than its row would.
    pub(super) fn on_collections(
        &mut self,
        task: Task,
        builtin: Builtin,
        inst: &Inst,
        args: &[Type],
        tags: Tags,
    ) -> Type {
        let function = self.function(task.instance);
        match builtin {
            Builtin::NewList => Type { tags, class: Some(self.list_literal(task, args)) },
            Builtin::NewDict => Type { tags, class: Some(self.dict_literal(task, inst, args)) },
            Builtin::Sum => {
                let elements = self.element(task, args[0], None).tags;
                (Tags::INT | (elements & (Tags::FLOAT | Tags::BIG))).into()
            }
            Builtin::CallMember if !may_be_built_in(self.literals, function, inst) => {
                self.unknown_value()
            }
            _ if !tags.overlaps(Tags::COLLECTION) && builtin.effect() != Effect::Mutates => {
                let picks = |flow: &Flow| matches!(flow, Flow::GivesIndexed | Flow::GivesItem);
                if builtin.flows().iter().any(picks) { Tags::CHAR } else { tags }.into()
            }
            _ if builtin.flows().is_empty() => self.escape(task, args).with(tags),
            _ => {
                // What is given is read after every change, so a removal sees the moved elements.
                builtin.flows().iter().for_each(|&flow| self.change(task, flow, inst, args));
                let mut result = None;
                for &flow in builtin.flows() {
                    if let Some(given) = self.given(task, flow, inst, args, tags) {
                        self.classes.join(result.get_or_insert_default(), given);
                    }
                }
                result.unwrap_or(tags.into())
            }
        }
    }

    fn list_literal(&mut self, task: Task, elements: &[Type]) -> Class {
        let keys = (0..elements.len().min(MAX_FIELDS)).map(|index| Key::Int(index as u32));
        let class = self.made(task, keys.clone().collect());
        if elements.len() > MAX_INLINE {
            self.classes.may_outgrow_block(class);
        }
        let keys = keys.map(Some).chain(std::iter::repeat(None));
        keys.zip(elements).for_each(|(key, &element)| self.classes.write(class, key, element));
        class
    }

    fn dict_literal(&mut self, task: Task, inst: &Inst, args: &[Type]) -> Class {
        let function = self.function(task.instance);
        let layout = literal_layout(function, inst);
        let is_record =
            2 * layout.len() == args.len() && layout.iter().all(|key| matches!(key, Key::Str(_)));
        let class = self.made(task, layout);
        if args.len() / 2 > DictBlock::TAGS_PER_WORD || !is_record {
            self.classes.may_outgrow_block(class);
        }
        for (entry, types) in inst.args.chunks(2).zip(args.chunks(2)) {
            self.classes.add_keys(class, types[0].tags & Tags::KEY);
            self.classes.write(class, function.as_key(entry[0]), types[1]);
        }
        class
    }

    /// Gives up on these values and on all that they hold, at any depth: each may now be changed in
    /// any way, or turn up anywhere in the result.
    pub(super) fn escape(&mut self, task: Task, values: &[Type]) -> Type {
        let mut anything = self.unknown_value();
        values.iter().for_each(|&value| _ = self.classes.join(&mut anything, value));
        // The foreign class holds itself, so reading it merges it with whatever else it holds. That
        // gives it more to hold, which runs this task again, until every level is merged.
        self.element(task, anything, None);
        anything
    }

    /// A value that may be anything, even part of a cycle.
    pub(super) fn unknown_value(&mut self) -> Type {
        let foreign = self.classes.foreign();
        foreign.class.into_iter().for_each(|class| self.classes.link(class, foreign));
        foreign
    }

    /// What one flow adds to the result, if it is about the result.
    fn given(
        &mut self,
        task: Task,
        flow: Flow,
        inst: &Inst,
        args: &[Type],
        tags: Tags,
    ) -> Option<Type> {
        let elements: Vec<Type> = match flow {
            Flow::GivesIndexed => {
                let key = self.function(task.instance).as_key(inst.args[1]);
                let element = self.element(task, args[0], key);
                return Some(Type { tags: element.tags | characters(args[0]), ..element });
            }
            Flow::GivesChoice if args.len() > 1 => {
                let mut choice = Type::default();
                args.iter().for_each(|&arg| _ = self.classes.join(&mut choice, arg));
                return Some(choice);
            }
            Flow::GivesItem | Flow::GivesChoice => {
                let element = self.element(task, only(args[0], Tags::LIST), None);
                let others = characters(args[0]) | self.key(task, args[0]).tags;
                return Some(Type { tags: element.tags | others, ..element });
            }
            Flow::GivesLastOperand => return args.last().copied(),
            Flow::GivesStr => return Some(Tags::STR.into()),
            Flow::GivesCopy => {
                self.classes.may_outgrow_block(args[0].class?);
                return Some(only(args[0], tags));
            }
            Flow::GivesForeign => return Some(self.unknown_value()),
            Flow::GivesParsed => return Some(self.classes.foreign().with(tags)),
            Flow::StoresIndexed | Flow::Appends | Flow::Reorders | Flow::Removes => return None,

            Flow::ListsElements => {
                args.iter().map(|&arg| self.element(task, only(arg, Tags::LIST), None)).collect()
            }
            Flow::ListsKeys => vec![self.key(task, args[0])],
            Flow::ListsValues => vec![self.element(task, args[0], None)],
            Flow::ListsStrs => vec![Tags::STR.into()],
            Flow::ListsRowsOfStrs => vec![self.row_of_strs(task)],
            Flow::ListsInts => {
                args.iter().map(|arg| (Tags::INT | (arg.tags & Tags::BIG)).into()).collect()
            }
        };
        let class = self.made(task, Vec::new());
        self.classes.may_outgrow_block(class);
        elements.into_iter().for_each(|element| self.classes.write(class, None, element));
        Some(Type { tags, class: Some(class) })
    }

    /// Notes what one flow does to the first operand, if it is about that.
    fn change(&mut self, task: Task, flow: Flow, inst: &Inst, args: &[Type]) {
        let Some((target, &last)) = args.first().zip(args.last()) else { return };
        let Some(class) = target.class else { return };
        let may_grow = match flow {
            Flow::StoresIndexed => {
                let key = self.function(task.instance).as_key(inst.args[1]);
                let may_be_dict = target.tags.overlaps(Tags::DICT);
                if may_be_dict {
                    self.classes.add_keys(class, args[1].tags & Tags::KEY);
                }
                if let Some(Key::Str(name)) = key {
                    self.classes.note_stored_field(class, name);
                }
                self.classes.write(class, key, last);
                self.classes.link(class, last);
                may_be_dict && key.is_none()
            }
            Flow::Appends => {
                self.classes.write(class, None, last);
                self.classes.link(class, last);
                true
            }
            Flow::Reorders => {
                let moved = self.element(task, only(*target, Tags::LIST), None);
                self.classes.write(class, None, moved);
                true
            }
            Flow::Removes => {
                self.classes.forget_layout(class);
                true
            }
            _ => return,
        };
        self.classes.note_change(class);
        if may_grow {
            self.classes.may_outgrow_block(class);
        }
    }

    fn made(&mut self, task: Task, layout: Vec<Key>) -> Class {
        let made = &mut self.instances[task.instance].made;
        *made.entry((task.block, task.index)).or_insert_with(|| self.classes.create(layout))
    }

    /// The type of the lists inside the one that this instruction makes.
    fn row_of_strs(&mut self, task: Task) -> Type {
        let table = self.made(task, Vec::new());
        let class = self.element(task, Type { tags: Tags::LIST, class: Some(table) }, None).class;
        let class = class.unwrap_or_else(|| self.classes.create(Vec::new()));
        self.classes.may_outgrow_block(class);
        self.classes.write(class, None, Tags::STR.into());
        Type { tags: Tags::LIST, class: Some(class) }
    }

    fn element(&mut self, task: Task, collection: Type, key: Option<Key>) -> Type {
        collection.class.map(|class| self.classes.read(class, key, task)).unwrap_or_default()
    }

    fn key(&mut self, task: Task, dict: Type) -> Type {
        let class = only(dict, Tags::DICT).class;
        class.map(|class| self.classes.keys(class, task)).unwrap_or_default().into()
    }
}

fn only(ty: Type, tags: Tags) -> Type {
    ty.with(ty.tags & tags)
}

/// What indexing a value of this type gives if it is a str.
fn characters(ty: Type) -> Tags {
    if ty.tags.overlaps(Tags::STR) { Tags::CHAR } else { Tags::EMPTY }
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
