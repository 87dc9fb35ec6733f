apiVersion: networking.istio.io/v1
kind: VirtualService
metadata:
  name: shop
  namespace: web
spec:
  gateways:
    - network/mesh-edge
  hosts:
    - shop.mesh.example.com
