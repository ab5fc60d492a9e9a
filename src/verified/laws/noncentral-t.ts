import type { Ball, Tier } from "../../ball/ball.js";
import { estimateDelta, estimateNoncentralT } from "../../special/tail/inverse-estimate.js";
import { noncentralTTail } from "../../special/noncentral/noncentral-t.js";
import { normalScaledDensity, normalTailAndDensity, normalTailAt, StandardT } from "../../special/beta/student.js";
import { farQuantile } from "../../special/tail/far-t.js";
import { mirrored, onSide, probability, type SlopedTail, type Target } from "../../special/tail/tail.js";
import { DELTA } from "../domains.js";
import { is, ONE } from "../../real/known.js";
import type { ContinuousLaw } from "../distribution/law.js";
import { type InNoncentrality, type NoncentralDescription } from "../distribution/noncentrality.js";
import { noncentralFactory, type NoncentralFactory } from "../distribution/noncentral-factory.js";
import { degreesCurvature, jointPeaks, MONOTONE } from "../distribution/range/trend.js";
import { exchanged, mapRoot, rootFinder, WIDEST } from "../distribution/root.js";
import type { Verified } from "../../real/verified.js";
import { normalLaw } from "./normal.js";
import { REAL_LINE } from "./supports.js";
import { T, tLaw } from "./t.js";
import { NONCENTRAL_T_FORMULAS } from "../distribution/recorded/noncentral.js";

/** The square of x must stay within the range of balls. */
const WINDOW = { lowest: WIDEST.lowest / 2, highest: WIDEST.highest / 2 };

/** The sign of the quantile: that of the target minus P(T ≤ 0) = Φ(−δ), or NaN if it is not proven. */
function signOfQuantile(delta: Ball, target: Target): number {
  const excess = delta.isPositive()
    ? target.lower.sub(probability(normalTailAt(delta), true))
    : probability(normalTailAt(delta), false).sub(target.upper);
  return excess.isPositive() ? 1 : excess.isNegative() ? -1 : NaN;
}

/** −T has the noncentrality −δ, so a negative x is served by its reflection. */
function noncentralTLaw(df: Verified, ncp: Verified): ContinuousLaw {
  if (is(ncp, 0)) return tLaw(df);
  if (is(df, Infinity)) return normalLaw(ncp, ONE);
  const reflected = (x: Ball): SlopedTail => {
    const delta = ncp.at(x.tier);
    return noncentralTTail(df.at(x.tier), x.isNegative() ? delta.neg() : delta, x.abs());
  };
  return {
    support: REAL_LINE,
    tail(x, tier) {
      const at = x.at(tier);
      if (at.isPositive()) return reflected(at);
      if (at.isNegative()) return mirrored(reflected(at));
      const atZero = normalTailAt(ncp.at(tier).neg());
      // The density E[S·φ(xS − δ)] is below 1, as E[S] ≤ 1, so the cdf is within |x| of its value at 0.
      return at.isZero() ? atZero : { ...atZero, factor: atZero.factor.widen(at.div(atZero.log.exp())) };
    },
    density(x, tier) {
      const at = x.at(tier);
      if (!at.isZero()) {
        const { log, kernel } = reflected(at);
        return { log, factor: kernel.div(at.abs()) };
      }
      // At 0 it is the central density times exp(−δ²/2).
      const { log, factor } = new StandardT(df.at(tier)).density(at);
      return { log: log.add(normalScaledDensity(ncp.at(tier)).log), factor };
    },
    inverse(targetAt) {
      const findRoot = rootFinder(WINDOW);
      return {
        evaluate(tier) {
          const sign = signOfQuantile(ncp.at(tier), targetAt(tier));
          if (Number.isNaN(sign)) return tier.indeterminate();
          const [degrees, delta] = [df.at(tier), ncp.at(tier).mul(sign)];
          const target = sign > 0 ? targetAt(tier) : exchanged(targetAt(tier));
          const guess = (): Ball => tier.of(estimateNoncentralT(degrees.approximate(), delta.approximate(), target));
          const root = findRoot({ target, tailAt: (x) => noncentralTTail(degrees, delta, x), guess });
          const upperTail = (x: Ball): SlopedTail => onSide(noncentralTTail(degrees, delta, x), true);
          if (root.outcome === "above") return farQuantile({ df: degrees, delta, upperTail }, target.upper, sign);
          return mapRoot(root, (x) => x.mul(sign), 0, sign * Infinity);
        },
      };
    },
  };
}

