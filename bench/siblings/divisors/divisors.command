# Counts the abundant numbers up to a limit: those that are less than the sum of their divisors.
set limit 0
get limit
set abundant 0
set n 2
while n < limit + 1
    set total 1
    set d 2
    while d * d < n + 1
        if n % d = 0
            set total total + d
            if d * d < n
                set total total + n / d
        set d d + 1
    if total > n
        set abundant abundant + 1
    set n n + 1
show abundant
