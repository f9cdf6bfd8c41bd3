-- Counts n ranked ballots in each of twenty towns. The last candidate drops out until one has a majority.
local CANDIDATES = { "Jaguar", "Toucan", "Capybara", "Sloth", "Macaw", "Otter", "Anteater", "Turtle" }
local seed = 1988

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function contains(list, value)
  for _, item in ipairs(list) do
    if item == value then return true end
  end
  return false
end

local function cast_ballots(voters)
  -- A name that is in the hat more often tends to be ranked higher.
  local hat, ballots = {}, {}
  for _, name in ipairs(CANDIDATES) do
    for _ = 1, 4 + rand(3) do hat[#hat + 1] = name end
  end
  for voter = 1, voters do
    local ballot, wanted = {}, 1 + rand(6)
    while #ballot < wanted do
      local name = hat[rand(#hat) + 1]
      if not contains(ballot, name) then ballot[#ballot + 1] = name end
    end
    ballots[voter] = ballot
  end
  return ballots
end

local function count_round(ballots, running)
  local votes = {}
  for _, name in ipairs(running) do votes[name] = 0 end
  for _, ballot in ipairs(ballots) do
    for _, name in ipairs(ballot) do
      if votes[name] then
        votes[name] = votes[name] + 1
        break
      end
    end
  end
  return votes
end

local function runoff(ballots)
  local running = { unpack(CANDIDATES) }
  while true do
    local votes, first, last, valid = count_round(ballots, running), running[1], 1, 0
    for i, name in ipairs(running) do
      valid = valid + votes[name]
      if votes[name] > votes[first] then first = name end
      if votes[name] < votes[running[last]] then last = i end
    end
    if votes[first] * 2 > valid or #running == 1 then return first, votes[first], valid end
    table.remove(running, last)
  end
end

-- For comparison: six points for a first place, five for a second, and so on.
local function winner_on_points(ballots)
  local points, best = {}, CANDIDATES[1]
  for _, ballot in ipairs(ballots) do
    for place, name in ipairs(ballot) do points[name] = (points[name] or 0) + 7 - place end
  end
  for _, name in ipairs(CANDIDATES) do
    if (points[name] or 0) > (points[best] or 0) then best = name end
  end
  return best
end

local n = io.read("*n")
for town = 1, 20 do
  local ballots = cast_ballots(n)
  local name, votes, valid = runoff(ballots)
  local other = winner_on_points(ballots)
  local remark = other == name and "" or ", but " .. other .. " wins on points"
  print(string.format("town %d: %s with %d of %d%s", town, name, votes, valid, remark))
end
