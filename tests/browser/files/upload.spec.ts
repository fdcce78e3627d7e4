import type { Locator, Page } from "@playwright/test";
import { createHash, randomBytes } from "node:crypto";
import { mkdir, truncate, writeFile } from "node:fs/promises";
import path from "node:path";
import writeXlsxFile from "write-excel-file/node";
import { expect, expectAccessible, open, recordCalls, test } from "../support/test.ts";

const MB = 2 ** 20;

async function onDisk(name: string, content: string | Uint8Array) {
  const file = test.info().outputPath(name);
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, content);
  return file;
}

async function ofSize(name: string, size: number) {
  const file = await onDisk(name, "");
  await truncate(file, size);
  return file;
}

async function choose(page: Page, act: () => Promise<unknown>, files: string | string[]) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), act()]);
  await chooser.setFiles(files);
}

async function drag(target: Locator, event: string, ...files: (readonly [name: string, type: string, text: string])[]) {
  const dataTransfer = await target.evaluateHandle((_, files) => {
    const transfer = new DataTransfer();
    for (const [name, type, text] of files) transfer.items.add(new File([text], name, { type }));
    return transfer;
  }, files);
  await target.dispatchEvent(event, { dataTransfer });
}

// Playwright takes over file dialogs some time after the first listener is added, and a key press does not wait for that.
test.beforeEach(({ page }) => {
  page.on("filechooser", () => undefined);
});

const problemsOf = (page: Page, id: string) => page.locator(`#${id} + [role=alert]`);

test("the table example shows a Windows-1252 file with semicolons, and a workbook", async ({ page }) => {
  const csv =
    "Umsätze 2024\r\n\r\nOrt;PLZ;Tag;Betrag;Notiz\r\nKöln;01067;31.01.2024;1.234,50;5 \x80 Pfand\r\nMünchen;80331;01.02.2024;-7,25;\r\n";
  const xlsx = await writeXlsxFile(
    [
      ["City", "Day", "Amount"],
      ["Łódź", new Date("2024-03-04"), -0.5],
    ],
    { dateFormat: "mm/dd/yyyy" },
  ).toBuffer();
  const files = [
    await onDisk("umsatz.csv", Buffer.from(csv, "latin1")),
    await onDisk("sales.xlsx", xlsx),
    await onDisk("days.csv", "day,n\n01/02/2024,1\n"),
  ];
  await open(page, "/examples/files/upload-table");
  await choose(page, () => page.locator("#upload").click(), files);

  const table = (name: string) => page.getByRole("group", { name });
  await expect(table("umsatz.csv").locator("th")).toHaveText([
    "Ort text",
    "PLZ text",
    "Tag datetime",
    "Betrag numeric",
    "Notiz text",
  ]);
  await expect(table("umsatz.csv").locator("td")).toHaveText(
    [
      ["Köln", "01067", "2024-01-31", "1234.5", "5 € Pfand"],
      ["München", "80331", "2024-02-01", "-7.25", ""],
    ].flat(),
  );
  await expect(table("sales.xlsx").locator("td")).toHaveText(["Łódź", "2024-03-04", "-0.5"]);
  await expect(page.locator("#tables [role=alert]")).toContainText('"01/02/2024" in row 2, column "day", is ambiguous');
  await expectAccessible(page);

  await page.getByRole("radio", { name: "the day first" }).check();
  await expect(table("days.csv").locator("td")).toHaveText(["2024-02-01", "1"]);
});

test("the image example shows a dropped image, and says why it left another file out", async ({ page }) => {
  await open(page, "/examples/files/upload-images");
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';
  await drag(page.locator("#upload"), "drop", ["box.svg", "image/svg+xml", svg], ["a.txt", "text/plain", "a"]);
  await expect(page.locator("#images img")).toHaveJSProperty("naturalWidth", 30);
  await expect(page.locator("#images figcaption")).toContainText("box.svg");
  await expect(problemsOf(page, "upload")).toHaveText('"a.txt" is not of a type that is taken here: image/*.');
});

test("a button inside opens the dialog by mouse and by keyboard", async ({ page }) => {
  await open(page, "/examples/files/upload-styles");
  const button = page.locator("button", { hasText: "Upload a file" });
  await choose(page, () => button.click(), await onDisk("a.txt", "a"));
  await expect(page.getByText("You chose a.txt.")).toBeVisible();
  await choose(page, () => button.press("Enter"), await onDisk("b.txt", "b"));
  await expect(page.getByText("You chose b.txt.")).toBeVisible();
});

test("the same file fires each time, by mouse, keyboard and drop, for contents and for filename", async ({ page }) => {
  await open(page, "/fixtures/files/upload");
  const file = await onDisk("a.csv", "a,b");
  const expectUploads = async (count: number) => {
    await expect(page.locator("#filename-out")).toHaveText("[a.csv]".repeat(count));
    await expect(page.locator("#contents-out")).toHaveText("[data:text/csv;base64,YSxi]".repeat(count));
  };
  await page.keyboard.press("Tab");
  await expect(page.getByLabel("One table")).toBeFocused();
  await choose(page, () => page.keyboard.press("Enter"), file);
  await expectUploads(1);
  await choose(page, () => page.keyboard.press("Space"), file);
  await expectUploads(2);
  await choose(page, () => page.locator("#single").click(), file);
  await expectUploads(3);
  await drag(page.locator("#single"), "drop", ["a.csv", "text/csv", "a,b"]);
  await expectUploads(4);
});

