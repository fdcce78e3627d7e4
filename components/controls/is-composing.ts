/** Whether a key belongs to an input method, as the Enter does that confirms a Japanese word. */
export function isComposing(event: KeyboardEvent): boolean {
  // Safari ends the composition before it reports the key, and only this code tells.
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  return event.isComposing || event.keyCode === 229;
}
