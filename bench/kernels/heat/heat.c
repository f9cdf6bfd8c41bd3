/* Lets heat spread for 25 * n steps from one hot edge of an n by n plate. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static double **new_plate(int64_t n) {
    double **plate = malloc(n * sizeof *plate);
    for (int64_t row = 0; row < n; row++) plate[row] = calloc(n, sizeof **plate);
    for (int64_t j = 0; j < n; j++) plate[0][j] = 100.0;
    return plate;
}

static void spread(double **old, double **new, int64_t n) {
    for (int64_t i = 1; i < n - 1; i++) {
        for (int64_t j = 1; j < n - 1; j++) {
            double around = old[i - 1][j] + old[i + 1][j] + old[i][j - 1] + old[i][j + 1];
            new[i][j] = old[i][j] + 0.2 * (around - 4 * old[i][j]);
        }
    }
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    double **plate = new_plate(n), **spare = new_plate(n), total = 0.0;
    for (int64_t step = 0; step < 25 * n; step++) {
        spread(plate, spare, n);
        double **old = plate;
        plate = spare;
        spare = old;
    }
    for (int64_t i = 0; i < n; i++) {
        for (int64_t j = 0; j < n; j++) total += plate[i][j];
    }
    printf("%.6f\n", total / (n * n));
    return 0;
}
