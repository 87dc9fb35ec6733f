import { Fault } from '../../base/fault.ts';
import { TOO_MANY_ALIASES } from '../../manifests/aliases.ts';
import { parseAll } from '../repository/data.ts';

/** So few cannot multiply to much, and most files are spared a parse. */
const HARMLESS = 20;

/** Kustomize writes aliases out with no limit, so a few lines could fill the memory. */
export function checkAliases(text: string, place: string): void {
  const anchors = new Set(text.match(/(?<=&)[\w-]+/g));
  const aliases = text.match(/(?<=\*)[\w-]+/g)?.filter((name) => anchors.has(name)) ?? [];
  if (aliases.length <= HARMLESS) return;
  try {
    parseAll(text, place);
  } catch (error) {
    // Whether it is good YAML is for Kustomize to say.
    if (!(error instanceof Fault) || error.message.includes(TOO_MANY_ALIASES)) throw error;
  }
}
