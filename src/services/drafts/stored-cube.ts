// Stores a table's cube as JSON. A large cube is compressed, so that writing it does not block other requests.
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";

const COMPRESSED_ABOVE = 1024 * 1024;
const PREFIX = "gzip:";

export async function compressCube(json: string): Promise<string> {
  if (json.length <= COMPRESSED_ABOVE) return json;
  return PREFIX + (await promisify(gzip)(json)).toString("base64");
}

export async function decompressCube(stored: string): Promise<string> {
  if (!stored.startsWith(PREFIX)) return stored;
  return String(await promisify(gunzip)(Buffer.from(stored.slice(PREFIX.length), "base64")));
}
