//! Hak's errors and warnings.

messages! {
    the_line_end() { en: "the end of the line", pt: "o fim da linha" }
    one_statement_help() {
        en: "a line holds one whole statement, and a block's `{{` ends the line of its header",
        pt: "uma linha tem um único comando inteiro, e o `{{` de um bloco encerra a linha do cabeçalho",
    }
    statement_help() {
        en: "a line starts with `$name =`, `print`, `println`, `scan`, `if`, `else`, `while` or `}}`, in lower case",
        pt: "uma linha começa com `$nome =`, `print`, `println`, `scan`, `if`, `else`, `while` ou `}}`, em minúsculas",
    }
    value_help() {
        en: "a value is a number, a \"text\", `true`, `false` or a `$variable`",
        pt: "um valor é um número, um \"texto\", `true`, `false` ou uma `$variavel`",
    }
    no_parentheses_help() {
        en: "Hak has no parentheses in expressions: keep that part in a variable first",
        pt: "Hak não tem parênteses em expressões: guarde antes essa parte em uma variável",
    }
    no_negation_help() {
        en: "only a number can start with `-`: write `0 - $x`",
        pt: "só um número pode começar com `-`: escreva `0 - $x`",
    }
    no_else_if_help() {
        en: "Hak has no `else if`: put the `if` on its own line, inside `else {{`",
        pt: "Hak não tem `else if`: coloque o `if` em uma linha própria, dentro de `else {{`",
    }
    second_comparison_help() {
        en: "put one `if` inside another",
        pt: "coloque um `if` dentro de outro",
    }
    left_to_right(later, earlier) {
        en: "this `{later}` runs after the `{earlier}`, because Hak works strictly from left to right",
        pt: "este `{later}` é feito depois do `{earlier}`, porque Hak calcula sempre da esquerda para a direita",
    }
    left_to_right_help() {
        en: "to make the order plain, keep one part in a variable first",
        pt: "para deixar a ordem clara, guarde antes uma das partes em uma variável",
    }

    unset(name) {
        en: "the variable `{name}` has no value yet",
        pt: "a variável `{name}` ainda não tem valor",
    }
    unset_help(name) {
        en: "give it one before this line runs: `{name} = 0;`",
        pt: "dê um valor a ela antes de esta linha ser executada: `{name} = 0;`",
    }
    needs_numbers(operator, value) {
        en: "`{operator}` needs numbers, but got {value}",
        pt: "`{operator}` precisa de números, mas recebeu {value}",
    }
    needs_numbers_help() {
        en: "a text can only be joined with `+`; texts and booleans are compared with `==` and `!=`",
        pt: "um texto só pode ser unido com `+`; textos e booleanos são comparados com `==` e `!=`",
    }
    text_condition(value) {
        en: "a condition needs a boolean or a number, but got {value}",
        pt: "uma condição precisa de um booleano ou de um número, mas recebeu {value}",
    }
    text_condition_help() {
        en: "compare the text with another: `$answer == \"yes\"`",
        pt: "compare o texto com outro: `$resposta == \"sim\"`",
    }
}
