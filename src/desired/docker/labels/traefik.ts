import { sortedSet } from '../../../base/collections.ts';
import { Fault } from '../../../base/fault.ts';
import { type Declaration, joined } from '../contract/declaration.ts';
import { unsetIn, withoutMarks } from '../contract/unset.ts';
import { hostsInRule } from './traefik-rule.ts';
import { type Pairs, problemInSwitch, readHosts, unlessDisabled, unreadable, withheld } from './values.ts';

const RULE = /^(traefik\.(?:http|tcp)\.routers\.[^.]+)\.rule$/i;

/** The names in the rules of a container's routers. */
export function traefikNames(labels: Pairs): Declaration {
  // Traefik wants its own name in lower case, and takes the rest of a key in any.
  const own = [...labels].filter(([key]) => key.startsWith('traefik.'));
  const folded = new Map(own.map(([key, value]) => [key.toLowerCase(), value]));
  return unlessDisabled('traefik.enable', folded.get('traefik.enable'), () =>
    joined(
      own.map(([key, rule]) => {
        const router = RULE.exec(key)?.[1];
        // Without a rule, Traefik makes one up from the container's name.
        if (!router || rule.trim() === '') return {};
        return readRouter(withoutMarks(router), rule, folded.get(`${router.toLowerCase()}.entrypoints`));
      }),
    ),
  );
}

/** Looks through the text of a file that does not load for a rule without a label for these entry points. */
export function mayHaveOtherRouters(text: string, entryPoints: string): boolean {
  const rules = text.match(/\.rule["']?\s*[:=]/gi) ?? [];
  const lists = Array.from(
    text.matchAll(/\.entrypoints["']?\s*[:=][ "']*([\w., -]*)/gi),
    ([, list = '']) => list,
  );
  return rules.length > lists.filter((list) => entryPointsIn(list).join() === entryPoints).length;
}

const entryPointsIn = (listed: string) => sortedSet(listed.toLowerCase().match(/[^\s,]+/g) ?? []);

function readRouter(router: string, rule: string, listed = ''): Declaration {
  const declared = readRule(`the label ${router}.rule`, rule);
  const entryPoints = entryPointsIn(withoutMarks(listed));
  if (unsetIn(listed))
    return withheld(declared, {
      ...problemInSwitch(`the label ${router}.entrypoints`, listed, ''),
      entryPoints,
    });
  return {
    hosts: declared.hosts.map((host) => ({ ...host, entryPoints })),
    problems: declared.problems.map((problem) => ({ ...problem, entryPoints })),
  };
}

function readRule(where: string, rule: string): Declaration {
  try {
    return readHosts(where, hostsInRule(rule));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return unreadable(where, rule, `does not parse: ${error.message}`);
  }
}
