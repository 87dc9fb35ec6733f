import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { failure } from '../../stand-ins/cloudflare.js';
import { HttpStandIn, isWrite } from '../../stand-ins/http-server.js';
import { dnsEndpoint, ingress, manifest } from '../../support/manifests.js';
import { a, aaaa, HOME, hosts, kept, OLD, sorted } from '../../support/records.js';
import { started } from '../../support/scratch.js';
import { cloudflareWith } from '../../support/sync.js';
import { has } from '../../support/tools.js';
import { APP, holdNextReading, makeStale, startLoop } from '../running.js';
import { launchChromium, openStatus, PHONE } from './chromium.js';

/** With SCREENSHOTS set to a folder, the pages are saved there. docs/status-page.png is `right-light-desktop.png`. */
const { SCREENSHOTS } = process.env;
const DESKTOP = { viewport: { width: 1000, height: 600 }, deviceScaleFactor: 1.5 };
const MARKUP = '<img src=x onerror=alert(1)></td><script>alert(2)</script>"&amp;';

let browser;
const open = (loop, options) => openStatus(browser, loop.port, options);
const verdictOf = (page) => page.getByRole('heading', { level: 1 }).innerText();
const passesOf = async (loop) =>
  Array.from((await loop.call('/metrics')).body.matchAll(/passes_total\S+ (\d+)/g)).reduce(
    (sum, [, n]) => sum + Number(n),
    0,
  );

/** A home with names from three sources, whose address has just changed. */
async function home(records = [], objects = []) {
  const api = await cloudflareWith(kept('cloud.example.com', OLD), records);
  const resources = manifest(ingress('media/jellyfin', 'films.example.com'), ...objects);
  const flags = ['--resources', resources, '--names', 'vpn.example.com,nas.example.com=::10'];
  const registry = [
    '--registry',
    'external-dns',
    '--txt-owner-id',
    'home',
    '--migrate-from',
    'nat-helper:default',
  ];
  const loop = await startLoop(api, [
    ...flags,
    ...registry,
    '--ipv6-fixed-prefix',
    '2001:db8:0:100::/56',
    '-i',
    '5m',
  ]);
  return { api, loop };
}

async function troubledHome() {
  const long = `${'a-very-long-label-'.repeat(3)}1.example.com`;
  const { api, loop } = await home(
    [aaaa('old.example.com'), a('old.example.com', '192.0.2.9'), hosts(8).map((name) => aaaa(name))],
    [dnsEndpoint('mail/keys', [long, 'TXT', `${MARKUP}${'k'.repeat(150)}`])],
  );
  api.zone.at('vpn.example.com', 'A')[0].content = OLD;
  api.disturb(isWrite, () => failure(400, 9000, MARKUP), Number.POSITIVE_INFINITY);
  await loop.call('/nic/update?myip=100.72.1.2');
  return { api, loop };
}

