import { at, type Fields, type Flags, isFields, readFlags, texts } from './flags.ts';

/** The values that become flags, in external-dns's own chart or in Bitnami's. */
const FLAGS = {
  domainFilters: 'domain-filter',
  excludeDomains: 'exclude-domains',
  regexDomainFilter: 'regex-domain-filter',
  regexDomainExclusion: 'regex-domain-exclusion',
  annotationFilter: 'annotation-filter',
  annotationPrefix: 'annotation-prefix',
  labelFilter: 'label-filter',
  gatewayNamespace: 'gateway-namespace',
  ingressClassFilters: 'ingress-class',
  serviceTypeFilter: 'service-type-filter',
  publishInternalServices: 'publish-internal-services',
  fqdnTemplates: 'fqdn-template',
};

/** The flags that the chart would start external-dns with. `namespace` is the one that it is installed in. */
export function flagsOfChart(values: Fields, namespace: string): Flags {
  const env = [values.env, values.extraEnvVars].flatMap((list) => list ?? []);
  // Bitnami's chart lets `args` replace all else.
  if (texts(values.args).length > 0) return readFlags(texts(values.args), env);

  const provider = texts(at(values, 'provider', 'name') ?? values.provider)[0];
  const isConfined = values.namespaced === true || values.watchReleaseNamespace === true;
  const given: [string, unknown][] = [
    ['source', values.sources ?? ['service', 'ingress']],
    ['provider', provider],
    ['namespace', isConfined ? values.sourceNamespace || namespace : values.namespace],
    // Only Bitnami's chart has this mapping, and it proxies unless it is told not to.
    [
      'cloudflare-proxied',
      provider === 'cloudflare' && isFields(values.cloudflare)
        ? (values.cloudflare.proxied ?? true)
        : undefined,
    ],
    ...Object.entries(FLAGS).map(([key, flag]): [string, unknown] => [flag, values[key]]),
  ];
  const args = given.flatMap(([flag, value]) =>
    texts(value).flatMap((text) => (text ? `--${flag}=${text}` : [])),
  );
  return readFlags([...args, ...extraArguments(values.extraArgs)], env);
}

function extraArguments(extra: unknown): string[] {
  if (!isFields(extra)) return texts(extra);
  return Object.entries(extra).flatMap(([flag, value]) =>
    value === null || value === '' ? `--${flag}` : texts(value).map((text) => `--${flag}=${text}`),
  );
}
