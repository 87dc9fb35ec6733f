# What each word of resource-kinds needs of the cluster. Generated from the kinds by "npm run reference".
# "in" is the setting that lists the namespaces, or cluster for all of them.
service:
  words: [service]
  byDefault: true
  needs:
    - { group: "", resource: services, verbs: [list, watch], in: namespace }
    - { group: "gateway.networking.k8s.io", resource: gateways, verbs: [list, watch], in: namespace }
    - { group: "", resource: nodes, verbs: [list, watch], in: cluster }
headless-service:
  words: [headless-service]
  byDefault: false
  needs:
    - { group: "", resource: services, verbs: [list, watch], in: namespace }
    - { group: "discovery.k8s.io", resource: endpointslices, verbs: [list, watch], in: namespace }
    - { group: "", resource: pods, verbs: [list, watch], in: namespace }
    - { group: "", resource: nodes, verbs: [list, watch], in: cluster }
internal-hostname:
  words: [internal-hostname]
  byDefault: false
  needs:
    - { group: "", resource: services, verbs: [list, watch], in: namespace }
    - { group: "discovery.k8s.io", resource: endpointslices, verbs: [list, watch], in: namespace }
    - { group: "", resource: pods, verbs: [list, watch], in: namespace }
    - { group: "", resource: nodes, verbs: [list, watch], in: cluster }
nodeport-srv:
  words: [nodeport-srv]
  byDefault: false
  needs:
    - { group: "", resource: services, verbs: [list, watch], in: namespace }
ingress:
  words: [ingress]
  byDefault: true
  needs:
    - { group: "networking.k8s.io", resource: ingresses, verbs: [list, watch], in: namespace }
httproute:
  words: [httproute, gateway-httproute]
  byDefault: true
  needs:
    - { group: "gateway.networking.k8s.io", resource: httproutes, verbs: [list, watch], in: namespace }
    - { group: "gateway.networking.k8s.io", resource: gateways, verbs: [list, watch], in: gateway-namespace }
    - { group: "gateway.networking.k8s.io", resource: listenersets, verbs: [list, watch], in: cluster }
    - { group: "gateway.networking.x-k8s.io", resource: xlistenersets, verbs: [list, watch], in: cluster }
    - { group: "", resource: namespaces, verbs: [list, watch], in: cluster }
grpcroute:
  words: [grpcroute, gateway-grpcroute]
  byDefault: true
  needs:
    - { group: "gateway.networking.k8s.io", resource: grpcroutes, verbs: [list, watch], in: namespace }
    - { group: "gateway.networking.k8s.io", resource: gateways, verbs: [list, watch], in: gateway-namespace }
    - { group: "gateway.networking.k8s.io", resource: listenersets, verbs: [list, watch], in: cluster }
    - { group: "gateway.networking.x-k8s.io", resource: xlistenersets, verbs: [list, watch], in: cluster }
    - { group: "", resource: namespaces, verbs: [list, watch], in: cluster }
tlsroute:
  words: [tlsroute, gateway-tlsroute]
  byDefault: true
  needs:
    - { group: "gateway.networking.k8s.io", resource: tlsroutes, verbs: [list, watch], in: namespace }
    - { group: "gateway.networking.k8s.io", resource: gateways, verbs: [list, watch], in: gateway-namespace }
    - { group: "gateway.networking.k8s.io", resource: listenersets, verbs: [list, watch], in: cluster }
    - { group: "gateway.networking.x-k8s.io", resource: xlistenersets, verbs: [list, watch], in: cluster }
    - { group: "", resource: namespaces, verbs: [list, watch], in: cluster }
tcproute:
  words: [tcproute, gateway-tcproute]
  byDefault: true
  needs:
    - { group: "gateway.networking.k8s.io", resource: tcproutes, verbs: [list, watch], in: namespace }
    - { group: "gateway.networking.k8s.io", resource: gateways, verbs: [list, watch], in: gateway-namespace }
    - { group: "gateway.networking.k8s.io", resource: listenersets, verbs: [list, watch], in: cluster }
    - { group: "gateway.networking.x-k8s.io", resource: xlistenersets, verbs: [list, watch], in: cluster }
    - { group: "", resource: namespaces, verbs: [list, watch], in: cluster }
