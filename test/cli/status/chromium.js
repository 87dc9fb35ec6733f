import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { TOOL_ENV } from '../../support/tools.js';
import { PASSWORD } from '../client.js';

export const PHONE = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
};

/**
 * Names under .test lead to loopback, and no other name resolves. The browser treats them as it does a server in a
 * home network: plain HTTP, without the trust that it gives to localhost.
 */
export function launchChromium() {
  const executablePath = TOOL_ENV.PATH.split(':')
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
  const args = ['--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND', '--no-proxy-server'];
  return chromium.launch({ executablePath, args });
}

/** A tab that has logged in to the status page. `complaints` is what the browser's console says. */
export async function openStatus(browser, port, options) {
  const context = await browser.newContext({
    httpCredentials: { username: 'me', password: PASSWORD },
    ...options,
  });
  const page = await context.newPage();
  const seen = { requests: [], complaints: [] };
  page.on('request', (request) => seen.requests.push(request.url()));
  page.on('console', (message) => seen.complaints.push(message.text()));
  const url = `http://home.test:${port}/`;
  await page.goto(url);
  return { page, url, ...seen };
}
