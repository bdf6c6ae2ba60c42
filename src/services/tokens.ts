import { createHash, randomBytes } from "node:crypto";

/** Makes an id or secret that cannot be guessed: `prefix`, an underscore and 128 random bits. */
export function newToken(prefix: string): string {
  return `${prefix}_${randomBytes(16).toString("hex")}`;
}

/** Hashes text with SHA-256. Tokens are stored this way: they are random enough not to need a slow hash. */
export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}
