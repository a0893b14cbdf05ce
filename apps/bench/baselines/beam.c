// A beam map at q = 1/2 in double precision. Prints the sum of the SNRs over the points.
// Arguments: n, spacing, wavelength, transmit SNR, then x y z of the base station and of the user. Points on stdin.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static double distance(const double *from, double y, double z) {
  return sqrt(from[0] * from[0] + (y - from[1]) * (y - from[1]) + (z - from[2]) * (z - from[2]));
}

int main(int argc, char **argv) {
  if (argc != 11) return 2;
  const int n = atoi(argv[1]);
  const double spacing = atof(argv[2]), k = 2 * M_PI / atof(argv[3]), transmit_snr = atof(argv[4]);
  double bs[3], user[3], point[3], total = 0;
  for (int i = 0; i < 3; i++) bs[i] = atof(argv[5 + i]), user[i] = atof(argv[8 + i]);

  double *offsets = malloc(n * sizeof(double));
  double *amplitude = malloc(sizeof(double) * n * n), *focus = malloc(sizeof(double) * n * n);
  for (int i = 0; i < n; i++) offsets[i] = (i - (n - 1) / 2.0) * spacing;
  for (int m = 0; m < n * n; m++) {
    const double r = distance(bs, offsets[m / n], offsets[m % n]);
    amplitude[m] = sqrt(bs[0] / r) / r;
    focus[m] = k * distance(user, offsets[m / n], offsets[m % n]);
  }

  while (scanf("%lf %lf %lf", point, point + 1, point + 2) == 3) {
    double re = 0, im = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        const double r = distance(point, offsets[i], offsets[j]);
        const double a = amplitude[i * n + j] / (r * sqrt(r)), phase = focus[i * n + j] - k * r;
        re += a * cos(phase);
        // With sin, the compiler would call sincos, which it cannot vectorise.
        im += a * cos(phase - M_PI / 2);
      }
    }
    total += point[0] * (re * re + im * im);
  }
  printf("%.17g\n", transmit_snr * pow(spacing * spacing / (4 * M_PI), 2) * total);
  return 0;
}
