#!/bin/sh
# Copies the version in the root pom.xml to every other file that Tycho wants it in.
set -eu
cd "$(dirname "$(dirname "$(readlink -f "$0")")")"
version=$(sed -n 's|^  <version>\(.*\)-SNAPSHOT</version>|\1|p' pom.xml)
sed -i "s|^    <version>.*-SNAPSHOT<|    <version>$version-SNAPSHOT<|" \
  bundles/pom.xml bundles/*/pom.xml cluster/pom.xml features/*/pom.xml releng/pom.xml releng/*/pom.xml
sed -i "s|[0-9.]*\.qualifier|$version.qualifier|" \
  bundles/*/META-INF/MANIFEST.MF features/*/feature.xml releng/product/shadownav.product
