/* Appendix A as a C programmer would write it: the flow's scalars once, then each angle.
 *
 * paper check                 rows "re mach gamma omega pr tw st sn continuum theta" in, "cf cp" out
 * paper points|curves FILE N  nanoseconds for each of the first N flows of FILE
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { POINTS = 100000 };

typedef struct { double re, mach, gamma, omega, pr, tw, st, sn; int continuum; } Flow;

typedef struct {
  double peak, nose, low, rise, t_max, t_sep, t_min, t_base;
  double keep_cf, keep_cp, free, s, emission, st, sn;
} Solved;

static double compressible(double ic, double far, double m, const double k[6]) {
  if (m < 0.3) return ic;
  if (m <= 1) return fmin(180, ic * (1 + k[0] * m * m + k[1] * m * m * m * m));
  double bump = 1 + k[2] * (m - 1) / (1 + k[3] * pow(m - 1, k[4]));
  return fmin(180, far * bump * pow(ic * (1 + k[0] + k[1]) / far, pow(m, -k[5])));
}

static void solve_angles(const Flow *f, Solved *o) {
  static const double max[] = {.012, .1291, .0394, 4.48, 2.7, 1.32}, sep[] = {.012, .0625, .558, 1.2, 1.011, .072},
                      min[] = {-.0186, .2338, .476, 1.64, 1.66, .15}, base[] = {.0107, .0403, .019, 1.28, 3.1, .7};
  double re = f->re, m = f->mach;
  double ic = re <= 20 ? 180 : re <= 400 ? 180 - 42.5 * pow(log(re / 20), .483) : 77.84 + 275 * pow(re, -.37);
  o->t_max = compressible(49.5 + 40.5 / sqrt(1 + .625 * re), 39 + 40 * (f->gamma - 1) / (f->gamma + 1), m, max);
  o->t_sep = compressible(ic, 180, m, sep);
  o->t_min = compressible(72 + 108 * pow(1 + .25 * re, -.65), 90, m, min);
  o->t_base = compressible(91 + 89 * pow(1 + .0033 * re, -.85), 180, m, base);
}

static void solve(const Flow *f, Solved *o) {
  double re = f->re, m2 = f->mach * f->mach, g = f->gamma, rs = re, ms2 = m2, jump = 1;
  if (m2 > 1) {
    jump = (2 * g * m2 - g + 1) / (g + 1);
    rs = re * pow(1 + 2 * (g - 1) / ((g + 1) * (g + 1) * m2) * (m2 - 1) * (1 + g * m2), -f->omega);
    ms2 = ((g - 1) * m2 + 2) / (2 * g * m2 - g + 1);
  }
  double heat = (g - 1) / 2 * ms2, r = .126 * sqrt(f->pr), c = fmin(1, m2), fall = fmax(1, m2);
  double fm = m2 < 1 ? 1 + .143 * m2 - .243 * m2 * m2 : .56 + .351 * ms2 - .011 * ms2 * ms2;
  o->peak = 6 / rs * sqrt(1 + rs / 2.493) * pow(.285 - r + (.715 * f->tw + r) * (1 + heat), f->omega / 2) * fm;
  o->nose = (m2 > 0 ? 2 / (g * m2) * (jump * pow(1 + heat, g / (g - 1)) - 1) : 1) + 12 / (rs + .644 * sqrt(rs));
  o->low = -6 / re * pow(1 + re * re * sqrt(re) / 270, .384) * (1 + .174 * c + .045 * c * c) / fall;
  o->rise = pow(re / 20, 1.586) / (1 + 168.5 * pow(re / 270, 1.72)) * (1 + .23 * c - .452 * c * c) / fall;
  solve_angles(f, o);
  o->keep_cf = o->keep_cp = 1;
  o->free = 0;
  if (f->continuum || m2 == 0) return;
  double factor = sqrt(g * M_PI / 2), kn = f->mach / re * factor, slip = 6 * (2 - f->st) / f->st * sqrt(ms2) / rs * factor;
  double wall = pow(1 + f->tw, f->omega) / re, wr = pow(m2, f->omega) * wall, odds = pow(wr + f->mach * wall, 1.8);
  double keep = 1 / ((1 + 1.27 * wr) * (1 + odds));
  o->keep_cf = keep / (1 + slip * sqrt(1 + .12 * rs)) * (1 + (2 - f->st) * kn) / (1 + kn);
  o->keep_cp = keep * (1 + 2 * slip) / (1 + slip) / (1 + 3 * kn / (1 - .1073 * f->sn));
  o->free = odds / (1 + odds);
  o->s = f->mach * sqrt(g / 2);
  o->emission = f->sn / 2 * sqrt(f->tw * (1 + (g - 1) / 2 * m2));
  o->st = f->st;
  o->sn = f->sn;
}

static double squared(double x) { return x * x; }

static void loads(const Solved *o, double t, double *cf, double *cp) {
  double shear = t <= o->t_max ? sin(M_PI_2 * t / o->t_max)
               : t < o->t_sep  ? squared(sin(M_PI_2 * (t - o->t_sep) / (o->t_max - o->t_sep))) : 0;
  double above = t <= o->t_min ? (o->nose - o->low) * squared(cos(M_PI_2 * t / o->t_min))
               : t < o->t_base ? o->rise * squared(cos(M_PI_2 * (t - o->t_base) / (o->t_min - o->t_base))) : o->rise;
  *cf = o->keep_cf * o->peak * shear;
  *cp = o->keep_cp * (o->low + above);
  if (o->free == 0) return;
  double angle = t * (M_PI / 180), x = o->s * cos(angle), e = exp(-x * x), c = erfc(-x), root = sqrt(M_PI), k = 2 - o->sn;
  *cf += o->free * o->st * sin(angle) / o->s * (e / root + x * c);
  *cp += o->free * ((k / root * x + o->emission) * e + (k * (x * x + .5) + o->emission * x * root) * c - 1) / squared(o->s);
}

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static int check(void) {
  Flow f;
  Solved solved;
  double t, cf, cp;
  while (scanf("%lf %lf %lf %lf %lf %lf %lf %lf %d %lf", &f.re, &f.mach, &f.gamma, &f.omega, &f.pr, &f.tw, &f.st, &f.sn,
               &f.continuum, &t) == 10) {
    solve(&f, &solved);
    loads(&solved, t, &cf, &cp);
    printf("%.17g %.17g\n", cf, cp);
  }
  return 0;
}

int main(int argc, char **argv) {
  static double in[3][POINTS];
  /* Volatile, so that the compiler neither folds the gas in nor drops the results. */
  static volatile double gamma = 1.4, omega = .75, pr = .72, one = 1, sink;
  if (argc != 4) return check();
  FILE *file = fopen(argv[2], "rb");
  if (!file || fread(in, sizeof in, 1, file) != 1) return 1;
  int count = atoi(argv[3]), angles = strcmp(argv[1], "curves") ? 1 : 181;
  for (int run = 0; run < 15; run++) {
    double began = seconds(), cf, cp;
    for (int i = 0; i < count; i++) {
      Flow f = {in[0][i], in[1][i], gamma, omega, pr, one, one, one, 0};
      Solved solved;
      solve(&f, &solved);
      for (int j = 0; j < angles; j++) {
        loads(&solved, angles == 1 ? in[2][i] : j, &cf, &cp);
        sink = cf + cp;
      }
    }
    printf("%f\n", 1e9 * (seconds() - began) / count);
  }
  return isnan(sink);
}
