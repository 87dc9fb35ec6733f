apiVersion: v2
name: nat-dns-sync
description: Keeps your home's DNS records right, and can publish the names of your cluster
type: application
version: 1.2.0
appVersion: 1.2.0
