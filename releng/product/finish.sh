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

# The API's source and its features, for authors who use PDE.
mkdir -p sdk/plugins sdk/features
cp "$here"/target/repository/plugins/org.shadownav.api.source_*.jar sdk/plugins/
for feature in "$here"/target/repository/features/org.shadownav.api.feature*.jar; do
  folder=sdk/features/$(basename "$feature" .jar)
  mkdir -p "$folder"
  (cd "$folder" && "$JAVA_HOME/bin/jar" xf "$feature")
done

# Resolves the bundles once, so that each start need not.
java -jar plugins/org.eclipse.equinox.launcher_*.jar -data @none -initialize

# Archives the classes that a command loads, for class-data sharing. The product works without.
archive() {
  file=$1.jsa
  shift
  rm -f "$file"
  XDG_DATA_HOME=$scratch SHADOWNAV_JAVA_OPTIONS="-XX:ArchiveClassesAtExit=$file -XX:ErrorFile=$scratch/crash" \
    sh shadownav "$@" >/dev/null 2>&1 || rm -f "$file"
}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Java checks Equinox's signature whenever Equinox reads a resource of its own, which is an eighth
# of a command's start. The copy keeps the date by which Equinox knows its resolved bundles to hold.
equinox=$(echo "$PWD"/plugins/org.eclipse.osgi_*.jar)
mkdir "$scratch/equinox"
(cd "$scratch/equinox" && "$JAVA_HOME/bin/jar" xf "$equinox" && rm META-INF/*.SF META-INF/*.RSA)
"$JAVA_HOME/bin/jar" cfM0 command.jar -C "$scratch/equinox" .
touch -r "$equinox" command.jar

sample=$here/../acceptance/fixtures/version-1
archive command localize --log "$sample/drive.jsonl" --craters "$sample/craters.csv" \
  --truth "$sample/truth.csv" --out "$scratch/estimates.csv" --json
archive window benchmark window --help
