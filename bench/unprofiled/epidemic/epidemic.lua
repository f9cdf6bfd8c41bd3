-- Follows a flu through a town of n people, who meet at work, in shops and at home, and charts it by the week.
local WEEKS = 30
local seed = 1918

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function make_town(size)
  local people = {}
  for i = 1, size do
    local age, home, work = rand(90), rand(math.floor(size / 3)) + 1, rand(math.floor(size / 12)) + 1
    people[i] = { age = age, home = home, work = work, state = "healthy", days = 0, infected = 0 }
    if i % 100 == 1 then people[i].state, people[i].days = "sick", 5 end
  end
  return people
end

local function empty_rooms(count)
  local rooms = {}
  for i = 1, count do rooms[i] = {} end
  return rooms
end

local function mingle(rooms, risk)
  for _, room in ipairs(rooms) do
    for _, person in ipairs(room) do
      if person.state == "sick" then
        for _, other in ipairs(room) do
          if other.state == "healthy" and rand(1000) < risk then
            other.state, other.days = "incubating", 2 + rand(3)
            person.infected = person.infected + 1
          end
        end
      end
    end
  end
end

local function sleep(person)
  if person.state == "healthy" then return end
  person.days = person.days - 1
  if person.days > 0 then return end
  if person.state == "incubating" then
    person.state, person.days = "sick", 3 + math.floor(person.age / 20)
  elseif person.state == "sick" then
    person.state, person.days = "immune", 40 + rand(60)
  else
    person.state = "healthy"
  end
end

local function live_a_day(people, weekend)
  local homes, places = empty_rooms(math.floor(#people / 3)), empty_rooms(math.floor(#people / 12))
  for _, person in ipairs(people) do
    table.insert(homes[person.home], person)
    if person.state ~= "sick" or rand(2) ~= 0 then
      table.insert(places[(weekend or person.age >= 65) and rand(#places) + 1 or person.work], person)
    end
  end
  mingle(places, 35)
  mingle(homes, 90)
  for _, person in ipairs(people) do sleep(person) end
end

local n = io.read("*n")
local town = make_town(n)
for week = 1, WEEKS do
  for day = 0, 6 do live_a_day(town, day >= 5) end
  local counts = { healthy = 0, incubating = 0, sick = 0, immune = 0 }
  for _, person in ipairs(town) do counts[person.state] = counts[person.state] + 1 end
  local bar = string.rep("#", math.floor(counts.sick * 100 / n))
  print(string.format("week %2d%7d sick%7d immune |%s", week, counts.sick, counts.immune, bar))
end

local worst = town[1]
for _, person in ipairs(town) do
  if person.infected > worst.infected then worst = person end
end
print(string.format("someone aged %d passed it on %d times", worst.age, worst.infected))
