-- Checks n sign-up forms typed with mistakes, and counts the reasons for which they are turned down.
local NAMES = { "ana", "BRUNO", "Carla", "davi", "elisa", "FABIO", "Gabi", "heitor" }
local DOMAINS = { "school.example", "mail.example", "Club.Example", "work.example", "localhost" }
local seed = 1500

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- The taxpayer number ends in two digits that each follow from those before.
local function check_digit(digits)
  local total = 0
  for i = 1, #digits do total = total + tonumber(digits:sub(i, i)) * (#digits + 2 - i) end
  return total * 10 % 11 % 10
end

local function type_form()
  local number = string.format("%09d", rand(1000000000))
  number = number .. check_digit(number)
  number = number .. check_digit(number)
  if rand(10) == 0 then number = number:sub(1, 10) .. rand(10) end
  if rand(25) == 0 then number = number:sub(1, 10) end
  local cpf = number:sub(1, 3) .. "." .. number:sub(4, 6) .. "." .. number:sub(7, 9) .. "-" .. number:sub(10)
  local name = NAMES[rand(8) + 1]
  local email = name .. rand(5000) .. "@" .. DOMAINS[rand(5) + 1]
  local age = tostring(10 + rand(70))
  if rand(15) == 0 then age = age .. " years" end
  return " " .. name .. " ; " .. email .. ";" .. cpf .. "; " .. age
end

local function read_form(line)
  local name, email, cpf, age = line:match("^%s*(%S*)%s*;%s*([^;%s]*)%s*;([^;]*);(.*)")
  email = email:lower()
  if not email:find(".", email:find("@", 1, true), true) then error("bad e-mail address", 0) end
  local number = cpf:gsub("[.-]", "")
  if #number ~= 11 then error("number of the wrong length", 0) end
  for place = 10, 11 do
    if check_digit(number:sub(1, place - 1)) ~= tonumber(number:sub(place, place)) then
      error("wrong check digit", 0)
    end
  end
  age = tonumber(age) or error("age is not a number", 0)
  if age < 16 then error("too young", 0) end
  return { name = name:sub(1, 1):upper() .. name:sub(2):lower(), email = email, age = age }
end

local members, joined, reasons = {}, {}, {}

local function sign_up()
  local member = read_form(type_form())
  if members[member.email] then error("already a member", 0) end
  members[member.email], joined[#joined + 1] = member, member
end

local n = io.read("*n")
for _ = 1, n do
  local ok, reason = pcall(sign_up)
  if not ok then reasons[reason] = (reasons[reason] or 0) + 1 end
end

local years, newest = 0, "nobody"
for _, member in ipairs(joined) do
  years = years + member.age
  newest = member.name .. " <" .. member.email .. ">"
end
print(string.format("%d members, %d years in all; the newest is %s", #joined, years, newest))
local listed = {}
for reason in pairs(reasons) do listed[#listed + 1] = reason end
table.sort(listed)
for _, reason in ipairs(listed) do print(string.format("%-28s%7d", reason, reasons[reason])) end
