apiVersion: networking.k8s.io/v1
kind: Ingress
metadata: { name: app, namespace: web }
spec:
  rules: [{ host: app.example.com }]
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: photos
  namespace: web
  annotations: { external-dns.kubernetes.io/target: "::20" }
spec:
  rules: [{ host: photos.example.com }]
---
apiVersion: acme.cert-manager.io/v1
kind: Challenge
metadata: { name: app, namespace: web }
spec:
  type: DNS-01
  dnsName: app.example.com
  key: example-challenge-key
  solver: { dns01: { webhook: { groupName: nat-dns-sync, solverName: workflow } } }
