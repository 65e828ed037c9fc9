/* The two-mass bilinear bridge in C, WIDTH analyses side by side, at a step of 2 ms. It prints the
 * seconds that one analysis takes for each second of shaking. It reads and writes no records. */
#include <math.h>
#include <stdio.h>
#include <time.h>

#define STEP 0.002
#define SAMPLES 15000
#define RUNS 5120

typedef struct { double stiffness, yield; } Spring;

static const Spring PIER = {1.06e9, 13.1e6}, BEARINGS = {1.89e9, 3.78e6};
static const double PIER_MASS = 0.957e6, DECK_MASS = 5.74e6, HARDENING = 0.1;
static double shaking[SAMPLES];

/* Moves the elastic-perfectly-plastic part of a spring's force. */
static inline double slide(Spring spring, double force, double movement) {
  double cap = (1 - HARDENING) * spring.yield;
  return fmax(-cap, fmin(cap, force + (1 - HARDENING) * spring.stiffness * movement));
}

static double run(double first_scale) {
  const double dashpot = 0.04 * sqrt(PIER.stiffness * (PIER_MASS + DECK_MASS));
  double drift[WIDTH] = {0}, shear[WIDTH] = {0}, pier_speed[WIDTH] = {0}, deck_speed[WIDTH] = {0};
  double pier_part[WIDTH] = {0}, bearing_part[WIDTH] = {0}, most_drift[WIDTH] = {0}, most_shear[WIDTH] = {0};
  double scale[WIDTH], total = 0;
  for (int k = 0; k < WIDTH; k++) scale[k] = first_scale + 1e-3 * k;
  for (int sample = 0; sample < SAMPLES; sample++) {
    for (int k = 0; k < WIDTH; k++) {
      double ground = scale[k] * shaking[sample];
      double above = bearing_part[k] + HARDENING * BEARINGS.stiffness * shear[k];
      double below = pier_part[k] + HARDENING * PIER.stiffness * drift[k] + dashpot * pier_speed[k];
      pier_speed[k] += STEP * ((above - below) / PIER_MASS - ground);
      deck_speed[k] -= STEP * (above / DECK_MASS + ground);
      double pier_move = STEP * pier_speed[k], bearing_move = STEP * deck_speed[k] - pier_move;
      drift[k] += pier_move;
      shear[k] += bearing_move;
      pier_part[k] = slide(PIER, pier_part[k], pier_move);
      bearing_part[k] = slide(BEARINGS, bearing_part[k], bearing_move);
      most_drift[k] = fmax(most_drift[k], fabs(drift[k]));
      most_shear[k] = fmax(most_shear[k], fabs(shear[k]));
    }
  }
  for (int k = 0; k < WIDTH; k++) total += most_drift[k] + most_shear[k];
  return total;
}

int main(void) {
  for (int sample = 0; sample < SAMPLES; sample++) shaking[sample] = 3 * sin(0.02 * sample) * sin(0.0007 * sample);
  double kept = 0;
  clock_t began = clock();
  for (int done = 0; done < RUNS; done += WIDTH) kept += run(0.5 + 1e-3 * done);
  printf("%g %g\n", (double)(clock() - began) / CLOCKS_PER_SEC / (RUNS * SAMPLES * STEP), kept);
}
