/* Follows a flu through a town of n people, who meet at work, in shops and at home, and charts it by the week. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { WEEKS = 30 };

static int64_t seed = 1918;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef enum { HEALTHY, INCUBATING, SICK, IMMUNE } State;
typedef struct { int age, home, work, days, infected; State state; } Person;
typedef struct { Person **people; int count, capacity; } Room;

static Person *make_town(int size) {
    Person *people = calloc(size, sizeof *people);
    for (int i = 0; i < size; i++) {
        people[i].age = rand_below(90);
        people[i].home = rand_below(size / 3);
        people[i].work = rand_below(size / 12);
        if (i % 100 == 0) {
            people[i].state = SICK;
            people[i].days = 5;
        }
    }
    return people;
}

static void enter(Room *room, Person *person) {
    if (room->count == room->capacity) {
        room->capacity = room->capacity ? room->capacity * 2 : 8;
        room->people = realloc(room->people, room->capacity * sizeof *room->people);
    }
    room->people[room->count++] = person;
}

static void free_rooms(Room *rooms, int count) {
    for (int i = 0; i < count; i++) free(rooms[i].people);
    free(rooms);
}

static void mingle(const Room *rooms, int count, int risk) {
    for (const Room *room = rooms; room < rooms + count; room++) {
        for (int i = 0; i < room->count; i++) {
            Person *person = room->people[i];
            if (person->state != SICK) continue;
            for (int j = 0; j < room->count; j++) {
                Person *other = room->people[j];
                if (other->state == HEALTHY && rand_below(1000) < risk) {
                    other->state = INCUBATING;
                    other->days = 2 + rand_below(3);
                    person->infected++;
                }
            }
        }
    }
}

static void pass_night(Person *person) {
    if (person->state == HEALTHY || --person->days > 0) return;
    if (person->state == INCUBATING) {
        person->state = SICK;
        person->days = 3 + person->age / 20;
    } else if (person->state == SICK) {
        person->state = IMMUNE;
        person->days = 40 + rand_below(60);
    } else {
        person->state = HEALTHY;
    }
}

static void live_a_day(Person *people, int size, bool weekend) {
    Room *homes = calloc(size / 3, sizeof *homes), *places = calloc(size / 12, sizeof *places);
    for (Person *person = people; person < people + size; person++) {
        enter(&homes[person->home], person);
        if (person->state == SICK && rand_below(2) == 0) continue;
        enter(&places[weekend || person->age >= 65 ? rand_below(size / 12) : person->work], person);
    }
    mingle(places, size / 12, 35);
    mingle(homes, size / 3, 90);
    for (int i = 0; i < size; i++) pass_night(&people[i]);
    free_rooms(homes, size / 3);
    free_rooms(places, size / 12);
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    Person *town = make_town(n), *worst = town;
    for (int week = 1; week <= WEEKS; week++) {
        for (int day = 0; day < 7; day++) live_a_day(town, n, day >= 5);
        int counts[4] = {0};
        for (int i = 0; i < n; i++) counts[town[i].state]++;
        printf("week %2d%7d sick%7d immune |", week, counts[SICK], counts[IMMUNE]);
        for (int i = 0; i < counts[SICK] * 100 / n; i++) putchar('#');
        putchar('\n');
    }
    for (int i = 0; i < n; i++)
        if (town[i].infected > worst->infected) worst = &town[i];
    printf("someone aged %d passed it on %d times\n", worst->age, worst->infected);
    return 0;
}
