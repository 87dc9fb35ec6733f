import { GoogleLogin } from './google-login.js';
import { GoogleZone, googleError, keyOf } from './google-zone.js';
import { HttpStandIn } from './http-server.js';

export const PROJECT = 'home-dns';

const PATH = /^\/dns\/v1\/projects\/([^/]+)\/managedZones(?:\/([^/]+)\/(rrsets|changes))?$/;

/** A set that one change deletes and adds is updated. */
function permissionsFor({ additions = [], deletions = [] }) {
  const [added, deleted] = [additions, deletions].map((sets) => new Set(sets.map(keyOf)));
  const verbs = [
    ...[...added].map((key) => (deleted.has(key) ? 'update' : 'create')),
    ...[...deleted].filter((key) => !added.has(key)).map(() => 'delete'),
  ];
  return ['dns.changes.create', ...verbs.map((verb) => `dns.resourceRecordSets.${verb}`)];
}

/** Google Cloud DNS, written from the discovery document of version 1. */
export class GoogleStandIn extends HttpStandIn {
  zones = [];
  login = new GoogleLogin();
  /** The server decides on the size of a page. */
  maxPage = 1000;
  /** The permissions of the caller's role. Without a list, it has all. */
  permissions;
  inputs = { provider: 'google', 'google-project': PROJECT };

  constructor(zones = {}) {
    super();
    for (const [name, lines] of Object.entries(zones)) this.addZone(name, lines);
  }

  get zone() {
    return this.zones[0];
  }

  get env() {
    return {
      CLOUDSDK_API_ENDPOINT_OVERRIDES_DNS: `${this.url}/dns/v1/`,
      GOOGLE_APPLICATION_CREDENTIALS: JSON.stringify(this.login.externalAccount()),
    };
  }

  async start() {
    await this.login.start();
    return super.start();
  }

  async stop() {
    await Promise.all([this.login.stop(), super.stop()]);
  }

  addZone(name, lines, config) {
    const zone = new GoogleZone(7000 + this.zones.length, name, lines, config);
    this.zones.push(zone);
    return zone;
  }

  lines(zones = this.zones) {
    return zones
      .flatMap((zone) => zone.lines())
      .filter((line) => !line.includes(' ns.invalid'))
      .sort();
  }

  handle({ method, path, query, headers, body }) {
    const scope = this.login.tokens.get(headers.authorization?.replace('Bearer ', ''));
    if (!scope) return googleError(401, 'authError', 'Request had invalid authentication credentials.');
    if (!/\/auth\/(?:cloud-platform|ndev\.clouddns\.readwrite)\b/.test(scope))
      return googleError(403, 'insufficientPermissions', 'Request had insufficient authentication scopes.');
    const [, project, zoneName, list] = PATH.exec(path) ?? [];
    if (!project) return { status: 404, body: '<!DOCTYPE html><title>Error 404 (Not Found)</title>' };
    if (project !== PROJECT) return googleError(403, 'forbidden', 'Forbidden');
    if (!zoneName) {
      const zones = this.zones.map(({ resource }) => resource);
      return (
        this.#deny(['dns.managedZones.list']) ?? this.#page(query, 'managedZones', 'managedZones', zones)
      );
    }

    const zone = this.zones.find(({ resource }) => [resource.name, resource.id].includes(zoneName));
    if (!zone)
      return googleError(
        404,
        'notFound',
        `The 'parameters.managedZone' resource named '${zoneName}' does not exist.`,
      );
    if (method === 'GET' && list === 'rrsets') {
      const isAsked = (set) =>
        ['name', 'type'].every((field) => [null, set[field]].includes(query.get(field)));
      const sets = [...zone.sets.values()].filter(isAsked);
      return (
        this.#deny(['dns.resourceRecordSets.list']) ?? this.#page(query, 'resourceRecordSets', 'rrsets', sets)
      );
    }
    if (method !== 'POST' || list !== 'changes') return { status: 405 };
    const change = JSON.parse(body);
    return this.#deny(permissionsFor(change)) ?? zone.change(change);
  }

  #page(query, kind, field, items) {
    const start = Number(Buffer.from(query.get('pageToken') ?? '', 'base64').toString());
    const end = start + Math.min(Number(query.get('maxResults') ?? this.maxPage), this.maxPage);
    const nextPageToken = end < items.length ? Buffer.from(String(end)).toString('base64') : undefined;
    // Google may leave out a list that is empty.
    const page = start < items.length ? items.slice(start, end) : undefined;
    return { body: { kind: `dns#${kind}ListResponse`, [field]: page, nextPageToken } };
  }

  #deny(needed) {
    const allowed = !this.permissions || needed.every((permission) => this.permissions.includes(permission));
    return allowed ? undefined : googleError(403, 'forbidden', 'Forbidden');
  }
}
