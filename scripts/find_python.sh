#!/bin/sh
# Prints the first of these commands, or else of the installed Pythons, that fincrime can run on.
# If there is none, it says in one line what is needed.
check='
import ensurepip, platform, sys, sysconfig
has_wheels = sys.platform == "darwin" or platform.libc_ver()[0] == "glibc"
is_plain = sys.implementation.name == "cpython" and sys.maxsize > 2**32 and not sysconfig.get_config_var("Py_GIL_DISABLED")
sys.exit(not (has_wheels and is_plain and (3, 11) <= sys.version_info[:2] <= (3, 15)))
'
for python in "$@" python3 python3.15 python3.14 python3.13 python3.12 python3.11; do
    if "$python" -c "$check" 2> /dev/null; then
        [ "$python" = "${1:-$python}" ] || echo "fincrime cannot run on $1, so it uses $python." >&2
        echo "$python"
        exit
    fi
done
echo "fincrime needs 64-bit CPython 3.11 to 3.15 with its venv module, on macOS, or on Linux or WSL with glibc." >&2
exit 1
