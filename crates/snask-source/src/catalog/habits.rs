//! What Snask's parser says about habits from other languages.

messages! {
    keyword_help(keyword, example) {
        en: "the word for it is `{keyword}`, as in `{example}`",
        pt: "a palavra para isso é `{keyword}`, como em `{example}`",
    }
    mistyped_help(keyword) { en: "did you mean `{keyword}`?", pt: "você quis dizer `{keyword}`?" }
    whenem_condition() { en: "`whenem` takes no condition", pt: "`whenem` não leva condição" }
    type_first() {
        en: "a type comes after the name, not before it",
        pt: "o tipo vem depois do nome, não antes",
    }
    missing_type() {
        en: "`function` needs a type before this name",
        pt: "`function` precisa de um tipo antes deste nome",
    }
    missing_type_help() {
        en: "write `function int f(int a)`, or leave the types out with `craft f(a)`",
        pt: "escreva `function int f(int a)` ou, para omitir os tipos, `craft f(a)`",
    }
    result_after_colon() {
        en: "a craft's result type follows `->`, not `:`",
        pt: "o tipo do resultado de um craft vem depois de `->`, não de `:`",
    }
    switch_help() {
        en: "choose between cases with `when`, `whenn` and `whenem`",
        pt: "escolha entre os casos com `when`, `whenn` e `whenem`",
    }
    do_help() {
        en: "repeat with `loopy:`, and leave with `when …: breaky`",
        pt: "repita com `loopy:` e saia com `when …: breaky`",
    }
    class_help() {
        en: "keep the fields in a dict, and pass it to crafts",
        pt: "guarde os campos em um dict e passe-o para crafts",
    }
    global_help() {
        en: "delete this line: `set` in a craft already changes a global",
        pt: "apague esta linha: `set` dentro de um craft já altera a variável global",
    }

    bare_assignment() {
        en: "an assignment starts with `make` or `set`",
        pt: "uma atribuição começa com `make` ou `set`",
    }
    assign_help(name, value) {
        en: "write `make {name} = {value}` to declare it, or `set {name} = {value}` to change it",
        pt: "escreva `make {name} = {value}` para declarar ou `set {name} = {value}` para alterar",
    }
    several_targets() {
        en: "one statement assigns one variable",
        pt: "um comando atribui valor a uma única variável",
    }
    several_targets_help() {
        en: "give each its own `make` or `set`; to swap two, keep one in a third",
        pt: "use um `make` ou `set` para cada uma; para trocar duas, guarde uma em uma terceira",
    }
    set_with_type() { en: "`set` takes no type", pt: "`set` não leva tipo" }
    set_with_type_help() {
        en: "leave the type out, or declare the variable again with `make`",
        pt: "tire o tipo ou declare a variável de novo com `make`",
    }
    equals_in_condition() {
        en: "`=` assigns, and does not compare",
        pt: "`=` serve para atribuir, não para comparar",
    }

    no_first_value() {
        en: "a declaration needs a value",
        pt: "uma declaração precisa de um valor",
    }
    no_first_value_help() {
        en: "give it one to start with, such as `= 0`, `= \"\"` or `= []`",
        pt: "dê um valor inicial, como `= 0`, `= \"\"` ou `= []`",
    }
    two_loop_variables() { en: "`for` takes one variable", pt: "`for` usa uma única variável" }
    two_loop_variables_help() {
        en: "write `for k in d:` and use `d[k]`, or `for i in range(lenof(xs)):` and use `xs[i]`",
        pt: "escreva `for k in d:` e use `d[k]`, ou `for i in range(lenof(xs)):` e use `xs[i]`",
    }
    not_a_function(word) {
        en: "`{word}` is not used like a function",
        pt: "`{word}` não é usado como uma função",
    }
    grab_help(word) {
        en: "ask with `shoo`, and then `{word} x` reads the answer into `x`",
        pt: "pergunte com `shoo`, e depois `{word} x` lê a resposta e a guarda em `x`",
    }
    convert_help() {
        en: "write `convert x to int` alone, or use `toint`, `tofloat` or `tostr` in an expression",
        pt: "escreva `convert x to int` sozinho ou use `toint`, `tofloat` ou `tostr` em uma expressão",
    }

    comment_help() {
        en: "start each line of a comment with `#` or `//`",
        pt: "comece cada linha do comentário com `#` ou `//`",
    }
    dollar_help() {
        en: "write a variable's name with nothing before it",
        pt: "escreva o nome da variável sem nada antes dele",
    }
    conditional_help() {
        en: "choose between two values with a `when` and a `whenem`",
        pt: "escolha entre dois valores com um `when` e um `whenem`",
    }
    default_value() {
        en: "a parameter cannot have a default value",
        pt: "um parâmetro não pode ter valor padrão",
    }
    named_argument() {
        en: "an argument cannot be named",
        pt: "um argumento não pode ser nomeado",
    }
    positional_help() {
        en: "a call gives every argument, in order and with no name",
        pt: "uma chamada passa todos os argumentos, em ordem e sem nome",
    }
    membership() { en: "`in` belongs to `for` alone", pt: "`in` só é usado com `for`" }
    membership_help() {
        en: "to ask whether `xs` holds `x`, write `finds(xs, x)`",
        pt: "para saber se `xs` contém `x`, escreva `finds(xs, x)`",
    }
    comprehension() {
        en: "`for` cannot stand inside an expression",
        pt: "`for` não pode ficar dentro de uma expressão",
    }
    comprehension_help() {
        en: "start from `[]`, and `packadd` each element in a `for` loop",
        pt: "comece com `[]` e acrescente cada elemento com `packadd` em um laço `for`",
    }
    slice() { en: "`[ ]` takes one index, not a range", pt: "`[ ]` recebe um índice, não um intervalo" }
    slice_help() {
        en: "take a part with `slice(xs, 1, 3)`",
        pt: "pegue um trecho com `slice(xs, 1, 3)`",
    }
    tuple() { en: "Snask has no tuples", pt: "Snask não tem tuplas" }
    tuple_help() {
        en: "put the values in a list: `[a, b]`",
        pt: "coloque os valores em uma lista: `[a, b]`",
    }
    decimal_comma() {
        en: "a number has a decimal point, not a comma",
        pt: "no código, as casas decimais vêm depois de um ponto, não de uma vírgula",
    }
    element_type() {
        en: "a collection's type does not name its elements",
        pt: "o tipo de uma coleção não inclui o tipo dos elementos",
    }
    f_string() { en: "Snask has no f-strings", pt: "Snask não tem f-strings" }
    f_string_help() {
        en: "write `shoo(\"x = {{}}\", x)` to print, or `format(\"x = {{}}\", x)` to get the text",
        pt: "escreva `shoo(\"x = {{}}\", x)` para mostrar ou `format(\"x = {{}}\", x)` para obter o texto",
    }
}
