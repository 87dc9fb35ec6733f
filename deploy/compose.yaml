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
      NAT_DNS_SYNC_DOCKER: unix:///var/run/docker.sock
      # No other name gets a record, even if you take the line above away.
      NAT_DNS_SYNC_AAAA_RULE: "false"
      # Remove this line once the plan in the log is right.
      NAT_DNS_SYNC_DRY_RUN: "true"
    # Root and the socket are only for reading labels. compose.socket-proxy.yaml does without them.
    user: "0:0"
    volumes: ["/var/run/docker.sock:/var/run/docker.sock:ro"]
    ports: ["8245:8245"]
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    # Time for the write in flight to finish.
    stop_grace_period: 45s
