/* Counts the pairs among n numbers that add up to a target, with a table of the numbers seen so far. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { TARGET = 1300000 };

/* An entry with a count of 0 is free. */
typedef struct {
    int64_t key, count;
} Entry;

/* Open addressing with linear probing; the capacity is a power of two. */
typedef struct {
    Entry *entries;
    int64_t capacity, size;
} Table;

static Entry *find_slot(const Table *table, int64_t key) {
    int64_t mask = table->capacity - 1, i = ((uint64_t)key * 0x9E3779B97F4A7C15u >> 32) & mask;
    while (table->entries[i].count && table->entries[i].key != key) i = (i + 1) & mask;
    return &table->entries[i];
}

static void grow(Table *table) {
    Table larger = {calloc(table->capacity * 2, sizeof(Entry)), table->capacity * 2, table->size};
    for (int64_t i = 0; i < table->capacity; i++) {
        if (table->entries[i].count) *find_slot(&larger, table->entries[i].key) = table->entries[i];
    }
    free(table->entries);
    *table = larger;
}

static void increment(Table *table, int64_t key) {
    Entry *entry = find_slot(table, key);
    entry->key = key;
    if (entry->count++ == 0 && ++table->size * 2 > table->capacity) grow(table);
}

int main(void) {
    int64_t n, pairs = 0, seed = 3, most = 0;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    Table seen = {calloc(16, sizeof(Entry)), 16, 0};
    for (int64_t i = 0; i < n; i++) {
        seed = seed * 48271 % 2147483647;
        int64_t number = seed % 100000 * 13;
        pairs += find_slot(&seen, TARGET - number)->count;
        increment(&seen, number);
    }
    for (int64_t i = 0; i < seen.capacity; i++) {
        if (seen.entries[i].count > most) most = seen.entries[i].count;
    }
    printf("%" PRId64 " %" PRId64 " %" PRId64 "\n", pairs, seen.size, most);
    free(seen.entries);
    return 0;
}
