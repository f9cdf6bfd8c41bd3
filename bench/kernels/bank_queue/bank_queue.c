/* Simulates n minutes at a bank with three tellers. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct Customer {
    int64_t arrived, needs;
    struct Customer *next;
} Customer;

typedef struct {
    int64_t busy, customers;
} Teller;

static int64_t seed = 77;

static double roll(void) {
    seed = seed * 48271 % 2147483647;
    return seed / 2147483647.0;
}

int main(void) {
    int64_t minutes, waiting = 0, served = 0, waited = 0, longest = 0;
    if (scanf("%" SCNd64, &minutes) != 1) return 1;
    Teller tellers[3] = {0};
    Customer *first = NULL, *last = NULL;
    for (int64_t now = 0; now < minutes; now++) {
        if (roll() < 0.7) {
            Customer *customer = malloc(sizeof *customer);
            *customer = (Customer){now, 1 + (int64_t)(roll() * 7), NULL};
            *(waiting++ ? &last->next : &first) = customer;
            last = customer;
        }
        for (Teller *teller = tellers; teller < tellers + 3; teller++) {
            if (teller->busy > 0) teller->busy--;
            if (teller->busy == 0 && waiting > 0) {
                Customer *customer = first;
                first = customer->next;
                waiting--;
                teller->busy = customer->needs;
                teller->customers++;
                waited += now - customer->arrived;
                served++;
                free(customer);
            }
        }
        if (waiting > longest) longest = waiting;
    }
    printf("%" PRId64 " %" PRId64 " %" PRId64 " %.4f\n", served, tellers[0].customers, longest,
           (double)waited / served);
    return 0;
}
