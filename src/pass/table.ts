import { ADDRESS_SETTINGS } from '../address/settings.ts';
import { DOCKER_SETTINGS } from '../desired/docker/settings.ts';
import { KUBERNETES_SETTINGS } from '../desired/kubernetes/settings.ts';
import { NAMES_SETTINGS } from '../desired/names/settings.ts';
import { RULE_SETTINGS } from '../desired/settings.ts';
import { RECORD_SETTINGS } from '../plan/settings.ts';
import { PROVIDER_CHOICE, PROVIDER_SETTINGS, SECRET_VARIABLES } from '../providers/settings.ts';
import { REGISTRY_SETTINGS } from '../registry/settings.ts';
import { MASK_SETTINGS } from '../report/settings.ts';
import { TELL_SETTINGS } from '../report/tell/settings.ts';
import type { RawSettings } from '../settings/reader.ts';
import { secretsIn } from '../settings/secrets.ts';
import { merge, type Table } from '../settings/setting.ts';
import { boolean, duration } from '../settings/value-types.ts';
import { SCOPE_SETTINGS } from '../zones/settings.ts';

/**
 * Every feature's settings, by section. With each front end's own few, this table gives `action.yml`, the
 * flags, the variables, `--help` and the reference.
 */
export const SECTIONS = {
  General: {
    ...PROVIDER_CHOICE,
    'dry-run': { type: boolean, fallback: 'false', about: 'Plan and report, but write nothing.' },
    ...RECORD_SETTINGS,
    'request-timeout': { type: duration('4m'), fallback: '20s', about: 'How long one request may take.' },
    'run-timeout': {
      type: duration('4m'),
      fallback: '4m',
      about: 'How long reading and writing may take in all.',
    },
  },
  Address: ADDRESS_SETTINGS,
  Names: NAMES_SETTINGS,
  Scope: { ...SCOPE_SETTINGS, ...RULE_SETTINGS },
  Ownership: REGISTRY_SETTINGS,
  Docker: DOCKER_SETTINGS,
  Kubernetes: KUBERNETES_SETTINGS,
  Providers: PROVIDER_SETTINGS,
  Reporting: { ...TELL_SETTINGS, ...MASK_SETTINGS },
} satisfies Record<string, Table>;

export const PASS_TABLE = merge(Object.values(SECTIONS));

/** Every secret text of a run, whether or not its settings are valid. */
export function secretsOf(table: Table, raw: RawSettings): string[] {
  return secretsIn(
    table,
    raw,
    SECRET_VARIABLES.map((name) => process.env[name]),
  );
}
