-- Works out a month's pay for n workers from their clock cards, lays out each payslip, and prints the best paid one.
local JOBS = {
  { title = "cook", rate = 1850 }, { title = "driver", rate = 2210 },
  { title = "nurse", rate = 3475 }, { title = "engineer", rate = 7120 },
}
local BANDS = {
  { above = 466000, percent = 27 }, { above = 375000, percent = 22 },
  { above = 282000, percent = 15 }, { above = 225000, percent = 7 },
}
local WIDTH = 44
local seed = 1943

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- Amounts are in cents, so that the sums are exact.
local function money(cents)
  local digits = string.format("%03d", math.abs(cents))
  local text, last = "," .. digits:sub(-2), #digits - 2
  while last > 3 do text, last = "." .. digits:sub(last - 2, last) .. text, last - 3 end
  return (cents < 0 and "R$ -" or "R$ ") .. digits:sub(1, last) .. text
end

local function clock(minutes)
  return string.format("%02d:%02d", math.floor(minutes / 60), minutes % 60)
end

local function income_tax(pay)
  local tax = 0
  for _, band in ipairs(BANDS) do
    if pay > band.above then tax, pay = tax + math.floor((pay - band.above) * band.percent / 100), band.above end
  end
  return tax
end

local function work_out(rate)
  local normal, extra = 0, 0
  for _ = 1, 22 do
    local worked = 420 + rand(150)
    normal, extra = normal + math.min(worked, 480), extra + math.max(worked - 480, 0)
  end
  local wages, overtime = math.floor(normal * rate / 60), math.floor(extra * rate / 40)
  local pension = math.min(math.floor((wages + overtime) * 11 / 100), 90000)
  local items = {
    { label = "Hours " .. clock(normal), cents = wages },
    { label = "Overtime " .. clock(extra), cents = overtime },
    { label = "Pension", cents = -pension },
    { label = "Income tax", cents = -income_tax(wages + overtime - pension) },
  }
  if rand(3) == 0 then items[#items + 1] = { label = "Bus pass", cents = -math.floor(wages * 6 / 100) } end
  return items
end

local function net_pay(items)
  local total = 0
  for _, item in ipairs(items) do total = total + item.cents end
  return total
end

local function row(label, amount)
  return "| " .. label .. " " .. string.rep(".", WIDTH - 6 - #label - #amount) .. " " .. amount .. " |"
end

local function lay_out(number, job, items)
  local rule = "+" .. string.rep("-", WIDTH - 2) .. "+"
  local lines = { rule, string.format("| Worker %06d%27s |", number, job.title:upper()), rule }
  for _, item in ipairs(items) do lines[#lines + 1] = row(item.label, money(item.cents)) end
  lines[#lines + 1] = rule
  lines[#lines + 1] = row("Net pay", money(net_pay(items)))
  lines[#lines + 1] = rule
  return table.concat(lines, "\n")
end

local n = io.read("*n")
local totals, titles, printed, best_pay, best_slip = {}, {}, 0, 0, ""
for number = 1, n do
  local job = JOBS[rand(#JOBS) + 1]
  local items = work_out(job.rate)
  local slip, pay = lay_out(number, job, items), net_pay(items)
  printed = printed + #slip
  if not totals[job.title] then titles[#titles + 1] = job.title end
  totals[job.title] = (totals[job.title] or 0) + pay
  if pay > best_pay then best_pay, best_slip = pay, slip end
end
print(best_slip)
for _, title in ipairs(titles) do print(row(title, money(totals[title]))) end
print(string.format("%d characters of payslips", printed))
