//! What is wrong with a JSON text, and what JSON cannot hold.

messages! {
    invalid(line, column, fault) {
        en: "invalid JSON at line {line}, column {column}: {fault}",
        pt: "JSON inválido na linha {line}, coluna {column}: {fault}",
    }
    text_there(text) { en: "the text there is: {text}", pt: "o texto nesse ponto é: {text}" }
    text_is_empty() {
        en: "the text is empty; check where it came from",
        pt: "o texto está vazio; confira de onde ele veio",
    }
    expected(wanted, found) {
        en: "expected {wanted}, but found `{found}`",
        pt: "esperava {wanted}, mas encontrou `{found}`",
    }
    ends_early(wanted) {
        en: "expected {wanted}, but the text ends",
        pt: "esperava {wanted}, mas o texto terminou",
    }
    a_value() { en: "a value", pt: "um valor" }
    a_key() { en: "a key in double quotes", pt: "uma chave entre aspas duplas" }
    a_colon() { en: "`:`", pt: "`:`" }
    a_comma_or(closing) { en: "`,` or `{closing}`", pt: "`,` ou `{closing}`" }
    a_digit() { en: "a digit", pt: "um algarismo" }
    a_hex_digit() { en: "a hexadecimal digit", pt: "um algarismo hexadecimal" }
    an_escape() {
        en: "one of `\" \\ / b f n r t u` after the backslash",
        pt: "um destes depois da barra invertida: `\" \\ / b f n r t u`",
    }
    the_end() { en: "the end of the text", pt: "o fim do texto" }
    trailing_comma(closing) {
        en: "a comma cannot come just before `{closing}`",
        pt: "não pode haver vírgula logo antes de `{closing}`",
    }
    leading_zero() {
        en: "a number cannot start with an extra 0",
        pt: "um número não pode começar com um 0 a mais",
    }
    unclosed_string() { en: "this string is never closed", pt: "este texto nunca é fechado" }
    raw_control(escape) {
        en: "a line break or control character in a string must be escaped, as `{escape}`",
        pt: "em um texto, uma quebra de linha ou um caractere de controle precisa de escape, como `{escape}`",
    }
    lone_surrogate() {
        en: "this escape is half of a surrogate pair, which is no character alone",
        pt: "este escape é metade de um par substituto, que sozinha não é um caractere",
    }
    too_deep(limit) {
        en: "more than {limit} levels of arrays and objects are nested",
        pt: "há mais de {limit} níveis de arrays e objetos aninhados",
    }

    cannot_hold(value) { en: "JSON cannot hold {value}", pt: "o JSON não comporta {value}" }
    what_it_holds() {
        en: "it holds `none`, bools, finite numbers, strs, lists and dicts; `tostr` makes a str of any value",
        pt: "ele comporta `none`, bools, números finitos, textos, listas e dicionários; `tostr` transforma qualquer valor em texto",
    }
    circular() {
        en: "JSON cannot hold a list or dict that is inside itself",
        pt: "o JSON não comporta uma lista ou um dicionário que contém a si mesmo",
    }
}
