import { foldName } from '../../dns/name.ts';
import { redactor } from '../../report/redact.ts';
import type { Result } from '../../report/result.ts';
import { MASK_SETTINGS, masksAddresses } from '../../report/settings.ts';
import { clean } from '../../settings/reader.ts';
import { splitBlock } from '../../settings/value-types.ts';
import type { InputReader } from './settings.ts';

/** Words that the issue and the comment share. */

export function runLink(): string {
  const { env } = process;
  const server = env.GITHUB_SERVER_URL || 'https://github.com';
  return `[this run](${server}/${env.GITHUB_REPOSITORY}/actions/runs/${env.GITHUB_RUN_ID})`;
}

/** The provider, the owner and the domains. */
export function describeScope({ values }: InputReader): string {
  const owner = values.registry === 'nat-helper' ? values['registry-tenant'] : values['txt-owner-id'];
  return [values.provider, owner !== 'default' && owner, ...(values['domain-filter'] ?? [])]
    .filter(Boolean)
    .join(', ');
}

/**
 * A source's name gives the address away, so people keep it in a secret. The runner hides that in the log and
 * the summary, but never sees what we post.
 */
export function withoutSourceNames(result: Result, reader: InputReader): Result {
  if (!masksAddresses(reader.of(MASK_SETTINGS))) return result;
  const names = ['ipv4-hostname', 'ipv6-hostname']
    .flatMap((setting) => splitBlock(clean(reader.raw[setting])))
    .flatMap((name) => [name, foldName(name)])
    .filter((name) => /\w\.\w/.test(name));
  const hide = redactor(names, false);
  return {
    ...result,
    errors: result.errors.map(hide),
    warnings: result.warnings.map(hide),
    notes: result.notes?.map(hide),
  };
}
