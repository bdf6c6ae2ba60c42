// The site's Ed25519 key. It is kept in the database, so every process has the same one and every backup holds it.
import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject, sign, verify } from "node:crypto";
import type { Database } from "../../adapters/store/schema.ts";
import { offerSigningKey, selectSigningKey } from "../../adapters/store/stamps.ts";
import { type Stamp, signedText } from "../../core/budget/stamp.ts";
import { digest } from "../tokens.ts";

export interface PublicKey {
  keyId: string;
  /** The key's 32 bytes in hex. */
  publicKey: string;
}

export async function sitePublicKey(db: Database): Promise<PublicKey> {
  return publicHalf(await siteKey(db));
}

export async function signStamp(db: Database, content: Omit<Stamp, "keyId" | "signature">): Promise<Stamp> {
  const key = await siteKey(db);
  const signed = { ...content, keyId: publicHalf(key).keyId };
  return { ...signed, signature: sign(null, Buffer.from(signedText(signed)), key).toString("hex") };
}

export function isSignedBy({ publicKey }: PublicKey, document: { signature: string }): boolean {
  // Other spellings of the same bytes are refused, so that no byte of a stamp can change.
  if (!/^[\da-f]{128}$/.test(document.signature)) return false;
  const x = Buffer.from(publicKey, "hex").toString("base64url");
  const key = createPublicKey({ key: { kty: "OKP", crv: "Ed25519", x }, format: "jwk" });
  return verify(null, Buffer.from(signedText(document)), key, Buffer.from(document.signature, "hex"));
}

/** The one public key in a text, such as what "stamp key" prints. */
export function publicKeyIn(text: string): PublicKey | undefined {
  const [hex, ...more] = text.toLowerCase().match(/\b[\da-f]{64}\b/g) ?? [];
  return hex && more.length === 0 ? named(hex) : undefined;
}

// Read at each use, since a restore can replace it under a running server.
async function siteKey(db: Database): Promise<KeyObject> {
  const stored = await selectSigningKey(db);
  if (stored) return createPrivateKey(stored);
  await offerSigningKey(db, String(generateKeyPairSync("ed25519").privateKey.export({ type: "pkcs8", format: "pem" })));
  return siteKey(db);
}

function publicHalf(key: KeyObject): PublicKey {
  return named(createPublicKey(key).export({ type: "spki", format: "der" }).subarray(-32).toString("hex"));
}

function named(publicKey: string): PublicKey {
  return { keyId: digest(publicKey).slice(0, 16), publicKey };
}
