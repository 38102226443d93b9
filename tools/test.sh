#!/usr/bin/env bash
# Run every notebook's checks, two at a time, and end with a count. Arguments go to nbdev-test.
# Each notebook gets its own process, because joblib's workers can hang nbdev-test's pool.
cd "$(dirname "$0")/.." || exit
export PYTHONWARNINGS=error::RuntimeWarning,error::UserWarning OPENBLAS_NUM_THREADS=1

check() {
  local start=$SECONDS output
  if output=$(nbdev-test "$@" 2>&1) && [[ $output == *Success.* ]]; then
    echo "ok $1 ($((SECONDS - start)) s)"
  else
    printf '%s\nFAILED %s\n' "$output" "$1"
  fi
}
export -f check

log=$(mktemp)
trap 'rm -f "$log"' EXIT
read -ra notebooks <<<"${NOTEBOOKS:-$(echo nbs/*.ipynb)}"
printf '%s\n' "${notebooks[@]}" | xargs -P "${JOBS:-2}" -I{} bash -c 'check "$@"' _ {} "$@" | tee "$log"
passed=$(grep -c '^ok nbs/' "$log")
failed=$((${#notebooks[@]} - passed))
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
