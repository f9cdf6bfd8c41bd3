-- Plays n games of dominoes among four players, each of whom has a different way of choosing a tile.
local seed = 2806

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function shows(tile, number)
  return tile[1] == number or tile[2] == number
end

local function shuffled_tiles()
  local tiles, shuffled = {}, {}
  for a = 0, 6 do
    for b = a, 6 do tiles[#tiles + 1] = { a, b } end
  end
  while #tiles > 0 do shuffled[#shuffled + 1] = table.remove(tiles, rand(#tiles) + 1) end
  return shuffled
end

local function pips(hand)
  local total = 0
  for _, tile in ipairs(hand) do total = total + tile[1] + tile[2] end
  return total
end

local function liking(player, tile)
  if player.style == "heavy" then return tile[1] + tile[2] end
  if player.style == "doubles" then return tile[1] == tile[2] and 1 or 0 end
  if player.style == "random" then return rand(10) end
  local alike = 0
  for _, other in ipairs(player.hand) do
    if shows(other, tile[1]) or shows(other, tile[2]) then alike = alike + 1 end
  end
  return alike
end

local function take_turn(player, row)
  local best, best_liking = nil, -1
  for i, tile in ipairs(player.hand) do
    if #row == 0 or shows(tile, row[1][1]) or shows(tile, row[#row][2]) then
      local value = liking(player, tile)
      if value > best_liking then best, best_liking = i, value end
    end
  end
  if not best then return false end
  local tile = table.remove(player.hand, best)
  if #row == 0 or tile[1] == row[#row][2] then
    row[#row + 1] = tile
  elseif tile[2] == row[#row][2] then
    row[#row + 1] = { tile[2], tile[1] }
  else
    table.insert(row, 1, tile[2] == row[1][1] and tile or { tile[2], tile[1] })
  end
  return true
end

local function play(players, turn)
  local tiles, row, passes = shuffled_tiles(), {}, 0
  for i, player in ipairs(players) do player.hand = table.move(tiles, i * 7 - 6, i * 7, 1, {}) end
  while passes < 4 do
    local player = players[turn % 4 + 1]
    if take_turn(player, row) then
      passes = 0
      if #player.hand == 0 then return player end
    else
      passes, player.passes = passes + 1, player.passes + 1
    end
    turn = turn + 1
  end
  -- Nobody can play, so the lightest hand wins.
  local winner = players[1]
  for _, player in ipairs(players) do
    if pips(player.hand) < pips(winner.hand) then winner = player end
  end
  return winner
end

local n = io.read("*n")
local players = {}
for i, style in ipairs({ "heavy", "doubles", "suits", "random" }) do
  players[i] = { style = style, hand = {}, wins = 0, points = 0, passes = 0 }
end
for game = 0, n - 1 do
  local winner = play(players, game)
  winner.wins = winner.wins + 1
  for _, player in ipairs(players) do winner.points = winner.points + pips(player.hand) end
end
for _, player in ipairs(players) do
  print(string.format("%s: %d wins, %d points, %d passes", player.style, player.wins, player.points, player.passes))
end
