{{- define "nat-dns-sync.name" -}}
{{ .Values.nameOverride | default .Chart.Name | trunc 63 | trimSuffix "-" }}
{{- end }}

{{- define "nat-dns-sync.fullname" -}}
{{- $name := include "nat-dns-sync.name" . }}
{{- $usual := contains $name .Release.Name | ternary .Release.Name (printf "%s-%s" .Release.Name $name) }}
{{- .Values.fullnameOverride | default $usual | trunc 63 | trimSuffix "-" }}
{{- end }}

{{- define "nat-dns-sync.selector" -}}
app.kubernetes.io/name: {{ include "nat-dns-sync.name" . | quote }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "nat-dns-sync.labels" -}}
{{ include "nat-dns-sync.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end }}

{{/* A setting's value as one would type it. */}}
{{- define "nat-dns-sync.text" -}}
{{- if kindIs "slice" . }}
  {{- $items := list }}
  {{- range . }}
    {{- $item := include "nat-dns-sync.text" . | trim }}
    {{- /* Quotes keep an item whole. */}}
    {{- $items = append $items (regexMatch "\\s" $item | ternary (printf "\"%s\"" $item) $item) }}
  {{- end }}
  {{- join "," $items | default "[]" }}
{{- else if kindIs "string" . }}
  {{- . }}
{{- else }}
  {{- /* Printed as it is, a million would be 1e+06. */}}
  {{- toJson . }}
{{- end }}
{{- end }}

{{/* A list setting's items in lower case, with spaces between. As in the program, it may be a block of text. */}}
{{- define "nat-dns-sync.items" -}}
{{- if not (kindIs "invalid" .) }}
  {{- $text := regexReplaceAll "(?m)(^|\\s)#.*|^[ \\t]*-[ \\t]" (include "nat-dns-sync.text" . | lower) " " }}
  {{- regexFindAll "[^\\s,\"'\\[\\]]+" $text -1 | uniq | join " " }}
{{- end }}
{{- end }}

{{/* Empty unless the pod reads a cluster. */}}
{{- define "nat-dns-sync.readsCluster" -}}
{{ include "nat-dns-sync.items" (.Values.settings | default dict).cluster }}
{{- end }}

{{/* Empty if the pod needs no account. */}}
{{- define "nat-dns-sync.account" -}}
{{- if .Values.serviceAccountName }}
  {{- .Values.serviceAccountName }}
{{- else if include "nat-dns-sync.readsCluster" . }}
  {{- include "nat-dns-sync.fullname" . }}
{{- end }}
{{- end }}
