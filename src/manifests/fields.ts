import * as z from 'zod/mini';
import { Fault } from '../base/fault.ts';
import { parseName } from '../dns/name.ts';
import type { KubeObject } from './object.ts';

/** Lenient schemas for objects, where any field may be missing or null, and YAML makes numbers of some text. */

export const text = z.pipe(
  z.nullish(z.union([z.string(), z.number(), z.boolean()])),
  z.transform((value) => String(value ?? '').trim()),
);

export function list<T extends z.ZodMiniType>(item: T) {
  return z.pipe(
    z.nullish(z.array(item)),
    z.transform((items) => items ?? []),
  );
}

export function fields<T extends z.core.$ZodLooseShape>(shape: T) {
  return z.pipe(
    z.transform((value) => value ?? {}),
    z.object(shape),
  );
}

export const textMap = z.pipe(
  z.nullish(z.record(z.string(), text)),
  z.transform((entries): ReadonlyMap<string, string> => new Map(Object.entries(entries ?? {}))),
);

/** Something wrong in one object. The run goes on without it, and its records stay. */
export class BadValue extends Fault {
  /** `culprit` is the text at fault, which may turn out to be a template. */
  constructor(
    message: string,
    readonly culprit = '',
  ) {
    super(message);
  }
}

export function badValue(what: string, value: string, expected: string): BadValue {
  const advice = value.includes('\ufffd') ? ' Save the file as UTF-8.' : '';
  return new BadValue(`${what} "${value.slice(0, 100)}" is not ${expected}.${advice}`, value);
}

export function readPart<T>(
  object: KubeObject,
  part: 'spec' | 'status' | 'labels' | 'annotations' | 'endpoints',
  schema: z.ZodMiniType<T>,
): T {
  const parsed = schema.safeParse(object.body[part], { reportInput: true });
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const expected =
    issue?.code === 'invalid_type' ? (issue.expected === 'array' ? 'a list' : 'a mapping') : 'text';
  throw new BadValue(
    `${[part, ...(issue?.path ?? [])].join('.')} of ${object.kind} ${object.name} is not ${expected}.`,
    typeof issue?.input === 'string' ? issue.input : '',
  );
}

/** 192.168.1.300 is a mistyped address, not a host name. */
export function endsInNumber(name: string): boolean {
  return /(?:^|\.)\d+$/.test(name);
}

export function readHostName(written: string): string {
  const name = parseName(written);
  if (!name || endsInNumber(name)) throw badValue('the host name', written, 'a DNS name');
  return name;
}
