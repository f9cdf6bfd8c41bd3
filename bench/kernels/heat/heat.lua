-- Lets heat spread for 25 * n steps from one hot edge of an n by n plate.
local function new_plate(n)
  local plate = {}
  for i = 1, n do
    plate[i] = {}
    for j = 1, n do plate[i][j] = i == 1 and 100.0 or 0.0 end
  end
  return plate
end

local function spread(old, new, n)
  for i = 2, n - 1 do
    for j = 2, n - 1 do
      local around = old[i - 1][j] + old[i + 1][j] + old[i][j - 1] + old[i][j + 1]
      new[i][j] = old[i][j] + 0.2 * (around - 4 * old[i][j])
    end
  end
end

local function main()
  local n = io.read("*n")
  local plate, spare, total = new_plate(n), new_plate(n), 0.0
  for _ = 1, 25 * n do
    spread(plate, spare, n)
    plate, spare = spare, plate
  end
  for i = 1, n do
    for j = 1, n do total = total + plate[i][j] end
  end
  print(string.format("%.6f", total / (n * n)))
end

main()
