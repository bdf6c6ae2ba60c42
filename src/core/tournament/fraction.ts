// Exact fractions. Tiebreakers are compared as these, because rounding would separate players who are tied.

export type Fraction = readonly [numerator: bigint, denominator: bigint];

export function fraction(numerator: number, denominator: number): Fraction {
  return [BigInt(numerator), BigInt(denominator)];
}

export function compareFractions([a, b]: Fraction, [c, d]: Fraction): number {
  return Math.sign(Number(a * d - c * b));
}

export function mean(fractions: readonly Fraction[]): Fraction {
  const [sum, denominator] = fractions.reduce(([a, b], [c, d]) => reduced([a * d + c * b, b * d]), [0n, 1n]);
  return reduced([sum, denominator * BigInt(fractions.length)]);
}

export function toNumber(value: Fraction): number {
  const [numerator, denominator] = reduced(value);
  return Number(numerator) / Number(denominator);
}

function reduced([numerator, denominator]: Fraction): Fraction {
  let [divisor, rest] = [denominator, numerator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return [numerator / divisor, denominator / divisor];
}
