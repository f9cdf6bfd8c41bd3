/* Looks for genes on both strands of n pieces of DNA, and translates them into proteins. */
#include <stdio.h>

#include "../../str_map.h"

enum { LENGTH = 3000, SHORTEST = 30 };
static const char BASES[] = "TCAG";
static const char PARTNER[128] = {['A'] = 'T', ['T'] = 'A', ['C'] = 'G', ['G'] = 'C'};
/* The amino acid of each codon, from TTT to GGG in the order of BASES. A star ends the gene. */
static const char ACIDS[] = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

static int64_t seed = 1953;

static int rand_below(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

typedef struct { char *items[2 * LENGTH / SHORTEST]; int count; } Proteins;

static StrMap codon_table(void) {
    StrMap table = {0};
    for (int i = 0; i < 64; i++) *str_entry(&table, (char[]){BASES[i / 16], BASES[i / 4 % 4], BASES[i % 4], 0}) = ACIDS[i];
    return table;
}

static void find_proteins(const char *dna, const StrMap *table, Proteins *proteins) {
    for (int frame = 0; frame < 3; frame++) {
        char protein[LENGTH / 3];
        int length = 0;
        for (int i = frame; i < LENGTH - 2; i += 3) {
            char acid = *str_find(table, (char[]){dna[i], dna[i + 1], dna[i + 2], 0});
            if (acid == '*') {
                if (length >= SHORTEST) proteins->items[proteins->count++] = strndup(protein, length);
                length = 0;
            } else if (length > 0 || acid == 'M') {
                protein[length++] = acid;
            }
        }
    }
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    StrMap table = codon_table();
    int genes = 0, cuts = 0, anchored = 0;
    char dna[LENGTH + 1] = "", other[LENGTH + 1] = "", longest[LENGTH / 3 + 1] = "";
    for (int piece = 0; piece < n; piece++) {
        for (int i = 0; i < LENGTH; i++) dna[i] = BASES[rand_below(4)];
        for (int i = 0; i < LENGTH; i++) other[LENGTH - 1 - i] = PARTNER[(int)dna[i]];
        /* The enzyme EcoRI cuts wherever it meets these six bases. */
        for (const char *at = dna; (at = strstr(at, "GAATTC")); at += 6) cuts++;
        Proteins proteins = {0};
        find_proteins(dna, &table, &proteins);
        find_proteins(other, &table, &proteins);
        for (int i = 0; i < proteins.count; i++) {
            char *protein = proteins.items[i];
            genes++;
            if (strstr(protein, "RGD")) anchored++;
            if (strlen(protein) > strlen(longest)) strcpy(longest, protein);
            free(protein);
        }
    }
    printf("%d genes, %d with the motif RGD, %d cuts\n", genes, anchored, cuts);
    for (size_t start = 0; start < strlen(longest); start += 60) printf("%4zu %.60s\n", start + 1, longest + start);
    return 0;
}
