import fc from 'fast-check';
import { expect, test } from 'vitest';
import { redactor } from '../../src/report/redact.ts';
import { renderSummary } from '../../src/report/summary.ts';
import { HOSTILE, MEANS_SOMETHING, render } from '../support/gfm.js';
import { HOME, hosts } from '../support/records.js';
import { casesOf } from '../support/tools.js';

const entry = (fields) => ({
  name: 'example.com',
  type: 'A',
  action: 'create',
  outcome: 'applied',
  reason: 'why',
  ...fields,
});
const summary = (entries, errors = []) =>
  renderSummary({ dryRun: false, addresses: [HOME], entries, errors, warnings: [] });

test('any text stays text, in its own cell', () => {
  const piece = fc.oneof(
    fc.constantFrom(...HOSTILE.split(' '), ...' |\\`\n\r\t<>-+.:', '1.', '    ', '==='),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const text = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(text, (words) => {
      const hostile = entry({
        name: words,
        reason: words,
        resource: `x${words}`,
        after: { values: [words] },
      });
      const { tags, rows, liveText, html } = render(summary([hostile], [words]));
      expect(tags).toEqual([
        'code',
        'h3',
        'li',
        'p',
        'strong',
        'table',
        'tbody',
        'td',
        'th',
        'thead',
        'tr',
        'ul',
      ]);
      expect(html.match(/<(?:li|strong|h3)>/g).length).toBe(3);
      expect([rows.length, rows[1][2], rows[1][6]]).toEqual([
        2,
        'A',
        expect.stringMatching(/^<code>x.*<\/code>$/),
      ]);
      expect(liveText).not.toMatch(MEANS_SOMETHING);
    }),
    { numRuns: casesOf(1000) },
  );
});

test('a large plan is cut to under 1 MiB, says so, and keeps its failures first', () => {
  const entries = hosts(20_000, 'bücher.example').map((name) => entry({ name, after: { values: [HOME] } }));
  const text = summary(
    [...entries, entry({ name: 'last.example', outcome: 'failed' })],
    Array(500).fill('x '.repeat(900)),
  );
  expect(Buffer.byteLength(text)).toBeLessThan(2 ** 20);
  const rows = text
    .split('\n')
    .filter((line) => line.startsWith('| '))
    .slice(2);
  expect(rows[0]).toContain('last.example');
  expect(text).toContain(`${20_001 - rows.length} rows were cut`);
});

test.for([
  ['from 203.0.113.7:443, to 2001:db8::1.', 'from ***:443, to ***.'],
  ['address:2001:db8:0:0:0:0:0:1: refused', 'address:***: refused'],
  ['at 12:30:45 in external-dns:home, zone 1.2.3', 'at 12:30:45 in external-dns:home, zone 1.2.3'],
])('%j is masked as %j', ([text, masked]) => expect(redactor([], true)(text)).toBe(masked));
