//! Compiling for another system, and what only some systems have to say.

messages! {
    target_word() { en: "TARGET", pt: "ALVO" }
    target(names) {
        en: "The system to compile for, if not this one: {names}",
        pt: "O sistema para o qual compilar, se não for este: {names}",
    }
    unknown_target(name) {
        en: "`{name}` is not a system that snaskc compiles for",
        pt: "`{name}` não é um sistema para o qual o snaskc compila",
    }
    choose_a_target(names) { en: "choose one of these: {names}", pt: "escolha um destes: {names}" }
    not_in_this_build(name) {
        en: "this build of snaskc cannot compile for `{name}`: it lacks the runtime for that system",
        pt: "esta versão do snaskc não compila para `{name}`: falta nela o runtime desse sistema",
    }
    where_to_find(name) {
        en: "the package for x86_64-linux compiles for every target, and the package for {name} for its own; from source, build with `--features {name}`",
        pt: "o pacote para x86_64-linux compila para todos os alvos, e o pacote para {name} compila para o seu; a partir do código-fonte, use `--features {name}`",
    }
    native_for_another(name) {
        en: "`--cpu native` means this machine's processor, but the target is `{name}`",
        pt: "`--cpu native` indica o processador desta máquina, mas o alvo é `{name}`",
    }
    press_enter() { en: "Press Enter to close this window.", pt: "Pressione Enter para fechar esta janela." }
    open_elsewhere() {
        en: "another program has it open; close it there",
        pt: "outro programa está com ele aberto; feche-o lá",
    }
    interpreting_instead(reason) {
        en: "note: this system refused to start the compiled program ({reason}), so `run` interprets it, which is slower",
        pt: "nota: este sistema se recusou a iniciar o programa compilado ({reason}); por isso o `run` o interpreta, o que é mais lento",
    }
    drop_native() { en: "leave `--cpu native` out", pt: "retire `--cpu native`" }
}
