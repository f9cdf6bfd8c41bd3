/* Simulates n frames of fireworks: rockets rise and burst into sparks, which fall, bounce and fade. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define GRAVITY 9.8
#define DT 0.02

typedef enum { ROCKET, SPARK } Kind;
typedef struct { Kind kind; double x, y, vx, vy, life; } Particle;
typedef struct { Particle *items; size_t count, room; } Sky;

static int64_t seed = 7;

static double between(double low, double high) {
    seed = seed * 48271 % 2147483647;
    return low + (high - low) * (seed / 2147483647.0);
}

static void add(Sky *sky, Particle p) {
    if (sky->count == sky->room) sky->items = realloc(sky->items, (sky->room = sky->room * 2 + 16) * sizeof p);
    sky->items[sky->count++] = p;
}

static void move(Particle *p) {
    double drag = 1 - 0.01 * sqrt(p->vx * p->vx + p->vy * p->vy) * DT;
    p->vx *= drag;
    p->vy = p->vy * drag - GRAVITY * DT;
    p->x += p->vx * DT;
    p->y += p->vy * DT;
    if (p->y < 0) {
        p->y = 0;
        p->vy = -p->vy * 0.5;
    }
    p->life -= DT;
}

int main(void) {
    int n, faded = 0;
    if (scanf("%d", &n) != 1) return 1;
    Sky sky = {0}, alive = {0};
    double height = 0;
    size_t busiest = 0;
    for (int frame = 0; frame < n; frame++) {
        if (frame % 10 == 0) {
            double x = between(-50, 50), vx = between(-3, 3), vy = between(25, 35);
            add(&sky, (Particle){ROCKET, x, 0, vx, vy, between(0.2, 2)});
        }
        alive.count = 0;
        for (size_t at = 0; at < sky.count; at++) {
            Particle p = sky.items[at];
            move(&p);
            if (p.life > 0) {
                add(&alive, p);
            } else if (p.kind == ROCKET) {
                for (int i = 0; i < 60; i++) {
                    double vx = between(-15, 15), vy = between(-15, 15);
                    add(&alive, (Particle){SPARK, p.x, p.y, vx, vy, between(0.1, 4)});
                }
            } else {
                faded++;
                height += p.y;
            }
        }
        Sky spare = sky;
        sky = alive;
        alive = spare;
        if (sky.count > busiest) busiest = sky.count;
    }
    printf("%d sparks faded, at %.3f m on average; at most %zu at once\n", faded, height / faded, busiest);
    return 0;
}
