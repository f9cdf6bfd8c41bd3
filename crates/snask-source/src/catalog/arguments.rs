//! Arguments that are more than a value: `craft f`, and `name = value`.

messages! {
    craft_is_no_value(name) {
        en: "`craft {name}` cannot stand here",
        pt: "`craft {name}` não pode ficar aqui",
    }
    where_crafts_go() {
        en: "a craft is not a value; it can only be the second argument of `order`, or an argument of a call into Python",
        pt: "um craft não é um valor; ele só pode ser o segundo argumento de `order` ou um argumento de uma chamada ao Python",
    }
    only_python_takes_names() {
        en: "only a call into Python can name an argument",
        pt: "só uma chamada ao Python pode dar nome a um argumento",
    }
    give_in_order() {
        en: "a craft or a built-in takes its arguments in order, with no names",
        pt: "um craft ou uma função embutida recebe os argumentos em ordem, sem nomes",
    }
    named_twice(name) {
        en: "the argument `{name}` is given twice",
        pt: "o argumento `{name}` é passado duas vezes",
    }
    remove_one() { en: "remove one of them", pt: "remova um deles" }
    unnamed_after_named() {
        en: "an argument with no name cannot follow a named one",
        pt: "um argumento sem nome não pode vir depois de um nomeado",
    }
    names_go_last() {
        en: "move it before the named arguments, or give it its name too",
        pt: "coloque-o antes dos argumentos nomeados, ou dê também o nome dele",
    }
    hand_it_over(name) {
        en: "to hand over the craft itself, write `craft {name}`",
        pt: "para passar o próprio craft, escreva `craft {name}`",
    }
}
