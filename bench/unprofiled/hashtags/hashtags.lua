-- Puts the spaces back into n hashtags, with as few words as possible, remembering the best split of each ending.
local SYLLABLES = {
  "a", "o", "e", "ba", "ca", "da", "de", "do", "la", "li", "ma", "me", "na", "no", "pa", "ra", "ri", "sa", "ta", "to",
}
local LONGEST = 8
local known = {}
local seed = 2007

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function invent_words(count)
  local words = {}
  while #words < count do
    local word = ""
    for _ = 1, 1 + rand(4) do word = word .. SYLLABLES[rand(#SYLLABLES) + 1] end
    if not known[word] then known[word], words[#words + 1] = true, word end
  end
  return words
end

-- Gives the words, or false if the text cannot be made of known words.
local function split(text, memo)
  if text == "" then return {} end
  if memo[text] ~= nil then return memo[text] end
  local best = false
  for size = 1, math.min(LONGEST, #text) do
    local word = text:sub(1, size)
    if known[word] then
      local rest = split(text:sub(size + 1), memo)
      if rest and (not best or #rest + 1 < #best) then best = table.move(rest, 1, #rest, 2, { word }) end
    end
  end
  memo[text] = best
  return best
end

local function same_words(a, b)
  if #a ~= #b then return false end
  for i = 1, #a do
    if a[i] ~= b[i] then return false end
  end
  return true
end

local n = io.read("*n")
local words = invent_words(3000)
local right, different, hopeless, example = 0, 0, 0, ""
for _ = 1, n do
  local meant = {}
  for j = 1, 3 + rand(6) do meant[j] = words[rand(#words) + 1] end
  local tag = table.concat(meant)
  if rand(8) == 0 then
    local slip = rand(#tag)
    tag = tag:sub(1, slip) .. tag:sub(slip + 2)
  end
  local found = split(tag, {})
  if not found then
    hopeless = hopeless + 1
  elseif same_words(found, meant) then
    right = right + 1
  else
    different, example = different + 1, "#" .. tag .. " is " .. table.concat(found, " ")
  end
end
print(string.format("%d as meant, %d read another way, %d unreadable", right, different, hopeless))
print(example)
