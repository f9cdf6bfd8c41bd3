//! Warnings about programs that are valid, but hardly what their author meant.

messages! {
    write(spelling) { en: "write `{spelling}`", pt: "escreva `{spelling}`" }

    // Templates
    name_in_text(typed) {
        en: "`{typed}` stays in the text as it is typed: only `{{}}` takes a value",
        pt: "`{typed}` fica no texto do jeito que foi digitado: só `{{}}` recebe um valor",
    }
    foreign_placeholder(typed) {
        en: "`{typed}` is not a placeholder: in Snask, a value goes where `{{}}` is",
        pt: "`{typed}` não é um marcador: em Snask, o valor entra no lugar de `{{}}`",
    }
    values_follow(spelling) {
        en: "put the values after the text: `{spelling}`",
        pt: "ponha os valores depois do texto: `{spelling}`",
    }
    missing_value(placeholders, values) {
        en: "this template has more placeholders ({placeholders}) than values ({values})",
        pt: "este modelo tem mais marcadores ({placeholders}) do que valores ({values})",
    }
    missing_value_help() {
        en: "give one value for each `{{}}`, after a comma; one that is left over stays in the text",
        pt: "passe um valor para cada `{{}}`, depois de uma vírgula; o que sobra fica no texto",
    }
    comma_separates(first, second) {
        en: "this comma separates two values, `{first}` and `{second}`",
        pt: "esta vírgula separa dois valores, `{first}` e `{second}`",
    }
    comma_separates_help(number) {
        en: "for one number write `{number}`; for two values, put a space after the comma",
        pt: "para um número só, escreva `{number}`; para dois valores, ponha um espaço depois da vírgula",
    }

    // Text that was read
    text_is_joined(value) {
        en: "`{value}` is text, so `+` joins instead of adding",
        pt: "`{value}` é um texto, então `+` junta em vez de somar",
    }
    text_is_repeated(value) {
        en: "`{value}` is text, so `*` repeats it instead of multiplying",
        pt: "`{value}` é um texto, então `*` o repete em vez de multiplicar",
    }
    text_is_never_equal(value) {
        en: "`{value}` is text, which is never equal to a number",
        pt: "`{value}` é um texto, que nunca é igual a um número",
    }
    text_is_alphabetical(value) {
        en: "`{value}` is text, so it is compared letter by letter: \"10\" comes before \"9\"",
        pt: "`{value}` é um texto, então é comparado letra por letra: \"10\" vem antes de \"9\"",
    }
    text_is_no_number(value) {
        en: "`{value}` is text, but a number is needed here",
        pt: "`{value}` é um texto, mas aqui é preciso um número",
    }
    read_here() {
        en: "this reads text, even if digits are typed",
        pt: "isto lê um texto, mesmo que sejam digitados algarismos",
    }
    grab_a_number(name) {
        en: "read it with `grabnum {name}`, or with `grabnum {name}: float` if it may have decimals",
        pt: "leia com `grabnum {name}`, ou com `grabnum {name}: float` se puder ter casas decimais",
    }
    convert_the_answer(question) {
        en: "write `toint({question})` or `tofloat({question})`, or read it with `grabnum`",
        pt: "escreva `toint({question})` ou `tofloat({question})`, ou leia com `grabnum`",
    }

    // Arithmetic and assignment
    only_last_is_divided(term) {
        en: "`/` comes before `+`, so only `{term}` is divided",
        pt: "`/` é feito antes de `+`, então só `{term}` é dividido",
    }
    joined_not_added() {
        en: "after a text, each `+` joins, so these numbers are not added",
        pt: "depois de um texto, cada `+` junta, então estes números não são somados",
    }
    lost_swap(first, second) {
        en: "`{first}` already has the value of `{second}`, so nothing is swapped",
        pt: "`{first}` já tem o valor de `{second}`, então nada é trocado",
    }
    lost_swap_help(statements) {
        en: "keep the old value first: `{statements}`",
        pt: "guarde antes o valor antigo: `{statements}`",
    }

    // Conditions
    lone_value(value) {
        en: "`{value}` is compared with nothing: each side of `and` and `or` is a condition of its own",
        pt: "`{value}` não é comparado com nada: cada lado de `and` e `or` é uma condição à parte",
    }
    repeat_the_comparison(spelling) {
        en: "repeat the comparison: `{spelling}`",
        pt: "repita a comparação: `{spelling}`",
    }
    hidden_branch() {
        en: "this branch never runs: an earlier condition already takes all of its values",
        pt: "este ramo nunca é executado: uma condição anterior já fica com todos os valores dele",
    }
    tested_first() { en: "this is tested first", pt: "isto é testado antes" }
    hidden_branch_help() {
        en: "only the first true branch runs, so put the narrowest condition first",
        pt: "só o primeiro ramo verdadeiro é executado, então ponha antes a condição mais restrita",
    }
    never_gives(source, value) {
        en: "`{source}` never gives `{value}`",
        pt: "`{source}` nunca dá `{value}`",
    }
    it_gives(value) { en: "compare with `{value}`", pt: "compare com `{value}`" }
    it_gives_one_of(values) { en: "it gives {values}", pt: "o resultado é {values}" }
    it_gives_less(divisor) {
        en: "a remainder is 0 or more, and less than {divisor}",
        pt: "o resto vai de 0 até menos que {divisor}",
    }
    a_number() { en: "a number", pt: "um número" }
    never_equal(value, kind, other) {
        en: "`{value}` is {kind}, so it is never equal to `{other}`",
        pt: "`{value}` é {kind}, então nunca é igual a `{other}`",
    }
    same_type_help() {
        en: "compare values of the same type; `toint` and `tostr` convert one",
        pt: "compare valores do mesmo tipo; `toint` e `tostr` fazem a conversão",
    }
    always_true(subject) {
        en: "this is true whatever `{subject}` is",
        pt: "isto é verdadeiro seja qual for o valor de `{subject}`",
    }
    always_false(subject) {
        en: "this is false whatever `{subject}` is",
        pt: "isto é falso seja qual for o valor de `{subject}`",
    }
    other_joiner(meant, typed) {
        en: "join the comparisons with `{meant}`, not `{typed}`",
        pt: "junte as comparações com `{meant}`, e não com `{typed}`",
    }

    // Loops
    endless_loop() {
        en: "nothing in this loop changes its condition, so once it starts it never ends",
        pt: "nada neste laço altera a condição dele, então, se começar, ele nunca termina",
    }
    endless_loop_help(name) {
        en: "change `{name}` inside the loop, with `set {name} = …`, or leave with `breaky`",
        pt: "altere `{name}` dentro do laço, com `set {name} = …`, ou saia com `breaky`",
    }
    wrong_way(name) {
        en: "this takes `{name}` away from its limit, so once the loop starts it never ends",
        pt: "isto afasta `{name}` do limite, então, se o laço começar, ele nunca termina",
    }
    skips_the_update() {
        en: "this `skipit` comes before anything changes, so the same round repeats for ever",
        pt: "este `skipit` vem antes de qualquer mudança, então a mesma volta se repete para sempre",
    }
    skips_the_update_help() {
        en: "change the loop's variable before the `skipit`, or count with `for`",
        pt: "altere a variável do laço antes do `skipit` ou conte com `for`",
    }
    empty_range(from, to) {
        en: "`range` counts up, so from {from} to {to} it gives nothing",
        pt: "`range` conta para cima, então de {from} até {to} ele não dá nada",
    }
    empty_range_help(call) {
        en: "to count down, give it a step: `{call}`",
        pt: "para contar para baixo, informe o passo: `{call}`",
    }
    single_round() {
        en: "this ends the craft in the first round, so the loop never sees a second element",
        pt: "isto encerra o craft na primeira volta, então o laço nunca chega ao segundo elemento",
    }
    single_round_help() {
        en: "move this `back` out of the loop, lined up with the `for`",
        pt: "tire este `back` do laço e alinhe-o com o `for`",
    }
    reset_in_loop(name) {
        en: "`{name}` starts again in every round, so only the last round counts",
        pt: "`{name}` recomeça a cada volta, então só a última volta conta",
    }
    reset_in_loop_help() {
        en: "move this line to before the loop",
        pt: "mova esta linha para antes do laço",
    }
    loop_variable_set(name) {
        en: "this changes only `{name}`, which `for` replaces in the next round",
        pt: "isto altera só `{name}`, que o `for` substitui na próxima volta",
    }
    set_by_position(list, index) {
        en: "to change the list, write `for {index} in range(lenof({list})):` and `set {list}[{index}] = …`",
        pt: "para alterar a lista, escreva `for {index} in range(lenof({list})):` e `set {list}[{index}] = …`",
    }
    set_by_key(dict, key) {
        en: "to change an entry, write `set {dict}[{key}] = …`",
        pt: "para alterar uma entrada, escreva `set {dict}[{key}] = …`",
    }
    count_with_spin() {
        en: "to choose the next value yourself, use `spin`; to leave the loop, `breaky`",
        pt: "para escolher você mesmo o próximo valor, use `spin`; para sair do laço, `breaky`",
    }
    removal_in_loop(collection) {
        en: "this removes from `{collection}` while `for` goes through it, so the loop skips elements or fails",
        pt: "isto remove de `{collection}` enquanto o `for` ainda percorre essa coleção, então o laço pula elementos ou falha",
    }
    go_through_a_copy(name, collection) {
        en: "go through a copy: `for {name} in clone({collection})`",
        pt: "percorra uma cópia: `for {name} in clone({collection})`",
    }

    // Crafts and calls
    never_called(name) {
        en: "nothing calls `{name}`, so it never runs",
        pt: "nada chama `{name}`, então ele nunca é executado",
    }
    call_it(call) {
        en: "a craft runs only when it is called: write `{call}` after it, with no indentation",
        pt: "um craft só é executado quando é chamado: escreva `{call}` depois dele, sem indentação",
    }
    craft_gives_nothing(name) {
        en: "`{name}` never gives a value back, so this is `none`",
        pt: "`{name}` nunca devolve um valor, então isto é `none`",
    }
    craft_gives_nothing_help(name) {
        en: "give the result with `back …` inside `{name}`; `shoo` only prints it",
        pt: "devolva o resultado com `back …` dentro de `{name}`; `shoo` apenas o mostra",
    }
    works_in_place(name) {
        en: "`{name}` changes the list itself, and gives `none`",
        pt: "`{name}` altera a própria lista e devolve `none`",
    }
    call_it_alone(call, list) {
        en: "write `{call}` as a statement of its own, and then use `{list}`",
        pt: "escreva `{call}` como um comando à parte e depois use `{list}`",
    }
    unused_result(name) {
        en: "`{name}` changes nothing: it gives a new value, which is lost here",
        pt: "`{name}` não altera nada: devolve um valor novo, que aqui se perde",
    }
    keep_the_result(statement) {
        en: "keep the result: `{statement}`",
        pt: "guarde o resultado: `{statement}`",
    }
    use_the_result(call) {
        en: "keep it with `make result = {call}`, print it with `shoo {call}`, or give it with `back {call}`",
        pt: "guarde-o com `make resultado = {call}`, mostre-o com `shoo {call}` ou devolva-o com `back {call}`",
    }
    hidden_global(name) {
        en: "this declares a new `{name}` inside the craft, so the global one stays as it was",
        pt: "isto declara uma nova variável `{name}` dentro do craft, então a global continua como estava",
    }
    hidden_global_help(name) {
        en: "to change the global one, write `set {name} = …`",
        pt: "para alterar a global, escreva `set {name} = …`",
    }

    // Collections
    shared_element() {
        en: "this puts one and the same collection in several places, so a change to one shows in all",
        pt: "isto põe a mesma coleção em várias posições, então o que muda em uma aparece em todas",
    }
    make_each_anew(list, element) {
        en: "make each one anew in a loop: `for i in range(n): packadd {list}, {element}`",
        pt: "crie cada uma de novo em um laço: `for i in range(n): packadd {list}, {element}`",
    }
    add_a_copy(name) {
        en: "use a copy, `clone({name})`, or declare `{name}` again each time",
        pt: "use uma cópia, `clone({name})`, ou declare `{name}` de novo a cada vez",
    }
    no_such_member(value, member) {
        en: "`{value}` has no `.{member}`: only a module has members",
        pt: "`{value}` não tem `.{member}`: só um módulo tem membros",
    }
    misspelt_member(module, member) {
        en: "`{module}` has no `{member}`: capitals matter",
        pt: "`{module}` não tem `{member}`: maiúsculas e minúsculas fazem diferença",
    }
    read_with_brackets(spelling) {
        en: "the entry of a dict is read with brackets: `{spelling}`",
        pt: "a entrada de um dicionário é lida com colchetes: `{spelling}`",
    }
    unquoted_key(name) {
        en: "this looks for the value of the variable `{name}`, not for the key `\"{name}\"`",
        pt: "isto procura o valor da variável `{name}`, e não a chave `\"{name}\"`",
    }
    quote_the_key(name) {
        en: "a key is text, so it needs quotes: `\"{name}\"`",
        pt: "a chave é um texto, então precisa de aspas: `\"{name}\"`",
    }
    quote_the_text(text) {
        en: "text needs quotes: `\"{text}\"`",
        pt: "um texto precisa de aspas: `\"{text}\"`",
    }
}
