-- Counts the ways to place n queens on an n by n board so that none attacks another.
local n = io.read("*n")
local column_taken, rising_taken, falling_taken = {}, {}, {}
local solutions = 0

local function is_safe(row, column)
  return not column_taken[column] and not rising_taken[row + column] and not falling_taken[row - column + n]
end

local function mark(row, column, taken)
  column_taken[column] = taken
  rising_taken[row + column] = taken
  falling_taken[row - column + n] = taken
end

local function place(row)
  if row > n then
    solutions = solutions + 1
    return
  end
  for column = 1, n do
    if is_safe(row, column) then
      mark(row, column, true)
      place(row + 1)
      mark(row, column, false)
    end
  end
end

local function main()
  for i = 1, 2 * n do column_taken[i], rising_taken[i], falling_taken[i] = false, false, false end
  place(1)
  print(string.format("%d", solutions))
end

main()
