import { isIP } from 'node:net';
import { parseFullName, parseName } from '../../../dns/name.ts';
import { boolean } from '../../../settings/value-types.ts';
import { type Declaration, type Host, joined, type Problem } from '../contract/declaration.ts';
import { mentionsIn } from '../contract/mentions.ts';
import { tagOf } from '../contract/source.ts';
import { unsetIn } from '../contract/unset.ts';

/** A container's labels, or its variables. */
export type Pairs = ReadonlyMap<string, string>;

/** `where` names the label or the variable. An unset variable is the likelier cause of whatever else is wrong. */
export function problemIn(where: string, value: string, complaint: string): Problem {
  const variable = unsetIn(value);
  const words = variable
    ? `needs the variable ${variable}, which has no value. Give it in substitute or in .env`
    : complaint;
  return { reason: `${where} ${words}`, severity: 'error', cause: variable, mentions: mentionsIn(value) };
}

export const unreadable = (...parts: Parameters<typeof problemIn>): Declaration => ({
  hosts: [],
  problems: [problemIn(...parts)],
});

/** Reads the hosts that a proxy answers for. Addresses, patterns and words such as `localhost` are passed over. */
export function readHosts(
  where: string,
  hosts: readonly string[],
  more: Omit<Host, 'name'> = {},
): Declaration {
  return joined(
    hosts.map((written) => {
      const host = written.trim().replace(/:\d+$/, '');
      if (unsetIn(host)) return unreadable(where, host, '');
      const name = parseFullName(host);
      if (name) return { hosts: [{ name, ...more }] };
      const isAddress = [written.trim(), host].some((text) => isIP(text.replace(/^\[|\]$/g, '')));
      // `app.` is what an empty variable leaves of a name.
      const isWord = !host.includes('.') && parseName(host);
      const isPattern = host.includes('*') && parseName(host.replaceAll('*', 'x'));
      if (isAddress || isWord || isPattern) return {};
      const problem = problemIn(
        where,
        host,
        'has a host that is not a DNS name. A variable in it may be empty',
      );
      // Services that differ only in their paths share one host.
      return { problems: [{ ...problem, cause: `host ${tagOf(host)}` }] };
    }),
  );
}

/** What `read` gives, unless a label such as `traefik.enable` switches it off, or may. */
export function unlessDisabled(key: string, value: string | undefined, read: () => Declaration): Declaration {
  const isEnabled = value === undefined || parseSwitch(value);
  if (isEnabled === false) return joined([]);
  const declared = read();
  return isEnabled
    ? declared
    : withheld(declared, problemInSwitch(`the label ${key}`, value, 'is not true or false'));
}

/** The problem of a value that holds no names, and decides whether others count. */
export const problemInSwitch = (...parts: Parameters<typeof problemIn>): Problem => ({
  ...problemIn(...parts),
  mentions: [],
});

/** Turns names into a problem, because of a value that decides whether they count. */
export function withheld({ hosts, problems }: Declaration, problem: Problem): Declaration {
  const mentions = [...problem.mentions, ...hosts.map(({ name }) => name)];
  return { hosts: [], problems: hosts.length > 0 ? [...problems, { ...problem, mentions }] : problems };
}

/** Go programs also take `t` and `f`. */
function parseSwitch(text: string): boolean | undefined {
  return boolean.parse(text.trim().replace(/^t$/i, 'true').replace(/^f$/i, 'false'));
}
