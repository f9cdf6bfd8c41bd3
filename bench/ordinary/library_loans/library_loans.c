/* Reports on a year of n loans at each of ten libraries: the longest loan, and who owes the most in fines. */
#include <stdio.h>

#include "../../str_map.h"

static const int MONTH_STARTS[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};

static int64_t seed = 1822;

static int64_t rand_below(int64_t limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

/* `returned` is empty while the book is out. */
typedef struct { int id, days; char reader[20], taken[8], returned[8]; } Loan;
typedef struct { const char *name; int loans; double fine; } Reader;

static int day_of_year(const char *date) {
    return MONTH_STARTS[atoi(strchr(date, '/') + 1) - 1] + atoi(date);
}

static Loan *record_loans(int count) {
    Loan *loans = calloc(count, sizeof *loans);
    for (int id = 0; id < count; id++) {
        unsigned char month = 1 + rand_below(11);
        loans[id].id = id;
        sprintf(loans[id].reader, "reader%d", (int)rand_below(500));
        sprintf(loans[id].taken, "%02d/%02d", 1 + (int)rand_below(28), month);
        if (rand_below(20) > 0) sprintf(loans[id].returned, "%02d/%02d", 1 + (int)rand_below(28), month + 1);
    }
    return loans;
}

static int by_days(const void *left, const void *right) {
    const Loan *a = left, *b = right;
    return a->days != b->days ? b->days - a->days : a->id - b->id;
}

static int by_fine(const void *left, const void *right) {
    const Reader *a = left, *b = right;
    return a->fine != b->fine ? (a->fine < b->fine ? 1 : -1) : strcmp(a->name, b->name);
}

static void report(Loan *loans, int count) {
    Reader readers[500] = {0};
    StrMap places = {0};
    for (Loan *loan = loans; loan < loans + count; loan++) {
        loan->days = (loan->returned[0] ? day_of_year(loan->returned) : 365) - day_of_year(loan->taken);
        int64_t *place = str_entry(&places, loan->reader);
        if (!*place) {
            *place = places.count;
            readers[*place - 1].name = places.entries[*place - 1].key;
        }
        Reader *reader = &readers[*place - 1];
        reader->loans++;
        if (loan->days > 21) reader->fine += (loan->days - 21) * 0.25;
    }

    qsort(loans, count, sizeof *loans, by_days);
    printf("longest: loan %d, taken on %s, %d days; median %d days\n", loans->id, loans->taken, loans->days, loans[count / 2].days);

    qsort(readers, places.count, sizeof *readers, by_fine);
    for (size_t i = 0; i < 2 && i < places.count; i++) printf("  %-10s%5d%10.2f\n", readers[i].name, readers[i].loans, readers[i].fine);
    str_free(&places);
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    for (int library = 0; library < 10; library++) {
        Loan *loans = record_loans(n);
        report(loans, n);
        free(loans);
    }
    return 0;
}
