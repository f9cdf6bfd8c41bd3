/* Puts the spaces back into n hashtags, with as few words as possible, remembering the best split of each ending. */
#include <stdbool.h>
#include <stdio.h>

#include "../../str_map.h"

static const char *const SYLLABLES[] = {"a", "o", "e", "ba", "ca", "da", "de", "do", "la", "li",
                                        "ma", "me", "na", "no", "pa", "ra", "ri", "sa", "ta", "to"};
enum { LONGEST = 8, TAG = 8 * LONGEST };
static StrMap known;

static int64_t seed = 2007;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

/* A count of -1 means that the text cannot be made of known words. */
typedef struct { const char **words; int count; } Split;
typedef struct { StrMap places; Split splits[TAG]; } Memo;

static void invent_words(size_t count) {
    while (known.count < count) {
        char word[LONGEST + 1] = "";
        for (int i = 1 + rand_below(4); i > 0; i--) strcat(word, SYLLABLES[rand_below(20)]);
        size_t place = known.count;
        if (!str_find(&known, word)) *str_entry(&known, word) = place;
    }
}

static Split split(const char *text, Memo *memo) {
    if (!*text) return (Split){NULL, 0};
    const int64_t *remembered = str_find(&memo->places, text);
    if (remembered) return memo->splits[*remembered];
    Split best = {NULL, -1};
    for (int size = 1; size <= LONGEST && text[size - 1]; size++) {
        char word[LONGEST + 1] = "";
        memcpy(word, text, size);
        const int64_t *place = str_find(&known, word);
        if (!place) continue;
        Split rest = split(text + size, memo);
        if (rest.count >= 0 && (best.count < 0 || rest.count + 1 < best.count)) {
            free(best.words);
            best = (Split){malloc((rest.count + 1) * sizeof *best.words), rest.count + 1};
            best.words[0] = known.entries[*place].key;
            for (int i = 0; i < rest.count; i++) best.words[i + 1] = rest.words[i];
        }
    }
    size_t place = memo->places.count;
    *str_entry(&memo->places, text) = place;
    return memo->splits[place] = best;
}

static bool same_words(Split a, Split b) {
    if (a.count != b.count) return false;
    for (int i = 0; i < a.count; i++)
        if (strcmp(a.words[i], b.words[i]) != 0) return false;
    return true;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    invent_words(3000);
    int right = 0, different = 0, hopeless = 0;
    char example[4 * TAG] = "";
    for (int i = 0; i < n; i++) {
        const char *words[8];
        Split meant = {words, 3 + rand_below(6)};
        char tag[TAG + 1], *end = tag;
        for (int j = 0; j < meant.count; j++) end = stpcpy(end, words[j] = known.entries[rand_below(known.count)].key);
        if (rand_below(8) == 0) {
            char *slip = tag + rand_below(end - tag);
            memmove(slip, slip + 1, end - slip);
        }
        Memo memo = {0};
        Split found = split(tag, &memo);
        if (found.count < 0) {
            hopeless++;
        } else if (same_words(found, meant)) {
            right++;
        } else {
            different++;
            end = example + sprintf(example, "#%s is", tag);
            for (int j = 0; j < found.count; j++) end = stpcpy(stpcpy(end, " "), found.words[j]);
        }
        for (size_t j = 0; j < memo.places.count; j++) free(memo.splits[j].words);
        str_free(&memo.places);
    }
    printf("%d as meant, %d read another way, %d unreadable\n%s\n", right, different, hopeless, example);
    return 0;
}
