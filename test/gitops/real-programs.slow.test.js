// Generated inputs go through our code and through the program that it stands in for. GITOPS_SEED tries others.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseAllDocuments, stringify } from 'yaml';
import { Fault } from '../../src/base/fault.ts';
import { envsubst } from '../../src/gitops/flux/envsubst.ts';
import { matchesPathspec } from '../../src/gitops/repository/glob.ts';
import { Templates } from '../../src/gitops/template/render.ts';
import { Dice } from '../model/dice.js';
import { object, variable } from '../support/manifests.js';
import { scratch } from '../support/scratch.js';
import { has, runTool, TOOL_ENV } from '../support/tools.js';
import { app, checkout, objectsOf, site } from './argo-support.js';
import { component, ks, moveTo, siteAt } from './flux-support.js';

const SEED = Number(process.env.GITOPS_SEED ?? 1);

function chance(seed) {
  const dice = new Dice(seed);
  const times = (length, make) => Array.from({ length }, () => make());
  return {
    times,
    pick: (items) => dice.pick(items),
    some: (least, most, make) => times(least + Math.floor(dice.roll() * (most - least + 1)), make),
    subset: (items, share = 0.5) => items.filter(() => dice.chance(share)),
    maybe: (fields, share = 0.4) => (dice.chance(share) ? fields : {}),
  };
}

/** What a program prints, with no network. Undefined if it refuses. */
function output(args, { env, ...options } = {}) {
  const { status, stdout } = spawnSync('unshare', ['-rn', ...args], {
    env: { ...TOOL_ENV, HOME: scratch(), ...env },
    encoding: 'utf8',
    ...options,
  });
  return status === 0 ? stdout : undefined;
}

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

/** Each as `[input, result]`, so that a difference shows its input. */
const paired = (inputs, results) => inputs.map((input, index) => [input, results[index]]);
const documentsIn = (text) => parseAllDocuments(text).map((document) => document.toJS());

/** Our objects, in the form in which a program prints them. */
const asPrinted = (objects) =>
  objects
    .filter(({ kind }) => kind === 'ingress')
    .map(({ namespace, name, body: { labels, spec } }) => ({
      kind: 'Ingress',
      metadata: { namespace, name, labels },
      spec,
    }));

const ingressLines = (bodies) =>
  bodies
    .filter((body) => body?.kind === 'Ingress')
    .map(({ metadata: { namespace, name, labels }, spec }) =>
      [namespace || 'default', name, spec.rules[0].host, labels?.tier].join(' '),
    )
    .sort();

test.skipIf(!has('flux', 'namespaces'))(
  'variables are filled in as by flux envsubst',
  () => {
    const { pick, some, times } = chance(SEED);
    const env = { HOST: 'app.Example.com', PATHS: 'a/b//c', TWICE: 'a.a.a', ONE: 'a', EMPTY: '' };
    const name = () => pick(Object.keys(env));
    const word = () =>
      some(0, 3, () =>
        pick([...'a.*?/:-#%12', 'app', 'com', '[a-c]', '[^a]', '\\/', '$$', variable('ONE')]),
      ).join('');
    const operand = () =>
      pick([word, word, () => `${word()}/${word()}`, () => `${pick('0139')}:${pick('029')}`])();
    const operator = () => pick(':= :- = :? :+ - : : # ## % %% / // /# /% ^ ^^ , ,,'.split(' '));
    const form = () =>
      pick([
        () => `#${name()}`,
        () => name() + operator(),
        ...times(8, () => () => name() + operator() + operand()),
      ])();
    const texts = times(
      700,
      () => `${pick(['', '$', '$$', 'x.'])}${variable(form())}${pick(['', '.y', '$'])}`,
    );
    const ours = (text) => unlessRefused(() => envsubst(text, (key) => env[key] ?? null));
    const theirs = (lines) =>
      output(['flux', 'envsubst'], { env, input: `${lines.join('\n')}\n` })?.split('\n');

    // An unset variable is where we differ on purpose. One refusal ends a run of Flux, so each has its own.
    const isUnset = (text) => /(?<!\$)\$\{\w+\}/.test(ours(text)) && !text.startsWith('$${');
    const taken = texts.filter((text) => ours(text) !== undefined && !isUnset(text));
    const refused = texts.filter((text) => ours(text) === undefined).slice(0, 25);
    expect([taken.length > 300, refused.length]).toEqual([true, 25]);
    const results = theirs(taken) ?? taken.map((text) => theirs([text])?.[0]);
    expect(paired(taken, taken.map(ours))).toEqual(paired(taken, results));
    expect(refused.filter((text) => theirs([text]))).toEqual([]);
  },
  300_000,
);

