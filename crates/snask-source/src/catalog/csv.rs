//! What can go wrong with CSV.

messages! {
    bad_separator(separator) {
        en: "{separator} cannot be a CSV separator: it must be one character, and not a quote or a line end",
        pt: "{separator} não serve como separador de CSV: ele deve ser um só caractere, que não seja aspas nem quebra de linha",
    }
    usual_separators() {
        en: "the usual ones are \";\", \",\" and \"\\t\"",
        pt: "os mais comuns são \";\", \",\" e \"\\t\"",
    }
    unclosed_quote(line) {
        en: "invalid CSV at line {line}: a field opens a quote and never closes it",
        pt: "CSV inválido na linha {line}: um campo abre aspas e nunca as fecha",
    }
    text_after_quote(line, separator) {
        en: "invalid CSV at line {line}: `{separator}` or the end of the line must follow a closing quote",
        pt: "CSV inválido na linha {line}: depois de fechar aspas deve vir `{separator}` ou o fim da linha",
    }
    how_to_quote() {
        en: "a field that starts with a quote ends with one, and each quote inside it is doubled: \"a \"\"b\"\" c\"",
        pt: "um campo que começa com aspas termina com aspas, e as de dentro são dobradas: \"a \"\"b\"\" c\"",
    }
    not_a_row(value) {
        en: "each row for `csvdump` must be a list, but one is {value}",
        pt: "cada linha para `csvdump` deve ser uma lista, mas uma delas é {value}",
    }
    what_rows_are() {
        en: "give a list of lists, such as `[[\"name\", \"age\"], [\"Ana\", 15]]`; `treasures(d)` makes a row of a dict",
        pt: "passe uma lista de listas, como `[[\"nome\", \"idade\"], [\"Ana\", 15]]`; `treasures(d)` transforma um dicionário em linha",
    }
}
