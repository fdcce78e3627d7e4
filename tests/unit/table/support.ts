import { DataTable } from "tsdash";
import { Controller } from "../../../components/table/editing/controller.ts";
import type { Changes, DataTableProps } from "../../../components/table/props.ts";
import { derive } from "../../../components/table/state/derived.ts";
import { settle } from "../../../components/table/state/settle.ts";
import { definitionOf } from "../../../dash-runtime/api/definition.ts";
import { withDefaults } from "../../../dash-runtime/graph/layout.ts";
import { equal } from "../../../dash-runtime/graph/plain.ts";

export const seeded = { seed: 5, numRuns: 300 };

const { info } = definitionOf(DataTable)!;

/** A table without React: it settles after each change as the view does. */
export class Table {
  readonly controller = new Controller();
  message = "";
  private given: Record<string, unknown> = {};

  constructor(props: Changes) {
    this.write(props);
  }

  get props(): DataTableProps {
    return this.controller.table.props;
  }

  get derived() {
    return derive(this.controller.table, () => true);
  }

  /** As a callback does: every value counts as new. */
  write(changes: Changes): this {
    this.given = { ...this.given, ...changes };
    const props = withDefaults(info, this.given) as unknown as DataTableProps;
    const table = settle(props, this.controller.drawn, this.controller.modelOf);
    this.controller.attach(table, { setProps: (next) => this.set(next), say: (text) => (this.message = text) });
    return this.set(table.repairs);
  }

  /** As `setProps` does: equal values are dropped. */
  set(changes: Changes): this {
    const current = withDefaults(info, this.given);
    const changed = Object.entries(changes).filter(([prop, value]) => !equal(value, current[prop] ?? null));
    return changed.length > 0 ? this.write(Object.fromEntries(changed)) : this;
  }

  type(row: number, column: number, text: string): boolean {
    this.controller.edit({ row, column }, text);
    return this.controller.commit();
  }

  paste(row: number, column: number, text: string): this {
    this.controller.select({ row, column });
    this.controller.paste(text, { row, column });
    return this;
  }

  values(field: string): unknown[] {
    return this.props.data.map((row) => row[field]);
  }
}

export const fruit = () => [
  { id: "a", name: "pear", count: 3 },
  { id: "b", name: "Apple", count: 1 },
  { id: "c", name: "fig", count: 4 },
  { id: "d", name: "kiwi", count: 2 },
];

export const fruitColumns = [
  { id: "name", name: "Name", type: "text" },
  { id: "count", name: "Count", type: "numeric" },
] as const;
