{{/*
What the settings need of the cluster, as JSON: a list of { group, resource, verbs, namespace }.
The namespace "*" is the whole cluster.
*/}}
{{- define "nat-dns-sync.grants" -}}
{{- $given := dict }}
{{- range $name := list "namespace" "gateway-namespace" "resource-kinds" "service-type-filter" "filters-from" "cluster-events" }}
  {{- $_ := include "nat-dns-sync.items" (index $.Values.settings $name) | splitList " " | compact | set $given $name }}
{{- end }}
{{- $listed := get $given "resource-kinds" }}
{{- $types := get $given "service-type-filter" }}
{{- $own := get $given "namespace" | default (list "*") }}
{{- $gateways := get $given "gateway-namespace" | default (list "*") }}
{{- $places := dict "namespace" $own "gateway-namespace" (has "*" $gateways | ternary (list "*") $gateways) "cluster" (list "*") }}

{{- $grants := list }}
{{- $chosen := list }}
{{- $unknown := $listed }}
{{- range $id, $kind := .Files.Get "kinds.yaml" | fromYaml }}
  {{- $isChosen := and (not $listed) $kind.byDefault }}
  {{- range $word := $kind.words }}
    {{- $isChosen = or $isChosen (has $word $listed) }}
    {{- $unknown = without $unknown $word }}
  {{- end }}
  {{- if $isChosen }}
    {{- $chosen = append $chosen $id }}
    {{- range $need := $kind.needs }}
      {{- /* Of all Services, only a NodePort one has the addresses of the Nodes. */}}
      {{- if not (and (eq $id "service") (eq $need.resource "nodes") $types (not (has "nodeport" $types))) }}
        {{- range get $places $need.in }}
          {{- $grants = append $grants (merge (dict "namespace" .) $need) }}
        {{- end }}
      {{- end }}
    {{- end }}
  {{- end }}
{{- end }}
{{- with $unknown }}
  {{- fail (printf "settings.resource-kinds: there is no kind %s. docs/kubernetes-kinds.md lists them." (first .)) }}
{{- end }}

{{- if not (has (get $given "cluster-events" | join "") (list "false" "no" "off" "0")) }}
  {{- /* A Node has no namespace, and its Events go to default. */}}
  {{- range has "node" $chosen | ternary (append $own "default") $own }}
    {{- $grants = append $grants (dict "group" "events.k8s.io" "resource" "events" "verbs" (list "create") "namespace" .) }}
  {{- end }}
{{- end }}

{{- range $reference := get $given "filters-from" }}
  {{- $namespace := contains "/" $reference | ternary (dir $reference) "*" }}
  {{- $grants = append $grants (dict "group" "apps" "resource" "deployments" "verbs" (list "list" "watch") "namespace" $namespace) }}
{{- end }}

{{- /* A list in a namespace that is gone is empty, so the run asks whether it exists. filters-from may bring one. */}}
{{- if or (get $given "namespace") (get $given "filters-from") }}
  {{- range $own }}
    {{- $grants = append $grants (dict "group" "" "resource" "namespaces" "verbs" (list "get") "namespace" .) }}
  {{- end }}
{{- end }}
{{- toJson $grants }}
{{- end }}

{{/* The grants as JSON: for each namespace, the rules of its role. What the whole cluster has is not repeated. */}}
{{- define "nat-dns-sync.rules" -}}
{{- $grants := include "nat-dns-sync.grants" . | fromJsonArray }}
{{- $everywhere := list }}
{{- range $grants }}
  {{- if eq .namespace "*" }}
    {{- $everywhere = append $everywhere (list .group .resource .verbs) }}
  {{- end }}
{{- end }}

{{- $byNamespace := dict }}
{{- range $grants }}
  {{- if or (eq .namespace "*") (not (has (list .group .resource .verbs) $everywhere)) }}
    {{- $rules := get $byNamespace .namespace | default dict }}
    {{- $key := printf "%s %s" .group (join " " .verbs) }}
    {{- $resources := append (dig $key "resources" list $rules) .resource | uniq | sortAlpha }}
    {{- $_ := set $rules $key (dict "apiGroups" (list .group) "resources" $resources "verbs" .verbs) }}
    {{- $_ = set $byNamespace .namespace $rules }}
  {{- end }}
{{- end }}

{{- $roles := dict }}
{{- range $namespace, $rules := $byNamespace }}
  {{- range $_, $rule := $rules }}
    {{- $_ := append (get $roles $namespace | default list) $rule | set $roles $namespace }}
  {{- end }}
{{- end }}
{{- with .Values.rbac.extraRules }}
  {{- $_ := concat (get $roles "*" | default list) . | set $roles "*" }}
{{- end }}
{{- toJson $roles }}
{{- end }}
