-- Reports on a year of n loans at each of ten libraries: the longest loan, and who owes the most in fines.
local MONTH_STARTS = { 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334 }
local seed = 1822

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function day_of_year(date)
  local day, month = date:match("(%d+)/(%d+)")
  return MONTH_STARTS[tonumber(month)] + tonumber(day)
end

local function record_loans(count)
  local loans = {}
  for i = 1, count do
    local month = 1 + rand(11)
    loans[i] = { id = i - 1, reader = "reader" .. rand(500), taken = string.format("%02d/%02d", 1 + rand(28), month) }
    if rand(20) > 0 then loans[i].returned = string.format("%02d/%02d", 1 + rand(28), month + 1) end
  end
  return loans
end

local function report(loans)
  local readers, ranking = {}, {}
  for _, loan in ipairs(loans) do
    loan.days = (loan.returned and day_of_year(loan.returned) or 365) - day_of_year(loan.taken)
    local reader = readers[loan.reader]
    if not reader then
      reader = { name = loan.reader, loans = 0, fine = 0 }
      readers[loan.reader], ranking[#ranking + 1] = reader, reader
    end
    reader.loans = reader.loans + 1
    if loan.days > 21 then reader.fine = reader.fine + (loan.days - 21) * 0.25 end
  end

  table.sort(loans, function(a, b) return a.days > b.days or (a.days == b.days and a.id < b.id) end)
  local longest, median = loans[1], loans[math.floor(#loans / 2) + 1]
  print(string.format("longest: loan %d, taken on %s, %d days; median %d days",
    longest.id, longest.taken, longest.days, median.days))

  table.sort(ranking, function(a, b) return a.fine > b.fine or (a.fine == b.fine and a.name < b.name) end)
  for i = 1, math.min(2, #ranking) do
    print(string.format("  %-10s%5d%10.2f", ranking[i].name, ranking[i].loans, ranking[i].fine))
  end
end

local n = io.read("*n")
for _ = 1, 10 do report(record_loans(n)) end
