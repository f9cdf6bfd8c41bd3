//! What the parser says about `try` and `catch`.

messages! {
    lone_try() { en: "this `try` has no `catch`", pt: "falta o `catch` deste `try`" }
    lone_try_help() {
        en: "right after its block, write `catch e:` and what to do if it fails",
        pt: "logo depois do bloco dele, escreva `catch e:` e o que fazer se ele falhar",
    }
    stray_catch() {
        en: "this `catch` has no `try` to continue",
        pt: "este `catch` não tem um `try` para continuar",
    }
    stray_catch_help() {
        en: "`catch` comes right after the block of a `try`, with no statement between",
        pt: "`catch` vem logo depois do bloco de um `try`, sem nenhum comando no meio",
    }
    second_catch_help() {
        en: "one `catch e:` takes every error; tell them apart with `when e[\"code\"] is \"bad-value\":`",
        pt: "um único `catch e:` recebe todos os erros; para distingui-los, use `when e[\"code\"] is \"bad-value\":`",
    }
    catch_inside_try_help() {
        en: "the block of the `try` is still open: end it, and line `catch` up with its `try`",
        pt: "o bloco do `try` ainda está aberto: encerre-o e alinhe o `catch` com o `try`",
    }
    catch_takes_a_name() {
        en: "`catch` takes only a name, with no type and no parentheses",
        pt: "`catch` leva apenas um nome, sem tipo e sem parênteses",
    }
    semicolon_help() {
        en: "put `;` before `catch`, or start a new line with it",
        pt: "ponha `;` antes do `catch` ou comece uma nova linha com ele",
    }
    finally_help() {
        en: "put these statements after the `catch` block, where they run either way",
        pt: "ponha estes comandos depois do bloco do `catch`, onde eles são executados com ou sem erro",
    }
    raise_help() {
        en: "raise an error with `fail(\"what went wrong\")`, or pass one on with `fail(e)`",
        pt: "gere um erro com `fail(\"o que deu errado\")` ou repasse um com `fail(e)`",
    }
}
