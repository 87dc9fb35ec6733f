/** The settings of an external-dns, by flag name. A switch has the value `true` or `false`. */
export type Flags = ReadonlyMap<string, readonly string[]>;

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function at(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => (isFields(inner) ? inner[key] : undefined), value);
}

/** A list, or a single value, as texts. */
export function texts(value: unknown): string[] {
  return [value]
    .flat()
    .flatMap((item) => (item === undefined || typeof item === 'object' ? [] : String(item)));
}

/** Reads a container's command line and variables as external-dns does: a flag wins over its variable. */
export function readFlags(args: readonly string[], env: unknown): Flags {
  const variables = readVariables(env);
  const flags = new Map<string, string[]>();
  for (const [index, word] of args.entries()) {
    const [, name, attached] = /^\s*--([\w-]+)(?:[= ](.*))?$/s.exec(word) ?? [];
    if (!name) continue;
    const next = args[index + 1];
    const written = attached ?? (next === undefined || next.startsWith('-') ? undefined : next);
    const isOff = name.startsWith('no-') && written === undefined;
    const [flag, value] = isOff ? [name.slice('no-'.length), 'false'] : [name, written ?? 'true'];
    // Kubernetes leaves a reference as it is where it has no value for it.
    const expanded = value.replace(
      /\$\((\w+)\)/g,
      (whole, variable: string) => variables.get(variable) ?? whole,
    );
    flags.set(flag, [...(flags.get(flag) ?? []), expanded]);
  }
  for (const [variable, value] of variables) {
    const flag = flagOfVariable(variable);
    if (flag && !flags.has(flag)) flags.set(flag, value.split(/\r?\n/));
  }
  return flags;
}

const flagOfVariable = (variable: string) =>
  /^EXTERNAL_DNS_(\w+)$/.exec(variable)?.[1]?.toLowerCase().replaceAll('_', '-');

/** The names of the flags that a text mentions, as arguments or as variables. */
export function flagsMentionedIn(text: string): string[] {
  return Array.from(
    text.matchAll(/--(?:no-)?(\w[\w-]*)|EXTERNAL_DNS_\w+/g),
    ([word, flag]) => flag ?? flagOfVariable(word) ?? word,
  );
}

/** A variable that comes from a Secret, or from elsewhere, is given as a reference to itself. */
function readVariables(env: unknown): Map<string, string> {
  // Some charts take a mapping in place of Kubernetes's list.
  const entries = isFields(env)
    ? Object.entries(env)
    : [env].flat().map((entry) => [String(at(entry, 'name')), at(entry, 'value')] as const);
  return new Map(entries.map(([name, value]) => [name, texts(value)[0] ?? `$(${name})`]));
}
