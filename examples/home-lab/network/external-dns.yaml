# The workflows take their filters from this release, with "filters-from: external-dns".
apiVersion: helm.toolkit.fluxcd.io/v2
kind: HelmRelease
metadata:
  name: external-dns
spec:
  interval: 1h
  chart:
    spec:
      chart: external-dns
      sourceRef:
        kind: HelmRepository
        name: external-dns
  values:
    provider:
      name: cloudflare
    sources:
      - service
      - ingress
      - node
      - crd
      - gateway-httproute
      - traefik-proxy
      - istio-gateway
      - istio-virtualservice
    domainFilters:
      - ${DOMAIN}
    extraArgs:
      - --gateway-name=public
      # It knows only LAN addresses, so it leaves the A records to nat-dns-sync.
      - --exclude-record-types=A
