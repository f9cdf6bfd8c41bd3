/* Counts the ways to place n queens on an n by n board so that none attacks another. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t n, solutions;
static bool *column_taken, *rising_taken, *falling_taken;

static bool is_safe(int64_t row, int64_t column) {
    return !column_taken[column] && !rising_taken[row + column] && !falling_taken[row - column + n];
}

static void mark(int64_t row, int64_t column, bool taken) {
    column_taken[column] = taken;
    rising_taken[row + column] = taken;
    falling_taken[row - column + n] = taken;
}

static void place(int64_t row) {
    if (row == n) {
        solutions++;
        return;
    }
    for (int64_t column = 0; column < n; column++) {
        if (is_safe(row, column)) {
            mark(row, column, true);
            place(row + 1);
            mark(row, column, false);
        }
    }
}

int main(void) {
    if (scanf("%" SCNd64, &n) != 1) return 1;
    column_taken = calloc(n, sizeof(bool));
    rising_taken = calloc(2 * n, sizeof(bool));
    falling_taken = calloc(2 * n, sizeof(bool));
    place(0);
    printf("%" PRId64 "\n", solutions);
    return 0;
}
