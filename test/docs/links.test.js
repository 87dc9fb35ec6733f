import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES, read } from './pages.js';

const proseOf = (page) => read(page).replace(/^ *```.*?^ *```/gms, '');

const linksIn = (page) =>
  Array.from(proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g), ([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

/** As GitHub makes them from the headings. */
const anchorsIn = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.for(PAGES)('the links in %s lead to a file, and to its heading', (page) => {
  const leads = ({ file, anchor }) => existsSync(file) && (!anchor || anchorsIn(file).includes(anchor));
  expect(linksIn(page).filter((link) => !leads(link))).toEqual([]);
});

test("the manual's index has every page", () => {
  const index = 'docs/README.md';
  const listed = new Set([index, ...linksIn(index).map(({ file }) => file)]);
  expect(PAGES.filter((page) => !listed.has(page))).toEqual([]);
});
