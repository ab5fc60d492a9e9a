/** 2^27 + 1: Veltkamp's constant, which splits a double into two halves of 26 bits. */
export const SPLITTER = 134217729;

/** a + b − sum, exactly, where `sum` is `a + b` in doubles and nothing overflows (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/**
 * a · b − product, where `product` is `a * b` in doubles (Dekker). It is exact if |a| and |b| are below 2^996, and
 * |product| is between 2^−968 and 2^1023 or a factor is 0. Below that range it errs by at most 3.5 · 2^−1074 (Boldo's
 * theorem `Dekker` in the Flocq library). Above it, it is still exact unless a step overflows, which gives an infinity or NaN.
 */
export function productError(a: number, b: number, product: number): number {
  const aSpread = SPLITTER * a;
  const aHigh = aSpread - (aSpread - a);
  const aLow = a - aHigh;
  const bSpread = SPLITTER * b;
  const bHigh = bSpread - (bSpread - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
