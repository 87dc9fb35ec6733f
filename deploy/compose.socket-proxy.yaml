# As compose.yaml, but only a proxy has Docker's socket, and it lets through only what nat-dns-sync reads.
# Beside this file, .env holds CLOUDFLARE_API_TOKEN=..., and for the status page, LISTEN_PASSWORD=...
# OWNER is the account that hosts nat-dns-sync, in lower case.
services:
  nat-dns-sync:
    image: ghcr.io/OWNER/nat-dns-sync:1
    restart: unless-stopped
    environment:
      NAT_DNS_SYNC_TOKEN: ${CLOUDFLARE_API_TOKEN:?put it in .env}
      NAT_DNS_SYNC_LISTEN_PASSWORD: ${LISTEN_PASSWORD:-}
      NAT_DNS_SYNC_SOURCE: http
      NAT_DNS_SYNC_NAMES: home.example.com
      NAT_DNS_SYNC_DOCKER: tcp://socket-proxy:2375
      # Remove this line once the plan in the log is right.
      NAT_DNS_SYNC_DRY_RUN: "true"
    depends_on: [socket-proxy]
    networks: [default, engine]
    ports: ["8245:8245"]
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    # Time for the write in flight to finish.
    stop_grace_period: 45s

  socket-proxy:
    image: docker.io/library/haproxy:lts-alpine
    restart: unless-stopped
    user: "0:0"
    volumes: ["/var/run/docker.sock:/var/run/docker.sock:ro"]
    configs: [{ source: socket-proxy, target: /usr/local/etc/haproxy/haproxy.cfg }]
    networks: [engine]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

networks:
  # Keep other containers off this network: the proxy shows every container's environment.
  engine:
    internal: true

configs:
  socket-proxy:
    content: |
      global
        maxconn 100
        # The stream of events never ends by itself.
        hard-stop-after 1s
      listen engine
        mode http
        bind :2375
        timeout connect 5s
        timeout client 1h
        timeout server 1h
        acl wanted path_reg '^(/v[0-9.]+)?/(_ping|info|events|containers(/[0-9a-f]+)?/json)$$'
        http-request deny unless { method GET } wanted
        server socket unix@/var/run/docker.sock
