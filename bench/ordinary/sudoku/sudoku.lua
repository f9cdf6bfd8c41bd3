-- Solves n sudokus by backtracking, always from the cell with the fewest options.
local guesses = 0
local seed = 81

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function new_puzzle(holes)
  local shift, grid = rand(9), {}
  for r = 0, 8 do
    grid[r + 1] = {}
    for c = 0, 8 do grid[r + 1][c + 1] = (r * 3 + math.floor(r / 3) + c + shift) % 9 + 1 end
  end
  for _ = 1, holes do
    local cell = rand(81)
    grid[math.floor(cell / 9) + 1][cell % 9 + 1] = 0
  end
  return grid
end

local function options(grid, row, column)
  local used = { [0] = false, false, false, false, false, false, false, false, false, false }
  local top, left = row - (row - 1) % 3, column - (column - 1) % 3
  for i = 0, 8 do
    used[grid[row][i + 1]] = true
    used[grid[i + 1][column]] = true
    used[grid[top + math.floor(i / 3)][left + i % 3]] = true
  end
  local free = {}
  for digit = 1, 9 do
    if not used[digit] then free[#free + 1] = digit end
  end
  return free
end

local function solve(grid)
  local best
  for r = 1, 9 do
    for c = 1, 9 do
      if grid[r][c] == 0 then
        local digits = options(grid, r, c)
        if not best or #digits < #best.digits then best = { row = r, column = c, digits = digits } end
      end
    end
  end
  if not best then return true end
  for _, digit in ipairs(best.digits) do
    guesses = guesses + 1
    grid[best.row][best.column] = digit
    if solve(grid) then return true end
  end
  grid[best.row][best.column] = 0
  return false
end

local n, corners = io.read("*n"), 0
for puzzle = 1, n do
  local grid = new_puzzle(60 + rand(30))
  solve(grid)
  corners = corners + grid[1][1] * grid[9][9]
  if puzzle == n then
    for _, row in ipairs(grid) do print(table.concat(row, " ")) end
  end
end
print(string.format("%d guesses, corners %d", guesses, corners))
