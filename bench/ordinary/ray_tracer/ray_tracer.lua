-- Shiny spheres with shadows and reflections, traced at n by n pixels.
local function vec(x, y, z) return { x = x, y = y, z = z } end
local function add(a, b) return vec(a.x + b.x, a.y + b.y, a.z + b.z) end
local function sub(a, b) return vec(a.x - b.x, a.y - b.y, a.z - b.z) end
local function scale(a, k) return vec(a.x * k, a.y * k, a.z * k) end
local function dot(a, b) return a.x * b.x + a.y * b.y + a.z * b.z end
local function unit(a) return scale(a, 1 / math.sqrt(dot(a, a))) end

local function nearest_hit(spheres, origin, direction)
  local best
  for _, sphere in ipairs(spheres) do
    local offset = sub(sphere.centre, origin)
    local along = dot(offset, direction)
    local gap = sphere.radius * sphere.radius - dot(offset, offset) + along * along
    if gap > 0 then
      local distance = along - math.sqrt(gap)
      if distance > 0.0001 and (not best or distance < best.distance) then
        best = { distance = distance, sphere = sphere }
      end
    end
  end
  return best
end

local function trace(spheres, origin, direction, depth)
  local hit = nearest_hit(spheres, origin, direction)
  if not hit then return vec(0.2, 0.3, 0.5) end
  local point = add(origin, scale(direction, hit.distance))
  local normal = unit(sub(point, hit.sphere.centre))
  local light = unit(sub(vec(5, 10, -2), point))
  local colour = scale(hit.sphere.colour, 0.1)
  if dot(normal, light) > 0 and not nearest_hit(spheres, point, light) then
    colour = add(colour, scale(hit.sphere.colour, dot(normal, light)))
  end
  if depth > 0 then
    local bounce = sub(direction, scale(normal, 2 * dot(direction, normal)))
    colour = add(colour, scale(trace(spheres, point, bounce, depth - 1), 0.4))
  end
  return colour
end

local function main()
  local n = io.read("*n")
  local spheres = { { centre = vec(0, -1001, 0), radius = 1000, colour = vec(0.5, 0.5, 0.5) } }
  for i = 0, 8 do
    local centre = vec(i % 3 * 2 - 2, i % 2 * 0.5, 4 + math.floor(i / 3) * 2)
    spheres[i + 2] = { centre = centre, radius = 0.6 + i * 0.04, colour = vec(i / 9, 0.5, 1 - i / 9) }
  end
  local total = vec(0, 0, 0)
  for row = 0, n - 1 do
    for column = 0, n - 1 do
      local direction = unit(vec(column / n - 0.5, 0.4 - row / n, 1))
      total = add(total, trace(spheres, vec(0, 1, -1), direction, 3))
    end
  end
  print(string.format("%.3f %.3f %.3f", total.x, total.y, total.z))
end

main()