test.skipIf(!has('git'))(
  "a files generator's pattern matches as in git ls-files",
  () => {
    const { pick, some, times } = chance(SEED);
    const folder = () => pick(['apps', 'web', 'a', '.hidden', 'a b', '[a]']);
    const file = () => pick(['config.json', 'a.yaml', 'b.yaml', '.env', '{a,b}.yaml']);
    const files = [...new Set(times(150, () => [...some(0, 3, folder), file()].join('/')))].sort();
    const cwd = scratch(Object.fromEntries(files.map((path) => [path, ''])));
    const git = (...args) => runTool('git', args, { cwd });
    git('init');
    git('add', '--force', '.');
    const sign = () =>
      pick(['*', '**', '?', 'a*', '*.yaml', '[ab].yaml', '[!a]*', '[^w]*', '[a-c]*', '**.json', '\\a', '.']);
    const patterns = times(
      300,
      () => some(1, 3, () => pick([folder, file, sign, sign])()).join('/') + pick(['', '', '', '/']),
    );
    const theirs = patterns.map((pattern) =>
      git('ls-files', '-z', '--', pattern).split('\0').filter(Boolean).sort(),
    );
    const ours = patterns.map((pattern) => files.filter((path) => matchesPathspec(path, pattern)));
    expect(theirs.filter(({ length }) => length > 0).length).toBeGreaterThan(80);
    expect(paired(patterns, ours)).toEqual(paired(patterns, theirs));
  },
  120_000,
);

test.skipIf(!has('flux', 'kubectl', 'namespaces'))(
  'a Kustomization gives what flux build gives',
  async () => {
    const { pick, maybe, subset, times } = chance(SEED);
    const disabled = { annotations: { 'kustomize.toolkit.fluxcd.io/substitute': 'disabled' } };
    const repositories = times(16, () => {
      const loose = subset([
        'a.yaml',
        'b.yml',
        'c.json',
        'deep/d.yaml',
        'old/e.yaml',
        '.hidden/f.yaml',
        '.github/g.yaml',
      ]);
      const forms = ['HOST', 'HOST:=other', 'UNSET:=other', 'HOST/./-', 'HOST%%.*'];
      const sites = loose.map((path, n) => [
        `apps/${path}`,
        pick([
          site(`s${n}`),
          siteAt(pick(forms), `s${n}`),
          { ...siteAt('HOST'), metadata: { name: `s${n}`, ...disabled } },
        ]),
      ]);
      const own = {
        // In a cluster, a build fails if it lists what the source ignores. flux build leaves that entry out.
        resources: ['base', ...loose.filter((path) => !path.startsWith('.github/'))],
        ...maybe({ namespace: 'own' }),
        ...maybe({ namePrefix: 'own-' }),
      };
      const spec = {
        interval: '1m',
        prune: true,
        ...maybe({ targetNamespace: 'target' }),
        ...maybe({ namePrefix: 'pre-' }),
        ...maybe({ nameSuffix: '-post' }),
        ...maybe({ components: ['../extra'] }),
        ...maybe({ patches: [moveTo('patched', { kind: 'Ingress', name: pick(['s0', 'base', 's.*']) })] }),
        ...maybe({ commonMetadata: { labels: { tier: 'common' } } }),
        ...maybe({ postBuild: { substitute: { HOST: 'my.app' } } }, 0.8),
      };
      return {
        'root.yaml': ks('apps', spec),
        ...Object.fromEntries(sites),
        ...maybe({ 'apps/kustomization.yaml': own }),
        'apps/base/kustomization.yaml': {
          resources: ['in.yaml'],
          ...maybe({ labels: [{ pairs: { tier: 'base' } }] }),
        },
        'apps/base/in.yaml': site('base', { namespace: 'base' }),
        'apps/base/out.yaml': site('unlisted'),
        'extra/kustomization.yaml': component({ resources: ['a.yaml'] }),
        'extra/a.yaml': site('extra'),
      };
    });
    for (const files of repositories) {
      const args = 'flux build kustomization apps --dry-run --path apps --kustomization-file root.yaml'.split(
        ' ',
      );
      const built = output(args, { cwd: checkout(files) });
      const { objects, errors } = await objectsOf(files);
      const ours = ingressLines(asPrinted(objects));
      expect.soft([errors, ours], stringify(files)).toEqual([[], ingressLines(documentsIn(built))]);
    }
  },
  300_000,
);

