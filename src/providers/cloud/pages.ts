import type * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import { Transient } from '../../base/runtime.ts';

export interface Page<T> {
  items: readonly T[];
  /** What leads to the next page. Unset or empty on the last. */
  next?: string | null;
}

/** Every item of a listing. An empty page need not be the last. */
export async function listAll<T>(
  service: string,
  readPage: (next?: string) => Promise<Page<T>>,
): Promise<T[]> {
  const pages: (readonly T[])[] = [];
  const seen = new Set<string>();
  let next: string | undefined;
  for (;;) {
    const page = await readPage(next);
    pages.push(page.items);
    if (!page.next) return pages.flat();
    if (seen.has(page.next)) throw new Fault(`${service}'s listing leads back to a page that it has given.`);
    next = page.next;
    seen.add(next);
  }
}

/** A reply with status 200 may still be a proxy's page, which must not pass for an empty zone or a write. */
export function checked<T>(service: string, schema: z.ZodMiniType<T>, json: unknown): T {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const field = parsed.error.issues[0]?.path.join('.');
  throw new Transient(
    field
      ? `${service}'s reply has an unexpected ${field}.`
      : `${service} answered with a page that is not its API's.`,
  );
}

/** Every zone has an SOA, so a listing without one is not whole. */
export function requireSoa(service: string, sets: readonly { type: string }[]): void {
  if (!sets.some(({ type }) => type === 'SOA'))
    throw new Fault(`${service}'s list of records is incomplete: it has no SOA.`);
}
