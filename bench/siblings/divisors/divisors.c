/* Counts the abundant numbers up to a limit: those that are less than the sum of their divisors. */
#include <inttypes.h>
#include <stdio.h>

int main(void) {
    int64_t limit, abundant = 0;
    if (scanf("%" SCNd64, &limit) != 1) return 1;
    for (int64_t n = 2; n <= limit; n++) {
        int64_t total = 1;
        for (int64_t d = 2; d * d <= n; d++) {
            if (n % d == 0) {
                total += d;
                if (d * d < n) total += n / d;
            }
        }
        if (total > n) abundant++;
    }
    printf("%" PRId64 "\n", abundant);
    return 0;
}
