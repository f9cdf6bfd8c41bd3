//! Checks and translates simple statements and headers.

use snask_hir::{Block, Builtin, Stmt};
use snask_source::catalog::fault::{CULPRIT, Fault};
use snask_source::catalog::snippy;
use snask_source::{Code, Diagnostic};
use snask_translate::{At, Condition, Opener, Typed, normalized};

use crate::checker::{Checker, Declared};
use crate::syntax::{Node, Rule};
use crate::types::Type;

impl Checker<'_> {
    /// Adds a simple statement to the current block, or gives what a header opens.
    pub fn statement(&mut self, node: Node) -> Option<Opener> {
        let at = self.at(&node);
        let statements = match node.as_rule() {
            Rule::declaration => self.declaration(node),
            Rule::assignment => self.assignment(node).into_iter().collect(),
            Rule::print => self.print(at, parts::<1>(node)).into_iter().collect(),
            Rule::read => self.read(at, parts::<1>(node)).unwrap_or_default(),
            _ => return Some(self.header(node).unwrap_or(Opener::Faulty)),
        };
        self.blocks.extend(statements);
        None
    }

    fn header(&mut self, node: Node) -> Option<Opener> {
        let repeat = |test, step| Opener::While(Condition { setup: Block::new(), test }, step);
        Some(match node.as_rule() {
            Rule::if_header => Opener::If(self.condition("if", parts(node))?),
            Rule::else_header => {
                self.check_else(self.at(&node).0);
                match node.into_inner().next() {
                    Some(inner) => Opener::ElseIf(self.condition("if", parts(inner))?),
                    None => Opener::Else,
                }
            }
            Rule::while_header => repeat(self.condition("while", parts(node))?, Block::new()),
            Rule::for_header => {
                let [start, test, step] = parts(node);
                let start = self.assignment(start);
                self.blocks.extend(start);
                let (test, step) = (self.condition("for", [test]), self.assignment(step));
                repeat(test?, Block::from_iter(step))
            }
            other => unreachable!("{other:?} is not a header"),
        })
    }

    fn condition(&mut self, keyword: &str, [test]: [Node; 1]) -> Option<Typed> {
        let test = self.expression(test);
        self.expect_bool(keyword, test)
    }

    /// Takes a declaration with a syntax error too, so that its names cause no further errors.
    fn declaration(&mut self, node: Node) -> Block {
        let mut parts = node.into_inner();
        let ty = parts.next().and_then(|name| Type::named(name.as_str()));
        let ty = ty.expect("a declaration starts with a type");
        let names = parts.filter(|part| part.as_rule() == Rule::name);
        names.filter_map(|name| self.declare(&name, ty)).collect()
    }

    fn declare(&mut self, node: &Node, ty: Type) -> Option<Stmt> {
        let (at, name) = (self.at(node), normalized(node.as_str()));
        if let Some(first) = self.blocks.get(&name) {
            let error = Diagnostic::error(Code::Duplicate, at.0, snippy::duplicate(&name))
                .with_related(first.span, snippy::first_declared());
            self.diagnostics.push(error.with_help(snippy::duplicate_help()));
            return None;
        }
        let variable = self.locals.add(&name);
        self.blocks.define(name, Declared { variable, ty, span: at.0 });
        Some(at.store(variable, ty.start_value(at)))
    }

    fn assignment(&mut self, node: Node) -> Option<Stmt> {
        let at = self.at(&node);
        let [name, value] = parts(node);
        let (target, value) = (self.lookup(&name), self.expression(value));
        let (Declared { variable, ty, .. }, value) = (target?, value?);
        if (ty, value.ty) == (Type::Real, Type::Int) {
            return Some(at.store(variable, at.apply(Builtin::ToFloat, [value.typed])));
        }
        if ty != value.ty {
            let (name, found) = (name.as_str(), value.ty.name());
            let message = snippy::cannot_assign(name, ty.name(), found);
            self.mismatch(value.span, message, snippy::cannot_assign_help(name, found));
        }
        Some(at.store(variable, value.typed))
    }

    fn print(&mut self, at: At, [value]: [Node; 1]) -> Option<Stmt> {
        let value = self.expression(value)?;
        Some(at.eval(match value.ty {
            Type::Int | Type::String => at.apply(Builtin::Print, [value.typed]),
            Type::Real => at.apply(Builtin::Print, [at.str("{:.6f}"), value.typed]),
            Type::Bool => {
                at.apply(Builtin::Print, [at.choose(value.typed, at.str("true"), at.str("false"))])
            }
        }))
    }

    fn read(&mut self, at: At, [name]: [Node; 1]) -> Option<Block> {
        let Declared { variable, ty, .. } = self.lookup(&name)?;
        let (word, mut block) = (at.apply(Builtin::ReadWord, []), Block::new());
        let value = match ty {
            Type::Int => at.apply(Builtin::ToInt, [word]),
            Type::Real => at.apply(Builtin::ToFloat, [word]),
            Type::Bool => word_to_bool(at, self.locals.hold(word, 0, &mut block)),
            Type::String => at.apply(Builtin::ReadPhrase, []),
        };
        block.push(at.store(variable, value));
        Some(block)
    }
}

fn word_to_bool(at: At, word: Typed) -> Typed {
    let is = |text| at.apply(Builtin::Equal, [word.clone(), at.str(text)]);
    let cases = [
        (at.any([is("true"), is("1")]), at.bool(true)),
        (at.any([is("false"), is("0")]), at.bool(false)),
    ];
    let fault = Fault::new(Code::BadValue, snippy::not_a_bool(CULPRIT))
        .with_help(snippy::not_a_bool_help());
    at.cases(cases, at.apply(Builtin::Fail, [at.str(&fault.pack()), word]))
}

/// The children of a node that has no fault, whose number the grammar fixes.
fn parts<const N: usize>(node: Node<'_>) -> [Node<'_>; N] {
    let mut children = node.into_inner();
    std::array::from_fn(|_| children.next().expect("the grammar gives this node more children"))
}
