import { expect, test } from 'vitest';
import { RECORD_SETTINGS, readPlanSettings } from '../../../src/plan/settings.ts';
import { SettingsReader } from '../../../src/settings/reader.ts';

function read(raw) {
  const reader = new SettingsReader(RECORD_SETTINGS, raw);
  return { ...readPlanSettings(reader), faults: reader.faults };
}

test('with nothing set, a run syncs and removes nothing', () => {
  expect(read({})).toEqual({ policy: 'sync', remove: new Set(), faults: [] });
});

test.for([
  ['policy', 'Sync', { policy: 'sync' }],
  ['policy', 'upsert', { policy: 'upsert' }],
  ['policy', 'upsert-only', { policy: 'upsert' }],
  ['policy', 'create-only', { policy: 'create-only' }],
  ['policy', 'CreateOnly', { policy: 'create-only' }],
  ['record-ttl', '5m', { ttl: 300 }],
  ['max-deletes', '25', { maxDeletes: { count: 25 } }],
  ['max-deletes', 'Unlimited', { maxDeletes: { count: Number.POSITIVE_INFINITY } }],
  ['max-deletes', '100%', { maxDeletes: { percent: 100 } }],
  ['max-deletes', '12.25 %', { maxDeletes: { percent: 12.25 } }],
  ['remove', 'A.example.com=::10, b.example.com.', { remove: new Set(['a.example.com', 'b.example.com']) }],
])('%s: %s', ([name, text, settings]) => {
  expect(read({ [name]: text })).toMatchObject({ ...settings, faults: [] });
});

test.for([
  ['record-ttl', '0', 'seconds from 1'],
  ...['101%', '-1', '1x', '-1%', '1%x'].map((text) => ['max-deletes', text, 'a count, a share']),
  ['remove', 'nas', 'a full DNS name'],
])('%s: %s is refused', ([name, text, expected]) => {
  expect(read({ [name]: text }).faults).toEqual([expect.stringContaining(expected)]);
});
