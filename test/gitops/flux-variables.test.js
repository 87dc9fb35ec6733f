import { describe, expect, test } from 'vitest';
import { envsubst } from '../../src/gitops/flux/envsubst.ts';
import { GITOPS_SETTINGS } from '../../src/gitops/settings.ts';
import { SettingsReader } from '../../src/settings/reader.ts';
import { httpRoute, object, variable } from '../support/manifests.js';
import { has } from '../support/tools.js';
import { deployed, gives, holdsBack, site } from './argo-support.js';
import { apps, configMap, ENCRYPTED, FLUX, ks, secret, siteAt } from './flux-support.js';

describe('envsubst', () => {
  const VALUES = { HOST: 'app.Example.com', EMPTY: '', UNSET: null, PART: `x.${variable('HIDDEN')}` };
  const fill = (text) => envsubst(text, (name) => VALUES[name]);

  test.for([
    ['HOST', 'app.Example.com'],
    ['HOST:=other', 'app.Example.com'],
    ['UNSET:=other', 'other'],
    ['UNSET:-other', 'other'],
    ['UNSET=other', 'other'],
    ['EMPTY:=other', 'other'],
    ['UNSET:=', ''],
    [`UNSET:=www.${variable('HOST')}`, 'www.app.Example.com'],
    ['HOST/./-', 'app-Example.com'],
    ['HOST//./-', 'app-Example-com'],
    ['HOST/#app/www', 'www.Example.com'],
    ['HOST/%com/net', 'app.Example.net'],
    ['HOST#*.', 'Example.com'],
    ['HOST##*.', 'com'],
    ['HOST%.*', 'app.Example'],
    ['HOST%%.*', 'app'],
    ['HOST:4', 'Example.com'],
    ['HOST:4:2', 'Ex'],
    ['HOST,,', 'app.example.com'],
    ['HOST^', 'App.Example.com'],
    ['#HOST', '15'],
  ])('%s gives %s', ([expression, result]) => expect(fill(variable(expression))).toBe(result));

  test.for(['UNSET', 'UNSET/./-', 'HIDDEN:=other', 'PART%.*', `HOST/app/${variable('HIDDEN')}`])(
    '%s stays a variable',
    (expression) => expect(fill(variable(expression))).toMatch(/\$\{(UNSET|HIDDEN|PART|HOST)\}/),
  );

  test('leaves what is escaped or bare', () => {
    expect(fill(`$${variable('HOST')} $HOST`)).toBe(`${variable('HOST')} $HOST`);
  });

  test.for(['HOST/#/app-', 'HOST-other', 'HOST.name', 'HOST/app', '', 'HOST:'])(
    'refuses %j, as Flux does',
    (form) => expect(() => fill(variable(form))).toThrow(`Flux refuses ${variable(form)}`),
  );
});

describe('the setting substitute', () => {
  const read = (substitute) => new SettingsReader(GITOPS_SETTINGS, { substitute });

  test('takes the lines of an env file', () => {
    const { values } = read('# mine\r\nexport A="one"\r\n\r\n  B = x=y \r\nC=""\r\nD=\r\n');
    expect(Object.fromEntries(values.substitute)).toEqual({ A: 'one', B: 'x=y', C: '' });
  });

  test('does not repeat its values when a line is bad', () => {
    const { faults } = read('A=private-value\nB');
    expect(faults).toEqual([expect.stringContaining('NAME=value')]);
    expect(faults.join()).not.toContain('private-value');
  });
});

