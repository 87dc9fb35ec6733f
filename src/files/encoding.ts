export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface Decoded {
  /** The content without its byte-order mark, and as UTF-8 if it was UTF-16. Other bytes are as they were. */
  bytes: Buffer;
  encoding: Encoding;
  bom: boolean;
}

const BOM = Buffer.from('\ufeff');

/** Takes a text file as editors and PowerShell save it. Gives nothing for one that is not text. */
export function decodeFile(raw: Buffer): Decoded | undefined {
  const encoding = detect(raw);
  let bytes = raw;
  if (encoding !== 'utf-8') {
    if (raw.length % 2 !== 0) return undefined;
    bytes = Buffer.from((encoding === 'utf-16be' ? Buffer.from(raw).swap16() : raw).toString('utf16le'));
  }
  if (bytes.includes(0)) return undefined;
  const bom = bytes.subarray(0, BOM.length).equals(BOM);
  return { bytes: bom ? bytes.subarray(BOM.length) : bytes, encoding, bom };
}

/** The reverse of `decodeFile`. */
export function encodeFile({ bytes, encoding, bom }: Decoded): Buffer {
  const marked = bom ? Buffer.concat([BOM, bytes]) : bytes;
  if (encoding === 'utf-8') return marked;
  const wide = Buffer.from(marked.toString(), 'utf16le');
  return encoding === 'utf-16be' ? wide.swap16() : wide;
}

// Without a mark, the zero byte of a first ASCII character gives UTF-16 away.
function detect([first, second]: Buffer): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
