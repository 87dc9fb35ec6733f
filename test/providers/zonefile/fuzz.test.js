import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineError } from '../../../src/providers/zonefile/lexer.ts';
import { parseZone } from '../../../src/providers/zonefile/parse.ts';
import { pass } from '../../support/in-process.js';
import { linesOfDump, OLD } from '../../support/records.js';
import { scratchFile } from '../../support/scratch.js';
import { casesOf, hasBind, runTool } from '../../support/tools.js';

const pick = fc.constantFrom;
const SOA = '$ORIGIN example.com.\n@ 900 SOA ns.invalid. admin 1 1 1 1 1\n NS ns.invalid.\nfirst TXT x\n';

const record = fc
  .tuple(
    pick('', '', 'a', 'B', '*', 'c.example.com.'),
    pick('', 'IN', '60', '2h IN', 'in 30'),
    pick(
      'AAAA 2001:db8::1',
      `A ${OLD}`,
      'a ( 192.0.2.1\n )',
      'TXT "clouddns_nat_default;rec: A"',
      'TXT "x;(" y\\ z \\065',
      'MX 1 mx',
    ),
    pick('', ' ; "note ('),
  )
  .map((fields) => fields.join('\t'));
const line = fc.oneof(
  { arbitrary: record, weight: 8 },
  pick('', '; x', '$TTL 5m', '$ORIGIN lab.example.com.', '$origin example.com.'),
);
const zone = fc.array(line, { maxLength: 25 }).map((lines) => SOA + lines.join('\n'));

const asLine = ({ name, type, value }) => `${name} ${type} ${value}`;

test('any text is read, or refused with a line', () => {
  const piece = fc.oneof(
    pick(...'\n\n \t()";\\.@$', 'IN', 'A', 'TXT', 'SOA', '$TTL', '$ORIGIN', '1', '\\#', '\xff', '::1'),
    line,
  );
  const text = fc.array(piece, { maxLength: 12 }).map((pieces) => SOA + pieces.join(''));
  const check = (content) => {
    try {
      return parseZone(content).apex === 'example.com';
    } catch (error) {
      return error instanceof LineError && error.line > 0;
    }
  };
  expect(fc.check(fc.property(text, check), { numRuns: casesOf(5000) })).toMatchObject({ failed: false });
});

test('an edit leaves every other record as it was, TTL included, and a second run edits nothing', async () => {
  const path = scratchFile('zone', '');
  const backend = { inputs: { provider: 'zonefile', 'zone-file': path } };
  const others = (text) =>
    parseZone(text)
      .records.filter(({ type, value }) => !['A', 'SOA'].includes(type) && !value.startsWith('clouddns'))
      .map((found) => `${asLine(found)} ${found.ttl}`);
  await fc.assert(
    fc.asyncProperty(zone, pick('', '120'), async (text, ttl) => {
      writeFileSync(path, text);
      const { errors, entries } = await pass(backend, { 'record-ttl': ttl });
      expect([errors, entries.filter(({ outcome }) => outcome === 'failed')]).toEqual([[], []]);
      const edited = readFileSync(path, 'latin1');
      expect(others(edited)).toEqual(others(text));
      await pass(backend, { 'record-ttl': ttl });
      expect(readFileSync(path, 'latin1')).toBe(edited);
    }),
  );
});

test.skipIf(!hasBind)('records are read as BIND reads them', () => {
  const path = scratchFile('zone', '');
  fc.assert(
    fc.property(zone, (text) => {
      writeFileSync(path, `${text}\n`);
      const theirs = linesOfDump(runTool('named-checkzone', ['-q', '-i', 'none', '-D', 'example.com', path]));
      const fold = (lines) =>
        new Set(lines.map((found) => found.replace(/^\S+/, (name) => name.toLowerCase())));
      expect(fold(parseZone(text).records.slice(2).map(asLine))).toEqual(fold(theirs));
    }),
    { numRuns: casesOf(100) },
  );
});
