/* Plays n seasons of a chess club: each round pairs players with like scores who have not met, and ratings follow. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PLAYERS = 64, ROUNDS = 9 };

typedef struct { int number, skill, rating, titles, games, met[ROUNDS]; double points; } Player;

static int64_t seed = 1851;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static double chance(int ours, int theirs) { return 1 / (1 + pow(10, (theirs - ours) / 400.0)); }

static int by_standing(const void *left, const void *right) {
    const Player *a = *(Player *const *)left, *b = *(Player *const *)right;
    if (a->points != b->points) return a->points > b->points ? -1 : 1;
    return a->rating != b->rating ? b->rating - a->rating : a->number - b->number;
}

static int have_met(const Player *white, const Player *black) {
    for (int i = 0; i < white->games; i++) {
        if (white->met[i] == black->number) return 1;
    }
    return 0;
}

static void play(Player *white, Player *black) {
    double luck = rand_below(1000) / 1000.0 - chance(white->skill, black->skill);
    double result = luck < -0.1 ? 1 : luck > 0.1 ? 0 : 0.5;
    int change = lrint(24 * (result - chance(white->rating, black->rating)));
    white->rating += change;
    black->rating -= change;
    white->points += result;
    black->points += 1 - result;
    white->met[white->games++] = black->number;
    black->met[black->games++] = white->number;
}

static void play_round(Player *const *players) {
    Player *waiting[PLAYERS];
    memcpy(waiting, players, sizeof waiting);
    for (int first = 0; first < PLAYERS; first += 2) {
        int place = first + 1;
        while (place < PLAYERS - 1 && have_met(waiting[first], waiting[place])) place++;
        play(waiting[first], waiting[place]);
        for (; place > first + 1; place--) waiting[place] = waiting[place - 1];
    }
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    Player club[PLAYERS], *players[PLAYERS];
    for (int i = 0; i < PLAYERS; i++) {
        club[i] = (Player){.number = i, .skill = 1200 + rand_below(800), .rating = 1600};
        players[i] = &club[i];
    }
    for (int season = 0; season < n; season++) {
        for (int i = 0; i < PLAYERS; i++) club[i].points = club[i].games = 0;
        for (int turn = 0; turn < ROUNDS; turn++) {
            play_round(players);
            qsort(players, PLAYERS, sizeof *players, by_standing);
        }
        players[0]->titles++;
    }
    for (int i = 0; i < 5; i++) {
        const Player *player = players[i];
        printf("player %d: %.1f points, rated %d, %d titles\n", player->number, player->points, player->rating, player->titles);
    }
    return 0;
}
