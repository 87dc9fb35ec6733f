import { parseArgs } from 'node:util';
import { ACTION_SETTINGS } from '../action/settings.ts';
import { clean, type RawSettings } from '../settings/reader.ts';
import type { Table } from '../settings/setting.ts';
import { stopsTheRun } from '../settings/slips.ts';
import { settingMeantBy, suggest } from '../settings/suggest.ts';
import { FLAGS } from './settings.ts';
import {
  fileVariableFor,
  OLD_TOKEN_FLAG,
  SHORT_FLAGS,
  VARIABLE_PREFIX,
  variableFor,
  variablesFor,
} from './spellings.ts';

export interface Arguments {
  raw: RawSettings;
  /** The paths of the secret settings that come from files. */
  files: Map<string, string>;
  faults: string[];
  warnings: string[];
  request?: (typeof REQUESTS)[number];
}

const REQUESTS = ['help', 'version', 'healthz'] as const;
const TABLE: Table = FLAGS;
const NAMES = Object.keys(TABLE);
const SECRETS = NAMES.filter((name) => TABLE[name]?.secret);

const OPTIONS = {
  ...Object.fromEntries(
    NAMES.map((name) => {
      const short = SHORT_FLAGS[name];
      return [
        name,
        { type: TABLE[name]?.type.bare ? 'boolean' : 'string', ...(short && { short }) },
      ] as const;
    }),
  ),
  [OLD_TOKEN_FLAG]: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
  healthz: { type: 'boolean' },
} as const;

/** Flags win over variables. */
export function readArguments(args: string[], env: NodeJS.ProcessEnv): Arguments {
  const parsed = readFlags(args);
  for (const name of NAMES) {
    if (clean(parsed.raw[name])) continue;
    const file = SECRETS.includes(name) && clean(env[fileVariableFor(name)]);
    parsed.raw[name] = variablesFor(name)
      .map((variable) => env[variable])
      .find(clean);
    if (!file) continue;
    parsed.files.set(name, file);
    if (clean(env[variableFor(name)]))
      parsed.faults.push(`${fileVariableFor(name)}: ${variableFor(name)} is set too. Give only one of them.`);
  }
  const known = [...NAMES.flatMap(variablesFor), ...SECRETS.map(fileVariableFor)];
  for (const variable of Object.keys(env)) {
    if (!variable.startsWith(VARIABLE_PREFIX) || known.includes(variable) || !clean(env[variable])) continue;
    const slip = slipIn(variable);
    if (!slip) continue;
    const hint = `Did you mean ${slip.meant}?`;
    if (slip.stops) parsed.faults.push(`${variable}: there is no such variable. ${hint}`);
    else parsed.warnings.push(`${variable}: there is no such variable, so it is ignored. ${hint}`);
  }
  parsed.raw.resources &&= withInputApart(parsed.raw.resources);
  return parsed;
}

/** In `- a.yaml`, a single dash is standard input. Several are the dashes of a YAML list. */
function withInputApart(paths: string): string {
  const dashes = /^[ \t]*-[ \t]+(?=\S)/gm;
  return paths.match(dashes)?.length === 1 ? paths.replace(dashes, '-\n') : paths;
}

/** What an unknown variable was probably meant to be, and whether it stops the run. */
function slipIn(variable: string): { meant: string; stops: boolean } | undefined {
  const typed = variable.slice(VARIABLE_PREFIX.length);
  // Kubernetes sets NAT_DNS_SYNC_SERVICE_HOST and the like for a Service of our name.
  if (/^(?:SERVICE_|PORT)/.test(typed)) return undefined;
  const stem = typed.replace(/_?FILE$/, '');
  const secret = stem && stem !== typed && suggest(stem, SECRETS);
  if (secret) return { meant: fileVariableFor(secret), stops: stopsTheRun(stem, SECRETS) };
  const notSecret = NAMES.find((known) => fileVariableFor(known) === variable);
  const name = settingMeantBy(typed, NAMES) ?? notSecret;
  if (!name) return undefined;
  return {
    meant: variableFor(name),
    stops: stopsTheRun(typed, NAMES) || stopsTheRun(stem, notSecret ? [notSecret] : []),
  };
}

function readFlags(args: string[]): Arguments {
  const parsed: Arguments = { raw: {}, files: new Map(), faults: [], warnings: [] };
  const set = (name: string, value: string) => {
    const earlier = TABLE[name]?.type.list ? parsed.raw[name] : undefined;
    parsed.raw[name] = earlier ? `${earlier}\n${value}` : value;
  };
  let last: { name?: string; takesMore: boolean } | undefined;

  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') {
      // `--dry-run false`, or a glob that the shell has expanded.
      if (last?.name && last.takesMore && mayFollow(last.name, token.value)) set(last.name, token.value);
      else if (!last || last.name) parsed.faults.push(describeStray(token.value, token.index + 1));
    } else if (token.kind === 'option') {
      const { rawName: flag, value, inlineValue } = token;
      const name = token.name === OLD_TOKEN_FLAG ? 'token' : NAMES.find((known) => known === token.name);
      const { list = false, bare = false } = (name && TABLE[name]?.type) || {};
      last = { name, takesMore: list || (bare && !inlineValue) };

      const request = REQUESTS.find((known) => known === token.name);
      if (request) parsed.request ??= request;
      else if (!name) parsed.faults.push(describeUnknown(flag, token.name));
      else if (bare) set(name, value ?? 'true');
      else if (value === undefined || (!inlineValue && value.startsWith('--'))) {
        parsed.faults.push(`${flag}: it needs a value. Give ${TABLE[name]?.type.accepts}.`);
        last = { takesMore: false };
      } else set(name, flag.startsWith('--') ? value : value.replace(/^=/, ''));
    }
  }
  return parsed;
}

/** A switch takes only a short word. A name or a token behind it has lost its own flag. */
function mayFollow(name: string, word: string): boolean {
  return !TABLE[name]?.type.bare || /^\w{0,10}$/.test(word.trim());
}

/** The word is not repeated: it may be a token whose flag was left out. */
function describeStray(word: string, position: number): string {
  const advice = /\.[a-z]{2,}\.?$/i.test(word)
    ? 'If it is a name to keep, put --names before it.'
    : 'See --help.';
  return `Argument ${position} belongs to no flag. ${advice}`;
}

function describeUnknown(flag: string, name: string): string {
  if (Object.hasOwn(ACTION_SETTINGS, name)) return `${flag}: only the GitHub Action has this setting.`;
  const meant = name.length > 1 && settingMeantBy(name, Object.keys(OPTIONS));
  return `${flag}: there is no such flag. ${meant ? `Did you mean --${meant}?` : 'See --help.'}`;
}
