! A grain of 20 um, at rest, is overtaken by hot CO2 behind a Mach 4 shock. Prints t (ms), w (m/s), Tw (K).
program grain
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use sphereload
  implicit none
  real(dp), parameter :: d = 20e-6_dp, density = 2900, capacity = 800  ! the grain: m, kg/m3, J/(kg K)
  real(dp), parameter :: t = 750, rho = 0.078_dp, mu = 3.5e-5_dp, k = 0.038_dp, kn = 0.075_dp, dt = 1e-6_dp
  type(sphereload_setting), parameter :: co2 = sphereload_setting(gamma=1.3_dp, omega=0.93_dp, pr=0.76_dp)
  type(sphereload_flow) :: f
  real(dp) :: w = 760, tw = 220
  integer :: step

  do step = 1, 5000
    f = sphereload_solve_particle(rho * w * d / mu, kn, tw / t, co2)
    w = w - dt * 18 * mu / (density * d**2) * sphereload_drag_factor_of(f) * w
    tw = tw + dt * 6 * k * f%nusselt / (density * capacity * d**2) * (f%recovery * t - tw)
    if (mod(step, 1000) == 0) print '(3f9.2)', 1000 * step * dt, w, tw
  end do
end program
