-- n lines of comma-separated sales are parsed, grouped by customer, sorted and printed.
local CITIES = { "Lisbon", "Porto", "Recife", "Luanda", "Maputo", "Braga" }
local seed = 42

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function split(text, separator)
  local parts, from = {}, 1
  while true do
    local at = text:find(separator, from, true)
    parts[#parts + 1] = text:sub(from, (at or 0) - 1)
    if not at then return parts end
    from = at + 1
  end
end

local function make_csv(n)
  local lines = { "id,customer,city,quantity,price" }
  for i = 1, n do
    lines[i + 1] = string.format("%d,client%d, %s,%d,%d.%02d",
      i - 1, rand(4000), CITIES[rand(6) + 1], 1 + rand(20), rand(200), rand(100))
  end
  return table.concat(lines, "\n")
end

local function parse(text)
  local sales, lines = {}, split(text, "\n")
  for i = 2, #lines do
    local fields = split(lines[i], ",")
    sales[i - 1] = {
      id = tonumber(fields[1]), customer = fields[2], city = fields[3]:match("^%s*(.-)%s*$"),
      quantity = tonumber(fields[4]), price = tonumber(fields[5]),
    }
  end
  return sales
end

local function main()
  local n = io.read("*n")
  local groups, ranking = {}, {}
  for _, sale in ipairs(parse(make_csv(n))) do
    local entry = groups[sale.customer]
    if not entry then
      entry = { name = sale.customer, orders = 0, revenue = 0, city = "" }
      groups[sale.customer], ranking[#ranking + 1] = entry, entry
    end
    entry.orders = entry.orders + 1
    entry.revenue = entry.revenue + sale.quantity * sale.price
    entry.city = sale.city
  end
  table.sort(ranking, function(a, b) return a.revenue > b.revenue or (a.revenue == b.revenue and a.name < b.name) end)
  for _, entry in ipairs(ranking) do
    io.write(string.format("%-11s%-7s%4d%11.2f\n", entry.name:upper(), entry.city, entry.orders, entry.revenue))
  end
end

main()