test.skipIf(!has('helm', 'namespaces'))(
  'templates give what helm template gives',
  () => {
    const { pick, some, times } = chance(SEED);
    const values = {
      name: 'myApp2Web',
      host: 'a.b.example.com',
      empty: '',
      port: 8080,
      on: true,
      hosts: ['b', 'a', 'b'],
      map: { z: 'last', a: 'first' },
    };
    const literal = () =>
      JSON.stringify(some(0, 4, () => pick(['my', 'App', 'HTTP', '2', '-', '_', '.', ' ', 'x'])).join(''));
    const call = (depth, forms) =>
      `(${pick(forms).replace(/[TLBN]\b/g, (type) => ({ T: text, L: list, B: test, N: () => pick(['0', '1', '3', '-2', '20']) })[type](depth - 1))})`;
    const text = (depth) =>
      depth <= 0
        ? pick([literal(), literal(), '.name', '.host', '.empty', '.map.a'])
        : call(depth, [
            ...'lower upper title kebabcase snakecase trim nospace quote squote base dir ext clean'
              .split(' ')
              .map((name) => `${name} T`),
            ...[
              'trimPrefix T T',
              'trimSuffix T T',
              'trimAll ".-" T',
              'trunc N T',
              'replace "." T T',
              'replace T "-" T',
            ],
            ...[
              'default T T',
              'default T .missing',
              'coalesce T T ""| toString',
              'ternary T T B',
              'printf "%s.%v" T .port',
              'print T T',
            ],
            ...[
              'cat T T',
              'join "." L',
              'toString L',
              'toJson L',
              'get .map T',
              'regexReplaceAll "[^a-z]+" T "-"',
              'len T | toString',
            ],
          ]);
    const list = (depth) =>
      depth <= 0
        ? pick(['.hosts', '(list)', '(keys .map | sortAlpha)'])
        : call(depth, [
            'list T T',
            'splitList "." T',
            'append L T',
            'prepend L T',
            'uniq L',
            'compact L',
            'sortAlpha (append L T)',
            'without L T',
          ]);
    const test = (depth) =>
      call(depth, [
        'eq T T',
        'lt T T',
        'empty T',
        'contains T T',
        'hasPrefix T T',
        'has T L',
        'not L',
        'hasKey .map T',
        'and .on (ne T T)',
      ]);
    const sources = times(1500, () =>
      pick([
        () => `{{ ${text(pick([1, 1, 2, 3]))} }}`,
        // Outermost only: Sprig parts words at a sign such as =, and we do not. No name has one.
        () => `{{ b64enc ${text(1)} }}`,
        () => `a {{- if ${test(1)} }} b {{ else -}} c{{ end }}`,
        () => `{{ range $i, $v := ${list(2)} }}{{ $i }}={{ $v }},{{ else }}none{{ end }}`,
      ])(),
    );
    const cases = sources.map(
      (source, n) =>
        `{{ define "${n}" }}{{ with deepCopy .Values }}${source}{{ end }}{{ end }}\n- {{ include "${n}" . | toJson }}`,
    );
    const chart = scratch({
      'Chart.yaml': 'apiVersion: v2\nname: cases\nversion: 1.0.0\n',
      'values.yaml': JSON.stringify(values),
      'templates/cases.yaml': `kind: Cases\ntexts:\n${cases.join('\n')}`,
    });
    const [{ texts }] = documentsIn(runTool('unshare', ['-rn', 'helm', 'template', chart]));
    const ours = sources.map((source) =>
      new Templates({ missing: '' }).render(source, structuredClone(values)),
    );
    const differences = sources.flatMap((source, n) =>
      ours[n] === texts[n] ? [] : [[source, ours[n], texts[n]]],
    );
    expect(differences.sort(([a], [b]) => a.length - b.length).slice(0, 25)).toEqual([]);
  },
  120_000,
);

