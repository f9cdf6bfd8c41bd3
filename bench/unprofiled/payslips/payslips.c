/* Works out a month's pay for n workers from their clock cards, lays out each payslip, and prints the best paid one. */
#include <ctype.h>
#include <stdio.h>

#include "../../str_map.h"

typedef struct { const char *title; int rate; } Job;
typedef struct { int above, percent; } Band;
typedef struct { char label[24]; int cents; } Item;

static const Job JOBS[] = {{"cook", 1850}, {"driver", 2210}, {"nurse", 3475}, {"engineer", 7120}};
static const Band BANDS[] = {{466000, 27}, {375000, 22}, {282000, 15}, {225000, 7}};
enum { WIDTH = 44, SLIP_SIZE = 12 * (WIDTH + 1) };

static int64_t seed = 1943;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

/* Amounts are in cents, so that the sums are exact. */
static void money(char *text, int64_t cents) {
    char digits[24];
    int length = sprintf(digits, "%03lld", llabs(cents));
    text = stpcpy(text, cents < 0 ? "R$ -" : "R$ ");
    for (int i = 0; i < length; i++) {
        if (length - i == 2) *text++ = ',';
        else if (i > 0 && (length - i) % 3 == 2) *text++ = '.';
        *text++ = digits[i];
    }
    *text = 0;
}

static int income_tax(int pay) {
    int tax = 0;
    for (const Band *band = BANDS; band < BANDS + 4; band++) {
        if (pay <= band->above) continue;
        tax += (pay - band->above) * band->percent / 100;
        pay = band->above;
    }
    return tax;
}

static int work_out(int rate, Item *items) {
    int normal = 0, extra = 0;
    for (int day = 0; day < 22; day++) {
        int worked = 420 + rand_below(150);
        normal += worked < 480 ? worked : 480;
        extra += worked > 480 ? worked - 480 : 0;
    }
    int wages = normal * rate / 60, overtime = extra * rate / 40, pension = (wages + overtime) * 11 / 100;
    if (pension > 90000) pension = 90000;
    sprintf(items[0].label, "Hours %02d:%02d", normal / 60, normal % 60);
    items[0].cents = wages;
    sprintf(items[1].label, "Overtime %02d:%02d", extra / 60, extra % 60);
    items[1].cents = overtime;
    items[2] = (Item){"Pension", -pension};
    items[3] = (Item){"Income tax", -income_tax(wages + overtime - pension)};
    int count = 4;
    if (rand_below(3) == 0) items[count++] = (Item){"Bus pass", -(wages * 6 / 100)};
    return count;
}

static int net_pay(const Item *items, int count) {
    int total = 0;
    for (int i = 0; i < count; i++) total += items[i].cents;
    return total;
}

static int row(char *text, const char *label, int64_t cents) {
    char amount[32], dots[WIDTH] = "";
    money(amount, cents);
    memset(dots, '.', WIDTH - 6 - strlen(label) - strlen(amount));
    return sprintf(text, "| %s %s %s |\n", label, dots, amount);
}

static int lay_out(char *slip, int number, const Job *job, const Item *items, int count) {
    char rule[WIDTH + 1] = "", title[16] = "";
    memset(rule, '-', WIDTH);
    rule[0] = rule[WIDTH - 1] = '+';
    for (int i = 0; job->title[i]; i++) title[i] = toupper(job->title[i]);
    char *end = slip + sprintf(slip, "%s\n| Worker %06d%27s |\n%s\n", rule, number, title, rule);
    for (int i = 0; i < count; i++) end += row(end, items[i].label, items[i].cents);
    end += sprintf(end, "%s\n", rule);
    end += row(end, "Net pay", net_pay(items, count));
    return stpcpy(end, rule) - slip;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    StrMap totals = {0};
    int printed = 0, best_pay = 0;
    char slip[SLIP_SIZE], best_slip[SLIP_SIZE] = "";
    for (int number = 1; number <= n; number++) {
        const Job *job = &JOBS[rand_below(4)];
        Item items[5];
        int count = work_out(job->rate, items), pay = net_pay(items, count);
        printed += lay_out(slip, number, job, items, count);
        *str_entry(&totals, job->title) += pay;
        if (pay > best_pay) {
            best_pay = pay;
            strcpy(best_slip, slip);
        }
    }
    puts(best_slip);
    for (size_t i = 0; i < totals.count; i++) {
        row(slip, totals.entries[i].key, totals.entries[i].value);
        fputs(slip, stdout);
    }
    printf("%d characters of payslips\n", printed);
    return 0;
}
