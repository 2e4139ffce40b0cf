/* Times the exported C, in nanoseconds for each flow: timing paper|particles|rivals FLOWS.bin */
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "paper.h"
#include "refined2.h"

#define POINTS 100000

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Loth's drag of 2021, as the library's DragFormulas has it. */
static double loth(double re, double m, double kn, double gamma) {
  double stokes = 24 / re * (1 + 0.15 * pow(re, 0.687)), m2 = m * m, m3 = m2 * m;
  if (re <= 45) {
    double s = m * sqrt(gamma / 2), s2 = s * s, root = sqrt(M_PI);
    double free = (1 + 2 * s2) * exp(-s2) / (root * s2 * s) + (4 * s2 * s2 + 4 * s2 - 1) * erf(s) / (2 * s2 * s2)
                + 2 * root / (3 * s);
    double j = m <= 1 ? 2.26 - 0.1 / m + 0.14 / m3 : 1.6 + 0.25 / m + 0.11 / m2 + 0.44 / m3;
    double rarefied = free / (1 + (free / j - 1) * sqrt(re / 45));
    return (stokes / (1 + kn * (2.514 + 0.8 * exp(-0.55 / kn))) + m2 * m2 * rarefied) / (1 + m2 * m2);
  }
  double c = m < 1.5 ? 1.65 + 0.65 * tanh(4 * m - 3.4) : 2.18 - 0.13 * tanh(0.9 * m - 2.7);
  double g = m < 0.8 ? 20 - 10.9 * m + 3.29 * m2 + 166 * m3 : 5 + 40 / m3;
  double h = m < 1 ? 1 - 0.074 * m + 0.212 * m2 + 0.0239 * m3 : 0.93 + 1 / (3.5 + m3 * m2);
  return stokes * h + 0.42 * c / (1 + 42500 / pow(re, 1.16 * c) + g / sqrt(re));
}

static double fox(double re, double m, double pr) {
  return 2 * exp(-m) / (1 + 17 * m / re) + 0.459 * pow(re, 0.55) * cbrt(pr) * (1 + 0.5 * exp(-17 * m / re)) / 1.5;
}

int main(int argc, char **argv) {
  static double in[3][POINTS];
  /* Volatile, as in the peer, so that the compiler neither folds the gas in nor drops the results. */
  static volatile double gamma = 1.4, omega = .75, pr = .72, one = 1, sink;
  FILE *file = argc == 3 ? fopen(argv[2], "rb") : NULL;
  if (!file || fread(in, sizeof in, 1, file) != 1) return 1;
  int paper = !strcmp(argv[1], "paper"), particles = !strcmp(argv[1], "particles");
  for (int run = 0; run < 15; run++) {
    double began = seconds(), cf, cp;
    for (int i = 0; i < POINTS; i++) {
      double re = in[0][i], mach = in[1][i];
      if (paper) {
        paper_setting s = {gamma, omega, pr, one, one, 0};
        paper_flow f = paper_solve(re, mach, 1 + 0.2 * mach * mach, &s);
        paper_loads_at(&f, in[2][i], &cf, &cp);
        sink = cf + cp;
      } else if (particles) {
        refined2_setting s = {gamma, omega, pr, one, one, 0};
        refined2_flow f = refined2_solve_particle(re, 1.4829 * mach / re, one, &s);
        sink = refined2_drag_factor_of(&f) + f.nusselt;
      } else {
        sink = loth(re, mach, 1.4829 * mach / re, gamma) + fox(re, mach, pr);
      }
    }
    printf("%f\n", 1e9 * (seconds() - began) / POINTS);
  }
  return isnan(sink);
}
