import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { writeCsv } from "../../../components/files/write-csv.ts";
import { writeXlsx } from "../../../components/files/write-xlsx.ts";

const csvOf = async (...row: unknown[]) => (await writeCsv({ header: [], rows: [row] }).text()).trim();

async function sheetOf(...row: unknown[]) {
  const parts = unzipSync(new Uint8Array(await (await writeXlsx({ header: [], rows: [row] })).arrayBuffer()));
  return strFromU8(parts["xl/worksheets/sheet1.xml"]!);
}

test("in CSV, text that a spreadsheet would run gets an apostrophe, and negative numbers get none", async () => {
  expect(await csvOf("=1+1", "+49 30", "-x", "@a", " =1", "-2+3", -5, "-5.20", -7n)).toBe(
    "'=1+1,'+49 30,'-x,'@a,' =1,'-2+3,-5,-5.20,-7",
  );
  expect(await writeCsv({ header: [["=a"]], rows: [] }).text()).toContain("'=a");
});

test("CSV starts with a byte-order mark, quotes what needs it and leaves missing values empty", async () => {
  const blob = writeCsv({ header: [["a"]], rows: [[null]] });
  expect(Buffer.from(await blob.arrayBuffer()).toString()).toBe('\uFEFFa\r\n""\r\n');
  expect(await csvOf('say "x"', "a,b", "a;=b", "a\nb", null, undefined, NaN, true, { a: 1n }, new Date(0))).toBe(
    '"say ""x""","a,b","a;=b","a\nb",,,,true,"{""a"":""1""}",1970-01-01T00:00:00.000Z',
  );
});

test("xlsx holds text as text, numbers as numbers and no formula", async () => {
  const xml = await sheetOf("=1<2", -5, new Date("2024-01-05"), 12345678901234567890n);
  expect(xml).toContain('<c r="A1" s="2" t="inlineStr"><is><t xml:space="preserve">=1&#60;2</t></is></c>');
  expect(xml).toContain('<c r="B1"><v>-5</v></c><c r="C1" s="3"><v>45296</v></c>');
  expect(xml).toContain(">12345678901234567890</t>");
  expect(xml).not.toContain("<f");
});

test("what xlsx cannot hold is refused, and not cut short", async () => {
  await expect(sheetOf("a", "x".repeat(40_000))).rejects.toThrow(/Cell B1 has 40000 characters.*Use CSV/);
  await expect(writeXlsx({ header: [["a"]], rows: Array(1_048_576).fill([1]) })).rejects.toThrow(/1048577 rows/);
});
