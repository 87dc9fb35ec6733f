import { type Alias, type Document, isAlias, isCollection, isPair, isScalar } from 'yaml';
import { MAX_DEPTH, TOO_DEEP } from './depth.ts';

/** In one document, counting what each alias expands to. */
export const MAX_ALIASES = 1000;
export const TOO_MANY_ALIASES = `the document has more than the limit of ${MAX_ALIASES} YAML aliases`;

/** What an anchor stands for, with the aliases in it written out. */
interface Anchor {
  length: number;
  aliases: number;
  depth: number;
  /** We are still inside it. */
  open: boolean;
}

/** How much longer its aliases make a document. It holds them to the limits without expanding any. */
export function expandedBy(document: Document, refuse: (offset: number, problem: string) => never): number {
  const anchors = new Map<string, Anchor>();
  const total = { length: 0, aliases: 0 };

  const follow = ({ source, range }: Alias): number => {
    const [at = 0] = range ?? [];
    const anchor = anchors.get(source);
    // The text is not shown: it may be a password.
    if (!anchor) refuse(at, 'a value that starts with * needs quotes, or an anchor of that name above it');
    if (anchor.open) refuse(at, `the alias *${source} is inside its own anchor`);
    total.length += anchor.length;
    total.aliases += 1 + anchor.aliases;
    if (total.aliases > MAX_ALIASES) refuse(at, TOO_MANY_ALIASES);
    return anchor.depth;
  };

  /** Gives the node's depth. */
  const walk = (node: unknown): number => {
    if (isPair(node)) return Math.max(walk(node.key), walk(node.value));
    if (isAlias(node)) return follow(node);
    if (!isCollection(node) && !isScalar(node)) return 0;

    const [start = 0, end = 0] = node.range ?? [];
    const before = { ...total };
    const anchor = { length: 0, aliases: 0, depth: 0, open: true };
    if (node.anchor) anchors.set(node.anchor, anchor);
    for (const item of isCollection(node) ? node.items : [])
      anchor.depth = Math.max(anchor.depth, 1 + walk(item));
    if (anchor.depth > MAX_DEPTH) refuse(start, TOO_DEEP);
    anchor.length = end - start + total.length - before.length;
    anchor.aliases = total.aliases - before.aliases;
    anchor.open = false;
    return anchor.depth;
  };

  walk(document.contents);
  return total.length;
}
