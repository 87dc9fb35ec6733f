import { describe, expect, test } from 'vitest';
import { readDeclaration } from '../../../src/desired/docker/labels/index.ts';

/** The names without `.example.com`, and the reasons of the problems. */
async function read(labels, env = {}) {
  const { hosts, problems } = await readDeclaration(
    ...[labels, env].map((pairs) => new Map(Object.entries(pairs))),
  );
  return {
    names: hosts.map(
      ({ name, hostPart }) => name.replace('.example.com', '') + (hostPart ? `=${hostPart}` : ''),
    ),
    problems: problems.map(({ reason }) => reason),
  };
}

const declares = (names) => ({ names, problems: [] });
const fails = (words) => ({ names: [], problems: [expect.stringContaining(words)] });
const RULE = 'traefik.http.routers.web.rule';
const APP = 'Host(`app.example.com`)';

describe('Traefik', () => {
  test.for([
    [APP, ['app']],
    ['Host("app.example.com")', ['app']],
    [' host ( `App.Example.COM.` )\n', ['app']],
    ['Host(`a.example.com`, `b.example.com`)', ['a', 'b']],
    ['HostHeader(`a.example.com`)', ['a']],
    ['(Host(`a.example.com`) || Host(`b.example.com`)) && !PathPrefix(`/admin`)', ['a', 'b']],
    ['Host(`a.example.com:8443`)', ['a']],
    ['Host(`*.example.com`)', ['*']],
    ['Host(`bücher.example.com`)', ['xn--bcher-kva']],
    ['Host(`a.example.com`) && !Host(`b.example.com`)', ['a']],
    ['!(Path(`/`) || Host(`a.example.com`))', []],
    ['!(!Host(`a.example.com`))', ['a']],
    ['HostRegexp(`a.example.com`)', []],
    ['Header(`X-To`, "Host(`a.example.com`)")', []],
    ['Host(`localhost`) || Host(`192.168.1.2`) || Host(`[::1]`) || Host(`*`)', []],
    ['', []],
  ])('the rule %j declares %j', async ([rule, names]) => {
    expect(await read({ [RULE]: rule })).toEqual(declares(names));
  });

  test.for([
    ["Host('app.example.com')", 'backticks or double quotes'],
    ['Host(app.example.com)', 'backticks or double quotes'],
    ['Host(`app.example.com`', 'bracket is not closed'],
    [`${APP} &&`, 'a matcher such as'],
    [`${APP} Path(\`/\`)`, '&& or || is missing'],
    [`'${APP}'`, 'begins with a quote'],
    ['Hots(`app.example.com`)', 'Hots is not a matcher'],
    ['Host:app.example.com', 'a matcher such as'],
    ['Host(`app.`)', 'may be empty'],
    ['Host(`.example.com`)', 'may be empty'],
    ['Host(``)', 'may be empty'],
    ['Host(`{{ .Name }}.example.com`)', 'not a DNS name'],
  ])('the rule %j is a problem', async ([rule, words]) => {
    expect(await read({ [RULE]: rule })).toEqual(fails(words));
  });

  test('a rule past a limit is refused', async () => {
    expect(await read({ [RULE]: '('.repeat(5000) })).toEqual(fails('100 levels'));
    expect(await read({ [RULE]: `${APP} || `.repeat(5000) })).toEqual(fails('65536 characters'));
  });

  test.for([
    [{ 'traefik.tcp.routers.db.rule': 'HostSNI(`db.example.com`)' }, ['db']],
    [{ 'traefik.tcp.routers.db.rule': 'HostSNI(`*`)' }, []],
    [{ 'traefik.HTTP.Routers.web.Rule': APP }, ['app']],
    [{ 'Traefik.http.routers.web.rule': APP }, []],
    [{ 'traefik.enable': 'true' }, []],
    [{ 'traefik.http.routers.web.tls.domains[0].main': 'example.com' }, []],
    [{ [RULE]: APP, 'traefik.enable': 'False' }, []],
    [{ [RULE]: 'broken', 'traefik.enable': '0' }, []],
  ])('the labels %j declare %j', async ([labels, names]) => {
    expect(await read(labels)).toEqual(declares(names));
  });

  test('a switch that is neither on nor off publishes nothing', async () => {
    expect(await read({ [RULE]: APP, 'traefik.enable': 'flase' })).toEqual(fails('not true or false'));
  });
});

