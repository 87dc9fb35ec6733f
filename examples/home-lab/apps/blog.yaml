apiVersion: v1
kind: Service
metadata:
  name: blog
  namespace: web
  annotations:
    external-dns.kubernetes.io/hostname: blog.example.com
spec:
  type: ExternalName
  externalName: pages.example.net
