{{- if and (include "nat-dns-sync.readsCluster" .) (not .Values.serviceAccountName) }}
apiVersion: v1
kind: ServiceAccount
metadata:
  name: {{ include "nat-dns-sync.account" . | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "nat-dns-sync.labels" . | nindent 4 }}
{{- end }}
