// The weights as text that a module can hold, so that they load synchronously in Node and in a browser.
import { partitionPoint } from "../../../text/order.ts";

/** Arrays of weights by name. One with `names` has a row of equal width for each. */
export type Tensors = Record<string, { values: Float32Array; names?: readonly string[] }>;

/** Every field is base64. */
export interface PackedTensor {
  /** The hash of each row's name, ascending, as little-endian 32-bit numbers. */
  keys: string;
  /** For each row, a little-endian 32-bit float to multiply it by. */
  scales: string;
  /** One signed byte for each weight. */
  bytes: string;
}

export interface Table {
  /** Adds `scale` times the named row to `sum`, and says whether there is such a row. */
  addRow(sum: Float32Array, name: string, scale: number): boolean;
}

/** Weights without names are stored as rows of one, which keeps their precision. */
export function packTensor({ values, names }: Tensors[string]): PackedTensor {
  const width = names ? values.length / names.length : 1;
  const keyed = (names ?? [...values]).map((name, row) => ({ row, key: names ? hashOf(String(name)) : row }));
  const rows = keyed.sort((a, b) => a.key - b.key).map(({ row }) => values.subarray(row * width, (row + 1) * width));
  const scales = Float32Array.from(rows, (row) => Math.max(...row.map(Math.abs)) / 127);
  const bytes = Int8Array.from(
    rows.flatMap((row, at) => [...row].map((value) => Math.round(value / ((scales[at] as number) || 1)))),
  );
  const keys = Uint32Array.from(names ? keyed : [], ({ key }) => key);
  return { keys: toBase64(keys.buffer), scales: toBase64(scales.buffer), bytes: toBase64(bytes.buffer) };
}

export function unpackValues(packed: PackedTensor): Float32Array {
  const bytes = atob(packed.bytes);
  return new Float32Array(fromBase64(packed.scales)).map((scale, at) => scale * signedAt(bytes, at));
}

/** The rows stay as bytes until they are used, so that a table loads in about a millisecond. */
export function unpackTable(packed: PackedTensor): Table {
  const keys = new Uint32Array(fromBase64(packed.keys));
  const scales = new Float32Array(fromBase64(packed.scales));
  const bytes = atob(packed.bytes);
  const width = bytes.length / keys.length;
  return {
    addRow(sum, name, scale) {
      const key = hashOf(name);
      const row = partitionPoint(keys.length, (at) => (keys[at] as number) < key);
      if (keys[row] !== key) return false;
      const factor = scale * (scales[row] as number);
      for (let at = 0; at < width; at++) (sum[at] as number) += factor * signedAt(bytes, row * width + at);
      return true;
    },
  };
}

/** 32-bit FNV-1a. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

function signedAt(bytes: string, at: number): number {
  return (bytes.charCodeAt(at) << 24) >> 24;
}

function toBase64(buffer: ArrayBuffer): string {
  return btoa(Array.from(new Uint8Array(buffer), (byte) => String.fromCharCode(byte)).join(""));
}

function fromBase64(text: string): ArrayBuffer {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes.buffer;
}
