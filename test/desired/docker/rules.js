import fc from 'fast-check';

/** Stands for a host until each gets a name of its own. */
const HOST = '@';

function ruleIn(syntax) {
  const argument = fc.constantFrom(`\`${HOST}\``, `"${HOST}"`);
  const matchers = ['Host', 'host', 'HOST', ...(syntax === 'v2' ? ['HostHeader'] : [])];
  const host = fc
    .tuple(
      fc.constantFrom(...matchers),
      fc.array(argument, { minLength: 1, maxLength: syntax === 'v2' ? 3 : 1 }),
    )
    .map(([matcher, all]) => `${matcher}(${all.join(', ')})`);
  return fc.letrec((part) => ({
    rule: fc.oneof(
      { maxDepth: 3 },
      fc.oneof({ arbitrary: host, weight: 3 }, fc.constantFrom('Method(`GET`)', 'Method("POST")')),
      fc
        .tuple(part('rule'), fc.constantFrom(' && ', '||', ' ||\n '), part('rule'))
        .map((parts) => parts.join('')),
      fc.tuple(fc.constantFrom('', '!', '! '), part('rule')).map(([not, rule]) => `${not}(${rule})`),
      host.map((matcher) => `!${matcher}`),
    ),
  })).rule;
}

const SLIPS = [
  (rule) => rule.replace(/[`"]/g, "'"),
  (rule) => rule.replace(/[`"]/g, ''),
  (rule) => rule.replace(')', ''),
  (rule) => `${rule} &&`,
  (rule) => `${rule} & Path(\`/\`)`,
  (rule) => `${rule} || Hosts(\`${HOST}\`)`,
];

const slip = fc.oneof({ arbitrary: fc.constant((rule) => rule), weight: 4 }, fc.constantFrom(...SLIPS));

/** Routers of both syntaxes, some with a slip. Each answers only below `/ID/`, and has `hosts` of its own. */
export function generatedRouters(count) {
  const router = fc
    .constantFrom('v2', 'v3')
    .chain((syntax) => fc.tuple(fc.constant(syntax), ruleIn(syntax), slip));
  return fc.sample(router, count).map(([syntax, template, spoil], index) => {
    const id = `r${index}`;
    const hosts = [];
    const named = spoil(template).replaceAll(HOST, () => {
      hosts.push(`${id}-${hosts.length}`);
      return `${hosts.at(-1)}.example.com`;
    });
    const rule = `PathPrefix(\`/${id}/\`) && (${named})`;
    const options = Object.entries({
      rule,
      ruleSyntax: syntax,
      entrypoints: 'web',
      service: 'noop@internal',
    });
    const labels = Object.fromEntries(
      options.map(([key, value]) => [`traefik.http.routers.${id}.${key}`, value]),
    );
    return { id, rule, hosts, labels };
  });
}
