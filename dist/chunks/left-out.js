// Stands in the bundle for each module that scripts/bundle.js leaves out. Importing a name from it does no harm,
// but calling one fails with a message that says why.

// @actions/github makes one when a proxy is set. It is never used: every request goes through src/net/http.ts.
class ProxyAgent {}

const missing = (name) =>
  function notBundled() {
    throw new Error(`${String(name)} is not in the bundle. See LEFT_OUT in scripts/bundle.js.`);
  };

module.exports = new Proxy(
  { __esModule: true, ProxyAgent },
  {
    // With a `then`, an awaited import would take it for a promise.
    get: (known, name) => (name === 'then' ? undefined : (known[name] ?? missing(name))),
  },
);
