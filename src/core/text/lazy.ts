// Parts of a large JSON document that are computed only when they are written. `JSON.stringify` accepts them too.

export interface Lazy<Value> {
  toJSON(): Value;
}

/** Wraps a function so that it runs only when its value is serialised. */
export function lazy<Value>(make: () => Value): Lazy<Value> {
  return { toJSON: make };
}

/** A string that is made a part at a time. */
export class LongText implements Lazy<string> {
  readonly parts: () => Iterable<string>;

  constructor(parts: () => Iterable<string>) {
    this.parts = parts;
  }

  toJSON(): string {
    return [...this.parts()].join("");
  }
}
