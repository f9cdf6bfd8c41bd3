//! What can go wrong with sorting by a craft.

messages! {
    cannot_give_keys(craft, count) {
        en: "`order` calls `{craft}` with 1 argument, but it takes {count}",
        pt: "`order` chama `{craft}` com 1 argumento, mas ele recebe {count}",
    }
    bad_order(list, descending) {
        en: "`order` cannot take {list}, a craft and {descending}",
        pt: "`order` não aceita {list}, um craft e {descending}",
    }
    how_to_order() {
        en: "write `order(list, craft f)`, or `order(list, craft f, true)` to put the greatest first",
        pt: "escreva `order(lista, craft f)`, ou `order(lista, craft f, true)` para pôr o maior primeiro",
    }
    what_gives_keys() {
        en: "the craft gets one element, and gives what to sort it by: `craft size(word): back lenof(word)`",
        pt: "o craft recebe um elemento e devolve o valor pelo qual ordená-lo: `craft tamanho(palavra): back lenof(palavra)`",
    }
    list_resized(before, after) {
        en: "the list's length went from {before} to {after} while `order` was sorting it",
        pt: "o tamanho da lista passou de {before} para {after} enquanto `order` a ordenava",
    }
    only_give_the_key() {
        en: "the craft should only give an element's key, and leave the list as it is",
        pt: "o craft deve apenas devolver a chave de um elemento, sem alterar a lista",
    }
}
