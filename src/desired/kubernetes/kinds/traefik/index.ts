import { badValue, fields, list, readPart, text } from '../../../../manifests/fields.ts';
import { isUnrendered } from '../../../../manifests/unrendered.ts';
import { type Kind, publish } from '../../subject/kind.ts';

const Spec = fields({ routes: list(fields({ match: text })) });

/** A quoted string, to be passed over, or a host matcher with its arguments. */
const MATCHER = /`[^`]*`|"[^"]*"|(!\s*)?\bHost(?:SNI|Header)?\s*\(((?:`[^`]*`|"[^"]*"|[\s,])*\))?/gi;

/** Traefik's routes. They have no status, so a target comes only from the annotation. */
export const ingressRoute: Kind = {
  id: 'ingressroute',
  groups: ['traefik.io', 'traefik.containo.us'],
  kinds: ['ingressroute', 'ingressroutetcp', 'ingressrouteudp'],
  keep: ['spec.routes.match'],
  read(subject) {
    // external-dns has no target for such a route, and people count on that to keep its names private.
    if (subject.settings.asExternalDns && !subject.annotations.get('target')) return [];
    const hosts = readPart(subject.object, 'spec', Spec).routes.flatMap(({ match }) => hostsIn(match));
    return publish(subject.names(hosts), () => subject.annotations.targets());
  },
};

function hostsIn(rule: string): string[] {
  const unreadable = () => badValue('the match', rule, 'a rule that we can read');
  const hosts = [...rule.matchAll(MATCHER)].flatMap(([whole, negated, args]) => {
    if (/^[`"]/.test(whole) || negated) return [];
    if (!args) throw unreadable();
    return Array.from(args.matchAll(/`([^`]*)`|"([^"]*)"/g), ([, ticked, quoted]) =>
      (ticked ?? quoted ?? '').trim(),
    );
  });
  if (hosts.length === 0 && !rule.includes('(') && isUnrendered(rule)) throw unreadable();
  return hosts;
}
