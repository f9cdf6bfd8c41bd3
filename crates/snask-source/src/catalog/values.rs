//! What a running program says about values: their types, their limits and their order.

messages! {
    verbatim(text) { en: "{text}", pt: "{text}" }
    and(first, second) { en: "{first} and {second}", pt: "{first} e {second}" }
    or(first, second) { en: "{first} or {second}", pt: "{first} ou {second}" }
    or_else(first, second) { en: "{first}, or {second}", pt: "{first}, ou {second}" }
    comma(first, second) { en: "{first}, {second}", pt: "{first}, {second}" }
    in_parentheses(text) { en: "({text})", pt: "({text})" }
    any_number_of(kind) { en: "{kind}…", pt: "{kind}…" }
    nothing() { en: "nothing", pt: "nada" }
    any_value() { en: "any value", pt: "qualquer valor" }
    the_none() { en: "`none`", pt: "`none`" }
    text_kind() { en: "str", pt: "texto" }
    list_kind() { en: "list", pt: "lista" }
    dict_kind() { en: "dict", pt: "dicionário" }
    module_kind() { en: "module", pt: "módulo" }
    the_masculine(kind, value) { en: "the {kind} {value}", pt: "o {kind} {value}" }
    the_feminine(kind, value) { en: "the {kind} {value}", pt: "a {kind} {value}" }

    cannot_take(operation, operands) {
        en: "`{operation}` cannot take {operands}",
        pt: "`{operation}` não aceita {operands}",
    }
    operation_takes(operation, forms) {
        en: "`{operation}` takes {forms}",
        pt: "`{operation}` aceita {forms}",
    }
    not_a_key(value) {
        en: "{value} cannot be a key of a dict",
        pt: "{value} não pode ser chave de um dicionário",
    }
    what_keys_are() {
        en: "a key is a str, a number, a bool or `none`; `tostr` makes a str of any value",
        pt: "uma chave é um texto, um número, um bool ou `none`; `tostr` transforma qualquer valor em texto",
    }
    no_order(first, second) {
        en: "there is no order between {first} and {second}",
        pt: "não existe ordem entre {first} e {second}",
    }
    what_has_order() {
        en: "compare two numbers, two strs or two lists; `toint` and `tofloat` make a number of a str",
        pt: "compare dois números, dois textos ou duas listas; `toint` e `tofloat` transformam um texto em número",
    }

    int_too_large_for_float() {
        en: "this int is too large to become a float",
        pt: "este int é grande demais para virar um float",
    }
    float_range() {
        en: "a float goes up to about 1.8e+308; ints have no such limit, and `intdiv` divides them",
        pt: "um float vai até cerca de 1.8e+308; os ints não têm esse limite, e `intdiv` os divide",
    }
    no_int_for(float) { en: "{float} cannot become an int", pt: "{float} não pode virar um int" }
    only_finite_floats() {
        en: "only a finite float can; check the calculation that gave this one",
        pt: "só um float finito pode; confira a conta que deu este resultado",
    }

    nested_too_deep(limit) {
        en: "this value has more than {limit} levels of lists and dicts inside each other",
        pt: "este valor tem mais de {limit} níveis de listas e dicionários, uns dentro dos outros",
    }
    check_nesting() {
        en: "check whether a collection holds itself, or go through the levels with a loop",
        pt: "veja se uma coleção contém a si mesma, ou percorra os níveis com um laço",
    }
    out_of_memory() {
        en: "there is not enough memory for this value",
        pt: "não há memória suficiente para este valor",
    }
    too_long() {
        en: "this value would have too many elements",
        pt: "este valor teria elementos demais",
    }
    int_too_large() {
        en: "this int would have more than 2^32 bits, which is over a billion digits",
        pt: "este int teria mais de 2^32 bits, o que passa de um bilhão de algarismos",
    }
    check_growth() {
        en: "look for a number that is larger than you meant, or a loop that never stops growing a value",
        pt: "procure um número maior do que você queria, ou um laço que nunca para de aumentar um valor",
    }
    blocks_leaked(count) {
        en: "memory check failed: {count} blocks were never freed",
        pt: "a verificação de memória falhou: {count} blocos nunca foram liberados",
    }

    cannot_write_output(reason) {
        en: "cannot write the program's output: {reason}",
        pt: "não foi possível escrever a saída do programa: {reason}",
    }
    check_output() {
        en: "check where the output is sent, and that the disk is not full",
        pt: "confira para onde a saída é enviada e se o disco não está cheio",
    }
}
