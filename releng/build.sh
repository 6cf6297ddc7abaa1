# shellcheck shell=sh
# Functions that build the product, for the launcher and the test command. They expect $root.
: "${root:?}"
maven_version=3.9.16
work=$root/.build
product=$root/releng/product/target/products/shadownav/linux/gtk/x86_64

# Runs Maven 3.9, which Tycho needs. Any Maven can fetch it, through the user's own mirrors.
maven() {
  if [ ! -x "$work/apache-maven-$maven_version/bin/mvn" ]; then
    if ! command -v mvn >/dev/null; then
      echo "shadownav: building needs Maven (any version), and \"mvn\" was not found" >&2
      return 1
    fi
    # Outside the checkout, where .mvn/extensions.xml would load Tycho into the older Maven.
    scratch=$(mktemp -d)
    (cd "$scratch" && mvn -q -B org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
      -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" \
      -DoutputDirectory="$scratch" -Dproject.basedir="$scratch") || return
    mv "$scratch/apache-maven-$maven_version" "$work/" || return
    rm -rf "$scratch"
  fi
  # On few cores, a build is quicker without the optimizing compiler, and fetching in parallel.
  (cd "$root" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" \
    "$work/apache-maven-$maven_version/bin/mvn" -B -ntp -Daether.dependencyCollector.impl=bf "$@")
}

# Prints a checksum of everything that goes into the product.
source_stamp() {
  (cd "$root" && find pom.xml CHANGELOG.md LICENSE NOTICE README.md .mvn bundles cluster docs examples features target-platform \
    releng/product releng/build.sh releng/checks/compiler.properties \
    \( -name target -o -name OSGI-INF -o -name '.polyglot*' -o -name '.tycho*' \
    -o -name pom.tycho \
    -o -path 'bundles/org.shadownav.*/lib' \) -prune -o -type f -exec cksum {} + |
    LC_ALL=C sort | cksum)
}

is_current() {
  [ -f "$product/.stamp" ] && [ "$(cat "$product/.stamp")" = "$(source_stamp)" ]
}

# Runs a command while no other build runs in this checkout.
exclusively() {
  mkdir -p "$work"
  (
    if command -v flock >/dev/null; then flock 9; fi
    "$@"
  ) 9>"$work/lock"
}

# Builds the product from nothing, so that no stale class can get into it.
build() {
  stamp=$(source_stamp)
  maven clean verify || return
  echo "$stamp" >"$product/.stamp"
}
