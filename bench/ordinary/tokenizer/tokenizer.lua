-- A made-up source file is cut into tokens, character by character, n times.
local NAMES = { "total", "index", "if", "x", "while", "row_count", "return", "value2" }
local KEYWORDS = { ["if"] = true, ["else"] = true, ["while"] = true, ["return"] = true }
local OPERATORS = { "+", "-", "*", "==", "<=", "<", "(", ")" }
local seed = 42

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function make_source(lines)
  local parts = {}
  for i = 1, lines do
    local line = NAMES[rand(8) + 1] .. " = " .. NAMES[rand(8) + 1]
      .. " " .. OPERATORS[rand(8) + 1] .. " " .. rand(100000)
    if rand(3) == 0 then line = line .. ' + "line number ' .. (i - 1) .. '"' end
    if rand(5) == 0 then line = line .. " # a short remark" end
    parts[i] = line .. "\n"
  end
  return table.concat(parts)
end

local function is_digit(code) return code >= 48 and code <= 57 end
local function is_letter(code) return (code >= 97 and code <= 122) or (code >= 65 and code <= 90) or code == 95 end

local function tokenize(source)
  local tokens, line, i = {}, 1, 1
  while i <= #source do
    local c, start = source:sub(i, i), i
    if c == " " or c == "\t" or c == "\n" then
      if c == "\n" then line = line + 1 end
      i = i + 1
    elseif c == "#" then
      while source:sub(i, i) ~= "\n" do i = i + 1 end
    elseif is_digit(c:byte()) then
      while is_digit(source:byte(i)) do i = i + 1 end
      tokens[#tokens + 1] = { kind = "number", value = tonumber(source:sub(start, i - 1)), line = line }
    elseif is_letter(c:byte()) then
      while is_letter(source:byte(i)) or is_digit(source:byte(i)) do i = i + 1 end
      local text = source:sub(start, i - 1)
      tokens[#tokens + 1] = { kind = KEYWORDS[text] and "keyword" or "name", value = text, line = line }
    elseif c == '"' then
      repeat i = i + 1 until source:sub(i, i) == '"'
      tokens[#tokens + 1] = { kind = "string", value = source:sub(start + 1, i - 1), line = line }
      i = i + 1
    else
      local text = source:sub(i + 1, i + 1) == "=" and c .. "=" or c
      i = i + #text
      tokens[#tokens + 1] = { kind = "operator", value = text, line = line }
    end
  end
  return tokens
end

local function main()
  local n = io.read("*n")
  local source = make_source(2000)
  local numbers, letters, keyword_lines = 0, 0, 0
  for _ = 1, n do
    for _, token in ipairs(tokenize(source)) do
      if token.kind == "number" then numbers = numbers + token.value
      elseif token.kind == "keyword" then keyword_lines = keyword_lines + token.line
      else letters = letters + #token.value end
    end
  end
  print(string.format("%d %d %d", numbers, letters, keyword_lines))
end

main()