/** The lowest contrast between any text and what lies behind it, as WCAG defines it. It runs in the page. */
function lowestContrast() {
  const luminance = (colour) => {
    const linear = (part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    const [red, green, blue] = colour.match(/[\d.]+/g).map((part) => linear(part / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const behind = (element) => {
    const colour = getComputedStyle(element).backgroundColor;
    return colour.endsWith(', 0)') ? behind(element.parentElement) : colour;
  };
  const contrasts = [...document.body.querySelectorAll(':not(svg, svg *)')].map((element) => {
    const pair = [getComputedStyle(element).color, behind(element)].map(luminance);
    return Math.max(...pair) / Math.min(...pair);
  });
  return Math.min(...contrasts);
}

describe.skipIf(!has('chromium'))('in Chromium', () => {
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  test.for([
    ['right', home, 'Everything is right'],
    ['troubled', troubledHome, 'The last pass failed'],
  ])('a %s home is readable in light and dark, on a desktop and a phone', async ([name, make, verdict]) => {
    const { loop } = await make();
    const backgrounds = new Set();
    for (const colorScheme of ['light', 'dark']) {
      for (const [device, screen] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
        const { page, url, requests, complaints } = await open(loop, { colorScheme, ...screen });
        expect([await verdictOf(page), requests, complaints]).toEqual([verdict, [url], []]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(screen.viewport.width);
        expect(await page.evaluate(lowestContrast)).toBeGreaterThanOrEqual(4.5);
        backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
        if (SCREENSHOTS)
          await page.screenshot({
            path: join(SCREENSHOTS, `${name}-${colorScheme}-${device}.png`),
            fullPage: true,
          });
        await page.context().close();
      }
    }
    expect(backgrounds.size).toBe(2);
  });

  test("records, a provider's words and a search stay text", async () => {
    const { page, url } = await open((await troubledHome()).loop);
    expect((await page.locator('main').innerText()).split(MARKUP).length).toBeGreaterThan(2);
    expect(await page.locator('img, script').count()).toBe(0);
    await page.goto(`${url}?q=${encodeURIComponent(MARKUP)}`);
    expect([
      await page.getByRole('searchbox').inputValue(),
      await page.locator('img, script').count(),
    ]).toEqual([MARKUP, 0]);
  });

  test('the keyboard alone starts a pass, searches and turns the page', async () => {
    const api = await cloudflareWith(hosts(120).map((name) => kept(name)));
    const { page } = await open(await startLoop(api));
    async function tabTo(role, name) {
      const target = page.getByRole(role, { name, exact: true });
      for (let presses = 0; presses < 12; presses++) {
        await page.keyboard.press('Tab');
        if (await target.evaluate((element) => element.matches(':focus-visible'))) return;
      }
      throw new Error(`Tab does not reach "${name}".`);
    }
    const enter = () => Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);

    makeStale(api, OLD);
    await tabTo('button', 'Start a pass');
    await enter();
    await page.getByText('And 115 more changes').waitFor();
    expect(api.lines()).toEqual(sorted(hosts(120).map((name) => kept(name))));
    await tabTo('link', 'Next');
    await enter();
    expect(await page.getByText('Page 2 of 3').count()).toBe(1);
    await tabTo('searchbox', 'Name, value or source');
    await page.keyboard.type('host77');
    await enter();
    expect(await page.getByRole('rowheader').allInnerTexts()).toEqual(['host77.example.com']);
  });

  test('while a slow pass is under way the page says so, and then shows its result by itself', async () => {
    const api = await cloudflareWith(kept(APP));
    const { page } = await open(await startLoop(api));
    makeStale(api, OLD);
    const held = holdNextReading(api);
    await page.getByRole('button', { name: 'Start a pass' }).click();
    await page.getByText('Under way').waitFor();
    (await held)();
    await page.getByText(`${OLD} → ${HOME}`).waitFor();
    expect(await page.locator('meta[http-equiv=refresh]').count()).toBe(0);
  });

  test.for(['other.test', 'home.test'])(
    'a site at %s starts no pass, though the browser has the password',
    async (host) => {
      const loop = await startLoop(await cloudflareWith(kept(APP)));
      const { page, url } = await open(loop);
      const body = `<iframe src="${url}"></iframe><img src="${url}nic/update">
      <a href="${url}nic/update" rel="noreferrer">link</a><form method="post" action="${url}"><button>press</button></form>`;
      const site = await started(
        new HttpStandIn({ handle: () => ({ body, headers: { 'content-type': 'text/html' } }) }),
      );
      const statuses = [];
      for (const words of ['link', 'press']) {
        await page.goto(`http://${host}:${site.port}/`);
        expect(await page.frames()[1].getByText('Start a pass').count()).toBe(0);
        const replied = page.waitForResponse((reply) => reply.url().startsWith(url));
        await page.getByText(words).click();
        statuses.push((await replied).status());
      }
      expect([statuses, await passesOf(loop)]).toEqual([[403, 403], 1]);
    },
  );
});
