/* Enciphers a text n times over, and each time packs its runs of letters and counts its palindromes. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LENGTH = 20000 };

static char *shift(const char *text, int64_t by) {
    char *result = malloc(strlen(text) + 1), *end = result;
    for (; *text; text++) *end++ = *text >= 'a' && *text <= 'z' ? (*text - 'a' + by) % 26 + 'a' : *text;
    *end = '\0';
    return result;
}

static char *append_number(char *end, int64_t number) {
    if (number >= 10) end = append_number(end, number / 10);
    *end = '0' + number % 10;
    return end + 1;
}

/* "aaab" becomes "3ab". */
static char *pack_runs(const char *text) {
    int64_t length = strlen(text);
    char *result = malloc(length + 1), *end = result;
    for (int64_t i = 0, count; i < length; i += count) {
        count = 1;
        while (i + count < length && text[i + count] == text[i]) count++;
        if (count > 1) end = append_number(end, count);
        *end++ = text[i];
    }
    *end = '\0';
    return result;
}

static bool is_palindrome(const char *word) {
    int64_t length = strlen(word);
    for (int64_t i = 0; i < length / 2; i++) {
        if (word[i] != word[length - 1 - i]) return false;
    }
    return true;
}

int main(void) {
    int64_t n, seed = 5, packed = 0, vowels = 0, palindromes = 0;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    char *text = calloc(LENGTH + 1, 1);
    for (int64_t i = 0; i < LENGTH; i++) {
        seed = seed * 48271 % 2147483647;
        text[i] = "aaaabeestz  "[seed % 12];
    }
    for (int64_t round = 0; round < n; round++) {
        char *shifted = shift(text, round % 25 + 1);
        free(text);
        text = shifted;
        char *runs = pack_runs(text);
        for (const char *letter = runs; *letter; letter++) {
            packed++;
            if (strchr("aeiou", *letter)) vowels++;
        }
        free(runs);
        char *words = strcpy(malloc(LENGTH + 1), text);
        for (char *word = strtok(words, " "); word; word = strtok(NULL, " ")) {
            if (is_palindrome(word)) palindromes++;
        }
        free(words);
    }
    printf("%" PRId64 " %" PRId64 " %" PRId64 "\n", packed, vowels, palindromes);
    free(text);
    return 0;
}
