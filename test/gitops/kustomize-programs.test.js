import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Runtime } from '../../src/base/runtime.ts';
import { readGitops } from '../../src/gitops/index.ts';
import { scratch } from '../support/scratch.js';
import { checkout, site } from './argo-support.js';
import { apps } from './flux-support.js';

/** The errors of a run whose only program prints `stderr` and then runs `end`. `$PWD/$2` is the folder to build. */
async function errorsWith(program, stderr, end = 'exit 1') {
  const PATH = scratch({ [program]: `#!/bin/sh\n/bin/cat >&2 <<END\n${stderr}\nEND\n${end}\n` });
  chmodSync(join(PATH, program), 0o755);
  const paths = [join(checkout(apps({}, { 'apps/blog.yaml': site('blog') })), 'root.yaml')];
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('PATH', PATH);
  vi.stubEnv('TMPDIR', join(scratch({ 'with space/file': '' }), 'with space'));
  const runtime = new Runtime({ runSeconds: 150, requestSeconds: 150 });
  const { errors } = await readGitops({ paths, variables: new Map() }, runtime);
  return errors.map((error) => error.replace('Kustomization flux-system/apps (root.yaml): ', ''));
}

const NOTE = "# Warning: 'commonLabels' is deprecated.";
const LOG = 'E1223 19:56:39.977673   12563 run.go:72]';
const CAUSE = "accumulating resources from 'f0.yaml': '$PWD/$2/f0.yaml' is bad";

test.for([
  ['kubectl', 'kubectl', `${NOTE}\nerror: ${CAUSE}`],
  ['kustomize', 'kustomize', `${NOTE}\nError: ${CAUSE}`],
  ["the Google Cloud SDK's kubectl", 'kubectl', `${NOTE}\n${LOG} "command failed" err="${CAUSE}"`],
  ['the same, on several lines', 'kubectl', `${LOG} "command failed" err=<\n\t${CAUSE}\n >`],
  ['a program that logs', 'kubectl', `W1223 19:56:39.1 1 a.go:1] old\n${LOG} ${CAUSE}`],
  ['a program with no prefix', 'kustomize', CAUSE],
])("a failed build names the user's file, with %s", async ([, program, stderr]) =>
  expect(await errorsWith(program, stderr)).toEqual([
    "Kustomize cannot build apps: 'apps/blog.yaml' is bad.",
  ]),
);

test.for([
  ['says nothing', '', 'exit 3', 'Kustomize cannot build apps: kubectl ended with code 3.'],
  ['panics', 'panic: nil map\n\ngoroutine 1:', 'exit 2', 'Kustomize cannot build apps: panic: nil map.'],
  ['is killed', '', 'kill -9 $$', 'kubectl did not finish: it was ended by SIGKILL.'],
])('a program that %s gives no result', async ([, stderr, end, error]) =>
  expect(await errorsWith('kubectl', stderr, end)).toEqual([error]),
);
