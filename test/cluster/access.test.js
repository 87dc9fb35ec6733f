import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { fingerprintOf } from '../../src/cluster/access/access.ts';
import { findAccess } from '../../src/cluster/access/index.ts';
import { podAccess } from '../../src/cluster/access/pod.ts';
import { eventually } from '../cli/running.js';
import { kubeconfigOf } from '../stand-ins/kube-kinds.js';
import { faultsIn } from '../support/in-process.js';
import { scratch, scratchFile } from '../support/scratch.js';
import { sync as runAction } from '../support/sync.js';
import { hasOpenssl, makeCertificate } from '../support/tools.js';
import { at, homeWith, loopWith, OWNER, site } from './home.js';

const SECRET = 'a-secret-token-of-the-cluster';
const SERVER = 'https://127.0.0.1:1';
const PEM = '-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n';
const blog = site('web/blog');

const configOf = (user = { token: SECRET }, cluster = { server: SERVER }) =>
  kubeconfigOf({ home: { cluster, user } });
const accessIn = (content, context) => findAccess(context, scratchFile('config', content), {});

describe('a kubeconfig', () => {
  const yaml = stringify(JSON.parse(configOf()));

  test.for([
    ['in JSON', configOf()],
    ['in YAML', yaml],
    ['with a BOM and CRLF', `\uFEFF${yaml.replaceAll('\n', '\r\n')}`],
    ['in UTF-16, as PowerShell writes it', Buffer.from(`\uFEFF${yaml}`, 'utf16le')],
    ['after a comment and a separator', `# home\n---\n${yaml}\n\n`],
    ['with stray spaces', configOf({ token: ` ${SECRET}\n` }, { server: ` ${SERVER}/ ` })],
    ['with a server that has no scheme', configOf(undefined, { server: '127.0.0.1:1' })],
  ])('is read %s', async ([, content]) => {
    const { server, headers } = await accessIn(content);
    expect([server.origin, headers]).toEqual([SERVER, { authorization: `Bearer ${SECRET}` }]);
  });

  test('is merged from the files in KUBECONFIG, where the first entry wins and paths start at its file', async () => {
    const folder = scratch({
      'a/config': JSON.stringify({ users: [{ name: 'home', user: { tokenFile: 'token' } }] }),
      'a/token': 'from-the-file\n',
      'b/config': configOf(),
      empty: '',
    });
    const paths = ['missing', 'empty', 'a/config', 'b/config'].map((name) => join(folder, name));
    const { headers } = await findAccess(undefined, undefined, { KUBECONFIG: paths.join(delimiter) });
    expect(headers).toEqual({ authorization: 'Bearer from-the-file' });
  });

  test('is in ~/.kube by default, and wins over the pod', async () => {
    vi.stubEnv('HOME', scratch({ '.kube/config': configOf() }));
    onTestFinished(() => vi.unstubAllEnvs());
    const { server } = await findAccess(undefined, undefined, { KUBERNETES_SERVICE_HOST: '127.0.0.2' });
    expect(server.origin).toBe(SERVER);
  });

  test('that is named and missing is not made up for by the pod', async () => {
    const finding = findAccess(undefined, join(scratch(), 'config'), {
      KUBERNETES_SERVICE_HOST: '127.0.0.2',
    });
    await expect(finding).rejects.toThrow('There is no kubeconfig at');
  });

  test('is needed for a context, and a pod without one is told of current', async () => {
    vi.stubEnv('HOME', scratch());
    onTestFinished(() => vi.unstubAllEnvs());
    const finding = findAccess('true', undefined, { KUBERNETES_SERVICE_HOST: '127.0.0.2' });
    await expect(finding).rejects.toThrow("To use the pod's service account, set cluster to current.");
  });

  test('sends no credentials in the clear', async () => {
    expect((await accessIn(configOf(undefined, { server: 'http://127.0.0.1:1' }))).headers).toEqual({});
  });

  test.for([
    ['an unknown context', configOf(), 'no context "work". It has home. For its current one', 'work'],
    ['no current context', '', 'has no current-context'],
    ['bad YAML', `users:\n  - token: "${SECRET}\n`, 'is not valid YAML'],
    ['bad JSON', configOf().slice(0, -3), 'is not valid'],
    ['base64', Buffer.from(configOf()).toString('base64'), 'decode it first'],
    ['a list for a token', configOf({ token: [SECRET] }), 'something unexpected at users.0.user.token'],
    ['a hidden token', configOf({ token: 'REDACTED' }), '--raw'],
    ['a broken token', configOf({ token: `${SECRET}\nmore` }), 'line break'],
    ['a hidden key', configOf({ 'client-key-data': 'DATA+OMITTED' }), '--raw'],
    ['a key as a path', configOf({ 'client-key': `-----BEGIN KEY-----${SECRET}` }), 'client-key-data'],
    ['half a pair', configOf({ 'client-certificate-data': btoa(PEM) }), 'needs both'],
    ['a missing file', configOf({ tokenFile: 'gone' }), 'gone does not exist'],
    ['an auth-provider', configOf({ 'auth-provider': { name: 'gcp' } }), 'exec plugin'],
    ['a plugin that asks', configOf({ exec: { command: 'login', interactiveMode: 'Always' } }), 'terminal'],
    ['a SOCKS proxy', configOf({}, { server: SERVER, 'proxy-url': 'socks5://127.0.0.1:1' }), 'proxy-url'],
    ['no server', configOf({}, {}), 'is not an https:// URL'],
  ])('with %s gets an error that shows no secret', async ([, content, words, context]) => {
    const { message } = await accessIn(content, context).catch((error) => error);
    expect([message, message]).toEqual([expect.stringContaining(words), expect.not.stringContaining(SECRET)]);
  });

  test.for([yaml, configOf(), btoa(configOf())])(
    'that is given in place of its path is not shown',
    (kubeconfig) => {
      const faults = faultsIn({ cluster: 'current', kubeconfig }).join();
      expect(faults).toContain('Write that to a file first');
      expect(faults).not.toContain(kubeconfig.slice(0, 20));
    },
  );
});

