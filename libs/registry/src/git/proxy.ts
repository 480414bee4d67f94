import { CatalogError } from '@roscatalog/models';

type Fetch = (url: string, request: RequestInit) => Promise<Response>;

function variable(name: string): string | undefined {
  return [process.env[name], process.env[name.toUpperCase()]].find(Boolean);
}

/** The proxy that the environment names for URLs of this scheme. As for curl, one with no scheme is http. */
export function proxyOf(url: string): string | undefined {
  const proxy = variable(url.startsWith('https:') ? 'https_proxy' : 'http_proxy') ?? variable('all_proxy');
  return proxy && (proxy.includes('://') ? proxy : `http://${proxy}`);
}

let throughProxy: Promise<Fetch> | undefined;

/** Node's own fetch ignores proxy variables. This one also heeds no_proxy. */
export function proxyFor(url: string): Promise<Fetch> | undefined {
  return proxyOf(url) === undefined ? undefined : (throughProxy ??= loadAgent());
}

async function loadAgent(): Promise<Fetch> {
  const { EnvHttpProxyAgent, fetch } = await import('undici');
  const [httpProxy = '', httpsProxy = ''] = [proxyOf('http:'), proxyOf('https:')];
  if ([httpProxy, httpsProxy].some((proxy) => proxy && !(/^https?:/i.test(proxy) && URL.canParse(proxy))))
    throw new CatalogError(
      'proxy',
      'the proxy that the environment names is not an http(s) URL',
      'check http_proxy, https_proxy and all_proxy; Git sources can use other proxies if git is installed',
    );
  const dispatcher = new EnvHttpProxyAgent({ httpProxy, httpsProxy, proxyTunnel: false });
  // The two copies of undici's types differ only in name.
  return (url, request) =>
    (fetch as unknown as Fetch)(url, { ...request, dispatcher } as unknown as RequestInit);
}
