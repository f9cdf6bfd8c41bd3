# Shows a Fibonacci number, exact at any size, and its ratio to the one before.
function fibonacci
    # A function starts with a copy of each global that it sets.
    set n n
    set current 0
    set next 1
    while n > 0
        set next current + next
        set current next - current
        set n n - 1
    result current

set n 0
get n Which one (2 or more)? 
set last 0
execute fibonacci
apply last
show Number n is last

set n n - 1
set before 0
execute fibonacci
apply before
set ratio 6 ~ last / before
show Its `ratio` to the one `before` is ratio
