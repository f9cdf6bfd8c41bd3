/* Breadth-first searches from n places in a cave whose open cells are keyed by "x,y". */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../str_map.h"

static int64_t seed = 42;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

/* A hash table that keeps its entries in the order of insertion. A slot holds an entry's index plus one. */
typedef struct { int64_t key; int64_t value; } IntEntry;
typedef struct { IntEntry *entries; uint32_t *slots; size_t count, size; } IntMap;

static uint32_t *int_slot(const IntMap *map, int64_t key) {
    uint64_t hash = (uint64_t)key * 11400714819323198485u >> 32;
    size_t i = hash & (map->size - 1);
    while (map->slots[i] && map->entries[map->slots[i] - 1].key != key) i = (i + 1) & (map->size - 1);
    return &map->slots[i];
}

static int64_t *int_find(const IntMap *map, int64_t key) {
    uint32_t at = map->size ? *int_slot(map, key) : 0;
    return at ? &map->entries[at - 1].value : NULL;
}

/* The value under a key, which starts as 0. */
static int64_t *int_entry(IntMap *map, int64_t key) {
    if (map->count * 2 >= map->size) {
        map->size = map->size ? map->size * 2 : 8;
        map->entries = realloc(map->entries, map->size / 2 * sizeof *map->entries);
        free(map->slots);
        map->slots = calloc(map->size, sizeof *map->slots);
        for (size_t i = 0; i < map->count; i++) *int_slot(map, map->entries[i].key) = i + 1;
    }
    uint32_t *slot = int_slot(map, key);
    if (!*slot) {
        map->entries[map->count] = (IntEntry){key, 0};
        *slot = ++map->count;
    }
    return &map->entries[*slot - 1].value;
}

typedef struct { int x, y; } Cell;
enum { SIZE = 150 };

static const char *key_of(char *buffer, int x, int y) {
    sprintf(buffer, "%d,%d", x, y);
    return buffer;
}

static StrMap explore(const StrMap *cave, int x, int y) {
    static const Cell moves[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    char key[32];
    StrMap distances = {0};
    *str_entry(&distances, key_of(key, x, y)) = 0;
    Cell *cells = malloc(SIZE * SIZE * sizeof *cells);
    size_t at = 0, count = 0;
    cells[count++] = (Cell){x, y};
    for (int64_t steps = 1; at < count; steps++) {
        for (size_t end = count; at < end; at++) {
            for (int i = 0; i < 4; i++) {
                Cell next = {cells[at].x + moves[i].x, cells[at].y + moves[i].y};
                key_of(key, next.x, next.y);
                if (str_find(cave, key) && !str_find(&distances, key)) {
                    *str_entry(&distances, key) = steps;
                    cells[count++] = next;
                }
            }
        }
    }
    free(cells);
    return distances;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    char key[32];
    StrMap cave = {0};
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++)
            if (rand_below(100) < 72) *str_entry(&cave, key_of(key, x, y)) = 1;
    IntMap counts = {0};
    for (int64_t search = 0; search < n; search++) {
        int x = rand_below(SIZE);
        StrMap distances = explore(&cave, x, rand_below(SIZE));
        for (size_t i = 0; i < distances.count; i++) ++*int_entry(&counts, distances.entries[i].value);
        str_free(&distances);
    }
    int64_t total = 0, commonest = 0;
    for (size_t i = 0; i < counts.count; i++) {
        total += counts.entries[i].key * counts.entries[i].value;
        if (counts.entries[i].value > *int_find(&counts, commonest)) commonest = counts.entries[i].key;
    }
    printf("%zu %zu %" PRId64 " %" PRId64 "\n", cave.count, counts.count, commonest, total);
    return 0;
}
