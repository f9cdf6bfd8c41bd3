/* n games of Connect Four, played by an alpha-beta search that copies the board for each move. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int64_t seed = 42;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct { char cells[6][7]; } Board;
typedef struct { int score, column; } Choice;

static char other(char player) { return player == 'X' ? 'O' : 'X'; }

static int free_row(const Board *board, int column) {
    for (int row = 0; row < 6; row++)
        if (board->cells[row][column] == '.') return row;
    return -1;
}

static Board with_move(const Board *board, int row, int column, char player) {
    Board copy = *board;
    copy.cells[row][column] = player;
    return copy;
}

static int longest_line(const Board *board, int row, int column) {
    static const int directions[4][2] = {{0, 1}, {1, 0}, {1, 1}, {1, -1}};
    int longest = 0;
    for (int d = 0; d < 4; d++) {
        int count = 1;
        for (int sign = 1; sign >= -1; sign -= 2) {
            int r = row + directions[d][0] * sign, c = column + directions[d][1] * sign;
            while (r >= 0 && r < 6 && c >= 0 && c < 7 && board->cells[r][c] == board->cells[row][column]) {
                count++;
                r += directions[d][0] * sign;
                c += directions[d][1] * sign;
            }
        }
        if (count > longest) longest = count;
    }
    return longest;
}

static Choice search(const Board *board, char player, int depth, int alpha, int beta) {
    static const int columns[] = {3, 2, 4, 1, 5, 0, 6};
    Choice best = {0, -1};
    for (int i = 0; i < 7 && alpha < beta; i++) {
        int column = columns[i], row = free_row(board, column);
        if (row < 0) continue;
        Board after = with_move(board, row, column, player);
        int score = longest_line(&after, row, column);
        if (score >= 4) return (Choice){1000 + depth, column};
        if (depth > 1) score -= search(&after, other(player), depth - 1, score - beta, score - alpha).score;
        if (best.column < 0 || score > best.score) best = (Choice){score, column};
        if (score > alpha) alpha = score;
    }
    return best;
}

/* Plays one game from four random moves, and returns its length. */
static int play(int depth) {
    Board board;
    memset(&board, '.', sizeof board);
    char player = 'X';
    for (int turn = 0; turn < 42; turn++) {
        int column = turn < 4 ? rand_below(7) : search(&board, player, depth, -9999, 9999).column;
        int row = free_row(&board, column);
        board = with_move(&board, row, column, player);
        if (longest_line(&board, row, column) >= 4) return turn + 1;
        player = other(player);
    }
    return 42;
}

int main(void) {
    int64_t n;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    for (int64_t game = 0; game < n; game++) printf("%d%c", play(n < 6 ? n : 6), game + 1 < n ? ' ' : '\n');
    return 0;
}
