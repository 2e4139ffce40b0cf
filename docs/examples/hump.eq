form hump extends paper

coefficient hump.height = 0.1 in [-1, 1] group FM "rise of F_M near Mach 1"
coefficient hump.floor  = 0.6 in [0, 2]  group FM "F_M in hypersonic flow"

f_m = 1 + hump.height * mach^2 / (1 + mach^4) - (1 - hump.floor) * mach^2 / (1 + mach^2)    # replaces (A 7)
