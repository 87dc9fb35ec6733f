// The floor: a bare script that makes only the requests that a run cannot do without.
// It checks nothing and reports nothing. Usage: node floor.cjs <address>

const [address] = process.argv.slice(2);
const { CLOUDFLARE_BASE_URL: base, INPUT_TOKEN: token, FLOOR_CLIENT: client } = process.env;
const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };

const CLIENTS = {
  fetch: async (url, method, body) => (await fetch(url, { method, headers, body })).json(),
  http: (url, method, body) =>
    new Promise((resolve) => {
      const read = async (response) => resolve(JSON.parse(Buffer.concat(await response.toArray())));
      require('node:http').request(url, { method, headers }, read).end(body);
    }),
};
const call = (path, body) => CLIENTS[client](base + path, body ? 'POST' : 'GET', JSON.stringify(body));

async function list(path, size) {
  const items = [];
  for (let page = 1, pages = 1; page <= pages; page++) {
    const { result, result_info } = await call(`${path}?page=${page}&per_page=${size}`);
    items.push(...result);
    pages = result_info.total_pages;
  }
  return items;
}

async function syncZone({ id }) {
  const path = `/zones/${id}/dns_records`;
  const records = await list(path, 5000);
  const existing = new Map(records.filter(({ type }) => type === 'A').map((record) => [record.name, record]));
  const operations = { patches: [], posts: [] };
  for (const { name } of records.filter(({ type }) => type === 'AAAA')) {
    const record = existing.get(name);
    if (!record) {
      operations.posts.push(
        { name, type: 'TXT', content: '"clouddns_nat_default;rec: A"' },
        { name, type: 'A', content: address },
      );
    } else if (record.content !== address) operations.patches.push({ id: record.id, content: address });
  }
  for (const [kind, all] of Object.entries(operations)) {
    while (all.length > 0) await call(`${path}/batch`, { [kind]: all.splice(0, 200) });
  }
}

list('/zones', 50).then((zones) => Promise.all(zones.map(syncZone)));
