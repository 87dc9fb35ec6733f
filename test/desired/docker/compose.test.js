import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../support/scratch.js';
import { project, repository } from './projects.js';

/** How the program is found and run. compose.slow.test.js has what the real one makes of files. */

const PRINTED = JSON.stringify({ name: 'home', services: { app: { labels: { caddy: 'app.example.com' } } } });
const FILES = { 'app/compose.yaml': project('app') };

/** A folder of programs, each of which gives its version, and else notes its variables and runs `script`. */
function programs(versions, script = `echo '${PRINTED}'`) {
  const text = (version) =>
    `#!/bin/sh\ncase "$*" in *version*) echo ${version}; exit;; esac\n{ echo "$*"; export -p; } >"$0.log"\n${script}`;
  const folder = scratch(
    Object.fromEntries(Object.entries(versions).map(([name, version]) => [name, text(version)])),
  );
  for (const name of Object.keys(versions)) chmodSync(join(folder, name), 0o755);
  return folder;
}

test('Compose gets substitute and none of our variables, and its copies are removed', async () => {
  const path = programs({ 'docker-compose': '2.38.2' });
  const { sync } = await repository(FILES, path);
  const temporary = scratch();
  vi.stubEnv('TMPDIR', temporary);
  vi.stubEnv('OUR_SECRET', 'hunter2');
  expect((await sync({ substitute: 'DOMAIN=example.com' })).names).toEqual(['app']);
  const log = readFileSync(join(path, 'docker-compose.log'), 'utf8');
  expect(log).toMatch(/DOMAIN=.?example.com/);
  expect(log).not.toMatch(/hunter2|CLOUDFLARE/);
  expect(readdirSync(temporary)).toEqual([]);
});

test("Docker's plugin is taken when docker-compose is version 1", async () => {
  const path = programs({ 'docker-compose': '1.29.2', docker: '2.38.2' });
  expect((await (await repository(FILES, path)).sync()).names).toEqual(['app']);
  expect(readFileSync(join(path, 'docker.log'), 'utf8')).toMatch(/^compose .* config /);
});

test.for([
  ['is missing', () => scratch(), /compose needs Docker Compose/],
  ['is killed', () => programs({ docker: '2.38.2' }, 'kill -KILL $$'), /ended by SIGKILL/],
  ['prints no project', () => programs({ docker: '2.38.2' }, 'echo services:'), /not a project in JSON/],
])('a Compose that %s fails the run, and deletes nothing', async ([, path, message]) => {
  const { sync } = await repository(FILES, programs({ docker: '2.38.2' }));
  await sync();
  vi.stubEnv('PATH', path());
  expect(await sync()).toMatchObject({ code: 1, errors: [expect.stringMatching(message)], names: ['app'] });
});

test.for([
  ['app/compose.yaml', /has no Compose file/],
  ['.', /check out the repository first/],
])('a checkout without %s fails the run, and deletes nothing', async ([path, message]) => {
  const { folder, sync } = await repository(FILES, programs({ docker: '2.38.2' }));
  await sync();
  rmSync(join(folder, path), { recursive: true });
  expect(await sync()).toMatchObject({ code: 1, errors: [expect.stringMatching(message)], names: ['app'] });
});
