{{- $repository := required "Set image.repository to ghcr.io/OWNER/nat-dns-sync, where OWNER hosts this repository." .Values.image.repository -}}
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "nat-dns-sync.fullname" . | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "nat-dns-sync.labels" . | nindent 4 }}
spec:
  # Two loops with different settings would undo each other's writes.
  replicas: 1
  strategy:
    type: Recreate
  selector:
    matchLabels:
      {{- include "nat-dns-sync.selector" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- merge (include "nat-dns-sync.labels" . | fromYaml) (.Values.podLabels | default dict) | toYaml | nindent 8 }}
      {{- with .Values.podAnnotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      automountServiceAccountToken: {{ not (empty (include "nat-dns-sync.readsCluster" .)) }}
      {{- with include "nat-dns-sync.account" . }}
      serviceAccountName: {{ quote . }}
      {{- end }}
      # Kubernetes would name its variables for our Service as we name our settings.
      enableServiceLinks: false
      # Time for the write in flight to finish.
      terminationGracePeriodSeconds: 45
      securityContext:
        {{- toYaml .Values.podSecurityContext | nindent 8 }}
      {{- range $field := list "imagePullSecrets" "priorityClassName" "nodeSelector" "tolerations" "affinity" }}
      {{- with index $.Values $field }}
      {{- dict $field . | toYaml | nindent 6 }}
      {{- end }}
      {{- end }}
      containers:
        - name: nat-dns-sync
          image: {{ printf "%s:%v" $repository (.Values.image.tag | default .Chart.AppVersion) | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          args:
            - --listen=:{{ .Values.port }}
            {{- range $name, $value := .Values.settings }}
            {{- if not (kindIs "invalid" $value) }}
            {{- /* Kubernetes expands $(NAME), and makes $$ one $. */}}
            - {{ printf "--%s=%s" $name (include "nat-dns-sync.text" $value) | replace "$" "$$" | toJson }}
            {{- end }}
            {{- end }}
          {{- with .Values.existingSecret }}
          envFrom:
            - secretRef:
                name: {{ quote . }}
          {{- end }}
          {{- if or .Values.secretFiles .Values.extraEnv }}
          env:
            {{- range $name, $_ := .Values.secretFiles }}
            - name: NAT_DNS_SYNC_{{ upper $name | replace "-" "_" }}_FILE
              value: /run/nat-dns-sync/{{ $name }}
            {{- end }}
            {{- with .Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          {{- end }}
          ports:
            - name: http
              containerPort: {{ .Values.port }}
          # /healthz fails only when the loop is stuck, so a provider's outage causes no restart.
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 30
            timeoutSeconds: 10
            failureThreshold: 4
          readinessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 10
          resources:
            {{- toYaml .Values.resources | nindent 12 }}
          securityContext:
            {{- toYaml .Values.securityContext | nindent 12 }}
          {{- if or .Values.secretFiles .Values.extraVolumeMounts }}
          volumeMounts:
            {{- if .Values.secretFiles }}
            # The whole folder: a file that is mounted by subPath never changes.
            - name: secret-files
              mountPath: /run/nat-dns-sync
              readOnly: true
            {{- end }}
            {{- with .Values.extraVolumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          {{- end }}
        {{- with .Values.extraContainers }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      {{- if or .Values.secretFiles .Values.extraVolumes }}
      volumes:
        {{- with .Values.secretFiles }}
        - name: secret-files
          projected:
            sources:
              {{- range $name, $secret := . }}
              - secret:
                  name: {{ quote $secret.name }}
                  items:
                    - key: {{ quote $secret.key }}
                      path: {{ $name }}
              {{- end }}
        {{- end }}
        {{- with .Values.extraVolumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      {{- end }}
