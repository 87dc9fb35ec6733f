import { parseTtl } from '../../dns/duration.ts';
import { foldName } from '../../dns/name.ts';
import { bytesToText } from '../../dns/txt.ts';
import { typeName } from '../../dns/type-codes.ts';
import { MANAGED_TYPES } from '../../dns/value.ts';
import type { Stored } from '../contract/stored.ts';
import { LineError, type Statement, statements, type Token } from './lexer.ts';
import { isAbsolute, resolveName } from './names.ts';
import { readRdata } from './rdata.ts';

export interface FileRecord extends Stored {
  ttl: number;
  statement: Statement;
  /** The owner, spelled so that it is right at this place in the file. */
  owner: string;
  ttlToken?: Token;
  /** Where a TTL can be put in. */
  ttlPlace: number;
  /** With no TTL of its own and no `$TTL`, it has that of the record before. */
  inheritsTtl: boolean;
  rdata: readonly Token[];
}

export interface ZoneFile {
  apex: string;
  records: FileRecord[];
}

const CLASS = /^(?:IN|CH|CHAOS|HS|HESIOD|CLASS\d+)$/i;

/** Roughly what stays on the heap for each, with the second reading that checks an edit. */
const HEAP_BYTES = { statement: 1100, token: 160, char: 3 };

/** Reads a zone file, held as one byte a character, as BIND does. `spend` may stop one that takes too much memory. */
export function parseZone(text: string, givenOrigin?: string, spend?: (bytes: number) => void): ZoneFile {
  const reader = new Reader(givenOrigin);
  for (const statement of statements(text)) {
    const { tokens, start, end } = statement;
    spend?.(HEAP_BYTES.statement + HEAP_BYTES.token * tokens.length + HEAP_BYTES.char * (end - start));
    reader.read(statement);
  }
  const [soa, ...repeated] = reader.records.filter((record) => record.type === 'SOA');
  if (!soa) throw new LineError(1, 'there is no SOA record, so this is not a whole zone');
  // The output of `dig axfr` has the SOA twice.
  const stray = repeated.find((record) => record.name !== soa.name);
  if (stray) throw new LineError(stray.statement.line, 'a second SOA record: keep one zone in a file');
  if (givenOrigin !== undefined && soa.name !== givenOrigin) {
    throw new LineError(soa.statement.line, `the SOA is for ${soa.name}, but zone-origin is ${givenOrigin}`);
  }
  return { apex: soa.name, records: reader.records };
}

class Reader {
  readonly records: FileRecord[] = [];
  private defaultTtl?: number;
  private owner?: { name: string; written: string };

  constructor(private origin?: string) {}

  read(statement: Statement): void {
    if (statement.tokens[0]?.text.startsWith('$')) this.directive(statement);
    else this.record(statement);
  }

  private directive({ tokens, line }: Statement): void {
    const [word = '', argument, extra] = tokens.map((token) => token.text);
    const directive = word.toUpperCase();
    if (directive === '$INCLUDE' || directive === '$GENERATE') {
      throw new LineError(
        line,
        `${directive} hides records from us. Write them out, for example with named-compilezone`,
      );
    }
    // BIND writes $DATE into dumps; it says nothing about the records.
    if (directive === '$DATE') return;
    if (directive !== '$TTL' && directive !== '$ORIGIN')
      throw new LineError(line, `unknown directive ${shown(word)}`);
    if (argument === undefined || extra !== undefined)
      throw new LineError(line, `${directive} takes one value`);

    if (directive === '$TTL') this.defaultTtl = readTtl(argument, line);
    else {
      this.origin = resolveName(argument, this.origin ?? '', line);
      if (this.owner) this.owner = { name: this.owner.name, written: `${this.owner.name}.` };
    }
  }

  private record(statement: Statement): void {
    const { line, indented } = statement;
    const fields = statement.tokens.slice(indented ? 0 : 1);
    const { type, ttlToken, rdata } = splitFields(fields, statement);
    if (!indented) this.owner = this.readOwner(statement.tokens[0]?.text ?? '', type, line);
    if (!this.owner)
      throw new LineError(line, 'the line starts with a space, but no record before it has a name');
    if (type === 'RRSIG') {
      throw new LineError(line, 'the zone is signed, and an edit would break it. Give the unsigned file');
    }

