const SCRIPT_SCHEME = /^(javascript|vbscript|livescript):/i;
/** Media cannot run scripts. SVG can, except as an image. */
const PASSIVE_DATA =
  /^data:(image\/(?!svg)|audio\/|video\/|font\/|text\/(plain|csv|vtt)[;,]|application\/(json|pdf|zip|octet-stream|vnd\.[\w.-]+)[;,])/i;

/** A URL that runs no script when it is followed. `asImage` is for where a browser runs none in any case, so any `data:` URL will do. */
export function safeUrl(url: string, asImage = false): string {
  // Browsers pass over control characters and spaces when they read a scheme.
  // eslint-disable-next-line no-control-regex
  const start = url.replace(/[\u0000-\u0020]+/g, "").slice(0, 200);
  const isUnsafe = SCRIPT_SCHEME.test(start) || (/^data:/i.test(start) && !asImage && !PASSIVE_DATA.test(start));
  return isUnsafe ? "about:blank" : url;
}
