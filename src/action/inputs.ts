import { type HowToSet, otherVariableSet, type RawSettings } from '../settings/reader.ts';
import { stopsTheRun } from '../settings/slips.ts';
import { settingMeantBy } from '../settings/suggest.ts';
import { INPUTS } from './settings.ts';

const PREFIX = 'INPUT_';

export interface Inputs {
  raw: RawSettings;
  faults: string[];
  warnings: string[];
}

/** The runner passes every key of `with:`, known or not, and only warns about the unknown ones. */
export function readInputs(env: NodeJS.ProcessEnv): Inputs {
  const known = Object.keys(INPUTS);
  const inputs: Inputs = { raw: {}, faults: [], warnings: [] };
  for (const [variable, value] of Object.entries(env)) {
    if (!variable.startsWith(PREFIX)) continue;
    const typed = variable.slice(PREFIX.length).toLowerCase();
    const name = known.find((candidate) => candidate === typed);
    if (name) inputs.raw[name] = value;
    else if (value?.trim()) {
      const meant = settingMeantBy(typed, known);
      const hint = meant ? ` Did you mean ${meant}?` : '';
      if (stopsTheRun(typed, known)) inputs.faults.push(`${typed}: there is no such input.${hint}`);
      else inputs.warnings.push(`${typed}: there is no such input, so it is ignored.${hint}`);
    }
  }
  return inputs;
}

export const howToSet: HowToSet = (name, setting) => {
  const other = otherVariableSet(setting);
  if (other) return `The variable ${other} is set, but is not read: give it under "with:", as ${name}.`;
  return setting.secret ? 'A secret that does not exist is passed as empty.' : undefined;
};
