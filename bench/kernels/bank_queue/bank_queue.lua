-- Simulates n minutes at a bank with three tellers.
local seed = 77

local function roll()
  seed = seed * 48271 % 2147483647
  return seed / 2147483647
end

local function main()
  local n = io.read("*n")
  local waiting, tellers = {}, {}
  for i = 1, 3 do tellers[i] = { busy = 0, customers = 0 } end
  local served, waited, longest = 0, 0, 0
  for now = 0, n - 1 do
    if roll() < 0.7 then waiting[#waiting + 1] = { arrived = now, needs = 1 + math.floor(roll() * 7) } end
    for _, teller in ipairs(tellers) do
      if teller.busy > 0 then teller.busy = teller.busy - 1 end
      if teller.busy == 0 and #waiting > 0 then
        local customer = table.remove(waiting, 1)
        teller.busy = customer.needs
        teller.customers = teller.customers + 1
        waited = waited + now - customer.arrived
        served = served + 1
      end
    end
    longest = math.max(longest, #waiting)
  end
  print(string.format("%d %d %d %.4f", served, tellers[1].customers, longest, waited / served))
end

main()
