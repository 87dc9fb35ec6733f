import { Fault } from '../base/fault.ts';

const MAX_DEPTH = 200;
const SMALL_BODY = 256 * 1024;
const STRINGS_AND_FILLING = /(?:"[^"\\]*(?:\\.[^"\\]*)*"?|[^"[\]{}]+)+/gs;
const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

/** The object or list in a reply. Gives nothing for any other body, such as a proxy's error page. */
export function parseJson(body: Buffer): unknown {
  if (!beginsAsJson(body)) return undefined;
  refuseDeepJson(body);
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

/** It looks at the bytes, because `JSON.parse` takes a hundred times their size for a run of brackets. */
export function refuseDeepJson(whole: Buffer): void {
  const body = whole.length < SMALL_BODY ? bracketsOf(whole) : whole;
  let depth = 0;
  for (let at = 0; at < body.length; at++) {
    const byte = body[at];
    if (byte === QUOTE) {
      for (at++; at < body.length && body[at] !== QUOTE; at++) if (body[at] === BACKSLASH) at++;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if ((byte === OPEN_LIST || byte === OPEN_OBJECT) && ++depth > MAX_DEPTH) {
      throw new Fault(`The server's reply is nested deeper than the limit of ${MAX_DEPTH} levels.`);
    }
  }
}

/** A fresh process runs this several times as fast as a loop over the bytes, but it takes memory for each string. */
function bracketsOf(body: Buffer): Buffer {
  return Buffer.from(body.toString('latin1').replace(STRINGS_AND_FILLING, ''));
}

function beginsAsJson(body: Buffer): boolean {
  const first = body.find((byte) => byte > 0x20);
  return first === OPEN_LIST || first === OPEN_OBJECT;
}
