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
        pt: "guarde os campos em um dicionário e passe-o para crafts",
    }
    global_help() {
        en: "delete this line: `set` in a craft already changes a global",
        pt: "apague esta linha: `set` dentro de um craft já altera a variável global",
    }
    assert_help() {
        en: "test with `when`, and stop with `fail(\"…\")`",
        pt: "teste com `when` e interrompa com `fail(\"…\")`",
    }
    ask_help(question) {
        en: "to ask for a text, write `make x = ask({question})`",
        pt: "para pedir um texto, escreva `make x = ask({question})`",
    }
    counting_loop() {
        en: "`for` counts with `range`, which stops just before its end",
        pt: "`for` conta com `range`, que para logo antes do fim",
    }
    whenn_without_condition() {
        en: "`whenn` needs a condition; the branch for all other cases is `whenem`",
        pt: "`whenn` precisa de uma condição; o ramo para todos os outros casos é o `whenem`",
    }
    semicolon_after_header() {
        en: "a header ends in `:`, not in `;`",
        pt: "um cabeçalho termina com `:`, e não com `;`",
    }
    no_preamble_help() {
        en: "delete this line: a program needs no heading, and starts at its first statement",
        pt: "apague esta linha: um programa não precisa de abertura e começa no primeiro comando",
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
        en: "one statement gives a value to one variable",
        pt: "um comando dá valor a uma única variável",
    }
    several_targets_help() {
        en: "give each its own `make` or `set`; to swap two, keep one in a third",
        pt: "use um `make` ou `set` para cada uma; para trocar duas, guarde uma em uma terceira",
    }
    one_by_one(statements) {
        en: "give each its own statement: `{statements}`",
        pt: "use um comando para cada uma: `{statements}`",
    }
    comparison_as_assignment() {
        en: "`==` compares, and does not assign",
        pt: "`==` serve para comparar, não para atribuir",
    }
    member_as_target() {
        en: "`set` changes a variable, or an element of one, and not a member of a module",
        pt: "`set` altera uma variável, ou um elemento dela, e não um membro de um módulo",
    }
    set_a_member_help(module, name) {
        en: "for a Snask library write `set {name} = …`; for Python, `to use builtins` and `builtins.setattr({module}, \"{name}\", …)`",
        pt: "em uma biblioteca Snask, escreva `set {name} = …`; em Python, `to use builtins` e `builtins.setattr({module}, \"{name}\", …)`",
    }
    entry_with_a_dot() {
        en: "the entry of a dict is named in brackets, not after a `.`",
        pt: "a entrada de um dicionário é indicada entre colchetes, e não depois de um `.`",
    }
    spaced_name() {
        en: "a name is one word, with no space or `-` in it",
        pt: "um nome é uma palavra só, sem espaço nem `-`",
    }
    spaced_name_help(name) {
        en: "join the words: `{name}`",
        pt: "junte as palavras: `{name}`",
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
        en: "`{word} x` reads a line into `x`; to ask a question first, write `make x = ask(\"…\")`",
        pt: "`{word} x` lê uma linha e a guarda em `x`; para fazer antes uma pergunta, escreva `make x = ask(\"…\")`",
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
    long_text_help() {
        en: "a text stands between two `\"` on one line, and `\\n` in it is a line break; a comment starts with `#`",
        pt: "um texto fica entre duas `\"` na mesma linha, e nele `\\n` é a quebra de linha; um comentário começa com `#`",
    }
    lone_text_help(text) {
        en: "print it with `shoo {text}`; if it is a comment, start the line with `#`",
        pt: "mostre-o com `shoo {text}`; se for um comentário, comece a linha com `#`",
    }
    unquoted_text() {
        en: "these words are read as names, not as text",
        pt: "estas palavras são lidas como nomes, e não como texto",
    }

    needs_parentheses(name) {
        en: "the arguments of `{name}` go in parentheses",
        pt: "os argumentos de `{name}` vão entre parênteses",
    }
    trailing_comma() {
        en: "a value must follow this comma",
        pt: "falta um valor depois desta vírgula",
    }
    put_help(call) {
        en: "`put` prints without ending the line: `{call}`",
        pt: "`put` mostra sem terminar a linha: `{call}`",
    }
    sort_help(list) {
        en: "define a craft that gives the value to sort by, and write `order({list}, craft f)`",
        pt: "defina um craft que devolva o valor pelo qual ordenar e escreva `order({list}, craft f)`",
    }
    missing_subject() {
        en: "this comparison has nothing on its left",
        pt: "falta o lado esquerdo desta comparação",
    }

    list_in_braces() {
        en: "braces make a dict; a list takes brackets",
        pt: "`{{ }}` forma um dicionário; uma lista vai entre colchetes",
    }
    dict_in_brackets() {
        en: "brackets make a list; a dict takes braces",
        pt: "colchetes formam uma lista; um dicionário vai entre `{{ }}`",
    }
    entry_with_equals() {
        en: "in a dict, `:` stands between a key and its value",
        pt: "em um dicionário, o que separa a chave do valor é `:`",
    }
    two_indexes() {
        en: "each index takes its own brackets",
        pt: "cada índice vai em seus próprios colchetes",
    }
    step_help() {
        en: "`slice(xs, 1, 3)` takes no step; `flip(xs)` reverses a list",
        pt: "`slice(xs, 1, 3)` não tem passo; `flip(xs)` inverte uma lista",
    }

    thousands() {
        en: "in code, a point marks the decimals and never the thousands",
        pt: "no código, o ponto separa as casas decimais, nunca os milhares",
    }
    thousands_help(number, typed) {
        en: "write `{number}`; as text, `fromcomma(\"{typed}\")` reads it",
        pt: "escreva `{number}`; como texto, quem lê esse formato é `fromcomma(\"{typed}\")`",
    }
    raised_digits() {
        en: "a power is written with `**`, not with raised digits",
        pt: "uma potência é escrita com `**`, e não com algarismos sobrescritos",
    }
    missing_times() {
        en: "a multiplication needs its `*`",
        pt: "uma multiplicação precisa do `*`",
    }
    percent_sign() {
        en: "`%` gives a remainder, not a percentage",
        pt: "`%` dá o resto de uma divisão, e não uma porcentagem",
    }
    percent_help(number) {
        en: "{number}% of `x` is `x * {number} / 100`",
        pt: "{number}% de `x` é `x * {number} / 100`",
    }
}
