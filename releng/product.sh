# shellcheck shell=sh
# Finds and builds the product of the checkout at $root. Sets $home.
: "${root:?}"
products=$root/releng/org.afpm.product/target/products/afpm
case "$(uname -sm)" in
  "Darwin arm64") home=$products/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  Darwin*) home=$products/macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse ;;
  MINGW* | MSYS* | CYGWIN*) home=$products/win32/win32/x86_64 ;;
  *) home=$products/linux/gtk/x86_64 ;;
esac

# Whether the product is missing, or older than a source file or a folder of sources.
stale() {
  stamp=$home/configuration/config.ini
  [ ! -f "$stamp" ] || [ -n "$(cd "$root" && find pom.xml .mvn bundles features releng target-platform examples/*.afpm \
    \( -name target -o -name src-gen -o -name test -o -name '.?*' ! -name .mvn \) -prune -o \
    \( -type f -o -path '*/src/*' \) -newer "$stamp" -print | head -n 1)" ]
}

# Tycho compiles only the sources that have changed, and not those that depend on them.
forget_classes() {
  rm -rf "$root"/bundles/*/target/classes "$root"/tools/*/target/classes "$root"/tests/*/target/*classes
}

ensure_product() {
  # Of several commands that start together, one builds and the others wait for it.
  lock=$root/target/build.lock
  [ -L "$lock" ] || stale || return 0
  mkdir -p "$root/target"
  until ln -s "$$" "$lock" 2>/dev/null; do
    kill -0 "$(readlink "$lock")" 2>/dev/null || rm -f "$lock"
    sleep 1
  done
  status=0
  log=$root/target/build.log
  if stale; then
    echo "afpm: building the product, which takes a few minutes the first time." >&2
    forget_classes
    sh "$root/build" --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip package </dev/null >"$log" 2>&1 || status=1
  fi
  rm -f "$lock"
  [ $status -ne 0 ] || return 0
  { grep -m 20 -e '^\[ERROR\]' -e '^afpm:' "$log" || tail -n 20 "$log"; } >&2
  echo "afpm: the build failed. Its output is in $log." >&2
  exit 1
}
