// ncc numbers its chunks. dist/chunks/contents.json says what each holds, for reading a stack trace and for tests.
import { relative, sep } from 'node:path';

/** The paths of the source files in each chunk of a webpack compilation, by the chunk's file name. */
export function sourcesByChunk({ chunks, chunkGraph }) {
  const sources = new Map();
  for (const chunk of chunks) {
    const paths = chunkGraph
      .getChunkModules(chunk)
      // webpack joins modules into one where it can.
      .flatMap((module) => module.modules ?? [module])
      .flatMap(({ resource }) => (resource ? [relative('.', resource).replaceAll(sep, '/')] : []));
    for (const file of chunk.files) sources.set(file, paths);
  }
  return sources;
}

/** Our own files by their paths, and each package by its name. */
export function contentsText(sources) {
  const label = (path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? path;
  const entries = [...sources.keys()]
    .sort()
    .map((file) => [file, [...new Set(sources.get(file).map(label))].sort()]);
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}
