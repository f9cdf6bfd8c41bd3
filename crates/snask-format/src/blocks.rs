//! Which level each line stands at, and where a block needs a line of its own.

use snask_syntax::ast::{Block, BlockKind, File, Stmt};
use snask_syntax::indentation;

use crate::spacing::Spacing;
use crate::writer::{Start, Writer};

pub(crate) fn file(text: &str, file: &File) -> String {
    let mut printer = Printer { text, out: Writer::new(text), open_ended: None };
    printer.statements(&file.statements, 0, true);
    printer.out.finish()
}

struct Printer<'t> {
    text: &'t str,
    out: Writer<'t>,
    /// The level of the header of the indented block just written, if no `done` has ended it.
    open_ended: Option<usize>,
}

impl Printer<'_> {
    /// A line end would end an inline block, so there none may be added.
    fn statements(&mut self, statements: &[Stmt], level: usize, may_break: bool) {
        let mut start = Start::AsWritten;
        for statement in statements {
            let spacing = Spacing::of(statement);
            self.open_ended = None;
            if statement.blocks().next().is_none() {
                self.out.code(statement.span, level, start, &spacing);
                start = Start::AsWritten;
            }
            let mut follows_brace = false;
            for block in statement.blocks() {
                // `} whenem {` stays on one line.
                let header_start = if follows_brace { Start::AsWritten } else { start };
                let header_level = self.out.code(block.header, level, header_start, &spacing);
                self.block(block, header_level);
                let is_closed_below = block.closer.is_some() && self.is_tall(block);
                start =
                    if is_closed_below && may_break { Start::NewLine } else { Start::AsWritten };
                follows_brace = block.kind == BlockKind::Braced;
            }
        }
    }

    /// Whether the body stands on lines of its own.
    fn is_tall(&self, block: &Block) -> bool {
        match block.kind {
            BlockKind::Braced => {
                self.text[self.brace(block)..block.span.end as usize].contains('\n')
            }
            BlockKind::Inline => false,
            BlockKind::Indented | BlockKind::Flat => true,
        }
    }

    /// The offset of a braced block's `{`, which a `:` and comments may come before.
    fn brace(&self, block: &Block) -> usize {
        let mut tokens = snask_syntax::token::tokens(self.text, block.span.start as usize);
        tokens.find(|token| token.text == "{").expect("a braced block has one").start
    }

    fn block(&mut self, block: &Block, header_level: usize) {
        self.open_ended = None;
        let is_tall = self.is_tall(block);
        let level = match block.kind {
            BlockKind::Braced | BlockKind::Indented => header_level + 1,
            BlockKind::Inline | BlockKind::Flat => header_level,
        };
        self.out.colon();
        if block.kind == BlockKind::Braced {
            self.out.opener(self.brace(block), header_level);
        }
        if is_tall {
            self.out.begin_body();
        }
        self.statements(&block.statements, level, block.kind != BlockKind::Inline);
        match block.closer {
            Some(closer) if is_tall => {
                // In a flat block, this `done` would end an indented one that it lines up with.
                if block.kind == BlockKind::Flat && self.open_ended == Some(level) {
                    self.out.add_line("done", level);
                }
                self.out.closer_below(closer, level, header_level);
                self.open_ended = None;
            }
            Some(closer) => {
                self.out.closer_beside(closer);
                self.open_ended = None;
            }
            None if block.kind == BlockKind::Indented => {
                self.out.comments_deeper_than(self.indentation_at(block), level);
                self.open_ended = Some(header_level);
            }
            None => {}
        }
    }

    /// How far the author indented the line of this block's header.
    fn indentation_at(&self, block: &Block) -> usize {
        let before = &self.text[..block.header.start as usize];
        indentation(&self.text[before.rfind('\n').map_or(0, |line_end| line_end + 1)..])
    }
}
