//! What the `random` module refuses.

messages! {
    empty_range(low, high) {
        en: "there is no int from {low} up to {high}",
        pt: "não existe nenhum int de {low} até {high}",
    }
    smaller_bound_first() {
        en: "give `random.randint` the smaller bound first",
        pt: "passe primeiro o limite menor para `random.randint`",
    }
    nothing_to_choose(value) {
        en: "there is nothing to choose from in {value}",
        pt: "não há o que escolher em {value}",
    }
    check_length() {
        en: "check first that its `lenof` is over 0",
        pt: "confira antes se o seu `lenof` é maior que 0",
    }
}
