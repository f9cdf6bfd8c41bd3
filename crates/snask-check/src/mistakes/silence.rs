//! Silencing a warning with a comment that names its code.

use snask_source::{Diagnostic, SourceMap};
use snask_syntax::token::{TokenKind, tokens};

/// Whether this is a warning whose line ends in a comment such as `# allow endless-loop`.
pub fn is_silenced(diagnostic: &Diagnostic, sources: &SourceMap) -> bool {
    let (Some(code), Some(span)) = (diagnostic.code, diagnostic.span) else { return false };
    let file = &sources[span.file];
    let rest = &file.text[span.start as usize..];
    let line = rest.split_once('\n').map_or(rest, |(line, _)| line);
    if diagnostic.is_error() || !line.contains(code.name()) {
        return false;
    }
    // The span may start inside a string, so the tokens are read from the start of its line.
    let line = &file.text[file.line_range(file.line_and_column(span.start).0)];
    let comment = tokens(line, 0).find(|token| token.kind == TokenKind::Comment);
    let is_separator = |character: char| !character.is_alphanumeric() && character != '-';
    comment.is_some_and(|it| it.text.split(is_separator).any(|word| word == code.name()))
}
