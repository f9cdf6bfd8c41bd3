/* Plays n games of guessing a five-letter word from coloured clues, among n words. */
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct { char letters[6]; } Word;

static int64_t seed = 606;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static Word invent_word(void) {
    Word word = {""};
    for (int i = 0; i < 5; i++)
        word.letters[i] = i % 2 == 1 || rand_below(5) == 0 ? "aeiou"[rand_below(5)] : "bcdfglmnprstv"[rand_below(13)];
    return word;
}

static Word clue(const char *guess, const char *secret) {
    char spare[5];
    int count = 0;
    for (int i = 0; i < 5; i++)
        if (guess[i] != secret[i]) spare[count++] = secret[i];
    Word colours = {"GGGGG"};
    for (int i = 0; i < 5; i++) {
        if (guess[i] == secret[i]) continue;
        char *found = memchr(spare, guess[i], count);
        if (found) *found = spare[--count];
        colours.letters[i] = found ? 'Y' : '-';
    }
    return colours;
}

static int play(const Word *words, int count, Word secret, bool aloud) {
    Word remaining[count];
    const Word *possible = words;
    for (int tries = 1;; tries++) {
        Word guess = possible[rand_below(count)], colours = clue(guess.letters, secret.letters);
        if (aloud) {
            for (int i = 0; i < 5; i++) putchar(toupper(guess.letters[i]));
            printf(" %s\n", colours.letters);
        }
        if (strcmp(colours.letters, "GGGGG") == 0) return tries;
        int kept = 0;
        for (int i = 0; i < count; i++)
            if (strcmp(clue(guess.letters, possible[i].letters).letters, colours.letters) == 0) remaining[kept++] = possible[i];
        possible = remaining;
        count = kept;
    }
}

int main(void) {
    int n, games[7] = {0};
    if (scanf("%d", &n) != 1) return 1;
    Word *words = malloc(n * sizeof *words);
    for (int i = 0; i < n; i++) words[i] = invent_word();
    for (int game = 0; game < n; game++) {
        int tries = play(words, n, words[rand_below(n)], game == 0);
        games[tries < 7 ? tries - 1 : 6]++;
    }
    printf("won in 1 to 6 tries:");
    for (int i = 0; i < 6; i++) printf(" %d", games[i]);
    printf("; lost: %d\n", games[6]);
    return 0;
}
