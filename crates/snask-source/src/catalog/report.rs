//! The words that frame a diagnostic.

messages! {
    error() { en: "error", pt: "erro" }
    warning() { en: "warning", pt: "aviso" }
    in_craft(craft, place) {
        en: "in craft `{craft}`, called at {place}",
        pt: "na craft `{craft}`, chamada em {place}",
    }
}
