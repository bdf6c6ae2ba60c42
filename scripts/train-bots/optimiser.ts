// Weights together with their gradients, and the steps that move them downhill.
import type { Rng } from "../../src/core/cards/random.ts";
import { addScaled, dot } from "../../src/core/draft/bots/model/vectors.ts";

export function uniform(rng: Rng): number {
  return (rng.next() >>> 0) / 2 ** 32;
}

export function randomWeights(rng: Rng, length: number, spread: number): Float32Array {
  return Float32Array.from({ length }, () => (2 * uniform(rng) - 1) * spread);
}

/** Weights that every batch uses, trained by Adam. */
export class Dense {
  readonly values: Float32Array;
  readonly gradient: Float32Array;
  private readonly mean: Float32Array;
  private readonly square: Float32Array;
  private steps = 0;

  constructor(values: Float32Array) {
    this.values = values;
    this.gradient = new Float32Array(values.length);
    this.mean = new Float32Array(values.length);
    this.square = new Float32Array(values.length);
  }

  step(rate: number, decay: number): void {
    const { values, gradient, mean, square } = this;
    const warmth = 1 - 0.99 ** ++this.steps;
    for (let at = 0; at < values.length; at++) {
      const slope = gradient[at] as number;
      mean[at] = 0.9 * (mean[at] as number) + 0.1 * slope;
      square[at] = 0.99 * (square[at] as number) + 0.01 * slope * slope;
      const move = (mean[at] as number) / (Math.sqrt((square[at] as number) / warmth) + 1e-6);
      (values[at] as number) -= rate * (move + decay * (values[at] as number));
    }
    gradient.fill(0);
  }
}

/** Named rows of weights, of which a batch uses few. */
export class Sparse {
  readonly rows: Map<string, number>;
  readonly width: number;
  readonly values: Float32Array;
  private readonly gradient: Float32Array;
  private readonly square: Float32Array;
  private readonly isUsed: Uint8Array;
  private used: number[] = [];

  constructor(names: readonly string[], width: number, values: Float32Array = new Float32Array(names.length * width)) {
    this.rows = new Map(names.map((name, row) => [name, row]));
    this.width = width;
    this.values = values;
    this.gradient = new Float32Array(values.length);
    this.square = new Float32Array(names.length);
    this.isUsed = new Uint8Array(names.length);
  }

  addGradient(row: number, gradient: Float32Array, scale: number): void {
    if (!this.isUsed[row]) this.used.push(row);
    this.isUsed[row] = 1;
    addScaled(this.gradient, row * this.width, gradient, 0, this.width, scale);
  }

  /**
   * Each row's step is divided by the usual size of its gradient. `damping` adds that many times the mean of all rows to
   * the divisor, so that a row which few cards have moves slowly and cannot memorise them.
   */
  step(rate: number, decay: number, damping: number): void {
    const { values, gradient, square, width, used } = this;
    let mean = 0;
    for (const row of used) {
      const now = dot(gradient, row * width, gradient, row * width, width) / width;
      square[row] = square[row] === 0 ? now : 0.9 * (square[row] as number) + 0.1 * now;
      mean += (square[row] as number) / used.length;
    }
    for (const row of used) {
      const scale = rate / Math.sqrt((square[row] as number) + damping * mean + 1e-12);
      for (let at = row * width; at < (row + 1) * width; at++) {
        values[at] = (1 - rate * decay) * (values[at] as number) - scale * (gradient[at] as number);
        gradient[at] = 0;
      }
      this.isUsed[row] = 0;
    }
    this.used = [];
  }
}
