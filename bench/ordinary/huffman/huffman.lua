-- Packs each of n messages with a Huffman code of its own, unpacks it, and checks that nothing was lost.
local WORDS = {
  "the", "quick", "brown", "fox", "jumps", "over", "a", "lazy", "dog", "and", "then", "sleeps,", "Until", "7",
  "o'clock.",
}
local ZERO = string.byte("0")
local seed = 1952

local function rand(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function take_lightest(nodes)
  local lightest = 1
  for i = 1, #nodes do
    if nodes[i].weight < nodes[lightest].weight then lightest = i end
  end
  return table.remove(nodes, lightest)
end

local function build_tree(text)
  local leaves, nodes = {}, {}
  for i = 1, #text do
    local letter = text:sub(i, i)
    if not leaves[letter] then
      leaves[letter] = { letter = letter, weight = 0 }
      nodes[#nodes + 1] = leaves[letter]
    end
    leaves[letter].weight = leaves[letter].weight + 1
  end
  while #nodes > 1 do
    local left, right = take_lightest(nodes), take_lightest(nodes)
    nodes[#nodes + 1] = { left = left, right = right, weight = left.weight + right.weight }
  end
  return nodes[1]
end

local function collect_codes(node, prefix, codes)
  if node.letter then
    codes[node.letter] = prefix
  else
    collect_codes(node.left, prefix .. "0", codes)
    collect_codes(node.right, prefix .. "1", codes)
  end
end

local function encode(text, tree)
  local codes, parts = {}, {}
  collect_codes(tree, "", codes)
  for i = 1, #text do parts[i] = codes[text:sub(i, i)] end
  return table.concat(parts)
end

local function decode(bits, tree)
  local letters, node = {}, tree
  for i = 1, #bits do
    node = bits:byte(i) == ZERO and node.left or node.right
    if node.letter then letters[#letters + 1], node = node.letter, tree end
  end
  return table.concat(letters)
end

local function main()
  local letters, packed, intact = 0, 0, 0
  for message = 1, io.read("*n") do
    local words = {}
    for i = 1, 50 + rand(400) do words[i] = WORDS[rand(#WORDS) + 1] end
    local text = table.concat(words, " ")
    local tree = build_tree(text)
    local bits = encode(text, tree)
    letters, packed = letters + #text, packed + #bits
    if decode(bits, tree) == text then intact = intact + 1 end
    if message == 1 then print(bits:sub(1, 60)) end
  end
  print(string.format("%d letters in %d bits, %d messages intact", letters, packed, intact))
end

main()
