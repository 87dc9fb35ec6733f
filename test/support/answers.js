import { parseLine, valuesAt } from './records.js';

/** The name whose records answer a query: the name itself if it exists, or else the wildcard of RFC 4592. */
export function answeringName(lines, name) {
  const owners = lines.map((line) => parseLine(line).name);
  // A name exists as soon as any name below it does.
  const exists = (candidate) => owners.some((owner) => `.${owner}`.endsWith(`.${candidate}`));
  if (exists(name)) return name;
  const labels = name.split('.');
  const closest = labels.map((_, cut) => labels.slice(cut).join('.')).find(exists);
  return `*.${closest}`;
}

/** What a name server with these lines answers. */
export const answerFor = (lines, name, type = 'A') => valuesAt(lines, answeringName(lines, name), type);
