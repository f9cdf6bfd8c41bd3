/* Serves n requests from caches of four sizes. A doubly linked list tells which page has gone unused for longest. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t seed = 4096;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

/* `chained` is the next node in the same bucket of the hash table. */
typedef struct Node { int page; bool changed; struct Node *prev, *next, *chained; } Node;
typedef struct { int capacity, count, hits, saved; Node **buckets, *first, *last; } Cache;

static Node **find(const Cache *cache, int page) {
    Node **link = &cache->buckets[((uint64_t)page * 11400714819323198485u >> 32) & (cache->capacity * 2 - 1)];
    while (*link && (*link)->page != page) link = &(*link)->chained;
    return link;
}

static void unlink_node(Cache *cache, Node *node) {
    if (node->prev) node->prev->next = node->next;
    else cache->first = node->next;
    if (node->next) node->next->prev = node->prev;
    else cache->last = node->prev;
}

static void push_front(Cache *cache, Node *node) {
    node->prev = NULL;
    node->next = cache->first;
    if (cache->first) cache->first->prev = node;
    else cache->last = node;
    cache->first = node;
}

static void request(Cache *cache, int page, bool writing) {
    Node *node = *find(cache, page);
    if (node) {
        cache->hits++;
        unlink_node(cache, node);
    } else {
        if (cache->count == cache->capacity) {
            Node *oldest = cache->last;
            unlink_node(cache, oldest);
            *find(cache, oldest->page) = oldest->chained;
            cache->count--;
            if (oldest->changed) cache->saved++;
            free(oldest);
        }
        node = malloc(sizeof *node);
        *node = (Node){.page = page};
        *find(cache, page) = node;
        cache->count++;
    }
    if (writing) node->changed = true;
    push_front(cache, node);
}

static void free_cache(Cache *cache) {
    for (Node *node = cache->first, *next; node; node = next) {
        next = node->next;
        free(node);
    }
    free(cache->buckets);
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    for (int capacity = 16; capacity <= 8192; capacity *= 8) {
        Cache cache = {.capacity = capacity, .buckets = calloc(capacity * 2, sizeof(Node *))};
        int page = 0;
        for (int i = 0; i < n; i++) {
            /* Readers mostly stay near where they are, or go back to a popular page. */
            int choice = rand_below(10);
            if (choice < 5) page = abs(page + rand_below(7) - 3);
            else if (choice < 9) page = rand_below(1 + rand_below(300)) * 100;
            else page = rand_below(1000000);
            request(&cache, page, rand_below(4) == 0);
        }
        printf("%d pages: %d hits, %d saved to disk, latest [", capacity, cache.hits, cache.saved);
        const Node *node = cache.first;
        for (int i = 0; node && i < 5; i++, node = node->next) printf("%s%d", i ? ", " : "", node->page);
        puts("]");
        free_cache(&cache);
    }
    return 0;
}
