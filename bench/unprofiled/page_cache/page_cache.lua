-- Serves n requests from caches of four sizes. A doubly linked list tells which page has gone unused for longest.
local seed = 4096

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function unlink(cache, node)
  if node.prev then node.prev.next = node.next else cache.first = node.next end
  if node.next then node.next.prev = node.prev else cache.last = node.prev end
end

local function push_front(cache, node)
  node.prev, node.next = false, cache.first
  if cache.first then cache.first.prev = node else cache.last = node end
  cache.first = node
end

local function request(cache, page, writing)
  local node = cache.nodes[page]
  if node then
    cache.hits = cache.hits + 1
    unlink(cache, node)
  else
    if cache.count == cache.capacity then
      local oldest = cache.last
      unlink(cache, oldest)
      cache.nodes[oldest.page], cache.count = nil, cache.count - 1
      if oldest.changed then cache.saved = cache.saved + 1 end
    end
    node = { page = page, changed = false, prev = false, next = false }
    cache.nodes[page], cache.count = node, cache.count + 1
  end
  if writing then node.changed = true end
  push_front(cache, node)
end

local function recent_pages(cache)
  local pages, node = {}, cache.first
  while node and #pages < 5 do pages[#pages + 1], node = node.page, node.next end
  return pages
end

local n = io.read("*n")
for _, capacity in ipairs({ 16, 128, 1024, 8192 }) do
  local cache = { capacity = capacity, nodes = {}, count = 0, first = false, last = false, hits = 0, saved = 0 }
  local page = 0
  for _ = 1, n do
    -- Readers mostly stay near where they are, or go back to a popular page.
    local choice = rand(10)
    if choice < 5 then
      page = math.abs(page + rand(7) - 3)
    elseif choice < 9 then
      page = rand(1 + rand(300)) * 100
    else
      page = rand(1000000)
    end
    request(cache, page, rand(4) == 0)
  end
  print(string.format("%d pages: %d hits, %d saved to disk, latest [%s]",
    capacity, cache.hits, cache.saved, table.concat(recent_pages(cache), ", ")))
end
