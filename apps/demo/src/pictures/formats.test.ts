// @vitest-environment node
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { formatOf, isText, isTruncated } from "./formats.js";

const SIGNATURE_LENGTH = 12;

describe.each([
  ["thumbnailed.jpg", "JPEG"],
  ["progressive.jpg", "JPEG"],
  ["gradient.png", "PNG"],
  ["gradient.gif", "GIF"],
  ["gradient.webp", "WebP"],
  ["gradient.bmp", "BMP"],
  ["gradient.avif", "AVIF"],
])("%s", (file, name) => {
  const bytes = readFileSync(new URL(`../../e2e/pictures/${file}`, import.meta.url));

  test("is whole, with or without other data after it", () => {
    expect(formatOf(bytes)?.name).toBe(name);
    for (const tail of [Buffer.of(), Buffer.from("A phone's notes"), bytes.subarray(0, 99)]) {
      expect(isTruncated(Buffer.concat([bytes, tail]))).toBe(false);
    }
  });

  test("is truncated wherever it is cut", () => {
    const lengths = [...bytes.keys()].slice(SIGNATURE_LENGTH);
    expect(lengths.filter((length) => !isTruncated(bytes.subarray(0, length)))).toEqual([]);
  });
});

test.each([
  ["UTF-8", Buffer.from("crème brûlée\r\n\t卵")],
  ["Latin-1", Buffer.from("crème brûlée", "latin1")],
  ["UTF-16", Buffer.from("\ufeffeggs", "utf16le")],
  ["the first letters of a bitmap", Buffer.from("BMW service dates")],
  ["a page with an icon", Buffer.from("<!DOCTYPE html><p><svg></svg>")],
])("text is told from a picture: %s", (_, bytes) => {
  expect(formatOf(bytes)).toBeUndefined();
  expect(isText(bytes)).toBe(true);
});
