//! Lowering the crafts that Python calls.
//!
//! The runtime runs them through one *dispatcher*, in the middle of any built-in that reaches
//! Python. Each such built-in is put in a *gateway*: a function of its own, which first calls the
//! dispatcher. That call finds nothing to do, but it shows every pass what may happen within the
//! gateway, so no pass needs to know about callbacks.
//!
//! ```text
//! v = CallMember(m, "f")  =>  v = call gateway(m)
//! gateway(m):  call dispatcher(); return CallMember(m, "f")
//! dispatcher:  if TakeCallback() is 3: CallbackReturns(call f(CallbackArgument(0)))
//! ```

use snask_hir::{self as hir, Builtin, Recursion, Role, Types};

use super::handles::Case;
use super::{Lowering, Shared, Version, result_tags};
use crate::{Builder, Const, Function, Op, Site, Tags, Terminator, Tier, Value};

impl Shared {
    /// Its instructions have no site, so a trace goes straight from a craft to the call into Python.
    pub(super) fn add_dispatcher(&mut self, program: &hir::Program, recursion: &Recursion) {
        let crafts = program.callbacks();
        if crafts.is_empty() {
            return;
        }
        let mut function = Function::new("dispatcher".into(), Tier::Exact, Tags::NONE.into());
        let entry = function.entry;
        let mut code = Builder::at(&mut function, entry);
        let (done, none) = (code.new_block(), code.constant(Const::None));
        code.function[done].end = Terminator::Return(none);
        let wanted = apply(&mut code, Builtin::TakeCallback, &[]);
        for craft in crafts {
            let [call, succeeded, next] = [(); 3].map(|()| code.new_block());
            let number = code.int(craft.as_u32().into());
            let is_wanted = apply(&mut code, Builtin::Equal, &[wanted, number]);
            code.branch(is_wanted, call, next);

            code.block = call;
            let mut args = self.callback_arguments(&mut code, &program.functions[craft]);
            args.extend(recursion.is_recursive(craft).then(|| code.constant(Const::Raw(0))));
            let callee = self.version(Version { source: craft, returns_errors: true });
            let outcome = code.value(Op::Call(callee), &args, Tags::ANY_OR_UNSET);
            let has_result = code.value(Op::HasTag(Tags::ANY), &[outcome], Tags::BOOL);
            code.branch(has_result, succeeded, done);

            code.block = succeeded;
            let result = code.value(Op::Narrow, &[outcome], Tags::ANY);
            apply(&mut code, Builtin::CallbackReturns, &[result]);
            code.jump(done, &[]);
            code.block = next;
        }
        code.jump(done, &[]);
        self.dispatcher = Some(self.functions.push(function));
    }

    /// The runtime has checked them. Fitting them again only tells inference their types.
    fn callback_arguments(&mut self, code: &mut Builder, craft: &hir::Function) -> Vec<Value> {
        let argument = |(&ty, position)| {
            let [position, ty, role] =
                [position, ty as i64, Role::Parameter as i64].map(|number| code.int(number));
            let argument = apply(code, Builtin::CallbackArgument, &[position]);
            let name = code.constant(self.literals.str(""));
            apply(code, Builtin::Fit, &[argument, ty, role, name])
        };
        craft.params.iter().zip(0..).map(argument).collect()
    }
}

fn apply(code: &mut Builder, builtin: Builtin, args: &[Value]) -> Value {
    code.value(Op::Builtin(builtin), args, result_tags(builtin))
}

impl Lowering<'_> {
    pub(super) fn apply_among_callbacks(&mut self, builtin: Builtin, args: &[Value]) -> Value {
        if self.shared.dispatcher.is_none() {
            return self.apply_directly(builtin, args);
        }
        if builtin.calls_python() || matches!(builtin, Builtin::Operate | Builtin::Iterate) {
            return self.call_gateway(builtin, args);
        }
        let rare = |this: &mut Self| this.call_gateway(builtin, args);
        let usual = |this: &mut Self| this.apply_directly(builtin, args);
        self.by_case(cases_that_reach_python(builtin, args), rare, usual, result_tags(builtin))
    }

    fn call_gateway(&mut self, builtin: Builtin, args: &[Value]) -> Value {
        let tags = result_tags(builtin);
        let outcome = if self.on_error.is_some() { tags | Tags::UNSET } else { tags };
        let mut gateway = Function::new(format!("{builtin:?}"), Tier::Exact, outcome.into());
        let (entry, caller) = (gateway.entry, &*self.code.function);
        let mut code = Builder::at(&mut gateway, entry);
        let operands = Vec::from_iter(args.iter().map(|&arg| match caller.as_const(arg) {
            Some(constant) => code.constant(constant),
            None => code.function.new_param(entry, Tags::ANY),
        }));
        let passed = Vec::from_iter(args.iter().copied().filter(|&arg| !caller.is_const(arg)));
        // A site with no craft adds nothing to a trace.
        let span = self.shared.sites[self.code.site.expect("a built-in has a place")].span;
        code.site = Some(self.shared.sites.push(Site { span, craft: None, inlined_at: None }));
        let dispatcher = self.shared.dispatcher.expect("only callbacks need gateways");
        code.value(Op::Call(dispatcher), &[], Tags::NONE);
        let result = code.value(Op::Builtin(builtin), &operands, outcome);
        code.end(Terminator::Return(result));
        gateway.is_gateway = true;
        // A str that it owns can grow in place.
        gateway.owned_params = vec![builtin == Builtin::Add; passed.len()];
        let gateway = self.shared.functions.push(gateway);
        self.fallible(Op::Call(gateway), &passed, tags)
    }
}

/// When a built-in may ask Python about a handle that it is given, or that it finds inside an
/// operand: for its text, or to compare it. Any built-in that is not named here is taken to.
fn cases_that_reach_python(builtin: Builtin, args: &[Value]) -> Vec<Case> {
    use Builtin::*;
    let deep = Tags::COLLECTION | Tags::MODULE;
    match (builtin, args) {
        (
            NewList | NewDict | Index | SetIndex | Append | Put | Insert | Pluck | GetOr | Length
            | Slice | Copy | Reverse | Keys | Values | Sum | Multiply | LoopSize | LoopSeek
            | LoopEnd | LoopItem | Fit | Require | HasType | TypeOf | Not | ToBool | ElementsToSort
            | RandomChoice | RandomShuffle,
            _,
        ) => Vec::new(),
        (Add, &[a, b]) => vec![vec![(a, Tags::STR), (b, deep)], vec![(a, deep), (b, Tags::STR)]],
        (Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual, &[a, b]) => {
            vec![vec![(a, Tags::COLLECTION), (b, Tags::COLLECTION)]]
        }
        (Contains | IndexOf, &[items, _]) => vec![vec![(items, Tags::LIST)]],
        _ => {
            let case = |(at, &arg)| vec![(arg, deep & Tags::of_types(accepted(builtin, at)))];
            args.iter().enumerate().map(case).collect()
        }
    }
}

/// The types that any signature takes at this position.
fn accepted(builtin: Builtin, position: usize) -> Types {
    let takes = builtin.signatures().iter().map(|it| it.params.get(position).copied().or(it.rest));
    takes.flatten().fold(Types::NEVER, Types::or)
}
