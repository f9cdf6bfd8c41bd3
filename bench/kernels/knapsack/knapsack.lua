-- Packs the most valuable load from n items, and counts the ways to make up its weight exactly.
local function zeros(last)
  local list = {}
  for i = 0, last do list[i] = 0 end
  return list
end

local function best_value(weights, values, capacity)
  local best = zeros(capacity)
  for item = 1, #weights do
    for room = capacity, weights[item], -1 do
      best[room] = math.max(best[room], best[room - weights[item]] + values[item])
    end
  end
  return best[capacity]
end

local function count_ways(weights, capacity)
  local ways = zeros(capacity)
  ways[0] = 1
  for _, weight in ipairs(weights) do
    for room = weight, capacity do ways[room] = (ways[room] + ways[room - weight]) % 1000000007 end
  end
  return ways[capacity]
end

local function main()
  local n = io.read("*n")
  local weights, values = {}, {}
  for i = 0, n - 1 do
    weights[i + 1] = 10 + i * i * 7 % 191
    values[i + 1] = 1 + i * 7919 % 1009
  end
  print(string.format("%d", best_value(weights, values, n * 15)))
  print(string.format("%d", count_ways(weights, n * 15)))
end

main()
