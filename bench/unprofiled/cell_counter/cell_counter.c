/* Counts the cells in n noisy microscope pictures: turns each grey, removes the specks, and fills the bright patches. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 96, HEIGHT = 64 };

static int64_t seed = 1665;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct { int red, green, blue; } Pixel;
typedef int Row[WIDTH];

static int min(int a, int b) { return a < b ? a : b; }
static int max(int a, int b) { return a > b ? a : b; }

static void take_picture(Pixel picture[HEIGHT][WIDTH]) {
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            int red = rand_below(60), green = rand_below(80);
            picture[y][x] = (Pixel){red, green, rand_below(120)};
        }
    }
    for (int cells = 8 + rand_below(12); cells > 0; cells--) {
        int cx = rand_below(WIDTH), cy = rand_below(HEIGHT), radius = 2 + rand_below(5);
        for (int y = max(0, cy - radius); y < min(HEIGHT, cy + radius + 1); y++) {
            for (int x = max(0, cx - radius); x < min(WIDTH, cx + radius + 1); x++) {
                if ((x - cx) * (x - cx) + (y - cy) * (y - cy) > radius * radius) continue;
                int red = 200 + rand_below(56);
                picture[y][x] = (Pixel){red, 120 + rand_below(80), 180};
            }
        }
    }
    for (int speck = 0; speck < 200; speck++) {
        int y = rand_below(HEIGHT);
        picture[y][rand_below(WIDTH)] = (Pixel){255, 255, 255};
    }
}

static void to_grey(Pixel picture[HEIGHT][WIDTH], Row *grey) {
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++) grey[y][x] = 0.299 * picture[y][x].red + 0.587 * picture[y][x].green + 0.114 * picture[y][x].blue;
}

static int ascending(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}

/* The border stays black, so a fill never steps outside the picture. */
static void median_filter(Row *grey, Row *clean) {
    for (int y = 1; y < HEIGHT - 1; y++) {
        for (int x = 1; x < WIDTH - 1; x++) {
            int around[9], count = 0;
            for (int dy = -1; dy <= 1; dy++)
                for (int dx = -1; dx <= 1; dx++) around[count++] = grey[y + dy][x + dx];
            qsort(around, 9, sizeof *around, ascending);
            clean[y][x] = around[4];
        }
    }
}

static int erase_patch(Row *image, int x, int y, double level) {
    static const int steps[4][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    if (image[y][x] <= level) return 0;
    image[y][x] = 0;
    int area = 1;
    for (int i = 0; i < 4; i++) area += erase_patch(image, x + steps[i][0], y + steps[i][1], level);
    return area;
}

static int patch_areas(Row *image, int *areas) {
    int brightness = 0, count = 0;
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++) brightness += image[y][x];
    double level = (double)brightness / (WIDTH * HEIGHT) + 50;
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            if (image[y][x] > level) areas[count++] = erase_patch(image, x, y, level);
    return count;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    int cells = 0, covered = 0, largest = 0;
    for (int i = 0; i < n; i++) {
        Pixel picture[HEIGHT][WIDTH];
        Row grey[HEIGHT], clean[HEIGHT] = {{0}};
        int areas[WIDTH * HEIGHT];
        take_picture(picture);
        to_grey(picture, grey);
        median_filter(grey, clean);
        for (int j = 0, count = patch_areas(clean, areas); j < count; j++) {
            if (areas[j] < 5) continue;
            cells++;
            covered += areas[j];
            largest = max(largest, areas[j]);
        }
    }
    printf("%d cells cover %d pixels; the largest has %d\n", cells, covered, largest);
    return 0;
}
