//! What the REPL says for itself.

messages! {
    welcome(version) {
        en: "Snask (snaskc {version}). An empty line ends a block, `help` lists what there is, and `exit()` or Ctrl-D leaves.",
        pt: "Snask (snaskc {version}). Uma linha vazia encerra um bloco, e `ajuda` mostra o que existe; para sair, use `exit()` ou Ctrl-D.",
    }
    interrupted() { en: "Interrupted.", pt: "Interrompido." }
    how_to_ask() {
        en: "`help NAME` says what one of these does, and Tab completes a name:",
        pt: "`ajuda NOME` diz o que faz cada um destes, e Tab completa um nome:",
    }
    no_help(name) {
        en: "`{name}` is no statement, built-in or craft. `help` lists them.",
        pt: "`{name}` não é um comando, uma função embutida nem um craft. `ajuda` mostra quais existem.",
    }
    spelt_otherwise(name, spelling) {
        en: "Snask has no `{name}`: write `{spelling}`.",
        pt: "Snask não tem `{name}`: escreva `{spelling}`.",
    }
}
