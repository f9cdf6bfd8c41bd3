//! What `snaskc explain` says around the explanations, which are in `docs/errors*.md`.

messages! {
    about() {
        en: "Explain an error code, with a wrong and a right program",
        pt: "Explica um código de erro, com um programa errado e um certo",
    }
    code_word() { en: "CODE", pt: "CÓDIGO" }
    code() {
        en: "The word in an error's square brackets (default: list them all)",
        pt: "A palavra que aparece entre colchetes no erro (padrão: lista todas)",
    }
    unknown_code(code) {
        en: "`{code}` is not the code of an error or a warning",
        pt: "`{code}` não é o código de um erro nem de um aviso",
    }
    list_them() {
        en: "`snaskc explain` lists the codes",
        pt: "`snaskc explain` lista os códigos",
    }
    pick_one() {
        en: "`snaskc explain CODE` says more about one of them.",
        pt: "`snaskc explain CÓDIGO` traz os detalhes de um deles.",
    }
    how_to_silence(code) {
        en: "If the code is meant as it stands, end its line with the comment `# allow {code}`.",
        pt: "Se o código está assim de propósito, termine a linha com o comentário `# permitir {code}`.",
    }
}
