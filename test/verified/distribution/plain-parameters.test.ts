import fc from "fast-check";
import { expect, it } from "vitest";
import { normal } from "../../../src/index.js";
import type { Description } from "../../../src/verified/distribution/description.js";
import { readParameters } from "../../../src/verified/distribution/parameters.js";
import { readPlainParameters } from "../../../src/verified/distribution/plain-parameters.js";
import { BINOMIAL } from "../../../src/verified/laws/binomial.js";
import { DISCRETE_UNIFORM } from "../../../src/verified/laws/discrete-uniform.js";
import { NONCENTRAL_F } from "../../../src/verified/laws/f.js";
import { NONCENTRAL_T } from "../../../src/verified/laws/noncentral-t.js";
import { NORMAL } from "../../../src/verified/laws/normal.js";

const EDGES = [0, -0, 1, 0.5, -1, 5e-324, 1e5, -1e5, 1.1e5, 1e10, 1.1e10, 2 ** 53, -(2 ** 53), 2 ** 53 + 2];
const values = fc.constantFrom<unknown>(...EDGES, Number.MAX_VALUE, Infinity, -Infinity, NaN, undefined, null, "1");
const LAWS = [NORMAL, NONCENTRAL_F, NONCENTRAL_T, BINOMIAL, DISCRETE_UNIFORM] as Description<string, unknown>[];

it.each(LAWS)("reads of $name only what the full reader reads alike", (law) => {
  let read = 0;
  const property = fc.property(
    fc.record(Object.fromEntries(law.parameters.map(({ name }) => [name, values]))),
    (given) => {
      const plain = readPlainParameters(law, given);
      if (!plain) return;
      read++;
      const full = readParameters(law, given);
      expect([plain.values, plain.literals, plain.subject]).toEqual([
        full.values,
        Object.values(full.values),
        full.subject,
      ]);
    },
  );
  fc.assert(property, { numRuns: 600 });
  expect(read).toBeGreaterThan(0);
});

it("leaves an unknown name to the full reader, and reads a getter", () => {
  class Scaled {
    get sd() {
      return 2;
    }
  }
  const law = NORMAL as Description<string, unknown>;
  expect(readPlainParameters(law, { sigma: 2 })).toBeUndefined();
  expect(readPlainParameters(law, new Scaled())?.values.sd.lo).toBe(2);
});

it("gives each caller a standard normal law of its own, and only for no parameters", () => {
  const changed = Object.assign(normal(), { cdf: normal().sf });
  expect([changed.cdf(-9).hi, normal({}).cdf(-9).hi < 1e-18]).toEqual([1, true]);
  expect(normal(Object.create({ mean: 3 })).quantile(0.5).lo).toBe(3);
  expect(() => normal({ sigma: undefined } as object)).toThrow(/"sigma" is not one of its parameters/);
});
