# Generated from the table of settings by "npm run reference".
name: nat-dns-sync
description: Keeps an A record with your home's IPv4 address beside every AAAA record.
branding:
  icon: globe
  color: blue
inputs:
  provider:
    description: "Where the records live. Give one of cloudflare, zonefile, rfc2136, route53, webhook, azure,
      google. Default: cloudflare"
  dry-run:
    description: "Plan and report, but write nothing. Give true or false. Default: false"
  policy:
    description: "What may happen to our records: upsert never deletes, and create-only never updates either. Give
      one of sync, upsert, create-only. Default: sync"
  record-ttl:
    description: "The TTL of our records. When unset, new ones get 300 (Cloudflare: automatic) and others keep
      theirs. Give seconds from 1, or a time such as 5m."
  max-deletes:
    description: Above this, a run deletes nothing. When unset, the larger of 10 and half of what we own. Give a
      count, a share such as 25%, or unlimited.
  remove:
    description: Delete our records at these names, whatever keeps them, and make none there. Give a list, each a
      full DNS name such as nas.example.com.
  request-timeout:
    description: "How long one request may take. Give seconds, or a time such as 30s, up to 4m. Default: 20s"
  run-timeout:
    description: "How long reading and writing may take in all. Give seconds, or a time such as 30s, up to 4m.
      Default: 4m"
  source:
    description: Where the IPv4 address comes from. When unset, whichever of hostname and fixed has its setting.
      Give one of hostname, fixed, http.
  ipv6-source:
    description: Where the IPv6 prefix comes from. When unset, whichever of hostname and fixed has its setting.
      Give one of hostname, fixed, http.
  ipv4-hostname:
    description: "A name whose A record is the address: a router's dynamic DNS name. Several give the addresses of
      all. Give a list, each a DNS name such as router.example.net."
  ipv6-hostname:
    description: A name whose global AAAA lies in the IPv6 prefix. A router's own often does not. Give a DNS name
      such as router.example.net.
  ipv4-hostname-dns-servers:
    description: "Who is asked for ipv4-hostname and ipv6-hostname, in this order. Give a list, each an IP address
      with an optional port, or system. Default: 8.8.8.8,1.1.1.1"
  ipv4-fixed-address:
    description: The address. Several give several A records. Give a list, each an IPv4 address such as 203.0.113.7.
  ipv6-fixed-prefix:
    description: The IPv6 prefix, with its length. Give a range such as 2001:db8:0:100::/56, from /16 to /127.
  ipv4-http-urls:
    description: "Services that tell a caller its address, for source http. Two must agree. Give a list, each an
      https:// URL. Default: https://api.ipify.org https://ipv4.icanhazip.com https://checkip.amazonaws.com
      https://api.cloudflare.com/cdn-cgi/trace"
  ipv6-http-urls:
    description: "Services that tell a caller its IPv6 address, for ipv6-source http. Two must agree. Give a list,
      each an https:// URL. Default: https://api6.ipify.org https://ipv6.icanhazip.com
      https://api.cloudflare.com/cdn-cgi/trace"
  ipv6-prefix-length:
    description: "How many bits of an address from ipv6-hostname or ipv6-http-urls are the prefix. Give a whole
      number from 16 to 127. Default: 64"
  allow-private-address:
    description: "For internal zones: private IPv4 and unique-local IPv6 addresses count like public ones. Give
      true or false. Default: false"
  health-check:
    description: Publish only the IPv4 addresses that answer this URL with 2xx or 3xx. Give an http:// or https:// URL.
  health-check-timeout:
    description: "How long one probe may take. Give seconds, or a time such as 30s, up to 1m. Default: 5s"
  health-check-attempts:
    description: "Failed probes before an address is left out. Give a whole number from 1 to 10. Default: 3"
  names:
    description: Names that get an A. With a host part, a name also gets an AAAA in the IPv6 prefix. Give a list,
      each a name or name=host part, such as nas.example.com=::10; or [] for none.
  domain-filter:
    description: Only names in these domains. Give a list, each a domain such as example.com, or .example.com for
      what is below it.
  exclude-domains:
    description: No names in these domains. Give a list, each a domain such as example.com, or .example.com for
      what is below it.
  zone-id-filter:
    description: Only these zones. Give a list, each a zone id.
  regex-domain-filter:
    description: Only names that match. Give a regular expression.
  regex-domain-exclusion:
    description: No names that match. Give a regular expression.
  aaaa-rule:
    description: Whether an AAAA that we do not declare gets a new A. When unset, true, except beside docker or
      compose. Give true or false.
  ipv6-prefix-filter:
    description: Only an AAAA inside these ranges gets an A. current is the prefix that this run finds. Give a
      list, each an IPv6 range such as 2001:db8::/48, or current.
  registry:
    description: "The format of our claims. nat-helper covers A records and prefix AAAA records. Other types need
      external-dns. Give one of nat-helper, external-dns. Default: nat-helper"
  registry-tenant:
    description: "Our name in nat-helper claims. Give one line of up to 200 characters. Default: default"
  txt-owner-id:
    description: Our name in external-dns claims. Never that of a running external-dns. Give up to 200 characters
      without commas, quotes or =.
  txt-prefix:
    description: Stands before the name of an external-dns claim. Give letters, digits, hyphens, underscores, dots
      and %{record_type}.
  txt-suffix:
    description: Stands behind the first label of an external-dns claim. Give letters, digits, hyphens,
      underscores, dots and %{record_type}.
  txt-wildcard-replacement:
    description: Stands for the star in the name of a wildcard's claim. Give one DNS label.
  txt-encrypt-aes-key:
    description: Encrypts and decrypts external-dns claims. Give 32 bytes, plain or in base64.
  migrate-from:
    description: Take over these owners' records. Give a list, each nat-helper:<tenant> or external-dns:<owner>.
  adopt:
    description: Claim these names' unclaimed A and AAAA records, where we want one. Give a list, each a full DNS
      name such as nas.example.com.
  share:
    description: "Own A and AAAA sets together with other owners that share. Give true or false. Default: false"
  docker:
    description: The Docker engines, or socket proxies, whose containers declare names. Give a list, each an
      address such as unix:///var/run/docker.sock, tcp://host:2375 or https://host.
  compose:
    description: Compose files, and folders to search for Compose's default file names. An entry that starts with
      ! is left out. Give a list of paths.
  traefik-entrypoints:
    description: Only the containers' routers on these entry points are published. It must be set when routers
      differ in theirs. Give a list, each the name of an entry point, or * for all.
  resources:
    description: Files, folders and globs of Kubernetes objects. On the command line, - is standard input. Give a
      list of paths.
  gitops:
    description: The folders or files that Flux or Argo CD is bootstrapped from. What they would deploy is read.
      Give a list of paths.
  substitute:
    description: Values for the variables that the gitops repository does not give, or gives only encrypted, for
      the placeholders of Argo CD plugins, and for the variables of compose. Give NAME=value or
      <placeholder>=value, one a line.
  argo-destination:
    description: Only the Argo CD Applications for these clusters count in gitops. When unset, all do. Give a list
      of cluster names or servers, or *.
  cluster:
    description: The live clusters to read. In a pod without a kubeconfig, current is its service account. Give a
      list, each a context of the kubeconfig, or current.
  kubeconfig:
    description: Where the contexts of cluster are. When unset, KUBECONFIG, then ~/.kube/config. Give the path of
      a kubeconfig file.
  cluster-events:
    description: "Tell each object in the cluster what became of its records, as Events. Give true or false.
      Default: true"
  filters-from:
    description: "Take the kinds, filters, default targets and proxy choice of this external-dns: a Helm release,
      an Application or a Deployment. A setting that is given wins. Give a name, or namespace/name."
  resource-kinds:
    description: Only these kinds. When unset, all but headless-service, internal-hostname, nodeport-srv, pod,
      openshift-route, contour-httpproxy, ambassador-host, kong-tcpingress, skipper-routegroup,
      f5-virtualserver, f5-transportserver. Give a list, each one of service, headless-service,
      internal-hostname, nodeport-srv, ingress, httproute, grpcroute, tlsroute, tcproute, udproute,
      ingressroute, istio-gateway, virtualservice, dnsendpoint, node, challenge, pod, openshift-route,
      contour-httpproxy, ambassador-host, kong-tcpingress, skipper-routegroup, f5-virtualserver,
      f5-transportserver.
  namespace:
    description: Only objects in these namespaces. Give a list, each a namespace.
  annotation-filter:
    description: Only objects whose annotations match. Give a Kubernetes selector such as tier=web,env in (prod,home).
  label-filter:
    description: Only objects whose labels match. Give a Kubernetes selector such as tier=web,env in (prod,home).
  annotation-prefix:
    description: Read annotations under this prefix, and not under external-dns's two. Give a prefix such as
      dns.example.com/.
  default-targets:
    description: The targets of the names that would otherwise get the home's address. Give a list, each an
      address, a host part or a host name.
  fqdn-template:
    description: Names for objects that declare none. Give names with {{.Name}}, {{.Namespace}}, {{.Kind}},
      {{.Labels.key}} or {{index .Annotations "key"}}.
  service-type-filter:
    description: Only Services of these types. Give a list, each one of ClusterIP, NodePort, LoadBalancer, ExternalName.
  publish-internal-services:
    description: "Publish a ClusterIP Service with its cluster IP, never the home's address. A private one needs
      allow-private-address. Give true or false. Default: false"
  ingress-class:
    description: Only Ingresses of these classes. * chooses all. Give a list, each a class name.
  ignore-ingress-rules-spec:
    description: "An Ingress's rules declare nothing. Give true or false. Default: false"
  ignore-ingress-tls-spec:
    description: "An Ingress's TLS hosts declare nothing. Give true or false. Default: false"
  gateway-name:
    description: Only routes through these Gateways, and only their targets. * chooses all. Give a list, each a
      name, namespace/name or *.
  gateway-namespace:
    description: Only routes through Gateways in these namespaces. Give a list, each a namespace or *.
  gateway-label-filter:
    description: Only routes through Gateways whose labels match. Give a Kubernetes selector such as tier=web,env
      in (prod,home).
  token:
    description: The Cloudflare API token. Give a token, with no spaces.
  cloudflare-proxied:
    description: "Whether Cloudflare proxies our records. With inherit, an A follows the name's AAAA. Give one of
      inherit, true, false. Default: inherit"
  zone-file:
    description: The zone files to edit. Give a list of paths.
  zone-origin:
    description: Each zone file's name, for files that do not give it. Give a list, each a DNS name.
  rfc2136-host:
    description: The primary name server. Give a host name or address.
  rfc2136-port:
    description: "Its TCP port. Give a whole number from 1 to 65535. Default: 53"
  rfc2136-zone:
    description: The zones to keep. Give a list, each a DNS name.
  rfc2136-tsig-keyname:
    description: The key's name. A key block has its own. Give a key's name.
  rfc2136-tsig-secret:
    description: The key's secret. Give base64, or the key block that tsig-keygen prints.
  rfc2136-tsig-secret-alg:
    description: The key's algorithm. When unset, the key block's, or hmac-sha256. Give one of hmac-sha256,
      hmac-sha512, hmac-sha384, hmac-sha224, hmac-sha1, hmac-md5.
  aws-zone-type:
    description: Only hosted zones of this type. When unset, both. Give one of public, private.
  aws-zone-tags:
    description: Only hosted zones with all of these tags. Give a list, each key=value or key.
  webhook-provider-url:
    description: "Where the webhook provider listens. Give an http:// or https:// URL. Default: http://localhost:8888"
  azure-subscription-id:
    description: The Azure subscription that holds the zones. When unset, AZURE_SUBSCRIPTION_ID. Give a
      subscription's id, as az account show prints it.
  azure-resource-group:
    description: Only zones in this resource group. When unset, those of all groups. Give a resource group's name.
  google-project:
    description: The Google Cloud project that holds the zones. When unset, that of the credentials. Give a
      project's id, such as home-dns-123456.
  google-zone-visibility:
    description: Only Cloud DNS zones of this visibility. When unset, both. Give one of public, private.
  heartbeat-url:
    description: Fetched after each good run that is not a dry run. Give an http:// or https:// URL.
  notify-url:
    description: "Told when a run has changed records: ntfy, Gotify, Telegram, a Slack or Discord webhook, or
      anything that takes plain text. Give a list, each an http:// or https:// URL."
  mask-address:
    description: "Keep addresses out of the log, the summary, the issue, notices and the status page. Give true or
      false. Default: false"
  open-issue:
    description: "Report failure in an issue. Needs issues: write. Give true or false. Default: false"
  issue-labels:
    description: Labels for that issue. Quote one that has spaces. Give a list, each text.
  pr-comment:
    description: "Keep the plan in one comment on the pull request. Needs pull-requests: write. Give true or
      false. Default: false"
  github-token:
    description: The token for the issue and the comment. When unset, the workflow's. Give a token, with no spaces.
    default: ${{ github.token }}
  issue-author:
    description: The login behind github-token. Needed for a GitHub App's token. Give a GitHub login such as my-app[bot].
  job-index:
    description: Keeps the issues and comments of a matrix's legs apart. When unset, strategy.job-index. Give a
      whole number from 0 to 9999.
    default: ${{ strategy.job-index }}
outputs:
  address:
    description: The IPv4 addresses used, comma-separated.
  ipv6-prefix:
    description: The IPv6 prefix used, as in 2001:db8:0:100::/56. Empty when there is none.
  changed:
    description: true when the run wrote something, or a dry run would.
  created:
    description: How many record sets were created. Claims are not counted.
  updated:
    description: How many record sets were updated.
  deleted:
    description: How many record sets were deleted.
  unchanged:
    description: How many record sets were already right.
  skipped:
    description: How many record sets were left alone, each with a reason in the plan.
  failed:
    description: How many record sets could not be changed.
  plan-file:
    description: The path of the plan JSON.
runs:
  using: node24
  main: dist/index.js
