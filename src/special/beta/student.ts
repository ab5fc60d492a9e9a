// The normal and the central t law.
import type { Ball } from "../../ball/ball.js";
import { inverseRootTwoPi } from "../../ball/constants.js";
import { millsRatio } from "../../ball/erf.js";
import { tabulatedTail } from "../../ball/normal-table.js";
import { splitInRatio, StandardBeta } from "./incomplete-beta.js";
import { type FarT, isFar, logFarScale } from "../tail/far-t.js";
import { growth, onSide, type Scaled, type SlopedTail, type Tail } from "../tail/tail.js";

/** φ(z) */
export function normalScaledDensity(z: Ball): Scaled {
  return { log: z.sqr().mulBy(-0.5), factor: inverseRootTwoPi(z.tier) };
}

/** The smaller tail of the standard normal law at z, and the density there, which is e^log · density. */
export function normalTailAndDensity(z: Ball): Tail & { readonly density: Ball } {
  const upper = !(z.approximate() < 0);
  const { log, factor: density } = normalScaledDensity(z);
  return { upper, log, factor: millsRatio(upper ? z : z.neg()).mulBy(density), density };
}

/** The smaller tail alone. Its `log` need not be that of the density. */
export function normalTailAt(z: Ball): Tail {
  const upper = !(z.approximate() < 0);
  const tabulated = tabulatedTail(z, upper ? 1 : -1);
  return tabulated ? { upper, log: z.tier.of(0), factor: tabulated } : normalTailAndDensity(z);
}

/** P(Z > z) in the variable z > 0. The log of the kernel z·φ(z) has the derivative 1 − z². */
export function normalSlopedTail(z: Ball): SlopedTail {
  const { log, factor } = normalScaledDensity(z);
  const bend = (reach: Ball): Ball => {
    const square = z.sqr();
    return square.oneMinus().widenBy(growth(reach).mulBy(square).scaleBy(1));
  };
  return { upper: true, log, factor: millsRatio(z).mulBy(factor), kernel: z.mul(factor), bend };
}

/** Student's t law. T² / df has the odds of a beta law with the shapes 1/2 and df/2. */
export class StandardT {
  readonly squared: StandardBeta;

  constructor(readonly df: Ball) {
    this.squared = new StandardBeta(df.tier.of(0.5), df.scale(-1));
  }

  /** The smaller tail at x. */
  tail(x: Ball): Tail {
    const { tier } = x;
    // The density is below 1, so the cdf is within |x| of 1/2.
    if (!x.isPositive() && !x.isNegative()) return { upper: true, log: tier.of(0), factor: tier.of(0.5).widenBy(x) };
    const { log, factor } = isFar(x)
      ? { log: logFarScale(this.far()).subBy(x.abs().log().mulBy(this.df)), factor: tier.of(1) }
      : this.outside(x);
    return { upper: x.isPositive(), log, factor: factor.scale(-1) };
  }

  /** P(|T| > |x|). */
  private outside(x: Ball): Scaled {
    return onSide(this.squared.tail(splitInRatio(x.sqr(), this.df)), true);
  }

  /** The law with P(|T| > x) as its tail. */
  far(): FarT {
    return { df: this.df, delta: this.df.tier.of(0), upperTail: (x) => this.outside(x) };
  }

  /** The density at x, of either sign. */
  density(x: Ball): Scaled {
    // It is the beta kernel over |x| at x = 1, times ((df + 1) / (df + x²))^((df + 1) / 2).
    const { df } = this;
    const { log, factor } = this.squared.kernel(splitInRatio(df.tier.of(1), df));
    // log(1 + r) = log r + log(1 + 1/r), for an r = x²/df that may be beyond all balls.
    const rise = isFar(x)
      ? x.abs().log().scaleBy(1).subBy(df.log()).addBy(x.recip().sqr().mulBy(df).log1p())
      : x.sqr().divBy(df).log1p();
    const decline = rise.subBy(df.recip().log1p()).mulBy(df.add(1)).scaleBy(-1);
    return { log: log.sub(decline), factor };
  }
}
