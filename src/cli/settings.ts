import { PASS_TABLE } from '../pass/table.ts';
import type { Table, Values } from '../settings/setting.ts';
import { boolean, choice, duration, matching, parseHostPort, valueType } from '../settings/value-types.ts';

const pause = duration('24d');
const pauseOrNone = valueType(pause.accepts, (text) => (/^0+s?$/i.test(text) ? 0 : pause.parse(text)));

const listenAddress = valueType('host:port, or :port for every address', (text) => {
  const everywhere = /^:\d+$/.test(text);
  const { host, port } = parseHostPort(everywhere ? `0.0.0.0${text}` : text) ?? {};
  return port ? { host: everywhere ? undefined : host, port } : undefined;
});

export const CLI_SETTINGS = {
  'run-once': { type: boolean, fallback: 'false', about: 'Make one pass and exit.' },
  interval: {
    type: pauseOrNone,
    fallback: '60',
    about: 'The time from one pass to the next. 0 is as often as is safe.',
  },
  'delete-after': {
    type: pauseOrNone,
    fallback: '2m',
    about: 'In the loop, how long a name from cluster or docker must be gone before it is deleted.',
  },
  listen: {
    type: listenAddress,
    about: 'Where the loop serves the status page, /nic/update, /healthz and /metrics.',
  },
  'listen-password': {
    type: matching('a password on one line', /^.+$/),
    secret: true,
    about: "The password for the status page and the router's /nic/update. Without it, both are absent.",
  },
  json: { type: boolean, fallback: 'false', about: 'Print the plan JSON instead of text.' },
  'log-format': {
    type: choice(['text', 'json']),
    fallback: 'text',
    about: 'With json, each line of the log is an object, for a log collector.',
  },
  loglevel: {
    type: choice(['error', 'warn', 'info', 'debug', 'trace'], { warning: 'warn' }),
    fallback: 'info',
    about: 'How much to print.',
  },
} satisfies Table;

export const FLAGS = { ...PASS_TABLE, ...CLI_SETTINGS };

export type FlagValues = Values<typeof FLAGS>;
