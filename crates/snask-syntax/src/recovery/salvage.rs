//! The stand-in for a broken statement, which keeps the checker from reporting its effects.

use super::{Broken, Salvage};
use crate::ast::{Expr, ExprKind, Name, Signature, StmtKind};
use crate::build::{Header, name};
use crate::token::{Token, TokenKind};

impl Broken<'_> {
    pub(super) fn salvage(&self, has_block: bool) -> Salvage {
        if !has_block {
            return Salvage::Statement(StmtKind::Error { declares: self.declared(), body: None });
        }
        let condition = Expr { kind: ExprKind::Error, span: self.whole() };
        Salvage::Header(match self.keyword() {
            "when" => Header::When(condition),
            "whenn" => Header::Whenn(condition),
            "whenem" => Header::Whenem,
            "try" => Header::Try,
            // As in `catch (Exception e)` and `except ValueError as e`.
            "catch" => Header::Catch(self.names(&self.extent.tokens[1..]).pop()),
            "spin" | "loopy" => Header::Spin(condition),
            "function" if self.word(2) != "(" && self.extent.tokens.len() > 2 => self.craft(2),
            "craft" | "function" => self.craft(1),
            "" if self.is_typed_declaration() && self.word(2) == "(" => self.craft(1),
            _ => Header::Error { declares: self.declared() },
        })
    }

    /// The craft whose name should be the token at `position`.
    fn craft(&self, position: usize) -> Header {
        let tokens = &self.extent.tokens[position..];
        let mut names = self.names(tokens);
        if names.first().is_none_or(|first| first.span != tokens[0].span(self.file)) {
            return Header::Error { declares: names };
        }
        let name = names.remove(0);
        let has_params = self.extent.tokens.iter().any(|token| token.text == "(");
        let is_bare = names.is_empty() && !has_params;
        let signature = if is_bare { Signature::Bare } else { Signature::Error(names) };
        Header::Craft { name, signature, result: None }
    }

    /// The names that the statement may have been meant to declare.
    fn declared(&self) -> Vec<Name> {
        let tokens = &self.extent.tokens[..];
        let until = |ends: &[&str]| tokens.iter().position(|token| ends.contains(&token.text));
        let range = match self.keyword() {
            // As in `make a = 1, b = 2` and `make a = b = 0`.
            "make" | "keep" | "pack" | "box"
                if self.extent.bracket.is_none() && until(&["="]) == Some(2) =>
            {
                let targets = (1..self.len()).filter(|&it| self.word(it + 1) == "=");
                return targets.flat_map(|it| self.names(&tokens[it..=it])).collect();
            }
            "make" | "keep" | "pack" | "box" | "dict" => 1..until(&["="]).unwrap_or(2),
            "for" => 1..until(&["in"]).unwrap_or(tokens.len()),
            "grab" | "grabnum" | "grabtxt" | "readfile" | "to" => 1..tokens.len(),
            "" if self.is_typed_declaration() => 1..2,
            "" => match self.as_assignment() {
                Some(it) if !it.target.clone().any(|it| matches!(self.word(it), "[" | ".")) => {
                    it.target
                }
                _ => 0..0,
            },
            _ => 0..0,
        };
        self.names(tokens.get(range).unwrap_or_default())
    }

    fn names(&self, tokens: &[Token]) -> Vec<Name> {
        let names = tokens.iter().filter(|token| token.kind == TokenKind::Name);
        names.map(|token| name(token.text, token.span(self.file))).collect()
    }
}
