export interface Example {
  /** Its file is pages-examples/SECTION/NAME.tsx, and its route /examples/SECTION/NAME. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** Other files that belong to it, from pages-examples/. */
  readonly files?: readonly string[];
}

export interface Section {
  readonly name: string;
  readonly title: string;
  readonly examples: readonly Example[];
}
