#!/bin/sh
# Makes the Spark add-on if it is missing or stale, and prints its folder. The first time, Maven
# fetches Spark. The argument is an installed product; without one it is that of this checkout.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=releng/product.sh
. "$root/releng/product.sh"
if [ $# -gt 0 ]; then home=$1; else ensure_product; fi
source=$root/tools/org.afpm.study.spark
addon=$root/target/spark
mkdir -p "$addon"
# Each part is made in a draft and then moved, so commands that start together do no harm.
draft=$(mktemp -d "$addon/draft.XXXXXX")
trap 'rm -rf "$draft"' EXIT

cmp -s "$source/spark.xml" "$addon/jars/pom.xml" || {
  echo "afpm: fetching Apache Spark, once." >&2
  # Outside the tree, whose build extensions an older Maven cannot load.
  outside=$(mktemp -d)
  trap 'rm -rf "$draft" "$outside"' EXIT
  cp "$source/spark.xml" "$outside/pom.xml"
  (cd "$outside" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn --batch-mode --quiet \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
    -DincludeScope=runtime "-DoutputDirectory=$draft/jars" </dev/null >"$draft/log" 2>&1) || {
    head -n 10 "$draft/log" >&2
    echo "afpm: Maven could not fetch Spark." >&2
    exit 1
  }
  cp "$source/spark.xml" "$draft/jars/pom.xml"
  cmp -s "$source/spark.xml" "$addon/jars/pom.xml" || {
    rm -rf "$addon/jars"
    mv "$draft/jars" "$addon/"
  }
}

jar=$addon/afpm-spark.jar
if [ ! -f "$jar" ] || [ -n "$(find "$source" "$home"/plugins/org.afpm.study_* -newer "$jar" | head -n 1)" ]; then
  tools=${JAVA_HOME:+$JAVA_HOME/bin/}
  find "$source/src" -name '*.java' -exec "${tools}javac" -J-XX:TieredStopAtLevel=1 --release 17 -encoding UTF-8 \
    -Xlint:deprecation,rawtypes,unchecked -Werror -proc:none -cp "$addon/jars/*:$home/plugins/*" -d "$draft/classes" {} + >&2
  "${tools}jar" --create --file "$draft/afpm-spark.jar" -C "$draft/classes" . -C "$source/src" META-INF
  cp -R "$source/conf" "$addon/"
  # Spark looks for its jars beside this file when it starts executors itself.
  : >"$addon/RELEASE"
  mv "$draft/afpm-spark.jar" "$jar"
fi
echo "$addon"
