apiVersion: traefik.io/v1alpha1
kind: IngressRoute
metadata:
  name: wiki
  namespace: web
spec:
  routes:
    - kind: Rule
      match: Host(`wiki.example.com`) && PathPrefix(`/`)
