import { Fault } from '../base/fault.ts';
import type { Setting, Table, Values } from './setting.ts';
import { BadItem } from './value-types.ts';

/** Settings as they were typed. An empty value means "not set". */
export type RawSettings = Partial<Record<string, string>>;

/** What a front end has to add about a setting that is missing. */
export type HowToSet = (name: string, setting: Setting) => string | undefined;

const MAX_LENGTH = 2 ** 20;
/** Zero-width characters, which come along when a value is copied from a web page. */
const INVISIBLE = /[\u200b\u2060\ufeff]/g;

export function clean(text = ''): string {
  return text.replace(INVISIBLE, '').trim();
}

/** Another tool's variable for this setting, if one is set. */
export function otherVariableSet({ otherVariables = [] }: Setting): string | undefined {
  return otherVariables.find((variable) => clean(process.env[variable]));
}

/** Parses each setting on its own. A bad one adds a fault and counts as its default, so that all are found. */
export class SettingsReader<T extends Table> {
  readonly values: Values<T>;
  readonly faults: string[] = [];
  private readonly bad = new Set<string>();

  constructor(
    private readonly table: T,
    readonly raw: RawSettings,
    private readonly howToSet?: HowToSet,
  ) {
    const parsed = Object.entries(table).map(([name, setting]) => [name, this.read(name, setting)]);
    this.values = Object.fromEntries(parsed);
  }

  /** This reader, typed for a part of the whole table. */
  of<Part extends Table>(_part: Part): SettingsReader<Part> {
    return this as unknown as SettingsReader<Part>;
  }

  isGiven(name: keyof T & string): boolean {
    return clean(this.raw[name]) !== '';
  }

  isBad(name: keyof T & string): boolean {
    return this.bad.has(name);
  }

  fault(name: keyof T & string, problem: string): undefined {
    this.bad.add(name);
    this.faults.push(`${name}: ${problem}`);
  }

  /** A setting that must be there, for the reason given. */
  require<Name extends keyof T & string>(name: Name, why: string): Values<T>[Name] {
    if (!this.isGiven(name)) {
      const setting: Setting | undefined = this.table[name];
      const how = setting && this.howToSet?.(name, setting);
      this.fault(name, how ? `not set. ${why} ${how}` : `not set. ${why}`);
    }
    return this.values[name];
  }

  private read(name: string, { type, fallback, secret }: Setting): unknown {
    const text = clean(this.raw[name]);
    if (text) {
      let problem: string | undefined;
      let culprit = text;
      try {
        if (text.length > (type.list ? MAX_LENGTH : 8192)) throw new Fault('it is too long');
        const value = type.parse(text);
        if (value !== undefined) return value;
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        if (error instanceof BadItem) culprit = error.message;
        else problem = error.message;
      }
      const shown = secret || type.quiet ? 'the value' : `"${culprit.slice(0, 100)}"`;
      this.fault(name, `${problem ?? `${shown} is not valid`}. Give ${type.accepts}.`);
    }
    return fallback && type.parse(fallback);
  }
}
