-- Plans n projects whose tasks wait for one another. Whoever is free takes the most urgent task that is ready.
local seed = 2024

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function contains(list, wanted)
  for _, value in ipairs(list) do
    if value == wanted then return true end
  end
  return false
end

local function new_project(size)
  local tasks = {}
  for id = 1, size do
    local task = { hours = 1 + rand(16), urgency = rand(10), waits_for = 0, unlocks = {} }
    if id > 6 then
      for _ = 1, rand(4) do
        local earlier = tasks[rand(id - 1) + 1]
        if not contains(earlier.unlocks, id) then
          table.insert(earlier.unlocks, id)
          task.waits_for = task.waits_for + 1
        end
      end
    end
    tasks[id] = task
  end
  return tasks
end

local function take_most_urgent(ready)
  local best = 1
  for i = 2, #ready do
    if ready[i].urgency > ready[best].urgency then best = i end
  end
  return table.remove(ready, best)
end

local function plan(tasks, team)
  local ready = {}
  for _, task in ipairs(tasks) do
    if task.waits_for == 0 then ready[#ready + 1] = task end
  end
  local clock, left = 0, #tasks
  while left > 0 do
    local first_ending = math.huge
    for _, worker in ipairs(team) do
      if not worker.task and #ready > 0 then
        worker.task = take_most_urgent(ready)
        worker.free_at = clock + worker.task.hours
      end
      if worker.task then first_ending = math.min(first_ending, worker.free_at) end
    end
    clock = first_ending
    for _, worker in ipairs(team) do
      if worker.task and worker.free_at == clock then
        for _, id in ipairs(worker.task.unlocks) do
          tasks[id].waits_for = tasks[id].waits_for - 1
          if tasks[id].waits_for == 0 then ready[#ready + 1] = tasks[id] end
        end
        worker.hours = worker.hours + worker.task.hours
        worker.task = false
        left = left - 1
      end
    end
  end
  return clock
end

local function main()
  local n = io.read("*n")
  local team = {}
  for i, name in ipairs({ "Ana", "Bruno", "Carla", "Davi", "Elisa" }) do
    team[i] = { name = name, task = false, free_at = 0, hours = 0 }
  end
  local total = 0
  for _ = 1, n do total = total + plan(new_project(40 + rand(120)), team) end
  print(string.format("%d projects took %d hours", n, total))
  for _, worker in ipairs(team) do print(string.format("%-6s worked %d hours", worker.name, worker.hours)) end
end

main()
