# Any setting of docs/settings.md that is not a secret, by its name:
#   source: http
#   domain-filter: [example.com]
#   cluster: current
settings: {}

# A Secret whose keys are variables, such as NAT_DNS_SYNC_TOKEN or AWS_ACCESS_KEY_ID. It is read when the pod starts.
existingSecret: ""

# Secret settings as mounted files. They are read before each pass, so they can rotate:
#   token: { name: cloudflare, key: api-token }
secretFiles: {}

image:
  # ghcr.io/OWNER/nat-dns-sync, with the account that hosts this repository in lower case.
  repository: ""
  # When empty, the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
imagePullSecrets: []

# Where the pod and the Service take /nic/update, /healthz and /metrics.
port: 8245

service:
  # For a router to reach it, LoadBalancer or NodePort.
  type: ClusterIP
  # With NodePort, a fixed port for the router's settings.
  nodePort: null
  annotations: {}

serviceMonitor:
  # It needs the Prometheus Operator.
  enabled: false
  # What your Prometheus chooses ServiceMonitors by, often `release`.
  labels: {}
  interval: 60s

# The requests cover the loop's peak memory and its CPU time at 100 names in docs/performance.md. The limit covers the
# largest inputs there. A limit on CPU would only slow the answer to a router's call.
resources:
  requests:
    cpu: 10m
    memory: 96Mi
  limits:
    memory: 512Mi

# These two meet the restricted Pod Security Standard.
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 1000
  runAsGroup: 1000
  fsGroup: 1000
  seccompProfile:
    type: RuntimeDefault
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]

# An account of your own, such as one for a cloud's workload identity. With settings.cluster and none here, the chart
# makes one. Without settings.cluster, the pod gets no token for the cluster's API.
serviceAccountName: ""

rbac:
  # With settings.cluster, let the account read the kinds of settings.resource-kinds in settings.namespace.
  create: true
  # More rules for the whole cluster, as in a ClusterRole.
  extraRules: []

# As in a pod's spec. A webhook provider goes into extraContainers, where it is on localhost.
extraEnv: []
extraVolumes: []
extraVolumeMounts: []
extraContainers: []
podAnnotations: {}
podLabels: {}
priorityClassName: ""
nodeSelector: {}
tolerations: []
affinity: {}

nameOverride: ""
fullnameOverride: ""
