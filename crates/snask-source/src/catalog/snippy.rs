//! SnipPy's errors.

messages! {
    strange_character(character) {
        en: "`{character}` means nothing in SnipPy",
        pt: "`{character}` não significa nada em SnipPy",
    }
    strange_character_help() {
        en: "remove it, or put it inside a text",
        pt: "apague-o, ou coloque-o dentro de um texto",
    }
    straight_quotes_help() {
        en: "text goes between straight double quotes: `\"`",
        pt: "um texto fica entre aspas duplas retas: `\"`",
    }
    logic_words_help() {
        en: "the logical operators are `and`, `or` and `not`",
        pt: "os operadores lógicos são `and`, `or` e `not`",
    }
    comment_help() { en: "a comment starts with `//`", pt: "um comentário começa com `//`" }
    lone_surrogate() {
        en: "this `\\u` escape is only half of a character",
        pt: "este escape `\\u` é só metade de um caractere",
    }
    lone_surrogate_help() {
        en: "type the character itself, or both halves one after the other",
        pt: "digite o próprio caractere, ou as duas metades em seguida",
    }
    semicolon_help() { en: "every statement ends with `;`", pt: "todo comando termina com `;`" }
    brace_help() {
        en: "a block always goes between `{{` and `}}`, even with one statement",
        pt: "um bloco sempre fica entre `{{` e `}}`, mesmo com um só comando",
    }
    statement_help() {
        en: "a statement is a declaration, an assignment, `print`, `read`, `if`, `while` or `for`",
        pt: "um comando é uma declaração, uma atribuição, `print`, `read`, `if`, `while` ou `for`",
    }
    equals_help() {
        en: "assign with `x = 1;`, or declare with the type first: `int x;`",
        pt: "atribua com `x = 1;`, ou declare com o tipo na frente: `int x;`",
    }
    name_help() {
        en: "a name starts with a letter or `_`, and is not one of SnipPy's keywords",
        pt: "um nome começa com uma letra ou `_`, e não é uma palavra reservada de SnipPy",
    }
    value_help() {
        en: "a value is a number, a text, `true`, `false` or a variable",
        pt: "um valor é um número, um texto, `true`, `false` ou uma variável",
    }
    parentheses_help() {
        en: "`print`, `read`, `if`, `while` and `for` need `(` and `)`, and every `(` needs its `)`",
        pt: "`print`, `read`, `if`, `while` e `for` precisam de `(` e `)`, e todo `(` precisa do seu `)`",
    }
    comparison_help() { en: "to compare, write `==`", pt: "para comparar, escreva `==`" }
    initial_value() {
        en: "a declaration cannot have a value",
        pt: "uma declaração não pode ter um valor",
    }
    initial_value_help() {
        en: "declare first, then assign: `int x; x = 1;`",
        pt: "primeiro declare, depois atribua: `int x; x = 1;`",
    }

    undeclared(name) {
        en: "the variable `{name}` is not declared here",
        pt: "a variável `{name}` não está declarada aqui",
    }
    undeclared_help(name) {
        en: "declare it before this line, in this block or one around it: `int {name};`",
        pt: "declare-a antes desta linha, neste bloco ou em um que o contenha: `int {name};`",
    }
    duplicate(name) {
        en: "the variable `{name}` is already declared",
        pt: "a variável `{name}` já está declarada",
    }
    first_declared() { en: "it was declared here", pt: "ela foi declarada aqui" }
    duplicate_help() {
        en: "choose another name, or remove one declaration",
        pt: "escolha outro nome, ou apague uma das declarações",
    }

    cannot_assign(name, wanted, found) {
        en: "`{name}` is declared `{wanted}`, but this value is `{found}`",
        pt: "`{name}` foi declarada como `{wanted}`, mas este valor é `{found}`",
    }
    cannot_assign_help(name, found) {
        en: "change the value, or declare it as `{found} {name};`",
        pt: "mude o valor, ou declare-a como `{found} {name};`",
    }
    needs_numbers(operator, found) {
        en: "`{operator}` needs an `int` or a `real`, but got a `{found}`",
        pt: "`{operator}` precisa de um `int` ou um `real`, mas recebeu um `{found}`",
    }
    strings_help() {
        en: "a string can only be assigned, read and printed",
        pt: "uma string só pode ser atribuída, lida e impressa",
    }
    needs_bool(operator, found) {
        en: "`{operator}` needs a `bool`, but this value is `{found}`",
        pt: "`{operator}` precisa de um `bool`, mas este valor é `{found}`",
    }
    needs_bool_help() {
        en: "a comparison gives a `bool`: `(x != 0)`",
        pt: "uma comparação dá um `bool`: `(x != 0)`",
    }
    not_a_bool(word) {
        en: "the input {word} is not a `bool`",
        pt: "a entrada {word} não é um `bool`",
    }
    not_a_bool_help() {
        en: "type `true`, `false`, `1` or `0`",
        pt: "digite `true`, `false`, `1` ou `0`",
    }
}
