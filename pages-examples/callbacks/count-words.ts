"use client";

export function countWords({ text }: { text: string | null }) {
  const words = text?.match(/\S+/g)?.length ?? 0;
  return { words, count: words === 1 ? "1 word" : `${words} words` };
}
