import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as surebound from "../../../../src/index.js";
import { seeded } from "../../../../src/verified/distribution/samples/generator.js";

const { binomial, cauchy, DomainError, exponential, gamma, Interval, LimitError, normal, poisson, real, t, uniform } =
  surebound;
const LAST = 0xffffffff;

/** One variate from these words and then seeded ones, with the words that it drew. */
function draw(law: surebound.Distribution, start: readonly number[]) {
  const [rest, words] = [seeded(7n), [] as number[]];
  const random = () => words[words.push(start[words.length] ?? rest()) - 1];
  return { variate: law.sample(1, { random })[0], words };
}

/** The quantiles at the ends of the interval that the words leave, rounded to nearest. */
function roundedEnds(law: surebound.Distribution, words: readonly number[]) {
  const start = words.reduce((sum, word) => (sum << 32n) + BigInt(word), 0n);
  const whole = 1n << BigInt(32 * words.length);
  const at = (n: bigint) => (2n * n < whole ? law.quantile(`${n}/${whole}`) : law.isf(`${whole - n}/${whole}`));
  return [start, start + 1n].map(at).map((x) => (x.lo === x.hi ? x.lo : Number(x.digits(45))));
}

describe("seeded variates", () => {
  const pinned = JSON.parse(readFileSync(new URL("pinned.json", import.meta.url), "utf8"));
  const laws = { normal: normal(), exponential: exponential(), t: t({ df: 2 }), poisson: poisson({ mean: 4 }) };
  test.each(Object.entries(laws))("of %s are mpmath's, whatever the count", (name, law) => {
    const many = law.sample(5000, { seed: 2026 });
    expect([...many.slice(0, 3), ...many.slice(-3)]).toEqual(pinned[name]);
    expect(law.sample(40, { seed: 2026n })).toEqual(many.slice(0, 40));
  });

  test.each([1e6, 1e8])(
    "of a normal law with mean %d, which take one word or two, are the same from panels",
    (mean) => {
      const law = normal({ mean });
      expect(law.sample(5000, { seed: 3 }).slice(0, 300)).toEqual(law.sample(300, { seed: 3 }));
    },
  );

  test("a negative seed is taken modulo 2^64", () => {
    expect(normal().sample(2, { seed: -1 })).toEqual(normal().sample(2, { seed: 2n ** 64n - 1n }));
  });
});

describe("a variate is the rounded quantile, from the fewest words", () => {
  const starts = [[], [0, 0, 0], Array(40).fill(0), Array(40).fill(LAST), [0x80000000, 0, 0], [0x7fffffff, LAST]];
  const laws = {
    normal: normal({ mean: "0.1", sd: 3 }),
    "a narrow normal": normal({ mean: 1e12 }),
    gamma: gamma({ shape: 2.5 }),
    "a gamma that underflows": gamma({ shape: 0.01 }),
    "a Cauchy that overflows": cauchy(),
    beta: surebound.beta({ a: 2, b: 0.5 }),
    poisson: poisson({ mean: 30 }),
    geometric: surebound.geometric({ prob: 1e-12 }),
  };
  test.each(Object.entries(laws))("%s", (_, law) => {
    for (const start of starts) {
      const { variate, words } = draw(law, start);
      expect(roundedEnds(law, words).map((x) => x + 0)).toEqual([variate, variate]);
      expect(words.length === 1 || new Set(roundedEnds(law, words.slice(0, -1))).size === 2).toBe(true);
    }
  });

  test("an end of the interval may be a step of the cdf", () => {
    const coin = binomial({ n: 1, prob: 0.5 });
    expect(draw(coin, [0x7fffffff])).toEqual({ variate: 0, words: [0x7fffffff] });
    expect(draw(coin, [0x80000000])).toEqual({ variate: 1, words: [0x80000000] });
    expect(draw(uniform(), [0x80000000, 0x400])).toEqual({ variate: 0.5 + 2 ** -53, words: [0x80000000, 0x400] });
    expect(draw(uniform(), [0x80000000, 0x3ff]).variate).toBe(0.5);
  });
});

test("panels draw the words that one variate at a time does, also next to a border", () => {
  const law = exponential();
  const next = seeded(11n);
  // Each pair of words is within two of the one that holds a border, where the margins of a panel decide.
  const words = Array.from({ length: 300 }, (_, k) => {
    const x = 0.25 + next() / 2 ** 31;
    const border = real(x).add(2 ** (Math.floor(Math.log2(x)) - 53));
    const pair = BigInt(
      law
        .cdf(border)
        .mul(2n ** 64n)
        .floor()
        .digits(20)
        .replace(/\.|e.*/g, ""),
    );
    const scaled = law.cdf(border).mul(2n ** 64n).lo < 1e19 ? pair / 10n : pair;
    const near = scaled + BigInt((k % 5) - 2);
    return [Number(near >> 32n), Number(near & 0xffffffffn), ...(k % 5 === 2 ? [next()] : [])];
  });
  const script = words.flat();
  let used = 0;
  const many = law.sample(6000, { random: () => script[used++] ?? next() });
  const single = words.map((start) => draw(law, start));
  expect(single.map((one) => one.words)).toEqual(words);
  expect([...many.slice(0, words.length)]).toEqual(single.map(({ variate }) => variate));
});

test.each([
  ["that rounds to both ends of its support", surebound.beta({ a: 0.001, b: 0.01 }), 120],
  ["whose table grows by masses", poisson({ mean: 1e6 }), 9000],
])("a long sample of a law %s starts with its variates drawn one at a time", (_, law, count) => {
  const random = seeded(5n);
  const singles = Array.from({ length: 120 }, () => law.sample(1, { random })[0]);
  expect([...law.sample(count, { seed: 5 }).slice(0, 120)]).toEqual(singles);
});

test("the default source gives new variates each time", () => {
  const [first, second] = [0, 1].map(() => normal().sample(30));
  expect(new Set([...first, ...second]).size).toBe(60);
  expect(normal().sample(0)).toEqual(new Float64Array(0));
});

test.each([
  [() => normal().sample(1, { random: () => 0 }), /random\(\) is not random/],
  [() => poisson({ mean: 1 }).sample(1, { random: () => LAST }), /random\(\) is not random/],
  [() => normal().sample(1, { random: () => 0.5 }), /normal.sample: random\(\) must return a whole number.*not 0.5/],
  [() => normal().sample(1, { random: () => -1 }), /not -1/],
  [() => normal().sample(1, { random: () => 2 ** 32 }), /not 4294967296/],
  [() => normal().sample(1, { random: 3 as never }), /random must be a function/],
  [() => normal().sample(1, { seed: 0.5 }), /seed must be a whole number/],
  [() => normal().sample(1, { seed: 2n ** 64n }), /seed must be from/],
  [() => normal().sample(1, { seed: 1, random: () => 1 }), /not both/],
  [() => normal().sample(1, { sead: 1 } as never), /"sead" is not one of its options/],
  [() => normal().sample(1, 5 as never), /pass \{ seed \} or \{ random \}/],
  [() => normal().sample(1.5), /count must be a whole number/],
  [() => normal({ sd: Interval.of(1, 2) }).sample(1), /not a range/],
])("bad input %# is refused", (call, message) => {
  expect(call).toThrow(DomainError);
  expect(call).toThrow(message);
});

test("counts past the limits are refused", () => {
  expect(() => normal().sample(2 ** 31)).toThrow(LimitError);
  expect(() => poisson({ mean: 1e17 }).sample(100, { seed: 1 })).toThrow(LimitError);
});
