import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

const DECLARED = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).devDependencies);
/** The scripts of package.json run these. */
const PROGRAMS = ['@biomejs/biome', '@stryker-mutator/core', '@stryker-mutator/vitest-runner', 'typescript'];

const IMPORT = /(?:^(?:import|export|\})[^'\n]* from |\bimport\()'(?!node:)((?:@[\w-]+\/)?\w[\w.-]*)[/']/gm;
const IMPORTED = new Set(
  globSync('{src,test,bench,scripts}/**/*.{js,ts}').flatMap((file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(IMPORT), ([, name]) => name),
  ),
);

test('every imported package is declared, and not only there because another needs it', () => {
  expect([...IMPORTED].filter((name) => !DECLARED.includes(name))).toEqual([]);
});

test('every declared package is in use', () => {
  const isUsed = (name) => name === '@types/node' || IMPORTED.has(name.replace('@types/', ''));
  expect(DECLARED.filter((name) => !isUsed(name)).sort()).toEqual(PROGRAMS);
});
