-- Sorts n numbers twice: by merging into new lists, and in place by quicksort.
local function merge(left, right)
  local result, i, j = {}, 1, 1
  for k = 1, #left + #right do
    if j > #right or (i <= #left and left[i] <= right[j]) then
      result[k] = left[i]
      i = i + 1
    else
      result[k] = right[j]
      j = j + 1
    end
  end
  return result
end

local function slice(values, first, last)
  local part = {}
  for i = first, last do part[i - first + 1] = values[i] end
  return part
end

local function merge_sort(values)
  if #values <= 1 then return values end
  local half = math.floor(#values / 2)
  return merge(merge_sort(slice(values, 1, half)), merge_sort(slice(values, half + 1, #values)))
end

local function exchange(values, i, j)
  values[i], values[j] = values[j], values[i]
end

local function quicksort(values, low, high)
  if low >= high then return end
  local pivot, boundary = values[high], low
  for i = low, high - 1 do
    if values[i] < pivot then
      exchange(values, i, boundary)
      boundary = boundary + 1
    end
  end
  exchange(values, boundary, high)
  quicksort(values, low, boundary - 1)
  quicksort(values, boundary + 1, high)
end

local function checksum(values)
  local total = 0
  for i = 1, #values do total = (total * 31 + values[i]) % 1000000007 end
  return total
end

local function main()
  local n = io.read("*n")
  local numbers, seed = {}, 1
  for i = 1, n do
    seed = seed * 16807 % 2147483647
    numbers[i] = seed % 1000000
  end
  print(string.format("%d", checksum(merge_sort(numbers))))
  quicksort(numbers, 1, n)
  print(string.format("%d", checksum(numbers)))
end

main()
