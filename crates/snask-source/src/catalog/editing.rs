//! What the formatter and the language server say.

messages! {
    only_snask_is_formatted(path) {
        en: "`{path}` is not a Snask file",
        pt: "`{path}` não é um arquivo Snask",
    }
    only_snask_is_formatted_help() {
        en: "`snaskc fmt` formats `.snask` files, and any Snask given on standard input",
        pt: "`snaskc fmt` formata arquivos `.snask` e qualquer código Snask vindo da entrada padrão",
    }
    left_as_it_was() { en: "the file was left as it was", pt: "o arquivo ficou como estava" }

    error_in_library(path, message) { en: "in `{path}`: {message}", pt: "em `{path}`: {message}" }
    not_a_name(text) {
        en: "`{text}` cannot be a name: it is reserved, or is not one word",
        pt: "`{text}` não pode ser um nome: é uma palavra reservada ou não é uma única palavra",
    }
    not_yours_to_rename() {
        en: "only the program's own variables and crafts can be renamed",
        pt: "só as variáveis e os crafts do próprio programa podem ser renomeados",
    }
    rename_needs_syntax() {
        en: "fix the syntax errors first: a broken statement may use this name",
        pt: "corrija antes os erros de sintaxe: um comando com erro pode usar este nome",
    }
    rename_clashes(name) {
        en: "`{name}` is already in use, so this would change what the program means",
        pt: "`{name}` já está em uso, então isto mudaria o significado do programa",
    }
    bad_request(reason) {
        en: "the editor's message cannot be understood: {reason}",
        pt: "não foi possível entender a mensagem do editor: {reason}",
    }
    unknown_method(method) { en: "`{method}` is not supported", pt: "não há suporte para `{method}`" }
    not_running() {
        en: "requests are answered between `initialize` and `shutdown`",
        pt: "as requisições são atendidas entre `initialize` e `shutdown`",
    }
    server_bug() {
        en: "snaskc has a bug; its log says what to report",
        pt: "o snaskc tem um defeito; o log dele diz o que relatar",
    }

    change_to(line) { en: "Change to: {line}", pt: "Trocar por: {line}" }
    silence(code) {
        en: "Silence the warning {code} on this line",
        pt: "Silenciar o aviso {code} nesta linha",
    }
    allow_comment(code) { en: "# allow {code}", pt: "# permitir {code}" }
}
