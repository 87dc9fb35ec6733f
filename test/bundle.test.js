import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, inject, test } from 'vitest';
import { chunkContents } from './support/chunks.js';

const { scripts, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const built = (path) => readFileSync(join(inject('bundle'), path), 'utf8');
const chunksWith = (name) => Object.values(chunkContents()).filter((names) => names.includes(name));

// The project requires six packages: these four, ncc and vitest.
test.for(['@actions/core', '@actions/github', 'cloudflare', 'zod'])(
  'the required package %s is in the bundle',
  (name) => {
    expect(devDependencies).toHaveProperty([name]);
    expect(chunksWith(name)).not.toEqual([]);
  },
);

test('the required package @vercel/ncc builds the bundle', () => {
  expect(devDependencies).toHaveProperty(['@vercel/ncc']);
  // The name that ncc gives to its module loader is gone after minifying, but it still sets this property.
  expect(built('chunks/index.js')).toMatch(/\.ab=__dirname/);
});

test('the required package vitest runs the tests', () => {
  expect(devDependencies).toHaveProperty('vitest');
  expect([scripts.test, scripts['test:all']]).toEqual(Array(2).fill(expect.stringContaining('vitest run')));
});

test('both front ends share one set of chunks, and each large library is in one of them', () => {
  expect(readdirSync(join(inject('bundle'), 'cli'))).toEqual(['index.js']);
  const large = [
    '@azure/identity',
    'google-auth-library',
    'js-yaml',
    'cloudflare',
    '@aws-sdk/client-route-53',
    '@actions/github',
    'prom-client',
    'dns-packet',
  ];
  expect(large.filter((name) => chunksWith(name).length !== 1)).toEqual([]);
});

test('the bundle does not name the folder that it was built in', () => {
  const files = globSync('**', { cwd: inject('bundle') });
  expect(files.filter((file) => built(file).includes(`${process.cwd()}/node_modules`))).toEqual([]);
  expect(files.filter((file) => built(file).includes(`${process.cwd()}/src`))).toEqual([]);
});
