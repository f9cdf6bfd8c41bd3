-- n games of Connect Four, played by an alpha-beta search that copies the board for each move.
local seed = 42

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local DIRECTIONS = { { 0, 1 }, { 1, 0 }, { 1, 1 }, { 1, -1 } }
local COLUMNS = { 4, 3, 5, 2, 6, 1, 7 }
local function other(player) return player == "X" and "O" or "X" end

local function free_row(board, column)
  for row = 1, 6 do
    if board[row][column] == "." then return row end
  end
end

local function with_move(board, row, column, player)
  local copy = {}
  for i, line in ipairs(board) do copy[i] = { unpack(line) } end
  copy[row][column] = player
  return copy
end

local function longest_line(board, row, column)
  local longest = 0
  for _, direction in ipairs(DIRECTIONS) do
    local count = 1
    for sign = 1, -1, -2 do
      local r, c = row + direction[1] * sign, column + direction[2] * sign
      while r >= 1 and r <= 6 and c >= 1 and c <= 7 and board[r][c] == board[row][column] do
        count, r, c = count + 1, r + direction[1] * sign, c + direction[2] * sign
      end
    end
    longest = math.max(longest, count)
  end
  return longest
end

local function search(board, player, depth, alpha, beta)
  local best = { score = 0, column = false }
  for _, column in ipairs(COLUMNS) do
    local row = free_row(board, column)
    if row then
      local after = with_move(board, row, column, player)
      local score = longest_line(after, row, column)
      if score >= 4 then return { score = 1000 + depth, column = column } end
      if depth > 1 then score = score - search(after, other(player), depth - 1, score - beta, score - alpha).score end
      if not best.column or score > best.score then best = { score = score, column = column } end
      alpha = math.max(alpha, score)
      if alpha >= beta then break end
    end
  end
  return best
end

-- Plays one game from four random moves, and returns its length.
local function play(depth)
  local board, player = {}, "X"
  for row = 1, 6 do board[row] = { ".", ".", ".", ".", ".", ".", "." } end
  for turn = 1, 42 do
    local column = turn <= 4 and rand(7) + 1 or search(board, player, depth, -9999, 9999).column
    local row = free_row(board, column)
    board = with_move(board, row, column, player)
    if longest_line(board, row, column) >= 4 then return turn end
    player = other(player)
  end
  return 42
end

local function main()
  local n = io.read("*n")
  local lengths = {}
  for game = 1, n do lengths[game] = play(math.min(n, 6)) end
  print(table.concat(lengths, " "))
end

main()
