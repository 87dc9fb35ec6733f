apiVersion: externaldns.k8s.io/v1alpha1
kind: DNSEndpoint
metadata:
  name: records
  namespace: network
spec:
  endpoints:
    - dnsName: example.com
      recordType: MX
      targets: [10 mx.example.net]
    - dnsName: example.com
      recordType: TXT
      targets: [v=spf1 mx -all]
    - dnsName: example.com
      recordType: CAA
      targets: ['0 issue "letsencrypt.org"']
    - dnsName: _minecraft._tcp.example.com
      recordType: SRV
      targets: [0 5 25565 minecraft.example.com]
    - dnsName: dyn.example.com
      recordType: NS
      targets: [ns.example.net]
