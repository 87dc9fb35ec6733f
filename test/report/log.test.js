import { expect, test } from 'vitest';
import { renderLog } from '../../src/report/log.ts';

const entry = (action, name, type, before, after) => ({
  action,
  name,
  type,
  outcome: 'planned',
  reason: 'why',
  before: before && { values: [before] },
  after: after && { values: [after] },
});

test('the columns line up, and one very long value moves only its own line', () => {
  const key = 'k'.repeat(120);
  expect(
    renderLog([
      entry('create', 'a.example.com', 'A', undefined, '203.0.113.7'),
      entry('update', 'a-rather-long-name.monitoring.home.example.com', 'AAAA', '2001:db8::1', '2001:db8::2'),
      entry('release', 'b.example.com', 'A'),
      entry('create', 'c.example.com', 'TXT', undefined, key),
    ]),
  ).toEqual([
    'create   a.example.com                                   A     203.0.113.7                 (why)',
    'update   a-rather-long-name.monitoring.home.example.com  AAAA  2001:db8::1 -> 2001:db8::2  (why)',
    'release  b.example.com                                   A                                 (why)',
    `create   c.example.com                                   TXT   ${key}  (why)`,
  ]);
});
