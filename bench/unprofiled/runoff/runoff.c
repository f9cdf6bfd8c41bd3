/* Counts n ranked ballots in each of twenty towns. The last candidate drops out until one has a majority. */
#include <stdio.h>

#include "../../str_map.h"

enum { COUNT = 8 };
static const char *const CANDIDATES[COUNT] = {"Jaguar", "Toucan", "Capybara", "Sloth", "Macaw", "Otter", "Anteater", "Turtle"};

static int64_t seed = 1988;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct { const char *names[6]; int count; } Ballot;
typedef struct { const char *name; int votes, valid; } Winner;

static Ballot *cast_ballots(int voters) {
    /* A name that is in the hat more often tends to be ranked higher. */
    const char *hat[COUNT * 6];
    int size = 0;
    for (int i = 0; i < COUNT; i++)
        for (int copies = 4 + rand_below(3); copies > 0; copies--) hat[size++] = CANDIDATES[i];
    Ballot *ballots = calloc(voters, sizeof *ballots);
    for (Ballot *ballot = ballots; ballot < ballots + voters; ballot++) {
        int wanted = 1 + rand_below(6);
        while (ballot->count < wanted) {
            const char *name = hat[rand_below(size)];
            int at = 0;
            while (at < ballot->count && strcmp(ballot->names[at], name) != 0) at++;
            if (at == ballot->count) ballot->names[ballot->count++] = name;
        }
    }
    return ballots;
}

static StrMap count_round(const Ballot *ballots, int voters, const char **running, int left) {
    StrMap votes = {0};
    for (int i = 0; i < left; i++) *str_entry(&votes, running[i]) = 0;
    for (const Ballot *ballot = ballots; ballot < ballots + voters; ballot++) {
        for (int i = 0; i < ballot->count; i++) {
            int64_t *count = str_find(&votes, ballot->names[i]);
            if (count) {
                ++*count;
                break;
            }
        }
    }
    return votes;
}

static Winner runoff(const Ballot *ballots, int voters) {
    const char *running[COUNT];
    memcpy(running, CANDIDATES, sizeof running);
    for (int left = COUNT;; left--) {
        StrMap votes = count_round(ballots, voters, running, left);
        int first = 0, last = 0, valid = 0;
        for (int i = 0; i < left; i++) {
            valid += votes.entries[i].value;
            if (votes.entries[i].value > votes.entries[first].value) first = i;
            if (votes.entries[i].value < votes.entries[last].value) last = i;
        }
        Winner leader = {running[first], votes.entries[first].value, valid};
        str_free(&votes);
        if (leader.votes * 2 > valid || left == 1) return leader;
        memmove(running + last, running + last + 1, (left - last - 1) * sizeof *running);
    }
}

/* For comparison: six points for a first place, five for a second, and so on. */
static const char *winner_on_points(const Ballot *ballots, int voters) {
    StrMap points = {0};
    for (const Ballot *ballot = ballots; ballot < ballots + voters; ballot++)
        for (int place = 0; place < ballot->count; place++) *str_entry(&points, ballot->names[place]) += 6 - place;
    const char *best = CANDIDATES[0];
    for (int i = 0; i < COUNT; i++) {
        int64_t score = *str_entry(&points, CANDIDATES[i]);
        if (score > *str_entry(&points, best)) best = CANDIDATES[i];
    }
    str_free(&points);
    return best;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    for (int town = 1; town <= 20; town++) {
        Ballot *ballots = cast_ballots(n);
        Winner winner = runoff(ballots, n);
        printf("town %d: %s with %d of %d", town, winner.name, winner.votes, winner.valid);
        const char *other = winner_on_points(ballots, n);
        if (strcmp(other, winner.name) != 0) printf(", but %s wins on points", other);
        putchar('\n');
        free(ballots);
    }
    return 0;
}
