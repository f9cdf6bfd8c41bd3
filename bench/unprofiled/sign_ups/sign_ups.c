/* Checks n sign-up forms typed with mistakes, and counts the reasons for which they are turned down. */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>

#include "../../str_map.h"

static const char *const NAMES[] = {"ana", "BRUNO", "Carla", "davi", "elisa", "FABIO", "Gabi", "heitor"};
static const char *const DOMAINS[] = {"school.example", "mail.example", "Club.Example", "work.example", "localhost"};

static int64_t seed = 1500;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct { char name[12], email[32]; int age; } Member;

/* The taxpayer number ends in two digits that each follow from those before. */
static int check_digit(const char *digits, int count) {
    int total = 0;
    for (int i = 0; i < count; i++) total += (digits[i] - '0') * (count + 1 - i);
    return total * 10 % 11 % 10;
}

static void type_form(char *line) {
    char number[16] = "";
    sprintf(number, "%09d", rand_below(1000000000));
    number[9] = '0' + check_digit(number, 9);
    number[10] = '0' + check_digit(number, 10);
    if (rand_below(10) == 0) number[10] = '0' + rand_below(10);
    if (rand_below(25) == 0) number[10] = 0;
    const char *name = NAMES[rand_below(8)];
    int suffix = rand_below(5000), domain = rand_below(5), age = 10 + rand_below(70);
    sprintf(line, " %s ; %s%d@%s;%.3s.%.3s.%.3s-%s; %d%s", name, name, suffix, DOMAINS[domain], number, number + 3, number + 6,
            number + 9, age, rand_below(15) == 0 ? " years" : "");
}

static void copy_lower_trimmed(char *to, const char *from) {
    while (*from == ' ') from++;
    size_t length = strlen(from);
    while (length && from[length - 1] == ' ') length--;
    for (size_t i = 0; i < length; i++) to[i] = tolower(from[i]);
    to[length] = 0;
}

/* Gives the reason for turning the form down, or NULL. */
static const char *read_form(char *line, Member *member) {
    char *fields[4], number[16], *end;
    for (int i = 0; i < 4; i++) fields[i] = strsep(&line, ";");
    copy_lower_trimmed(member->email, fields[1]);
    if (!strchr(strchr(member->email, '@') + 1, '.')) return "bad e-mail address";
    int length = 0;
    for (const char *p = fields[2]; *p; p++)
        if (*p != '.' && *p != '-') number[length++] = *p;
    if (length != 11) return "number of the wrong length";
    for (int place = 9; place <= 10; place++)
        if (check_digit(number, place) != number[place] - '0') return "wrong check digit";
    member->age = strtol(fields[3], &end, 10);
    if (*end) return "age is not a number";
    if (member->age < 16) return "too young";
    copy_lower_trimmed(member->name, fields[0]);
    member->name[0] = toupper(member->name[0]);
    return NULL;
}

static int by_key(const void *a, const void *b) {
    return strcmp(((const StrEntry *)a)->key, ((const StrEntry *)b)->key);
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    Member *members = malloc(n * sizeof *members);
    StrMap places = {0}, reasons = {0};
    for (int i = 0; i < n; i++) {
        char line[128];
        Member member;
        type_form(line);
        const char *reason = read_form(line, &member);
        if (!reason && str_find(&places, member.email)) reason = "already a member";
        if (reason) {
            ++*str_entry(&reasons, reason);
        } else {
            size_t place = places.count;
            members[place] = member;
            *str_entry(&places, member.email) = place;
        }
    }

    int years = 0;
    char newest[64] = "nobody";
    for (size_t i = 0; i < places.count; i++) {
        years += members[i].age;
        sprintf(newest, "%s <%s>", members[i].name, members[i].email);
    }
    printf("%zu members, %d years in all; the newest is %s\n", places.count, years, newest);
    qsort(reasons.entries, reasons.count, sizeof *reasons.entries, by_key);
    for (size_t i = 0; i < reasons.count; i++) printf("%-28s%7" PRId64 "\n", reasons.entries[i].key, reasons.entries[i].value);
    return 0;
}
