-- Enciphers a text n times over, and each time packs its runs of letters and counts its palindromes.
local A, Z = ("a"):byte(), ("z"):byte()

local function shift(text, by)
  local result = {}
  for i = 1, #text do
    local code = text:byte(i)
    result[i] = string.char(code >= A and code <= Z and (code - A + by) % 26 + A or code)
  end
  return table.concat(result)
end

local function pack_runs(text)
  local result, runs, i = {}, 0, 1
  while i <= #text do
    local count = 1
    while i + count <= #text and text:byte(i + count) == text:byte(i) do count = count + 1 end
    runs = runs + 1
    result[runs] = count > 1 and count .. text:sub(i, i) or text:sub(i, i)
    i = i + count
  end
  return table.concat(result)
end

local function is_palindrome(word)
  for i = 1, math.floor(#word / 2) do
    if word:byte(i) ~= word:byte(#word + 1 - i) then return false end
  end
  return true
end

local function main()
  local n = io.read("*n")
  local letters, seed = {}, 5
  for i = 1, 20000 do
    seed = seed * 48271 % 2147483647
    letters[i] = ("aaaabeestz  "):sub(seed % 12 + 1, seed % 12 + 1)
  end
  local text = table.concat(letters)
  local packed, vowels, palindromes = 0, 0, 0
  for round = 0, n - 1 do
    text = shift(text, round % 25 + 1)
    local runs = pack_runs(text)
    for i = 1, #runs do
      packed = packed + 1
      if ("aeiou"):find(runs:sub(i, i), 1, true) then vowels = vowels + 1 end
    end
    for word in text:gmatch("%S+") do
      if is_palindrome(word) then palindromes = palindromes + 1 end
    end
  end
  print(string.format("%d %d %d", packed, vowels, palindromes))
end

main()
