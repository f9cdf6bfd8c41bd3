-- Looks up n numbers in a sorted list by halving it.
local floor = math.floor

local function position_of(values, wanted)
  local low, high = 0, #values - 1
  while low <= high do
    local middle = floor((low + high) / 2)
    if values[middle + 1] == wanted then
      return middle
    elseif values[middle + 1] < wanted then
      low = middle + 1
    else
      high = middle - 1
    end
  end
  return -1
end

local function main()
  local n = io.read("*n")
  local values = {}
  for i = 0, 49999 do values[i + 1] = i * 3 + i % 2 end
  local seed, found, checksum = 7, 0, 0
  for _ = 1, n do
    seed = (seed * 69069 + 1) % 4294967296
    local position = position_of(values, seed % 150001)
    if position ~= -1 then
      found = found + 1
      checksum = checksum + position
    end
  end
  print(string.format("%d %d", found, checksum))
end

main()
