import { compareText } from '../base/collections.ts';
import type { SetId } from '../dns/record.ts';
import type { Claim, ClaimText, Terms } from './claim.ts';
import { decrypt, encrypt, looksEncrypted } from './encryption.ts';
import { claimName, claimNameReader, type Naming, PLAIN_NAMING } from './external-dns-names.ts';
import { FIELDS, fromFields, MARK, THIRD_MARK, toFields } from './facts.ts';

const HERITAGE = 'heritage=external-dns';
const LABEL_PREFIX = 'external-dns/';
const OWNER_MARK = `[${MARK}]`;

function parseLabels(text: string): Map<string, string> | undefined {
  if (!text.includes(HERITAGE)) return undefined;
  const fields = text.split(',');
  if (!fields.includes(HERITAGE)) return undefined;
  const labels = new Map<string, string>();
  for (const field of fields) {
    const equals = field.indexOf('=');
    if (field.startsWith(LABEL_PREFIX) && equals > 0) {
      labels.set(field.slice(LABEL_PREFIX.length, equals), field.slice(equals + 1));
    }
  }
  return labels;
}

export class ExternalDnsFormat {
  private readonly readName;
  private readonly readPlainName;

  constructor(
    private readonly naming: Naming,
    private readonly key?: Buffer,
  ) {
    this.readName = claimNameReader(naming);
    this.readPlainName = claimNameReader({ ...PLAIN_NAMING, wildcard: naming.wildcard });
  }

  isSealed(text: string): boolean {
    return looksEncrypted(text) && !(this.key && decrypt(text, this.key));
  }

  read(at: string, text: string, identifier?: string): Claim | undefined {
    const sealed = looksEncrypted(text);
    const labels = parseLabels((sealed && this.key && decrypt(text, this.key)) || text);
    if (!labels && !sealed) return undefined;

    const configured = this.readName(at);
    const subject = configured ?? this.readPlainName(at);
    // Ciphertext where a typed claim belongs is somebody's claim, though we cannot say whose.
    if (!subject || (!labels && !subject.type)) return undefined;
    const written = labels ? (labels.get('owner') ?? '') : '(encrypted with another key)';
    const marked = written.endsWith(OWNER_MARK);
    const { name, type } = subject;
    const owner = marked ? written.slice(0, -OWNER_MARK.length) : written;
    const { id, ...terms } = fromFields(
      { type, identifier },
      owner,
      marked,
      Object.fromEntries(labels ?? []),
    );
    return {
      owner: { format: 'external-dns', id },
      name,
      type,
      labels,
      elsewhere: !configured,
      sealed: !labels,
      at,
      identifier,
      texts: [text],
      ...terms,
    };
  }

  write(owner: string, set: SetId, terms: Terms, previous?: Claim): ClaimText {
    const mark = ['', OWNER_MARK, THIRD_MARK + OWNER_MARK][terms.version - 1];
    const labels = new Map(previous?.labels).set('owner', owner + mark);
    const ours = toFields(set, terms);
    for (const key of FIELDS) {
      if (ours[key]) labels.set(key, ours[key]);
      else labels.delete(key);
    }
    const fields = [...labels]
      .sort(([a], [b]) => compareText(a, b))
      .map(([key, value]) => `${LABEL_PREFIX}${key}=${value}`);
    const text = [HERITAGE, ...fields].join(',');
    const at = claimName(this.naming, set.name, set.type);
    return { at, identifier: set.identifier, texts: [this.key ? encrypt(text, this.key, at) : text] };
  }
}
