import { parseTtl } from '../dns/duration.ts';
import { parseFullName } from '../dns/name.ts';
import type { SettingsReader } from '../settings/reader.ts';
import type { Table } from '../settings/setting.ts';
import { choice, listOf, splitPairs, valueType } from '../settings/value-types.ts';

export type Policy = 'sync' | 'upsert' | 'create-only';
export type MaxDeletes = { count: number } | { percent: number };

const ttl = valueType('seconds from 1, or a time such as 5m', (text) => parseTtl(text) || undefined);

const maxDeletes = valueType('a count, a share such as 25%, or unlimited', (text): MaxDeletes | undefined => {
  if (text.toLowerCase() === 'unlimited') return { count: Number.POSITIVE_INFINITY };
  if (/^\d+$/.test(text)) return { count: Number(text) };
  const percent = Number(/^(\d+(?:\.\d+)?) ?%$/.exec(text)?.[1]);
  return percent <= 100 ? { percent } : undefined;
});

// People paste their `names` here, host parts and all.
const fullName = valueType('a full DNS name such as nas.example.com', (text) =>
  parseFullName(text.replace(/=.*/, '')),
);

export const RECORD_SETTINGS = {
  policy: {
    type: choice(['sync', 'upsert', 'create-only'], { createonly: 'create-only', 'upsert-only': 'upsert' }),
    fallback: 'sync',
    about: 'What may happen to our records: upsert never deletes, and create-only never updates either.',
  },
  'record-ttl': {
    type: ttl,
    about:
      'The TTL of our records. When unset, new ones get 300 (Cloudflare: automatic) and others keep theirs.',
  },
  'max-deletes': {
    type: maxDeletes,
    about: 'Above this, a run deletes nothing. When unset, the larger of 10 and half of what we own.',
  },
  remove: {
    type: listOf(fullName, splitPairs),
    about: 'Delete our records at these names, whatever keeps them, and make none there.',
  },
} satisfies Table;

export interface PlanSettings {
  policy: Policy;
  ttl?: number;
  maxDeletes?: MaxDeletes;
  remove: ReadonlySet<string>;
}

export function readPlanSettings({ values }: SettingsReader<typeof RECORD_SETTINGS>): PlanSettings {
  return {
    policy: values.policy,
    ttl: values['record-ttl'],
    maxDeletes: values['max-deletes'],
    remove: new Set(values.remove),
  };
}