    const value = readRdata(type, rdata, this.origin, line);
    const previous = this.records.at(-1);
    if (type === 'SOA' && !ttlToken && !previous) this.defaultTtl ??= readTtl(rdata[6]?.text ?? '', line);
    const ttl = ttlToken ? readTtl(ttlToken.text, line) : (this.defaultTtl ?? previous?.ttl);
    if (ttl === undefined) throw new LineError(line, 'the record has no TTL. Add $TTL above it');
    this.records.push({
      name: this.owner.name,
      type,
      value,
      ttl,
      statement,
      owner: this.owner.written,
      ttlToken,
      ttlPlace: fields[0]?.start ?? 0,
      inheritsTtl: !ttlToken && this.defaultTtl === undefined,
      rdata,
    });
  }

  private readOwner(written: string, type: string, line: number): { name: string; written: string } {
    // Cloudflare's export has no $ORIGIN, and may lack the final dot on the SOA's owner.
    const lacksDot =
      type === 'SOA' &&
      written.includes('.') &&
      !isAbsolute(written) &&
      (this.origin === undefined || foldName(written) === this.origin);
    const full = lacksDot ? `${written}.` : written;
    const name = resolveName(full, this.origin, line);
    if (type === 'SOA') this.origin ??= name;
    return { name, written: full };
  }
}

/** Finds the type behind the optional TTL and class, which come in either order. */
function splitFields(fields: readonly Token[], { line, indented }: Statement) {
  const at = fields.findIndex(({ text }) => !isTtlOrClass(text));
  const word = fields[at]?.text.toUpperCase();
  if (word === undefined) throw new LineError(line, 'the record has no type');
  const before = fields.slice(0, at);
  const ttls = before.filter(({ text }) => !CLASS.test(text));
  const classes = before.filter(({ text }) => CLASS.test(text));
  if (ttls.length > 1 || classes.length > 1)
    throw new LineError(line, 'the record has two TTLs or two classes');
  if (classes.some(({ text }) => !/^(?:IN|CLASS1)$/i.test(text)))
    throw new LineError(line, 'the class is not IN');

  const type = typeName(word);
  const rdata = fields.slice(at + 1);
  if (!/^[A-Z][A-Z\d-]*$/.test(type) || (!MANAGED_TYPES.includes(type) && looksLikeRecord(type, rdata))) {
    const hint = indented ? '. If it is a name, remove the space before it' : '';
    throw new LineError(line, `${shown(fields[at]?.text ?? '')} is not a record type${hint}`);
  }
  return { type, ttlToken: ttls[0], rdata };
}

/** The data of these has types, names or free text. A word there may well spell a type, as the server `ns` does. */
const WITH_WORDS = 'SOA RRSIG SIG CSYNC NSEC NSEC3 HTTPS SVCB NAPTR RP MINFO HINFO SPF PX'.split(' ');

/** An unknown type may be new. One that is followed by a whole record is a misplaced name. */
function looksLikeRecord(type: string, rdata: readonly Token[]): boolean {
  if (WITH_WORDS.includes(type)) return false;
  const at = rdata.findIndex(({ text }) => !isTtlOrClass(text));
  return at < rdata.length - 1 && MANAGED_TYPES.includes(rdata[at]?.text.toUpperCase() ?? '');
}

function isTtlOrClass(text: string): boolean {
  return /^\d/.test(text) || CLASS.test(text);
}

function readTtl(text: string, line: number): number {
  const ttl = text.length < 40 && /^[\dsmhdw]+$/i.test(text) ? parseTtl(text) : undefined;
  if (ttl === undefined) throw new LineError(line, `${shown(text)} is not a TTL`);
  return ttl;
}

function shown(bytes: string): string {
  return bytesToText(bytes).slice(0, 80);
}
