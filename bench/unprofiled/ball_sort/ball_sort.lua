-- Solves n puzzles in which coloured balls are moved from tube to tube until each tube holds one colour.
local COLOURS, HEIGHT = "RGBYOPW", 4
local tried = 0
local seed = 3141

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function new_puzzle()
  local balls, tubes = {}, {}
  for colour in COLOURS:rep(HEIGHT):gmatch(".") do table.insert(balls, rand(#balls + 1) + 1, colour) end
  for start = 1, #balls, HEIGHT do tubes[#tubes + 1] = table.move(balls, start, start + HEIGHT - 1, 1, {}) end
  for _ = 1, 2 do tubes[#tubes + 1] = {} end
  return tubes
end

local function is_sorted(tubes)
  for _, tube in ipairs(tubes) do
    for i = 2, HEIGHT do
      if tube[i] ~= tube[1] then return false end
    end
  end
  return true
end

-- The order of the tubes makes no difference to the puzzle.
local function describe(tubes)
  local texts = {}
  for i, tube in ipairs(tubes) do texts[i] = table.concat(tube) end
  table.sort(texts)
  return table.concat(texts, "|")
end

local function can_move(source, target)
  if #source == 0 or #target == HEIGHT then return false end
  return #target == 0 or target[#target] == source[#source]
end

local function after_move(tubes, source, target)
  local copy = {}
  for i, tube in ipairs(tubes) do copy[i] = table.move(tube, 1, #tube, 1, {}) end
  table.insert(copy[target], table.remove(copy[source]))
  return copy
end

local function solve(tubes, seen)
  if is_sorted(tubes) then return {} end
  local text = describe(tubes)
  if seen[text] then return nil end
  seen[text], tried = true, tried + 1
  for source = 1, #tubes do
    for target = 1, #tubes do
      if source ~= target and can_move(tubes[source], tubes[target]) then
        local rest = solve(after_move(tubes, source, target), seen)
        if rest then
          table.insert(rest, 1, { source, target })
          return rest
        end
      end
    end
  end
  return nil
end

local n = io.read("*n")
local solved, shortest = 0, {}
for _ = 1, n do
  local moves = solve(new_puzzle(), {})
  if moves then
    solved = solved + 1
    if solved == 1 or #moves < #shortest then shortest = moves end
  end
end
print(string.format("solved %d of %d, after looking at %d positions", solved, n, tried))
io.write("shortest:")
for _, move in ipairs(shortest) do io.write(" ", move[1], ">", move[2]) end
print()
