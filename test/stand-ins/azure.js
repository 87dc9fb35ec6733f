import { AzureLogin, CLIENT, CLIENT_SECRET, TENANT } from './azure-login.js';
import { AzureZone, dnsError } from './azure-zone.js';
import { HttpStandIn } from './http-server.js';

export const SUBSCRIPTION = '33333333-3333-4333-8333-333333333333';
export const GROUP = 'home-dns';

const PATH =
  /^\/subscriptions\/([^/]+)(?:\/resourceGroups\/([^/]+))?\/providers\/Microsoft\.Network\/dnsZones(?:\/([^/]+)\/([^/]+)(?:\/([^/]+))?)?$/i;

/** The Resource Manager wraps its errors. */
export const armError = (status, code, message) => ({ status, body: { error: { code, message } } });

const same = (a, b) => a.toLowerCase() === b.toLowerCase();

/** Azure DNS behind the Resource Manager, written from version 2018-05-01 of its API description. */
export class AzureStandIn extends HttpStandIn {
  zones = [];
  login = new AzureLogin();
  /** Azure may give fewer items than were asked for. */
  maxPage = 1000;
  /** The actions of the caller's role. */
  actions = ['Microsoft.Network/dnsZones/*'];
  /** Azure takes 200 writes of each kind, and 60 listings, a zone and minute. Tests that run many times need no limit. */
  perMinute = {};
  throttled = 0;
  inputs = { provider: 'azure', 'azure-subscription-id': SUBSCRIPTION };
  #arrivals = new Map();

  constructor(zones = {}) {
    super();
    for (const [name, lines] of Object.entries(zones)) this.addZone(name, lines);
  }

  get zone() {
    return this.zones[0];
  }

  /** The endpoints, and no credentials. */
  get endpoints() {
    return { AZURE_RESOURCE_MANAGER_ENDPOINT: this.url, AZURE_AUTHORITY_HOST: this.login.url };
  }

  get env() {
    return {
      ...this.endpoints,
      AZURE_TENANT_ID: TENANT,
      AZURE_CLIENT_ID: CLIENT,
      AZURE_CLIENT_SECRET: CLIENT_SECRET,
    };
  }

  async start() {
    await this.login.start();
    return super.start();
  }

  async stop() {
    await Promise.all([this.login.stop(), super.stop()]);
  }

  addZone(name, lines, group = GROUP) {
    const zone = new AzureZone(`/subscriptions/${SUBSCRIPTION}/resourceGroups/${group}`, name, lines);
    this.zones.push(Object.assign(zone, { group }));
    return zone;
  }

  lines(zones = this.zones) {
    return zones
      .flatMap((zone) => zone.lines())
      .filter((line) => !line.endsWith(' ns.invalid'))
      .sort();
  }

  handle(request) {
    const { method, path, query, headers } = request;
    const resource = this.login.tokens.get(headers.authorization?.replace('Bearer ', ''));
    if (resource !== this.url)
      return armError(401, 'InvalidAuthenticationToken', 'The access token is invalid.');
    if (query.get('api-version') !== '2018-05-01')
      return armError(400, 'InvalidApiVersionParameter', 'The api-version is invalid.');
    const [, subscription = '', group, zoneName, kind, relative] = PATH.exec(decodeURIComponent(path)) ?? [];
    if (!same(subscription, SUBSCRIPTION))
      return armError(404, 'SubscriptionNotFound', `The subscription '${subscription}' could not be found.`);
    const inGroup = this.zones.filter((zone) => !group || same(zone.group, group));
    if (group && inGroup.length === 0)
      return armError(404, 'ResourceGroupNotFound', `Resource group '${group}' could not be found.`);
    // A listing of zones leaves out those that the caller may not read.
    if (!zoneName) return this.#page(request, this.#deny('read', path) ? [] : inGroup);

    const zone = inGroup.find(({ name }) => same(name, zoneName));
    if (!zone) return armError(404, 'ParentResourceNotFound', `Parent resource '${zoneName}' not found.`);
    const type = relative ? kind.toUpperCase() : kind;
    const verb = { GET: 'read', DELETE: 'delete' }[method] ?? 'write';
    return (
      this.#deny(`${type}/${verb}`, path) ??
      (relative ? this.#onSet(request, zone, type, relative) : this.#listSets(request, zone, kind))
    );
  }

  #listSets(request, zone, kind) {
    const isListed = ({ type }) => /^(?:all|recordsets)$/i.test(kind) || same(type.split('/').pop(), kind);
    const sets = [...zone.sets].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, set]) => set);
    return this.#throttle(zone, 'list') ?? this.#page(request, sets.filter(isListed));
  }

  #onSet({ method, headers, body }, zone, type, relative) {
    const current = zone.get(type, relative);
    if (method === 'GET') {
      const missing = `The resource record '${relative}' does not exist in resource group '${zone.group}'.`;
      return current ? { body: current } : dnsError(404, 'NotFound', missing);
    }
    if (method === 'DELETE') return this.#throttle(zone, 'delete') ?? zone.delete(type, relative, headers);
    if (method !== 'PUT') return { status: 405 };
    return (
      this.#throttle(zone, current ? 'update' : 'create') ??
      zone.put(type, relative, JSON.parse(body).properties, headers)
    );
  }

  #page({ path, query }, items) {
    const top = Number(query.get('$top') ?? 100);
    if (!(top >= 1 && top <= 1000))
      return dnsError(
        400,
        'BadRequest',
        `Invalid $top value: '${top}'. It must be a number between '1' and '1000'.`,
      );
    const start = Number(query.get('$skipToken'));
    const end = start + Math.min(top, this.maxPage);
    const nextLink = `${this.url}${path}?api-version=2018-05-01&$top=${top}&$skipToken=${end}`;
    return { body: { value: items.slice(start, end), ...(end < items.length && { nextLink }) } };
  }

  #deny(operation, scope) {
    const action = `Microsoft.Network/dnsZones/${operation}`;
    if (this.actions.some((allowed) => new RegExp(`^${allowed.replaceAll('*', '.*')}$`, 'i').test(action)))
      return undefined;
    const words = `The client '${CLIENT}' with object id '${CLIENT}' does not have authorization to perform action '${action}' over scope '${scope}' or the scope is invalid. If access was recently granted, please refresh your credentials.`;
    return armError(403, 'AuthorizationFailed', words);
  }

  #throttle(zone, kind) {
    const limit = this.perMinute[kind];
    if (limit === undefined) return undefined;
    const now = performance.now();
    const recent = (this.#arrivals.get(zone.id + kind) ?? []).filter((time) => now - time < 60_000);
    if (recent.length < limit) return void this.#arrivals.set(zone.id + kind, [...recent, now]);
    this.throttled++;
    const headers = { 'retry-after': String(Math.ceil((recent[0] + 60_000 - now) / 1000)) };
    return { ...dnsError(429, 'Throttled', 'Too many operations are requested.'), headers };
  }
}