test("a cluster's fingerprint is the same from inside and outside, and differs by authority and path", async () => {
  const printOf = async (server, pem = PEM) =>
    fingerprintOf(await accessIn(configOf({}, { server, 'certificate-authority-data': btoa(pem) })));
  const folder = scratch({ token: SECRET, 'ca.crt': PEM });
  const inside = await podAccess({ KUBERNETES_SERVICE_HOST: '::1', KUBERNETES_SERVICE_PORT: '1' }, folder);
  expect([inside.server.host, fingerprintOf(inside)]).toEqual(['[::1]:1', await printOf(SERVER)]);
  const others = [
    printOf(SERVER),
    printOf(SERVER, PEM.replace('AAAA', 'BBBB')),
    printOf(`${SERVER}/k8s/c-1`),
  ];
  expect(new Set(await Promise.all(others)).size).toBe(3);
});

test('a pod without a token says how to get one', async () => {
  await expect(podAccess({ KUBERNETES_SERVICE_HOST: '127.0.0.1' }, scratch())).rejects.toThrow('automount');
});

describe.skipIf(!hasOpenssl)('over TLS', () => {
  async function secured(start = homeWith, name = 'IP:127.0.0.1') {
    const home = await start([blog], { tls: makeCertificate(scratch(), name) });
    home.cluster.token = SECRET;
    const inputsFor = (user, entry) => ({
      kubeconfig: scratchFile('config', configOf(user, { ...home.cluster.entry, ...entry })),
    });
    return { ...home, inputsFor };
  }

  /** A plugin that counts its runs, and prints the token in a file. */
  function plugin(script = '', status = '') {
    const folder = scratch({
      token: SECRET,
      runs: '',
      'plugin.cjs': `const fs = require('node:fs');
        fs.appendFileSync(__dirname + '/runs', JSON.stringify(process.env) + '\\n');
        ${script}
        const token = fs.readFileSync(__dirname + '/token', 'utf8');
        console.log(JSON.stringify({ kind: 'ExecCredential', status: { token, ${status} } }));`,
    });
    const exec = {
      apiVersion: 'client.authentication.k8s.io/v1',
      command: process.execPath,
      args: [join(folder, 'plugin.cjs'), `--client-secret=${SECRET}`],
      env: [{ name: 'PROFILE', value: 'home' }],
      provideClusterInfo: true,
    };
    const runs = () =>
      readFileSync(join(folder, 'runs'), 'utf8')
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line));
    return { exec, runs, tokenFile: join(folder, 'token') };
  }

  test("the server's certificate is checked, against the name that the kubeconfig gives", async () => {
    const { sync, inputsFor } = await secured(homeWith, 'DNS:kubernetes');
    const errorsWith = async (entry) => (await sync(inputsFor(undefined, entry))).errors;
    const noAuthority = { 'certificate-authority-data': undefined };
    expect(await errorsWith({})).toEqual([expect.stringContaining('tls-server-name')]);
    expect(await errorsWith({ 'tls-server-name': 'kubernetes' })).toEqual([]);
    expect(await errorsWith({ 'tls-server-name': 'kubernetes', ...noAuthority })).toHaveLength(1);
    expect(await errorsWith({ 'insecure-skip-tls-verify': true, ...noAuthority })).toEqual([]);
  });

  test('a certificate and a key that are no pair are named as the cause', async () => {
    const { sync, inputsFor } = await secured();
    const [one, other] = [1, 2].map(() => makeCertificate(scratch(), 'DNS:client'));
    const user = { 'client-certificate': one.certFile, 'client-key-data': other.key.toString('base64') };
    expect((await sync(inputsFor(user))).errors).toEqual([expect.stringContaining('a pair?')]);
  });

  test('a server below a path is asked there', async () => {
    const { cluster, sync, inputsFor, records } = await secured();
    cluster.intercept = (request) =>
      request.path.startsWith('/k8s/one/')
        ? cluster.handle({ ...request, path: request.path.slice(8) })
        : { status: 404 };
    const { errors } = await sync(inputsFor(undefined, { server: `${cluster.url}/k8s/one/` }));
    expect([errors, records()]).toEqual([[], at(['blog'])]);
  });

  test('a plugin runs once, is told of the cluster, and gets none of our secrets', async () => {
    const { api, cluster, inputsFor, records } = await secured();
    const { exec, runs } = plugin();
    const run = await runAction(api, { cluster: 'home', ...OWNER, ...inputsFor({ exec }) });
    expect([run.code, records(), runs()]).toMatchObject([0, at(['blog']), [{ PROFILE: 'home' }]]);
    expect(JSON.parse(runs()[0].KUBERNETES_EXEC_INFO)).toEqual({
      apiVersion: exec.apiVersion,
      kind: 'ExecCredential',
      spec: { interactive: false, cluster: cluster.entry },
    });
    expect(Object.values(runs()[0])).not.toContain(api.inputs.token);
    expect(run.log + run.summary).not.toContain(SECRET);
  });

  test.for([
    [
      'fails',
      "console.error('not logged in with', process.argv[2]); process.exit(3);",
      'failed (3): not logged in',
    ],
    ['prints something else', `console.log('${SECRET}'); process.exit();`, 'printed no ExecCredential'],
    ['hangs', 'setInterval(() => {}, 1000);', 'did not answer within', { 'request-timeout': '1' }],
  ])('a plugin that %s fails the run, and shows no secret', async ([, script, words, inputs]) => {
    const { sync, inputsFor } = await secured(loopWith);
    const { errors } = await sync({ ...inputsFor({ exec: plugin(script).exec }), ...inputs });
    expect(errors).toEqual([expect.stringContaining(words)]);
    expect(errors[0]).not.toContain(SECRET);
  });

  test('a plugin that is missing gives its hint', async () => {
    const { sync, inputsFor } = await secured();
    const { errors } = await sync(
      inputsFor({ exec: { command: './login', installHint: 'Get it\nfrom us.' } }),
    );
    expect(errors).toEqual([expect.stringContaining('login is not installed. Get it from us.')]);
  });

  test('a plugin runs again when its token has expired', async () => {
    vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
    onTestFinished(() => vi.useRealTimers());
    const { cluster, sync, inputsFor } = await secured(loopWith);
    const { exec, runs } = plugin('', 'expirationTimestamp: new Date(Date.now() + 3600_000)');
    await sync({ ...inputsFor({ exec }), 'resource-kinds': 'ingress' });
    vi.setSystemTime(Date.now() + 2 * 3600_000);
    cluster.endWatches();
    await eventually(() => expect(runs().length).toBeGreaterThan(1));
  });

  test.for(['tokenFile', 'exec'])('the loop goes on when the token of its %s is replaced', async (field) => {
    const { cluster, loop, sync, inputsFor, records } = await secured(loopWith);
    const source = plugin();
    const inputs = inputsFor({ [field]: source[field] });
    await sync(inputs);
    cluster.token = 'the-next-token';
    writeFileSync(source.tokenFile, cluster.token);
    cluster.endWatches();
    cluster.apply(site('web/shop'));
    await eventually(() => expect(loop.wakes).toBeGreaterThan(0));
    expect([(await sync(inputs)).errors, records()]).toEqual([[], at(['blog', 'shop'])]);
    expect(source.runs()).toHaveLength(field === 'exec' ? 2 : 0);
  });

  test("the loop deletes nothing when the current context becomes another cluster's", async () => {
    const [first, second] = [await secured(loopWith), await secured()];
    second.cluster.remove(blog);
    const inputs = first.inputsFor();
    await first.sync(inputs);
    writeFileSync(inputs.kubeconfig, configOf(undefined, second.cluster.entry));
    expect([(await first.sync(inputs)).errors, first.records()]).toEqual([[], at(['blog'])]);
    await eventually(() =>
      expect([first.cluster.watchCount, second.cluster.watchCount > 0]).toEqual([0, true]),
    );
  });
});
