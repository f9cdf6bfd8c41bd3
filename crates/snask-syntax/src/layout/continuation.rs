//! The headers that continue the statement before them: `whenn`, `whenem` and `catch`.

use snask_source::Message;
use snask_source::catalog::{catching, syntax as say};

use super::{Layout, Open};
use crate::ast::{BlockKind, Stmt, StmtKind};
use crate::build::Header;

fn is_arm(header: &Header) -> bool {
    matches!(header, Header::When(_) | Header::Whenn(_))
}

fn is_try(header: &Header) -> bool {
    matches!(header, Header::Try)
}

fn lacks_whenem(statement: &Stmt) -> bool {
    matches!(statement.kind, StmtKind::When { otherwise: None, .. })
}

fn lacks_catch(statement: &Stmt) -> bool {
    matches!(statement.kind, StmtKind::Try { catch: None, .. })
}

impl Layout {
    /// Makes the statement that this header continues the last one. If there is none, that is
    /// reported, and the header becomes one that stands alone.
    pub(super) fn find_continued(&mut self, open: &mut Open) {
        let (stand_in, (message, help)) = match &open.header {
            Header::Whenn(_) | Header::Whenem if self.find(lacks_whenem, is_arm) => return,
            Header::Catch(_) if self.find(lacks_catch, is_try) => return self.excuse_try(),
            Header::Whenn(condition) => (Header::When(condition.clone()), self.stray_arm("whenn")),
            Header::Whenem => (Header::Error { declares: Vec::new() }, self.stray_arm("whenem")),
            Header::Catch(name) => {
                (Header::Error { declares: name.iter().cloned().collect() }, self.stray_catch())
            }
            _ => return,
        };
        if !open.is_guessed {
            self.error(open.block.header, message, help);
        }
        open.header = stand_in;
    }

    /// Whether the last statement can be continued, perhaps after ending its inline or flat block.
    fn find(&mut self, can_continue: fn(&Stmt) -> bool, heads_one: fn(&Header) -> bool) -> bool {
        if self.statements().last().is_some_and(can_continue) {
            return true;
        }
        let ends_here = |open: &mut Open| {
            heads_one(&open.header)
                && matches!(open.block.kind, BlockKind::Inline | BlockKind::Flat)
        };
        let Some(open) = self.open.pop_if(ends_here) else { return false };
        self.check_filled(&open);
        self.attach(open);
        true
    }

    fn stray_arm(&mut self, word: &str) -> (Message, Message) {
        let last = self.statements().last().map(|last| &last.kind);
        let help = if matches!(last, Some(StmtKind::When { .. })) {
            say::arm_after_whenem_help()
        } else if self.open.last().is_some_and(|open| is_arm(&open.header)) {
            say::arm_inside_when_help(word)
        } else {
            say::stray_arm_help(word)
        };
        (say::stray_arm(word), help)
    }

    fn stray_catch(&mut self) -> (Message, Message) {
        let last = self.statements().last().map(|last| &last.kind);
        let help = if matches!(last, Some(StmtKind::Try { .. })) {
            catching::second_catch_help()
        } else if self.open.last().is_some_and(|open| is_try(&open.header)) {
            catching::catch_inside_try_help()
        } else {
            catching::stray_catch_help()
        };
        (catching::stray_catch(), help)
    }

    /// If the last statement is a `try`, it is not to be reported as lacking a `catch`.
    pub(super) fn excuse_try(&mut self) {
        let last = self.statements().last().map(|last| last.span);
        self.lone_tries.pop_if(|header| Some(*header) == last);
    }

    /// Whether more text could still bring the `catch` of a `try`.
    pub(super) fn awaits_catch(&self) -> bool {
        let innermost = self.open.last().map_or(&self.top_level, |open| &open.block.statements);
        innermost.last().is_some_and(lacks_catch) || self.open.iter().any(|it| is_try(&it.header))
    }

    pub(super) fn report_lone_tries(&mut self) {
        let mut headers = std::mem::take(&mut self.lone_tries);
        // A block that is empty or lacks its end has had its one error.
        headers.retain(|&header| self.errors.iter().all(|error| error.span != Some(header)));
        for header in headers {
            self.error(header, catching::lone_try(), catching::lone_try_help());
        }
    }
}
