-- Looks for genes on both strands of n pieces of DNA, and translates them into proteins.
local BASES = { "T", "C", "A", "G" }
local PARTNER = { A = "T", T = "A", C = "G", G = "C" }
-- The amino acid of each codon, from TTT to GGG in the order of BASES. A star ends the gene.
local ACIDS = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG"
local seed = 1953

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function codon_table()
  local codons, i = {}, 1
  for _, first in ipairs(BASES) do
    for _, second in ipairs(BASES) do
      for _, third in ipairs(BASES) do codons[first .. second .. third], i = ACIDS:sub(i, i), i + 1 end
    end
  end
  return codons
end

local function random_dna(length)
  local bases = {}
  for i = 1, length do bases[i] = BASES[rand(4) + 1] end
  return table.concat(bases)
end

local function other_strand(dna)
  return dna:gsub(".", PARTNER):reverse()
end

local function find_proteins(dna, codons, proteins)
  for frame = 1, 3 do
    local protein = ""
    for i = frame, #dna - 2, 3 do
      local acid = codons[dna:sub(i, i + 2)]
      if acid == "*" then
        if #protein >= 30 then proteins[#proteins + 1] = protein end
        protein = ""
      elseif protein ~= "" or acid == "M" then
        protein = protein .. acid
      end
    end
  end
end

local n = io.read("*n")
local codons = codon_table()
local genes, cuts, anchored, longest = 0, 0, 0, ""
for _ = 1, n do
  local dna, proteins = random_dna(3000), {}
  -- The enzyme EcoRI cuts wherever it meets these six bases.
  for _ in dna:gmatch("GAATTC") do cuts = cuts + 1 end
  find_proteins(dna, codons, proteins)
  find_proteins(other_strand(dna), codons, proteins)
  for _, protein in ipairs(proteins) do
    genes = genes + 1
    if protein:find("RGD", 1, true) then anchored = anchored + 1 end
    if #protein > #longest then longest = protein end
  end
end
print(string.format("%d genes, %d with the motif RGD, %d cuts", genes, anchored, cuts))
for start = 1, #longest, 60 do print(string.format("%4d %s", start, longest:sub(start, start + 59))) end
