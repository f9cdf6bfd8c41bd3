//! From the checked tree to the IR, with every operation a call of its built-in.
//!
//! Loops come out rotated, with their test both before the body and after it, so that whatever is
//! hoisted in front of a body runs only if the body does.

mod assign;
mod callbacks;
mod catching;
mod debugging;
mod expr;
mod frame;
mod handles;
mod loops;
mod stmt;

use std::collections::VecDeque;

use cranelift_entity::{EntityRef, PrimaryMap};
use rustc_hash::FxHashMap;
use snask_hir::{self as hir, Builtin, Recursion, Variable};
use snask_source::Span;

use self::debugging::Shown;
use self::frame::Frame;
use crate::{
    Block, Builder, Const, Exit, ExitKind, FuncId, Function, GlobalId, Literal, LiteralId,
    Literals, Module, Op, Scope, ScopeId, Site, SiteId, Slot, Tags, Terminator, Tier, Value,
    may_be_caught, ssa,
};

pub fn lower(program: &hir::Program, is_for_debugger: bool) -> Module {
    let recursion = Recursion::of(program);
    let (globals, may_hold_handles) = (program.globals.clone(), program.may_hold_handles());
    let mut shared = Shared { globals, may_hold_handles, ..Shared::default() };
    let entry = shared.version(Version { source: program.entry, returns_errors: false });
    if shared.may_hold_handles {
        shared.add_dispatcher(program, &recursion);
    }
    while let Some((id, version)) = shared.unlowered.pop_front() {
        shared.functions[id] =
            lower_function(program, &recursion, version, is_for_debugger, &mut shared);
    }
    Module {
        functions: shared.functions,
        entry,
        dispatcher: shared.dispatcher,
        may_hold_handles: shared.may_hold_handles,
        globals: shared.globals,
        literals: shared.literals,
        sites: shared.sites,
        scopes: shared.scopes,
        error_style: program.error_style,
        may_form_cycles: true,
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Version {
    source: hir::FunctionId,
    /// It is called where a `try` may be waiting, so an error must not end the process.
    returns_errors: bool,
}

/// What the functions of a module add to as they are lowered.
#[derive(Default)]
struct Shared {
    globals: PrimaryMap<GlobalId, String>,
    literals: Literals,
    sites: PrimaryMap<SiteId, Site>,
    scopes: PrimaryMap<ScopeId, Scope>,
    /// Every function that is called. Those that are not lowered yet are empty.
    functions: PrimaryMap<FuncId, Function>,
    unlowered: VecDeque<(FuncId, Version)>,
    ids: FxHashMap<Version, FuncId>,
    may_hold_handles: bool,
    dispatcher: Option<FuncId>,
}

impl Shared {
    fn version(&mut self, version: Version) -> FuncId {
        *self.ids.entry(version).or_insert_with(|| {
            let id =
                self.functions.push(Function::new(String::new(), Tier::Exact, Tags::ANY.into()));
            self.unlowered.push_back((id, version));
            id
        })
    }
}

fn lower_function(
    program: &hir::Program,
    recursion: &Recursion,
    version: Version,
    is_for_debugger: bool,
    shared: &mut Shared,
) -> Function {
    let source = &program.functions[version.source];
    let lower = |frame: &Frame, shared: &mut Shared| {
        lower_with_slots(program, recursion, version, is_for_debugger, frame, shared)
    };
    let mut function = lower(&Frame::default(), shared);
    if let Some(frame) = Frame::for_crowded(source, &function, &mut shared.globals) {
        function = lower(&frame, shared);
        frame.save_and_restore(&mut function);
    }
    function.owned_params = overwritten_params(&function, source.params.len());
    ssa::promote_slots(&mut function);
    function
}

fn lower_with_slots(
    program: &hir::Program,
    recursion: &Recursion,
    Version { source: id, returns_errors }: Version,
    is_for_debugger: bool,
    frame: &Frame,
    shared: &mut Shared,
) -> Function {
    let source = &program.functions[id];
    let name = source.name.as_deref().unwrap_or("top-level");
    let mut function = Function::new(name.to_owned(), Tier::Exact, Tags::ANY.into());
    function.slots = source.locals.keys().map(|_| Tags::ANY_OR_UNSET.into()).collect();
    let entry = function.entry;
    let mut code = Builder::at(&mut function, entry);
    for local in 0..source.params.len() {
        let param = code.function.new_param(entry, Tags::ANY);
        code.effect(Op::Set(Slot::new(local)), &[param]);
    }
    let depth = recursion.is_recursive(id).then(|| code.function.new_param(entry, Tags::RAW));
    let craft = source.name.clone().map(|name| shared.literals.intern(Literal::Str(name)));

    let mut lowering = Lowering {
        program,
        recursion,
        id,
        shown: is_for_debugger.then(|| Shown::of(source, shared)),
        frame,
        shared,
        code,
        craft,
        depth,
        loops: Vec::new(),
        on_error: None,
        calls_python: source.calls_python(),
    };
    if returns_errors {
        lowering.return_errors();
    }
    lowering.block(&source.body);
    lowering.keep_locals_alive();
    let none = lowering.code.constant(Const::None);
    lowering.code.end(Terminator::Return(none));
    function
}

/// A craft owns the parameters that it overwrites. If it only borrowed them, the caller would keep
/// the old value alive after no variable held it.
fn overwritten_params(function: &Function, count: usize) -> Vec<bool> {
    let mut stores = vec![0; function.slots.len()];
    for inst in function.insts() {
        if let Op::Set(slot) = inst.op {
            stores[slot.index()] += 1;
        }
    }
    stores[..count].iter().map(|&stores| stores > 1).collect()
}

fn result_tags(builtin: Builtin) -> Tags {
    let results = builtin.signatures().iter().map(|signature| Tags::of_types(signature.result));
    results.fold(Tags::EMPTY, |all, one| all | one)
}

struct Lowering<'a> {
    program: &'a hir::Program,
    recursion: &'a Recursion,
    id: hir::FunctionId,
    /// `None` unless the code is for a debugger.
    shown: Option<Shown>,
    frame: &'a Frame,
    shared: &'a mut Shared,
    code: Builder<'a>,
    craft: Option<LiteralId>,
    /// The hidden last parameter of a recursive function.
    depth: Option<Value>,
    loops: Vec<LoopTargets>,
    /// Where an error goes from here. `None` if it ends the process.
    on_error: Option<Block>,
    calls_python: bool,
}

#[derive(Clone, Copy)]
struct LoopTargets {
    next_round: Block,
    after: Block,
}

impl Lowering<'_> {
    /// Gives the instructions that follow this place in the source.
    fn locate(&mut self, span: Span) {
        if self.code.site.is_none_or(|site| self.shared.sites[site].span != span) {
            let site = Site { span, craft: self.craft, inlined_at: None };
            self.code.site = Some(self.shared.sites.push(site));
        }
    }

    fn apply(&mut self, builtin: Builtin, args: &[Value], span: Span) -> Value {
        self.locate(span);
        if self.shared.may_hold_handles {
            self.apply_among_handles(builtin, args)
        } else {
            self.apply_directly(builtin, args)
        }
    }

    fn apply_directly(&mut self, builtin: Builtin, args: &[Value]) -> Value {
        let operands = Vec::from_iter(args.iter().map(|&arg| self.code.function.tags(arg)));
        if may_be_caught(builtin, &operands) {
            self.fallible(Op::Builtin(builtin), args, result_tags(builtin))
        } else {
            self.code.value(Op::Builtin(builtin), args, result_tags(builtin))
        }
    }

    fn str(&mut self, text: &str) -> Value {
        self.code.constant(self.shared.literals.str(text))
    }

    /// The content of a variable, which may be unset.
    fn load(&mut self, variable: Variable) -> Value {
        let op = match self.frame.home(variable) {
            Variable::Global(global) => Op::LoadGlobal(global),
            Variable::Local(local) => Op::Get(Slot::new(local.index())),
        };
        self.code.value(op, &[], Tags::ANY_OR_UNSET)
    }

    fn read(&mut self, variable: Variable, span: Span) -> Value {
        self.locate(span);
        let content = self.load(variable);
        self.expect_set(content, variable, span)
    }

    fn is_set(&mut self, variable: Variable) -> Value {
        let content = self.load(variable);
        self.code.value(Op::HasTag(Tags::ANY), &[content], Tags::BOOL)
    }

    /// Fails if what was in a variable is `unset`.
    fn expect_set(&mut self, content: Value, variable: Variable, span: Span) -> Value {
        self.locate(span);
        let name = self.str(match variable {
            Variable::Global(global) => &self.program.globals[global],
            Variable::Local(local) => &self.program.functions[self.id].locals[local],
        });
        if self.on_error.is_none() {
            let unset = Exit::new(ExitKind::Fail(Builtin::FailUnset), vec![name]);
            return self.code.checked(Op::Narrow, &[content], Tags::ANY, unset);
        }
        let (set, unset) = (self.code.new_block(), self.code.new_block());
        let is_set = self.code.value(Op::HasTag(Tags::ANY), &[content], Tags::BOOL);
        self.code.branch(is_set, set, unset);
        self.code.block = unset;
        self.apply(Builtin::FailUnset, &[name], span);
        self.code.block = set;
        self.code.value(Op::Narrow, &[content], Tags::ANY)
    }

    fn store(&mut self, variable: Variable, value: Value) {
        let op = match self.frame.home(variable) {
            Variable::Global(global) => Op::StoreGlobal(global, Tags::ANY_OR_UNSET),
            Variable::Local(local) => Op::Set(Slot::new(local.index())),
        };
        self.code.effect(op, &[value]);
    }

    /// Ends the current block with a jump, and goes on in `next`.
    fn jump_then(&mut self, to: Block, next: Block) {
        self.code.jump(to, &[]);
        self.code.block = next;
    }
}
