/* Finds the start, up to a limit, of the longest Collatz sequence. */
#include <inttypes.h>
#include <stdio.h>

int main(void) {
    int64_t limit, best = 1, longest = 0;
    if (scanf("%" SCNd64, &limit) != 1) return 1;
    for (int64_t start = 1; start <= limit; start++) {
        int64_t steps = 0;
        for (int64_t n = start; n != 1; steps++) {
            if (n % 2 == 0) {
                n = n / 2;
            } else {
                n = n * 3 + 1;
            }
        }
        if (steps > longest) {
            best = start;
            longest = steps;
        }
    }
    printf("%" PRId64 " %" PRId64 "\n", best, longest);
    return 0;
}
