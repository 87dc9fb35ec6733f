import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../../support/scratch.js';
import { has, TOOL_ENV } from '../../support/tools.js';
import { containers } from './containers.js';

const BROKEN = 'services: [';
const project = (services) => JSON.stringify({ services: { database: { image: 'postgres' }, ...services } });

/** The folders that `compose` is given under each fault. */
const PATHS = {
  ok: ['web'],
  broken: ['web'],
  'no-folder': ['missing'],
  'other-broken': ['web', 'broken'],
  'other-project': ['other'],
};

/** A repository of Compose projects, read by the real Compose. The project `web` has the services. */
export const compose = {
  ...containers('compose/web/'),
  skip: !has('compose'),
  // Each run starts Compose twice, which takes ten times as long as all the rest. It has a test of its own.
  share: 0.005,
  faults: {
    broken: 'nothing',
    'no-folder': 'nothing',
    'other-broken': 'its own part',
    'other-project': 'another place',
  },
  start() {
    process.env.PATH = TOOL_ENV.PATH;
    const folder = scratch({
      '.git/config': '[remote "origin"]\n\turl = https://git.example.com/me/stacks.git\n',
      'web/compose.yaml': '',
      'broken/compose.yaml': BROKEN,
      'other/compose.yaml': project({}),
    });
    return (declarers, fault) => {
      const services = declarers.map(({ id, labels, env }) => [
        id,
        { image: 'app', labels, environment: env },
      ]);
      const text = fault === 'broken' ? BROKEN : project(Object.fromEntries(services));
      writeFileSync(join(folder, 'web/compose.yaml'), text);
      return { compose: PATHS[fault].map((path) => join(folder, path)).join('\n') };
    };
  },
};
