/* The C twins' table from strings to ints. It keeps its entries in the order of insertion, and a copy of each key. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef struct { char *key; int64_t value; } StrEntry;

/* A slot holds an entry's index plus one. */
typedef struct { StrEntry *entries; uint32_t *slots; size_t count, size; } StrMap;

static inline uint32_t *str_slot(const StrMap *map, const char *key) {
    uint64_t hash = 14695981039346656037u;
    for (const char *p = key; *p; p++) hash = (hash ^ (unsigned char)*p) * 1099511628211u;
    size_t i = hash & (map->size - 1);
    while (map->slots[i] && strcmp(map->entries[map->slots[i] - 1].key, key) != 0) i = (i + 1) & (map->size - 1);
    return &map->slots[i];
}

/* The value under a key, or NULL. */
static inline int64_t *str_find(const StrMap *map, const char *key) {
    uint32_t slot = map->size ? *str_slot(map, key) : 0;
    return slot ? &map->entries[slot - 1].value : NULL;
}

/* The value under a key, which starts as 0. */
static inline int64_t *str_entry(StrMap *map, const char *key) {
    if (map->count * 2 >= map->size) {
        map->size = map->size ? map->size * 2 : 8;
        map->entries = realloc(map->entries, map->size / 2 * sizeof *map->entries);
        free(map->slots);
        map->slots = calloc(map->size, sizeof *map->slots);
        for (size_t i = 0; i < map->count; i++) *str_slot(map, map->entries[i].key) = i + 1;
    }
    uint32_t *slot = str_slot(map, key);
    if (!*slot) {
        map->entries[map->count] = (StrEntry){strdup(key), 0};
        *slot = ++map->count;
    }
    return &map->entries[*slot - 1].value;
}

static inline void str_free(StrMap *map) {
    for (size_t i = 0; i < map->count; i++) free(map->entries[i].key);
    free(map->entries);
    free(map->slots);
}
