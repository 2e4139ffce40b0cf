"""A grain of 20 um, at rest, is overtaken by hot CO2 behind a Mach 4 shock. Prints t (ms), w (m/s), Tw (K)."""
from scipy.integrate import solve_ivp

import sphereload

D, DENSITY, CAPACITY = 20e-6, 2900, 800  # the grain: m, kg/m3, J/(kg K)
T, RHO, MU, K, KN = 750, 0.078, 3.5e-5, 0.038, 0.075
CO2 = sphereload.Setting(gamma=1.3, omega=0.93, pr=0.76)


def rates(time: float, state: list[float]) -> list[float]:
    w, tw = state
    f = sphereload.solve_particle(RHO * abs(w) * D / MU, KN, tw / T, CO2)
    return [-18 * MU / (DENSITY * D**2) * sphereload.drag_factor_of(f) * w,
            6 * K * f.nusselt / (DENSITY * CAPACITY * D**2) * (f.recovery * T - tw)]


path = solve_ivp(rates, [0, 5e-3], [760, 220], t_eval=[1e-3, 2e-3, 3e-3, 4e-3, 5e-3], rtol=1e-8)
for row in zip(1000 * path.t, *path.y):
    print("%9.2f%9.2f%9.2f" % row)
