import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { read } from './pages.js';

test('every message that the troubleshooting page quotes is one that the source can give', () => {
  const firstCells = read('docs/troubleshooting.md').match(/^\| `[^|]*/gm);
  const quoted = firstCells.flatMap((cell) => Array.from(cell.matchAll(/`([^`]+)`/g), (match) => match[1]));
  const source = globSync('src/**/*.ts').map(read).join('\n');

  expect(quoted.length).toBeGreaterThan(40);
  expect(quoted.filter((words) => !source.includes(words))).toEqual([]);
});
