-- Finds the shortest roads from 50 towns to all of n, with a binary heap.
local FAR = 1000000000
local seed = 12345

local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function push(heap, entry)
  local i = #heap + 1
  while i > 1 do
    local parent = math.floor(i / 2)
    if heap[parent][1] <= entry[1] then break end
    heap[i] = heap[parent]
    i = parent
  end
  heap[i] = entry
end

local function pop(heap)
  local nearest, last = heap[1], table.remove(heap)
  local length = #heap
  if length > 0 then
    local i = 1
    while 2 * i <= length do
      local child = 2 * i
      if child < length and heap[child + 1][1] < heap[child][1] then child = child + 1 end
      if last[1] <= heap[child][1] then break end
      heap[i] = heap[child]
      i = child
    end
    heap[i] = last
  end
  return nearest
end

local function distances_from(roads, start)
  local distances = {}
  for town = 1, #roads do distances[town] = FAR end
  distances[start] = 0
  local heap = { { 0, start } }
  while #heap > 0 do
    local entry = pop(heap)
    if entry[1] <= distances[entry[2]] then
      for _, road in ipairs(roads[entry[2]]) do
        local distance = entry[1] + road[2]
        if distance < distances[road[1]] then
          distances[road[1]] = distance
          push(heap, { distance, road[1] })
        end
      end
    end
  end
  return distances
end

local function main()
  local n = io.read("*n")
  local roads = {}
  for town = 1, n do
    roads[town] = { { town % n + 1, 100 } }
    for k = 2, 5 do roads[town][k] = { random_below(n) + 1, random_below(100) + 1 } end
  end
  local total = 0
  for start = 1, 50 do
    for _, distance in ipairs(distances_from(roads, start)) do total = total + distance end
  end
  print(string.format("%d", total))
end

main()
