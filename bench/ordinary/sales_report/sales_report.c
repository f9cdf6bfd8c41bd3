/* n lines of comma-separated sales are parsed, grouped by customer, sorted and printed. */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../str_map.h"

static int64_t seed = 42;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static const char *const CITIES[] = {"Lisbon", "Porto", "Recife", "Luanda", "Maputo", "Braga"};

typedef struct { int64_t id; const char *customer, *city; int64_t quantity; double price; } Sale;
typedef struct { const char *name, *city; int64_t orders; double revenue; } Group;

static char *make_csv(int64_t n) {
    char *text = malloc(64 * (n + 1)), *end = text + sprintf(text, "id,customer,city,quantity,price");
    for (int64_t i = 0; i < n; i++) {
        int customer = rand_below(4000), city = rand_below(6), quantity = 1 + rand_below(20);
        int whole = rand_below(200), cents = rand_below(100);
        end += sprintf(end, "\n%" PRId64 ",client%d, %s,%d,%d.%02d", i, customer, CITIES[city], quantity, whole, cents);
    }
    return text;
}

static size_t parse(char *text, Sale *sales) {
    size_t count = 0;
    strsep(&text, "\n");
    for (char *line; (line = strsep(&text, "\n"));) {
        char *fields[5];
        for (int i = 0; i < 5; i++) fields[i] = strsep(&line, ",");
        sales[count++] = (Sale){atoll(fields[0]), fields[1], fields[2] + strspn(fields[2], " "), atoll(fields[3]), atof(fields[4])};
    }
    return count;
}

static int by_revenue(const void *left, const void *right) {
    const Group *a = left, *b = right;
    return a->revenue != b->revenue ? (a->revenue < b->revenue ? 1 : -1) : strcmp(a->name, b->name);
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    Sale *sales = malloc(n * sizeof *sales);
    size_t count = parse(make_csv(n), sales);
    Group *groups = calloc(count, sizeof *groups);
    StrMap places = {0};
    for (const Sale *sale = sales; sale < sales + count; sale++) {
        int64_t *place = str_entry(&places, sale->customer);
        if (!*place) *place = places.count;
        Group *group = &groups[*place - 1];
        group->name = sale->customer;
        group->orders++;
        group->revenue += sale->quantity * sale->price;
        group->city = sale->city;
    }
    qsort(groups, places.count, sizeof *groups, by_revenue);
    for (const Group *group = groups; group < groups + places.count; group++) {
        char name[32] = "";
        for (int i = 0; group->name[i]; i++) name[i] = toupper(group->name[i]);
        printf("%-11s%-7s%4" PRId64 "%11.2f\n", name, group->city, group->orders, group->revenue);
    }
    return 0;
}
