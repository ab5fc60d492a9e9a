/* Tails and quantiles from R's standalone library, which proves nothing. */
#define MATHLIB_STANDALONE
#include <Rmath.h>
#include "harness.h"

#define LAW(name, ...) \
  static double name##_law(Function f, double x, const double *a) { \
    return (f == CDF || f == SF ? p##name : q##name)(x, __VA_ARGS__, f == CDF || f == QUANTILE, 0); \
  }
LAW(norm5, a[0], a[1])
LAW(t, a[0])
LAW(f, a[0], a[1])
LAW(beta, a[0], a[1])
LAW(gamma, a[0], a[1])
LAW(nt, a[0], a[1])
LAW(nf, a[0], a[1], a[2])
LAW(nbeta, a[0], a[1], a[2])
LAW(nchisq, a[0], a[1])

static const Entry ENTRIES[] = {
  {"normal", norm5_law}, {"t", t_law}, {"f", f_law}, {"beta", beta_law}, {"gamma", gamma_law},
  {"noncentral-t", nt_law}, {"noncentral-f", nf_law}, {"noncentral-beta", nbeta_law},
  {"noncentral-chi-square", nchisq_law}, {0},
};

enum { MOST_POINTS = 1000000, BLOCK = 4096, ARRAY_RUNS = 3 };
/* A run ends after a tenth of a second, which is about as long as ours take. */
static const clock_t LONGEST_RUN = CLOCKS_PER_SEC / 10;

/* One query at the first doubles of a file, in a loop like R's own. Prints the processor time of a point, and the last index
   with its value. */
static int time_array(const char *path) {
  static double points[MOST_POINTS], values[MOST_POINTS];
  Query query;
  FILE *file = fopen(path, "rb");
  if (!file) return 1;
  size_t count = fread(points, sizeof *points, MOST_POINTS, file);
  fclose(file);
  if (count == 0 || !read_query(&query, ENTRIES)) return 1;
  double best = INFINITY;
  size_t done = 0;
  for (int run = 0; run < ARRAY_RUNS; run++) {
    clock_t start = clock();
    for (done = 0; done < count && (done % BLOCK != 0 || clock() - start < LONGEST_RUN); done++) {
      values[done] = query.law(query.function, points[done], query.parameters);
    }
    best = fmin(best, (clock() - start) * 1e9 / CLOCKS_PER_SEC / done);
  }
  printf("\n= %g %zu %.17g\n", best, done - 1, values[done - 1]);
  return 0;
}

int main(int argc, char **argv) { return argc > 1 ? time_array(argv[1]) : time_queries(ENTRIES); }