describe.skipIf(!has('kubectl'))('postBuild', () => {
  const VARS = `${FLUX}/vars`;
  const from = (...sources) => ({
    substituteFrom: sources.map((entry) => {
      const [kind, name = 'vars', optional] = entry.split(' ');
      return { kind, name, optional: Boolean(optional) };
    }),
  });
  const using = (expression, postBuild, ...beside) =>
    apps({ postBuild }, { 'apps/app.yaml': siteAt(expression) }, ...beside);
  const sealed = secret(VARS, { stringData: { HOST: ENCRYPTED }, sops: { version: '3.9.0' } });
  const external = (spec) => object('external-secrets.io/v1', 'ExternalSecret', VARS, { spec });
  const [RIGHT, GIVEN] = [['right in default'], { substitute: 'HOST=right' }];
  const [right, wrong] = [{ HOST: 'right' }, { HOST: 'wrong' }];
  const generated = (generator, files) => ({
    ...using('HOST', from('Secret'), ks('vars', { targetNamespace: FLUX })),
    'vars/kustomization.yaml': {
      secretGenerator: [{ name: 'vars', ...generator }],
      generatorOptions: { disableNameSuffixHash: true },
    },
    ...files,
  });

  gives([
    ['its own values', using('HOST', { substitute: right }), RIGHT],
    ['a ConfigMap', using('HOST', from('ConfigMap'), configMap(VARS, right)), RIGHT],
    ["a Secret's stringData", using('HOST', from('Secret'), secret(VARS, { stringData: right })), RIGHT],
    [
      "a Secret's data, without its line end",
      using('HOST', from('Secret'), secret(VARS, { data: { HOST: btoa('right\n') } })),
      RIGHT,
    ],
    ['a generated Secret', generated({ envs: ['.env'] }, { 'vars/.env': 'HOST=right\n' }), RIGHT],
    [
      'a later source over an earlier one',
      using('HOST', from('Secret', 'ConfigMap'), secret(VARS, { stringData: wrong }), configMap(VARS, right)),
      RIGHT,
    ],
    [
      'its own values over a source',
      using('HOST', { substitute: right, ...from('ConfigMap') }, configMap(VARS, wrong)),
      RIGHT,
    ],
    [
      'the source in its own namespace',
      using('HOST', from('ConfigMap'), configMap('other/vars', wrong), configMap(VARS, right)),
      RIGHT,
    ],
    [
      'a source that it deploys itself',
      { ...using('HOST', from('ConfigMap')), 'apps/vars.yaml': configMap(VARS, right) },
      RIGHT,
    ],
    [
      'a source that is found deeper, and has variables too',
      {
        ...using('HOST', from('ConfigMap'), ks('one')),
        'one/ks.yaml': ks('two', { postBuild: { substitute: { INNER: 'right' } } }),
        'two/vars.yaml': configMap(VARS, { HOST: variable('INNER') }),
      },
      RIGHT,
    ],
    [
      "a parent's values in a child's path and values",
      apps(
        { postBuild: { substitute: { PLACE: 'web', OUTER: 'right' } } },
        {
          'apps/ks.yaml': ks('child', {
            path: variable('PLACE'),
            postBuild: { substitute: { HOST: variable('OUTER') } },
          }),
          'web/app.yaml': siteAt('HOST'),
        },
      ),
      RIGHT,
    ],
    ['a default', using('HOST:=right', { substitute: { OTHER: 'x' } }), RIGHT],
    ['a default beside an optional source', using('HOST:=right', from('ConfigMap vars optional')), RIGHT],
    ['substitute for SOPS', using('HOST', from('Secret'), sealed), RIGHT, GIVEN],
    ['substitute for a Secret that is made by hand', using('HOST', from('Secret')), RIGHT, GIVEN],
    ['substitute for a postBuild that a webhook adds', using('HOST', undefined), RIGHT, GIVEN],
    ['substitute over a default', using('HOST:=wrong', from('Secret'), sealed), RIGHT, GIVEN],
    [
      'substitute for an encrypted value that replaces a plain one',
      using('HOST', from('ConfigMap', 'Secret'), configMap(VARS, wrong), sealed),
      RIGHT,
      GIVEN,
    ],
    [
      'the repository over substitute',
      using('HOST', from('ConfigMap'), configMap(VARS, right)),
      RIGHT,
      { substitute: 'HOST=wrong' },
    ],
    [
      "the plain part of an ExternalSecret's template",
      using('HOST', from('Secret'), external({ target: { template: { data: right } } })),
      RIGHT,
    ],
    [
      'no value for a variable that bears on no name',
      apps(
        { postBuild: from('Secret') },
        { 'apps/a.yaml': [site('right', { annotations: { note: variable('HOST') } })] },
        sealed,
      ),
      RIGHT,
    ],
  ]);

  describe('gives no name', () => {
    const disabled = { 'kustomize.toolkit.fluxcd.io/substitute': 'disabled' };
    const marked = (metadata) =>
      apps(
        { postBuild: { substitute: wrong } },
        { 'apps/app.yaml': { ...siteAt('HOST'), metadata: { name: 'app', ...metadata } } },
      );
    test.for([
      ['for an unset variable', using('HOST', { substitute: { OTHER: 'x' } })],
      ['for an encrypted one', using('HOST', from('Secret'), sealed)],
      ["for an encrypted one's default", using('HOST:=wrong', from('Secret'), sealed)],
      ['for an encrypted env file', generated({ envs: ['.env'] }, { 'vars/.env': `HOST=${ENCRYPTED}\n` })],
      ['for a default beside a source that we cannot see', using('HOST:=wrong', from('Secret'))],
      [
        'for a default beside an ExternalSecret that may hold anything',
        using('HOST:=wrong', from('Secret'), external({ dataFrom: [{ extract: { key: 'all' } }] })),
      ],
      [
        "for a SealedSecret's key",
        using(
          'HOST:=wrong',
          from('Secret'),
          object('bitnami.com/v1alpha1', 'SealedSecret', VARS, { spec: { encryptedData: { HOST: 'AgA' } } }),
        ),
      ],
      ['without postBuild', using('HOST:=wrong', undefined)],
      [
        'in a child, which inherits nothing',
        apps(
          { postBuild: { substitute: wrong } },
          { 'apps/ks.yaml': ks('web'), 'web/a.yaml': siteAt('HOST') },
        ),
      ],
      ['where a label disables it', marked({ labels: disabled })],
      ['where an annotation disables it', marked({ annotations: disabled })],
    ])('%s', async ([, files]) => {
      expect(await deployed(files)).toMatchObject({ names: [], errors: [expect.stringContaining('{HOST')] });
    });
  });

  test('names the object that a value breaks, even beside the source of that value', async () => {
    const beside = [configMap(VARS, { HOST: '"quoted"' }), site('other')];
    expect(await deployed({ ...using('HOST', from('ConfigMap')), 'apps/more.yaml': beside })).toMatchObject({
      names: ['other in default'],
      errors: [expect.stringMatching(/^Ingress app \(apps\): .*variables filled in.*not valid YAML/)],
      incomplete: expect.any(String),
    });
  });

  describe('an object that is encrypted as a whole', () => {
    const whole = (fields) =>
      apps({}, { 'apps/a.yaml': [object(ENCRYPTED, ENCRYPTED, ENCRYPTED, fields), site('right')] });
    gives([['is passed by if it is a Secret', whole({ stringData: { host: ENCRYPTED } }), RIGHT]]);
    holdsBack([
      [
        'is reported if it has hosts',
        whole({ spec: { rules: [{ host: ENCRYPTED }] } }),
        'encrypted as a whole',
        RIGHT,
      ],
    ]);
  });

  test('says so when a host name itself is encrypted', async () => {
    const hidden = { ...site('a'), spec: { rules: [{ host: ENCRYPTED }] } };
    const { errors } = await deployed(apps({}, { 'apps/a.yaml': hidden }));
    expect(errors).toEqual([expect.stringContaining('It is encrypted')]);
  });

  describe('holds every deletion back for a variable', () => {
    const unset = variable('UNSET');
    const holding = (content) => apps({ postBuild: from('Secret') }, { 'apps/a.yaml': content });
    holdsBack([
      ['in a path', holding(ks('web', { path: `./${unset}` })), 'has a variable with no value'],
      ["in an object's name", holding(site('a', { name: unset })), `its name has the variable ${unset}`],
      ['in a namespace', holding(site('a', { namespace: unset })), 'its namespace has the variable'],
      [
        'in a class',
        holding({ ...site('a'), spec: { ...site('a').spec, ingressClassName: unset } }),
        'its class has the variable',
      ],
      ['in a Gateway', holding(httpRoute('a', 'a.example.com', [{ name: unset }])), 'its Gateway has'],
    ]);
  });
});
