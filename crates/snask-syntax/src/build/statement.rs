//! Statements and headers.

use super::{Builder, Header, Piece, part};
use crate::ast::{
    Declarer, Expr, ExprKind, Grabber, Literal, Name, Param, Signature, StmtKind, fitted,
};
use crate::grammar::{Pair, Pairs, Rule};

impl Builder<'_> {
    pub fn piece(&mut self, pair: Pair) -> Piece {
        let rule = pair.as_rule();
        let parts = &mut pair.into_inner();
        Piece::Header(match rule {
            Rule::when => Header::When(self.value(parts)),
            Rule::whenn => Header::Whenn(self.value(parts)),
            Rule::whenem => Header::Whenem,
            Rule::spin => Header::Spin(self.value(parts)),
            Rule::loopy => Header::Loopy,
            Rule::try_block => Header::Try,
            Rule::catch_block => Header::Catch(parts.nth(1).map(|name| self.name(name))),
            Rule::for_in => {
                Header::For { variable: self.name(part(parts)), items: self.value(parts) }
            }
            Rule::craft => Header::Craft {
                name: self.name(part(parts)),
                signature: parts.next().map_or(Signature::Bare, |params| self.signature(params)),
                result: self.annotation(parts),
            },
            Rule::function => {
                let [_, result, name] = [(); 3].map(|()| self.name(part(parts)));
                Header::Craft { name, signature: self.signature(part(parts)), result: Some(result) }
            }
            Rule::bare_expression | Rule::call => return Piece::Expression(self.value(parts)),
            _ => return Piece::Statement(self.statement(rule, parts)),
        })
    }

    fn statement(&mut self, rule: Rule, parts: &mut Pairs) -> StmtKind {
        match rule {
            Rule::declare => StmtKind::Declare {
                declarer: declarer(part(parts).as_str()),
                name: self.name(part(parts)),
                ty: self.annotation(parts),
                value: self.value(parts),
            },
            Rule::dict_declare => StmtKind::Declare {
                declarer: Declarer::Make,
                ty: Some(self.name(part(parts))),
                name: self.name(part(parts)),
                value: self.value(parts),
            },
            Rule::set => {
                let (name, value) = (self.name(part(parts)), parts.next_back());
                let indexes = fitted(parts.map(|index| self.index(index)).collect());
                let value = self.expression(value.expect("the grammar requires a value"));
                StmtKind::Set { name, indexes, value }
            }
            Rule::zap => StmtKind::Zap { name: self.name(part(parts)), ty: self.annotation(parts) },
            Rule::convert => {
                StmtKind::Convert { name: self.name(part(parts)), ty: self.name(part(parts)) }
            }
            Rule::shoo => {
                StmtKind::Shoo(fitted(parts.map(|shown| self.expression(shown)).collect()))
            }
            Rule::grab => StmtKind::Grab {
                grabber: grabber(part(parts).as_str()),
                name: self.name(part(parts)),
                ty: self.annotation(parts),
            },
            Rule::breaky => StmtKind::Breaky,
            Rule::skipit => StmtKind::Skipit,
            Rule::back => StmtKind::Back(parts.next().map(|value| self.expression(value))),
            Rule::packadd => {
                StmtKind::PackAdd { list: self.collection(part(parts)), value: self.value(parts) }
            }
            Rule::boxput => StmtKind::BoxPut {
                dict: self.collection(part(parts)),
                key: self.atom(part(parts)),
                value: self.value(parts),
            },
            Rule::snooze => StmtKind::Snooze(self.value(parts)),
            Rule::readfile => {
                StmtKind::ReadFile { path: self.value(parts), name: self.name(part(parts)) }
            }
            Rule::writefile => {
                StmtKind::WriteFile { path: self.value(parts), content: self.value(parts) }
            }
            Rule::to_use => self.library(parts.next_back().expect("the grammar requires a name")),
            _ => unreachable!("{rule:?} is not a statement"),
        }
    }

    fn value(&mut self, parts: &mut Pairs) -> Expr {
        self.expression(part(parts))
    }

    fn annotation(&self, parts: &mut Pairs) -> Option<Name> {
        parts.peek().filter(|next| next.as_rule() == Rule::name)?;
        Some(self.name(part(parts)))
    }

    fn signature(&self, params: Pair) -> Signature {
        let param = |param: Pair| {
            let is_type_first = param.as_rule() == Rule::typed_param;
            let parts = &mut param.into_inner();
            if is_type_first {
                Param { ty: self.annotation(parts), name: self.name(part(parts)) }
            } else {
                Param { name: self.name(part(parts)), ty: self.annotation(parts) }
            }
        };
        Signature::Params(fitted(params.into_inner().map(param).collect()))
    }

    fn library(&mut self, pair: Pair) -> StmtKind {
        if pair.as_rule() == Rule::dotted {
            return StmtKind::Use(self.name(pair));
        }
        let Expr { kind, span } = self.atom(pair);
        match kind {
            ExprKind::Literal(Literal::Str(text)) => StmtKind::Use(Name { text, span }),
            _ => StmtKind::Error { declares: Vec::new(), body: None },
        }
    }
}

fn declarer(word: &str) -> Declarer {
    match word {
        "keep" => Declarer::Keep,
        "pack" => Declarer::Pack,
        "box" => Declarer::Box,
        _ => Declarer::Make,
    }
}

fn grabber(word: &str) -> Grabber {
    match word {
        "grabnum" => Grabber::GrabNum,
        "grabtxt" => Grabber::GrabTxt,
        _ => Grabber::Grab,
    }
}
