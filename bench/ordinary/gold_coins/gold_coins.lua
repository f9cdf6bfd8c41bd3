-- A coin trades for its half, third and quarter. Memoised recursion finds the most that each of n coins is worth.
local memo, memo_count = {}, 0
local seed = 99

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function worth(coin)
  if coin < 12 then return coin end
  if memo[coin] then return memo[coin] end
  local traded = 0
  for part = 2, 4 do traded = traded + worth(math.floor(coin / part)) end
  memo[coin], memo_count = math.max(coin, traded), memo_count + 1
  return memo[coin]
end

local profit, remembered = 0, 0
for _ = 1, io.read("*n") do
  if memo_count > 20000 then
    remembered = remembered + memo_count
    memo, memo_count = {}, 0
  end
  local coin = rand(1000000000)
  profit = profit + worth(coin) - coin
end
print(string.format("profit %.0f, with %d values remembered", profit, remembered + memo_count))
