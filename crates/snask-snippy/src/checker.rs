//! Goes through a file step by step, and gets past each syntax error.

use snask_hir::{Block, Checked, Variable};
use snask_source::{Diagnostic, Span};
use snask_translate::{At, Blocks, Locals, Opener, Piece, script};

use crate::syntax::{self, Node, Rule};
use crate::types::Type;

/// An error after which the rest of the file is not read.
type Fatal = Box<Diagnostic>;

#[derive(Clone, Copy)]
pub struct Declared {
    pub variable: Variable,
    pub ty: Type,
    pub span: Span,
}

pub struct Checker<'s> {
    /// The file from the step in hand on.
    text: Piece<'s>,
    pub locals: Locals,
    pub blocks: Blocks<Declared>,
    pub diagnostics: Vec<Diagnostic>,
    /// How many more `}` than `{` the file has. So many headers lack only their `{`.
    spare_braces: isize,
    /// Whether a header went by without a block, after which an `else` may only seem stray.
    lost_a_block: bool,
}

pub fn file(text: Piece) -> Checked {
    let balance =
        |token: syntax::Token| isize::from(token.text == "}") - isize::from(token.text == "{");
    let mut checker = Checker {
        text,
        locals: Locals::default(),
        blocks: Blocks::default(),
        diagnostics: Vec::new(),
        spare_braces: syntax::tokens(text).map(balance).sum(),
        lost_a_block: false,
    };
    let outcome = syntax::check_nesting(text).and_then(|()| checker.steps());
    let Checker { locals, blocks, mut diagnostics, .. } = checker;
    let body = outcome.and_then(|()| blocks.finish()).unwrap_or_else(|error| {
        diagnostics.push(*error);
        Block::new()
    });
    script(locals, body, At(text.take(0).span()), diagnostics)
}

impl Checker<'_> {
    pub fn at(&self, node: &Node) -> At {
        At(self.text.span_of(node))
    }

    fn steps(&mut self) -> Result<(), Fatal> {
        while syntax::next_token(self.text).is_some() {
            let step = syntax::step(self.text)?;
            match syntax::first_fault(self.text, &step) {
                None => self.sound_step(step)?,
                Some((fault, error)) => {
                    self.diagnostics.push(error);
                    self.faulty_step(step, &fault)?;
                }
            }
        }
        Ok(())
    }

    fn sound_step(&mut self, step: Node) -> Result<(), Fatal> {
        let (span, end) = (self.at(&step).0, step.as_span().end());
        match step.into_inner().next() {
            None => self.close(span),
            Some(content) => {
                if let Some(opener) = self.statement(content) {
                    self.blocks.open(opener, span)?;
                }
            }
        }
        self.text = self.text.skip(end);
        Ok(())
    }

    /// Checks what is sound in the step, and goes on to the line after the fault.
    fn faulty_step(&mut self, step: Node, fault: &Node) -> Result<(), Fatal> {
        let (span, is_header) = (self.at(&step).0, step.as_rule() == Rule::header);
        let rest = self.text.skip(fault.as_span().start());
        let lacks_only_its_end =
            matches!(fault.as_rule(), Rule::missing_semicolon | Rule::missing_brace)
                && syntax::next_token(rest).is_none_or(|next| next.starts_line);
        match step.into_inner().next() {
            Some(content) if lacks_only_its_end || content.as_rule() == Rule::declaration => {
                self.statement(content);
            }
            _ => {}
        }
        self.text = rest;
        let opened = self.skip_line()?;
        if is_header && !opened { self.supply_block(span) } else { Ok(()) }
    }

    /// Skips to the end of the line, heeding only braces. Says whether it opened a block.
    fn skip_line(&mut self) -> Result<bool, Fatal> {
        let mut opened = false;
        for token in syntax::tokens(self.text).take_while(|token| !token.starts_line) {
            match token.text {
                "{" => self.blocks.open(Opener::Faulty, token.span)?,
                "}" => drop(self.blocks.close(token.span)),
                _ => {}
            }
            opened |= token.text == "{";
            self.text = token.rest;
        }
        Ok(opened)
    }

    /// Opens the block of a faulty header whose line has no `{`, if it seems to have one.
    fn supply_block(&mut self, header: Span) -> Result<(), Fatal> {
        match syntax::next_token(self.text) {
            Some(brace) if brace.text == "{" => self.text = brace.rest,
            _ if self.spare_braces > 0 => self.spare_braces -= 1,
            _ => {
                self.lost_a_block = true;
                return Ok(());
            }
        }
        self.blocks.open(Opener::Faulty, header)
    }

    fn close(&mut self, brace: Span) {
        self.diagnostics.extend(self.blocks.close(brace).err().map(|error| *error));
    }

    pub fn check_else(&mut self, span: Span) {
        let error = self.blocks.check_else(span).err().filter(|_| !self.lost_a_block);
        self.diagnostics.extend(error.map(|error| *error));
    }
}
