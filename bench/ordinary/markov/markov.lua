-- Learns which words follow each pair of words in a book of n sentences, then writes as many of its own.
local SUBJECTS = {
  "cat", "dog", "king", "queen", "sailor", "farmer", "child", "wolf", "baker", "ghost", "robot", "teacher",
}
local VERBS = { "sees", "follows", "feeds", "paints", "calls", "fears", "helps", "finds", "greets", "hides" }
local ADJECTIVES = { "wise", "small", "brave", "tired", "clever", "green", "quiet", "hungry" }
local LINKS = { "and", "but", "while", "because" }
local seed = 1234

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function pick(words)
  return words[rand(#words) + 1]
end

local function noun_phrase()
  local phrase = pick({ "the", "a" })
  if rand(2) == 0 then phrase = phrase .. " " .. pick(ADJECTIVES) end
  return phrase .. " " .. pick(SUBJECTS)
end

local function write_book(sentences)
  local parts = {}
  for i = 1, sentences do
    local sentence = noun_phrase() .. " " .. pick(VERBS) .. " " .. noun_phrase()
    if rand(2) == 0 then sentence = sentence .. " " .. pick(LINKS) .. " " .. noun_phrase() .. " " .. pick(VERBS) end
    parts[i] = sentence .. " .\n"
  end
  return table.concat(parts)
end

local function learn(book)
  local chain, size, first, second = {}, 0, ".", "."
  for word in book:gmatch("%S+") do
    local key = first .. " " .. second
    if not chain[key] then chain[key], size = {}, size + 1 end
    table.insert(chain[key], word)
    first, second = word == "." and "." or second, word
  end
  return chain, size
end

local function babble(chain)
  local words = { ".", "." }
  while true do
    local word = pick(chain[words[#words - 1] .. " " .. words[#words]])
    if word == "." then break end
    words[#words + 1] = word
  end
  local sentence = table.concat(words, " ", 3)
  return sentence:sub(1, 1):upper() .. sentence:sub(2) .. "."
end

local function main()
  local n = io.read("*n")
  local chain, size = learn(write_book(n))
  local letters, longest = 0, 0
  for i = 1, n do
    local sentence = babble(chain)
    letters, longest = letters + #sentence, math.max(longest, #sentence)
    if i <= 5 then print(sentence) end
  end
  print(string.format("%d pairs, %d letters, longest sentence %d", size, letters, longest))
end

main()
