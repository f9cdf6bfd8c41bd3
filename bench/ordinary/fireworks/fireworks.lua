-- Simulates n frames of fireworks: rockets rise and burst into sparks, which fall, bounce and fade.
local GRAVITY, DT = 9.8, 0.02
local seed = 7

local function between(low, high)
  seed = seed * 48271 % 2147483647
  return low + (high - low) * (seed / 2147483647)
end

local function particle(kind, x, y, vx, vy, life)
  return { kind = kind, x = x, y = y, vx = vx, vy = vy, life = life }
end

local function move(p)
  local drag = 1 - 0.01 * math.sqrt(p.vx * p.vx + p.vy * p.vy) * DT
  p.vx, p.vy = p.vx * drag, p.vy * drag - GRAVITY * DT
  p.x, p.y = p.x + p.vx * DT, p.y + p.vy * DT
  if p.y < 0 then p.y, p.vy = 0, -p.vy * 0.5 end
  p.life = p.life - DT
end

local function main()
  local sky, faded, height, busiest = {}, 0, 0, 0
  for frame = 0, io.read("*n") - 1 do
    if frame % 10 == 0 then
      sky[#sky + 1] = particle("rocket", between(-50, 50), 0, between(-3, 3), between(25, 35), between(0.2, 2))
    end
    local alive = {}
    for _, p in ipairs(sky) do
      move(p)
      if p.life > 0 then
        alive[#alive + 1] = p
      elseif p.kind == "rocket" then
        for _ = 1, 60 do
          alive[#alive + 1] = particle("spark", p.x, p.y, between(-15, 15), between(-15, 15), between(0.1, 4))
        end
      else
        faded, height = faded + 1, height + p.y
      end
    end
    sky = alive
    busiest = math.max(busiest, #sky)
  end
  print(string.format("%d sparks faded, at %.3f m on average; at most %d at once", faded, height / faded, busiest))
end

main()
