-- Packs n weather diaries with LZW, which gives a number to each phrase that it meets, and unpacks them again.
local TABLE_SIZE = 4096
local SKIES = { "Sunny", "Cloudy", "Light rain", "Heavy rain", "Fog", "Thunder" }
local TIMES = { "at dawn", "in the morning", "after lunch", "all day", "at night" }
local WINDS = { "north", "south", "east", "west" }
local seed = 1984

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function write_diary()
  local lines = {}
  for day = 1, 365 do
    local line = string.format("Day %d: %s %s, %d degrees", day, SKIES[rand(6) + 1], TIMES[rand(5) + 1], 12 + rand(25))
    if rand(3) == 0 then line = line .. ", wind from the " .. WINDS[rand(4) + 1] end
    lines[day] = line .. ".\n"
  end
  return table.concat(lines)
end

local function compress(text)
  local known, size, codes, phrase = {}, 128, {}, ""
  for code = 0, 127 do known[string.char(code)] = code end
  for i = 1, #text do
    local letter = text:sub(i, i)
    local longer = phrase .. letter
    if known[longer] then
      phrase = longer
    else
      codes[#codes + 1] = known[phrase]
      if size < TABLE_SIZE then known[longer], size = size, size + 1 end
      phrase = letter
    end
  end
  codes[#codes + 1] = known[phrase]
  return codes
end

local function expand(codes)
  local known = {}
  for code = 0, 127 do known[code + 1] = string.char(code) end
  local parts = { known[codes[1] + 1] }
  for i = 2, #codes do
    local previous = parts[i - 1]
    -- A code may name the very phrase that this step adds.
    parts[i] = known[codes[i] + 1] or previous .. previous:sub(1, 1)
    if #known < TABLE_SIZE then known[#known + 1] = previous .. parts[i]:sub(1, 1) end
  end
  return table.concat(parts)
end

local n = io.read("*n")
local before, after, intact = 0, 0, 0
for _ = 1, n do
  local diary = write_diary()
  local codes = compress(diary)
  -- Each code takes twelve bits.
  before, after = before + #diary, after + math.ceil(#codes * 12 / 8)
  if expand(codes) == diary then intact = intact + 1 end
end
print(string.format("%d bytes became %d (%.1f%%); %d of %d came back intact",
  before, after, after / before * 100, intact, n))
