/* Packs n weather diaries with LZW, which gives a number to each phrase that it meets, and unpacks them again. */
#include <stdio.h>

#include "../../str_map.h"

enum { TABLE_SIZE = 4096, TEXT_SIZE = 365 * 80 };
static const char *const SKIES[] = {"Sunny", "Cloudy", "Light rain", "Heavy rain", "Fog", "Thunder"};
static const char *const TIMES[] = {"at dawn", "in the morning", "after lunch", "all day", "at night"};
static const char *const WINDS[] = {"north", "south", "east", "west"};

static int64_t seed = 1984;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static void write_diary(char *text) {
    for (int day = 1; day <= 365; day++) {
        int sky = rand_below(6), time = rand_below(5);
        text += sprintf(text, "Day %d: %s %s, %d degrees", day, SKIES[sky], TIMES[time], 12 + rand_below(25));
        if (rand_below(3) == 0) text += sprintf(text, ", wind from the %s", WINDS[rand_below(4)]);
        text = stpcpy(text, ".\n");
    }
}

static int compress(const char *text, int *codes) {
    StrMap table = {0};
    for (int code = 0; code < 128; code++) *str_entry(&table, (char[]){code, 0}) = code;
    char phrase[TABLE_SIZE];
    int length = 0, count = 0, code = 0;
    for (; *text; text++) {
        phrase[length++] = *text;
        phrase[length] = 0;
        const int64_t *found = str_find(&table, phrase);
        if (!found) {
            codes[count++] = code;
            size_t next = table.count;
            if (next < TABLE_SIZE) *str_entry(&table, phrase) = next;
            phrase[0] = *text;
            phrase[length = 1] = 0;
            found = str_find(&table, phrase);
        }
        code = *found;
    }
    codes[count++] = code;
    str_free(&table);
    return count;
}

static char *with_letter(const char *phrase, char letter) {
    char *longer = malloc(strlen(phrase) + 2), *end = stpcpy(longer, phrase);
    end[0] = letter;
    end[1] = 0;
    return longer;
}

static void expand(const int *codes, int count, char *text) {
    char *table[TABLE_SIZE];
    int size = 0;
    for (; size < 128; size++) table[size] = with_letter("", size);
    const char *previous = table[codes[0]];
    text = stpcpy(text, previous);
    for (int i = 1; i < count; i++) {
        /* A code may name the very phrase that this step adds. */
        char letter = codes[i] < size ? table[codes[i]][0] : previous[0];
        if (size < TABLE_SIZE) table[size++] = with_letter(previous, letter);
        previous = table[codes[i]];
        text = stpcpy(text, previous);
    }
    while (size) free(table[--size]);
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    static char diary[TEXT_SIZE], unpacked[TEXT_SIZE];
    static int codes[TEXT_SIZE];
    int before = 0, after = 0, intact = 0;
    for (int i = 0; i < n; i++) {
        write_diary(diary);
        int count = compress(diary, codes);
        before += strlen(diary);
        /* Each code takes twelve bits. */
        after += (count * 12 + 7) / 8;
        expand(codes, count, unpacked);
        if (strcmp(unpacked, diary) == 0) intact++;
    }
    printf("%d bytes became %d (%.1f%%); %d of %d came back intact\n", before, after, (double)after / before * 100, intact, n);
    return 0;
}
