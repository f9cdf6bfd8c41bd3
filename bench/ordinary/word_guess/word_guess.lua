-- Plays n games of guessing a five-letter word from coloured clues, among n words.
local CONSONANTS, VOWELS = "bcdfglmnprstv", "aeiou"
local seed = 606

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function invent_word()
  local word = ""
  for i = 1, 5 do
    local letters = (i % 2 == 0 or rand(5) == 0) and VOWELS or CONSONANTS
    local at = rand(#letters) + 1
    word = word .. letters:sub(at, at)
  end
  return word
end

local function take(list, wanted)
  for i = 1, #list do
    if list[i] == wanted then return table.remove(list, i) end
  end
end

local function clue(guess, secret)
  local spare, colours = {}, ""
  for i = 1, 5 do
    if guess:byte(i) ~= secret:byte(i) then spare[#spare + 1] = secret:byte(i) end
  end
  for i = 1, 5 do
    local letter = guess:byte(i)
    colours = colours .. (letter == secret:byte(i) and "G" or take(spare, letter) and "Y" or "-")
  end
  return colours
end

local function play(words, secret, aloud)
  local possible, tries = words, 0
  while true do
    local guess = possible[rand(#possible) + 1]
    local colours = clue(guess, secret)
    tries = tries + 1
    if aloud then print(guess:upper() .. " " .. colours) end
    if colours == "GGGGG" then return tries end
    local remaining = {}
    for _, word in ipairs(possible) do
      if clue(guess, word) == colours then remaining[#remaining + 1] = word end
    end
    possible = remaining
  end
end

local function main()
  local n = io.read("*n")
  local words, games = {}, { 0, 0, 0, 0, 0, 0, 0 }
  for i = 1, n do words[i] = invent_word() end
  for game = 1, n do
    local tries = math.min(play(words, words[rand(n) + 1], game == 1), 7)
    games[tries] = games[tries] + 1
  end
  print(string.format("won in 1 to 6 tries: %s; lost: %d", table.concat(games, " ", 1, 6), games[7]))
end

main()
