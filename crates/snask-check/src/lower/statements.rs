//! Statements: each kind to its checker, and those that are one built-in.

use snask_hir::{Block, Builtin, Constant, Expr, StmtKind, Type};
use snask_source::catalog::check as say;
use snask_source::{Code, Span};
use snask_syntax::ast::{self, Grabber, Name};

use super::control::{Flow, push};
use super::mismatch::one_of;
use super::{Checker, text};
use crate::types::Typed;

const PROMPT: &str = "> ";

impl<'a> Checker<'a> {
    pub(super) fn statement(&mut self, stmt: &'a ast::Stmt, out: &mut Block) -> Flow {
        use ast::StmtKind as Syntax;
        let span = stmt.span;
        let mut emit = |(kind, flow): (StmtKind, Flow)| {
            push(out, kind, span);
            flow
        };
        let mut jump =
            |kind: Option<StmtKind>| kind.map_or(Flow::GoesOn, |kind| emit((kind, Flow::Stops)));
        match &stmt.kind {
            Syntax::Breaky => return jump(self.breaky(span)),
            Syntax::Skipit => return jump(self.skipit(span)),
            Syntax::Back(value) => return jump(self.back(value.as_ref(), span)),
            Syntax::When { arms, otherwise } => return emit(self.when(arms, otherwise.as_ref())),
            Syntax::Spin { condition, body } => {
                let condition = self.expr(condition).expr;
                return emit(self.spin(condition, body));
            }
            Syntax::Loopy(body) => {
                return emit(self.spin(Expr::constant(Constant::Bool(true), span), body));
            }
            Syntax::Try { body, catch } => return emit(self.try_catch(body, catch.as_ref())),
            Syntax::For { variable, items, body } => {
                push(out, self.for_each(variable, items, body), span);
            }
            Syntax::Declare { declarer, name, ty, value } => {
                self.declare(*declarer, name, ty, value, span, out);
            }
            Syntax::Set { name, indexes, value } if indexes.is_empty() => {
                self.set(name, value, span, out)
            }
            Syntax::Set { name, indexes, value } => {
                self.set_element(name, indexes, value, span, out)
            }
            Syntax::Zap { name, ty } => {
                self.annotation(ty);
                self.zap(name, span, out);
            }
            Syntax::Convert { name, ty } => self.convert(name, ty, span, out),
            Syntax::Grab { grabber, name, ty } => self.grab(*grabber, name, ty, span, out),
            Syntax::ReadFile { path, name } => {
                let content = self.operation(Builtin::ReadFile, [path], span);
                self.store(name, Type::Any, content.expr, span, out);
            }
            Syntax::Eval(value) => push(out, StmtKind::Eval(self.expr(value).expr), span),
            Syntax::Shoo(values) => self.perform(Builtin::Print, values, span, out),
            Syntax::PackAdd { list, value } => {
                self.perform(Builtin::Append, [list, value], span, out)
            }
            Syntax::BoxPut { dict, key, value } => {
                self.perform(Builtin::Put, [dict, key, value], span, out)
            }
            Syntax::Snooze(seconds) => self.perform(Builtin::Sleep, [seconds], span, out),
            Syntax::WriteFile { path, content } => {
                self.perform(Builtin::WriteFile, [path, content], span, out);
            }
            Syntax::Craft(_) if self.frame.depth > 0 => {
                self.misplaced(span, say::craft_inside(), say::move_craft_out());
            }
            Syntax::Use(name) => {
                if self.frame.depth > 0 {
                    self.misplaced(span, say::use_inside(), say::move_use_up());
                }
                self.use_module(name, span, out);
            }
            Syntax::Error { body: Some(body), .. } => self.adrift(body),
            Syntax::Craft(_) | Syntax::Error { body: None, .. } => {}
        }
        Flow::GoesOn
    }

    fn perform(
        &mut self,
        builtin: Builtin,
        operands: impl IntoIterator<Item = &'a ast::Expr>,
        span: Span,
        out: &mut Block,
    ) {
        let Typed { expr, .. } = self.operation(builtin, operands, span);
        push(out, StmtKind::Eval(expr), span);
    }

    fn grab(
        &mut self,
        grabber: Grabber,
        name: &'a Name,
        annotation: &Option<Name>,
        span: Span,
        out: &mut Block,
    ) {
        let (word, readable): (_, &[Type]) = match grabber {
            Grabber::Grab => ("grab", &[Type::Str, Type::Int, Type::Float, Type::Bool, Type::Any]),
            Grabber::GrabNum => ("grabnum", &[Type::Int, Type::Float]),
            Grabber::GrabTxt => ("grabtxt", &[Type::Str]),
        };
        let declared = annotation.as_ref().and_then(|annotation| {
            let ty = self.type_named(annotation)?;
            if !readable.contains(&ty) {
                let help = say::can_read(word, one_of(readable));
                self.error(
                    Code::TypeMismatch,
                    annotation.span,
                    say::cannot_read(word, ty.name()),
                    help,
                );
            }
            Some(ty)
        });
        if annotation.is_none() {
            let prompt = Expr::apply(Builtin::Write, vec![text(PROMPT, span)], span);
            push(out, StmtKind::Eval(prompt), span);
        }
        let read = match declared.unwrap_or(readable[0]) {
            Type::Int => Builtin::ReadInt,
            Type::Float => Builtin::ReadFloat,
            Type::Bool => Builtin::ReadBool,
            _ => Builtin::ReadLine,
        };
        let line = Expr::apply(read, Vec::new(), span);
        self.store(name, declared.unwrap_or(Type::Any), line, span, out);
    }
}
