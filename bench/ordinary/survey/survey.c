/* Measures how pupils' habits go with their grades, and draws the sample again n times to see how sure that is. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { PUPILS = 400 };
enum { STUDY, SLEEP, SCREEN, ABSENCES, HABIT_COUNT };
static const char *const HABITS[] = {"study", "sleep", "screen", "absences"};

static int64_t seed = 1936;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

/* A missing answer is NAN. */
typedef struct { double habits[HABIT_COUNT], grade; } Pupil;

/* A sum of several draws is close to a bell curve. */
static double about(double middle, double spread) {
    double total = 0;
    for (int i = 0; i < 4; i++) total = total + rand_below(1001) / 1000.0 - 0.5;
    return middle + total * spread;
}

static Pupil *interview(void) {
    Pupil *pupil = malloc(sizeof *pupil);
    double *habits = pupil->habits;
    habits[STUDY] = about(2, 1);
    habits[SLEEP] = about(7.5, 1.5);
    habits[SCREEN] = about(4, 2);
    habits[ABSENCES] = rand_below(12);
    pupil->grade = about(2 + habits[STUDY] + 0.4 * habits[SLEEP] - 0.2 * habits[SCREEN] - 0.1 * habits[ABSENCES], 1.5);
    /* Some pupils would rather not say. */
    if (rand_below(10) == 0) habits[SCREEN] = NAN;
    return pupil;
}

static double mean(const double *values, int count) {
    double total = 0;
    for (int i = 0; i < count; i++) total += values[i];
    return total / count;
}

static double deviation(const double *values, int count) {
    double middle = mean(values, count), total = 0;
    for (int i = 0; i < count; i++) total += (values[i] - middle) * (values[i] - middle);
    return sqrt(total / count);
}

static double correlation(Pupil *const *pupils, int habit) {
    double xs[PUPILS], ys[PUPILS];
    int count = 0;
    for (int i = 0; i < PUPILS; i++) {
        if (isnan(pupils[i]->habits[habit])) continue;
        xs[count] = pupils[i]->habits[habit];
        ys[count++] = pupils[i]->grade;
    }
    double mean_x = mean(xs, count), mean_y = mean(ys, count), total = 0;
    for (int i = 0; i < count; i++) total += (xs[i] - mean_x) * (ys[i] - mean_y);
    return total / count / (deviation(xs, count) * deviation(ys, count));
}

static int ascending(const void *left, const void *right) {
    double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    Pupil *pupils[PUPILS], *sample[PUPILS];
    for (int i = 0; i < PUPILS; i++) pupils[i] = interview();
    double *results = malloc(n * sizeof *results);
    for (int habit = 0; habit < HABIT_COUNT; habit++) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < PUPILS; j++) sample[j] = pupils[rand_below(PUPILS)];
            results[i] = correlation(sample, habit);
        }
        qsort(results, n, sizeof *results, ascending);
        printf("%-9s%7.3f, 95%% from %.3f to %.3f, error %.4f\n", HABITS[habit], correlation(pupils, habit), results[n / 40],
               results[n - 1 - n / 40], deviation(results, n));
    }
    return 0;
}
