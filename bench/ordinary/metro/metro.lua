-- Builds a metro of n named stations, and finds the route with the fewest stops for each of n passengers.
local PLACES = { "Praça", "Vila", "Jardim", "Parque", "Estação", "Ponte" }
local NAMES = { "Azul", "da Sé", "do Sol", "Central", "São João", "das Flores", "Real" }
local links = {}
local seed = 4321

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function connect(a, b)
  if a == b then return end
  for _, name in ipairs(links[a]) do
    if name == b then return end
  end
  table.insert(links[a], b)
  table.insert(links[b], a)
end

local function route(start, goal)
  local came_from, queue = { [start] = false }, { start }
  for _, here in ipairs(queue) do
    if here == goal then break end
    for _, neighbour in ipairs(links[here]) do
      if came_from[neighbour] == nil then came_from[neighbour], queue[#queue + 1] = here, neighbour end
    end
  end
  local path, stop = {}, goal
  while stop do
    table.insert(path, 1, stop)
    stop = came_from[stop]
  end
  return path
end

local function main()
  local n = io.read("*n")
  local stations = {}
  for i = 1, n do
    stations[i] = PLACES[rand(6) + 1] .. " " .. NAMES[rand(7) + 1] .. " " .. (i - 1)
    links[stations[i]] = {}
  end
  for i = 2, n do
    connect(stations[i - 1], stations[i])
    if rand(3) == 0 then connect(stations[i], stations[rand(n) + 1]) end
  end
  local visits = {}
  for passenger = 1, n do
    local path = route(stations[rand(n) + 1], stations[rand(n) + 1])
    for _, stop in ipairs(path) do visits[stop] = (visits[stop] or 0) + 1 end
    if passenger <= 2 then print(table.concat(path, " > ")) end
  end
  local busiest, stops = stations[1], 0
  for _, name in ipairs(stations) do
    stops = stops + (visits[name] or 0)
    if (visits[name] or 0) > (visits[busiest] or 0) then busiest = name end
  end
  print(string.format("%d stops in all, %d of them at %s", stops, visits[busiest], busiest))
end

main()
