"""Looks for genes on both strands of n pieces of DNA, and translates them into proteins."""

BASES = "TCAG"
PARTNER = {"A": "T", "T": "A", "C": "G", "G": "C"}
# The amino acid of each codon, from TTT to GGG in the order of BASES. A star ends the gene.
ACIDS = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG"
seed = 1953


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def codon_table() -> dict[str, str]:
    codons = [first + second + third for first in BASES for second in BASES for third in BASES]
    return {codon: ACIDS[i] for i, codon in enumerate(codons)}


def random_dna(length: int) -> str:
    return "".join([BASES[rand(4)] for _ in range(length)])


def other_strand(dna: str) -> str:
    return "".join([PARTNER[base] for base in reversed(dna)])


def find_proteins(dna: str, table: dict[str, str]) -> list[str]:
    proteins = []
    for frame in range(3):
        protein = ""
        for i in range(frame, len(dna) - 2, 3):
            acid = table[dna[i : i + 3]]
            if acid == "*":
                if len(protein) >= 30:
                    proteins.append(protein)
                protein = ""
            elif protein or acid == "M":
                protein += acid
    return proteins


def main() -> None:
    table = codon_table()
    genes = cuts = anchored = 0
    longest = ""
    for _ in range(int(input())):
        dna = random_dna(3000)
        # The enzyme EcoRI cuts wherever it meets these six bases.
        cuts += dna.count("GAATTC")
        for protein in find_proteins(dna, table) + find_proteins(other_strand(dna), table):
            genes += 1
            if "RGD" in protein:
                anchored += 1
            if len(protein) > len(longest):
                longest = protein
    print(f"{genes} genes, {anchored} with the motif RGD, {cuts} cuts")
    for start in range(0, len(longest), 60):
        print(f"{start + 1:>4} {longest[start : start + 60]}")


main()
