apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  name: photos
  namespace: media
spec:
  parentRefs:
    - name: public
      namespace: network
  hostnames:
    - photos.example.com
