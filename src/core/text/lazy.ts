// Parts of a large JSON document that are made only as they are written. `JSON.stringify` understands them too.

export interface Lazy<Value> {
  toJSON(): Value;
}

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
