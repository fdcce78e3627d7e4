interface SyntaxNode {
  readonly type: string;
  readonly children?: readonly SyntaxNode[];
  readonly position?: { readonly start: { readonly offset?: number } };
  data?: object;
}

/** A remark plugin. remark-math takes `$$x$$` within one line for inline maths; in TeX and in Dash it is a block. */
export function markDisplayMaths() {
  return (tree: SyntaxNode, file: { toString(): string }): void => {
    const source = file.toString();
    const visit = (node: SyntaxNode) => {
      if (node.type === "inlineMath" && source.startsWith("$$", node.position?.start.offset))
        node.data = { ...node.data, hProperties: { className: ["language-math", "math-display"] } };
      node.children?.forEach(visit);
    };
    visit(tree);
  };
}
