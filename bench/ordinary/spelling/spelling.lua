-- Learns words from a text, then corrects n typed words by trying everything that is one edit away.
local LETTERS = "abcdefghijklmnopqrstuvwxyz"
local SYLLABLES = {
  "ba", "ca", "de", "fi", "go", "lu", "ma", "nho", "pe", "que", "ra", "ssi", "to", "vel", "xa", "zu",
}
local seed = 31

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function invent_word()
  local word = ""
  for _ = 1, 2 + rand(3) do word = word .. SYLLABLES[rand(#SYLLABLES) + 1] end
  return word
end

local function mistype(word)
  local at = rand(#word) + 1
  local slip = rand(4)
  if slip == 0 then return word:sub(1, at - 1) .. word:sub(at + 1) end
  if slip == 1 then return word:sub(1, at - 1) .. string.char(97 + rand(26)) .. word:sub(at + 1) end
  if slip == 2 then return word:sub(1, at) .. word:sub(at) end
  return word
end

local function edits(word)
  local found = {}
  for i = 0, #word do
    local left, right = word:sub(1, i), word:sub(i + 1)
    if right ~= "" then found[#found + 1] = left .. right:sub(2) end
    if #right > 1 then found[#found + 1] = left .. right:sub(2, 2) .. right:sub(1, 1) .. right:sub(3) end
    for j = 1, #LETTERS do
      local letter = LETTERS:sub(j, j)
      found[#found + 1] = left .. letter .. right
      if right ~= "" then found[#found + 1] = left .. letter .. right:sub(2) end
    end
  end
  return found
end

local function correct(word, counts)
  if counts[word] then return word end
  local best, best_count = word, 0
  for _, candidate in ipairs(edits(word)) do
    local count = counts[candidate]
    if count and count > best_count then best, best_count = candidate, count end
  end
  return best
end

local function main()
  local n = io.read("*n")
  local text, counts, known = {}, {}, 0
  for i = 1, n do
    local word = invent_word()
    if not counts[word] then known = known + 1 end
    text[i], counts[word] = word, (counts[word] or 0) + 1
  end
  local right = 0
  for i, word in ipairs(text) do
    local typed = mistype(word)
    local guess = correct(typed, counts)
    if guess == word then right = right + 1 end
    if i <= 8 then print(typed .. " -> " .. guess) end
  end
  print(string.format("%d of %d right, knowing %d words", right, n, known))
end

main()
