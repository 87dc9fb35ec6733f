import { foldName } from '../dns/name.ts';

/** Every word in JSON text that could be a host name. */
export function* namesIn(json: string): Generator<string> {
  for (const [word] of json.matchAll(/\\.|[\p{L}\d_*.-]+/gu))
    if (word.includes('.') && word.length < 300) yield foldName(word);
}
