#!/bin/sh
# finish.sh JAVA_HOME LIBRARIES completes the product in the working folder, once Tycho has laid it
# out. LIBRARIES is the folder of the jars that render the manual.
set -eu
here=$(dirname "$(readlink -f "$0")")
export JAVA_HOME="$1"

java() {
  "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 "$@"
}

java -cp "$2/*" "$here/src/org/shadownav/product/ManualPages.java" "$here/manual.css"

# Resolves the bundles once, so that each start need not.
java -jar plugins/org.eclipse.equinox.launcher_*.jar -data @none -initialize

# Archives the classes that a start loads, for class-data sharing. The product works without.
rm -f classes.jsa
SHADOWNAV_JAVA_OPTIONS=-XX:ArchiveClassesAtExit=classes.jsa \
  sh shadownav sky --time 2030-01-01 >/dev/null 2>&1 || rm -f classes.jsa