/** The law at x in |δ|, for a δ of the given sign. */
function inDelta(df: Verified, x: Verified, sign: number, tier: Tier): InNoncentrality {
  const at = x.at(tier);
  const guess = (target: Target): number => {
    const side = at.isNegative() ? -1 : 1;
    const delta = estimateDelta(Math.min(df.hi, 1e300), side * at.approximate(), side > 0 ? target : exchanged(target));
    return Math.max(sign * side * delta, 0.01);
  };
  if (is(df, Infinity) || at.isZero()) return { tailAt: (size) => shiftedNormal(size, at.mul(sign)), guess };
  // Reflecting both x and δ exchanges the tails and the direction, so the tail in |δ| is unchanged.
  const direction = at.isNegative() ? -sign : sign;
  return { tailAt: (size) => noncentralTTail(df.at(tier), size.mul(direction), at.abs()).inNoncentrality(), guess };
}

/** Φ(v − centre) in the variable v. The log of its kernel v·φ(v − centre) has the derivative 1 − v·(v − centre). */
function shiftedNormal(v: Ball, centre: Ball): SlopedTail {
  const z = v.sub(centre);
  const { upper, log, factor, density } = normalTailAndDensity(z);
  const bend = (reach: Ball): Ball => {
    const near = v.tier.of(0).widenBy(reach).exp().mulBy(v);
    return near.sub(centre).mulBy(near).oneMinus();
  };
  return { upper, log, factor, kernel: density.mul(v), bend };
}

export const NONCENTRAL_T: NoncentralDescription<"df"> = {
  name: "noncentral-t",
  summary: "the noncentral t distribution, with noncentrality δ",
  parameters: [...T.parameters, { name: "ncp", domain: DELTA, samples: [0.5, 1, 3, -2, 10, 35, -20, 200, 0.001] }],
  // T grows with δ. T/√df = (Z + δ)/√V keeps its sign and shrinks as V grows with df, so its cdf is monotone at each x.
  trends: { df: (x, from, to) => x.mul(to.div(from).sqrt()), ncp: MONOTONE },
  // With w = x/√(df + x²), the density is a multiple of (1 − w²)^((df + 1)/2) · ∫ r^df·exp(δwr − r²/2 − δ²/2) dr. That is
  // log-concave in δ (Prékopa), and falls away from x = 0 where δw < 0. Where δw > 0 its slope in |w| is a positive
  // multiple of a power series whose coefficient j has the sign of δ² − j, so by Descartes's rule it changes sign once.
  // The family has a monotone likelihood ratio (power/rejection.ts, 1), so each peak moves with the other argument.
  peaks: () => jointPeaks("x", "ncp"),
  curvatures: {
    df: degreesCurvature("df"),
    // The density is a mean of s·φ(xs − δ) over the denominator s, whose terms have the bounds 1 in δ and s² in x. With
    // r = s·√(df + x²) as above, integration by parts gives mean(r²) = df + 1 + δw·mean(r) ≤ 2·(df + 1) + δ².
    ncp: (_, h) => h.sqr(),
    x: ({ x, df, ncp }, h) =>
      df.isEmpty() ? h.sqr() : df.add(1).mul(2).add(ncp.sqr()).div(df.add(x.sqr())).mul(h.sqr()),
  },
  limits: ["df"],
  formulas: NONCENTRAL_T_FORMULAS,
  law: ({ df, ncp }) => noncentralTLaw(df, ncp),
  atFixedX:
    ({ df }, x, sign) =>
    (tier) =>
      inDelta(df, x, sign, tier),
};

/**
 * The noncentral t distribution: that of (Z + `ncp`) / √(V / `df`), for a standard normal Z and a chi-square V.
 * `noncentralT.ncp({ x, p, df })` is the `ncp` at which cdf(x) = p, or a NoSolutionError if none is.
 * @throws DomainError unless `df` is positive and `ncp` finite. LimitError if `ncp` is past ±1e5.
 * @example noncentralT({ df: 1000, ncp: 23 }).cdf(-1).digits(5); // "1.6147e-127"
 */
export const noncentralT: NoncentralFactory<"df"> = /* @__PURE__ */ noncentralFactory("noncentralT", NONCENTRAL_T);
