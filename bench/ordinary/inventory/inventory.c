/* A shop with n products loads its stock from JSON each day of a month, serves orders, restocks and saves it. */
#include <stdio.h>

#include "../../str_map.h"

#define CATEGORY_COUNT 5

static const char *const CATEGORIES[] = {"tools", "garden", "kitchen", "toys", "paper"};

static int64_t seed = 555;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct { char code[16], category[16]; double price; int shelf, depot; } Product;

static void save(char *out, const Product *products, int count) {
    *out++ = '[';
    for (const Product *p = products; p < products + count; p++)
        out += sprintf(out, "%s{\"code\": \"%s\", \"category\": \"%s\", \"price\": %.2f, \"stock\": {\"shelf\": %d, \"depot\": %d}}",
                       p == products ? "" : ", ", p->code, p->category, p->price, p->shelf, p->depot);
    strcpy(out, "]");
}

static char peek(char **at) {
    while (**at == ' ' || **at == ',' || **at == ':') ++*at;
    return **at;
}

static void read_string(char **at, char *out) {
    for (++*at; **at != '"'; ++*at) *out++ = **at;
    *out = 0;
    ++*at;
}

/* Reads an object's members, in any order, and those of the objects inside it. */
static void read_members(char **at, Product *product) {
    for (++*at; peek(at) != '}';) {
        char key[16];
        read_string(at, key);
        if (peek(at) == '{') read_members(at, product);
        else if (strcmp(key, "code") == 0) read_string(at, product->code);
        else if (strcmp(key, "category") == 0) read_string(at, product->category);
        else if (strcmp(key, "price") == 0) product->price = strtod(*at, at);
        else if (strcmp(key, "shelf") == 0) product->shelf = strtol(*at, at, 10);
        else if (strcmp(key, "depot") == 0) product->depot = strtol(*at, at, 10);
    }
    ++*at;
}

static int load(char *at, Product *products) {
    int count = 0;
    for (at++; peek(&at) != ']';) read_members(&at, &products[count++]);
    return count;
}

int main(void) {
    int n, refused = 0, restocked = 0;
    if (scanf("%d", &n) != 1) return 1;
    Product *products = malloc(n * sizeof *products);
    for (int i = 0; i < n; i++) {
        sprintf(products[i].code, "P%d", i);
        strcpy(products[i].category, CATEGORIES[rand_below(CATEGORY_COUNT)]);
        products[i].price = (100 + rand_below(9900)) / 100.0;
        products[i].shelf = rand_below(20);
        products[i].depot = rand_below(60);
    }
    char *saved = malloc(128 * (n + 1));
    save(saved, products, n);

    double revenue[CATEGORY_COUNT] = {0};
    for (int day = 0; day < 30; day++) {
        int count = load(saved, products);
        StrMap by_code = {0};
        for (int i = 0; i < count; i++) *str_entry(&by_code, products[i].code) = i;

        for (int sale = 0; sale < n * 4; sale++) {
            char code[16];
            sprintf(code, "P%d", (int)rand_below(n + 5));
            int amount = 1 + rand_below(6);
            const int64_t *place = str_find(&by_code, code);
            if (!place) {
                refused++;
                continue;
            }
            Product *product = &products[*place];
            if (product->shelf < amount) {
                int moved = product->depot < 12 ? product->depot : 12;
                product->depot -= moved;
                product->shelf += moved;
            }
            if (product->shelf < amount) {
                refused++;
                continue;
            }
            product->shelf -= amount;
            int category = 0;
            while (strcmp(CATEGORIES[category], product->category) != 0) category++;
            revenue[category] += amount * product->price;
        }

        for (Product *product = products; product < products + count; product++) {
            if (product->shelf + product->depot >= 15) continue;
            product->depot += 40;
            restocked++;
        }
        save(saved, products, count);
        str_free(&by_code);
    }
    for (int i = 0; i < CATEGORY_COUNT; i++) printf("%-8s%14.2f\n", CATEGORIES[i], revenue[i]);
    printf("%d orders refused, %d products restocked\n", refused, restocked);
    return 0;
}
