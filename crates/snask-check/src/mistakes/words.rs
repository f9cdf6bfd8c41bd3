//! What the program's own names and texts say that a value is for. Where an operation is right as
//! often as not, these decide.

use snask_source::Span;
use snask_syntax::ast::Expr;

use super::survey::{Survey, name_of};
use crate::suggest;

/// Words in lower case and without accents, with spaces between them.
#[derive(Clone, Copy)]
pub struct Topic(&'static str);

pub const NUMBER: Topic = Topic(
    "n x num numero number inteiro integer nota grade idade age valor value preco price salario \
    peso weight altura height largura width comprimento distancia km metros quantidade qtd total \
    saldo lado raio radius pontos score ano anos year years meses dias days horas hours minutos \
    segundos temperatura celsius",
);
pub const TEXT: Topic = Topic(
    "nome name senha usuario user login prefixo prefix texto text palavra word letra letter \
    simbolo caractere",
);
pub const SUM: Topic = Topic("soma sum");
pub const TOTAL: Topic = Topic("total");
pub const MEAN: Topic = Topic("media mean average avg");
pub const MULTIPLE: Topic = Topic("dobro double triplo");
pub const BRACES: Topic =
    Topic("vazio vazia empty json dict dicionario conjunto chaves braces marcador placeholder use");
pub const CHECK: Topic = Topic("validar valida validate verificar verifica checar check conferir");

/// How much of a line is searched. It keeps checking a very long line linear.
const MAX_BYTES: usize = 80;

impl Topic {
    pub fn is_in(self, text: &str) -> bool {
        let text = suggest::plain(&text[..text.floor_char_boundary(MAX_BYTES)]);
        let mut words = text.split(|it: char| !it.is_alphabetic());
        words.any(|word| self.0.split(' ').any(|own| own == word))
    }

    pub fn names(self, variable: &Expr) -> bool {
        name_of(variable).is_some_and(|name| self.is_in(&name.text))
    }
}

/// Whether the line has one of the topics before this place.
pub fn is_in_line_about(at: Span, topics: &[Topic], survey: &Survey) -> bool {
    let line = near(at, survey).rsplit('\n').next().unwrap_or_default();
    topics.iter().any(|topic| topic.is_in(line))
}

/// The question that a `grab` or an `ask` follows: the text in it, or that of a `shoo` just before.
pub fn prompt<'a>(reading: Span, survey: &Survey<'a>) -> &'a str {
    let line_before = near(reading, survey).rsplit('\n').nth(1).map(str::trim_start);
    let shown = line_before.filter(|line| line.starts_with("shoo") || line.starts_with("put"));
    let texts = [survey.text(reading), shown.unwrap_or_default()];
    texts.into_iter().find_map(|source| source.split('"').nth(1)).unwrap_or_default()
}

fn near<'a>(at: Span, survey: &Survey<'a>) -> &'a str {
    let before = &survey.sources[at.file].text[..at.start as usize];
    &before[before.ceil_char_boundary(before.len().saturating_sub(MAX_BYTES))..]
}
