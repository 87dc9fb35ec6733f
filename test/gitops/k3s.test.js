import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { object } from '../support/manifests.js';
import { deployed, gives, holdsBack, hostValues } from './argo-support.js';
import { ENCRYPTED, secret } from './flux-support.js';

const k3s = (kind) => (spec) => object('helm.cattle.io/v1', kind, 'kube-system/wiki', { spec });
const [chart, config] = [k3s('HelmChart'), k3s('HelmChartConfig')];
const content = (name) => ({ valuesContent: stringify(hostValues(name)) });
const root = (...objects) => ({ 'root.yaml': objects });
const valuesSecrets = [{ name: 'values', keys: ['mine'] }];
const holding = (mine) => secret('kube-system/values', { stringData: { mine } });
const RIGHT = ['right in kube-system'];

describe("k3s's HelmChart", () => {
  gives([
    [
      'gives the names in its values',
      root(chart({ ...content('{{ .Release.Name }}'), targetNamespace: 'web' })),
      ['wiki in web'],
    ],
    [
      'yields to its Secrets',
      root(chart({ ...content('wrong'), valuesSecrets }), holding(content('right').valuesContent)),
      RIGHT,
    ],
    ['yields to its HelmChartConfig', root(chart(content('wrong')), config(content('right'))), RIGHT],
    [
      'wins with set',
      root(chart({ set: { 'ingress.hosts[0]': 'right.example.com' } }), config(content('wrong'))),
      RIGHT,
    ],
    ['may be one that k3s brings itself', root(config(content('right'))), RIGHT],
  ]);
  holdsBack([
    ['needs values that parse', root(chart({ valuesContent: 'a: [' })), 'valuesContent of HelmChart'],
  ]);

  test('keeps its records while its values are encrypted', async () => {
    const { warnings, whyKept } = await deployed(root(chart({ valuesSecrets }), holding(ENCRYPTED)));
    expect([...warnings, whyKept('ingress/kube-system/wiki')]).toEqual(
      Array(2).fill(expect.stringContaining('the values in Secret kube-system/values')),
    );
  });
});
