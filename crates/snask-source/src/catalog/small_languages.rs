//! What SnipPy, Hak and Command all say.

messages! {
    blocks_too_deep(limit) {
        en: "blocks are nested more than {limit} levels deep",
        pt: "há mais de {limit} níveis de blocos aninhados",
    }
    blocks_too_deep_help() {
        en: "end some blocks before starting new ones",
        pt: "termine alguns blocos antes de começar outros",
    }
    parentheses_too_deep(limit) {
        en: "parentheses are nested more than {limit} levels deep",
        pt: "há mais de {limit} níveis de parênteses aninhados",
    }
    parentheses_too_deep_help() {
        en: "keep the inner parts in variables",
        pt: "guarde as partes internas em variáveis",
    }

    expected(wanted, found) {
        en: "expected {wanted}, but found `{found}`",
        pt: "era esperado encontrar {wanted}, mas apareceu `{found}`",
    }
    missing(wanted) { en: "{wanted} is missing here", pt: "falta {wanted} aqui" }
    symbol(text) { en: "`{text}`", pt: "`{text}`" }
    a_value() { en: "a value", pt: "um valor" }
    a_variable() { en: "a variable's name", pt: "o nome de uma variável" }
    a_statement() { en: "a statement", pt: "um comando" }
    write_it_like(example) { en: "write it like `{example}`", pt: "escreva como em `{example}`" }

    unclosed_string() { en: "this text is never closed", pt: "este texto nunca é fechado" }
    unclosed_string_help(quote) {
        en: "end it with `{quote}` on the same line",
        pt: "termine-o com `{quote}` na mesma linha",
    }
    unclosed_block() { en: "this block is never closed", pt: "este bloco nunca é fechado" }
    unclosed_block_help() {
        en: "add a `}}` after its last statement",
        pt: "coloque um `}}` depois do último comando dele",
    }
    stray_brace() { en: "this `}}` closes no block", pt: "este `}}` não fecha nenhum bloco" }
    stray_brace_help() {
        en: "remove it, or add the `{{` that it belongs to",
        pt: "apague-o, ou coloque o `{{` correspondente",
    }
    stray_else() { en: "this `else` has no `if`", pt: "este `else` não tem um `if`" }
    stray_else_help() {
        en: "`else` comes right after the `}}` of an `if`",
        pt: "o `else` vem logo depois do `}}` de um `if`",
    }
    second_comparison() {
        en: "comparisons cannot be chained",
        pt: "comparações não podem ser encadeadas",
    }

    division_by_zero() { en: "an int cannot be divided by zero", pt: "um inteiro não pode ser dividido por zero" }
    division_by_zero_help() {
        en: "test the divisor with `if` before dividing",
        pt: "teste o divisor com `if` antes de dividir",
    }
}
