set a -8
set a a ^ 0.5
