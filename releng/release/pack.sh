#!/bin/sh
# pack.sh PRODUCT PLATFORM FOLDER makes one platform's archive from the built product, and prints
# its path. For Windows and macOS, the pom beside this script must have made their parts.
set -eu
here=$(dirname "$(readlink -f "$0")")
product=$1 platform=$2 folder=$3
fetched=$here/target/$platform

fail() {
  echo "release: $*" >&2
  exit 1
}

# What Equinox calls the platform, and what the libraries call the folder of its natives.
x64='[-/](x64|x86[-_]64|amd64)/'
case $platform in
  linux-x86_64) os=linux ws=gtk osname=Linux own="linux$x64" ;;
  windows-x86_64) os=win32 ws=win32 osname=Windows10 own="win(32|dows)?$x64" ;;
  macos-aarch64) os=macosx ws=cocoa osname=MacOSX own='(osx|mac|macosx|darwin)[-/](aarch64|ARMv8|universal)/' ;;
  *) fail "there is no platform $platform" ;;
esac
arch=${platform#*-}

# The product is built for Linux. Only SWT's fragment and JOGL's natives are not in it already.
port() {
  linux=org.eclipse.swt.gtk.linux.x86_64
  fragment=org.eclipse.swt.$ws.$os.$arch
  jar=$(echo plugins/"$linux"_*.jar)
  cp "$fetched/$fragment.jar" "plugins/${fragment}_${jar#*"$linux"_}"
  rm "$jar" gtk.css
  sed -i "s/$linux/$fragment/g" configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
  (cd "$fetched" && zip -qrD "$home"/plugins/org.shadownav.ui.globe_*.jar lib/natives)
}

# Takes other platforms' natives, and all debug symbols, out of a jar.
trim() {
  unzip -Z1 "$1" >"$scratch/entries"
  grep -E '\.(so|a|dll|dylib|jnilib)$' "$scratch/entries" >"$scratch/natives" || return 0
  grep -qiE "(^|/)$own" "$scratch/natives" || fail "$1 has no natives for $platform"
  {
    grep -viE "(^|/)$own" "$scratch/natives" || true
    grep -E '\.pdb$|\.dSYM/' "$scratch/entries" || true
  } | sort -u >"$scratch/unwanted"
  if [ -s "$scratch/unwanted" ]; then zip -qd -nw "$1" -@ <"$scratch/unwanted"; fi
}

# Runs Java so that Equinox takes this machine for that platform.
java_there() {
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:TieredStopAtLevel=1 \
    -Dosgi.os="$os" -Dosgi.ws="$ws" -Dosgi.arch="$arch" -Dorg.osgi.framework.os.name="$osname" \
    -Dorg.osgi.framework.processor="$(echo "$arch" | tr _ -)" "$@" >&2
}

# Resolves the bundles anew, so that each start need not.
initialize() {
  java_there -cp plugins/org.eclipse.osgi_*.jar \
    "$here/src/org/shadownav/release/Resolution.java" "$scratch/state" ||
    fail "the bundles do not resolve for $platform"
  find configuration -mindepth 1 -maxdepth 1 ! -name config.ini \
    ! -name org.eclipse.equinox.simpleconfigurator -exec rm -r {} +
  java_there -jar plugins/org.eclipse.equinox.launcher_*.jar -data @none -initialize -consoleLog
}

for tool in zip unzip; do
  command -v $tool >/dev/null || fail "\"$tool\" is needed, and was not found"
done
mkdir -p "$folder"
folder=$(readlink -f "$folder")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM
version=$(basename "$product"/plugins/org.shadownav.cli_*.jar .jar)
version=${version#*_}
name=shadownav-${version%.*}
home=$scratch/$name
cp -R "$product" "$home"
cd "$home"
# The build's own records, which name its folders, and what it made for its own Java to start sooner.
rm -rf .stamp ./*.jsa command.jar p2 artifacts.xml

[ $os = linux ] || port
for jar in plugins/*.jar; do
  case $jar in
    plugins/org.eclipse.swt.$ws.*) ;;
    *) trim "$jar" ;;
  esac
done
initialize

chmod -R u=rwX,go=rX .
if [ $os = win32 ]; then
  rm shadownav
  cp "$here/shadownav.cmd" .
  cp "$fetched/planner.exe" "ShadowNav Planner.exe"
  archive=$name-$platform.zip
  (cd .. && zip -qrX "$archive" "$name")
else
  chmod +x shadownav
  if [ $os = macosx ]; then
    cp -R "$here/macos" "ShadowNav Planner.app"
    sed -i "s/>VERSION</>${version%.*}</" "ShadowNav Planner.app/Contents/Info.plist"
  fi
  archive=$name-$platform.tar.gz
  tar -czf "../$archive" -C .. --owner=0 --group=0 --numeric-owner "$name"
fi
mv "../$archive" "$folder/"
echo "$folder/$archive"
