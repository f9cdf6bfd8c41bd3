-- Shuffles n boards of eight sliding tiles, and finds the shortest solution of each by a breadth-first search.
local GOAL = { 1, 2, 3, 4, 5, 6, 7, 8, 0 }
local STEPS = { { -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 } }
local seed = 808

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function neighbours(board)
  local gap, boards = 1, {}
  while board[gap] ~= 0 do gap = gap + 1 end
  for _, step in ipairs(STEPS) do
    local r, c = math.floor((gap - 1) / 3) + step[1], (gap - 1) % 3 + step[2]
    if r >= 0 and r < 3 and c >= 0 and c < 3 then
      local copy = { unpack(board) }
      copy[gap], copy[r * 3 + c + 1] = copy[r * 3 + c + 1], 0
      boards[#boards + 1] = copy
    end
  end
  return boards
end

local function is_goal(board)
  for i = 1, 9 do
    if board[i] ~= GOAL[i] then return false end
  end
  return true
end

local function solve(start)
  local queue, seen = { { board = start, moves = 0 } }, { [table.concat(start)] = true }
  for _, state in ipairs(queue) do
    if is_goal(state.board) then return state.moves, #queue end
    for _, board in ipairs(neighbours(state.board)) do
      local key = table.concat(board)
      if not seen[key] then
        seen[key] = true
        queue[#queue + 1] = { board = board, moves = state.moves + 1 }
      end
    end
  end
end

for puzzle = 1, io.read("*n") do
  local board = GOAL
  for _ = 1, puzzle * 8 do
    local options = neighbours(board)
    board = options[rand(#options) + 1]
  end
  print(string.format("%s: %d moves, %d boards seen", table.concat(board), solve(board)))
end
