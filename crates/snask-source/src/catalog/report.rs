//! The words that frame a diagnostic.

messages! {
    error() { en: "error", pt: "erro" }
    warning() { en: "warning", pt: "aviso" }
    note() { en: "note", pt: "nota" }
    help() { en: "help", pt: "dica" }
    in_craft(craft, place) {
        en: "in craft `{craft}`, called at {place}",
        pt: "no craft `{craft}`, chamado em {place}",
    }
    call_repeats(times) {
        en: "… that call repeats {times} more times",
        pt: "… essa chamada se repete mais {times} vezes",
    }
    calls_repeat(count, times) {
        en: "… those {count} calls repeat {times} more times",
        pt: "… essas {count} chamadas se repetem mais {times} vezes",
    }
    calls_left_out(count) { en: "… {count} more calls", pt: "… mais {count} chamadas" }

    one_line(message, source, line) {
        en: "Error : {message} --> \"{source}\", line {line}",
        pt: "Erro : {message} --> \"{source}\", linha {line}",
    }
    one_line_unplaced(message) { en: "Error : {message}", pt: "Erro : {message}" }
    input_ended() { en: "End of input.", pt: "Fim da entrada." }
    recursion_too_deep() { en: "Recursion too deep.", pt: "Recursão profunda demais." }
}
