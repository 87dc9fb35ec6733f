# The private IPv4 address gives way to the NAT address. The IPv6 address is published as it is.
apiVersion: v1
kind: Service
metadata:
  name: minecraft
  namespace: games
  annotations:
    external-dns.kubernetes.io/hostname: minecraft.example.com
    external-dns.kubernetes.io/ttl: 2m
spec:
  type: LoadBalancer
status:
  loadBalancer:
    ingress:
      - ip: 192.168.1.240
      - ip: 2001:db8:1::240
---
apiVersion: v1
kind: Service
metadata:
  name: factorio
  namespace: games
  annotations:
    external-dns.alpha.kubernetes.io/hostname: factorio.example.com
spec:
  type: NodePort
