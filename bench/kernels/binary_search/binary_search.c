/* Looks up n numbers in a sorted list by halving it. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t position_of(const int64_t *values, int64_t count, int64_t wanted) {
    int64_t low = 0, high = count - 1;
    while (low <= high) {
        int64_t middle = (low + high) / 2;
        if (values[middle] == wanted) {
            return middle;
        } else if (values[middle] < wanted) {
            low = middle + 1;
        } else {
            high = middle - 1;
        }
    }
    return -1;
}

int main(void) {
    int64_t n, count = 50000;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *values = malloc(count * sizeof *values);
    for (int64_t i = 0; i < count; i++) values[i] = i * 3 + i % 2;
    int64_t seed = 7, found = 0, checksum = 0;
    for (int64_t i = 0; i < n; i++) {
        seed = (seed * 69069 + 1) % 4294967296;
        int64_t position = position_of(values, count, seed % 150001);
        if (position != -1) {
            found++;
            checksum += position;
        }
    }
    printf("%" PRId64 " %" PRId64 "\n", found, checksum);
    free(values);
    return 0;
}
