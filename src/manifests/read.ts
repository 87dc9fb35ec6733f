import { Fault } from '../base/fault.ts';
import { parsedSize, Room, type Spend } from '../base/room.ts';
import { decodeFile } from '../files/encoding.ts';
import { beginsAsJson, parseJsonDocuments } from './json.ts';
import { type KubeObject, objectsIn } from './object.ts';
import { parseYamlDocuments } from './yaml.ts';

/** The documents in a file of YAML or JSON, however it was saved. */
export function* parseDocuments(
  raw: Buffer,
  file: string,
  spend: Spend = new Room().open(file),
): Generator<{ value: unknown; place: string }> {
  const decoded = decodeFile(raw);
  if (!decoded) throw new Fault(`${file} is not a text file.`);
  // The text itself must fit, before its marks can be counted.
  spend(decoded.bytes.length);
  const text = tidy(decoded.bytes);
  spend(-decoded.bytes.length);
  if (!/\S/.test(text))
    throw new Fault(
      `${file}:1: it is empty. Did the command that writes it fail? If it is meant to be, remove it or put a comment in it.`,
    );

  if (beginsAsJson(text)) {
    const size = parsedSize(text, 'json');
    spend(size);
    const json = parseJsonDocuments(text, file);
    if (json) return yield { value: json, place: file };
    spend(-size);
  }
  for (const { value, line } of parseYamlDocuments(text, file, { spend }))
    yield { value, place: `${file}:${line}` };
}

export function parseManifest(raw: Buffer, file: string): KubeObject[] {
  return Array.from(parseDocuments(raw, file), ({ value, place }) => objectsIn(value, place)).flat();
}

const [LF, CR] = [10, 13];
const BOM = Buffer.from('\ufeff');

/**
 * Makes every line end in a line feed, and drops the byte-order marks that `cat` leaves in the middle of joined
 * files. It works on bytes, because replacing in a string of millions of lines takes many times its size.
 */
function tidy(bytes: Buffer): string {
  if (!bytes.includes(CR) && !bytes.includes(BOM)) return bytes.toString();
  const clean = Buffer.allocUnsafe(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    const startsLine = length === 0 || clean[length - 1] === LF;
    if (startsLine && byte === BOM[0] && BOM.equals(bytes.subarray(at, at + BOM.length)))
      at += BOM.length - 1;
    else if (byte !== CR) clean[length++] = byte;
    else if (bytes[at + 1] !== LF) clean[length++] = LF;
  }
  return clean.toString('utf8', 0, length);
}
