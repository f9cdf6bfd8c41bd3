//! The parser's loop: reads one piece after another and hands each to the layout pass.

use snask_source::catalog::syntax as say;
use snask_source::{Code, Diagnostic, FileId, Span};

use crate::ast::{Block, BlockKind, Expr, ExprKind, File, Stmt, StmtKind, SuffixKind};
use crate::build::{Builder, Header, Piece};
use crate::cursor::Cursor;
use crate::entry::{Checkpoint, Ending};
use crate::grammar::{self, Expected, Fault, Rule};
use crate::layout::{Layout, Open};
use crate::recovery::Fall;
use crate::token::{BLANKS, Token, span};
use crate::{MAX_NESTING, Parsed, recovery, warnings};

/// Text with more errors than this is hardly Snask, and the rest of it is not read.
const MAX_ERRORS: usize = 100;

pub(crate) struct Parser<'t> {
    file: FileId,
    text: &'t str,
    cursor: Cursor<'t>,
    layout: Layout,
    diagnostics: Vec<Diagnostic>,
    falls: Vec<Fall<'t>>,
    /// Any expression may stand alone at top level.
    is_interactive: bool,
    ends_in_brackets: bool,
}

impl<'t> Parser<'t> {
    pub fn new(file: FileId, text: &'t str, is_interactive: bool) -> Self {
        Parser {
            file,
            text,
            cursor: Cursor::new(text),
            layout: Layout::default(),
            diagnostics: Vec::new(),
            falls: Vec::new(),
            is_interactive,
            ends_in_brackets: false,
        }
    }

    pub fn run(mut self) -> Parsed {
        let given_up = self.read_all(|_| {}).err();
        let mut diagnostics = self.diagnostics;
        let mut file = File::default();
        if let Some(reason) = given_up {
            // Half a tree would make the checker miss names, so there is none.
            diagnostics.extend(self.layout.errors.into_iter().chain([*reason]));
        } else {
            let (statements, errors) = self.layout.finish();
            file.statements = crate::ast::fitted(statements);
            diagnostics.extend(errors);
            diagnostics.extend(warnings::floor_divisions(self.file, self.text, &file));
        }
        diagnostics.extend(recovery::explain(self.file, self.text, &self.falls, &file));
        diagnostics.sort_by_key(|diagnostic| diagnostic.span);
        Parsed { file, diagnostics }
    }

    /// Reads an entry from a checkpoint, which it moves on to the last line that starts a statement.
    pub fn read_on(file: FileId, text: &'t str, checkpoint: &mut Checkpoint) -> Ending {
        let Checkpoint { line_start, layout, has_errors: had_errors } = checkpoint.clone();
        let cursor = Cursor::at_line(text, line_start);
        let mut parser = Parser { cursor, layout, ..Parser::new(file, text, true) };
        let outcome = parser.read_all(|parser| {
            parser.layout.prune();
            *checkpoint = Checkpoint {
                line_start: text[..parser.cursor.offset].rfind('\n').map_or(0, |end| end + 1),
                layout: parser.layout.clone(),
                has_errors: had_errors || parser.has_errors(),
            };
        });
        let (is_in_brackets, is_whole) = (parser.ends_in_brackets, outcome.is_ok());
        Ending {
            is_unfinished: is_whole && (is_in_brackets || parser.layout.is_waiting()),
            is_in_brackets,
            has_errors: !is_whole
                || had_errors
                || parser.has_errors()
                || !parser.layout.finish().1.is_empty(),
        }
    }

    fn has_errors(&self) -> bool {
        !self.falls.is_empty() || self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The first statement or header that is broken, whatever the blocks around it.
    pub fn first_fall(mut self) -> Option<Fall<'t>> {
        loop {
            let cursor = self.cursor.at_next_code();
            self.cursor = cursor;
            if cursor.rest().is_empty() {
                return None;
            } else if let Err(fault) = self.piece() {
                return Some(Fall { cursor, fault });
            }
        }
    }

    /// Calls `at_line` before each piece that starts a line.
    fn read_all(&mut self, mut at_line: impl FnMut(&mut Self)) -> Result<(), Box<Diagnostic>> {
        loop {
            self.cursor = self.cursor.at_next_code();
            let Cursor { offset: start, place, .. } = self.cursor;
            let rest = self.cursor.rest();
            if rest.is_empty() {
                return Ok(());
            } else if place.starts_line {
                at_line(self);
            }
            if rest.starts_with('}') {
                let brace = self.consume(start + 1);
                self.layout.close_brace(brace, place);
            } else if rest.starts_with("done") && self.is_done(Token::at(self.text, start)) {
                let done = self.consume(start + "done".len());
                self.layout.done(done, place);
            } else {
                self.layout.reach(place);
                self.piece().unwrap_or_else(|fault| self.recover(fault));
            }
            let here = || Token::at(self.text, start).span(self.file);
            if self.layout.depth() > MAX_NESTING {
                let error =
                    Diagnostic::error(Code::TooDeep, here(), say::blocks_too_deep(MAX_NESTING));
                return Err(error.with_help(say::blocks_too_deep_help()).into());
            } else if self.falls.len() + self.layout.errors.len() > MAX_ERRORS {
                return Err(Diagnostic::error(Code::Syntax, here(), say::too_many_errors()).into());
            }
        }
    }

