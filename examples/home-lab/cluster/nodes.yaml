apiVersion: v1
kind: Node
metadata:
  name: node1.example.com
status:
  addresses:
    - type: InternalIP
      address: 192.168.1.11
    - type: InternalIP
      address: 2001:db8:1::11
