/* Packs the most valuable load from n items, and counts the ways to make up its weight exactly. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t max(int64_t a, int64_t b) { return a > b ? a : b; }

static int64_t best_value(const int64_t *weights, const int64_t *values, int64_t n, int64_t capacity) {
    int64_t *best = calloc(capacity + 1, sizeof *best);
    for (int64_t item = 0; item < n; item++) {
        for (int64_t room = capacity; room >= weights[item]; room--) {
            best[room] = max(best[room], best[room - weights[item]] + values[item]);
        }
    }
    int64_t result = best[capacity];
    free(best);
    return result;
}

static int64_t count_ways(const int64_t *weights, int64_t n, int64_t capacity) {
    int64_t *ways = calloc(capacity + 1, sizeof *ways);
    ways[0] = 1;
    for (int64_t item = 0; item < n; item++) {
        int64_t weight = weights[item];
        for (int64_t room = weight; room <= capacity; room++) {
            ways[room] = (ways[room] + ways[room - weight]) % 1000000007;
        }
    }
    int64_t result = ways[capacity];
    free(ways);
    return result;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *weights = malloc(n * sizeof *weights), *values = malloc(n * sizeof *values);
    for (int64_t i = 0; i < n; i++) {
        weights[i] = 10 + i * i * 7 % 191;
        values[i] = 1 + i * 7919 % 1009;
    }
    printf("%" PRId64 "\n", best_value(weights, values, n, n * 15));
    printf("%" PRId64 "\n", count_ways(weights, n, n * 15));
    free(weights);
    free(values);
    return 0;
}
