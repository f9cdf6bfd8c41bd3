/* Solves n sudokus by backtracking, always from the cell with the fewest options. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef int Grid[9][9];
typedef struct { int row, column, count, digits[9]; } Options;

static int guesses;
static int64_t seed = 81;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static void new_puzzle(Grid grid, int holes) {
    int shift = rand_below(9);
    for (int r = 0; r < 9; r++)
        for (int c = 0; c < 9; c++) grid[r][c] = (r * 3 + r / 3 + c + shift) % 9 + 1;
    for (int i = 0; i < holes; i++) {
        int cell = rand_below(81);
        grid[cell / 9][cell % 9] = 0;
    }
}

static Options options(Grid grid, int row, int column) {
    bool used[10] = {false};
    int top = row - row % 3, left = column - column % 3;
    for (int i = 0; i < 9; i++) used[grid[row][i]] = used[grid[i][column]] = used[grid[top + i / 3][left + i % 3]] = true;
    Options free = {.row = row, .column = column};
    for (int digit = 1; digit <= 9; digit++)
        if (!used[digit]) free.digits[free.count++] = digit;
    return free;
}

static bool solve(Grid grid) {
    Options best = {.count = 10};
    for (int r = 0; r < 9; r++) {
        for (int c = 0; c < 9; c++) {
            if (grid[r][c]) continue;
            Options here = options(grid, r, c);
            if (here.count < best.count) best = here;
        }
    }
    if (best.count == 10) return true;
    for (int i = 0; i < best.count; i++) {
        guesses++;
        grid[best.row][best.column] = best.digits[i];
        if (solve(grid)) return true;
    }
    grid[best.row][best.column] = 0;
    return false;
}

int main(void) {
    int n, corners = 0;
    if (scanf("%d", &n) != 1) return 1;
    for (int puzzle = 0; puzzle < n; puzzle++) {
        Grid grid;
        new_puzzle(grid, 60 + rand_below(30));
        solve(grid);
        corners += grid[0][0] * grid[8][8];
        if (puzzle < n - 1) continue;
        for (int r = 0; r < 9; r++)
            for (int c = 0; c < 9; c++) printf("%d%c", grid[r][c], c < 8 ? ' ' : '\n');
    }
    printf("%d guesses, corners %d\n", guesses, corners);
    return 0;
}
