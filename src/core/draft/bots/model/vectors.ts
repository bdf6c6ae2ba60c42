// Arithmetic on stretches of flat arrays. A stretch is an array and the position at which it starts.
// `dot` and `addScaled` take two entries at a time, for speed, so their lengths must be even.

export function dot(a: Float32Array, aAt: number, b: Float32Array, bAt: number, length: number): number {
  let even = 0;
  let odd = 0;
  for (let at = 0; at < length; at += 2) {
    even += (a[aAt + at] as number) * (b[bAt + at] as number);
    odd += (a[aAt + at + 1] as number) * (b[bAt + at + 1] as number);
  }
  return even + odd;
}

/** Adds `scale` times a stretch of `from` to a stretch of `to`. */
export function addScaled(
  to: Float32Array,
  toAt: number,
  from: Float32Array,
  fromAt: number,
  length: number,
  scale: number,
): void {
  for (let at = 0; at < length; at += 2) {
    (to[toAt + at] as number) += scale * (from[fromAt + at] as number);
    (to[toAt + at + 1] as number) += scale * (from[fromAt + at + 1] as number);
  }
}

/** Turns a stretch of scores into probabilities, in place. */
export function softmax(values: Float32Array, start: number, length: number): void {
  const end = start + length;
  let most = Number.NEGATIVE_INFINITY;
  let sum = 0;
  for (let at = start; at < end; at++) most = Math.max(most, values[at] as number);
  for (let at = start; at < end; at++) {
    values[at] = Math.exp((values[at] as number) - most);
    sum += values[at] as number;
  }
  for (let at = start; at < end; at++) (values[at] as number) /= sum;
}
