-- Measures how pupils' habits go with their grades, and draws the sample again n times to see how sure that is.
local PUPILS = 400
local HABITS = { "study", "sleep", "screen", "absences" }
local seed = 1936

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- A sum of several draws is close to a bell curve.
local function about(middle, spread)
  local total = 0
  for _ = 1, 4 do total = total + rand(1001) / 1000 - 0.5 end
  return middle + total * spread
end

local function interview()
  local pupil = { study = about(2, 1), sleep = about(7.5, 1.5), screen = about(4, 2), absences = rand(12) }
  pupil.grade = about(2 + pupil.study + 0.4 * pupil.sleep - 0.2 * pupil.screen - 0.1 * pupil.absences, 1.5)
  -- Some pupils would rather not say.
  if rand(10) == 0 then pupil.screen = nil end
  return pupil
end

local function mean(values)
  local total = 0
  for _, value in ipairs(values) do total = total + value end
  return total / #values
end

local function deviation(values)
  local middle, total = mean(values), 0
  for _, value in ipairs(values) do total = total + (value - middle) ^ 2 end
  return math.sqrt(total / #values)
end

local function correlation(pupils, habit)
  local xs, ys = {}, {}
  for _, pupil in ipairs(pupils) do
    if pupil[habit] then xs[#xs + 1], ys[#ys + 1] = pupil[habit], pupil.grade end
  end
  local mean_x, mean_y, total = mean(xs), mean(ys), 0
  for i = 1, #xs do total = total + (xs[i] - mean_x) * (ys[i] - mean_y) end
  return total / #xs / (deviation(xs) * deviation(ys))
end

local function draw_again(pupils)
  local sample = {}
  for i = 1, #pupils do sample[i] = pupils[rand(#pupils) + 1] end
  return sample
end

local n = io.read("*n")
local pupils = {}
for i = 1, PUPILS do pupils[i] = interview() end
for _, habit in ipairs(HABITS) do
  local results, tail = {}, math.floor(n / 40)
  for i = 1, n do results[i] = correlation(draw_again(pupils), habit) end
  table.sort(results)
  print(string.format("%-9s%7.3f, 95%% from %.3f to %.3f, error %.4f",
    habit, correlation(pupils, habit), results[tail + 1], results[n - tail], deviation(results)))
end
