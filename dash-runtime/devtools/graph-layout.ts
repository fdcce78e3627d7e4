/** Where each prop and each callback stands in the drawing: in columns, so that every change flows to the right. */
import { overlap } from "../graph/ids.ts";
import { describeDependency, type Dependency, type Signature } from "../graph/signature.ts";

export const BOX = { width: 168, height: 40, across: 216, down: 52 };

export interface Box {
  readonly text: string;
  /** Absent for a prop. */
  readonly signature?: Signature;
  column: number;
  row: number;
}

export interface Arrow {
  readonly from: Box;
  readonly to: Box;
  /** `state` triggers nothing. `back` leads to a prop that the callback also reads. */
  readonly kind: "flow" | "state" | "back";
}

export function layOut(signatures: readonly Signature[]): { boxes: Box[]; arrows: Arrow[] } {
  const props = new Map<string, Box>();
  const boxOf = (dependency: Dependency): Box => {
    const text = describeDependency(dependency);
    const box = props.get(text) ?? { text, column: 0, row: 0 };
    props.set(text, box);
    return box;
  };
  const same = (a: Dependency, b: Dependency) => a.prop === b.prop && overlap(a.selector, b.selector);

  const arrows: Arrow[] = [];
  const callbacks = signatures.map((signature): Box => {
    const box = {
      text: /^callback "(.*)"$/.exec(signature.label)?.[1] ?? (signature.inBrowser ? "clientCallback" : "callback"),
      signature,
      column: 1,
      row: 0,
    };
    for (const input of signature.inputs) arrows.push({ from: boxOf(input), to: box, kind: "flow" });
    for (const state of signature.state) arrows.push({ from: boxOf(state), to: box, kind: "state" });
    for (const output of signature.outputs) {
      arrows.push({
        from: box,
        to: boxOf(output),
        kind: signature.inputs.some((input) => same(input, output)) ? "back" : "flow",
      });
      // `row[match].value` is written, and `row[all].value` is read.
      const aliases = signatures
        .flatMap((other) => (other === signature ? [] : other.inputs))
        .filter((input) => same(input, output));
      for (const alias of new Set(aliases.map(boxOf)))
        if (alias !== boxOf(output)) arrows.push({ from: box, to: alias, kind: "flow" });
    }
    return box;
  });

  const boxes = [...props.values(), ...callbacks];
  const flows = arrows.filter(({ kind }) => kind === "flow");
  for (let pass = 0, moved = true; moved && pass < boxes.length; pass++) {
    moved = false;
    for (const { from, to } of flows) if (to.column <= from.column) [to.column, moved] = [from.column + 1, true];
  }

  // Each box stands as near as it can to the height of those that feed it.
  for (let column = 0; boxes.some((box) => box.column >= column); column++) {
    const wishes = boxes
      .filter((box) => box.column === column)
      .map((box) => {
        const rows = flows.filter(({ to }) => to === box).map(({ from }) => from.row);
        return { box, row: rows.reduce((sum, row) => sum + row / rows.length, 0) };
      });
    let free = 0;
    for (const { box, row } of wishes.sort((a, b) => a.row - b.row)) {
      box.row = Math.max(row, free);
      free = box.row + 1;
    }
  }
  return { boxes, arrows };
}
