/* Plays n generations of Conway's Game of Life on a board whose edges wrap around. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { ROWS = 80, COLUMNS = 100 };

static int64_t neighbours(int64_t **board, int64_t row, int64_t column) {
    int64_t count = 0;
    for (int64_t down = -1; down < 2; down++) {
        for (int64_t across = -1; across < 2; across++) {
            if (down != 0 || across != 0) {
                count += board[(row + down + ROWS) % ROWS][(column + across + COLUMNS) % COLUMNS];
            }
        }
    }
    return count;
}

static int64_t **next_generation(int64_t **board) {
    int64_t **next = malloc(ROWS * sizeof *next);
    for (int64_t row = 0; row < ROWS; row++) {
        next[row] = malloc(COLUMNS * sizeof **next);
        for (int64_t column = 0; column < COLUMNS; column++) {
            int64_t around = neighbours(board, row, column);
            next[row][column] = around == 3 || (around == 2 && board[row][column] == 1);
        }
    }
    return next;
}

static void free_board(int64_t **board) {
    for (int64_t row = 0; row < ROWS; row++) free(board[row]);
    free(board);
}

int main(void) {
    int64_t n, seed = 2024, alive = 0;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    int64_t **board = malloc(ROWS * sizeof *board);
    for (int64_t row = 0; row < ROWS; row++) {
        board[row] = malloc(COLUMNS * sizeof **board);
        for (int64_t column = 0; column < COLUMNS; column++) {
            seed = seed * 48271 % 2147483647;
            board[row][column] = seed % 3 == 0;
        }
    }
    for (int64_t generation = 0; generation < n; generation++) {
        int64_t **next = next_generation(board);
        free_board(board);
        board = next;
    }
    for (int64_t row = 0; row < ROWS; row++) {
        for (int64_t column = 0; column < COLUMNS; column++) alive += board[row][column];
    }
    printf("%" PRId64 "\n", alive);
    free_board(board);
    return 0;
}
