/* Finds the shortest roads from 50 towns to all of n, with a binary heap. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { FAR = 1000000000 };

typedef struct {
    int64_t distance, town;
} Pair;

typedef struct {
    Pair *items;
    int64_t length, capacity;
} Pairs;

static int64_t seed = 12345;

static int64_t random_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static void append(Pairs *pairs, Pair pair) {
    if (pairs->length == pairs->capacity) {
        pairs->capacity = pairs->capacity ? pairs->capacity * 2 : 4;
        pairs->items = realloc(pairs->items, pairs->capacity * sizeof pair);
    }
    pairs->items[pairs->length++] = pair;
}

static void push(Pairs *heap, Pair entry) {
    append(heap, entry);
    int64_t i = heap->length - 1;
    while (i > 0) {
        int64_t parent = (i - 1) / 2;
        if (heap->items[parent].distance <= entry.distance) break;
        heap->items[i] = heap->items[parent];
        i = parent;
    }
    heap->items[i] = entry;
}

static Pair pop(Pairs *heap) {
    Pair *items = heap->items;
    Pair nearest = items[0], last = items[--heap->length];
    int64_t i = 0;
    while (2 * i + 1 < heap->length) {
        int64_t child = 2 * i + 1;
        if (child + 1 < heap->length && items[child + 1].distance < items[child].distance) child++;
        if (last.distance <= items[child].distance) break;
        items[i] = items[child];
        i = child;
    }
    items[i] = last;
    return nearest;
}

static int64_t *distances_from(const Pairs *roads, int64_t n, int64_t start) {
    int64_t *distances = malloc(n * sizeof *distances);
    for (int64_t town = 0; town < n; town++) distances[town] = FAR;
    distances[start] = 0;
    Pairs heap = {0};
    push(&heap, (Pair){0, start});
    while (heap.length > 0) {
        Pair entry = pop(&heap);
        if (entry.distance > distances[entry.town]) continue;
        for (int64_t k = 0; k < roads[entry.town].length; k++) {
            Pair road = roads[entry.town].items[k];
            int64_t distance = entry.distance + road.distance;
            if (distance < distances[road.town]) {
                distances[road.town] = distance;
                push(&heap, (Pair){distance, road.town});
            }
        }
    }
    free(heap.items);
    return distances;
}

int main(void) {
    int64_t n, total = 0;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    Pairs *roads = calloc(n, sizeof *roads);
    for (int64_t town = 0; town < n; town++) {
        append(&roads[town], (Pair){100, (town + 1) % n});
        for (int k = 0; k < 4; k++) {
            int64_t other = random_below(n);
            append(&roads[town], (Pair){random_below(100) + 1, other});
        }
    }
    for (int64_t start = 0; start < 50; start++) {
        int64_t *distances = distances_from(roads, n, start);
        for (int64_t town = 0; town < n; town++) total += distances[town];
        free(distances);
    }
    printf("%" PRId64 "\n", total);
    for (int64_t town = 0; town < n; town++) free(roads[town].items);
    free(roads);
    return 0;
}
