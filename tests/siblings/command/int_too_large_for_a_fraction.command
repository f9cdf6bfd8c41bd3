set a 10 ^ 400
set b a / 10 ^ 398
show b
set a a + 0.5
