-- A shop with n products loads its stock from JSON each day of a month, serves orders, restocks and saves it.
local CATEGORIES = { "tools", "garden", "kitchen", "toys", "paper" }
local PRODUCT = '{"code": "%s", "category": "%s", "price": %.2f, "stock": {"shelf": %d, "depot": %d}}'
local seed = 555

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function save(products)
  local parts = {}
  for i, p in ipairs(products) do
    parts[i] = PRODUCT:format(p.code, p.category, p.price, p.stock.shelf, p.stock.depot)
  end
  return "[" .. table.concat(parts, ", ") .. "]"
end

local function skip(text, at)
  local byte = text:byte(at)
  while byte == 32 or byte == 44 or byte == 58 do
    at = at + 1
    byte = text:byte(at)
  end
  return at
end

-- Lua has no JSON of its own. This reads as much of it as `save` writes, and gives the value and where it ends.
local function read(text, at)
  at = skip(text, at)
  local first = text:sub(at, at)
  if first == '"' then
    local last = text:find('"', at + 1, true)
    return text:sub(at + 1, last - 1), last + 1
  elseif first == "[" or first == "{" then
    local result, closer = {}, first == "[" and "]" or "}"
    at = at + 1
    while text:sub(at, at) ~= closer do
      local key = #result + 1
      if first == "{" then key, at = read(text, at) end
      result[key], at = read(text, at)
    end
    return result, at + 1
  end
  local digits = text:match("^[%d.]+", at)
  return tonumber(digits), at + #digits
end

local function main()
  local n = io.read("*n")
  local catalogue = {}
  for i = 1, n do
    catalogue[i] = {
      code = "P" .. (i - 1), category = CATEGORIES[rand(5) + 1], price = (100 + rand(9900)) / 100,
      stock = { shelf = rand(20), depot = rand(60) },
    }
  end
  local saved = save(catalogue)
  local revenue, refused, restocked = {}, 0, 0
  for _, category in ipairs(CATEGORIES) do revenue[category] = 0 end
  for _ = 1, 30 do
    local products, by_code = read(saved, 1), {}
    for _, product in ipairs(products) do by_code[product.code] = product end

    for _ = 1, n * 4 do
      local product = by_code["P" .. rand(n + 5)]
      local amount = 1 + rand(6)
      local stock = product and product.stock
      if stock and stock.shelf < amount then
        local moved = math.min(stock.depot, 12)
        stock.depot, stock.shelf = stock.depot - moved, stock.shelf + moved
      end
      if not stock or stock.shelf < amount then
        refused = refused + 1
      else
        stock.shelf = stock.shelf - amount
        revenue[product.category] = revenue[product.category] + amount * product.price
      end
    end

    for _, product in ipairs(products) do
      if product.stock.shelf + product.stock.depot < 15 then
        product.stock.depot = product.stock.depot + 40
        restocked = restocked + 1
      end
    end
    saved = save(products)
  end
  for _, category in ipairs(CATEGORIES) do print(string.format("%-8s%14.2f", category, revenue[category])) end
  print(string.format("%d orders refused, %d products restocked", refused, restocked))
end

main()
