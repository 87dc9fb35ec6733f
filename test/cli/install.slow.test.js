import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../support/scratch.js';
import { has } from '../support/tools.js';

/** With npm 12's defaults, which npm 11 knows as options: nothing is installed from git or from a URL unasked. */
const env = { ...process.env, npm_config_allow_git: 'none', npm_config_allow_remote: 'none' };
const exec = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const [, documentedFlags] = /^npm install (.*) github:/m.exec(readFileSync('docs/command-line.md', 'utf8'));

/** The package as a fresh clone has it: no node_modules. */
function checkout() {
  const folder = scratch();
  for (const path of ['package.json', 'package-lock.json', 'dist', 'scripts', 'examples']) {
    cpSync(path, join(folder, path), { recursive: true });
  }
  return folder;
}

const SOURCES = {
  'npm pack'(folder) {
    exec(folder, 'npm', 'pack', '--offline');
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL'(folder) {
    exec(folder, 'git', 'init');
    exec(folder, 'git', 'add', '.');
    exec(
      folder,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      'commit',
      '--no-gpg-sign',
      '-m',
      'test',
    );
    return `git+file://${folder}`;
  },
};

test.for(Object.keys(SOURCES))('works installed from %s, with no other package', (source, { skip }) => {
  skip(source === 'a git URL' && !has('git'));
  const home = scratch({ zone: readFileSync('examples/example.com.zone') });
  exec(
    home,
    'npm',
    'install',
    '--offline',
    '--no-audit',
    ...documentedFlags.split(' '),
    '--prefix',
    home,
    SOURCES[source](checkout()),
  );
  const flags = '-p zonefile --zone-file zone --ipv4-fixed-address 203.0.113.7 --run-once'.split(' ');
  expect(exec(home, join(home, 'bin/nat-dns-sync'), ...flags)).toMatch(/^Synced: 1 created/);
});

test("the README's first command works on a fresh clone, every time", () => {
  const clone = checkout();
  const outputs = [1, 2].map(() => exec(clone, 'npm', 'run', 'demo'));
  expect(outputs).toEqual(
    Array(2).fill(expect.stringContaining('Synced: 1 created, 1 updated, 1 deleted, 1 skipped.')),
  );
});
