import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { invalid } from "../refusal.ts";

const LENGTH = { least: 8, most: 256 };

/**
 * The scrypt parameters N, r and p: 32 MB of memory, in three passes. Each hash stores them, so they can be raised
 * later.
 */
const COST = [2 ** 15, 8, 3];

export function newPassword(): string {
  return randomBytes(12).toString("hex");
}

export async function hashPassword(password: string): Promise<string> {
  if (password.length < LENGTH.least || password.length > LENGTH.most) {
    throw invalid([{ path: ["password"], message: `Use ${LENGTH.least} to ${LENGTH.most} characters.` }]);
  }
  const salt = randomBytes(16).toString("hex");
  return ["scrypt", COST.join(","), salt, (await derive(password, salt, COST)).toString("hex")].join("$");
}

/**
 * Checks a password. It takes just as long without a `stored` hash, so timing does not reveal whether an account
 * exists.
 */
export async function verifyPassword(password: string, stored: string | undefined): Promise<boolean> {
  const [, cost, salt = "", hash = ""] = stored?.split("$") ?? [];
  const derived = await derive(password, salt, cost?.split(",").map(Number) ?? COST);
  const expected = Buffer.from(hash, "hex");
  return expected.length === derived.length && timingSafeEqual(expected, derived);
}

function derive(password: string, salt: string, [N, r, p]: readonly number[]): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize("NFKC"), salt, 32, { N, r, p, maxmem: 2 ** 28 }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}
