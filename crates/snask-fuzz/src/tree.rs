//! A generated program: text with holes, which is all that printing and shrinking need.

use crate::grammar::Kind;

/// Marks where the next child goes.
pub const HOLE: char = '§';

/// The kind of a node whose children are statements, any of which may be dropped.
pub const BLOCK: Kind = "block";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    pub kind: Kind,
    pub text: String,
    pub children: Vec<Node>,
}

impl Node {
    pub fn new(kind: Kind, text: impl Into<String>, children: Vec<Node>) -> Node {
        Node { kind, text: text.into(), children }
    }

    pub fn block(statements: Vec<Node>) -> Node {
        Node::new(BLOCK, "", statements)
    }

    /// Its source text, indented by its braces.
    pub fn source(&self) -> String {
        let (mut flat, mut source, mut depth) = (String::new(), String::new(), 0);
        self.write(&mut flat);
        for line in flat.lines().filter(|line| !line.is_empty()) {
            depth -= usize::from(line.starts_with('}'));
            source.extend(["    ".repeat(depth).as_str(), line, "\n"]);
            depth += usize::from(line.ends_with('{'));
        }
        source
    }

    fn write(&self, out: &mut String) {
        let mut texts = self.text.split(HOLE);
        for child in &self.children {
            out.push_str(texts.next().unwrap_or("\n"));
            child.write(out);
        }
        out.extend(texts);
    }
}
