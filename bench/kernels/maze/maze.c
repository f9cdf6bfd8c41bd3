/* Explores an n by n maze, drawn as lines of text, breadth first from 50 places. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static const int64_t DOWN[] = {1, -1, 0, 0}, ACROSS[] = {0, 0, 1, -1};

static char **draw_maze(int64_t n) {
    char **maze = malloc(n * sizeof *maze);
    int64_t seed = 99;
    for (int64_t row = 0; row < n; row++) {
        maze[row] = malloc(n);
        for (int64_t column = 0; column < n; column++) {
            seed = seed * 48271 % 2147483647;
            maze[row][column] = seed % 100 < 25 && row != column ? '#' : '.';
        }
    }
    return maze;
}

/* The sum of the steps to every place that can be reached. */
static int64_t explore(char **maze, int64_t n, int64_t start) {
    int64_t **steps = malloc(n * sizeof *steps);
    for (int64_t row = 0; row < n; row++) {
        steps[row] = malloc(n * sizeof **steps);
        for (int64_t column = 0; column < n; column++) steps[row][column] = -1;
    }
    steps[start][start] = 0;
    int64_t *queue = malloc(n * n * sizeof *queue), length = 0, total = 0;
    queue[length++] = start * n + start;
    for (int64_t next = 0; next < length; next++) {
        int64_t row = queue[next] / n, column = queue[next] % n;
        total += steps[row][column];
        for (int way = 0; way < 4; way++) {
            int64_t r = row + DOWN[way], c = column + ACROSS[way];
            if (r >= 0 && r < n && c >= 0 && c < n && maze[r][c] != '#' && steps[r][c] == -1) {
                steps[r][c] = steps[row][column] + 1;
                queue[length++] = r * n + c;
            }
        }
    }
    for (int64_t row = 0; row < n; row++) free(steps[row]);
    free(steps);
    free(queue);
    return total;
}

int main(void) {
    int64_t n, total = 0;
    if (scanf("%" SCNd64, &n) != 1) return 1;
    char **maze = draw_maze(n);
    for (int64_t trip = 0; trip < 50; trip++) total += explore(maze, n, trip * 7 % n);
    printf("%" PRId64 "\n", total);
    for (int64_t row = 0; row < n; row++) free(maze[row]);
    free(maze);
    return 0;
}
