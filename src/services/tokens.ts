import { createHash, randomBytes } from "node:crypto";

/** `prefix`, an underscore and 128 random bits: an id or a secret that cannot be guessed. */
export function newToken(prefix: string): string {
  return `${prefix}_${randomBytes(16).toString("hex")}`;
}

/** What is stored in place of a secret. A token has too many random bits to need a slow hash. */
export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}
