#!/bin/sh
# Runs the Maven version that Tycho needs. An installed Maven of any version fetches it once,
# so the user's own mirror and proxy settings hold.
set -eu

version=3.9.16
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)
cache=$root/.mvn/maven
home=$cache/apache-maven-$version

if [ ! -x "$home/bin/mvn" ]; then
  if ! command -v mvn >/dev/null 2>&1; then
    echo "mvnw: Maven was not found. Install any version of it, put mvn on the PATH and try again." >&2
    exit 1
  fi
  echo "Fetching Maven $version ..." >&2
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  # Away from the project, whose build an older Maven cannot read.
  (cd "$scratch" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$scratch") >&2
  # Unpacked aside and renamed, so that an interrupted fetch leaves no half installation.
  mkdir -p "$cache/unpacking.$$"
  tar -xzf "$scratch/apache-maven-$version-bin.tar.gz" -C "$cache/unpacking.$$"
  [ -d "$home" ] || mv "$cache/unpacking.$$/apache-maven-$version" "$home"
  rm -rf "$scratch" "$cache/unpacking.$$"
fi

exec "$home/bin/mvn" "$@"
