//! `order(list, craft f)`, spelled out as a function, so that `f` is called like any other craft
//! and the runtime never calls back.
//!
//! ```text
//! elements = ElementsToSort(list, descending)
//! keys = []
//! for element in elements: Append(keys, f(element))
//! return SortByKeys(list, elements, keys, descending)
//! ```

use cranelift_entity::PrimaryMap;
use snask_hir::{
    Builtin, Constant, Expr, ExprKind, Function, Items, Stmt, StmtKind, Type, Variable,
};
use snask_source::catalog::sorting as say;
use snask_source::{Code, Span};
use snask_syntax::ast::{self, Name, Signature};

use super::calls::{count, counts};
use super::expressions::read;
use super::functions::params;
use super::handing::Handed;
use super::{Checker, unknown};
use crate::index::Referent;
use crate::types::{self, Typed};

impl<'a> Checker<'a> {
    /// `key` is the name in the second of the arguments.
    pub(super) fn sort_by_craft(
        &mut self,
        order: &Name,
        key: &Name,
        arguments: &'a [ast::Expr],
        span: Span,
    ) -> Typed {
        let mut arguments = self.exprs(arguments[..1].iter().chain(&arguments[2..]));
        if arguments.len() > 2 {
            arguments.insert(1, unknown(span));
            return self.call_builtin(Builtin::Sort, order, arguments, span);
        }
        self.references.push((order.span, Referent::Builtin(Builtin::Sort)));
        let ascending =
            || Typed { expr: Expr::constant(Constant::Bool(false), span), ty: Type::Bool };
        arguments.resize_with(2, ascending);
        let [list, descending] = [arguments[0].ty, arguments[1].ty];
        if types::result(Builtin::ElementsToSort, &[list, descending]).is_none() {
            let message = say::bad_order(list.a_value(), descending.a_value());
            self.error(Code::TypeMismatch, span, message, say::how_to_order());
        }
        let handed = match self.handed(key) {
            Ok(handed) if self.takes_an_element(handed, key) => handed,
            Ok(_) => return unknown(span),
            Err(failure) => return failure,
        };
        let function = self.functions.push(sorter(handed, span));
        let kind = ExprKind::Call(function, arguments.into_iter().map(|it| it.expr).collect());
        Typed { expr: Expr { kind, span }, ty: Type::Void }
    }

    fn takes_an_element(&mut self, handed: Handed, name: &Name) -> bool {
        let takes = match handed {
            Handed::Craft(id) => {
                let craft = self.symbols.crafts[id].syntax;
                if params(craft).len() == 1 || matches!(craft.signature, Signature::Error(_)) {
                    return true;
                }
                count(params(craft).len())
            }
            Handed::Builtin(it) if it.signatures().iter().any(|it| it.takes(1)) => return true,
            Handed::Builtin(builtin) => counts(builtin),
        };
        let message = say::cannot_give_keys(&name.text, takes);
        self.error(Code::WrongArguments, name.span, message, say::what_gives_keys());
        false
    }
}

fn sorter(handed: Handed, span: Span) -> Function {
    let mut locals = PrimaryMap::new();
    let [list, descending, elements, keys, element] =
        ["list", "descending", "elements", "keys", "element"]
            .map(|name| Variable::Local(locals.push(name.into())));
    let reads = |variables: &[Variable]| variables.iter().map(|&it| read(it, span)).collect();
    let apply = |builtin, variables: &[Variable]| Expr::apply(builtin, reads(variables), span);
    let key = match handed {
        Handed::Craft(id) => Expr { kind: ExprKind::Call(id, reads(&[element])), span },
        Handed::Builtin(builtin) => apply(builtin, &[element]),
    };
    let add_key = StmtKind::Eval(Expr::apply(Builtin::Append, vec![read(keys, span), key], span));
    let body = [
        StmtKind::Declare(elements, apply(Builtin::ElementsToSort, &[list, descending])),
        StmtKind::Declare(keys, apply(Builtin::NewList, &[])),
        StmtKind::For {
            variable: element,
            items: Items::Of(read(elements, span)),
            body: vec![Stmt { kind: add_key, span }],
        },
        StmtKind::Return(apply(Builtin::SortByKeys, &[list, elements, keys, descending])),
    ];
    let body = body.into_iter().map(|kind| Stmt { kind, span }).collect();
    Function { name: None, params: vec![Type::Any; 2], locals, body, span }
}
