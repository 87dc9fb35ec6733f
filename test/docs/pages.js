import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

export const PAGES = globSync(['*.md', 'docs/**/*.md']).sort();

export const read = (path) => readFileSync(path, 'utf8');

/** The text of each fenced block in a language. One inside a list loses its indentation. */
export function blocksIn(page, language) {
  const fenced = new RegExp(`^( *)\`\`\`${language}\\n(.*?)^ *\`\`\``, 'gms');
  return Array.from(read(page).matchAll(fenced), ([, indent, text]) =>
    text.replace(new RegExp(`^${indent}`, 'gm'), ''),
  );
}

/** The first block that has these words. */
export function blockWith(page, words) {
  const block = blocksIn(page, '\\w+').find((text) => text.includes(words));
  if (!block) throw new Error(`${page} has no block with "${words}".`);
  return block;
}

/** Does what each example's comment says to do after the dry run. */
export const afterReadingThePlan = (text) => text.replace(/^.*# remove this line.*\n/im, '');
