#!/bin/sh
# Runs Maven 3.9 or newer, which Tycho needs. An older installed mvn gets it once, by its coordinates, into .mvn/maven/.
set -eu
version=3.9.16
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)
home="$root/.mvn/maven/apache-maven-$version"

if [ ! -x "$home/bin/mvn" ]; then
    if ! command -v mvn >/dev/null; then
        echo "mvnw: Maven is not installed. Install any Maven 3 (on Debian: apt-get install maven)." >&2
        exit 1
    fi
    case $(mvn -B --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p') in
        3.9.* | 3.[1-9][0-9].*) exec mvn "$@" ;;
    esac
    echo "mvnw: getting Maven $version" >&2
    mkdir -p "$root/.mvn/maven"
    scratch=$(mktemp -d "$root/.mvn/maven/download.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    # Outside the project, so that the older Maven never reads our poms.
    (cd / && MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS:-}" \
        mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
        "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$scratch") >&2
    tar -xzf "$scratch"/*.tar.gz -C "$scratch"
    # Another mvnw may have been quicker.
    mv "$scratch/apache-maven-$version" "$root/.mvn/maven/" 2>/dev/null || [ -x "$home/bin/mvn" ]
    rm -rf "$scratch"
fi
exec "$home/bin/mvn" "$@"
