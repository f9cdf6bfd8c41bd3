/* Plays n games of dominoes among four players, each of whom has a different way of choosing a tile. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

static int64_t seed = 2806;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef enum { HEAVY, DOUBLES, SUITS, RANDOM } Style;
static const char *const STYLES[] = {"heavy", "doubles", "suits", "random"};

typedef struct { int left, right; } Tile;
typedef struct { Tile tiles[28]; int count; } Row;
typedef struct { Style style; Row hand; int wins, points, passes; } Player;

static Tile take(Row *row, int at) {
    Tile tile = row->tiles[at];
    memmove(row->tiles + at, row->tiles + at + 1, (--row->count - at) * sizeof tile);
    return tile;
}

static bool shows(Tile tile, int number) {
    return tile.left == number || tile.right == number;
}

static Row shuffled_tiles(void) {
    Row tiles = {0}, shuffled = {0};
    for (int a = 0; a < 7; a++)
        for (int b = a; b < 7; b++) tiles.tiles[tiles.count++] = (Tile){a, b};
    while (tiles.count) shuffled.tiles[shuffled.count++] = take(&tiles, rand_below(tiles.count));
    return shuffled;
}

static int pips(const Row *hand) {
    int total = 0;
    for (int i = 0; i < hand->count; i++) total += hand->tiles[i].left + hand->tiles[i].right;
    return total;
}

static int liking(const Player *player, Tile tile) {
    if (player->style == HEAVY) return tile.left + tile.right;
    if (player->style == DOUBLES) return tile.left == tile.right;
    if (player->style == RANDOM) return rand_below(10);
    int alike = 0;
    for (int i = 0; i < player->hand.count; i++) alike += shows(player->hand.tiles[i], tile.left) || shows(player->hand.tiles[i], tile.right);
    return alike;
}

static bool take_turn(Player *player, Row *table) {
    int best = -1, best_liking = -1;
    for (int i = 0; i < player->hand.count; i++) {
        Tile tile = player->hand.tiles[i];
        if (!table->count || shows(tile, table->tiles[0].left) || shows(tile, table->tiles[table->count - 1].right)) {
            int value = liking(player, tile);
            if (value > best_liking) {
                best = i;
                best_liking = value;
            }
        }
    }
    if (best < 0) return false;
    Tile tile = take(&player->hand, best), turned = {tile.right, tile.left};
    if (!table->count || tile.left == table->tiles[table->count - 1].right) {
        table->tiles[table->count++] = tile;
    } else if (tile.right == table->tiles[table->count - 1].right) {
        table->tiles[table->count++] = turned;
    } else {
        memmove(table->tiles + 1, table->tiles, table->count++ * sizeof tile);
        table->tiles[0] = tile.right == table->tiles[1].left ? tile : turned;
    }
    return true;
}

static Player *play(Player *players, int turn) {
    Row tiles = shuffled_tiles(), table = {0};
    for (int i = 0; i < 4; i++) {
        memcpy(players[i].hand.tiles, tiles.tiles + i * 7, 7 * sizeof(Tile));
        players[i].hand.count = 7;
    }
    for (int passes = 0; passes < 4; turn++) {
        Player *player = &players[turn % 4];
        if (take_turn(player, &table)) {
            passes = 0;
            if (!player->hand.count) return player;
        } else {
            passes++;
            player->passes++;
        }
    }
    /* Nobody can play, so the lightest hand wins. */
    Player *winner = players;
    for (int i = 0; i < 4; i++)
        if (pips(&players[i].hand) < pips(&winner->hand)) winner = &players[i];
    return winner;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    Player players[] = {{.style = HEAVY}, {.style = DOUBLES}, {.style = SUITS}, {.style = RANDOM}};
    for (int game = 0; game < n; game++) {
        Player *winner = play(players, game);
        winner->wins++;
        for (int i = 0; i < 4; i++) winner->points += pips(&players[i].hand);
    }
    for (Player *p = players; p < players + 4; p++) printf("%s: %d wins, %d points, %d passes\n", STYLES[p->style], p->wins, p->points, p->passes);
    return 0;
}
