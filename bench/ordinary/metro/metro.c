/* Builds a metro of n named stations, and finds the route with the fewest stops for each of n passengers. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define UNSEEN (-2)
#define NOWHERE (-1)

static const char *const PLACES[] = {"Praça", "Vila", "Jardim", "Parque", "Estação", "Ponte"};
static const char *const NAMES[] = {"Azul", "da Sé", "do Sol", "Central", "São João", "das Flores", "Real"};

static int64_t seed = 4321;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct { char name[40]; int *links, link_count, visits; } Station;

static void add_link(Station *from, int to) {
    from->links = realloc(from->links, (from->link_count + 1) * sizeof *from->links);
    from->links[from->link_count++] = to;
}

static void connect(Station *stations, int a, int b) {
    if (a == b) return;
    for (int i = 0; i < stations[a].link_count; i++)
        if (stations[a].links[i] == b) return;
    add_link(&stations[a], b);
    add_link(&stations[b], a);
}

/* Writes the path from its end to its start, and gives its length. */
static int route(const Station *stations, int n, int start, int goal, int *path) {
    int came_from[n], queue[n], head = 0, tail = 0, length = 0;
    for (int i = 0; i < n; i++) came_from[i] = UNSEEN;
    came_from[start] = NOWHERE;
    queue[tail++] = start;
    while (head < tail) {
        int here = queue[head++];
        if (here == goal) break;
        for (int i = 0; i < stations[here].link_count; i++) {
            int next = stations[here].links[i];
            if (came_from[next] != UNSEEN) continue;
            came_from[next] = here;
            queue[tail++] = next;
        }
    }
    for (int stop = goal; stop != NOWHERE; stop = came_from[stop]) path[length++] = stop;
    return length;
}

int main(void) {
    int n, stops = 0;
    if (scanf("%d", &n) != 1) return 1;
    Station *stations = calloc(n, sizeof *stations), *busiest = stations;
    for (int i = 0; i < n; i++) {
        const char *place = PLACES[rand_below(6)];
        sprintf(stations[i].name, "%s %s %d", place, NAMES[rand_below(7)], i);
    }
    for (int i = 1; i < n; i++) {
        connect(stations, i - 1, i);
        if (rand_below(3) == 0) connect(stations, i, rand_below(n));
    }
    int *path = malloc(n * sizeof *path);
    for (int passenger = 0; passenger < n; passenger++) {
        int start = rand_below(n), goal = rand_below(n);
        for (int i = route(stations, n, start, goal, path) - 1; i >= 0; i--) {
            stations[path[i]].visits++;
            if (passenger < 2) printf("%s%s", stations[path[i]].name, i ? " > " : "\n");
        }
    }
    for (int i = 0; i < n; i++) {
        stops += stations[i].visits;
        if (stations[i].visits > busiest->visits) busiest = &stations[i];
    }
    printf("%d stops in all, %d of them at %s\n", stops, busiest->visits, busiest->name);
    return 0;
}
