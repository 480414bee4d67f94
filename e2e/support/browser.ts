import { chromium, type BrowserContextOptions } from 'playwright-core';
import { onTestFinished, type TestContext } from 'vitest';
import { needs } from './needs.ts';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** A page in Chromium. `faults` gathers script errors, failed requests, and requests to any other host. */
export async function openPage(context: TestContext, options: BrowserContextOptions = {}) {
  const browser = await chromium.launch({ executablePath: needs(context, 'chromium'), args: OFFLINE });
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('response', (response) => response.status() < 400 || faults.push(response.url()));
  page.on(
    'request',
    (request) => new URL(request.url()).hostname === '127.0.0.1' || faults.push(request.url()),
  );
  return { page, faults };
}
