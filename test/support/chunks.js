import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';

/** The source files and packages in each chunk of the bundle, by the chunk's file name. */
export const chunkContents = () =>
  JSON.parse(readFileSync(join(inject('bundle'), 'chunks/contents.json'), 'utf8'));
