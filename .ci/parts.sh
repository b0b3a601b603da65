# shellcheck shell=bash
# Runs named parts side by side. Each part's log is printed in one piece, and any failure fails the whole.

logs=$(mktemp -d)
started=()
failed=()

# Each part is a process group, so that an interrupted run can end it with its children.
tidy() {
  for file in "$logs"/*.pid; do [ ! -e "$file" ] || kill -- "-$(cat "$file")" 2>/dev/null || true; done
  rm -rf "$logs"
}
trap tidy EXIT
trap 'exit 130' INT TERM

# start NAME COMMAND...
start() {
  local name=$1
  shift
  echo "start: $name"
  set -m
  (
    set -e
    SECONDS=0
    trap 'echo "$SECONDS" >"$logs/$name.seconds"' EXIT
    "$@"
  ) >"$logs/$name.log" 2>&1 </dev/null &
  set +m
  echo $! >"$logs/$name.pid"
  started+=("$name")
}

# await NAME: prints the part's log once it ends, and fails if it did.
await() {
  local name=$1 verdict=ok
  wait "$(cat "$logs/$name.pid")" || verdict=FAILED
  rm "$logs/$name.pid"
  printf '\n==== %s: %s (%s s) ====\n' "$name" "$verdict" "$(cat "$logs/$name.seconds" 2>/dev/null || echo '?')"
  cat "$logs/$name.log"
  [ "$verdict" = ok ] || failed+=("$name")
  [ "$verdict" = ok ]
}

# Waits for the parts that are left, and exits.
finish() {
  local name
  for name in "${started[@]}"; do [ ! -e "$logs/$name.pid" ] || await "$name" || true; done
  if [ ${#failed[@]} -gt 0 ]; then
    printf '\nFAILED after %s s: %s\n' "$SECONDS" "${failed[*]}"
    exit 1
  fi
  printf '\nAll passed in %s s: %s\n' "$SECONDS" "${started[*]}"
  exit 0
}
