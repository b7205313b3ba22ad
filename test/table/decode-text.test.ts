import { describe, expect, it } from "vitest";
import { decodeText } from "../../figure/table/decode-text.js";

const TEXT = "label,group\nCornée,眼 👁\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
/** A file whose second line holds these bytes. */
const withBytes = (hex) => Buffer.concat([Buffer.from("label,group\n"), Buffer.from(hex, "hex"), Buffer.from(",A\n")]);

describe("decodeText", () => {
  it.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["UTF-16LE with a mark", utf16(`\uFEFF${TEXT}`)],
    ["UTF-16BE with a mark", utf16(`\uFEFF${TEXT}`).swap16()],
    ["UTF-16LE without one", utf16(TEXT)],
    ["UTF-16BE without one", utf16(TEXT).swap16()],
  ])("reads %s", (_name, bytes) => {
    expect(decodeText(bytes)).toEqual({ text: TEXT });
  });

  it.each([
    ["Cornée", "436f726ee965"],
    ["Größe", "4772f6df65"],
    ["Coração", "436f7261e7e36f"],
    ["Œil à 5 µm", "8c696c20e0203520b56d"],
    ["Bowman’s – 20°", "426f776d616e92732096203230b0"],
  ])("reads %s from Windows-1252, and says that it guessed", (word, hex) => {
    expect(decodeText(withBytes(hex))).toEqual({
      text: `label,group\n${word},A\n`,
      notice: `Line 2 is not UTF-8 text, so the file was read as Windows-1252: "${word},A".`,
    });
  });

  it.each([
    ["windows-1251", "Роговица", "d0eee3eee2e8f6e0"],
    ["windows-1251", "Ухо", "d3f5ee"],
    ["windows-1250", "Gałka", "4761b36b61"],
    ["windows-1253", "Ίριδα", "baf1e9e4e1"],
    ["gbk", "角膜", "bdc7c4a4"],
    ["shift_jis", "レンズ", "838c83938359"],
    ["euc-kr", "각막", "b0a2b8b7"],
    ["macintosh", "Cornée", "436f726e8e65"],
  ])("does not guess at %s (%s), but reads it when told", (encoding, word, hex) => {
    expect(() => decodeText(withBytes(hex))).toThrow(/^Line 2 is not UTF-8 text.*Save the file as UTF-8/);
    expect(decodeText(withBytes(hex), encoding)).toEqual({ text: `label,group\n${word},A\n` });
  });

  it("names the line of one stray byte in UTF-8", () => {
    const bytes = Buffer.concat([Buffer.from("Cornée\nIris\nR"), Buffer.from([0xe9]), Buffer.from("tine\n")]);
    expect(() => decodeText(bytes)).toThrow('Line 3 is not UTF-8 text: "R\uFFFDtine"');
  });

  it("believes a byte-order mark over the encoding that it is told", () => {
    expect(decodeText(utf16(`\uFEFF${TEXT}`), "windows-1251").text).toBe(TEXT);
  });

  it.each([
    ["504b0304", /workbook/],
    ["d0cf11e0a1b11ae1", /workbook/],
    ["fffe000061000000", /UTF-32/],
    ["fffe610062", /Line 1 is not UTF-16LE/],
  ])("says what is wrong with a file that starts %s", (hex, message) => {
    expect(() => decodeText(Buffer.from(hex, "hex"))).toThrow(message);
  });
});
