// Takes the place of undici in the bundle. The Actions toolkit imports it, at four times the size of the whole
// action, but never gets to call it: every request goes through src/net/http.ts.

export class ProxyAgent {}

export function fetch() {
  throw new Error('undici is not in the bundle. Send the request through src/net/http.ts.');
}
