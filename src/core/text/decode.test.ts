import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeText } from "./decode.ts";

const TEXT = "1 Lim-Dûl’s Vault\r\n1 Æther Vial";
const WINDOWS = Buffer.from("1 Lim-Dûl\x92s Vault\r\n1 Æther Vial", "latin1");

describe("decodeText", () => {
  it.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
    ["UTF-16LE with a mark", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
    ["UTF-16BE", Buffer.from(TEXT, "utf16le").swap16()],
    ["UTF-16BE with a mark", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
    ["Windows-1252", WINDOWS],
  ])("reads %s", (_, bytes) => {
    expect(decodeText(bytes)).toBe(TEXT);
  });

  it("reads a file pasted together from two encodings", () => {
    expect(decodeText(Buffer.concat([Buffer.from(`${TEXT} `), WINDOWS]))).toBe(`${TEXT} ${TEXT}`);
  });

  it("gives text for any bytes", () => {
    fc.assert(fc.property(fc.uint8Array(), (bytes) => decodeText(bytes).length <= bytes.length));
  });
});
