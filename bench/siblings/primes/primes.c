/* Counts the primes up to a limit by trial division. */
#include <inttypes.h>
#include <stdio.h>

int main(void) {
    int64_t limit, count = 0;
    if (scanf("%" SCNd64, &limit) != 1) return 1;
    for (int64_t n = 2; n <= limit; n++) {
        int64_t prime = 1;
        for (int64_t d = 2; d * d <= n; d++) {
            if (n % d == 0) {
                prime = 0;
                d = n;
            }
        }
        count += prime;
    }
    printf("%" PRId64 "\n", count);
    return 0;
}
