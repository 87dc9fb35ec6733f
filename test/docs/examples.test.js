import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { SettingsReader } from '../../src/settings/reader.ts';
import { namesFor, TABLE } from '../support/table.js';
import { blocksIn, blockWith, PAGES, read } from './pages.js';
import { actionErrors, jobsOf, OUR_ACTION, on, workflowErrors } from './workflow.js';

const WORKFLOWS = [
  ...globSync(['examples/workflows/*.yml', '.github/workflows/*.yml']).map((path) => [path, read(path)]),
  ...PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(/^```yaml\n(name:.*?)^```/gms), ([, text]) => [page, text]),
  ),
];

const FOR_USERS = WORKFLOWS.filter(([path]) => !path.startsWith('.github'));

function expectValid(inputs) {
  expect(Object.keys(inputs).filter((name) => !namesFor('action').includes(name))).toEqual([]);
  const literal = Object.entries(inputs).flatMap(([name, value]) =>
    /\$\{\{/.test(value) ? [] : [[name, String(value)]],
  );
  expect(new SettingsReader(TABLE, Object.fromEntries(literal)).faults).toEqual([]);
}

test.for(WORKFLOWS)("GitHub's parser takes the workflow in %s", async ([, text]) => {
  expect(await workflowErrors(text)).toEqual([]);
});

test("GitHub's parser takes action.yml", () => {
  expect(actionErrors(read('action.yml'))).toEqual([]);
});

test('the parser finds a bad schedule, condition, key and default', async () => {
  const good = read('examples/workflows/terraform-outputs.yml');
  const faults = [
    good.replace('17 * * * *', '77 * * * *'),
    good.replace('    runs-on', '    if: secrets.TOKEN\n    runs-on'),
    good.replace('timeout-minutes', 'timeout'),
  ];
  for (const text of faults) expect(await workflowErrors(text)).not.toEqual([]);
  expect(actionErrors(read('action.yml').replace('github.token', 'secrets.TOKEN'))).not.toEqual([]);
});

test.for(FOR_USERS)('the workflow in %s gives only inputs and values that exist', ([, text]) => {
  const steps = Object.values(parse(text).jobs).flatMap((job) => job.steps ?? []);
  const ours = steps.filter(({ uses }) => uses === OUR_ACTION);
  expect(ours).not.toEqual([]);
  for (const step of ours) expectValid(step.with);
});

test.for(FOR_USERS)(
  'as it is copied, the workflow in %s only plans, and has the permissions that it needs',
  ([, text]) => {
    const events = Object.keys(parse(text).on);
    expect(events).toContainEqual(expect.stringMatching(/^(?:workflow_dispatch|pull_request)$/));
    const jobs = events.flatMap((event) => jobsOf(text, on(event))).filter(({ inputs }) => inputs);
    expect(jobs).not.toEqual([]);
    for (const { inputs, steps, permissions = {}, runsOn } of jobs) {
      expect(inputs['dry-run']).toBe('true');
      if (inputs['open-issue']) expect(permissions.issues).toBe('write');
      if (inputs['pr-comment']) expect(permissions['pull-requests']).toBe('write');
      if (steps.some(({ uses }) => uses?.startsWith('actions/checkout')))
        expect(permissions.contents).toMatch(/read|write/);
      // On GitHub's runners, that source would give the runner's address.
      if ([inputs.source, inputs['ipv6-source']].includes('http')) expect(runsOn).toBe('self-hosted');
    }
  },
);

/** The blocks that show only settings, as they stand under a workflow's `with:`. */
const FRAGMENTS = PAGES.flatMap((page) =>
  blocksIn(page, 'yaml')
    .filter((text) => /^[\w-]+/.exec(text)?.[0] in TABLE)
    .map((text) => [page, parse(text)]),
);

test.for(FRAGMENTS)('the settings in a block of %s exist, and take those values', ([, inputs]) =>
  expectValid(inputs),
);

test("the README's Compose file is deploy/compose.yaml", () => {
  expect(parse(blockWith('README.md', 'services:'))).toEqual(parse(read('deploy/compose.yaml')));
});
