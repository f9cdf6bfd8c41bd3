-- Plays n generations of Conway's Game of Life on a board whose edges wrap around.
local ROWS, COLUMNS = 80, 100

local function neighbours(board, row, column)
  local count = 0
  for down = -1, 1 do
    for across = -1, 1 do
      if down ~= 0 or across ~= 0 then
        count = count + board[(row + down + ROWS) % ROWS][(column + across + COLUMNS) % COLUMNS]
      end
    end
  end
  return count
end

local function next_generation(board)
  local following = {}
  for row = 0, ROWS - 1 do
    local cells = {}
    for column = 0, COLUMNS - 1 do
      local around = neighbours(board, row, column)
      cells[column] = (around == 3 or (around == 2 and board[row][column] == 1)) and 1 or 0
    end
    following[row] = cells
  end
  return following
end

local function main()
  local n = io.read("*n")
  local board, seed, alive = {}, 2024, 0
  for row = 0, ROWS - 1 do
    board[row] = {}
    for column = 0, COLUMNS - 1 do
      seed = seed * 48271 % 2147483647
      board[row][column] = seed % 3 == 0 and 1 or 0
    end
  end
  for _ = 1, n do board = next_generation(board) end
  for row = 0, ROWS - 1 do
    for column = 0, COLUMNS - 1 do alive = alive + board[row][column] end
  end
  print(string.format("%d", alive))
end

main()