describe('caddy-docker-proxy', () => {
  test.for([
    [{ caddy: 'a.example.com, b.example.com c.example.com' }, ['a', 'b', 'c']],
    [{ caddy_0: 'https://a.example.com:8443/path', caddy_12: '*.example.com' }, ['a', '*']],
    [{ caddy: ':80, https://, localhost, http://[::1]:80' }, []],
    [{ caddy: '(snippet.v1)', caddy_1: '' }, []],
    [{ 'caddy.reverse_proxy': 'upstream.example.com', caddy_controlled_server: 'a.example.com' }, []],
  ])('%j declares %j', async ([labels, names]) => {
    expect(await read(labels)).toEqual(declares(names));
  });

  test('a template is not guessed at', async () => {
    expect(await read({ caddy: '{{ .Name }}.example.com' })).toEqual(fails('only Caddy can fill in'));
  });
});

describe('nginx-proxy', () => {
  test.for([
    [{ VIRTUAL_HOST: 'a.example.com, B.example.com,' }, ['a', 'b']],
    [{ VIRTUAL_HOST: '"a.example.com"\r' }, ['a']],
    [{ VIRTUAL_HOST: '*.example.com,app.*,~^a{1,3}\\.example\\.com$' }, ['*']],
    [{ VIRTUAL_HOST_MULTIPORTS: 'a.example.com:\nb.example.com:\n  "/":\n    port: 80' }, ['a', 'b']],
    [{ VIRTUAL_HOST_MULTIPORTS: '{"a.example.com": {}}' }, ['a']],
    [{ VIRTUAL_HOST: 'a.example.com', NETWORK_ACCESS: 'internal' }, []],
    [{ VIRTUAL_HOST: 'a.example.com', NETWORK_ACCESS: '"Internal"\r' }, []],
    [{ VIRTUAL_HOST_MULTIPORTS: 'a.example.com:', NETWORK_ACCESS: 'internal' }, []],
    [{ VIRTUAL_HOST: 'a.example.com', NETWORK_ACCESS: 'external' }, ['a']],
    [{ LETSENCRYPT_HOST: 'a.example.com' }, []],
  ])('%j declares %j', async ([env, names]) => {
    expect(await read({}, env)).toEqual(declares(names));
  });

  test.for(['internal.', 'intern', 'lan'])(
    'NETWORK_ACCESS=%s may be a slip, and publishes nothing',
    async (word) => {
      const env = { NETWORK_ACCESS: word };
      expect(await read({}, { ...env, VIRTUAL_HOST: 'a.example.com' })).toEqual(
        fails('not internal or external'),
      );
      expect(await read({ [RULE]: APP }, env)).toEqual(declares(['app']));
    },
  );

  test('a mapping that does not parse is a problem', async () => {
    expect(await read({}, { VIRTUAL_HOST_MULTIPORTS: '{a' })).toEqual(fails('not a YAML or JSON mapping'));
  });
});

describe('our own labels', () => {
  test.for([
    ['a.example.com, B.example.com = ::10\nc.example.com', ['a', 'b=::10', 'c']],
    ['', []],
  ])('the names %j are %j', async ([value, names]) => {
    expect(await read({ 'nat-dns-sync.names': value })).toEqual(declares(names));
  });

  test.for([
    [{ 'nat-dns-sync.names': 'nas' }, 'not a full DNS name'],
    [{ 'nat-dns-sync.names': 'nas.example.com=10' }, 'no host part'],
    [{ 'nat-dns-sync.name': 'nas.example.com' }, 'is not one of ours'],
    [{ 'nat-dns-sync.enable': 'flase', [RULE]: APP }, 'not true or false'],
    [{ 'nat-dns-sync.enabled': 'false', [RULE]: APP }, 'is not one of ours'],
  ])('%j is a problem, and publishes nothing', async ([labels, words]) => {
    expect(await read(labels)).toEqual(fails(words));
  });

  test('enable=false hides every kind of name', async () => {
    const labels = { [RULE]: APP, caddy: 'b.example.com', 'nat-dns-sync.names': 'c.example.com' };
    const env = { VIRTUAL_HOST: 'd.example.com' };
    expect((await read(labels, env)).names.sort()).toEqual(['app', 'b', 'c', 'd']);
    expect(await read({ ...labels, 'nat-dns-sync.enable': 'false' }, env)).toEqual(declares([]));
  });
});
