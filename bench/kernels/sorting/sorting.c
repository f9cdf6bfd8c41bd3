/* Sorts n numbers twice: by merging into new lists, and in place by quicksort. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t *merge_sort(const int64_t *values, int64_t count) {
    int64_t *result = malloc(count * sizeof *result);
    if (count <= 1) {
        if (count == 1) result[0] = values[0];
        return result;
    }
    int64_t half = count / 2, rest = count - half;
    int64_t *left = merge_sort(values, half), *right = merge_sort(values + half, rest);
    int64_t i = 0, j = 0, k = 0;
    while (i < half && j < rest) {
        if (left[i] <= right[j]) {
            result[k++] = left[i++];
        } else {
            result[k++] = right[j++];
        }
    }
    while (i < half) result[k++] = left[i++];
    while (j < rest) result[k++] = right[j++];
    free(left);
    free(right);
    return result;
}

static void exchange(int64_t *values, int64_t i, int64_t j) {
    int64_t kept = values[i];
    values[i] = values[j];
    values[j] = kept;
}

static void quicksort(int64_t *values, int64_t low, int64_t high) {
    if (low >= high) return;
    int64_t pivot = values[high], boundary = low;
    for (int64_t i = low; i < high; i++) {
        if (values[i] < pivot) exchange(values, i, boundary++);
    }
    exchange(values, boundary, high);
    quicksort(values, low, boundary - 1);
    quicksort(values, boundary + 1, high);
}

static int64_t checksum(const int64_t *values, int64_t count) {
    int64_t total = 0;
    for (int64_t i = 0; i < count; i++) total = (total * 31 + values[i]) % 1000000007;
    return total;
}

int main(void) {
    int64_t n, seed = 1;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t *numbers = malloc(n * sizeof *numbers);
    for (int64_t i = 0; i < n; i++) {
        seed = seed * 16807 % 2147483647;
        numbers[i] = seed % 1000000;
    }
    int64_t *merged = merge_sort(numbers, n);
    printf("%" PRId64 "\n", checksum(merged, n));
    free(merged);
    quicksort(numbers, 0, n - 1);
    printf("%" PRId64 "\n", checksum(numbers, n));
    free(numbers);
    return 0;
}
