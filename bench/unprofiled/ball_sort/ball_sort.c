/* Solves n puzzles in which coloured balls are moved from tube to tube until each tube holds one colour. */
#include <stdbool.h>
#include <stdio.h>

#include "../../str_map.h"

static const char COLOURS[] = "RGBYOPW";
enum { HEIGHT = 4, FULL = 7, TUBES = FULL + 2 };
static int tried;

static int64_t seed = 3141;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct { char balls[HEIGHT + 1]; int count; } Tube;
typedef struct { Tube tubes[TUBES]; } Puzzle;

/* The moves are kept last first, since they are found on the way back from the solution. */
typedef struct { struct { int source, target; } *items; int count; } Moves;

static Puzzle new_puzzle(void) {
    char balls[FULL * HEIGHT];
    for (int count = 0; count < FULL * HEIGHT; count++) {
        int at = rand_below(count + 1);
        memmove(balls + at + 1, balls + at, count - at);
        balls[at] = COLOURS[count % FULL];
    }
    Puzzle puzzle = {0};
    for (int i = 0; i < FULL; i++) {
        memcpy(puzzle.tubes[i].balls, balls + i * HEIGHT, HEIGHT);
        puzzle.tubes[i].count = HEIGHT;
    }
    return puzzle;
}

static bool is_sorted(const Puzzle *puzzle) {
    for (const Tube *tube = puzzle->tubes; tube < puzzle->tubes + TUBES; tube++)
        for (int i = 1; i < HEIGHT; i++)
            if (tube->balls[i] != tube->balls[0]) return false;
    return true;
}

static int by_text(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* The order of the tubes makes no difference to the puzzle. */
static void describe(const Puzzle *puzzle, char *text) {
    const char *texts[TUBES];
    for (int i = 0; i < TUBES; i++) texts[i] = puzzle->tubes[i].balls;
    qsort(texts, TUBES, sizeof *texts, by_text);
    for (int i = 0; i < TUBES; i++) {
        if (i) *text++ = '|';
        text = stpcpy(text, texts[i]);
    }
}

static bool can_move(const Tube *source, const Tube *target) {
    if (source->count == 0 || target->count == HEIGHT) return false;
    return target->count == 0 || target->balls[target->count - 1] == source->balls[source->count - 1];
}

static Puzzle after_move(Puzzle copy, int source, int target) {
    Tube *from = &copy.tubes[source], *to = &copy.tubes[target];
    to->balls[to->count++] = from->balls[--from->count];
    from->balls[from->count] = 0;
    return copy;
}

static bool solve(const Puzzle *puzzle, StrMap *seen, Moves *moves) {
    if (is_sorted(puzzle)) return true;
    char text[TUBES * (HEIGHT + 1)];
    describe(puzzle, text);
    if (str_find(seen, text)) return false;
    *str_entry(seen, text) = 1;
    tried++;
    for (int source = 0; source < TUBES; source++) {
        for (int target = 0; target < TUBES; target++) {
            if (source == target || !can_move(&puzzle->tubes[source], &puzzle->tubes[target])) continue;
            Puzzle next = after_move(*puzzle, source, target);
            if (solve(&next, seen, moves)) {
                moves->items = realloc(moves->items, (moves->count + 1) * sizeof *moves->items);
                moves->items[moves->count].source = source;
                moves->items[moves->count++].target = target;
                return true;
            }
        }
    }
    return false;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    int solved = 0;
    Moves shortest = {0};
    for (int i = 0; i < n; i++) {
        Puzzle puzzle = new_puzzle();
        StrMap seen = {0};
        Moves moves = {0};
        if (solve(&puzzle, &seen, &moves) && (++solved == 1 || moves.count < shortest.count)) {
            free(shortest.items);
            shortest = moves;
        } else {
            free(moves.items);
        }
        str_free(&seen);
    }
    printf("solved %d of %d, after looking at %d positions\nshortest:", solved, n, tried);
    for (int i = shortest.count - 1; i >= 0; i--) printf(" %d>%d", shortest.items[i].source + 1, shortest.items[i].target + 1);
    putchar('\n');
    return 0;
}
