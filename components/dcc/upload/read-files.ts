export interface ReadFile {
  readonly file: File;
  readonly contents: string | undefined;
}

function asDataUrl(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error("The file could not be read.", { cause: reader.error }));
    reader.readAsDataURL(file);
  });
}

/**
 * A file of a folder is named by its path. With `copy` its bytes are read now, because a browser
 * cannot send a file that has been saved again since it was chosen.
 */
export async function readFile(
  chosen: File & { readonly relativePath?: string },
  wanted: { copy: boolean; contents: boolean },
): Promise<ReadFile> {
  const { type, lastModified } = chosen;
  const name = chosen.relativePath?.replace(/^\.?\//, "") ?? chosen.name;
  const file = new File([wanted.copy ? await chosen.arrayBuffer() : chosen], name, { type, lastModified });
  return { file, contents: wanted.contents ? await asDataUrl(file) : undefined };
}
