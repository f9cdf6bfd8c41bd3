/* A coin trades for its half, third and quarter. Memoised recursion finds the most that each of n coins is worth. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define SLOT_BITS 16

static int64_t seed = 99;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

/* A hash table with linear probing. No coin in it is 0, so that marks a free slot. */
typedef struct { int64_t coin, worth; } Slot;
static Slot memo[1 << SLOT_BITS];
static int64_t memo_count;

static Slot *slot_of(int64_t coin) {
    size_t i = coin * 11400714819323198485u >> (64 - SLOT_BITS);
    while (memo[i].coin && memo[i].coin != coin) i = (i + 1) % (1 << SLOT_BITS);
    return &memo[i];
}

static int64_t worth(int64_t coin) {
    if (coin < 12) return coin;
    const Slot *known = slot_of(coin);
    if (known->coin) return known->worth;
    int64_t traded = 0;
    for (int part = 2; part <= 4; part++) traded += worth(coin / part);
    int64_t best = traded > coin ? traded : coin;
    *slot_of(coin) = (Slot){coin, best};
    memo_count++;
    return best;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    int64_t profit = 0, remembered = 0;
    for (int i = 0; i < n; i++) {
        if (memo_count > 20000) {
            remembered += memo_count;
            memset(memo, 0, sizeof memo);
            memo_count = 0;
        }
        int64_t coin = rand_below(1000000000);
        profit += worth(coin) - coin;
    }
    printf("profit %" PRId64 ", with %" PRId64 " values remembered\n", profit, remembered + memo_count);
    return 0;
}
