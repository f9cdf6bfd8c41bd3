//! The warning about a `//` comment that looks like Python's floor division.

use std::cell::LazyCell;
use std::collections::HashSet;

use snask_source::catalog::syntax as say;
use snask_source::{Code, Diagnostic, FileId};

use crate::ast::{Catch, Craft, File, Signature, Stmt, StmtKind};
use crate::build::name;
use crate::token::{Token, TokenKind, span, tokens};

pub(crate) fn floor_divisions(file: FileId, text: &str, tree: &File) -> Vec<Diagnostic> {
    let declared = LazyCell::new(|| {
        let mut names = HashSet::new();
        collect_declared(&tree.statements, &mut names);
        names
    });
    let mut warnings = Vec::new();
    let mut line_start = 0;
    for line in text.split('\n') {
        if let Some((comment, divisor)) = line.contains("//").then(|| divisor(line)).flatten() {
            let place = span(file, line_start + comment.start, line_start + comment.end());
            if divisor.kind == TokenKind::Number
                || declared.contains(name(divisor.text, place).text.as_str())
            {
                let warning = Diagnostic::warning(place, say::comment_not_division())
                    .with_code(Code::CommentLikeDivision);
                warnings.push(warning.with_help(say::intdiv_help(divisor.text)));
            }
        }
        line_start += line.len() + 1;
    }
    warnings
}

/// A `//` comment that follows a value on this line, and the one number or name that it holds.
fn divisor(line: &str) -> Option<(Token<'_>, Token<'_>)> {
    let [.., before, comment] = tokens(line, 0).collect::<Vec<_>>()[..] else { return None };
    let held: Vec<_> = tokens(comment.text.strip_prefix("//")?, 0).collect();
    // The `}` of a block ends no value, and a comment after one often names what it closes.
    let follows_value = before.ends_value() && before.text != "}";
    let ([divisor] | [divisor, Token { text: ";", .. }]) = held[..] else { return None };
    (follows_value && matches!(divisor.kind, TokenKind::Number | TokenKind::Name))
        .then_some((comment, divisor))
}

fn collect_declared<'a>(statements: &'a [Stmt], names: &mut HashSet<&'a str>) {
    for statement in statements {
        match &statement.kind {
            StmtKind::Declare { name, .. }
            | StmtKind::Grab { name, .. }
            | StmtKind::ReadFile { name, .. }
            | StmtKind::Try { catch: Some(Catch { variable: Some(name), .. }), .. }
            | StmtKind::For { variable: name, .. } => names.extend([name.text.as_str()]),
            StmtKind::Craft(Craft { signature: Signature::Params(params), .. }) => {
                names.extend(params.iter().map(|param| param.name.text.as_str()));
            }
            _ => {}
        }
        statement.blocks().for_each(|block| collect_declared(&block.statements, names));
    }
}