udproute:
  words: [udproute, gateway-udproute]
  byDefault: true
  needs:
    - { group: "gateway.networking.k8s.io", resource: udproutes, verbs: [list, watch], in: namespace }
    - { group: "gateway.networking.k8s.io", resource: gateways, verbs: [list, watch], in: gateway-namespace }
    - { group: "gateway.networking.k8s.io", resource: listenersets, verbs: [list, watch], in: cluster }
    - { group: "gateway.networking.x-k8s.io", resource: xlistenersets, verbs: [list, watch], in: cluster }
    - { group: "", resource: namespaces, verbs: [list, watch], in: cluster }
ingressroute:
  words: [ingressroute, traefik-proxy]
  byDefault: true
  needs:
    - { group: "traefik.io", resource: ingressroutes, verbs: [list, watch], in: namespace }
    - { group: "traefik.io", resource: ingressroutetcps, verbs: [list, watch], in: namespace }
    - { group: "traefik.io", resource: ingressrouteudps, verbs: [list, watch], in: namespace }
    - { group: "traefik.containo.us", resource: ingressroutes, verbs: [list, watch], in: namespace }
    - { group: "traefik.containo.us", resource: ingressroutetcps, verbs: [list, watch], in: namespace }
    - { group: "traefik.containo.us", resource: ingressrouteudps, verbs: [list, watch], in: namespace }
istio-gateway:
  words: [istio-gateway, gateway]
  byDefault: true
  needs:
    - { group: "networking.istio.io", resource: gateways, verbs: [list, watch], in: namespace }
    - { group: "", resource: services, verbs: [list, watch], in: cluster }
    - { group: "networking.k8s.io", resource: ingresses, verbs: [list, watch], in: cluster }
virtualservice:
  words: [virtualservice, istio-virtualservice]
  byDefault: true
  needs:
    - { group: "networking.istio.io", resource: virtualservices, verbs: [list, watch], in: namespace }
    - { group: "networking.istio.io", resource: gateways, verbs: [list, watch], in: cluster }
    - { group: "", resource: services, verbs: [list, watch], in: cluster }
    - { group: "networking.k8s.io", resource: ingresses, verbs: [list, watch], in: cluster }
dnsendpoint:
  words: [dnsendpoint, crd]
  byDefault: true
  needs:
    - { group: "externaldns.k8s.io", resource: dnsendpoints, verbs: [list, watch], in: namespace }
    - { group: "externaldns.k8s.io", resource: dnsendpoints/status, verbs: [patch], in: namespace }
node:
  words: [node]
  byDefault: true
  needs:
    - { group: "", resource: nodes, verbs: [list, watch], in: cluster }
challenge:
  words: [challenge]
  byDefault: true
  needs:
    - { group: "acme.cert-manager.io", resource: challenges, verbs: [list, watch], in: namespace }
    - { group: "acme.cert-manager.io", resource: challenges, verbs: [patch], in: namespace }
    - { group: "acme.cert-manager.io", resource: challenges/status, verbs: [patch], in: namespace }
pod:
  words: [pod]
  byDefault: false
  needs:
    - { group: "", resource: pods, verbs: [list, watch], in: namespace }
    - { group: "", resource: nodes, verbs: [list, watch], in: cluster }
openshift-route:
  words: [openshift-route]
  byDefault: true
  needs:
    - { group: "route.openshift.io", resource: routes, verbs: [list, watch], in: namespace }
contour-httpproxy:
  words: [contour-httpproxy]
  byDefault: true
  needs:
    - { group: "projectcontour.io", resource: httpproxies, verbs: [list, watch], in: namespace }
ambassador-host:
  words: [ambassador-host]
  byDefault: true
  needs:
    - { group: "getambassador.io", resource: hosts, verbs: [list, watch], in: namespace }
    - { group: "", resource: services, verbs: [list, watch], in: cluster }
kong-tcpingress:
  words: [kong-tcpingress]
  byDefault: true
  needs:
    - { group: "configuration.konghq.com", resource: tcpingresses, verbs: [list, watch], in: namespace }
skipper-routegroup:
  words: [skipper-routegroup]
  byDefault: true
  needs:
    - { group: "zalando.org", resource: routegroups, verbs: [list, watch], in: namespace }
f5-virtualserver:
  words: [f5-virtualserver]
  byDefault: true
  needs:
    - { group: "cis.f5.com", resource: virtualservers, verbs: [list, watch], in: namespace }
f5-transportserver:
  words: [f5-transportserver]
  byDefault: true
  needs:
    - { group: "cis.f5.com", resource: transportservers, verbs: [list, watch], in: namespace }
