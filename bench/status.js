import { call, freePort } from '../test/cli/client.js';
import { launchChromium, openStatus } from '../test/cli/status/chromium.js';
import { has } from '../test/support/tools.js';
import { Home } from './loop-home.js';
import { medians, printRow, printTargets } from './measure.js';

async function timed(work) {
  const start = performance.now();
  const outcome = await work();
  return { ms: performance.now() - start, ...outcome };
}

async function visit(port, path, words) {
  const { body } = await call(port, path);
  if (!body.includes(words)) throw new Error(`${path} does not say "${words}".`);
  return { kilobytes: Buffer.byteLength(body) / 1000 };
}

/** A visit after a pass arranges that pass's names, and later visits find them ready. */
async function measureServer(port, names, runs) {
  const verdict = `${names.toLocaleString('en')} names up to date`;
  const afterPass = async () => {
    await call(port);
    // The loop answers this once it has finished its own report of the pass.
    await call(port, '/healthz');
    return timed(() => visit(port, '/', verdict));
  };
  const again = () => timed(() => visit(port, '/', verdict));
  const search = () => timed(() => visit(port, '/?q=host77.example', '1 name of'));
  return medians(runs, [afterPass, again, search]);
}

async function measureBrowser(port, runs) {
  const browser = await launchChromium();
  try {
    const { page } = await openStatus(browser, port);
    return (await medians(runs, [() => timed(() => page.reload().then(() => {}))]))[0];
  } finally {
    await browser.close();
  }
}

export async function report({ quick }) {
  const [names, runs] = quick ? [1000, 1] : [10_000, 5];
  const ms = (run) => `${Math.round(run.ms)} ms`;
  printTargets(`The status page, with ${names.toLocaleString('en')} names`);
  const port = await freePort();
  const home = await new Home({ names }).start();
  try {
    await home.withLoop(
      { NAT_DNS_SYNC_INTERVAL: '1h', NAT_DNS_SYNC_LISTEN: `127.0.0.1:${port}` },
      async (loop) => {
        await loop.firstPass;
        const loaded = has('chromium')
          ? ms(await measureBrowser(port, runs))
          : 'not measured: it needs chromium';
        const [first, again, search] = await measureServer(port, names, runs);
        printRow(
          'The first visit after a pass',
          'under 250 ms',
          `${ms(first)}, ${Math.round(first.kilobytes)} kB`,
        );
        printRow('A later visit, and a search', 'under 50 ms', `${ms(again)}, ${ms(search)}`);
        printRow('Loading it in Chromium', 'under 500 ms', loaded);
      },
    );
  } finally {
    await home.stop();
  }
}
