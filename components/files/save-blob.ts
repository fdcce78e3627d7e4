/** Long enough for a browser that asks where to save before it reads the data. */
const KEEP_URL = 5 * 60_000;

/** Has the browser save a blob. It replaces any characters of the name that its file system forbids. */
export function saveBlob(blob: Blob, filename: string): void {
  // Browsers add ".txt" to plain text whose name has no extension.
  const keepsName = filename.includes(".") || !blob.type.startsWith("text/plain");
  const url = URL.createObjectURL(keepsName ? blob : blob.slice(0, blob.size, "application/octet-stream"));
  Object.assign(document.createElement("a"), { href: url, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_URL);
}
