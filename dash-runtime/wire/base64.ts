const CHUNK = 3 * 2 ** 13;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += btoa(String.fromCharCode.apply(null, bytes.subarray(at, at + CHUNK) as unknown as number[]));
  return text;
}

/** Throws for text that is not base64. */
export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** The start and the bytes of a base64 data URL, if they give back exactly this text. */
export function splitDataUrl(text: string): [start: string, bytes: Uint8Array] | undefined {
  const start = /^data:[^,]{0,200};base64,/.exec(text)?.[0];
  if (start === undefined) return undefined;
  try {
    const bytes = fromBase64(text.slice(start.length));
    // Decoding passes over white space, missing padding and spare bits. These show in the length, or in the last group.
    const last = toBase64(bytes.subarray(bytes.length - (bytes.length % 3)));
    const exact = text.length - start.length === 4 * Math.ceil(bytes.length / 3) && text.endsWith(last);
    return exact && !/\s/.test(text) ? [start, bytes] : undefined;
  } catch {
    return undefined;
  }
}
