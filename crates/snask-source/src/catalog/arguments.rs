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
    hand_it_over(name) {
        en: "to hand over the craft itself, write `craft {name}`",
        pt: "para passar o próprio craft, escreva `craft {name}`",
    }
}
