/* Learns which words follow each pair of words in a book of n sentences, then writes as many of its own. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>

#include "../../str_map.h"

#define PICK(words) (words)[rand_below(sizeof(words) / sizeof *(words))]

static const char *const SUBJECTS[] = {"cat", "dog", "king", "queen", "sailor", "farmer", "child", "wolf", "baker", "ghost", "robot", "teacher"};
static const char *const VERBS[] = {"sees", "follows", "feeds", "paints", "calls", "fears", "helps", "finds", "greets", "hides"};
static const char *const ADJECTIVES[] = {"wise", "small", "brave", "tired", "clever", "green", "quiet", "hungry"};
static const char *const LINKS[] = {"and", "but", "while", "because"};
static const char *const ARTICLES[] = {"the", "a"};

static int64_t seed = 1234;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct { char *letters; size_t length, room; } Text;
typedef struct { const char **words; size_t count, room; } Followers;

/* `pairs` holds each pair's place in `followers`, plus one. */
typedef struct { StrMap pairs; Followers *followers; } Chain;

/* Adds the word and a space. */
static void add(Text *text, const char *word) {
    size_t length = strlen(word);
    if (text->length + length + 2 > text->room) text->letters = realloc(text->letters, text->room = text->room * 2 + 64);
    strcpy(stpcpy(text->letters + text->length, word), " ");
    text->length += length + 1;
}

static void add_noun_phrase(Text *book) {
    add(book, PICK(ARTICLES));
    if (rand_below(2) == 0) add(book, PICK(ADJECTIVES));
    add(book, PICK(SUBJECTS));
}

static char *write_book(int sentences) {
    Text book = {0};
    for (int i = 0; i < sentences; i++) {
        add_noun_phrase(&book);
        add(&book, PICK(VERBS));
        add_noun_phrase(&book);
        if (rand_below(2) == 0) {
            add(&book, PICK(LINKS));
            add_noun_phrase(&book);
            add(&book, PICK(VERBS));
        }
        add(&book, ".\n");
    }
    return book.letters;
}

static Followers *followers_of(Chain *chain, const char *first, const char *second) {
    char key[32];
    strcpy(stpcpy(stpcpy(key, first), " "), second);
    int64_t *place = str_entry(&chain->pairs, key);
    if (!*place) {
        *place = chain->pairs.count;
        chain->followers = realloc(chain->followers, *place * sizeof *chain->followers);
        chain->followers[*place - 1] = (Followers){0};
    }
    return &chain->followers[*place - 1];
}

static Chain learn(char *book) {
    Chain chain = {0};
    const char *first = ".", *second = ".";
    for (const char *word = strtok(book, " \n"); word; word = strtok(NULL, " \n")) {
        Followers *list = followers_of(&chain, first, second);
        if (list->count == list->room) list->words = realloc(list->words, (list->room = list->room * 2 + 4) * sizeof *list->words);
        list->words[list->count++] = word;
        first = strcmp(word, ".") == 0 ? "." : second;
        second = word;
    }
    return chain;
}

static void babble(Chain *chain, Text *sentence) {
    const char *first = ".", *second = ".";
    sentence->length = 0;
    while (true) {
        const Followers *list = followers_of(chain, first, second);
        const char *word = list->words[rand_below(list->count)];
        if (strcmp(word, ".") == 0) break;
        add(sentence, word);
        first = second;
        second = word;
    }
    sentence->letters[0] = toupper(sentence->letters[0]);
    sentence->letters[sentence->length - 1] = '.';
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    Chain chain = learn(write_book(n));
    Text sentence = {0};
    size_t letters = 0, longest = 0;
    for (int i = 0; i < n; i++) {
        babble(&chain, &sentence);
        letters += sentence.length;
        if (sentence.length > longest) longest = sentence.length;
        if (i < 5) puts(sentence.letters);
    }
    printf("%zu pairs, %zu letters, longest sentence %zu\n", chain.pairs.count, letters, longest);
    return 0;
}
