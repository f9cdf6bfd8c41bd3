-- Counts the cells in n noisy microscope pictures: turns each grey, removes the specks, and fills the bright patches.
local WIDTH, HEIGHT = 96, 64
local STEPS = { { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 } }
local seed = 1665

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function take_picture()
  local picture = {}
  for y = 1, HEIGHT do
    picture[y] = {}
    for x = 1, WIDTH do picture[y][x] = { rand(60), rand(80), rand(120) } end
  end
  for _ = 1, 8 + rand(12) do
    local cx, cy, radius = rand(WIDTH) + 1, rand(HEIGHT) + 1, 2 + rand(5)
    for y = math.max(1, cy - radius), math.min(HEIGHT, cy + radius) do
      for x = math.max(1, cx - radius), math.min(WIDTH, cx + radius) do
        if (x - cx) ^ 2 + (y - cy) ^ 2 <= radius ^ 2 then picture[y][x] = { 200 + rand(56), 120 + rand(80), 180 } end
      end
    end
  end
  for _ = 1, 200 do
    local y, x = rand(HEIGHT) + 1, rand(WIDTH) + 1
    picture[y][x] = { 255, 255, 255 }
  end
  return picture
end

local function to_grey(picture)
  local grey = {}
  for y, row in ipairs(picture) do
    grey[y] = {}
    for x, pixel in ipairs(row) do grey[y][x] = math.floor(0.299 * pixel[1] + 0.587 * pixel[2] + 0.114 * pixel[3]) end
  end
  return grey
end

-- The border stays black, so a fill never steps outside the picture.
local function median_filter(grey)
  local clean = {}
  for y = 1, HEIGHT do
    clean[y] = {}
    for x = 1, WIDTH do clean[y][x] = 0 end
  end
  for y = 2, HEIGHT - 1 do
    for x = 2, WIDTH - 1 do
      local around = {}
      for dy = -1, 1 do
        for dx = -1, 1 do around[#around + 1] = grey[y + dy][x + dx] end
      end
      table.sort(around)
      clean[y][x] = around[5]
    end
  end
  return clean
end

local function erase_patch(image, x, y, level)
  if image[y][x] <= level then return 0 end
  image[y][x] = 0
  local area = 1
  for _, step in ipairs(STEPS) do area = area + erase_patch(image, x + step[1], y + step[2], level) end
  return area
end

local function patch_areas(image)
  local brightness, areas = 0, {}
  for _, row in ipairs(image) do
    for _, value in ipairs(row) do brightness = brightness + value end
  end
  local level = brightness / (WIDTH * HEIGHT) + 50
  for y = 1, HEIGHT do
    for x = 1, WIDTH do
      if image[y][x] > level then areas[#areas + 1] = erase_patch(image, x, y, level) end
    end
  end
  return areas
end

local n = io.read("*n")
local cells, covered, largest = 0, 0, 0
for _ = 1, n do
  for _, area in ipairs(patch_areas(median_filter(to_grey(take_picture())))) do
    if area >= 5 then cells, covered, largest = cells + 1, covered + area, math.max(largest, area) end
  end
end
print(string.format("%d cells cover %d pixels; the largest has %d", cells, covered, largest))
