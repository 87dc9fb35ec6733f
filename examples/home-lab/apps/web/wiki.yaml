apiVersion: traefik.io/v1alpha1
kind: IngressRoute
metadata:
  name: wiki
  annotations:
    # A private address, so the name gets the public one of the home.
    external-dns.kubernetes.io/target: 192.168.1.240
spec:
  routes:
    - kind: Rule
      match: Host(`wiki.${DOMAIN}`) && PathPrefix(`/`)
