/* Learns words from a text, then corrects n typed words by trying everything that is one edit away. */
#include <stdio.h>

#include "../../str_map.h"

#define LONGEST 16

typedef char Word[LONGEST];

static const char *const SYLLABLES[] = {"ba", "ca", "de", "fi", "go", "lu", "ma", "nho", "pe", "que", "ra", "ssi", "to", "vel", "xa", "zu"};

static int64_t seed = 31;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static void invent_word(char *word) {
    word[0] = 0;
    for (int i = 2 + rand_below(3); i > 0; i--) strcat(word, SYLLABLES[rand_below(16)]);
}

/* Writes the first `at` letters of the word, then the letter unless it is 0, then the rest. */
static void splice(char *out, const char *word, int at, char letter, const char *rest) {
    memcpy(out, word, at);
    if (letter) out[at++] = letter;
    strcpy(out + at, rest);
}

static void mistype(char *out, const char *word) {
    int at = rand_below(strlen(word));
    switch (rand_below(4)) {
    case 0: splice(out, word, at, 0, word + at + 1); break;
    case 1: splice(out, word, at, 'a' + rand_below(26), word + at + 1); break;
    case 2: splice(out, word, at, word[at], word + at); break;
    default: strcpy(out, word);
    }
}

static int edits(Word *found, const char *word) {
    int count = 0, length = strlen(word);
    for (int i = 0; i <= length; i++) {
        if (i < length) splice(found[count++], word, i, 0, word + i + 1);
        if (i + 1 < length) {
            char *swapped = strcpy(found[count++], word);
            swapped[i] = word[i + 1];
            swapped[i + 1] = word[i];
        }
        for (char letter = 'a'; letter <= 'z'; letter++) {
            splice(found[count++], word, i, letter, word + i);
            if (i < length) splice(found[count++], word, i, letter, word + i + 1);
        }
    }
    return count;
}

static void correct(char *best, const char *word, const StrMap *counts) {
    strcpy(best, word);
    if (str_find(counts, word)) return;
    Word candidates[54 * LONGEST];
    int64_t best_count = 0;
    for (int i = 0, total = edits(candidates, word); i < total; i++) {
        const int64_t *count = str_find(counts, candidates[i]);
        if (count && *count > best_count) {
            strcpy(best, candidates[i]);
            best_count = *count;
        }
    }
}

int main(void) {
    int n, right = 0;
    if (scanf("%d", &n) != 1) return 1;
    Word *text = malloc(n * sizeof *text);
    StrMap counts = {0};
    for (int i = 0; i < n; i++) {
        invent_word(text[i]);
        ++*str_entry(&counts, text[i]);
    }
    for (int i = 0; i < n; i++) {
        Word typed, guess;
        mistype(typed, text[i]);
        correct(guess, typed, &counts);
        right += strcmp(guess, text[i]) == 0;
        if (i < 8) printf("%s -> %s\n", typed, guess);
    }
    printf("%d of %d right, knowing %zu words\n", right, n, counts.count);
    return 0;
}