test("a refused file says why, and nothing of it is read or sent", async ({ page }) => {
  await page.addInitScript(() => {
    FileReader.prototype.readAsDataURL = Blob.prototype.arrayBuffer = () => {
      console.error("A file was read.");
      throw new Error();
    };
  });
  await open(page, "/fixtures/files/upload");
  const calls = recordCalls(page);
  const [large, half, huge] = [
    await ofSize("large", 40 * MB),
    await ofSize("half", 30 * MB),
    await ofSize("huge", 51 * MB),
  ];
  for (const [id, files, reason] of [
    ["single", [await onDisk("a.txt", "abc")], '"a.txt" is not of a type that is taken here: .csv.'],
    ["single", [await onDisk("a.csv", "a")], '"a.csv" is smaller than the minimum of 2 bytes.'],
    ["single", [await ofSize("b.csv", 1025)], '"b.csv" is larger than the limit of 1 kB.'],
    ["bytes", [huge], '"huge" is larger than the 50 MB that this app takes at once.'],
    ["bytes", [large, half], "Together the files are larger than the 50 MB that this app takes at once. Choose fewer."],
    ["base64", [huge], '"huge" is larger than the 50 MB that this app takes at once.'],
  ] as const) {
    await page.locator(`#${id} input`).setInputFiles([...files]);
    await expect(problemsOf(page, id)).toHaveText(reason);
  }
  await expectAccessible(page);

  // The limit is that of a request, and a browser callback makes none.
  await page.locator("#local input").setInputFiles(huge);
  await expect(page.locator("#local-out")).toHaveText(String(51 * MB));
  expect(calls).toEqual([]);
});

test("two files of 20 MB arrive whole, as bytes with no base64 made, and as contents", async ({ page }) => {
  test.slow();
  await page.addInitScript(() => {
    const read = FileReader.prototype.readAsDataURL;
    FileReader.prototype.readAsDataURL = function (blob) {
      document.body.dataset.encoded = "yes";
      read.call(this, blob);
    };
  });
  const contents = [randomBytes(20 * MB), randomBytes(20 * MB)];
  const files = await Promise.all(contents.map((bytes, at) => onDisk(`${at}.bin`, bytes)));
  const hashes = contents.map((bytes) => createHash("sha256").update(bytes).digest("hex")).join();
  await open(page, "/fixtures/files/upload");
  await page.locator("#bytes input").setInputFiles(files);
  await expect(page.locator("#bytes-out")).toHaveText(hashes, { timeout: 40_000 });
  await expect(page.locator("body")).not.toHaveAttribute("data-encoded");
  await page.locator("#base64 input").setInputFiles(files);
  await expect(page.locator("#base64-out")).toHaveText(hashes, { timeout: 40_000 });
  await expect(page.locator("body")).toHaveAttribute("data-encoded");
});

test("state gets contents in a family, a file as it was when chosen, and a folder's paths", async ({ page }) => {
  await open(page, "/fixtures/files/upload");
  await page.getByLabel("Member").setInputFiles(await onDisk("a.txt", "abc"));
  await expect(page.getByTestId("member-out")).toHaveText("data:text/plain;base64,YWJj");

  await page.locator("#later input").setInputFiles(await onDisk("later.txt", "first"));
  await expect(page.locator("#chosen-out")).toHaveText("later.txt");
  await onDisk("later.txt", "saved again");
  await page.locator("#send").click();
  await expect(page.locator("#later-out")).toHaveText("first");

  await Promise.all(["data/a.csv", "data/more/b.csv", "data/c.txt"].map((name) => onDisk(name, "x")));
  await page.locator("#folder input").setInputFiles(test.info().outputPath("data"));
  await expect(page.locator("#folder-out")).toHaveText("data/a.csv,data/more/b.csv");
});

test("dragging shows whether files would be taken, and a disabled area opens no dialog", async ({ page }) => {
  await open(page, "/fixtures/files/upload");
  const [area, single, off] = [page.locator("#drop-only"), page.locator("#single"), page.locator("#off")];
  const [image, table] = [
    ["a.png", "image/png", "ab"],
    ["a.csv", "text/csv", "ab"],
  ] as const;
  await drag(area, "dragenter", image);
  await expect(area).toHaveClass("dash-upload on");
  await drag(area, "dragenter", table);
  await expect(area).toHaveClass("dash-upload no");
  await expect(area).toHaveCSS("font-weight", "700");
  await drag(single, "dragenter", table);
  await expect(single).toHaveAttribute("data-state", "active");
  await drag(single, "drop", table, ["b.csv", "text/csv", "ab"]);
  await expect(problemsOf(page, "single")).toHaveText('"b.csv" was left out: only one file at a time is taken here.');
  await expect(single).not.toHaveAttribute("data-state");

  await expect(off).toHaveClass("dash-upload off");
  await expect(off).toHaveCSS("font-style", "italic");
  const opened = page.waitForEvent("filechooser");
  await off.click({ force: true });
  await area.click();
  await single.click();
  expect(await (await opened).element().evaluate((input) => input.parentElement?.id)).toBe("single");
});
