import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DomainError, Interval, LimitError, PI, type Real, real, solveLinear } from "../../../src/index.js";
import { isNarrow } from "../../narrow.js";

const vector = <T>(n: number, entry: (i: number) => T) => Array.from({ length: n }, (_, i) => entry(i));
const matrix = <T>(n: number, entry: (i: number, j: number) => T) => vector(n, (i) => vector(n, (j) => entry(i, j)));
const times = (A: Real[][], x: Real[]) =>
  A.map((row) => row.reduce((sum: ReturnType<typeof real>, entry, j) => sum.add(real(entry).mul(real(x[j]))), real(0)));

const hilbert = (n: number) => matrix(n, (i, j) => `1/${i + j + 1}`);
const choose = (n: number, k: number): bigint => (k === 0 ? 1n : (choose(n - 1, k - 1) * BigInt(n)) / BigInt(k));

/** Diagonal dominance makes it regular, and reversing its rows makes pivoting necessary. */
const regular = (n: number) =>
  fc
    .array(fc.integer({ min: -9, max: 9 }), { minLength: n * n, maxLength: n * n })
    .map((entries) => matrix(n, (i, j) => entries[i * n + j] + (i === j ? 20 * n : 0)).reverse());

describe("exact entries", () => {
  test.for([8, 16, 30])("Hilbert's matrix of order %i has its known solution", (n) => {
    // The sums of the rows of the inverse.
    const known = vector(n, (i) => real(BigInt((n - i) % 2 ? i + 1 : -i - 1) * choose(n + i, i) * choose(n, i + 1)));
    for (const factor of [real(1), PI]) {
      const x = solveLinear(
        hilbert(n),
        vector(n, () => factor),
      );
      expect(x.every(isNarrow)).toBe(true);
      expect(x.map((unknown) => unknown.digits(60))).toEqual(known.map((value) => value.mul(factor).digits(60)));
    }
  });

  test("a planted solution is found, with its zeros", () => {
    const unknown = fc.constantFrom<Real>(0, 1, -7, "1/3", "1e-40", "-2e30");
    const system = fc
      .integer({ min: 1, max: 7 })
      .chain((n) => fc.tuple(regular(n), fc.array(unknown, { minLength: n, maxLength: n })));
    fc.assert(
      fc.property(system, ([A, planted]) => {
        const x = solveLinear(A, times(A, planted));
        expect(x.every(isNarrow)).toBe(true);
        expect(x.map((value) => value.digits(30))).toEqual(planted.map((value) => real(value).digits(30)));
      }),
      { numRuns: 60 },
    );
  });

  test("a 0 that is not proven is narrow", () => {
    const [zero, one] = solveLinear(
      [
        [1, PI],
        [2, PI.exp()],
      ],
      [PI, PI.exp()],
    );
    expect([zero.isMember(0), isNarrow(zero), one.digits(5)]).toEqual([true, true, "1.0000e0"]);
  });

  test("entries may be beyond the doubles", () => {
    const x = solveLinear(
      [
        ["1e-5000", 1],
        ["1e5000", "3e10000"],
      ],
      [1, 2],
    );
    expect(x.map((value) => value.digits(3))).toEqual(["1.50e5000", "-5.00e-1"]);
  });

  test("typed arrays and an empty system are read", () => {
    expect(solveLinear([Float64Array.of(4)], Int32Array.of(2))).toMatchObject([{ lo: 0.5, hi: 0.5 }]);
    expect(solveLinear([], [])).toEqual([]);
  });
});

describe("intervals", () => {
  const { of } = Interval;
  const BARTH_NUDING = [
    [of(2, 4), of(-2, 1)],
    [of(-1, 2), of(2, 4)],
  ];

  test("the system of Barth and Nuding has the hull [−4, 4]", () => {
    expect(solveLinear(BARTH_NUDING, [of(-2, 2), of(-2, 2)])).toMatchObject(vector(2, () => ({ lo: -4, hi: 4 })));
  });

  test("three copies of it have the bound of preconditioning, [−14, 14]", () => {
    const A = matrix<Real>(6, (i, j) => (i >> 1 === j >> 1 ? BARTH_NUDING[i % 2][j % 2] : 0));
    for (const x of solveLinear(
      A,
      vector(6, () => of(-2, 2)),
    )) {
      expect([of(-14, 14).subset(x), x.subset(of(-14.001, 14.001))]).toEqual([true, true]);
    }
  });

  test.for([2, 3, 6])("with %i unknowns, the solutions at the corners are held", (n) => {
    const signs = fc.array(fc.constantFrom(-1, 1), { minLength: n * n + n, maxLength: n * n + n });
    fc.assert(
      fc.property(regular(n), signs, (A, side) => {
        const box = solveLinear(
          matrix(n, (i, j) => of(A[i][j] - 4, A[i][j] + 4)),
          vector(n, (i) => of(i - 1, i + 1)),
        );
        const corner = solveLinear(
          matrix(n, (i, j) => A[i][j] + 4 * side[n + i * n + j]),
          vector(n, (i) => i + side[i]),
        );
        expect(corner.every((x, j) => !x.disjoint(box[j]))).toBe(true);
      }),
      { numRuns: 25 },
    );
  });

  test.each([26, 30, 36])("a Hilbert matrix of order %d may have a range on the right", (n) => {
    const [first] = solveLinear(
      hilbert(n),
      vector(n, (i) => (i === 0 ? of(0, 1) : 0)),
    );
    expect([of(0, n * n).subset(first), first.wid() < n * n + 0.001]).toEqual([true, true]);
  });
});

test.for<[Real[][], Real[], typeof DomainError, RegExp]>([
  [
    [
      [1, 2],
      [2, 4],
    ],
    [1, PI],
    DomainError,
    /is singular/,
  ],
  [
    [
      ["0.1", "0.3"],
      [1, 3],
    ],
    [0, 0],
    DomainError,
    /is singular/,
  ],
  [[[Interval.of(-1, 1)]], [1], DomainError, /hold a singular/],
  [
    [
      [PI, 1],
      [PI.mul(3), 3],
    ],
    [1, 2],
    LimitError,
    /cannot be proven regular/,
  ],
  [matrix(5, (i, j) => (i === j ? Interval.of(-1, 2) : 0)), vector(5, () => 1), LimitError, /cannot be proven regular/],
  [matrix(120, (i, j) => 1 / (1 + (i % 119) + j * j)), vector(120, () => 1), LimitError, /almost surely singular/],
  [[[1, 2], [3]], [1, 2], DomainError, /length of A\[1\] is 1/],
  [[[1]], [1, 2], DomainError, /length of b is 2/],
  [[1] as never, [1], DomainError, /A\[0\] must be an array/],
  [
    [
      [1, NaN],
      [3, 4],
    ],
    [1, 2],
    DomainError,
    /A\[0\]\[1\].*NaN/,
  ],
  [[[1]], ["one"], DomainError, /b\[0\].*one/],
  [[[Infinity]], [1], DomainError, /A\[0\]\[0\] must be finite/],
  [[[1]], [Interval.of(0, Infinity)], LimitError, /b\[0\] must be bounded/],
  [vector(1001, () => []), [], LimitError, /at most 1000/],
])("refusal %# names its cause", ([A, b, kind, message]) => {
  expect(() => solveLinear(A, b)).toThrow(kind);
  expect(() => solveLinear(A, b)).toThrow(message);
});
