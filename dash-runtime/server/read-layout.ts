/** From an author's JSX to blocks: server components are called, and each tsdash component with an id is lifted out. */
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  Suspense,
  type ReactElement,
  type ReactNode,
} from "react";
import { definitionOf, type Definition } from "../api/definition.ts";
import { idText, targetOf } from "../api/refs.ts";
import { isWidget, WIDGET, type AnyWidget } from "../api/widget.ts";
import { DashError } from "../graph/errors.ts";
import { Block, isBlock, placeholder, type Placed, type Props } from "../graph/layout.ts";
import { describeKind, isList, isRecord } from "../graph/plain.ts";
import type { Signature } from "../graph/signature.ts";
import { addressOf } from "../wire/address.ts";
import { isClientReference } from "../wire/encode.ts";
import { randomId } from "../wire/envelope.ts";
import { callComponent, NEEDS_BROWSER } from "./call-component.ts";
import { computeProps } from "./computed-props.ts";
import { restoreFromUrl } from "./restore-from-url.ts";

/** Finds what is wrong with some props of a component. */
export type Inspector = (definition: Definition, id: string | undefined, props: Props) => string[];

export interface ReadOptions {
  readonly inspect?: Inspector;
  readonly url: URL;
  readonly basePath: string;
  readonly widgets: ReadonlySet<AnyWidget>;
  readonly signatures: readonly Signature[];
  /** The element for the content of a Suspense boundary that comes after the page. Without it, all content is awaited. */
  readonly late?: (id: string, layout: unknown) => ReactNode;
}

/** Components in the order of the page. Each branch gets its place before any has finished. */
type Found = (Placed | Found)[];

type Element = ReactElement<Props>;

export class LayoutReader {
  /** How many Suspense boundaries were left to come later. */
  late = 0;
  private readonly warnings = new Set<string>();
  private readonly prefix = randomId().slice(0, 8);
  private blocks = 0;

  constructor(private readonly options: ReadOptions) {}

  inspect(definition: Definition, id: string | undefined, props: Props): void {
    for (const warning of this.options.inspect?.(definition, id, props) ?? []) this.warnings.add(warning);
  }

  /** The warnings since the last time, as the field of a message. */
  takeWarnings(): { warnings?: string[] } {
    const warnings = [...this.warnings];
    this.warnings.clear();
    return warnings.length > 0 ? { warnings } : {};
  }

  /** The value of a prop that holds layout: text, a block, or a list of those. */
  async read(value: unknown): Promise<unknown> {
    if (typeof value !== "object" || value === null) return checked(value);
    if (isBlock(value)) return value;
    if (isThenable(value)) return this.read(await value);
    if (!isValidElement(value) && Symbol.iterator in value)
      return Promise.all(Array.from(value as Iterable<unknown>, (item) => this.read(item)));

    const found: Found = [];
    const content = (await this.expand(value, found)) ?? null;
    const members = flat(found);
    const key = (isValidElement(value) ? value.key : null) ?? members[0]?.id ?? null;
    return new Block(`${this.prefix}${(this.blocks++).toString(36)}`, key, members, content);
  }

  /** `position` becomes the key of an element that is rebuilt inside a list, where React would ask for one. */
  private async expand(node: unknown, found: Found, position?: number): Promise<unknown> {
    if (typeof node !== "object" || node === null) return checked(node);
    if (isBlock(node)) return inline(node, found, position);
    if (isValidElement<Props>(node))
      return this.expandElement(node, found, node.key ?? (position === undefined ? null : `.${position}`));
    if (isThenable(node)) return this.expand(await node, found, position);
    if (Symbol.iterator in node)
      return Promise.all(Array.from(node as Iterable<unknown>, (item, at) => this.expand(item, branch(found), at)));
    if (isRecord(node) && "$$typeof" in node) return node;
    throw notLayout(node);
  }

  private async expandElement(element: Element, found: Found, key: string | null): Promise<unknown> {
    const type = unwrap(element.type);
    if (typeof type === "function" && !isClientReference(type)) {
      const definition = definitionOf(type);
      if (definition) return this.place(definition, element.props, found, key);
      if (isWidget(type) && !this.options.widgets.has(type))
        throw new DashError(
          "bad-layout",
          `The widget "${type[WIDGET].name}" is in the layout, but its callbacks are not on the page. Add the widget to the page's callbacks.`,
        );
      const result = isClass(type)
        ? NEEDS_BROWSER
        : await callComponent(type as (props: object) => unknown, element.props);
      if (result !== NEEDS_BROWSER) return keyed(await this.expand(result, found), key);
    }
    if (type === Suspense && this.options.late) return this.suspend(element, found, key, this.options.late);
    const changed = await this.expandProps(element.props, found, typeof type === "string" || typeof type === "symbol");
    return cloneElement(element, key === null ? changed : { ...changed, key });
  }

