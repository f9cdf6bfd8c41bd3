//! What the REPL says for itself.

messages! {
    welcome(version) {
        en: "Snask (snaskc {version}). An empty line ends a block; `exit()` or Ctrl-D leaves.",
        pt: "Snask (snaskc {version}). Uma linha vazia encerra um bloco; para sair, use `exit()` ou Ctrl-D.",
    }
    interrupted() { en: "Interrupted.", pt: "Interrompido." }
}
