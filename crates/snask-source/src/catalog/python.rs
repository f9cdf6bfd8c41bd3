//! What can go wrong with a module: in Python, or on the way to it.

messages! {
    cannot_start(python, reason) {
        en: "this needs Python, but `{python}` cannot be started: {reason}",
        pt: "isto precisa do Python, mas não foi possível iniciar `{python}`: {reason}",
    }
    install_python() {
        en: "install Python 3.8 or later, or give the path of one in `SNASK_PYTHON`",
        pt: "instale o Python 3.8 ou mais recente, ou informe o caminho de um em `SNASK_PYTHON`",
    }
    stopped(how) {
        en: "Python stopped without answering: {how}",
        pt: "o Python parou sem responder: {how}",
    }
    exited(status) {
        en: "it exited with status {status}",
        pt: "ele terminou com o status {status}",
    }
    killed(signal) {
        en: "it was killed by signal {signal}",
        pt: "ele foi encerrado pelo sinal {signal}",
    }
    garbled() {
        en: "Python's answer makes no sense; a module may have written to a file that is not its own",
        pt: "a resposta do Python não faz sentido; algum módulo pode ter escrito em um arquivo que não é dele",
    }
    raised(exception) { en: "Python raised {exception}", pt: "o Python lançou {exception}" }
    raised_at(place) {
        en: "the exception came from {place}",
        pt: "a exceção veio de {place}",
    }
    library_cannot_cross(name) {
        en: "the Snask library `{name}` cannot be passed to Python",
        pt: "a biblioteca Snask `{name}` não pode ser passada para o Python",
    }
    library_member_by_value(library, member) {
        en: "`{member}` of the Snask library `{library}` cannot be reached through a value",
        pt: "não é possível acessar `{member}` da biblioteca Snask `{library}` por meio de um valor",
    }
    name_the_library(library, member) {
        en: "write the library's own name before the dot: `{library}.{member}`",
        pt: "escreva o nome da própria biblioteca antes do ponto: `{library}.{member}`",
    }
    the_object(text) { en: "the Python object {text}", pt: "o objeto Python {text}" }
    called_wrongly(craft, wanted, given) {
        en: "Python called `{craft}` with the wrong number of arguments: it takes {wanted}, and got {given}",
        pt: "o Python chamou `{craft}` com o número errado de argumentos: ele recebe {wanted}, e vieram {given}",
    }
    match_the_arguments() {
        en: "give the craft one parameter for each argument that Python passes, even if it does not use it",
        pt: "dê ao craft um parâmetro para cada argumento que o Python passa, mesmo que ele não o use",
    }
    too_many_turns(limit) {
        en: "Python and the program have called each other more than {limit} levels deep",
        pt: "o Python e o programa chamaram um ao outro por mais de {limit} níveis",
    }
    wrong_count(member, count) {
        en: "`{member}` does not take this number of arguments ({count})",
        pt: "`{member}` não aceita este número de argumentos ({count})",
    }
}
