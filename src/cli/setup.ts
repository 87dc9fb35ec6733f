import { explain } from '../base/fault.ts';
import { readSettings, type Settings } from '../pass/settings.ts';
import { secretsOf } from '../pass/table.ts';
import { type Redact, redactor } from '../report/redact.ts';
import { MASK_SETTINGS, masksAddresses } from '../report/settings.ts';
import { type RawSettings, SettingsReader } from '../settings/reader.ts';
import type { Arguments } from './arguments.ts';
import { isPipe, readSecretFile } from './secret-file.ts';
import { FLAGS, type FlagValues } from './settings.ts';
import { fileVariableFor, howToSet } from './spellings.ts';

/** A secret that was rotated out may still work, and a server may still repeat it. This many stay hidden. */
const MAX_SECRETS = 200;

export interface Checked {
  raw: RawSettings;
  values: FlagValues;
  masksAddresses: boolean;
  faults: string[];
  /** Unset when there are faults. */
  settings?: Settings;
}

/** The settings at the start, with the secret files read. */
export async function checkArguments({ raw, files, faults }: Arguments): Promise<Checked> {
  const read: RawSettings = {};
  const unread = new Map<string, string>();
  for (const [name, path] of files) {
    try {
      read[name] = await readSecretFile(path);
    } catch (error) {
      unread.set(name, `${fileVariableFor(name)}: ${explain(error)}`);
    }
  }
  const checked = check({ ...raw, ...read }, [...faults, ...unread.values()]);
  // "token: not set" would only hide why.
  const follows = (fault: string) => [...unread.keys()].some((name) => fault.startsWith(`${name}: not set`));
  return { ...checked, faults: checked.faults.filter((fault) => !follows(fault)) };
}

function check(raw: RawSettings, faults: readonly string[] = []): Checked {
  const reader = new SettingsReader(FLAGS, raw, howToSet);
  const { values } = reader;
  reader.faults.unshift(...faults);
  if (reader.isGiven('listen-password') && !values['run-once'])
    reader.require('listen', 'listen-password needs a server to guard. Give host:port.');
  const settings = readSettings(reader);
  return {
    raw,
    values,
    settings,
    faults: reader.faults,
    masksAddresses: masksAddresses(reader.of(MASK_SETTINGS)),
  };
}

export function redactorFor({ raw, masksAddresses }: Checked): Redact {
  return redactor(secretsOf(FLAGS, raw), masksAddresses);
}

/** The last good settings, which follow the secret files. */
export class Setup {
  private secrets: string[];
  private redactNow: Redact;

  constructor(
    public checked: Checked,
    public settings: Settings,
    private readonly files: Arguments['files'],
  ) {
    this.secrets = secretsOf(FLAGS, checked.raw);
    this.redactNow = redactorFor(checked);
  }

  readonly redact: Redact = (text) => this.redactNow(text);

  /** Gives a warning for each file that cannot be used. A mount is empty for a moment while it is replaced. */
  async refresh(): Promise<string[]> {
    const warnings: string[] = [];
    for (const [name, path] of this.files) {
      if (await isPipe(path)) continue;
      const problem = await readSecretFile(path).then((text) => this.take(name, text), explain);
      if (problem) warnings.push(`${fileVariableFor(name)}: ${problem} The last good value stays in use.`);
    }
    return warnings;
  }

  /** Gives the reason if the value is refused. */
  private take(name: string, text: string): string | undefined {
    if (text === this.checked.raw[name]) return undefined;
    const next = check({ ...this.checked.raw, [name]: text });
    const newestFirst = [
      ...[this.checked, next].flatMap(({ raw }) => secretsOf(FLAGS, raw)),
      ...this.secrets,
    ];
    this.secrets = [...new Set(newestFirst)].slice(0, MAX_SECRETS);
    this.redactNow = redactor(this.secrets, next.masksAddresses);
    if (!next.settings) return next.faults.join(' ');
    this.checked = next;
    this.settings = next.settings;
    return undefined;
  }
}
