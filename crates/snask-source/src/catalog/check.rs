//! What the checker says about names, constants, calls, places and types.

messages! {
    a_value() { en: "a value", pt: "um valor" }
    an_int() { en: "an int", pt: "um int" }
    a_masculine(kind) { en: "a {kind}", pt: "um {kind}" }
    a_feminine(kind) { en: "a {kind}", pt: "uma {kind}" }

    // Names
    unknown_variable(name) {
        en: "there is no variable called `{name}`",
        pt: "não existe uma variável chamada `{name}`",
    }
    unknown_craft(name) {
        en: "there is no craft called `{name}`",
        pt: "não existe um craft chamado `{name}`",
    }
    unknown_type(name) {
        en: "there is no type called `{name}`",
        pt: "não existe um tipo chamado `{name}`",
    }
    foreign_word(word) { en: "Snask has no `{word}`", pt: "Snask não tem `{word}`" }
    did_you_mean(name) { en: "did you mean `{name}`?", pt: "você quis dizer `{name}`?" }
    snask_spells(spelling) {
        en: "in Snask, write `{spelling}`",
        pt: "em Snask, escreva `{spelling}`",
    }
    make_for_set(name) {
        en: "`set` changes a variable that exists; declare a new one with `make {name} = …`",
        pt: "`set` altera uma variável que já existe; declare uma nova com `make {name} = …`",
    }
    declare_or_quote(name) {
        en: "declare it with `make {name} = …`, or write `\"{name}\"` if you meant text",
        pt: "declare-a com `make {name} = …`, ou escreva `\"{name}\"` se a ideia era um texto",
    }
    declare_or_call(name) {
        en: "declare it with `make {name} = …`, or write `{name}(…)` to call the built-in",
        pt: "declare-a com `make {name} = …`, ou escreva `{name}(…)` para chamar a função embutida",
    }
    define_craft(name) {
        en: "define it with `craft {name}(…)`, or add the `to use` of the library that has it",
        pt: "defina-o com `craft {name}(…)`, ou acrescente o `to use` da biblioteca onde ele está",
    }
    declared_here() { en: "declared here", pt: "declarada aqui" }
    declared_later(name) {
        en: "in a craft, `{name}` exists only after its declaration",
        pt: "dentro de um craft, `{name}` só existe depois da declaração",
    }
    local_elsewhere(name, craft) {
        en: "`{name}` exists only inside the craft `{craft}`; hand its value out with `back`",
        pt: "`{name}` só existe dentro do craft `{craft}`; devolva o valor com `back`",
    }
    add_use(module) {
        en: "add `to use {module}` at the top of the file",
        pt: "acrescente `to use {module}` no começo do arquivo",
    }
    is_a_member(module, name) {
        en: "write `{module}.{name}(…)`, with `to use {module}` at the top of the file",
        pt: "escreva `{module}.{name}(…)`, com `to use {module}` no começo do arquivo",
    }
    is_a_variable(name) {
        en: "`{name}` is a variable, and cannot be called; `shoo {name}` prints it, and `{name}[i]` is an element",
        pt: "`{name}` é uma variável e não pode ser chamada; `shoo {name}` mostra o valor, e `{name}[i]` é um elemento",
    }
    is_a_craft(name) {
        en: "`{name}` is a craft; a variable of that name needs its own `make {name} = …`",
        pt: "`{name}` é um craft; uma variável com esse nome precisa do seu próprio `make {name} = …`",
    }
    types_are(types) { en: "a type is {types}", pt: "um tipo é {types}" }

    // Constants
    is_constant(name) {
        en: "`{name}` is a constant, so it cannot be given another value",
        pt: "`{name}` é uma constante, então não pode receber outro valor",
    }
    kept_twice(name) {
        en: "the constant `{name}` is declared twice in one block",
        pt: "a constante `{name}` é declarada duas vezes no mesmo bloco",
    }
    kept_here() { en: "`keep` makes it a constant here", pt: "o `keep` a torna constante aqui" }
    use_make() {
        en: "use another name, or `make` in place of `keep` if the value must change",
        pt: "use outro nome, ou `make` no lugar de `keep` se o valor precisa mudar",
    }
    is_module(name) {
        en: "`{name}` is a module, so it cannot be given another value",
        pt: "`{name}` é um módulo, então não pode receber outro valor",
    }
    hide_module(name) {
        en: "`make {name} = …` declares a variable of the same name",
        pt: "`make {name} = …` declara uma variável com o mesmo nome",
    }

    // Crafts and calls
    duplicate_craft(name) {
        en: "this file already has a craft called `{name}`",
        pt: "este arquivo já tem um craft chamado `{name}`",
    }
    duplicate_parameter(name) {
        en: "this craft already has a parameter called `{name}`",
        pt: "este craft já tem um parâmetro chamado `{name}`",
    }
    first_is_here() { en: "the first is here", pt: "o primeiro está aqui" }
    rename_one() { en: "give one of them another name", pt: "dê outro nome a um deles" }
    wrong_count(name, wanted, given) {
        en: "`{name}` takes {wanted}, but this call has {given}",
        pt: "`{name}` recebe {wanted}, mas esta chamada tem {given}",
    }
    no_arguments() { en: "no arguments", pt: "0 argumentos" }
    one_argument() { en: "1 argument", pt: "1 argumento" }
    arguments(count) { en: "{count} arguments", pt: "{count} argumentos" }
    at_least(count) { en: "at least {count}", pt: "pelo menos {count}" }
    between(least, most) { en: "{least} to {most}", pt: "de {least} a {most}" }
    call_it_like(example) { en: "call it as `{example}`", pt: "chame-o como `{example}`" }
    defined_here() { en: "defined here", pt: "definido aqui" }

    // Places
    back_outside() { en: "`back` is outside any craft", pt: "`back` está fora de um craft" }
    breaky_outside() {
        en: "`breaky` is outside any loop or craft",
        pt: "`breaky` está fora de um laço ou craft",
    }
    end_with_exit() {
        en: "check the indentation and each `done` above; to end the program, call `exit()`",
        pt: "confira a indentação e cada `done` acima; para encerrar o programa, chame `exit()`",
    }
    skipit_outside() { en: "`skipit` is outside any loop", pt: "`skipit` está fora de um laço" }
    what_skipit_does() {
        en: "it starts the next round of a `spin`, `loopy` or `for`; to leave a craft, use `back`",
        pt: "ele começa a próxima volta de um `spin`, `loopy` ou `for`; para sair de um craft, use `back`",
    }
    craft_inside() {
        en: "a craft cannot be defined inside a block",
        pt: "um craft não pode ser definido dentro de um bloco",
    }
    move_craft_out() {
        en: "move it to the top level, or close the block above it; a craft can be called from anywhere",
        pt: "mova-o para fora, ou feche o bloco acima dele; um craft pode ser chamado de qualquer lugar",
    }
    use_inside() {
        en: "`to use` cannot stand inside a block",
        pt: "`to use` não pode ficar dentro de um bloco",
    }
    move_use_up() { en: "move it to the top of the file", pt: "mova-o para o começo do arquivo" }

    // Declared types
    variable_misfit(name, wanted, found) {
        en: "`{name}` must hold {wanted}, but this is {found}",
        pt: "`{name}` deve guardar {wanted}, mas isto é {found}",
    }
    parameter_misfit(name, wanted, found) {
        en: "the parameter `{name}` takes {wanted}, but this call gives it {found}",
        pt: "o parâmetro `{name}` recebe {wanted}, mas esta chamada passa {found}",
    }
    result_misfit(name, wanted, found) {
        en: "`{name}` must give back {wanted}, but it gives {found}",
        pt: "`{name}` deve devolver {wanted}, mas devolve {found}",
    }
    returns_nothing(name, wanted) {
        en: "`{name}` must give back {wanted}, but this leaves it with no value",
        pt: "`{name}` deve devolver {wanted}, mas aqui ele termina sem valor",
    }
    give_a_result(wanted) {
        en: "write `back` followed by {wanted}",
        pt: "escreva `back` e, depois dele, {wanted}",
    }
    declared_as(ty) { en: "the type `{ty}` is declared here", pt: "o tipo `{ty}` é declarado aqui" }
    float_to_int() {
        en: "`toint` drops the fraction and `smooth` rounds; `/` always gives a float, and `intdiv` an int",
        pt: "`toint` descarta a parte decimal e `smooth` arredonda; `/` sempre dá um float, e `intdiv`, um int",
    }
    convert_with(builtin, ty) {
        en: "convert it with `{builtin}(…)`, or declare the type as `{ty}`",
        pt: "converta com `{builtin}(…)`, ou declare o tipo como `{ty}`",
    }
    declare_as(ty) {
        en: "change the value, or declare the type as `{ty}` or `any`",
        pt: "mude o valor, ou declare o tipo como `{ty}` ou `any`",
    }
    end_with_back() {
        en: "make every path through the craft end in `back` with a value; only `any` and `void` take `none`",
        pt: "faça todo caminho do craft terminar em `back` com um valor; só `any` e `void` aceitam `none`",
    }
    allow_none() {
        en: "only `any` and `void` take `none`, which is also the result of a call that gives nothing back",
        pt: "só `any` e `void` aceitam `none`, que também é o resultado de uma chamada que não devolve nada",
    }
    needs_collection(word, wanted, found) {
        en: "`{word}` declares {wanted}, but this is {found}",
        pt: "`{word}` declara {wanted}, mas isto é {found}",
    }
    which_declarer() {
        en: "`pack` is for a list `[…]`, `box` for a dict `{{…}}`, and `make` for any value",
        pt: "`pack` é para uma lista `[…]`, `box` para um dicionário `{{…}}`, e `make` para qualquer valor",
    }
    cannot_read(word, ty) {
        en: "`{word}` cannot read a value of type `{ty}`",
        pt: "`{word}` não lê um valor do tipo `{ty}`",
    }
    can_read(word, types) { en: "`{word}` reads {types}", pt: "`{word}` lê {types}" }
    cannot_convert(ty) {
        en: "a variable cannot be converted to `{ty}`",
        pt: "uma variável não pode ser convertida para `{ty}`",
    }
    can_convert(types) { en: "`convert` makes {types}", pt: "`convert` converte para {types}" }

    // Operations
    str_is_fixed() { en: "a str cannot be changed", pt: "um texto não pode ser alterado" }
    build_a_new_str() {
        en: "build a new one, as in `slice(s, 0, i) + \"x\" + slice(s, i + 1)`",
        pt: "monte um novo, como em `slice(s, 0, i) + \"x\" + slice(s, i + 1)`",
    }
    bad_index(collection, index) {
        en: "the index of {collection} must be an int, but this is {index}",
        pt: "o índice de {collection} deve ser um int, mas isto é {index}",
    }
    positions_are_ints() {
        en: "positions count from 0; to look a value up by a key, use a dict",
        pt: "as posições começam em 0; para buscar um valor por uma chave, use um dicionário",
    }
    has_no_elements(value) { en: "{value} has no elements", pt: "{value} não tem elementos" }
    what_has_elements() {
        en: "only a list, a str or a dict has elements",
        pt: "só uma lista, um texto ou um dicionário tem elementos",
    }
    cannot_loop(value) {
        en: "`for` cannot go through {value}",
        pt: "`for` não consegue percorrer {value}",
    }
    count_with_range() {
        en: "to count, write `for i in range(n)`",
        pt: "para contar, escreva `for i in range(n)`",
    }
    add_with_packadd() {
        en: "`+` joins two lists, as in `xs + [x]`; `packadd xs, x` adds one element",
        pt: "`+` junta duas listas, como em `xs + [x]`; `packadd xs, x` acrescenta um elemento",
    }
    fill_with_format() {
        en: "to fill a template, write `format(\"{{}}\", x)`; `toint` makes a number of a str",
        pt: "para preencher um modelo, escreva `format(\"{{}}\", x)`; `toint` transforma um texto em número",
    }
    put_with_boxput() {
        en: "a dict takes its entries with `boxput d, key, value`",
        pt: "um dicionário recebe entradas com `boxput d, chave, valor`",
    }
    str_to_number() {
        en: "`toint` and `tofloat` make a number of a str",
        pt: "`toint` e `tofloat` transformam um texto em número",
    }

    // Warnings
    unreachable_code() { en: "this statement can never run", pt: "este comando nunca é executado" }
    never_gets_past() {
        en: "the program never goes on from here",
        pt: "o programa nunca segue adiante a partir daqui",
    }
    move_or_remove() {
        en: "check which block it belongs to, or remove it",
        pt: "confira a que bloco ele pertence, ou apague-o",
    }
    unused_variable(name) {
        en: "the variable `{name}` is never used",
        pt: "a variável `{name}` nunca é usada",
    }
    remove_or_mark(name) {
        en: "remove it, or call it `_{name}` if that is on purpose",
        pt: "apague-a, ou chame-a de `_{name}` se for de propósito",
    }
    set_the_global(name) {
        en: "in a craft, this declares a new variable; to change the global one, write `set {name} = …`",
        pt: "dentro de um craft, isto declara uma variável nova; para alterar a global, escreva `set {name} = …`",
    }
}
