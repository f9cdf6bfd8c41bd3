//! The names that people use out of habit from other languages, and how Snask spells each.

use super::{check, libraries};
use crate::Message;

/// The statements that look like a call when they are misspelt, as in `sho("a")`.
pub const STATEMENTS: [&str; 7] = ["shoo", "back", "breaky", "skipit", "done", "snooze", "packadd"];

/// For `word(…)`, or for the word alone on its line.
pub fn function(word: &str) -> Option<&'static str> {
    Some(match word {
        "print" | "println" | "printf" | "puts" | "echo" | "escreva" | "escreval" | "imprimir" => {
            "shoo(…)"
        }
        "input" | "raw_input" | "prompt" | "readline" | "readLine" | "Input" | "entrada" => {
            "ask(question)"
        }
        "scanf" | "leia" | "ler" | "read" => "grab x",
        "write" => "put(…)",
        "return" | "retorne" => "back",
        "break" | "pare" => "breaky",
        "continue" => "skipit",
        "end" | "endif" | "fi" | "fim" | "fimse" => "done",
        "pass" => "{ }",
        "quit" => "exit()",
        "raise" | "throw" | "error" | "panic" | "die" => "fail(message)",
        "open" => "readfile path to text",
        "sleep" => "snooze seconds",
        "str" | "string" | "String" => "tostr(x)",
        "int" | "parseInt" => "toint(x)",
        "float" | "parseFloat" | "Number" => "tofloat(x)",
        "bool" => "convert x to bool",
        "list" => "[…]",
        "dict" => "{…}",
        "type" | "typeof" | "isinstance" => "typeis(x)",
        "abs" => "straighten(x)",
        "round" => "smooth(x)",
        "pow" => "x ** y",
        "sorted" => "order(xs)",
        "reversed" => "flip(xs)",
        _ => return method(word),
    })
}

/// The built-in that does just what the function of this name does, with the same arguments.
pub fn renamed(word: &str) -> Option<&'static str> {
    let (name, _) = function(word)?.split_once('(')?;
    let is_same = matches!(word, "input" | "len" | "int" | "float" | "str" | "abs" | "round");
    is_same.then_some(name)
}

/// What to write instead of `value.word`, when the value is no module.
pub fn instead_of_member(word: &str) -> Message {
    method(word).map_or_else(|| libraries::only_modules(word), check::snask_spells)
}

/// For `value.word`.
pub fn method(word: &str) -> Option<&'static str> {
    Some(match word {
        "len" | "length" | "size" | "strlen" | "tamanho" => "lenof(x)",
        "append" | "push" | "add" | "adicionar" => "packadd xs, x",
        "insert" => "tuck(xs, i, x)",
        "pop" => "pluck(xs, i)",
        "remove" => "packdel(xs, x)",
        "sort" => "order(xs)",
        "reverse" => "flip(xs)",
        "copy" => "clone(xs)",
        "index" | "find" | "indexOf" => "indexof(xs, x)",
        "contains" | "includes" | "has" => "finds(xs, x)",
        "keys" => "locks(d)",
        "values" => "treasures(d)",
        "items" => "for key in d",
        "get" => "getor(d, key, default)",
        "split" => "chop(s, separator)",
        "join" => "glue(xs, separator)",
        "replace" => "swap(s, old, new)",
        "strip" | "trim" => "snip(s)",
        "upper" | "toUpperCase" => "toupper(s)",
        "lower" | "toLowerCase" => "tolower(s)",
        "startswith" | "startsWith" => "startswith(s, prefix)",
        "endswith" | "endsWith" => "endswith(s, suffix)",
        "substring" | "substr" | "slice" => "slice(s, from, to)",
        "isdigit" | "isdecimal" => "isint(s)",
        "isnumeric" => "isnum(s)",
        "put" => "boxput d, key, value",
        "format" => "format(template, …)",
        "toString" => "tostr(x)",
        _ => return None,
    })
}

/// For the word as a value.
pub fn value(word: &str) -> Option<&'static str> {
    Some(match word {
        "null" | "NULL" | "nil" | "undefined" | "nulo" => "none",
        "verdadeiro" => "true",
        "falso" => "false",
        "console" | "System" => "shoo(…)",
        "input" => "ask()",
        "Math" => "math",
        "pi" | "PI" | "π" => "math.pi",
        _ => return None,
    })
}

pub fn type_name(word: &str) -> Option<&'static str> {
    Some(match word.to_lowercase().as_str() {
        "integer" | "long" | "i32" | "i64" | "inteiro" => "int",
        "double" | "number" | "num" | "real" | "decimal" | "f32" | "f64" => "float",
        "string" | "text" | "txt" | "char" | "texto" | "cadeia" | "caractere" => "str",
        "boolean" | "booleano" | "logico" | "lógico" => "bool",
        "array" | "vector" | "pack" | "tuple" | "lista" | "vetor" => "list",
        "dictionary" | "map" | "box" | "object" | "dicionario" | "dicionário" => "dict",
        "null" | "nil" | "unit" | "vazio" | "none" | "nonetype" => "void",
        _ => return None,
    })
}
