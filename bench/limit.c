// The numeric kernels of bench.php and workloads.php in C, as the limit of what a compiler can do with them.
// Usage: limit SCALE KERNEL. It prints the kernel's time as those scripts do, and fails on a wrong result.
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { kLongestOutput = 8192, kBodyCount = 5, kLargestSize = 150, kMostCards = 16 };

static char output[kLongestOutput];

static int64_t ackermann_number(int64_t m, int64_t n) {
  if (m == 0) return n + 1;
  if (n == 0) return ackermann_number(m - 1, 1);
  return ackermann_number(m - 1, ackermann_number(m, n - 1));
}

static void ackermann(int64_t n) {
  sprintf(output, "%ld", ackermann_number(3, n));
}

static int64_t fibonacci_number(int64_t n) {
  return n < 2 ? 1 : fibonacci_number(n - 2) + fibonacci_number(n - 1);
}

static void fibo(int64_t n) {
  sprintf(output, "%ld", fibonacci_number(n));
}

static void mandel(int64_t last_row) {
  char* next = output;
  double step = 2 * 0.7 / (double)last_row;
  for (int row = 0; row <= last_row; ++row) {
    double point_imag = step * (row - 12);
    for (int column = 0; column <= 150; ++column) {
      double point_real = step * (column - 40) - 0.45;
      double real = point_real;
      double imag = point_imag;
      int budget = 1000;
      for (; real * real + imag * imag < 1000000 && budget > 0; --budget) {
        double next_real = real * real - imag * imag + point_real;
        imag = real * imag * 2 + point_imag;
        real = next_real;
      }
      *next++ = budget == 0 ? '@' : '.';
    }
    *next++ = '\n';
  }
  *next = '\0';
}

static void mandel2(int64_t rows) {
  char* next = output;
  for (int64_t row = rows; row > 0; --row) {
    double point_imag = (double)row * 0.1 - 1.5;
    for (int column = 0; column < 75; ++column) {
      double point_real = column * 0.04 - 2;
      double real = 0;
      double imag = 0;
      int steps = 0;
      for (;; ++steps) {
        double next_real = real * real - imag * imag + point_real;
        imag = 2 * real * imag + point_imag;
        real = next_real;
        if (steps >= 5000 || real * real + imag * imag > 500000) break;
      }
      *next++ = "0123456789abcdef"[steps % 16];
    }
    *next++ = '\n';
  }
  *next = '\0';
}

typedef struct {
  double x, y, z, vx, vy, vz, mass;
} Body;

static void push(Body* body, double dx, double dy, double dz, double strength) {
  body->vx += dx * strength;
  body->vy += dy * strength;
  body->vz += dz * strength;
}

static void attract(Body* body, Body* other, double seconds) {
  double dx = body->x - other->x;
  double dy = body->y - other->y;
  double dz = body->z - other->z;
  double squared = dx * dx + dy * dy + dz * dz;
  double pull = seconds / (squared * sqrt(squared));
  push(body, dx, dy, dz, -other->mass * pull);
  push(other, dx, dy, dz, body->mass * pull);
}

static void nbody(int64_t steps) {
  Body bodies[kBodyCount] = {{.mass = 40}};
  for (int i = 1; i < kBodyCount; ++i) bodies[i] = (Body){5.0 * i, 0, 0.1 * i, 0, sqrt(8.0 / i), 0, 0.01 / i};
  while (steps-- > 0) {
    for (int i = 0; i < kBodyCount; ++i) {
      for (int j = i + 1; j < kBodyCount; ++j) attract(&bodies[i], &bodies[j], 0.01);
    }
    for (Body* body = bodies; body < bodies + kBodyCount; ++body) {
      body->x += body->vx * 0.01;
      body->y += body->vy * 0.01;
      body->z += body->vz * 0.01;
    }
  }
  sprintf(output, "%.9f %.9f", bodies[1].x, bodies[4].y);
}

