//! Guesses where a broken statement ends, so that reading resumes at the next one.

use crate::token::{BLANKS, STATEMENT_WORDS, Token, TokenKind, tokens};

pub(super) struct Extent<'t> {
    /// The statement's tokens, without comments and line ends.
    pub tokens: Vec<Token<'t>>,
    pub end: usize,
    /// A block's `:` or `{` comes next.
    pub has_opener: bool,
    /// The innermost bracket that is open at the fault.
    pub bracket: Option<Token<'t>>,
    /// The innermost of those open at the fault that is never closed.
    pub unclosed: Option<Token<'t>>,
}

struct Scan<'t> {
    text: &'t str,
    is_header: bool,
    tokens: Vec<Token<'t>>,
    brackets: Vec<Token<'t>>,
    /// How many of those are `{`.
    braces: usize,
}

impl<'t> Extent<'t> {
    pub fn of(text: &'t str, start: usize, fault: usize, is_header: bool) -> Self {
        let mut scan = Scan { text, is_header, tokens: vec![], brackets: vec![], braces: 0 };
        let (mut token, mut bracket) = (scan.token_at(start), None);
        let has_opener = loop {
            let is_past_fault = token.end() > fault || token.kind == TokenKind::EndOfFile;
            if scan.opens_block(token, is_past_fault) {
                break true;
            } else if is_past_fault && scan.stops_at(token, token.start > fault) {
                break false;
            }
            scan.take(token);
            if !is_past_fault {
                bracket = scan.brackets.last().copied();
            }
            token = scan.token_at(token.end());
        };
        let end = scan.tokens.last().map_or(start, |last| last.end());
        let unclosed = scan.brackets.into_iter().rfind(|open| open.start < fault);
        Extent { tokens: scan.tokens, end, has_opener, bracket, unclosed }
    }
}

impl<'t> Scan<'t> {
    /// The next token, where what other languages let run over lines is one token too.
    fn token_at(&self, offset: usize) -> Token<'t> {
        let token = Token::at(self.text, offset);
        let rest = &self.text[token.start..];
        let delimiters = [("/*", "*/"), ("\"\"\"", "\"\"\""), ("'''", "'''")];
        let enclosed = delimiters.iter().find_map(|(open, close)| {
            let inside = rest.strip_prefix(open)?.find(close);
            Some(inside.map_or(rest.len(), |inside| open.len() + inside + close.len()))
        });
        let length = match enclosed {
            Some(length) => length,
            None if token.kind == TokenKind::UnclosedStr => self.unclosed_length(token),
            None => return token,
        };
        Token { text: &rest[..length], ..token }
    }

    /// An unclosed string takes in a next line that closes it, and leaves out a block's brace.
    fn unclosed_length(&self, string: Token) -> usize {
        let next_line = self.text[string.end()..].split('\n').nth(1).unwrap_or("");
        let begins_statement = STATEMENT_WORDS.contains(&Token::at(next_line, 0).text);
        if let Some(quote) = next_line.find('"')
            && next_line.matches('"').count() % 2 == 1
            && !begins_statement
        {
            return string.text.len() + 1 + quote + 1;
        }
        let text = string.text.trim_end_matches(BLANKS);
        let code = text.strip_suffix(if self.is_header { " {" } else { " }" });
        code.unwrap_or(text).len()
    }

    fn take(&mut self, token: Token<'t>) {
        match token.text {
            "(" | "[" | "{" => {
                self.braces += usize::from(token.text == "{");
                self.brackets.push(token);
            }
            ")" | "]" | "}" => {
                self.braces -=
                    usize::from(self.brackets.pop().is_some_and(|open| open.text == "{"));
            }
            _ => {}
        }
        if !token.ends_line() {
            self.tokens.push(token);
        }
    }

    fn after(&self, token: Token) -> Token<'t> {
        Token::at(self.text, token.end())
    }

    /// Whether the next code after this token, on any line, looks like a statement.
    fn statement_follows(&self, token: Token) -> bool {
        let Some(next) = tokens(self.text, token.end()).find(|next| !next.ends_line()) else {
            return false;
        };
        let is_used_as_value = match self.after(next).text {
            ":" => !matches!(next.text, "whenem" | "loopy"),
            after => matches!(after, "," | ")" | "]"),
        };
        STATEMENT_WORDS.contains(&next.text)
            && !matches!(next.text, "packget" | "boxget")
            && !is_used_as_value
    }

    /// Whether the last token is one that something must follow, such as an operator.
    fn wants_more(&self) -> bool {
        self.tokens.last().is_some_and(|last| {
            matches!(last.text, "=" | "," | "(" | "[" | "\\" | "and" | "or" | "&&" | "||")
                || matches!(last.text, "+" | "*" | "/" | "%" | "**" | "is" | "==" | "in")
                || last.text == "-" && !self.text[..last.end()].ends_with("--")
        })
    }

    fn opens_block(&self, token: Token, is_past_fault: bool) -> bool {
        if !matches!(token.text, "{" | ":") || self.braces > 0 {
            return false;
        }
        let next = self.after(token);
        let heads_a_line = self.is_header && self.brackets.is_empty();
        if token.text == ":" {
            // As in `for x: int in xs:` and `craft f(): int {`.
            let is_annotation =
                next.kind == TokenKind::Name && matches!(self.after(next).text, "in" | ":" | "{");
            let ends_header = next.ends_line() && (self.is_header || self.brackets.is_empty());
            is_past_fault && (ends_header || heads_a_line && !is_annotation)
        } else if self.is_header && self.statement_follows(token) {
            true
        } else {
            let has_body = next.ends_line() || self.statement_follows(token);
            is_past_fault && !self.wants_more() && (heads_a_line || has_body)
        }
    }

    fn stops_at(&self, token: Token, is_after_fault: bool) -> bool {
        let in_brackets = !self.brackets.is_empty();
        match token.text {
            _ if self.tokens.is_empty() => false,
            "" => true,
            "\n" => {
                // Only the first of several line ends needs a look at what follows them.
                let last_end = self.tokens.last().map_or(0, |last| last.end());
                let is_first = self.text[last_end..].find('\n') == Some(token.start - last_end);
                is_first && (!in_brackets && !self.wants_more() || self.statement_follows(token))
            }
            "}" => self.braces == 0,
            ";" => !in_brackets && !self.is_header,
            "done" => !in_brackets && is_after_fault && self.after(token).ends_line(),
            word if STATEMENT_WORDS.contains(&word) => {
                let last = self.tokens[self.tokens.len() - 1];
                let starts_line = self.text[last.end()..token.start].contains('\n');
                let is_body = self.is_header && !in_brackets && last.ends_value() && word != "to";
                (starts_line || is_body) && self.statement_follows(last)
            }
            _ => false,
        }
    }
}
