import { SECTIONS } from '../pass/table.ts';
import type { Setting } from '../settings/setting.ts';
import { CLI_SETTINGS } from './settings.ts';
import { OLD_TOKEN_FLAG, SHORT_FLAGS } from './spellings.ts';

const INTRODUCTION = `Keeps DNS records pointed at a home behind NAT.

With a Cloudflare API token in NAT_DNS_SYNC_TOKEN:

  See what would change, and write nothing:
    nat-dns-sync --source http --names home.example.com --run-once --dry-run
  Make those changes:
    nat-dns-sync --source http --names home.example.com --run-once
  Keep the records right, with a pass every minute:
    nat-dns-sync --source http --names home.example.com

Every name that has an AAAA record gets an A record too, unless you add --aaaa-rule false.

The manual is README.md and the folder docs/, in the repository that this came from.
Start with docs/command-line.md.

Usage:
  nat-dns-sync [flags]

Each flag is also a variable: --record-ttl is NAT_DNS_SYNC_RECORD_TTL. A secret can come
from a file too, as in NAT_DNS_SYNC_TOKEN_FILE. The flags and the CLOUDDNS_NAT_ variables of
clouddns-nat-helper also work.`;

const CLOSING = `  --healthz
        Ask the running loop's /healthz and exit, as a container's health check.
  -h, --help
  -V, --version

Exit codes: 0 done, 1 something failed, 2 bad settings.`;

export function helpText(): string {
  const sections = Object.entries({ ...SECTIONS, 'Command line': CLI_SETTINGS }).map(([title, settings]) => {
    const lines = Object.entries<Setting>(settings).map(([name, setting]) => describe(name, setting));
    return `${title}:\n${lines.join('\n')}`;
  });
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n${CLOSING}`;
}

function describe(name: string, { type, about, fallback }: Setting): string {
  const short = SHORT_FLAGS[name];
  const flags = [short && `-${short}`, `--${name}`, name === 'token' && `--${OLD_TOKEN_FLAG}`].filter(
    Boolean,
  );
  const isSwitch = fallback === 'false';
  const text = isSwitch ? about : `${about} Give ${type.accepts}.${fallback ? ` Default: ${fallback}` : ''}`;
  const lines = text.match(/\S.{0,85}(?=\s|$)|\S+/g) ?? [];
  return [`  ${flags.join(', ')}${isSwitch ? '' : ' <value>'}`, ...lines].join('\n        ');
}
