import { MAX_DEPTH, TOO_DEEP } from './depth.ts';

/** In one document, counting what each alias expands to. */
export const MAX_ALIASES = 1000;
export const TOO_MANY_ALIASES = `the document has more than the limit of ${MAX_ALIASES} YAML aliases`;

/** How large a node is, with the aliases in it written out. */
interface Extent {
  length: number;
  aliases: number;
  depth: number;
}

/** A node that the parser has begun: the totals at its start, and what has been seen inside it. */
interface OpenNode {
  addedBefore: number;
  aliasesBefore: number;
  hasParts: boolean;
  deepestPart: number;
}

/**
 * Holds one document's aliases to the limits while it is parsed. The parser shares an anchor's value between its
 * aliases, but merge keys copy it, and so does whatever walks through the result.
 */
export class AliasLimits {
  private readonly extents = new Map<unknown, Extent>();
  private readonly open: OpenNode[] = [];
  private added = 0;
  private aliases = 0;

  /** `onAlias` gets the length that one alias adds to the document, and that all have added so far. */
  constructor(
    private readonly refuse: (problem: string) => never,
    private readonly onAlias: (length: number, total: number) => void,
  ) {}

  begin(): void {
    this.open.push({ addedBefore: this.added, aliasesBefore: this.aliases, hasParts: false, deepestPart: 0 });
  }

  /** `length` is that of the node as it is written. */
  end(value: unknown, length: number, beginsWithStar: boolean): void {
    const node = this.open.pop();
    if (!node) return;

    // The parser first reads any node as if it were a key, so one node may end twice.
    const isAlias = beginsWithStar && value !== null && !node.hasParts;
    if (isAlias) this.follow(value);
    else if (isCollection(value) && !this.extents.has(value)) {
      if (node.deepestPart >= MAX_DEPTH) this.refuse(TOO_DEEP);
      this.extents.set(value, {
        length: length + this.added - node.addedBefore,
        aliases: this.aliases - node.aliasesBefore,
        depth: node.deepestPart + 1,
      });
    }

    const parent = this.open.at(-1);
    if (!parent) return;
    parent.hasParts = true;
    parent.deepestPart = Math.max(parent.deepestPart, this.extents.get(value)?.depth ?? 0);
  }

  private follow(value: unknown): void {
    const extent = isCollection(value)
      ? this.extents.get(value)
      : { length: String(value).length, aliases: 0 };
    if (!extent) this.refuse('an alias is inside its own anchor');
    this.added += extent.length;
    this.aliases += 1 + extent.aliases;
    if (this.aliases > MAX_ALIASES) this.refuse(TOO_MANY_ALIASES);
    this.onAlias(extent.length, this.added);
  }
}

function isCollection(value: unknown): boolean {
  return (
    Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype)
  );
}
