/* Plans n projects whose tasks wait for one another. Whoever is free takes the most urgent task that is ready. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TEAM 5

static int64_t seed = 2024;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct { int hours, urgency, waits_for, unlock_count, *unlocks; } Task;
typedef struct { const char *name; Task *task; int64_t free_at, hours; } Worker;

static bool unlocks(const Task *task, int id) {
    for (int i = 0; i < task->unlock_count; i++)
        if (task->unlocks[i] == id) return true;
    return false;
}

static Task *new_project(int size) {
    Task *tasks = calloc(size, sizeof *tasks);
    for (int id = 0; id < size; id++) {
        tasks[id].hours = 1 + rand_below(16);
        tasks[id].urgency = rand_below(10);
        for (int i = id > 5 ? rand_below(4) : 0; i > 0; i--) {
            Task *earlier = &tasks[rand_below(id)];
            if (unlocks(earlier, id)) continue;
            earlier->unlocks = realloc(earlier->unlocks, (earlier->unlock_count + 1) * sizeof(int));
            earlier->unlocks[earlier->unlock_count++] = id;
            tasks[id].waits_for++;
        }
    }
    return tasks;
}

static Task *take_most_urgent(Task **ready, int *count) {
    int best = 0;
    for (int i = 1; i < *count; i++)
        if (ready[i]->urgency > ready[best]->urgency) best = i;
    Task *task = ready[best];
    memmove(ready + best, ready + best + 1, (--*count - best) * sizeof *ready);
    return task;
}

static int64_t plan(Task *tasks, int size, Worker *team) {
    Task *ready[size];
    int ready_count = 0;
    for (int id = 0; id < size; id++)
        if (tasks[id].waits_for == 0) ready[ready_count++] = &tasks[id];
    int64_t clock = 0;
    for (int left = size; left > 0;) {
        int64_t first_ending = INT64_MAX;
        for (Worker *worker = team; worker < team + TEAM; worker++) {
            if (!worker->task && ready_count > 0) {
                worker->task = take_most_urgent(ready, &ready_count);
                worker->free_at = clock + worker->task->hours;
            }
            if (worker->task && worker->free_at < first_ending) first_ending = worker->free_at;
        }
        clock = first_ending;
        for (Worker *worker = team; worker < team + TEAM; worker++) {
            if (!worker->task || worker->free_at != clock) continue;
            for (int i = 0; i < worker->task->unlock_count; i++) {
                Task *next = &tasks[worker->task->unlocks[i]];
                if (--next->waits_for == 0) ready[ready_count++] = next;
            }
            worker->hours += worker->task->hours;
            worker->task = NULL;
            left--;
        }
    }
    return clock;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    Worker team[TEAM] = {{.name = "Ana"}, {.name = "Bruno"}, {.name = "Carla"}, {.name = "Davi"}, {.name = "Elisa"}};
    int64_t total = 0;
    for (int project = 0; project < n; project++) {
        int size = 40 + rand_below(120);
        Task *tasks = new_project(size);
        total += plan(tasks, size, team);
        for (int id = 0; id < size; id++) free(tasks[id].unlocks);
        free(tasks);
    }
    printf("%d projects took %" PRId64 " hours\n", n, total);
    for (int i = 0; i < TEAM; i++) printf("%-6s worked %" PRId64 " hours\n", team[i].name, team[i].hours);
    return 0;
}
