-- Explores an n by n maze, drawn as lines of text, breadth first from 50 places.
local DOWN, ACROSS = { 1, -1, 0, 0 }, { 0, 0, 1, -1 }
local WALL = ("#"):byte()

local function draw_maze(n)
  local maze, seed = {}, 99
  for row = 1, n do
    local line = {}
    for column = 1, n do
      seed = seed * 48271 % 2147483647
      line[column] = seed % 100 < 25 and row ~= column and "#" or "."
    end
    maze[row] = table.concat(line)
  end
  return maze
end

local function explore(maze, start)
  local n, steps = #maze, {}
  for row = 1, n do
    steps[row] = {}
    for column = 1, n do steps[row][column] = -1 end
  end
  steps[start + 1][start + 1] = 0
  local queue, first, last, total = { start * n + start }, 1, 1, 0
  while first <= last do
    local row, column = math.floor(queue[first] / n) + 1, queue[first] % n + 1
    first = first + 1
    total = total + steps[row][column]
    for way = 1, 4 do
      local r, c = row + DOWN[way], column + ACROSS[way]
      if r >= 1 and r <= n and c >= 1 and c <= n and maze[r]:byte(c) ~= WALL and steps[r][c] == -1 then
        steps[r][c] = steps[row][column] + 1
        last = last + 1
        queue[last] = (r - 1) * n + c - 1
      end
    end
  end
  return total
end

local function main()
  local n = io.read("*n")
  local maze, total = draw_maze(n), 0
  for trip = 0, 49 do total = total + explore(maze, trip * 7 % n) end
  print(string.format("%d", total))
end

main()
