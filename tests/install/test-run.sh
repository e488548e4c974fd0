#!/bin/bash
# Usage: test-run.sh RUN. What ./run installs and starts, among stand-ins that only note their calls.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
checkout="$work/a checkout"
mkdir -p "$work/bin" "$checkout"/build-run/src/{app,cli}
cp "$1" "$checkout/run"
for tool in basename dirname env grep realpath; do
  ln -s "$(command -v $tool)" "$work/bin"
done

# Usage: stand_in PATH [SCRIPT]
stand_in() {
  printf '#!/bin/sh\n%s\n' "${2:-}" >"$1"
  chmod +x "$1"
}

# shellcheck disable=SC2016 # The stand-ins expand these.
{
  note='echo "$(basename "$0") $*" >>"$CALLS"'
  stand_in "$work/bin/id" 'echo "$USER_ID"'
  stand_in "$work/bin/dpkg-query" '[ "$3" != "$MISSING" ] && echo installed'
  stand_in "$work/bin/sudo" 'printf "sudo " >>"$CALLS"; exec "$@"'
  stand_in "$work/bin/apt-get" "$note"'; [ "$1" != "$FAILING" ]'
  stand_in "$work/bin/meson"
  stand_in "$work/bin/ninja"
  stand_in "$checkout/build-run/src/app/weir" "$note"
  stand_in "$checkout/build-run/src/cli/weir-cli" "$note"
}

# Usage: expect NAME CALLS [VARIABLE=VALUE…]. CALLS ends with the status of `./run "my file"`.
expect() {
  local status=0 calls
  : >"$work/calls"
  env -i PATH="$work/bin" CALLS="$work/calls" USER_ID=1000 DISPLAY=:0 MISSING=libgmp-dev "${@:3}" \
    "$checkout/run" "my file" 2>"$work/said" || status=$?
  calls="$(tr '\n' ';' <"$work/calls")$status"
  [[ $calls == "$2" ]] || { echo "$calls" | cat - "$work/said" >&2; printf 'not '; }
  echo "ok - $1"
}

update='apt-get update -qq'
install='apt-get install -y -qq --no-install-recommends libgmp-dev'
echo 1..8
expect "a user installs with sudo" "sudo $update;sudo $install;weir my file;0"
expect "root needs none" "$update;$install;weir my file;0" USER_ID=0
expect "nothing is missing" "weir my file;0" MISSING=
expect "no display" "weir-cli solve my file;0" MISSING= DISPLAY=
expect "old package lists will do" "sudo $update;sudo $install;weir my file;0" FAILING=update
expect "a failed install ends it" "sudo $update;sudo $install;1" FAILING=install
rm "$work/bin/sudo"
expect "no sudo" "1"
rm "$work/bin/apt-get"
expect "no apt" "weir my file;0"