  /** The props that hold JSX or a typed id. `children` of a client component may be anything, so only a tag's are `strict`. */
  private async expandProps(props: Props, found: Found, strict: boolean): Promise<Props> {
    const changed: Record<string, unknown> = {};
    const branches: Promise<unknown>[] = [];
    for (const [name, value] of Object.entries(props)) {
      if (targetOf(value)) changed[name] = idText(value);
      else if (holdsJsx(value) || (strict && name === "children" && typeof value === "object"))
        branches.push(this.expand(value, branch(found)).then((expanded) => (changed[name] = expanded)));
    }
    if (branches.length > 0) await Promise.all(branches);
    return changed;
  }

  private async place(
    definition: Definition,
    { id: given, ...authored }: Props,
    found: Found,
    key: string | null,
  ): Promise<unknown> {
    const { info } = definition;
    if (given === undefined || given === null) {
      if (info.persists && authored.persistence)
        throw new DashError(
          "bad-layout",
          `A ${info.name} has persistence but no id to save its props under. Give it an id.`,
        );
      const expanded = { ...authored, ...(await this.expandProps(authored, found, false)) };
      this.inspect(definition, undefined, expanded);
      return definition.standalone(expanded, key);
    }

    const id = idText(given);
    const target = targetOf(given);
    if (target && target.definition.info.name !== info.name)
      throw new DashError(
        "bad-id",
        `The id "${id}" was made by ${target.definition.info.name}.id() and is placed on a ${info.name}. Make it with ${info.name}.id().`,
      );

    const props: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(authored))
      if (value !== undefined) props[name] = targetOf(value) ? idText(value) : value;
    this.inspect(definition, id, props);
    const slots = info.slots.filter((slot) => slot in props);
    if (slots.length > 0) await Promise.all(slots.map(async (slot) => (props[slot] = await this.read(props[slot]))));

    if (info.address) {
      const { pathname, search } = addressOf(this.options.url, this.options.basePath);
      Object.assign(props, { pathname, search });
    }
    const restored = await restoreFromUrl(id, definition, props, target?.schema, this.options.url);
    const computed = computeProps(definition, id, this.options.signatures, restored.props);
    found.push({ id, info, ...restored, props: { ...restored.props, ...computed } });
    return definition.connected(id, key);
  }

  /** Content that is ready at once is part of the page. Any other keeps its fallback, and joins when it has streamed in. */
  private async suspend(
    element: Element,
    found: Found,
    key: string | null,
    late: NonNullable<ReadOptions["late"]>,
  ): Promise<unknown> {
    const reading = new LayoutReader({ ...this.options, late: undefined }).read(element.props.children);
    const ready = await Promise.race([
      reading.then((layout) => ({ layout })),
      new Promise<undefined>((resolve) => setImmediate(resolve, undefined)),
    ]);
    if (ready)
      return cloneElement(element, { key: key ?? undefined, children: await this.expand(ready.layout, found) });

    const placed = placeholder(`${this.prefix}${this.late++}`);
    found.push(placed);
    const children = reading.then((layout) => late(placed.id, layout));
    // React reports a failure here when it gets to this promise, which may be later than Node looks for a handler.
    children.catch(() => undefined);
    return cloneElement(element, { key: key ?? undefined, children });
  }
}

function branch(found: Found): Found {
  const inner: Found = [];
  found.push(inner);
  return inner;
}

function flat(found: Found): Placed[] {
  return found.flatMap((entry) => (Array.isArray(entry) ? flat(entry) : entry));
}

function keyed(content: unknown, key: string | null): unknown {
  return key === null ? content : createElement(Fragment, { key }, content as ReactNode);
}

function inline(block: Block, found: Found, position: number | undefined): unknown {
  if (block.content === undefined)
    throw new DashError(
      "bad-layout",
      "Children that were read from the page stay in the browser, so they cannot go inside a new element. Return them as they are or in a list, or use patch().",
    );
  found.push([...block.members]);
  return keyed(block.content, position === undefined ? null : `.${position}`);
}

function holdsJsx(value: unknown): boolean {
  return isList(value) ? value.some(holdsJsx) : isValidElement(value) || isBlock(value);
}

function isThenable(value: object): value is PromiseLike<unknown> {
  return "then" in value && typeof value.then === "function";
}

function isClass(type: { prototype?: unknown }): boolean {
  return typeof type.prototype === "object" && type.prototype !== null && "isReactComponent" in type.prototype;
}

/** The function inside `memo` or `forwardRef`. */
function unwrap(type: unknown): unknown {
  if (!isRecord(type)) return type;
  if (type.$$typeof === Symbol.for("react.memo")) return unwrap(type.type);
  return type.$$typeof === Symbol.for("react.forward_ref") ? type.render : type;
}

function checked(value: unknown): unknown {
  if (typeof value === "function" || typeof value === "symbol") throw notLayout(value);
  return value;
}

function notLayout(value: unknown): DashError {
  return new DashError(
    "bad-layout",
    `Layout holds ${describeKind(value)}, which cannot be shown. Use text, numbers, JSX or lists of those; JSON.stringify() makes text of data.`,
  );
}
