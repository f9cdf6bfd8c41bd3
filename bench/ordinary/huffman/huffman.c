/* Packs each of n messages with a Huffman code of its own, unpacks it, and checks that nothing was lost. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ALPHABET 128
#define LONGEST_TEXT 4096
#define LONGEST_CODE 32

static const char *const WORDS[] = {"the", "quick", "brown", "fox", "jumps", "over", "a", "lazy", "dog", "and", "then", "sleeps,", "Until", "7", "o'clock."};

static int64_t seed = 1952;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct Node { char letter; int weight; struct Node *left, *right; } Node;
typedef char Code[LONGEST_CODE];

static Node *new_node(Node fields) {
    Node *node = malloc(sizeof *node);
    *node = fields;
    return node;
}

static void free_tree(Node *node) {
    if (!node) return;
    free_tree(node->left);
    free_tree(node->right);
    free(node);
}

static Node *take_lightest(Node **nodes, int *count) {
    int lightest = 0;
    for (int i = 0; i < *count; i++)
        if (nodes[i]->weight < nodes[lightest]->weight) lightest = i;
    Node *node = nodes[lightest];
    memmove(nodes + lightest, nodes + lightest + 1, (--*count - lightest) * sizeof *nodes);
    return node;
}

static Node *build_tree(const char *text) {
    Node *leaves[ALPHABET] = {NULL}, *nodes[ALPHABET];
    int count = 0;
    for (; *text; text++) {
        Node **leaf = &leaves[(int)*text];
        if (!*leaf) *leaf = nodes[count++] = new_node((Node){.letter = *text});
        (*leaf)->weight++;
    }
    while (count > 1) {
        Node *left = take_lightest(nodes, &count), *right = take_lightest(nodes, &count);
        nodes[count++] = new_node((Node){0, left->weight + right->weight, left, right});
    }
    return count ? nodes[0] : NULL;
}

static void collect_codes(const Node *node, char *prefix, int depth, Code *codes) {
    if (node->letter) {
        prefix[depth] = 0;
        strcpy(codes[(int)node->letter], prefix);
        return;
    }
    prefix[depth] = '0';
    collect_codes(node->left, prefix, depth + 1, codes);
    prefix[depth] = '1';
    collect_codes(node->right, prefix, depth + 1, codes);
}

static void encode(char *bits, const char *text, const Node *tree) {
    Code codes[ALPHABET], prefix;
    collect_codes(tree, prefix, 0, codes);
    for (; *text; text++) bits = stpcpy(bits, codes[(int)*text]);
}

static void decode(char *text, const char *bits, const Node *tree) {
    for (const Node *node = tree; *bits; bits++) {
        node = *bits == '0' ? node->left : node->right;
        if (node->letter) {
            *text++ = node->letter;
            node = tree;
        }
    }
    *text = 0;
}

int main(void) {
    static char text[LONGEST_TEXT], unpacked[LONGEST_TEXT], bits[LONGEST_TEXT * LONGEST_CODE];
    int n, intact = 0;
    if (scanf("%d", &n) != 1) return 1;
    size_t letters = 0, packed = 0;
    for (int message = 0; message < n; message++) {
        char *end = text;
        for (int i = 50 + rand_below(400); i > 0; i--) {
            end = stpcpy(end, WORDS[rand_below(15)]);
            if (i > 1) *end++ = ' ';
        }
        Node *tree = build_tree(text);
        encode(bits, text, tree);
        letters += end - text;
        packed += strlen(bits);
        decode(unpacked, bits, tree);
        intact += strcmp(unpacked, text) == 0;
        if (message == 0) printf("%.60s\n", bits);
        free_tree(tree);
    }
    printf("%zu letters in %zu bits, %d messages intact\n", letters, packed, intact);
    return 0;
}
