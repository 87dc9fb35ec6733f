import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

/** Each row imports only from the rows below it. docs/architecture.md has the same table. */
const ROWS = [
  ['cli'],
  ['action'],
  ['pass'],
  ['apply', 'report'],
  ['providers', 'desired', 'address'],
  ['plan', 'gitops', 'cluster'],
  ['zones'],
  ['registry', 'manifests'],
  ['settings', 'net', 'files'],
  ['dns'],
  ['base'],
];

const FILES = globSync('**/*.ts', { cwd: 'src' });
const IMPORTS = FILES.flatMap((file) =>
  Array.from(
    readFileSync(join('src', file), 'utf8').matchAll(/(?:from|import)\s*\(?\s*'(\.[^']+\.ts)'/g),
    ([, path]) => ({
      from: file,
      to: relative('src', join('src', dirname(file), path)),
    }),
  ),
);
const topOf = (file) => file.split('/')[0];
const rowOf = (file) => ROWS.findIndex((row) => row.includes(topOf(file)));

test('every file is in a folder of the design', () => {
  expect(FILES.filter((file) => rowOf(file) < 0)).toEqual([]);
});

test('a folder imports only from the rows below it', () => {
  expect(IMPORTS.length).toBeGreaterThan(FILES.length);
  expect(IMPORTS.filter(({ from, to }) => topOf(from) !== topOf(to) && rowOf(to) <= rowOf(from))).toEqual([]);
});

test('no folders import each other, at any depth, through others, or for types', () => {
  const edges = IMPORTS.map(({ from, to }) => [dirname(from), dirname(to)]).filter(
    ([from, to]) => from !== to,
  );
  const reaches = (start, goal) => {
    const seen = new Set([start]);
    for (const folder of seen) for (const [from, to] of edges) if (from === folder) seen.add(to);
    return seen.has(goal);
  };
  expect([
    ...new Set(edges.filter(([from, to]) => reaches(to, from)).map((edge) => edge.join(' -> '))),
  ]).toEqual([]);
});
