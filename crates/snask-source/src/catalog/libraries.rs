//! What the checker says about libraries, modules and their members.

messages! {
    not_found(name) {
        en: "there is no library or module called `{name}`",
        pt: "não existe biblioteca nem módulo com o nome `{name}`",
    }
    looked(places) {
        en: "the places tried were {places}",
        pt: "os lugares tentados foram {places}",
    }
    looked_with_python(places) {
        en: "the places tried were {places} and Python's modules",
        pt: "os lugares tentados foram {places} e os módulos do Python",
    }
    looked_without_python(places) {
        en: "the places tried were {places}. Python could not be started: for one of its modules, install Python 3 or set `SNASK_PYTHON`",
        pt: "os lugares tentados foram {places}. Não foi possível iniciar o Python: para usar um módulo dele, instale o Python 3 ou defina `SNASK_PYTHON`",
    }
    perhaps_module(name, looked) {
        en: "did you mean `to use {name}`? If not, {looked}",
        pt: "você quis dizer `to use {name}`? Se não, {looked}",
    }
    not_in_use(name) {
        en: "the module `{name}` is not in use here",
        pt: "o módulo `{name}` não está em uso aqui",
    }
    use_it_first(name) {
        en: "`to use {name}` has not run yet, or `zap` has unset it; put it at the top of the file",
        pt: "o `to use {name}` ainda não foi executado, ou um `zap` o desfez; coloque-o no começo do arquivo",
    }
    no_member(library, name) {
        en: "the library `{library}` has no craft or variable called `{name}`",
        pt: "a biblioteca `{library}` não tem craft nem variável com o nome `{name}`",
    }
    look_in(path) {
        en: "its crafts and variables are those in `{path}`",
        pt: "os crafts e as variáveis dela são os que estão em `{path}`",
    }
    has_no_members(value, name) {
        en: "{value} has no `.{name}`",
        pt: "{value} não tem `.{name}`",
    }
    only_modules(name) {
        en: "only a module has members; the entry of a dict is `d[\"{name}\"]`",
        pt: "só um módulo tem membros; para ler uma entrada de um dicionário, use `d[\"{name}\"]`",
    }
}
