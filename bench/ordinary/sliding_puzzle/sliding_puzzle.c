/* Shuffles n boards of eight sliding tiles, and finds the shortest solution of each by a breadth-first search. */
#include <stdio.h>

#include "../../str_map.h"

#define REACHABLE_BOARDS 181440

/* The tiles as digits, so that a board is its own key. */
typedef struct { char tiles[10]; } Board;
typedef struct { Board board; int moves; } State;

static const Board GOAL = {"123456780"};
static const int STEPS[4][2] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

static int64_t seed = 808;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static int neighbours(Board board, Board *boards) {
    int gap = strchr(board.tiles, '0') - board.tiles, count = 0;
    for (int i = 0; i < 4; i++) {
        int r = gap / 3 + STEPS[i][0], c = gap % 3 + STEPS[i][1];
        if (r < 0 || r >= 3 || c < 0 || c >= 3) continue;
        Board copy = board;
        copy.tiles[gap] = copy.tiles[r * 3 + c];
        copy.tiles[r * 3 + c] = '0';
        boards[count++] = copy;
    }
    return count;
}

static int solve(Board start, size_t *seen_count) {
    State *queue = malloc(REACHABLE_BOARDS * sizeof *queue), *head = queue, *tail = queue;
    StrMap seen = {0};
    *tail++ = (State){start, 0};
    *str_entry(&seen, start.tiles) = 1;
    for (; strcmp(head->board.tiles, GOAL.tiles) != 0; head++) {
        Board boards[4];
        for (int i = 0, count = neighbours(head->board, boards); i < count; i++) {
            int64_t *is_seen = str_entry(&seen, boards[i].tiles);
            if (!*is_seen) *tail++ = (State){boards[i], head->moves + 1};
            *is_seen = 1;
        }
    }
    int moves = head->moves;
    *seen_count = seen.count;
    str_free(&seen);
    free(queue);
    return moves;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    for (int puzzle = 1; puzzle <= n; puzzle++) {
        Board board = GOAL, options[4];
        for (int i = 0; i < puzzle * 8; i++) {
            int count = neighbours(board, options);
            board = options[rand_below(count)];
        }
        size_t seen;
        int moves = solve(board, &seen);
        printf("%s: %d moves, %zu boards seen\n", board.tiles, moves, seen);
    }
    return 0;
}
