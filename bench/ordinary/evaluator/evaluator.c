/* A tree-walking interpreter runs a small program that sums greatest common divisors up to n. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../str_map.h"

typedef enum { NUM, VAR, BINARY, ASSIGN, IF, WHILE, PRINT } Kind;

/* Statements are chained by `next`. */
typedef struct Node {
    Kind kind;
    char op;
    int64_t number;
    const char *name;
    struct Node *left, *right, *value, *body, *otherwise, *next;
} Node;

static Node *new_node(Node fields) {
    Node *node = malloc(sizeof *node);
    *node = fields;
    return node;
}

static Node *num(int64_t value) { return new_node((Node){NUM, .number = value}); }
static Node *var(const char *name) { return new_node((Node){VAR, .name = name}); }
static Node *binary(char op, Node *left, Node *right) { return new_node((Node){BINARY, op, .left = left, .right = right}); }
static Node *assign(const char *name, Node *value) { return new_node((Node){ASSIGN, .name = name, .value = value}); }

static Node *chain(Node **statements) {
    for (Node **at = statements; *at; at++) at[0]->next = at[1];
    return statements[0];
}

static int64_t evaluate(const Node *node, StrMap *env) {
    if (node->kind == NUM) return node->number;
    if (node->kind == VAR) return *str_find(env, node->name);
    int64_t left = evaluate(node->left, env), right = evaluate(node->right, env);
    switch (node->op) {
    case '+': return left + right;
    case '*': return left * right;
    case '%': return left % right;
    case '<': return left < right;
    default: return left == right;
    }
}

static void execute(const Node *node, StrMap *env) {
    for (; node; node = node->next) {
        if (node->kind == ASSIGN) {
            int64_t value = evaluate(node->value, env);
            *str_entry(env, node->name) = value;
        } else if (node->kind == IF) {
            execute(evaluate(node->value, env) ? node->body : node->otherwise, env);
        } else if (node->kind == WHILE) {
            while (evaluate(node->value, env)) execute(node->body, env);
        } else {
            printf("%s %" PRId64 "\n", node->name, evaluate(node->value, env));
        }
    }
}

static Node *build(int64_t n) {
    Node *step[] = {assign("rest", binary('%', var("a"), var("b"))), assign("a", var("b")), assign("b", var("rest")), NULL};
    Node *count = assign("coprime", binary('+', var("coprime"), num(1)));
    Node *add = assign("total", binary('+', var("total"), var("a")));
    Node *body[] = {
        assign("a", binary('+', binary('*', var("i"), num(7919)), num(13))),
        assign("b", binary('+', binary('%', var("i"), num(1000)), num(1))),
        new_node((Node){WHILE, .value = binary('<', num(0), var("b")), .body = chain(step)}),
        new_node((Node){IF, .value = binary('=', var("a"), num(1)), .body = count}),
        new_node((Node){IF, .value = binary('<', var("a"), num(2)), .otherwise = add}),
        assign("i", binary('+', var("i"), num(1))),
        NULL,
    };
    Node *program[] = {
        assign("i", num(0)), assign("total", num(0)), assign("coprime", num(0)),
        new_node((Node){WHILE, .value = binary('<', var("i"), num(n)), .body = chain(body)}),
        new_node((Node){PRINT, .name = "total", .value = var("total")}),
        new_node((Node){PRINT, .name = "coprime", .value = var("coprime")}),
        NULL,
    };
    return chain(program);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    StrMap env = {0};
    execute(build(n), &env);
    str_free(&env);
    return 0;
}
