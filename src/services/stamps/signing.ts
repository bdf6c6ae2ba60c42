// The instance's Ed25519 key. It is stored in the database, so all processes share it and backups include it.
import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject, sign, verify } from "node:crypto";
import type { Database } from "../../adapters/store/schema.ts";
import { insertSigningKeyIfAbsent, selectSigningKey } from "../../adapters/store/stamps.ts";
import { type Stamp, signedText } from "../../core/budget/stamp.ts";
import { digest } from "../tokens.ts";

export interface PublicKey {
  keyId: string;
  /** The key's 32 bytes in hex. */
  publicKey: string;
}

export async function instancePublicKey(db: Database): Promise<PublicKey> {
  return publicKeyOf(await loadSigningKey(db));
}

export async function signStamp(db: Database, content: Omit<Stamp, "keyId" | "signature">): Promise<Stamp> {
  const key = await loadSigningKey(db);
  const signed = { ...content, keyId: publicKeyOf(key).keyId };
  return { ...signed, signature: sign(null, Buffer.from(signedText(signed)), key).toString("hex") };
}

export function isSignedBy({ publicKey }: PublicKey, document: { signature: string }): boolean {
  // Accept only lower-case hex, so that a signature has exactly one valid spelling.
  if (!/^[\da-f]{128}$/.test(document.signature)) return false;
  const x = Buffer.from(publicKey, "hex").toString("base64url");
  const key = createPublicKey({ key: { kty: "OKP", crv: "Ed25519", x }, format: "jwk" });
  return verify(null, Buffer.from(signedText(document)), key, Buffer.from(document.signature, "hex"));
}

/** Finds the public key in a text such as the output of "stamp key". Returns undefined unless there is exactly one. */
export function publicKeyIn(text: string): PublicKey | undefined {
  const [hex, ...more] = text.toLowerCase().match(/\b[\da-f]{64}\b/g) ?? [];
  return hex && more.length === 0 ? withKeyId(hex) : undefined;
}

// The key is read on every use, because a restore can replace it while the server runs.
async function loadSigningKey(db: Database): Promise<KeyObject> {
  const stored = await selectSigningKey(db);
  if (stored) return createPrivateKey(stored);
  await insertSigningKeyIfAbsent(
    db,
    String(generateKeyPairSync("ed25519").privateKey.export({ type: "pkcs8", format: "pem" })),
  );
  return loadSigningKey(db);
}

function publicKeyOf(key: KeyObject): PublicKey {
  return withKeyId(createPublicKey(key).export({ type: "spki", format: "der" }).subarray(-32).toString("hex"));
}

function withKeyId(publicKey: string): PublicKey {
  return { keyId: digest(publicKey).slice(0, 16), publicKey };
}
