import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { FLAGS } from '../../src/cli/settings.ts';
import { SettingsReader } from '../../src/settings/reader.ts';

// The chart's schema comes from the table of settings. "npm run reference" writes it again.

const closed = (properties, more) => ({ type: 'object', additionalProperties: false, properties, ...more });
const all = (schema, ...names) => Object.fromEntries(names.map((name) => [name, schema]));
const kind = (name) => ({ $ref: `#/definitions/${name}` });

/** Helm prints "value must be …", which is the only way for a schema to say why. */
const refused = (why) => ({ const: why });

const DEFINITIONS = {
  // YAML would make a tenant 1.10 into 1.1, so a fraction needs quotes.
  text: { type: ['string', 'integer', 'null'] },
  switch: { type: ['boolean', 'string', 'null'] },
  // An empty filter would mean "everything".
  list: { type: ['array', 'string', 'integer', 'null'], items: { type: ['string', 'integer'] }, minItems: 1 },
  'list-or-none': { type: ['array', 'string', 'null'], items: { type: 'string' } },
  secret: refused('given in existingSecret or secretFiles, because it is a secret'),
  'secret-key': closed(all({ type: 'string', minLength: 1 }, 'name', 'key'), { required: ['name', 'key'] }),
  labels: { type: 'object', additionalProperties: { type: 'string' } },
  objects: { type: 'array', items: { type: 'object' } },
};

const NOT_FOR_A_POD = {
  listen: refused('left out: the chart sets it from port'),
  'run-once': refused('left out: a pod that ends is started again'),
};

function kindOf(name, { type, secret }) {
  if (secret) return 'secret';
  if (type.bare) return 'switch';
  if (!type.list) return 'text';
  return new SettingsReader(FLAGS, { [name]: '[]' }).isBad(name) ? 'list' : 'list-or-none';
}

const SETTINGS = Object.entries(FLAGS);
const SECRETS = SETTINGS.flatMap(([name, { secret }]) => (secret ? [name] : []));

const SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  $comment: 'Generated from the table of settings by "npm run reference".',
  ...closed({
    settings: closed({
      ...Object.fromEntries(SETTINGS.map(([name, setting]) => [name, kind(kindOf(name, setting))])),
      ...NOT_FOR_A_POD,
    }),
    secretFiles: closed(all(kind('secret-key'), ...SECRETS)),
    image: closed({
      repository: { type: 'string', pattern: '^[^A-Z\\s]*$' },
      // As a number, 1.10 would be 1.1.
      tag: { type: ['string', 'integer'] },
      pullPolicy: { enum: ['Always', 'IfNotPresent', 'Never'] },
    }),
    port: { type: 'integer', minimum: 1024, maximum: 65_535 },
    service: closed({
      type: { enum: ['ClusterIP', 'NodePort', 'LoadBalancer'] },
      nodePort: { type: ['integer', 'null'], minimum: 1, maximum: 65_535 },
      annotations: kind('labels'),
    }),
    serviceMonitor: closed({
      enabled: { type: 'boolean' },
      labels: kind('labels'),
      interval: { type: 'string', pattern: '^([0-9]+(h|m|s|ms))+$' },
    }),
    rbac: closed({ create: { type: 'boolean' }, extraRules: kind('objects') }),
    ...all({ type: 'string' }, 'existingSecret', 'serviceAccountName', 'priorityClassName'),
    ...all({ type: 'string' }, 'nameOverride', 'fullnameOverride'),
    ...all({ type: 'object' }, 'resources', 'podSecurityContext', 'securityContext', 'affinity'),
    ...all(kind('labels'), 'podAnnotations', 'podLabels', 'nodeSelector'),
    ...all(kind('objects'), 'extraEnv', 'extraVolumes', 'extraVolumeMounts', 'extraContainers'),
    ...all(kind('objects'), 'imagePullSecrets', 'tolerations'),
    // A parent chart passes these on.
    global: { type: 'object' },
    enabled: { type: 'boolean' },
  }),
  definitions: DEFINITIONS,
};

test("the chart's values schema has every setting", async () => {
  const formatter = ['node_modules/@biomejs/biome/bin/biome', 'format', '--stdin-file-path=schema.json'];
  const text = execFileSync(process.execPath, formatter, { input: JSON.stringify(SCHEMA), encoding: 'utf8' });
  await expect(text).toMatchFileSnapshot('../../deploy/chart/values.schema.json');
});