test.skipIf(!has('helm', 'namespaces'))(
  'layers of values and dependencies give what helm template gives',
  async () => {
    const { pick, maybe, subset, times } = chance(SEED);
    const ingress = (name) =>
      `{{- if (.Values.ingress).enabled }}\n${stringify(object('networking.k8s.io/v1', 'Ingress', `web/${name}`))}spec:
  rules: [{ host: "{{ .Values.ingress.host | default "none" }}.{{ (.Values.global).domain | default "none" }}" }]
{{- end }}`;
    const flag = () => pick(['true', 'yes', 'on', 'true', 'false', 'no', '"no"', 'null']);
    const block = (label) =>
      `{ ${subset([`enabled: ${flag()}`, `host: ${pick([label, label, 'null'])}`], 0.7)} }`;
    const global = (label) => `global: { domain: ${label} }`;
    const layer = (label) =>
      subset([
        `ingress: ${block(label)}`,
        global(label),
        `tags: { extra: ${pick(['true', 'no'])} }`,
        `part: { ${subset([`ingress: ${block(label)}`, `wanted: ${pick(['true', 'off'])}`])} }`,
      ]).join('\n');
    const charts = times(30, () => {
      const dependency = {
        name: 'sub',
        alias: 'part',
        version: '1.0.0',
        ...maybe({ condition: 'part.wanted' }),
        ...maybe({ tags: ['extra'] }),
      };
      const parameters = subset(
        [
          { name: 'ingress.host', value: 'set' },
          { name: 'part.ingress.enabled', value: pick(['true', 'false', 'no', 'False', '0']) },
        ],
        0.3,
      );
      return {
        parameters,
        files: {
          'root.yaml': app('web', {
            path: 'chart',
            helm: { valueFiles: ['/one.yaml', '/two.yaml'], parameters },
          }),
          'one.yaml': layer('one'),
          'two.yaml': layer('two'),
          'chart/Chart.yaml': { apiVersion: 'v2', name: 'top', version: '1.0.0', dependencies: [dependency] },
          'chart/values.yaml': `ingress: { enabled: true, host: top }\n${subset([global('top'), 'part: { ingress: { host: top } }']).join('\n')}`,
          'chart/templates/ingress.yaml': ingress('top'),
          'chart/charts/sub/Chart.yaml': { apiVersion: 'v2', name: 'sub', version: '1.0.0' },
          'chart/charts/sub/values.yaml': [
            'ingress: { enabled: true, host: sub }',
            ...subset([global('sub'), 'wanted: false'], 0.3),
          ].join('\n'),
          'chart/charts/sub/templates/ingress.yaml': ingress('sub'),
        },
      };
    });
    for (const { files, parameters } of charts) {
      const root = checkout(files);
      const sets = parameters.flatMap(({ name, value }) => ['--set', `${name}=${value}`]);
      const layers = ['one.yaml', 'two.yaml'].flatMap((file) => ['--values', join(root, file)]);
      const rendered = runTool('unshare', [
        '-rn',
        'helm',
        'template',
        'web',
        join(root, 'chart'),
        ...layers,
        ...sets,
      ]);
      const { objects } = await objectsOf(files);
      const about = stringify([
        parameters,
        ...Object.entries(files).filter(([path]) => !/root|templates/.test(path)),
      ]);
      expect.soft(ingressLines(asPrinted(objects)), about).toEqual(ingressLines(documentsIn(rendered)));
    }
  },
  300_000,
);
