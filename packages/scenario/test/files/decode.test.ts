import { expect, test } from "vitest";
import { decodeText } from "../../src/index.js";
import { refusal } from "../samples.js";

const TEXT = "zenith: 60° # λ 😀\n";
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
const utf32 = (text: string): Buffer => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)!).buffer);

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-32LE", utf32(`\ufeff${TEXT}`)],
  ["UTF-32BE", utf32(`\ufeff${TEXT}`).swap32()],
  ["a DOS end of file", Buffer.from(`${TEXT}\x1a`)],
])("decodes %s", (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test("falls back to Windows-1252, not Latin-1", () => {
  expect(decodeText(Uint8Array.of(0x80, 0x93, 0x96, 0x39, 0xb0, 0x94, 0x9f))).toBe("€“–9°”Ÿ");
});

test("refuses binary files", () => {
  expect(refusal(() => decodeText(Buffer.from("PK\x03\x04abc"))).message).toMatch(/spreadsheet.*CSV/);
  expect(refusal(() => decodeText(Uint8Array.of(0x89, 0x50, 1, 2, 3))).message).toMatch(/binary/);
});
