-- Plays n seasons of a chess club: each round pairs players with like scores who have not met, and ratings follow.
local PLAYERS = 64
local ROUNDS = 9
local seed = 1851

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function chance(ours, theirs)
  return 1 / (1 + 10 ^ ((theirs - ours) / 400))
end

local function is_ahead(a, b)
  if a.points ~= b.points then return a.points > b.points end
  if a.rating ~= b.rating then return a.rating > b.rating end
  return a.number < b.number
end

local function have_met(white, black)
  for _, number in ipairs(white.met) do
    if number == black.number then return true end
  end
  return false
end

local function play(white, black)
  local luck = rand(1000) / 1000 - chance(white.skill, black.skill)
  local result = luck < -0.1 and 1 or luck > 0.1 and 0 or 0.5
  local change = math.floor(24 * (result - chance(white.rating, black.rating)) + 0.5)
  white.rating, black.rating = white.rating + change, black.rating - change
  white.points, black.points = white.points + result, black.points + 1 - result
  table.insert(white.met, black.number)
  table.insert(black.met, white.number)
end

local function play_round(players)
  local waiting = {}
  for i, player in ipairs(players) do waiting[i] = player end
  while #waiting > 0 do
    local white, place = table.remove(waiting, 1), 1
    while place < #waiting and have_met(white, waiting[place]) do place = place + 1 end
    play(white, table.remove(waiting, place))
  end
end

local n = io.read("*n")
local players = {}
for i = 1, PLAYERS do
  players[i] = { number = i - 1, skill = 1200 + rand(800), rating = 1600, points = 0, titles = 0, met = {} }
end
for _ = 1, n do
  for _, player in ipairs(players) do player.points, player.met = 0, {} end
  for _ = 1, ROUNDS do
    play_round(players)
    table.sort(players, is_ahead)
  end
  players[1].titles = players[1].titles + 1
end
for i = 1, 5 do
  local player = players[i]
  print(string.format("player %d: %.1f points, rated %d, %d titles",
    player.number, player.points, player.rating, player.titles))
end