    /// `done = 1` closes nothing: it takes the word for a variable.
    fn is_done(&self, token: Token) -> bool {
        token.text == "done" && Token::at(self.text, token.end()).text != "="
    }

    /// Moves past the code that ends at `end`, and gives its span.
    fn consume(&mut self, end: usize) -> Span {
        let consumed = span(self.file, self.cursor.offset, end);
        self.cursor.advance_to(end);
        consumed
    }

    /// Reads a statement or a header. On a fault the cursor stays at its start.
    fn piece(&mut self) -> Result<(), Fault> {
        let start = self.cursor.offset;
        let pair = grammar::piece_at(self.text, start)?;
        let (rule, mut diagnostics) = (pair.as_rule(), Vec::new());
        let mut builder = Builder::new(self.file, start, &mut diagnostics);
        let end = builder.span(&pair).end as usize;
        let mut after = self.cursor;
        after.advance_to(end);
        let brace_follows = after.at_next_code().rest().starts_with('{');
        let fault = |expected| Err(Fault { expected, at: end });
        match builder.piece(pair) {
            Piece::Header(header) if brace_follows || self.colon_at(end).is_some() => {
                self.open_block(header, end, false);
            }
            Piece::Header(_) => return fault(Expected::Block),
            Piece::Statement(kind) => self.statement(kind, end),
            // Such as `else`, or `if (x)`, with its `{` on the next line.
            Piece::Expression(_) if brace_follows => return fault(Expected::End),
            Piece::Expression(value) if rule != Rule::call && self.shows_values() => {
                self.statement(StmtKind::Eval(value), end);
            }
            Piece::Expression(value) => match standing_alone(value, &self.text[start..end]) {
                Some(value) => self.statement(StmtKind::Eval(value), end),
                None => return fault(Expected::Effect),
            },
        }
        self.diagnostics.append(&mut diagnostics);
        Ok(())
    }

    fn shows_values(&self) -> bool {
        self.is_interactive && self.layout.depth() == 0
    }

    fn recover(&mut self, fault: Fault) {
        let fall = Fall { cursor: self.cursor, fault };
        let recovered = recovery::recover(self.file, self.text, fall);
        self.falls.push(fall);
        self.ends_in_brackets = recovered.ends_in_brackets;
        match recovered.salvage {
            recovery::Salvage::Header(header) => self.open_block(header, recovered.end, true),
            recovery::Salvage::Statement(kind) => self.statement(kind, recovered.end),
        }
    }

    fn statement(&mut self, kind: StmtKind, end: usize) {
        let span = self.consume(end);
        self.layout.push(Stmt { kind, span });
    }

    /// The offset of the `:` that is the next thing after `offset`, if it is.
    fn colon_at(&self, offset: usize) -> Option<usize> {
        let rest = self.text[offset..].trim_start_matches(BLANKS);
        rest.starts_with(':').then_some(self.text.len() - rest.len())
    }

    /// Opens the block of the header that ends at `end`. What follows it decides the kind.
    fn open_block(&mut self, header: Header, end: usize, is_guessed: bool) {
        let indent = self.cursor.place.indent;
        let header_span = self.consume(end);
        let colon = self.colon_at(end);
        colon.inspect(|colon| self.cursor.advance_to(colon + 1));
        let next = self.cursor.at_next_code();
        let kind = if next.rest().starts_with('{') {
            self.cursor = next;
            self.cursor.advance_to(next.offset + 1);
            BlockKind::Braced
        } else if next.rest().is_empty() {
            BlockKind::Flat
        } else if !next.place.starts_line {
            BlockKind::Inline
        } else if next.place.indent > indent {
            BlockKind::Indented
        } else {
            BlockKind::Flat
        };
        let opened = self.cursor.offset;
        let span = span(self.file, colon.unwrap_or(end.max(opened.saturating_sub(1))), opened);
        let block = Block { kind, header: header_span, span, statements: Vec::new(), closer: None };
        self.layout.open(Open { header, block, indent, is_guessed });
    }
}

/// The expression as the statement `source`, if it is one of those that may stand alone.
fn standing_alone(Expr { kind, span }: Expr, source: &str) -> Option<Expr> {
    let kind = match kind {
        _ if source.starts_with('(') => return None,
        ExprKind::Name(name) => ExprKind::Call { name: Box::new(name), arguments: Vec::new() },
        ExprKind::Postfix(_, ref suffixes) => match suffixes.last()?.kind {
            SuffixKind::MemberCall(..) => kind,
            SuffixKind::Index(_) | SuffixKind::Member(_) => return None,
        },
        ExprKind::Call { .. } | ExprKind::PackGet { .. } | ExprKind::BoxGet { .. } => kind,
        _ => return None,
    };
    Some(Expr { kind, span })
}
