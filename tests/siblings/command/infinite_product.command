set a 2.5
while 1
    set unused a * 10 ^ 308
