import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { CloudflareStandIn, TOKEN } from '../stand-ins/cloudflare.js';
import { Dockerd, OUTSIDE } from '../stand-ins/dockerd.js';
import { HttpStandIn } from '../stand-ins/http-server.js';
import { HOME } from '../support/records.js';
import { makeCertificate } from '../support/tools.js';

const OWNER = 'owner';
const HAPROXY = ['/bin/haproxy', '-W', '-db', '-f', '/usr/local/etc/haproxy/haproxy.cfg'];

/**
 * A home server that runs a Compose file as it is printed: a real engine with our image, whose Cloudflare and address
 * service are stand-ins. It needs `has('dockerd', 'compose', 'openssl')`.
 */
export class ComposeHome {
  engine = new Dockerd();

  /** `zones` are those of `CloudflareStandIn`. */
  constructor(zones = { 'example.com': [] }) {
    this.zones = zones;
  }

  async start() {
    const { engine } = this;
    await engine.start();
    const tls = makeCertificate(engine.folder, `IP:${OUTSIDE}`);
    this.cloudflare = await new CloudflareStandIn(this.zones, { tls }).start();
    this.echo = await new HttpStandIn({ tls, handle: () => ({ body: HOME }) }).start();
    for (const standIn of [this.cloudflare, this.echo]) await engine.expose(standIn);
    const env = {
      CLOUDFLARE_BASE_URL: `https://${OUTSIDE}:${this.cloudflare.port}/client/v4`,
      NAT_DNS_SYNC_IPV4_HTTP_URLS: `https://${OUTSIDE}:${this.echo.port}/`,
    };
    const image = `ghcr.io/${OWNER}/nat-dns-sync:1`;
    await engine.buildProduct(image, inject('bundle'), { env, certFile: tls.certFile });
    this.folder = join(engine.folder, 'nat-dns-sync');
    mkdirSync(this.folder);
    return this;
  }

  async stop() {
    await this.engine.stop();
    for (const standIn of [this.cloudflare, this.echo]) await standIn?.stop();
  }

  /** Puts this machine's HAProxy under the name of its image. It needs `has('haproxy')`. */
  addProxyImage(tag) {
    return this.engine.importImage(tag, ['haproxy'], [`CMD ${JSON.stringify(HAPROXY)}`]);
  }

  /** Saves a Compose file with OWNER filled in, and a .env with the token and `variables`. Then starts it. */
  up(text, variables = {}) {
    const lines = Object.entries({ CLOUDFLARE_API_TOKEN: TOKEN, ...variables }).map((pair) => pair.join('='));
    writeFileSync(join(this.folder, '.env'), lines.join('\n'));
    writeFileSync(join(this.folder, 'compose.yaml'), text.replaceAll('OWNER', OWNER));
    return this.compose('up', '--detach');
  }

  compose(...args) {
    return this.engine.compose(this.folder, ...args);
  }

  logs() {
    return this.compose('logs', '--no-log-prefix', 'nat-dns-sync');
  }
}
