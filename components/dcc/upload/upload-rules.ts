/** Which files an Upload takes, and what it says of the others. */
import type { Accept, FileRejection } from "react-dropzone";

/** react-dropzone lists extensions under a media type. No file has this one. */
const BY_EXTENSION = "application/x-by-extension";
/** What a request needs for each file besides its bytes: its name, type and date. */
const BYTES_PER_FILE = 500;

/** The entries of an `accept`, spelt as a file input wants them. None if it takes everything. */
export function acceptedBy(accept = ""): string[] {
  const entries = accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  if (entries.some((entry) => ["*", "*/*", "*.*"].includes(entry))) return [];
  return entries.map((entry) => (entry.includes("/") ? entry : entry.replace(/^\*?\.?/, ".")));
}

export const isExtension = (entry: string) => entry.startsWith(".");

export function forDropzone(entries: readonly string[]): Accept | undefined {
  if (entries.length === 0) return undefined;
  const types = entries.filter((entry) => !isExtension(entry)).map((type): [string, string[]] => [type, []]);
  return { ...Object.fromEntries(types), [BY_EXTENSION]: entries.filter(isExtension) };
}

function inUnits(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  const unit = ["byte", "kilobyte", "megabyte", "gigabyte"][power];
  const unitDisplay = power > 0 ? "short" : "long";
  return (Math.floor((10 * bytes) / 1024 ** power) / 10).toLocaleString("en", { style: "unit", unit, unitDisplay });
}

export function explain(
  { file, errors }: FileRejection,
  { entries, min, max }: { entries: readonly string[]; min: number; max: number },
): string {
  const reasons: Record<string, string> = {
    "file-invalid-type": `is not of a type that is taken here: ${entries.join(", ")}`,
    "file-too-large": `is larger than the limit of ${inUnits(max)}`,
    "file-too-small": `is smaller than the minimum of ${inUnits(min)}`,
    "too-many-files": "was left out: only one file at a time is taken here",
  };
  return `"${file.name}" ${reasons[errors[0]?.code ?? ""] ?? "was not taken"}.`;
}

/**
 * Sorts out the files that cannot reach the server. A request may hold each file `copies` times.
 * Files that fit only one by one are all refused, as no choice among them would be the user's.
 */
export function fitRequest(
  files: readonly File[],
  limit: number,
  copies: number,
): { fitting: File[]; problems: string[] } {
  const fits = (some: readonly File[]) =>
    copies === 0 || some.reduce((sum, { size }) => sum + size * copies + BYTES_PER_FILE, 0) <= limit;
  const most = () => `the ${inUnits(limit / copies)} that this app takes at once`;
  const fitting = files.filter((file) => fits([file]));
  const problems = files.filter((file) => !fits([file])).map(({ name }) => `"${name}" is larger than ${most()}.`);
  if (fits(fitting)) return { fitting, problems };
  return { fitting: [], problems: [`Together the files are larger than ${most()}. Choose fewer.`, ...problems] };
}
