-- Breadth-first searches from n places in a cave whose open cells are keyed by "x,y".
local seed = 42

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local MOVES = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } }
local function key_of(x, y) return x .. "," .. y end

local function explore(cave, x, y)
  local distances, frontier, steps = { [key_of(x, y)] = 0 }, { { x, y } }, 0
  while #frontier > 0 do
    steps = steps + 1
    local following = {}
    for _, cell in ipairs(frontier) do
      for _, move in ipairs(MOVES) do
        local nx, ny = cell[1] + move[1], cell[2] + move[2]
        local key = key_of(nx, ny)
        if cave[key] and not distances[key] then
          distances[key] = steps
          following[#following + 1] = { nx, ny }
        end
      end
    end
    frontier = following
  end
  return distances
end

local function main()
  local n = io.read("*n")
  local size, cave, open = 150, {}, 0
  for y = 0, size - 1 do
    for x = 0, size - 1 do
      if rand(100) < 72 then cave[key_of(x, y)], open = true, open + 1 end
    end
  end
  local counts = {}
  for _ = 1, n do
    for _, distance in pairs(explore(cave, rand(size), rand(size))) do
      counts[distance] = (counts[distance] or 0) + 1
    end
  end
  local total, commonest = 0, 0
  for distance, count in ipairs(counts) do
    total = total + distance * count
    if count > counts[commonest] then commonest = distance end
  end
  print(string.format("%d %d %d %d", open, #counts + 1, commonest, total))
end

main()
