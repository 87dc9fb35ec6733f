import { cpSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { startLoop } from '../../cli/running.js';
import { HttpStandIn } from '../../stand-ins/http-server.js';
import { a, HOME, OLD } from '../../support/records.js';
import { scratch, started } from '../../support/scratch.js';
import { has, runTool, TOOL_ENV } from '../../support/tools.js';
import { namesAt, router } from './home.js';
import { file, project, repository, serving } from './projects.js';

// biome-ignore-start lint/suspicious/noTemplateCurlyInString: these are Compose's variables.
const one = (service, more) => ({ 'compose.yaml': file({ app: service }), ...more });
const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');

const READ = {
  'each default file name, at any depth, but not in hidden folders': [
    {
      'compose.yaml': project('a'),
      'docker-compose.yml': project('passed-over'),
      'b/compose.yml': project('b'),
      'b/c/docker-compose.yaml': project('c'),
      '.devcontainer/compose.yaml': project('hidden'),
      'b/other.yaml': project('other'),
    },
    ['a', 'b', 'c'],
  ],
  'an override, with !reset and !override': [
    {
      'compose.yaml': file({
        a: { labels: router('a') },
        b: { labels: router('b') },
        c: { labels: router('c') },
      }),
      'compose.override.yaml':
        'services:\n  a:\n    labels: !reset []\n  b:\n    labels: !override\n      caddy: d.example.com\n',
    },
    ['c', 'd'],
  ],
  '.env, defaults and the name of the project': [
    {
      'shop/compose.yaml': file({
        a: serving('a.$DOMAIN'),
        b: serving('${UNSET:-b}.${UNSET-${DOMAIN}}'),
        c: serving('${COMPOSE_PROJECT_NAME}.${DOMAIN:?}'),
        d: serving('${UNSET:+dev.}d.${DOMAIN}'),
      }),
      'shop/.env': 'TLD=com\nDOMAIN="example.${TLD}" # ours\n',
    },
    ['a', 'b', 'd', 'shop'],
  ],
  "an include with its own .env, where the includer's values win": [
    {
      'compose.yaml': 'include: [$APPS/compose.yaml]',
      '.env': 'APPS=apps\nDOMAIN=example.com',
      'apps/compose.yaml': file({ app: serving('${SUB}.${DOMAIN}') }),
      'apps/.env': 'SUB=app\nDOMAIN=localhost',
    },
    ['app'],
  ],
  'extends and anchors': [
    {
      'compose.yaml':
        'x-base: &base {extends: {file: lib/base.yaml, service: base}}\nservices:\n  app:\n    <<: *base\n    labels: {caddy: b.example.com}\n',
      'lib/base.yaml': file({ base: serving('a.example.com', { env_file: 'base.env' }) }),
      'lib/base.env': 'VIRTUAL_HOST=c.example.com',
    },
    ['a', 'b', 'c'],
  ],
  'COMPOSE_FILE in .env': [
    {
      'compose.yaml': project('a'),
      'more/b.yaml': project('b'),
      '.env': 'COMPOSE_FILE=compose.yaml:more/b.yaml',
    },
    ['a', 'b'],
  ],
  'a profile, a label_file and the labels of a swarm': [
    one(
      { profiles: ['extra'], label_file: 'labels', deploy: { labels: router('b') } },
      { labels: 'caddy=a.example.com' },
    ),
    ['a', 'b'],
  ],
  'missing env files, and unset variables that bear on no name': [
    one({
      image: '${IMAGE:?}',
      labels: ['traefik.http.routers.${ID}.rule=Host(`app.example.com`) && Path(`${AT}`)', 'note=${NOTE:?}'],
      env_file: ['secrets.env', '${HOME}/more.env'],
      environment: { PASSWORD: '${PASSWORD:?set it}', TOKEN: null },
      ports: ['${PORT}:80'],
      volumes: ['${DATA}:/data', { type: 'bind', source: '${DATA}', target: '/more' }],
      mem_limit: '${MEMORY}',
      networks: { proxy: { ipv4_address: '${ADDRESS}' } },
    }),
    ['app'],
  ],
  'secrets and configs whose only key has an unset variable': [
    {
      'compose.yaml': project('app').concat(
        'secrets: {a: {file: $A}, b: {external: $B}, c: {driver: $C}}\nconfigs: {d: {external: $D}}\n',
      ),
    },
    ['app'],
  ],
  'a build with an SSH key': [
    one(serving('app.example.com', { build: { context: '.', ssh: ['default', 'deploy=./key'] } })),
    ['app'],
  ],
  'NETWORK_ACCESS in an env file': [
    one(
      { environment: ['VIRTUAL_HOST=app.example.com'], env_file: 'lan.env' },
      { 'lan.env': 'NETWORK_ACCESS=internal' },
    ),
    [],
  ],
  'files as Windows saves them': [
    {
      'compose.yaml': utf16(file({ app: serving('app.${DOMAIN}', { env_file: 'app.env' }) })),
      '.env': utf16('DOMAIN=example.com\n'),
      'app.env': '\ufeffVIRTUAL_HOST=b.example.com\r\n',
    },
    ['app', 'b'],
  ],
};

const ANY_NAME = true;

/** Each replaces a project whose name is published: its files, its error, and whether it may stand for any name. */
const UNKNOWN = {
  'broken YAML': [{ 'compose.yaml': 'services: [' }, /app\/compose.yaml does not load/],
  'an empty file': [{ 'compose.yaml': '' }, /app\/compose.yaml does not load/],
  'a misspelt key': [one({ lables: router('app') }), /Compose says: .*lables/],
  'a missing include': [{ 'compose.yaml': 'include: [gone.yaml]' }, /no file app\/gone.yaml/],
  'an include of itself': [{ 'compose.yaml': 'include: [compose.yaml]' }, /includes itself/],
  'a missing label_file': [one({ label_file: 'gone' }), /label_file app\/gone cannot be read/],
  'an unset variable that leaves a good name': [one(serving('${STAGE}new.example.com')), /variable STAGE/],
  'an unset variable for a whole rule': [
    one({ labels: ['traefik.http.routers.web.rule=$RULE'] }),
    /variable RULE/,
    ANY_NAME,
  ],
  'an unset variable for a whole label': [one({ labels: ['$LABEL'] }), /variable LABEL/, ANY_NAME],
  'an unset variable in .env': [
    one(serving('$HOST'), { '.env': 'HOST=${STAGE}new.example.com' }),
    /variable STAGE/,
  ],
  'an encrypted variable': [
    one(serving('app.$DOMAIN'), { '.env': 'DOMAIN=ENC[AES256_GCM,data:x]' }),
    /variable DOMAIN/,
  ],
  'a variable that is only named': [
    one({ environment: ['VIRTUAL_HOST'] }),
    /variable VIRTUAL_HOST/,
    ANY_NAME,
  ],
  'an unset switch': [one({ labels: { ...router('new'), 'traefik.enable': '$ON' } }), /variable ON/],
};

describe.skipIf(!has('compose'))('with the real Compose', () => {
  const write = (folder, files) => cpSync(scratch(files), folder, { recursive: true });

  test.for(Object.entries(READ))('reads %s', async ([, [files, names]]) => {
    const { sync } = await repository(files);
    expect(await sync()).toMatchObject({ code: 0, errors: [], warnings: [], names });
  });

  test('substitute beats .env, and our own environment gives nothing', async () => {
    const { sync } = await repository(one(serving('${SUB}.${DOMAIN}'), { '.env': 'DOMAIN=localhost' }));
    vi.stubEnv('SUB', 'ours');
    expect(await sync({ substitute: 'DOMAIN=example.com' })).toMatchObject({ code: 1, names: [] });
    expect(await sync({ substitute: 'DOMAIN=example.com\nSUB=app' })).toMatchObject({
      code: 0,
      names: ['app'],
    });
  });

  test('an empty variable in the host of several services is said once', async () => {
    const service = (name) => ({ labels: { [`traefik.http.routers.${name}.rule`]: 'Host(`nas.$DOMAIN`)' } });
    const { sync } = await repository({
      'home/compose.yaml': file({ a: service('a'), b: service('b') }),
      'home/.env': 'DOMAIN=',
    });
    const errors = [
      expect.stringMatching(/^compose\/home\/a: .*may be empty\. The same goes for compose\/home\/b/),
    ];
    expect(await sync()).toMatchObject({ code: 1, errors, names: [] });
  });

  test.skipIf(!has('dockerd'))("works as a plugin of docker, as on GitHub's runners", async () => {
    const [path, config] = [scratch(), scratch()];
    const find = (name) => runTool('sh', ['-c', `command -v ${name}`]).trim();
    mkdirSync(join(config, 'cli-plugins'));
    symlinkSync(find('docker-compose'), join(config, 'cli-plugins/docker-compose'));
    symlinkSync(find('docker'), join(path, 'docker'));
    const { sync } = await repository(one(serving('$SUB.$DOMAIN'), { '.env': 'SUB=app' }), path);
    vi.stubEnv('DOCKER_CONFIG', config);
    expect(await sync({ substitute: 'DOMAIN=example.com' })).toMatchObject({ errors: [], names: ['app'] });
  });

  test('takes files, globs, and paths to leave out', async () => {
    const { folder, sync } = await repository({
      'stacks/a.yml': project('a'),
      'b/prod.yaml': project('b'),
      'apps/c/compose.yaml': project('c'),
      'apps/old/compose.yaml': project('old'),
    });
    const compose = `${folder}/stacks/*.yml\n${folder}/b/prod.yaml\n${folder}/apps\n!${folder}/apps/old`;
    expect(await sync({ compose })).toMatchObject({ code: 0, names: ['a', 'b', 'c'] });
  });

  describe('deleting', () => {
    async function published(more) {
      const made = await repository({
        'app/compose.yaml': project('app'),
        'blog/compose.yaml': project('blog'),
        ...more,
      });
      await made.sync({ 'ipv4-fixed-address': OLD });
      return made;
    }

    test.for(Object.entries(UNKNOWN))(
      '%s fails the run, and keeps the name',
      async ([, [files, message, mayBeAny]]) => {
        const { folder, sync, cloudflare } = await published();
        write(join(folder, 'app'), files);
        write(folder, { 'blog/compose.yaml': project('wiki') });
        expect(await sync()).toMatchObject({
          code: 1,
          errors: [expect.stringMatching(message)],
          names: mayBeAny ? ['app', 'blog', 'wiki'] : ['app', 'wiki'],
        });
        expect(cloudflare.lines()).toContain(a('app.example.com', HOME));
      },
    );

    test('a project that is moved keeps its names, and one that is removed loses them', async () => {
      const { folder, sync } = await published();
      renameSync(join(folder, 'app'), join(folder, 'moved'));
      expect((await sync()).plan.counts).toMatchObject({ created: 0, deleted: 0 });
      rmSync(join(folder, 'moved'), { recursive: true });
      expect(await sync()).toMatchObject({ code: 0, names: ['blog'] });
    });

    test('a name that has moved into a project that does not load is kept', async () => {
      const { folder, sync } = await published();
      rmSync(join(folder, 'app'), { recursive: true });
      write(folder, { 'new/compose.yaml': `${project('app')}\n[` });
      expect(await sync()).toMatchObject({ code: 1, names: ['app', 'blog'] });
    });

    test('a run on a part of the repository, or on another, keeps the rest', async () => {
      const { folder, sync } = await published();
      expect((await sync({ compose: join(folder, 'app') })).names).toEqual(['app', 'blog']);
      const other = scratch({ '.git/config': '', 'app/compose.yaml': project('wiki') });
      expect((await sync({ compose: other })).names).toEqual(['app', 'blog', 'wiki']);
    });

    test('a submodule that is not checked out keeps its names', async () => {
      const { folder, sync } = await published({ '.gitmodules': '[submodule "app"]\n\tpath = app\n' });
      rmSync(join(folder, 'app/compose.yaml'));
      expect((await sync()).names).toEqual(['app', 'blog']);
    });

    test('a name from an env file is kept where that file is missing', async () => {
      const { folder, sync } = await published({
        'app/compose.yaml': file({ app: { env_file: 'app.env' } }),
        'app/app.env': 'VIRTUAL_HOST=app.example.com',
      });
      rmSync(join(folder, 'app/app.env'));
      expect(await sync()).toMatchObject({ code: 0, names: ['app', 'blog'] });
    });
  });

  describe('entry points', () => {
    test.for([
      ['websecure', []],
      ['lan', ['admin']],
    ])('beside a broken project on %s, routers on lan give %j', async ([entryPoints, names]) => {
      const { sync } = await repository({
        'admin/compose.yaml': file({ admin: { labels: router('admin', 'lan') } }),
        'app/compose.yaml': file({ app: { labels: router('app', entryPoints), imgae: 'x' } }),
      });
      expect(await sync()).toMatchObject({ code: 1, names });
    });

    test.for(['', 'websecure'])('unset ones publish nothing, with traefik-entrypoints %j', async (chosen) => {
      const { sync } = await repository(one({ labels: router('app', '$ENTRY') }));
      const errors = [expect.stringContaining('variable ENTRY')];
      expect(await sync({ 'traefik-entrypoints': chosen })).toMatchObject({ errors, names: [] });
    });

    test('an unset variable in an internal router does not matter', async () => {
      const labels = { ...router('app', 'websecure'), ...router('admin', 'lan') };
      labels['traefik.http.routers.admin.rule'] = 'Host(`admin.$LOCAL`)';
      const { sync } = await repository(one({ labels }));
      expect(await sync({ 'traefik-entrypoints': 'websecure' })).toMatchObject({ code: 0, names: ['app'] });
    });
  });

  describe('a pull request', () => {
    const outside = () =>
      scratch({
        'compose.yaml': project('outside'),
        env: 'SUB=outside\nVIRTUAL_HOST=outside.example.com',
        labels: 'caddy=outside.example.com',
      });

    test.for([
      ['include', (at) => ({ 'compose.yaml': `include: [${at}/compose.yaml]` })],
      [
        'include, by a variable',
        (at) => ({ 'compose.yaml': 'include: [$AT/compose.yaml]', '.env': `AT=${at}` }),
      ],
      ['include, by a link', () => ({ 'compose.yaml': 'include: [link/compose.yaml]' })],
      [
        'extends',
        (at) => one({ extends: { file: `../../../../../..${at}/compose.yaml`, service: 'outside' } }),
      ],
      ['env_file', (at) => one({ env_file: [`${at}/env`, 'link/env'] })],
      ['label_file', (at) => one({ label_file: `${at}/labels` })],
      ['COMPOSE_FILE', (at) => one({}, { '.env': `COMPOSE_FILE=${at}/compose.yaml` })],
      [
        'COMPOSE_ENV_FILES',
        (at) => one(serving('$SUB.example.com'), { '.env': `COMPOSE_ENV_FILES=${at}/env` }),
      ],
      [
        "an include's env_file",
        (at) => ({
          'compose.yaml': `include: [{path: a.yaml, env_file: ${at}/env}]`,
          'a.yaml': file({ a: serving('$SUB.example.com') }),
        }),
      ],
    ])('cannot read outside the checkout with %s', async ([how, files]) => {
      const at = outside();
      const { folder, sync } = await repository(files(at));
      symlinkSync(at, join(folder, 'link'));
      expect(await sync()).toMatchObject({ code: how === 'env_file' ? 0 : 1, names: [] });
    });

    test('cannot use the network or run a program', async () => {
      const server = await started(new HttpStandIn({ handle: () => ({ status: 404 }) }));
      const { folder, sync } = await repository({
        'git/compose.yaml': `include: ["${server.url}/apps.git"]`,
        'oci/compose.yaml': `include: ["oci://127.0.0.1:${server.port}/apps"]`,
        'run/compose.yaml': project('app', { provider: { type: './program' } }),
        'run/.env': `OTEL_EXPORTER_OTLP_ENDPOINT=${server.url}\nDOCKER_HOST=tcp://127.0.0.1:${server.port}`,
      });
      mkdirSync(join(folder, 'ran'));
      writeFileSync(join(folder, 'run/program'), `#!/bin/sh\n: >${folder}/ran/yes`, { mode: 0o755 });
      const refusal = expect.stringContaining('takes a file from the network');
      expect(await sync()).toMatchObject({ errors: [refusal, refusal], names: ['app'] });
      expect(server.requests).toEqual([]);
      expect(() => rmSync(join(folder, 'ran/yes'))).toThrow('ENOENT');
    });

    test.for([
      ['an open quote in .env', one({}, { '.env': 'PASSWORD="hunter2' })],
      ['a stray line in .env', one({}, { '.env': 'hunter2 !' })],
      ['a stray line in an env file', one({ env_file: 'app.env' }, { 'app.env': 'hunter2 x\n' })],
      ['a stray dollar', one({ environment: { PASSWORD: 'hunter2${' } })],
      ['a stray dollar in .env', one({}, { '.env': 'PASSWORD=hunter2${' })],
      [
        'broken YAML',
        { 'compose.yaml': 'services:\n  app:\n    environment:\n      PASSWORD: "hunter2" x\n' },
      ],
    ])('is not shown a password over %s', async ([, files]) => {
      const run = await (await repository(files)).sync();
      expect(run.errors).toEqual([expect.stringContaining('does not load')]);
      expect(JSON.stringify(run)).not.toContain('hunter2');
    });
  });

  test('the loop runs Compose again only for a project that has changed', async () => {
    const { folder, cloudflare } = await repository({
      'app/compose.yaml': file({ app: serving('$SUB.example.com') }),
      'app/.env': 'SUB=app',
      'blog/compose.yaml': project('blog'),
    });
    const loop = await startLoop(cloudflare, ['--compose', folder, '--loglevel', 'debug'], TOOL_ENV);
    await loop.call();
    write(folder, { 'app/.env': 'SUB=shop' });
    await loop.call();
    const { stdout, stderr } = await loop.stop();
    const runs = (stdout + stderr).match(/(?<=Running compose config for )\w+/g);
    expect([runs.sort(), namesAt(cloudflare)]).toEqual([
      ['app', 'app', 'blog'],
      ['blog', 'shop'],
    ]);
  });
});
// biome-ignore-end lint/suspicious/noTemplateCurlyInString: see above.
