-- Counts the pairs among n numbers that add up to a target, with a table of the numbers seen so far.
local TARGET = 1300000

local function main()
  local n = io.read("*n")
  local seen, matches, seed = {}, 0, 3
  for _ = 1, n do
    seed = seed * 48271 % 2147483647
    local number = seed % 100000 * 13
    matches = matches + (seen[TARGET - number] or 0)
    seen[number] = (seen[number] or 0) + 1
  end
  local distinct, most = 0, 0
  for _, count in pairs(seen) do
    distinct = distinct + 1
    most = math.max(most, count)
  end
  print(string.format("%d %d %d", matches, distinct, most))
end

main()