static double matrix_entry(int64_t row, int64_t column) {
  return 1.0 / (double)(((row + column) * (row + column + 1) >> 1) + row + 1);
}

static void multiply(const double* vector, double* product, int64_t size, int transposed) {
  for (int64_t row = 0; row < size; ++row) {
    double sum = 0;
    for (int64_t column = 0; column < size; ++column)
      sum += (transposed ? matrix_entry(column, row) : matrix_entry(row, column)) * vector[column];
    product[row] = sum;
  }
}

static void spectral(int64_t size) {
  double last[kLargestSize];
  double half[kLargestSize];
  double next[kLargestSize];
  for (int64_t i = 0; i < size; ++i) next[i] = 1;
  for (int round = 0; round < 20; ++round) {
    memcpy(last, next, sizeof(last));
    multiply(last, half, size, 0);
    multiply(half, next, size, 1);
  }
  double mixed = 0;
  double plain = 0;
  for (int64_t i = 0; i < size; ++i) {
    mixed += last[i] * next[i];
    plain += last[i] * last[i];
  }
  sprintf(output, "%.9f", sqrt(mixed / plain));
}

typedef struct {
  int64_t at[kMostCards];
} Cards;

static void swap(Cards* cards, int64_t one, int64_t other) {
  int64_t card = cards->at[one];
  cards->at[one] = cards->at[other];
  cards->at[other] = card;
}

static int64_t count_flips(Cards cards) {
  int64_t flips = 0;
  for (; cards.at[0] != 0; ++flips) {
    for (int64_t low = 0, high = cards.at[0]; low < high; ++low, --high) swap(&cards, low, high);
  }
  return flips;
}

static void fannkuch(int64_t size) {
  Cards cards = {{0}};
  int64_t swaps[kMostCards] = {0};
  int64_t most = 0;
  int64_t total = 0;
  for (int64_t i = 0; i < size; ++i) cards.at[i] = i;
  for (int64_t level = 1; level < size;) {
    if (swaps[level] >= level) {
      swaps[level++] = 0;
      continue;
    }
    swap(&cards, level % 2 == 0 ? 0 : swaps[level], level);
    ++swaps[level];
    level = 1;
    int64_t flips = count_flips(cards);
    most = flips > most ? flips : most;
    total += flips;
  }
  sprintf(output, "%ld %ld", most, total);
}

static uint32_t crc_of(const char* text) {
  uint32_t crc = UINT32_MAX;
  for (; *text; ++text) {
    crc ^= (uint8_t)*text;
    for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

typedef struct {
  const char* name;
  void (*run)(int64_t);
  int64_t argument;
  const char* expected;  // The output, or the CRC of a long one.
} Kernel;

// Volatile, so that no round is computed at compile time or skipped.
static const volatile Kernel kKernels[] = {
    {"ackermann", ackermann, 7, "1021"},
    {"fibo", fibo, 30, "1346269"},
    {"mandel", mandel, 50, "ea1ac72e"},
    {"mandel2", mandel2, 30, "65c7d53d"},
    {"nbody", nbody, 20000, "5.001840186 20.139824261"},
    {"spectral", spectral, kLargestSize, "1.274222873"},
    {"fannkuch", fannkuch, 8, "22 180260"},
};

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

int main(int count, char** arguments) {
  for (size_t i = 0; count == 3 && i < sizeof(kKernels) / sizeof(Kernel); ++i) {
    const volatile Kernel* kernel = &kKernels[i];
    if (strcmp(kernel->name, arguments[2]) != 0) continue;
    double start = milliseconds();
    for (long round = strtol(arguments[1], NULL, 10); round > 0; --round) kernel->run(kernel->argument);
    printf("%-12s %12.3f ms\n", kernel->name, milliseconds() - start);
    if (strlen(output) > 80) sprintf(output, "%08x", crc_of(output));
    return strcmp(output, kernel->expected) != 0;
  }
  fputs("Usage: limit SCALE KERNEL\n", stderr);
  return 2;
}
