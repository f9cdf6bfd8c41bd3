//! Command's errors. The language fixes the Portuguese to the letter, missing accents included.

messages! {
    unknown_command() { en: "Unknown command.", pt: "Comando desconhecido." }
    malformed_operation() { en: "Malformed operation", pt: "Operação malformada" }
    unbalanced_parentheses() { en: "Unbalanced parentheses.", pt: "Parenteses não-balanceados." }
    malformed_set() { en: "Malformed set command.", pt: "Comando set com operação malformada." }
    digit_in_name() { en: "Number in a variable's name.", pt: "Numero em nome de variável." }
    conditional_without_operation() { en: "Conditional with no argument.", pt: "Condicional sem argumento." }
    loop_without_operation() { en: "Loop with no argument.", pt: "Loop sem argumento." }
    no_body() { en: "Command with no body", pt: "Comando sem corpo" }
    no_if() { en: "Conditional with no if.", pt: "Condicional sem if." }
    function_without_name() { en: "Function with no argument.", pt: "Funcao sem argumento." }
    duplicate_function() { en: "A function of that name exists.", pt: "Uma função com tal nome já existe." }
    nested_function() { en: "Function inside a function.", pt: "Funcao dentro de funcao." }
    too_many_arguments() { en: "Too many arguments.", pt: "Argumentos em demasia." }
    execute_without_name() { en: "Execute with no name.", pt: "Execute sem nome." }
    apply_arguments() {
        en: "Apply command with the wrong number of arguments.",
        pt: "Comando apply com quantia indevida de argumentos.",
    }
    unpaired_backtick() { en: "Wrong number of backticks.", pt: "Quantia indevida de indicadores." }
    show_without_text() { en: "Show command with no arguments.", pt: "Comando show sem argumentos." }
    get_without_variable() { en: "Get command with no variable.", pt: "Comando get sem variável." }
    get_run_together() {
        en: "Get command with its arguments run together.",
        pt: "Comando get com argumentos misturados.",
    }
    get_undeclared() {
        en: "Get command on an undeclared variable.",
        pt: "Comando get em variável não declarada.",
    }

    different_types() {
        en: "Operation forbidden on different types.",
        pt: "Operação proibida com tipos diferentes.",
    }
    misused_operator() { en: "Misused operator.", pt: "Operador mal-usado." }
    not_of_non_int() { en: "Negation of a non-integer", pt: "Negação de não-inteiro" }
    text_comparison_of_numbers() {
        en: "Text comparison on a numeric type",
        pt: "Comparador de texto com tipo numérico",
    }
    division_by_zero() { en: "Division by zero.", pt: "Divisão por zero." }
    modulo_by_zero() { en: "Modulo by zero.", pt: "Modulo com zero." }
    unknown_function() { en: "No such function.", pt: "Funcao inexistente." }
    result_outside_function() { en: "Result with no function.", pt: "Result sem função." }
    result_undeclared() { en: "Result of an undeclared variable", pt: "Result de variável não declarada" }
    apply_undeclared() { en: "Apply on an undeclared variable.", pt: "Apply em variavel não declarada." }
    apply_without_execute() {
        en: "The command before apply is not execute.",
        pt: "Comando antes de apply não é execute.",
    }
}
